"""What the page shows while the line has no tasks and no workers."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QVBoxLayout, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary
from solver.text import tr


class EmptyState(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.buttons: list[QPushButton] = []
        middle = QWidget(self)
        middle.setMaximumWidth(self.fontMetrics().averageCharWidth() * 95)
        opening = theme.label(
            tr(
                "A line is its tasks, the order in which they can be done, and the time that each "
                "worker takes for each of them. A standard time for each task is enough to begin."
            ),
            middle,
        )
        opening.setWordWrap(True)
        self._ways = QGridLayout()
        self._ways.setHorizontalSpacing(16)
        self._ways.setVerticalSpacing(12)
        self._ways.setColumnStretch(1, 1)
        column = QVBoxLayout(middle)
        column.setSpacing(14)
        column.addStretch(2)
        column.addWidget(theme.label(tr("Enter your line"), middle, scale=1.7, bold=True))
        column.addWidget(opening)
        column.addLayout(self._ways)
        column.addStretch(3)
        QGridLayout(self).addWidget(middle, 0, 0, Qt.AlignmentFlag.AlignHCenter)

    def add_way(self, name: str, explanation: str, chosen: Callable[[], object]) -> None:
        button, words = QPushButton(name, self), theme.label(explanation, self)
        button.clicked.connect(lambda: chosen())
        button.setAccessibleDescription(explanation)
        button.setMinimumHeight(2 * self.fontMetrics().height())
        words.setWordWrap(True)
        if not self.buttons:
            make_primary(button)
        self._ways.addWidget(button, len(self.buttons), 0)
        self._ways.addWidget(words, len(self.buttons), 1)
        self.buttons.append(button)
