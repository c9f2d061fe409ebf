"""Typing the good units of a day. A count that is far from the forecast is queried first."""

from datetime import date

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.forecasting import Output, counts, units_text
from alwabp_gui.project.orders.order import MAX_QUANTITY
from alwabp_gui.project.weeks import WEEKDAYS
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, ask, warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import day_and_month, readings_of
from alwabp_gui.widgets.promise_plot import PromisePlot
from alwabp_gui.widgets.working_day import has_working_day
from solver.text import tr, tr_count

NAME, PROMISED, MADE = range(3)
_MOST_DAYS, _MOST_QUERIED = 30, 8


def are_counts_confirmed(before: Centre, after: Centre, parent: QWidget) -> bool:
    """Query the new counts, typed or imported, that are far from their forecast."""
    words = tr("{job}, {day}: {count} units, where the forecast was {units}.")
    odd = [
        words.format(
            job=after.job_name(new.job),
            day=day_and_month(new.day),
            count=new.units,
            units=units_text(Output.within(expected)),
        )
        for new in sorted({*after.counts} - {*before.counts}, key=lambda each: each.day)
        if (expected := counts.expected_if_odd(after, new.job, new.day, new.units))
    ]
    question = tr_count(
        "{count} day is far from the forecast.", "{count} days are far from the forecast.", len(odd)
    )
    reason = "\n".join([*odd[-_MOST_QUERIED:], tr("One odd day will hardly change the forecast.")])
    return not odd or ask(parent, question, reason, [tr("Go Back"), tr("Accept")]) == 1


class CountsTable(QTableWidget):
    """The days of one job, or the jobs of one day. It follows the document, and edits it."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(0, 3, parent)
        self._document = document
        self._job: int | None = None
        self._day: date | None = None
        self.rows: list[tuple[int, date]] = []
        self.setAccessibleName(tr("Counted output"))
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        header.setHighlightSections(False)
        # Queued, so that the cell's editor has closed before a question opens.
        self.cellChanged.connect(self._take, Qt.ConnectionType.QueuedConnection)
        document.changed.connect(self._redraw)

    def show_job(self, job_id: int) -> None:
        self._job, self._day = job_id, None
        self._redraw()

    def show_day(self, day: date) -> None:
        self._job, self._day = None, day
        self._redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        item = self.item(self.currentRow(), MADE)
        if item and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            item.setText("")
        elif item and event.key() in ENTER and self.state() != QTableWidget.State.EditingState:
            self.editItem(item)
        elif event.key() not in ENTER:
            super().keyPressEvent(event)

    def _wanted_rows(self) -> list[tuple[int, date]]:
        centre, job, day = self._document.centre, self._job, self._day
        if day:
            week = centre.week(monday_of(day))
            periods = [period for period in week.periods if period.day == day] if week else []
            jobs = {job for p in periods for job, shift in p.shifts.items() if shift.plan}
            jobs |= {count.job for count in centre.counts if count.day == day}
            return [(each.id, day) for each in centre.jobs if each.id in jobs]
        if job is None or job not in centre.job_by_id:
            return []
        return [
            (job, each) for each in counts.days_to_count(centre, job, date.today())[:_MOST_DAYS]
        ]

    def _redraw(self) -> None:
        if not self.isVisible():
            return
        centre, self.rows = self._document.centre, self._wanted_rows()
        with QSignalBlocker(self):
            first = tr("Job") if self._day else tr("Day")
            self.setHorizontalHeaderLabels([first, tr("Promised"), tr("Good units")])
            self.setRowCount(len(self.rows))
            for row, (job, day) in enumerate(self.rows):
                title = f"{tr(WEEKDAYS[day.weekday()])}, {day_and_month(day)}"
                promise, made = counts.promised(centre, job, day), counts.counted(centre, job)
                self._put(row, NAME, centre.job_name(job) if self._day else title)
                self._put(row, PROMISED, units_text(Output.within(promise)) if promise else "—")
                self._put(row, MADE, str(made.get(day, "")))
            if self.currentRow() < 0 and self.rows:
                self.setCurrentCell(0, MADE)

    def _put(self, row: int, column: int, words: str) -> None:
        item = QTableWidgetItem(words)
        if column != NAME:
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if column != MADE:
            item.setFlags(Qt.ItemFlag.NoItemFlags)
            item.setForeground(theme.text())
        self.setItem(row, column, item)

    def _take(self, row: int) -> None:
        if not (item := self.item(row, MADE)):
            return
        (job, day), text = self.rows[row], item.text().strip()
        whole = (each for each in readings_of(text) if 0 <= each <= MAX_QUANTITY and not each % 1)
        units = next(map(int, whole), None)
        if text and units is None:
            fault = tr('"{text}" is not a count. Type a whole number of good units.')
            warn(self, fault.format(text=text[:30]))
        else:
            if text:  # without the day's hours the count is kept, and corrects later
                has_working_day(self._document, self)
            counted = counts.with_count(self._document.centre, job, day, units)
            if are_counts_confirmed(self._document.centre, counted, self):
                self._document.edit(tr("Count the output"), counted)
        self._redraw()


class CountsDialog(Dialog):
    """The chosen job's counts, beside the plot of promised against made."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Counted output"), parent)
        self.table, self.plot = CountsTable(document, self), PromisePlot(document, self)
        self.table.show_job(document.job_id)
        self.plot.show_job(document.job_id)
        words = tr("Type a day's good units, or import a sheet of them. They correct the forecast.")
        views = hbox(Stretch(self.table), Stretch(self.plot))
        vbox(theme.label(words, self, wrap=True), Stretch(views), self.button_box(CLOSE), on=self)
        self.resize_for_text(125, 24)
