"""When a person is there: their weekly pattern, their holidays and their appointments."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any

from PySide6.QtCore import Qt, QTime
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLayout, QLineEdit, QWidget

from alwabp_gui.people.person import ChosenPerson
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.people import Appointment, Leave, Pattern, Person
from alwabp_gui.project.weeks.period import WEEKDAYS
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import action, button, check_box, described, list_box
from alwabp_gui.widgets.forms import DateBox, TimeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import clock_span, language_locale, long_date
from alwabp_gui.widgets.working_day import has_working_day
from solver.text import tr


class Entries(QWidget):
    """The holidays or the appointments in a field of the person. Past ones are listed last."""

    def __init__(self, chosen: ChosenPerson, field: str, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._chosen, self._field, self._title = chosen, field, title
        self._shown: list[Leave | Appointment] = []
        self.list = list_box(title, self, wrap=True)
        self.remove = button(tr("Remove"), self, self._remove)
        action(self.list, tr("Remove"), self._remove, "Del")
        self.list.currentRowChanged.connect(lambda row: self.remove.setEnabled(row >= 0))

    def lay_out(self, form: QLayout, words: str, add: Callable[[], object]) -> None:
        self.add = button(words, self, add)
        heading = theme.label(self._title, self, bold=True)
        vbox(heading, Stretch(self.list), self.remove, 6, form, self.add, on=self, margins=0)

    def present(self, person: Person) -> None:
        self._shown = sorted(getattr(person, self._field), key=_coming_first)
        self.list.clear()
        self.list.addItems([_words(entry) for entry in self._shown])
        self.remove.setEnabled(False)

    def append(self, label: str, entry: Callable[[], Leave | Appointment]) -> None:
        def added(centre: Centre, person: Person) -> Centre:
            field: dict[str, Any] = {self._field: tuple(dict.fromkeys((*self._shown, entry())))}
            return with_people(centre, [replace(person, **field)])

        self._chosen.edit(label, added)

    def _remove(self) -> None:
        row = self.list.currentRow()
        kept = tuple(entry for at, entry in enumerate(self._shown) if at != row)
        if row >= 0:
            self.list.setFocus()
            self._chosen.change(self._title, **{self._field: kept})


class Attendance(QWidget):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(parent)
        self._chosen, today = chosen, date.today()
        self.ticks: list[list[QCheckBox]] = []  # mornings, then afternoons
        pattern = self._pattern_grid()
        self.leave = leave = Entries(chosen, "leave", tr("Holidays"), self)
        self.first, self.last = DateBox(today, leave), DateBox(today, leave)
        self.first.dateChanged.connect(lambda day: self.last.setDate(max(day, self.last.date())))
        rows = form_rows((tr("First day"), self.first, ""), (tr("Last day"), self.last, ""))
        leave.lay_out(rows, tr("Add the holiday"), self._add_leave)
        self.visits = visits = Entries(chosen, "appointments", tr("Appointments"), self)
        self.day = DateBox(today, visits)
        self.start, self.end = TimeBox(QTime(10, 0), visits), TimeBox(QTime(11, 0), visits)
        self.weekly = check_box(tr("Every week"), visits)
        self.reason = QLineEdit(visits, placeholderText=tr("Never printed"))
        rows = form_rows(
            (tr("Day"), self.day, ""),
            (tr("From"), self.start, ""),
            (tr("Until"), self.end, ""),
            (tr("Note"), self.reason, ""),
        )
        rows.insertRow(1, "", self.weekly)
        self.setTabOrder(self.end, self.reason)
        self.setTabOrder(self.day, self.weekly)
        visits.lay_out(rows, tr("Add the appointment"), self._add_visit)
        heading = theme.label(tr("Comes every week on"), self, bold=True)
        lists = hbox(Stretch(leave), 12, Stretch(visits))
        vbox(heading, hbox(pattern, Stretch()), 8, Stretch(lists), on=self)

    def present(self, person: Person) -> None:
        halves = person.pattern.mornings, person.pattern.afternoons
        for boxes, away in zip(self.ticks, halves, strict=True):
            for weekday, box in enumerate(boxes):
                box.setChecked(weekday not in away)
        self.leave.present(person)
        self.visits.present(person)

    def _pattern_grid(self) -> QGridLayout:
        grid, centred = QGridLayout(), Qt.AlignmentFlag.AlignCenter
        grid.setHorizontalSpacing(16)
        for weekday in range(len(WEEKDAYS)):
            short = language_locale().dayName(weekday + 1, language_locale().FormatType.ShortFormat)
            grid.addWidget(theme.label(short, self), 0, weekday + 1, centred)
        for row, half in enumerate((tr("Morning"), tr("Afternoon")), 1):
            grid.addWidget(theme.label(half, self), row, 0)
            boxes = [described(check_box("", self), f"{tr(day)}, {half}") for day in WEEKDAYS]
            self.ticks.append(boxes)
            for column, box in enumerate(boxes, 1):
                grid.addWidget(box, row, column, centred)
                box.clicked.connect(self._enter_pattern)
        return grid

    def _enter_pattern(self) -> None:
        away = (
            tuple(at for at, box in enumerate(row) if not box.isChecked()) for row in self.ticks
        )
        self._chosen.change(tr("Change the weekly pattern"), pattern=Pattern(*away))

    def _add_leave(self) -> None:
        self.leave.append(tr("Add a holiday"), lambda: Leave(self.first.day(), self.last.day()))

    def _add_visit(self) -> None:
        if has_working_day(self._chosen.document, self):  # or no forecast could count it
            when = self.day.day(), self.start.clock(), self.end.clock(), self.weekly.isChecked()
            note = self.reason.text().strip()
            self.visits.append(tr("Add an appointment"), lambda: Appointment(*when, note))


def _coming_first(entry: Leave | Appointment) -> tuple[bool, int]:
    last = entry.last if isinstance(entry, Leave) else date.today() if entry.weekly else entry.day
    days = (last - date.today()).days
    return days < 0, abs(days)


def _words(entry: Leave | Appointment) -> str:
    if isinstance(entry, Leave):
        words = tr("{start} to {end}") if entry.first < entry.last else "{start}"
        return words.format(start=long_date(entry.first), end=long_date(entry.last))
    words = tr("Every {weekday} from {day}") if entry.weekly else "{weekday} {day}"
    day = words.format(weekday=tr(WEEKDAYS[entry.day.weekday()]), day=long_date(entry.day))
    return ", ".join(filter(None, [day, clock_span(entry.start, entry.end), entry.note]))
