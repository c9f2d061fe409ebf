"""The working day with its breaks, and what else the forecast assumes. It is asked for once."""

from dataclasses import replace
from datetime import time
from decimal import Decimal

from PySide6.QtCore import QTime
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.job import MAX_ALLOWANCE
from alwabp_gui.project.people import Break, Learning, WorkingDay, minute_of
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.controls import described
from alwabp_gui.widgets.dialogs import Dialog, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import OptionalBox, TimeBox, WholeBox, align_fields, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver import InputError
from solver.text import tr

_SUGGESTED = WorkingDay(time(8), Decimal("7.5"), (Break(time(9, 30), 15), Break(time(12), 45)))
_FEWEST_BREAK_ROWS = 3
_DAY = 24 * 60  # minutes


def has_working_day(document: Document, parent: QWidget) -> bool:
    """Ask for it, unless it is known. Call this where a day's output or a date is first needed."""
    return document.centre.day is not None or run_modal(WorkingDayDialog(document, parent))


class WorkingDayDialog(Dialog):
    """It makes its own edit."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("The working day"), parent)
        self._document, centre = document, document.centre
        day = centre.day or _SUGGESTED
        self.start = self._clock(minute_of(day.start))
        self.end = self._clock(minute_of(day.start) + round(60 * day.hours))
        hours = form_rows((tr("Work begins"), self.start, ""), (tr("Work ends"), self.end, ""))
        self.breaks: list[tuple[OptionalBox, TimeBox]] = []
        for at in range(max(_FEWEST_BREAK_ROWS, len(day.breaks) + 1)):
            name = tr("Break {number}").format(number=at + 1)
            hours.addRow(name, self._break_row(name, day.breaks[at] if day.breaks[at:] else None))
        self.summary = theme.label(parent=self, wrap=True, bold=True)
        self.slower = self._amount(0, 500, centre.learning.slower, "%")
        self.days = self._amount(1, 60, centre.learning.days)
        self.allowance = self._amount(0, MAX_ALLOWANCE, document.job.allowance, "%")
        job = tr('Allowance for "{job}"').format(job=centre.job_name(document.job_id))
        assumed = form_rows(
            (tr("A new task takes longer by"), self.slower, tr("On a person's first day at it.")),
            (tr("Days until that has faded"), self.days, tr("Days of practice at that task.")),
            (job.replace("&", "&&"), self.allowance, tr("Added to times, for rests and delays.")),
        )
        align_fields(hours, assumed)
        opening = tr("A day's output and all dates follow from these hours. Please check them.")
        heading = theme.label(tr("What the forecast assumes"), self, bold=True)
        remark = tr("A measured time counts as it is, however new the task.")
        self._buttons = self.button_box()
        parts = hours, self.summary, 10, heading, assumed, theme.label(remark, self, quiet=True)
        vbox(theme.label(opening, self, wrap=True), *parts, Stretch(), self._buttons, on=self)
        self._show_hours()

    def accept(self) -> None:
        document, learning = self._document, Learning(self.slower.value(), self.days.value())
        if day := self._show_hours():
            centre = replace(document.centre, day=day, learning=learning)
            job = replace(document.job, allowance=self.allowance.value())
            document.edit(tr("Change the working day"), centre.with_job(job))
            super().accept()

    def _clock(self, minute: int) -> TimeBox:
        box = TimeBox(QTime(*divmod(minute % _DAY, 60)), self)
        box.timeChanged.connect(self._show_hours)
        return box

    def _amount(self, low: int, high: int, value: int, suffix: str = "") -> WholeBox:
        box = WholeBox(low, high, self, value)
        box.setSuffix(suffix)
        return box

    def _break_row(self, name: str, given: Break | None) -> QWidget:
        row = QWidget(self)
        minutes = OptionalBox(1, _DAY, tr("None"), row, given.minutes if given else None)
        minutes.setSuffix(" min")
        minutes.valueChanged.connect(self._show_hours)
        start = self._clock(minute_of(given.start if given else time(14)))
        described(start, tr("{name} begins").format(name=name))
        caption = theme.label(tr("from"), row)
        hbox(Stretch(described(minutes, name)), caption, Stretch(start), on=row, margins=0)
        self.breaks.append((minutes, start))
        return row

    def _typed_day(self) -> WorkingDay:
        start = self.start.clock()
        length = (minute_of(self.end.clock()) - minute_of(start)) % _DAY or _DAY
        breaks = (Break(at.clock(), box.value()) for box, at in self.breaks if box.number())
        return WorkingDay(start, Decimal(length) / 60, tuple(sorted(breaks)))

    def _show_hours(self) -> WorkingDay | None:
        for minutes, start in self.breaks:
            start.setEnabled(minutes.number() is not None)
        day: WorkingDay | None = None
        try:
            day = self._typed_day()
            whole, rest = divmod(round(60 * day.working_hours), 60)
            words = tr("That is {hours} h {minutes} min of work.").format(hours=whole, minutes=rest)
        except InputError as error:
            words = f"✕ {error}"
        self.summary.setText(words)
        paint_text(self.summary, theme.text() if day else theme.danger())
        self._buttons.button(self._buttons.StandardButton.Ok).setEnabled(day is not None)
        return day
