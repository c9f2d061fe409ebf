"""The week on show, which all parts of the page share, and the bases of those parts."""

from dataclasses import replace
from datetime import date

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import new_week, next_start, store_week
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.status import Review, review
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.scheduling.status import first_open, stale_periods
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.staffing.states import OrderState, week_orders
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Week
from alwabp_gui.widgets.controls import choose, combo_box
from alwabp_gui.widgets.document import Document
from solver.text import tr


class CurrentWeek(QObject):
    """A week that the project lacks is shown all the same. Its first edit adds it."""

    changed = Signal()  # another week was chosen or previewed, or the project was edited

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self._start: date | None = None
        self._shown: Week | None = None
        self._reviews: dict[int, Review] = {}
        self._orders: list[OrderState] | None = None
        self._is_outdated: bool | None = None
        document.replaced.connect(lambda: self.choose(None))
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

    def review(self, job: int) -> Review:
        if job not in self._reviews:
            own, centre = self.week.of_job(job), self.centre
            self._reviews[job] = review(own, centre.line(job), centre.schedule(job))
        return self._reviews[job]

    @property
    def reviews(self) -> dict[int, Review]:
        """Of the jobs that run in the week."""
        running = self.week.running_jobs
        return {job.id: self.review(job.id) for job in self.centre.jobs if job.id in running}

    @property
    def orders(self) -> list[OrderState]:
        """Empty until the week is planned."""
        if self._orders is None:
            is_asked = self.centre.orders and self.week.has_plans
            self._orders = week_orders(self.centre, self.week, date.today()) if is_asked else []
        return self._orders

    @property
    def is_outdated(self) -> bool:
        """Whether a day that is still to come has changed since it was planned."""
        if self._is_outdated is None:
            first = first_open(self.week, date.today())
            is_marked = any(each.in_state(State.OUTDATED) for each in self.reviews.values())
            is_stale = self.week.has_plans and stale_periods(self.centre, self.week, first)
            self._is_outdated = bool(is_marked or is_stale)
        return self._is_outdated

    @property
    def is_sound(self) -> bool:
        return all(each.is_sound for each in self.reviews.values())

    def choose(self, start: date | None) -> None:
        self._start = start
        self.preview(None)

    def preview(self, week: Week | None) -> None:
        """Show a week that is still being planned. None goes back to the project's."""
        self._shown, self._reviews, self._orders, self._is_outdated = week, {}, None, None
        self.changed.emit()

    def edit(self, label: str, week: Week, line: Line | None = None) -> None:
        store = publish if week.published else store_week
        self.document.edit(label, store(self.centre, week), line=line)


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
        self.present(self.current.review(self.current.document.job_id))


def job_chooser(document: Document, parent: QWidget) -> QComboBox:
    """Fill it with `list_jobs`."""
    box = combo_box(tr("Job"), parent)
    box.activated.connect(lambda: document.choose_job(box.currentData()))
    return box


def list_jobs(box: QComboBox, document: Document) -> None:
    with QSignalBlocker(box):
        box.clear()
        for job in document.centre.jobs:
            box.addItem(document.centre.job_name(job.id), job.id)
        choose(box, document.job_id)
