"""What the page shows while the line has no tasks and no workers."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary
from alwabp_gui.widgets.controls import Callback, button
from alwabp_gui.widgets.layouts import Stretch, characters, vbox
from solver.text import tr


class EmptyState(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.buttons: list[QPushButton] = []
        middle = QWidget(self, maximumWidth=characters(self, 95))
        title = theme.label(tr("Enter your line"), middle, scale=1.7, bold=True)
        words = tr(
            "A line is its tasks, the order in which they can be done, and the time that each "
            "worker takes for each of them. A standard time for each task is enough to begin."
        )
        opening = theme.label(words, middle, wrap=True)
        self._ways = QGridLayout()
        self._ways.setHorizontalSpacing(16)
        self._ways.setVerticalSpacing(12)
        self._ways.setColumnStretch(1, 1)
        vbox(Stretch(None, 2), title, opening, self._ways, Stretch(None, 3), on=middle, spacing=14)
        QGridLayout(self).addWidget(middle, 0, 0, Qt.AlignmentFlag.AlignHCenter)

    def add_way(self, name: str, explanation: str, chosen: Callback) -> None:
        way = button(name, self, chosen)
        way.setAccessibleDescription(explanation)
        way.setMinimumHeight(2 * self.fontMetrics().height())
        if not self.buttons:
            make_primary(way)
        self._ways.addWidget(way, len(self.buttons), 0)
        self._ways.addWidget(theme.label(explanation, self, wrap=True), len(self.buttons), 1)
        self.buttons.append(way)
