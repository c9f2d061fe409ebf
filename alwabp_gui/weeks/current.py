"""The week on show, which all parts of the page share, and the bases of those parts."""

from dataclasses import replace
from datetime import date
from typing import Any

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import store_week
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.status import Review, review
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Period, Week
from alwabp_gui.project.weeks.period import Slot, values_of
from alwabp_gui.widgets.dialogs import Dialog
from alwabp_gui.widgets.document import Document


class CurrentWeek(QObject):
    changed = Signal()  # another week was chosen, or the line or the schedule was edited

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self._start: date | None = None
        self._review: Review | None = None
        document.replaced.connect(self._forget)
        document.changed.connect(self._follow)

    @property
    def line(self) -> Line:
        return self.document.line

    @property
    def schedule(self) -> JobSchedule:
        return self.document.schedule

    @property
    def week(self) -> JobWeek | None:
        """The chosen one; otherwise the first that is not over, or the last."""
        weeks, today = self.schedule.weeks, date.today()
        coming = (week for week in weeks if max(period.day for period in week.periods) >= today)
        return self.schedule.week(self._start) or next(coming, weeks[-1] if weeks else None)

    @property
    def review(self) -> Review | None:
        if self._review is None and (week := self.week):
            self._review = review(week, self.line, self.schedule)
        return self._review

    def choose(self, start: date) -> None:
        self._start, self._review = start, None
        self.changed.emit()

    def edit(self, label: str, week: JobWeek, line: Line | None = None) -> None:
        self.document.edit(label, self.stored(week), line=line)

    def stored(self, week: JobWeek) -> Centre:
        centre, job = self.document.centre, self.document.job_id
        periods = tuple(Period(**values_of(Slot, p)).with_shift(job, p) for p in week.periods)
        whole = Week(week.start, periods, week.settings, week.published, week.workers)
        return store_week(centre, whole.with_job(job, week))

    def _forget(self) -> None:
        self._start = self._review = None

    def _follow(self, previous: Centre) -> None:
        self._review = None
        self.changed.emit()


class Panel(QWidget):
    """Redraws from the current week, but only while it can be seen."""

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self.current = current
        self._is_stale = True
        current.changed.connect(self.invalidate)

    @property
    def week(self) -> JobWeek:
        """As it is stored. A panel is seen, and so used, only while there is a week."""
        week = self.current.week
        assert week is not None
        return week

    def present(self, review: Review) -> None:
        raise NotImplementedError

    def invalidate(self) -> None:
        self._is_stale = True
        if self.isVisible():
            self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.invalidate()

    def _refresh(self) -> None:
        if self._is_stale and (review := self.current.review):
            self._is_stale = False
            self.present(review)


class WeekDialog(Dialog):
    """Edits a week when it is accepted."""

    def __init__(self, title: str, panel: Panel) -> None:
        super().__init__(title, panel)
        self.current, self._opened = panel.current, panel.week

    @property
    def week(self) -> JobWeek:
        """As it is stored now: a search may have ended since the dialog was opened."""
        return self.current.schedule.week(self._opened.start) or self._opened

    def with_settings(self, **changes: Any) -> JobWeek:
        return replace(self.week, settings=replace(self.week.settings, **changes))
