"""The good units of a day: typing them, querying odd ones, and plotting them against promises."""

from datetime import date

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.forecasting import counts
from alwabp_gui.project.forecasting.output import Output, units_text
from alwabp_gui.project.orders import MAX_QUANTITY
from alwabp_gui.project.weeks.period import WEEKDAYS
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, ask, warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.grid import RIGHT, Cell, Grid, text_cell
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import day_and_month, readings_of
from alwabp_gui.widgets.plot_widget import Plot
from alwabp_gui.widgets.working_day import has_working_day
from solver.text import tr, tr_count

NAME, PROMISED, MADE = range(3)
_MOST_DAYS, _MOST_QUERIED = 30, 8
_MOST_PLOTTED, _MOST_DATES = 20, 5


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


class CountsTable(Grid):
    """The days of one job, or the jobs of one day. It follows the document, and edits it."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Counted output"), parent)
        self._document = document
        self._job: int | None = None
        self._day: date | None = None
        self.rows: list[tuple[int, date]] = []
        # Queued, so that the cell's editor has closed before a question opens.
        self.cells.typed.connect(self._take, Qt.ConnectionType.QueuedConnection)
        document.changed.connect(self._redraw)

    def show_job(self, job_id: int) -> None:
        self._job, self._day = job_id, None
        self._redraw()

    def show_day(self, day: date) -> None:
        if day != self._day:
            self._job, self._day = None, day
            self._redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.go_to(row := self.currentIndex().row(), MADE)
        if self.rows and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._take(row, MADE, "")
        elif self.rows and event.key() in ENTER and self.state() != self.State.EditingState:
            self.edit(self.currentIndex())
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
        self.rows = self._wanted_rows()
        headings = [tr("Job") if self._day else tr("Day"), tr("Promised"), tr("Good units")]
        self.fill_rows(headings, [self._row(job, day) for job, day in self.rows])
        self.horizontalHeader().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        if not self.currentIndex().isValid():
            self.go_to(0, MADE)

    def _row(self, job: int, day: date) -> list[Cell]:
        centre = self._document.centre
        title = f"{tr(WEEKDAYS[day.weekday()])}, {day_and_month(day)}"
        promise, made = counts.promised(centre, job, day), centre.counted[job]
        return [
            text_cell(centre.job_name(job) if self._day else title),
            Cell(units_text(Output.within(promise)) if promise else "—", alignment=RIGHT),
            Cell(str(made.get(day, "")), alignment=RIGHT, is_editable=True),
        ]

    def _take(self, row: int, column: int, text: str) -> None:
        (job, day), text = self.rows[row], text.strip()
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


class CountsDialog(Dialog):
    """The chosen job's counts, beside the plot of promised against made."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Counted output"), parent)
        self.table, self.plot = CountsTable(document, self), PromisePlot(document, self)
        self.table.show_job(document.job_id)
        self.plot.show_job(document.job_id)
        words = tr("Type a day's good units, or import a sheet of them. They correct the forecast.")
        views = hbox(Stretch(self.table, 3), Stretch(self.plot, 2))
        vbox(theme.label(words, self, wrap=True), Stretch(views), self.button_box(CLOSE), on=self)
        self.resize_for_text(125, 24)


class PromisePlot(QWidget):
    """One job's promised output against what was counted. It follows the document."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._job: int | None = None
        self.plot = Plot(tr("Promised against made"), self)
        self.plot.setMinimumHeight(6 * self.fontMetrics().height())
        self.caption = theme.label(parent=self, scale=0.9, wrap=True)
        vbox(Stretch(self.plot), self.caption, on=self, margins=0)
        document.changed.connect(self._redraw)

    def show_job(self, job_id: int) -> None:
        if job_id != self._job:
            self._job = job_id
            self._redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def _redraw(self) -> None:
        centre, job = self._document.centre, self._job
        if not self.isVisible() or job is None or job not in centre.job_by_id:
            return
        made = dict(sorted(centre.counted[job].items())[-_MOST_PLOTTED:])
        promises = [counts.promised(centre, job, day) or (np.nan,) * 3 for day in made]
        low, likely, high = np.array(promises, float).reshape(-1, 3).T
        places, units = np.arange(len(made)), np.array(list(made.values()), float)
        self.plot.clear()
        if (has := ~np.isnan(likely)).any():
            band = {"y0": low[has], "y1": high[has], "brush": theme.tint(theme.accent(), 0.35)}
            self.plot.addItem(pg.BarGraphItem(x=places[has], width=0.6, pen=pg.mkPen(None), **band))
            ends, pen = np.add.outer(places[has], (-0.3, 0.3)), pg.mkPen(theme.accent(), width=2)
            self.plot.plot(ends.ravel(), likely[has].repeat(2), pen=pen, connect="pairs")
        self.plot.plot(places, units, pen=None, symbol="o", symbolSize=8, symbolBrush=theme.text())
        self.plot.setYRange(0, 1.1 * np.nanmax([1, *units, *high]), padding=0)
        self.plot.setXRange(-0.7, max(len(made), _MOST_DATES) - 0.3, padding=0)
        dates = list(enumerate(map(day_and_month, made)))[:: 1 + len(made) // (_MOST_DATES + 1)]
        self.plot.getAxis("bottom").setTicks([dates])
        words = tr(
            "● made   ▬ promised, with its range. The low end was met on {met} of {days} days."
        )
        words = words.format(met=(units >= low).sum(), days=(low >= 0).sum())
        self.caption.setText(words if made else tr("No day has been counted yet."))
        self.plot.setAccessibleDescription(self.caption.text())
