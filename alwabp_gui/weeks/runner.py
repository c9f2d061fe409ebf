"""Runs the planner in the background, and puts what it finds into the document."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any, Literal

from PySide6.QtCore import QObject, Signal

from alwabp_gui.background import compiling
from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.project.planning.comparing import trade_offs, with_trade_offs
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.scheduling.across_jobs import job_schedule, job_view
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.storing import take_plans
from alwabp_gui.project.weeks import Cost, TradeOff, Week
from alwabp_gui.weeks.current import CurrentWeek
from solver import ROTATION_METHODS, Control, InputError
from solver.allocation.results import AllocationProgress
from solver.engine.method import choose
from solver.rotating import RotationProgress
from solver.text import tr

Activity = Literal["plan", "trade-offs"]
Report = Callable[[Any], None]
Progress = RotationProgress | AllocationProgress


class Runner(QObject):
    """The weeks found on the way are only shown, so that planning is one undo step."""

    changed = Signal()  # it started or ended, or found a point of the trade-off
    progressed = Signal()

    def __init__(self, current: CurrentWeek, parent: QObject) -> None:
        super().__init__(parent)
        self._current = current
        self._asked: Week | None = None
        self.job = 0  # whose trade-off is asked for
        self.activity: Activity | None = None
        self.progress: list[Progress] = []  # of the last run
        self.points: list[TradeOff] = []
        self.refusal = ""
        self.work = BackgroundWork(self)
        self.work.progressed.connect(self._note)
        self.work.succeeded.connect(self._deliver)
        self.work.refused.connect(self._refuse)
        self.work.ended.connect(self._end)
        current.document.replaced.connect(self._abandon)
        current.document.changed.connect(self._clear_refusal)

    @property
    def is_on_show(self) -> bool:
        """Whether the week on show is being worked on, or was last."""
        return self._asked is not None and self._asked.start == self._current.week.start

    def plan(self) -> None:
        centre, week = self._current.centre, self._current.week

        def work(control: Control, report: Report) -> Week:
            return CentrePlanner(centre, date.today(), control, report, report).plan(week)

        self._run("plan", work)

    def compare(self, cost: Cost) -> None:
        centre, week = self._current.centre, self._current.week
        self.job = job = self._current.document.job_id

        def work(control: Control, report: Report) -> Week:
            planner = Planner(centre.line(job), job_schedule(centre, week, job), control, report)
            for point in trade_offs(planner, job_view(centre, week, job, ()), cost):
                # The share of the learners and the strain elsewhere are not the week's to keep.
                periods = (
                    replace(p, max_learners=None, strain_elsewhere=()) for p in point.periods
                )
                report(replace(point, periods=tuple(periods)))
            return week

        self._run("trade-offs", work)

    def stop(self) -> None:
        self.work.control.stop()

    def _run(self, activity: Activity, work: Callable[[Control, Report], Week]) -> None:
        self._asked = week = self._current.week

        def run(control: Control, report: Report) -> Week | None:
            method, _ = choose(ROTATION_METHODS, week.settings.method)
            is_ready = compiling.wait_for(control, rotation=[method.name])
            return work(control, report) if is_ready else None

        self.activity, self.progress, self.points, self.refusal = activity, [], [], ""
        self.work.start(run)
        self.changed.emit()

    def _note(self, event: Progress | TradeOff | Week) -> None:
        if isinstance(event, TradeOff):
            self.points.append(event)
            self.changed.emit()
        elif not isinstance(event, Week):
            self.progress.append(event)
            self.progressed.emit()
        elif self.is_on_show:
            self._current.preview(event)

    def _deliver(self, made: Week | None) -> None:
        if made is None or self._asked is None:
            return
        week = self._current.centre.week(made.start) or self._asked
        if week.published:
            return
        if self.activity == "trade-offs":
            compared = with_trade_offs(week.of_job(self.job), self.points)
            self._current.edit(tr("Compare plans"), week.with_job(self.job, compared))
            return
        try:
            self._current.edit(tr("Plan the week"), take_plans(week, made))
        except InputError as error:
            self._refuse(str(error))

    def _refuse(self, message: str) -> None:
        is_stopped = self.work.control.stopped
        self.refusal = tr("Stopped before there was a plan.") if is_stopped else message

    def _clear_refusal(self) -> None:
        self.refusal = ""

    def _end(self) -> None:
        self.activity = None
        self._current.preview(None)
        self.changed.emit()

    def _abandon(self) -> None:
        self._asked = None
        self.work.finish()
