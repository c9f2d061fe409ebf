"""A week's days: their halves, hours, names and holidays."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from alwabp_gui.project.editing.weeks import attended, set_periods
from alwabp_gui.project.planning.week_edits import with_lengths
from alwabp_gui.project.weeks.period import HOURS_STEP, Period
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.words import period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button, check_box, choose, combo_box, described
from alwabp_gui.widgets.forms import DecimalBox
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, tab_order, vbox
from alwabp_gui.widgets.working_day import WorkingDayDialog
from solver.model.instance import MAX_PERIODS
from solver.text import tr, tr_later

_LONGEST_NAME = 60
_PARTS = {
    "day": tr_later("Whole day"),
    "morning": tr_later("Morning"),
    "afternoon": tr_later("Afternoon"),
}


class PeriodRow:
    def __init__(self, period: Period, week: Week, shift_hours: Decimal, parent: QWidget) -> None:
        self._period, self._shift_hours = period, shift_hours
        self._days = [week.start + timedelta(offset) for offset in range(7)]
        self.day = combo_box(tr("Day"), parent, [period_title(Period(day)) for day in self._days])
        self.day.setCurrentIndex(self._days.index(period.day))
        parts = {part: tr(words) for part, words in _PARTS.items()}
        self.part = combo_box(tr("Part of the day"), parent, parts)
        choose(self.part, period.part)
        tip = tr("A longer day counts for more in the slowdown and the output")
        self.hours = described(DecimalBox(float(HOURS_STEP), 24, 2, parent), tr("Hours"), tip)
        self.hours.setStepType(DecimalBox.StepType.DefaultStepType)
        self.hours.setMinimumWidth(characters(parent, 10))
        self.hours.setValue(float(period.length(shift_hours)))
        self.name = described(QLineEdit(period.name, parent, maxLength=_LONGEST_NAME), tr("Name"))
        self.holiday = check_box(tr("Holiday"), parent, ticked=period.holiday)
        self.remove = button(tr("Remove"), parent)
        self.widgets = (self.day, self.part, self.hours, self.name, self.holiday, self.remove)
        for box in (self.day, self.part):
            box.currentIndexChanged.connect(lambda: self._suggest_name())
        self.part.currentIndexChanged.connect(lambda: self._suggest_hours())
        self.hours.editingFinished.connect(lambda: self.hours.setValue(float(self._hours())))
        self._suggest_name()

    @property
    def is_moved(self) -> bool:
        """Whether it is at another time now, so that its attendance and plan no longer hold."""
        return (self.period.day, self.period.part) != (self._period.day, self._period.part)

    @property
    def period(self) -> Period:
        return replace(
            self._period,
            day=self._days[self.day.currentIndex()],
            part=self.part.currentData(),
            name=" ".join(self.name.text().split()),
            holiday=self.holiday.isChecked(),
            hours=self._own_hours(),
        )

    def _hours(self) -> Decimal:
        return (round(self.hours.value() / float(HOURS_STEP)) * HOURS_STEP).normalize() + 0

    def _usual_hours(self) -> Decimal:
        return Period(self._period.day, self.part.currentData()).length(self._shift_hours)

    def _own_hours(self) -> Decimal | None:
        is_untouched = self._period.hours is None and self._hours() == self._usual_hours()
        return None if is_untouched else self._hours()

    def _suggest_hours(self) -> None:
        self.hours.setValue(float(self._usual_hours()))

    def _suggest_name(self) -> None:
        self.name.setPlaceholderText(replace(self.period, name="").title)


class DaysTab(QWidget):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self._current = current
        self.rows: list[PeriodRow] = []
        self._sheet = QWidget(self)
        opening = hint(self, tr("People change stations once a day, or once each half day."))
        self.add_button = button(tr("Add a day"), self, self._add)
        self.split_button = button(tr("Split into half days"), self, self._split)
        self.hours_button = button(tr("Working day and breaks…"), self, self._set_working_day)
        top = hbox(Stretch(opening), self.hours_button)
        footer = hbox(self.add_button, self.split_button, Stretch())
        self._column = vbox(top, self._sheet, Stretch(), footer, on=self)
        self._present(list(current.week.periods))

    def periods(self) -> list[Period]:
        return [self._afresh(row.period) if row.is_moved else row.period for row in self.rows]

    def applied_to(self, week: Week) -> Week:
        if tuple(self.periods()) == week.periods:
            return week
        week, job = set_periods(week, self.periods()), self._current.document.job_id
        if not any(period.hours for period in week.periods):
            return week
        return week.with_job(job, with_lengths(week.of_job(job), self._current.line))

    def _afresh(self, period: Period) -> Period:
        """Whoever was ticked as away for all of its day stays away."""
        centre, week = self._current.centre, self._current.week
        same_day = [set(each.absent) for each in week.periods if each.day == period.day]
        ticked = set.intersection(*same_day) if same_day else set()
        ticked -= {each.id for each in centre.current_people if each.is_away(period.day)}
        return attended(centre, replace(period, absent=tuple(sorted(ticked)), shifts={}))

    def _present(self, periods: list[Period]) -> None:
        week, old, self._sheet = self._current.week, self._sheet, QWidget(self)
        grid = QGridLayout(self._sheet)
        for column, name in enumerate((tr("Day"), tr("Part of the day"), tr("Hours"), tr("Name"))):
            grid.addWidget(theme.label(name, self._sheet, bold=True), 0, column)
        shift_hours = self._current.line.shift_hours
        self.rows = [PeriodRow(period, week, shift_hours, self._sheet) for period in periods]
        for index, row in enumerate(self.rows):
            for column, widget in enumerate(row.widgets):
                grid.addWidget(widget, index + 1, column)
            row.remove.setEnabled(len(periods) > 1)
            row.remove.clicked.connect(lambda _=False, index=index: self._remove(index))
        grid.setColumnStretch(3, 1)
        self._column.replaceWidget(old, self._sheet)
        old.deleteLater()
        fields = (widget for row in self.rows for widget in row.widgets)
        tab_order(self.hours_button, *fields, self.add_button, self.split_button)
        wholes, room = sum(period.part == "day" for period in periods), MAX_PERIODS - len(periods)
        self._sheet.setEnabled(not week.published)
        self.add_button.setEnabled(room > 0 and not week.published)
        self.split_button.setEnabled(0 < wholes <= room and not week.published)

    def _set_working_day(self) -> None:
        periods, dialog = self.periods(), WorkingDayDialog(self._current.document, self)
        dialog.accepted.connect(lambda: self._present(periods))
        dialog.open_once()

    def _add(self) -> None:
        periods = self.periods()
        last = periods[-1]
        if last.part == "morning":
            added = Period(last.day, "afternoon")
        else:
            day = min(last.day + timedelta(1), self._current.week.end)
            added = Period(day, "day" if last.part == "day" else "morning")
        self._present([*periods, self._afresh(added)])
        self.rows[-1].day.setFocus()

    def _split(self) -> None:
        periods: list[Period] = []
        for period in self.periods():
            hours = period.hours and max(1, round(period.hours / 2 / HOURS_STEP)) * HOURS_STEP
            half = replace(period, name="", hours=hours)
            halves = replace(half, part="morning"), replace(half, part="afternoon")
            periods += map(self._afresh, halves) if period.part == "day" else [period]
        self._present(periods)

    def _remove(self, index: int) -> None:
        self._present([period for at, period in enumerate(self.periods()) if at != index])
        self.rows[min(index, len(self.rows) - 1)].day.setFocus()
