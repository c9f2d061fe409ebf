"""Runs requests one after another, and keeps each result in the document."""

from collections import deque
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.balance.request import Request, execute, method_of
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import State, check_plan, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Run
from alwabp_gui.widgets.document import Document
from solver import Control
from solver.text import tr

_FRAME_MILLISECONDS = 80


class Runner(QObject):
    changed = Signal()  # a run began, moved on, paused or ended; at most once a frame in between
    compared = Signal(list)  # the ids of the runs of a finished comparison

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.request: Request | None = None
        self.live: Run | None = None
        self.queue: deque[Request] = deque()
        self.refusal = ""  # why the last request could not be run, while that may still hold
        self._document = document
        self._compared: list[int] = []
        self._job = BackgroundWork(self)
        self._frame = QTimer(self, interval=_FRAME_MILLISECONDS, singleShot=True)
        self._frame.timeout.connect(self.changed)
        self._job.progressed.connect(self._note_progress)
        self._job.succeeded.connect(self._keep)
        self._job.refused.connect(self._refuse)
        self._job.ended.connect(self._start_next)
        document.replaced.connect(self._abandon)
        document.changed.connect(self._follow)

    @property
    def is_paused(self) -> bool:
        return self.request is not None and self._job.control.paused

    def submit(self, requests: list[Request]) -> None:
        self.refusal = ""
        self.queue.extend(requests)
        if self.request is None:
            self._start_next()
        else:
            self.changed.emit()

    def toggle_pause(self) -> None:
        control = self._job.control
        (control.resume if control.paused else control.pause)()
        self.changed.emit()

    def step(self) -> None:
        self._job.control.step()
        self.changed.emit()

    def stop(self) -> None:
        self.queue.clear()
        self._job.control.stop()

    def finish(self) -> None:
        self.stop()
        self._job.finish()

    def _follow(self, previous: Centre) -> None:
        job = self._document.job
        old = previous.job_by_id.get(job.id, job)
        before, settings = old.balancing.settings, job.balancing.settings
        if old.tasks is not job.tasks or old.rules is not job.rules or before is not settings:
            self.refusal = ""
        if before.pace != settings.pace:
            _set_pace(self._job.control, settings.pace)

    def _refuse(self, message: str) -> None:
        self.refusal = message

    def _abandon(self) -> None:
        """The result belongs to a project that is no longer open."""
        self.request, self._compared = None, []
        self.finish()

    def _start_next(self) -> None:
        self.live = None
        self.request = self.queue.popleft() if self.queue else None
        if self.request:
            control = Control()
            _set_pace(control, self._document.balancing.settings.pace)
            if self.request.steps:
                control.step()
            self._job.start(partial(execute, self.request), control)
        self.changed.emit()
        if self.request is None and self._compared:
            compared, self._compared = self._compared, []
            self.compared.emit(compared)

    def _note_progress(self, run: Run) -> None:
        is_first_plan = run.plan is not None and not (self.live and self.live.plan)
        self.live = run
        if is_first_plan or not self._frame.isActive():
            self._frame.start(0 if is_first_plan else _FRAME_MILLISECONDS)

    def _keep(self, run: Run | None) -> None:
        """In the job that it was started for, whichever is on show by now."""
        centre = self._document.centre
        if run is None or self.request is None or self.request.job not in centre.job_by_id:
            return
        job = centre.job(self.request.job)
        balancing = job.balancing.with_run(run)
        run = balancing.runs[-1]
        if self.request.competes:
            self._compared.append(run.id)
        if not self.request.competes or _beats(run.plan, balancing.plan, centre.line(job.id)):
            balancing = balancing.restored(run)
        label = tr('Run "{method}"').format(method=tr(method_of(run.settings).title))
        if job.id == self._document.job_id:
            self._document.edit(label, balancing=balancing)
        else:
            self._document.edit(label, centre.with_job(replace(job, balancing=balancing)))


def _beats(plan: Plan | None, shown: Plan | None, line: Line) -> bool:
    if shown is None or check_plan(shown, line).state is not State.VALID:
        return True
    if plan is None or not is_proof_current(plan.stamp, line.as_run(plan.mix)):
        return False
    return plan.mix != shown.mix or plan.exact_cycle_time < shown.exact_cycle_time


def _set_pace(control: Control, pace: float | None) -> None:
    control.pace, control.paused = pace or None, pace == 0
