"""The banner that says what holds a plan back, and offers shared stations."""

from datetime import date
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.balance.sharing_gain import Gain, find_gain, hindrance, idle_people
from alwabp_gui.project.forecasting import JobForecast
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import problem_of
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.layouts import Stretch, hbox
from solver.text import tr


class SharingOffer(QWidget):
    accepted = Signal(object)  # the Gain

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._shown: tuple[Plan, JobForecast] | None = None
        self._problem = ""  # that the job is working on, or that `_gain` is about
        self._gain: Gain | None = None
        self._is_declined = False
        self._job = BackgroundWork(self)
        self._job.succeeded.connect(self._note_gain)
        self._job.ended.connect(self._redraw)
        self.label = theme.label(parent=self, wrap=True)
        self.accept = button(tr("Share stations"), self, lambda: self.accepted.emit(self._gain))
        self.decline = button(tr("Not now"), self, self._decline)
        hbox(Stretch(self.label), self.accept, self.decline, on=self, margins=(14, 4, 8, 4))
        self.hide()

    @property
    def is_searching(self) -> bool:
        return self._job.is_running

    def present(self, plan: Plan | None, forecast: JobForecast) -> None:
        """`plan` is valid and has everyone, or is None while there is nothing to offer."""
        line = forecast.line
        is_held_back = plan and not self._is_declined and hindrance(plan)
        self._shown = (plan, forecast) if plan and is_held_back else None
        if not self._shown:
            self.finish_work()
        elif plan and self._problem != (problem := problem_of(line.as_run(plan.mix))):
            self.finish_work()
            self._problem, self._gain = problem, None
            self._job.start(partial(find_gain, line, plan, date.today()))
        self._redraw()

    def finish_work(self) -> None:
        """A search that is cut short is made again when it is next needed."""
        if self.is_searching:
            self._job.finish()
            self._problem, self._gain = "", None

    def start_afresh(self) -> None:
        self._is_declined = False

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self, theme.tint(theme.accent(), 0.1), theme.tint(theme.accent(), 0.5))

    def _note_gain(self, gain: Gain | None) -> None:
        self._gain = None if self._job.control.stopped else gain

    def _decline(self) -> None:
        self._is_declined, self._shown = True, None
        self.finish_work()
        self._redraw()

    def _redraw(self) -> None:
        """Idle people are always worth a word; a long task only if sharing it helps."""
        if not (self._shown and (self._gain or idle_people(self._shown[0]))):
            self.hide()
            return
        plan, forecast = self._shown
        if self._gain:
            prospect = self._gain.describe(forecast)
        elif self.is_searching:
            prospect = tr("Looking at what sharing stations would gain…")
        else:
            prospect = tr("A short search found no gain in larger teams.")
        self.label.setText(f"{hindrance(plan)}\n{prospect}")
        self.accept.setVisible(self._gain is not None)
        self.show()
