"""The two limits that a planner sets most: the allowed slowdown, and how the benches may change."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from alwabp_gui.project.weeks import MAX_SLOWDOWN, Settings
from alwabp_gui.weeks.words import STYLES
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.parameter_form import whole_box
from solver.text import tr


class LimitControls(QWidget):
    edited = Signal(str)  # carries the undo label

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.slowdown = whole_box(0, MAX_SLOWDOWN, self)
        self.slowdown.setSuffix(self.locale().percent())
        label = theme.label(tr("Allowed slowdown"), self)
        label.setBuddy(self.slowdown)
        explanation = tr(
            "How much longer a unit may take, on average over the week, than on the fastest line. "
            "More slowdown buys more variety."
        )
        self.steadiness = QComboBox(self)
        self.steadiness.setAccessibleName(tr("How much the benches may change"))
        for style, words in STYLES.items():
            self.steadiness.addItem(tr(words), style)
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 0, 0, 0)
        for widget in (label, self.slowdown, self.steadiness):
            widget.setToolTip(theme.tooltip(explanation))
            row.addWidget(widget)
        self.slowdown.valueChanged.connect(
            lambda: self.edited.emit(tr("Change the allowed slowdown"))
        )
        self.steadiness.activated.connect(lambda: self.edited.emit(tr("Change the benches")))

    def present(self, settings: Settings) -> None:
        with QSignalBlocker(self.slowdown):
            self.slowdown.setValue(settings.slowdown)
        self.steadiness.setCurrentIndex(self.steadiness.findData(settings.style))
        explanation = tr(
            "Same benches: every task stays at its bench, and only people rotate.\n"
            "Few changes: up to {count} tasks move to another bench before a period.\n"
            "Most variety: any number of tasks may move."
        )
        self.steadiness.setToolTip(theme.tooltip(explanation.format(count=settings.few_moves)))

    def applied_to(self, settings: Settings) -> Settings:
        return replace(
            settings, slowdown=self.slowdown.value(), style=self.steadiness.currentData()
        )
