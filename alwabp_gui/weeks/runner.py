"""Runs the planner in a job, and puts what it finds into the document."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any, Literal

from PySide6.QtCore import QObject, Signal

from alwabp_gui.background import compiling
from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.project.planning.comparing import trade_offs, with_trade_offs
from alwabp_gui.project.planning.running import Planner, for_replanning, take_plans
from alwabp_gui.project.weeks import Cost, JobWeek, TradeOff
from alwabp_gui.weeks.current import CurrentWeek
from solver import ROTATION_METHODS, Control, InputError
from solver.engine.method import choose
from solver.rotating import Memory, RotationProgress
from solver.text import tr

Activity = Literal["plan", "replan", "trade-offs"]
Report = Callable[[Any], None]


class Runner(QObject):
    changed = Signal()  # it started or ended, or found a point of the trade-off
    progressed = Signal()
    proposed = Signal(object)  # a re-planned Week, which is not in the document yet

    def __init__(self, current: CurrentWeek, parent: QObject) -> None:
        super().__init__(parent)
        self._current = current
        self._memory = Memory()
        self._asked: JobWeek | None = None
        self.activity: Activity | None = None
        self.progress: RotationProgress | None = None
        self.points: list[TradeOff] = []
        self.refusal = ""
        self.job = BackgroundWork(self)
        self.job.progressed.connect(self._note)
        self.job.succeeded.connect(self._deliver)
        self.job.refused.connect(self._refuse)
        self.job.ended.connect(self._end)
        current.document.replaced.connect(self._abandon)
        current.changed.connect(self._clear_refusal)

    @property
    def start(self) -> date | None:
        """Of the week that is being worked on, or was last."""
        return self._asked.start if self._asked else None

    def plan(self, week: JobWeek) -> None:
        self._run("plan", week, lambda planner, _: planner.plan(week))

    def replan(self, week: JobWeek, first: int) -> None:
        self._run("replan", for_replanning(week), lambda planner, _: planner.replan(week, first))

    def compare(self, week: JobWeek, cost: Cost) -> None:
        def work(planner: Planner, report: Report) -> JobWeek:
            for point in trade_offs(planner, week, cost):
                report(point)
            return week

        self._run("trade-offs", week, work)

    def stop(self) -> None:
        self.job.control.stop()

    def _run(
        self, activity: Activity, week: JobWeek, work: Callable[[Planner, Report], JobWeek]
    ) -> None:
        self.job.finish()
        if self.job.control.stopped:
            self._memory = Memory()  # its base plans had less time than they get now
        line, schedule, memory = self._current.line, self._current.schedule, self._memory

        def run(control: Control, report: Report) -> JobWeek | None:
            method, _ = choose(ROTATION_METHODS, week.settings.method)
            if not compiling.wait_for(control, rotation=[method.name]):
                return None
            return work(Planner(line, schedule, control, report, memory), report)

        self.activity, self._asked = activity, week
        self.progress, self.points, self.refusal = None, [], ""
        self.job.start(run)
        self.changed.emit()

    def _note(self, event: RotationProgress | TradeOff) -> None:
        if isinstance(event, TradeOff):
            self.points.append(event)
            self.changed.emit()
        else:
            self.progress = event
            self.progressed.emit()

    def _deliver(self, made: JobWeek | None) -> None:
        if made is None or self._asked is None:
            return
        if self.activity == "replan":
            self.proposed.emit(made)
            return
        week = self._current.schedule.week(made.start)
        if week is None or week.published:
            return
        if self.activity == "trade-offs":
            self._current.edit(tr("Compare plans"), with_trade_offs(week, tuple(self.points)))
            return
        try:
            planned = take_plans(week, made.periods, made.figures)
        except InputError as error:
            self._refuse(str(error))
        else:
            self._current.edit(tr("Plan the week"), replace(planned, stamp=made.stamp))

    def _refuse(self, message: str) -> None:
        is_stopped = self.job.control.stopped
        self.refusal = tr("Stopped before there was a plan.") if is_stopped else message

    def _clear_refusal(self) -> None:
        self.refusal = ""

    def _end(self) -> None:
        self.activity = self.progress = None
        self.changed.emit()

    def _abandon(self) -> None:
        self._asked = None
        self.job.finish()
        self._memory = Memory()
