"""The two limits that a planner sets most: the allowed slowdown, and how the benches may change."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.weeks import MAX_SLOWDOWN, Settings
from alwabp_gui.weeks.words import STYLES
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import choose, combo_box, described
from alwabp_gui.widgets.forms import WholeBox
from alwabp_gui.widgets.layouts import hbox
from solver.text import tr


class LimitControls(QWidget):
    edited = Signal(str)  # carries the undo label

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.slowdown = WholeBox(0, MAX_SLOWDOWN, self)
        self.slowdown.setSuffix(self.locale().percent())
        label = theme.label(tr("Allowed slowdown"), self, buddy=self.slowdown)
        tip = tr(
            "How much longer a unit may take, on average over the week, than on the fastest line. "
            "More slowdown buys more variety."
        )
        styles = {style: tr(words) for style, words in STYLES.items()}
        self.steadiness = combo_box(tr("How much the benches may change"), self, styles)
        slowing = described(label, tip=tip), described(self.slowdown, label.text(), tip)
        hbox(*slowing, self.steadiness, on=self, margins=(10, 0, 0, 0))
        self.slowdown.valueChanged.connect(
            lambda: self.edited.emit(tr("Change the allowed slowdown"))
        )
        self.steadiness.activated.connect(lambda: self.edited.emit(tr("Change the benches")))

    def present(self, settings: Settings) -> None:
        with QSignalBlocker(self.slowdown):
            self.slowdown.setValue(settings.slowdown)
        choose(self.steadiness, settings.style)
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
