"""One row under a plan: how much of it rests on estimates, and the way to time them."""

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.forecasting.timing_advice import what_to_time
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.dialogs import run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.estimate_texts import contradictions
from alwabp_gui.widgets.layouts import Stretch, hbox
from alwabp_gui.widgets.stopwatch.dialog import StopwatchDialog
from solver.text import tr


class TimingPanel(QWidget):
    """Hidden while the plans use no estimate. Call `show_plans` when they or the line change."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._plans: list[Plan] = []
        self.label = theme.label(parent=self, wrap=True)
        tip = tr("An error in these would change the output most. Time them, then plan again.")
        self.button = button(tr("What to Time Next…"), self, self._advise, tip=tip)
        hbox(Stretch(self.label), self.button, on=self, margins=0)
        self.hide()

    def show_plans(self, plans: Iterable[Plan]) -> None:
        line = self._document.line
        self._plans = list(plans) if line.has_estimates else []
        advice = what_to_time(line, self._plans, count=0)
        doubts = [f"⚠ {words}" for words in contradictions(line).values()]
        self.label.setText(" ".join(["≈", advice.sentence(), *doubts[:1]]))
        self.label.setToolTip(theme.tooltip("\n".join(doubts)) if doubts else "")
        self.setVisible(advice.estimated > 0)

    def _advise(self) -> None:
        """The stopwatch opens with the pairs ticked that are most worth timing."""
        pairs = what_to_time(self._document.line, self._plans).pairs
        cells = [(pair.task, pair.worker) for pair in pairs]
        stopwatch = StopwatchDialog(self._document, self.window(), cells)
        stopwatch.clock.pauses.setChecked(True)  # these few tasks are not a whole cycle
        run_modal(stopwatch)
