"""The week on show, which all parts of the page share, and the bases of those parts."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.background.work import LatestWork
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import new_week, next_start, store_week
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.status import Review, review
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek, Week
from alwabp_gui.weeks.assessment import Assessment, assess, with_outlook
from alwabp_gui.widgets.controls import ComboBox, combo_box
from alwabp_gui.widgets.document import Document
from solver import Control
from solver.text import tr


class CurrentWeek(QObject):
    """A week that the project lacks is shown all the same. Its first edit adds it."""

    changed = Signal()  # a week was chosen or previewed, planning began or ended, or an edit
    assessed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self._start: date | None = None
        self._shown: Week | None = None
        self._assessment: Assessment | None = None
        self._is_asked = False
        self.work = LatestWork(self)
        self.work.progressed.connect(self._take)
        self.work.succeeded.connect(self._take)
        document.replaced.connect(self._forget)
        document.changed.connect(lambda: self.preview(None))

    @property
    def centre(self) -> Centre:
        return self.document.centre

    @property
    def line(self) -> Line:
        return self.document.line

    @property
    def schedule(self) -> JobSchedule:
        return self.document.schedule

    @property
    def week(self) -> Week:
        """The chosen one; otherwise the first that is not over."""
        if self._shown is None:
            start = self._start or _coming_start(self.centre, date.today())
            self._shown = self.centre.week(start) or new_week(self.centre, start)
        return self._shown

    @property
    def assessment(self) -> Assessment:
        """The latest, which may be of a moment ago. A new one is asked for, and told of later."""
        centre, week, last, today = self.centre, self.week, self._assessment, date.today()
        if last and [p.day for p in last.week.periods] != [p.day for p in week.periods]:
            last = None

        def work(control: Control, report: Callable[[Assessment], None]) -> Assessment:
            found = assess(centre, week, today, last)
            if last is None:  # otherwise the headline would flicker
                report(found)
            return with_outlook(found, today)

        if not self._is_asked:
            self._is_asked = True
            self.work.ask(work)
        return last or Assessment(centre, week)

    def assess_now(self) -> Assessment:
        return assess(self.centre, self.week, date.today(), self._assessment)

    def choose(self, start: date | None) -> None:
        self._start = start
        self.preview(None)

    def preview(self, week: Week | None) -> None:
        """Show a week that is still being planned. None goes back to the project's."""
        self._shown, self._is_asked = week, False
        self.changed.emit()

    def edit(self, label: str, week: Week, line: Line | None = None) -> None:
        self.document.edit(label, store_week(self.centre, week), line=line)

    def _take(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self.assessed.emit()

    def _forget(self) -> None:
        self._start = self._shown = None
        self.work.cancel()
        self._assessment = None


def _coming_start(centre: Centre, today: date) -> date:
    coming = (w.start for w in centre.weeks if w.end >= today and w.slots[-1].day >= today)
    return next(coming, next_start(centre, today))


class Panel(QWidget):
    """Redraws from the current week, but only while it can be seen."""

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self.current = current
        self._is_stale = True
        current.changed.connect(self.invalidate)

    def redraw(self) -> None:
        raise NotImplementedError

    def invalidate(self) -> None:
        self._is_stale = not self.isVisible()
        if not self._is_stale:
            self.redraw()

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_stale:
            self.invalidate()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.invalidate()


class JobPanel(Panel):
    """A view of the chosen job."""

    @property
    def week(self) -> JobWeek:
        return self.current.week.of_job(self.current.document.job_id)

    def present(self, review: Review) -> None:
        raise NotImplementedError

    def edit(self, label: str, own: JobWeek, line: Line | None = None) -> None:
        week = self.current.week.with_job(self.current.document.job_id, own)
        self.current.edit(label, replace(week, settings=own.settings), line)

    def redraw(self) -> None:
        self.present(review(self.week, self.current.line, self.current.schedule))


def job_chooser(document: Document, parent: QWidget) -> ComboBox:
    """Fill it with `list_jobs`."""
    box = combo_box(tr("Job"), parent)
    box.activated.connect(lambda: document.choose_job(box.currentData()))
    return box


def list_jobs(box: ComboBox, document: Document) -> None:
    names = {job.id: document.centre.job_name(job.id) for job in document.centre.jobs}
    box.refill(names, document.job_id)
