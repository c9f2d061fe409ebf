"""The open project and its undo history. Pages edit through it and redraw from its signals."""

import re
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.project.weeks.week import JobSchedule
from solver.text import tr

_UNDO_STEPS = 500
_NOT_IN_FILE_NAMES = r'[\\/:*?"<>|\x00-\x1f]'


class Document(QObject):
    """`line`, `balancing` and `schedule` are those of the chosen job."""

    changed = Signal(object)  # carries the previous Centre: unchanged parts are the same objects
    replaced = Signal()  # another project was opened; comes before its `changed`
    erase_wanted = Signal(int)  # a person's id; the shell asks, erases and saves
    job_leaving = Signal()  # the planner is about to choose another job
    job_chosen = Signal()  # another job is on show; comes before a `changed`

    def __init__(self, centre: Centre | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.centre = centre or Centre()
        self.job_id = _first_job(self.centre)
        self.path: Path | None = None  # None until it is saved
        self.folder = Path.home()  # where file dialogs start
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)

    @property
    def job(self) -> Job:
        return self.centre.job(self.job_id)

    @property
    def line(self) -> Line:
        return self.centre.line(self.job_id)

    @property
    def balancing(self) -> Balancing:
        return self.job.balancing

    @property
    def schedule(self) -> JobSchedule:
        return self.centre.schedule(self.job_id)

    @property
    def name(self) -> str:
        """What the window, and files made from the project, are named after."""
        if self.path:
            return self.path.stem
        return " ".join(re.sub(_NOT_IN_FILE_NAMES, " ", self.centre.title).split()) or tr(
            "Untitled"
        )

    def edit(
        self,
        label: str,
        centre: Centre | None = None,
        *,
        line: Line | None = None,
        balancing: Balancing | None = None,
        merge: bool = False,
    ) -> None:
        """One undo step: to another centre, or to another line or balancing of the chosen job.

        Edits that `merge` and follow each other under one label make a single step.
        """
        edited = centre or self.centre
        if line:
            edited = edited.with_line(self.job_id, line)
        if balancing:
            edited = edited.with_job(replace(edited.job(self.job_id), balancing=balancing))
        if edited != self.centre:
            job = self.job_id if line or balancing else None
            self.undo_stack.push(_Edit(self, label, edited, job, merge))

    def choose_job(self, job_id: int) -> None:
        if job_id != self.job_id:
            self.job_leaving.emit()
            self._show(self.centre, job_id)

    def load(self, centre: Centre) -> None:
        previous, self.centre, self.job_id = self.centre, centre, _first_job(centre)
        self.undo_stack.clear()
        self.undo_stack.setClean()
        self.replaced.emit()
        self.changed.emit(previous)

    def _show(self, centre: Centre, job_id: int | None) -> None:
        previous, self.centre, shown = self.centre, centre, self.job_id
        job_id = shown if job_id is None else job_id
        self.job_id = job_id if job_id in centre.job_by_id else _first_job(centre)
        if self.job_id != shown:
            self.job_chosen.emit()
        self.changed.emit(previous)


def _first_job(centre: Centre) -> int:
    return (centre.active_jobs or centre.jobs)[0].id


class _Edit(QUndoCommand):
    """Undoing a change to one job shows that job."""

    def __init__(
        self, document: Document, label: str, edited: Centre, job: int | None, merges: bool
    ) -> None:
        super().__init__(label)
        self._document, self._before, self._after = document, document.centre, edited
        self._job, self._merges = job, merges

    def id(self) -> int:
        return 1 if self._merges else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or (other.text(), other._job) != (self.text(), self._job):
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._document._show(self._after, self._job)

    def undo(self) -> None:
        self._document._show(self._before, self._job)
