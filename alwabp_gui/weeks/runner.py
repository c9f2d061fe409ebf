"""Runs the planner in the background, and puts what it finds into the document."""

from collections.abc import Callable
from datetime import date
from typing import Any

from PySide6.QtCore import QObject, Signal

from alwabp_gui.background import compiling
from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.storing import take_plans
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.weeks.current import CurrentWeek
from solver import ROTATION_METHODS, Control, InputError
from solver.allocation.results import AllocationProgress
from solver.engine.method import choose
from solver.rotating import RotationProgress
from solver.text import tr

Progress = RotationProgress | AllocationProgress


class Runner(QObject):
    """The weeks found on the way are only shown, so that planning is one undo step."""

    progressed = Signal()

    def __init__(self, current: CurrentWeek, parent: QObject) -> None:
        super().__init__(parent)
        self._current = current
        self._asked: Week | None = None
        self.progress: list[Progress] = []  # of the last run
        self.refusal = ""
        self.work = BackgroundWork(self)
        self.work.progressed.connect(self._note)
        self.work.succeeded.connect(self._deliver)
        self.work.refused.connect(self._refuse)
        self.work.ended.connect(lambda: current.preview(None))
        current.document.replaced.connect(self._abandon)
        current.document.changed.connect(self._clear_refusal)

    @property
    def is_on_show(self) -> bool:
        """Whether the week on show is being worked on, or was last."""
        return self._asked is not None and self._asked.start == self._current.week.start

    def plan(self) -> None:
        centre, week = self._current.centre, self._current.week

        def work(control: Control, report: Callable[[Any], None]) -> Week | None:
            method, _ = choose(ROTATION_METHODS, week.settings.method)
            if not compiling.wait_for(control, rotation=[method.name]):
                return None
            return CentrePlanner(centre, date.today(), control, report, report).plan(week)

        self._asked, self.progress, self.refusal = week, [], ""
        self.work.start(work)
        self._current.changed.emit()

    def stop(self) -> None:
        self.work.control.stop()

    def _note(self, event: Progress | Week) -> None:
        if not isinstance(event, Week):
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
        try:
            self._current.edit(tr("Plan the week"), take_plans(week, made))
        except InputError as error:
            self._refuse(str(error))

    def _refuse(self, message: str) -> None:
        is_stopped = self.work.control.stopped
        self.refusal = tr("Stopped before there was a plan.") if is_stopped else message

    def _clear_refusal(self) -> None:
        self.refusal = ""

    def _abandon(self) -> None:
        self._asked = None
        self.work.finish()
