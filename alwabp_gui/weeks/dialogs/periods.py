"""A week's periods: their days, halves, names and holidays."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLineEdit, QScrollArea, QWidget

from alwabp_gui.project.planning.week_edits import with_lengths
from alwabp_gui.project.weeks import JobPeriod, JobWeek
from alwabp_gui.project.weeks.period import HOURS_STEP
from alwabp_gui.weeks.current import Panel, WeekDialog
from alwabp_gui.weeks.words import HALVES, PARTS, period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button, check_box, choose, combo_box, described
from alwabp_gui.widgets.forms import DecimalBox
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, tab_order, vbox
from solver.model.instance import MAX_PERIODS
from solver.text import tr

_LONGEST_NAME = 60


class PeriodRow:
    def __init__(
        self, period: JobPeriod, week: JobWeek, shift_hours: Decimal, parent: QWidget
    ) -> None:
        self._period, self._shift_hours = period, shift_hours
        self._days = [week.start + timedelta(offset) for offset in range(7)]
        self.day = combo_box(
            tr("Day"), parent, [period_title(JobPeriod(day)) for day in self._days]
        )
        self.day.setCurrentIndex(self._days.index(period.day))
        parts = {part: tr(words) for part, words in PARTS.items()}
        self.part = combo_box(tr("Part of the day"), parent, parts)
        choose(self.part, period.part)
        tip = tr("A longer period counts for more in the slowdown and the output")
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
    def period(self) -> JobPeriod:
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
        return JobPeriod(self._period.day, self.part.currentData()).length(self._shift_hours)

    def _own_hours(self) -> Decimal | None:
        is_untouched = self._period.hours is None and self._hours() == self._usual_hours()
        return None if is_untouched else self._hours()

    def _suggest_hours(self) -> None:
        self.hours.setValue(float(self._usual_hours()))

    def _suggest_name(self) -> None:
        self.name.setPlaceholderText(replace(self.period, name="").title)


class PeriodsDialog(WeekDialog):
    def __init__(self, panel: Panel) -> None:
        super().__init__(tr("Periods"), panel)
        self.rows: list[PeriodRow] = []
        self._scroll = QScrollArea(self, widgetResizable=True)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        opening = tr(
            "The workers change stations once a period. Next week starts with the same periods, "
            "but without the holidays."
        )
        self.add_button = button(tr("Add a period"), self, self._add)
        tip = tr("Rotate twice a day")
        self.split_button = button(tr("Split into half days"), self, self._split, tip=tip)
        self._buttons = self.button_box()
        footer = hbox(self.add_button, self.split_button, Stretch(self._buttons))
        vbox(hint(self, opening), Stretch(self._scroll), footer, on=self)
        self.resize_for_text(115, 28)
        self._present(list(self.week.periods))
        self.rows[0].day.setFocus()

    def periods(self) -> list[JobPeriod]:
        return [self._afresh(row.period) if row.is_moved else row.period for row in self.rows]

    def accept(self) -> None:
        ordered = sorted(
            self.periods(), key=lambda period: (period.day, period.part == "afternoon")
        )
        edited = replace(
            self.week, periods=tuple(p.unplanned() if p.holiday else p for p in ordered)
        )
        if edited != self.week:
            self.current.edit(tr("Change periods"), with_lengths(edited, self.current.line))
        super().accept()

    def _afresh(self, period: JobPeriod) -> JobPeriod:
        """Whoever is away for all of its day stays away."""
        same_day = [set(each.absent) for each in self.week.periods if each.day == period.day]
        absent = tuple(sorted(set.intersection(*same_day))) if same_day else ()
        people = self.current.document.centre.current_people
        usual = {each.id for each in people if each.is_away(period.day)}
        blank = replace(period.unplanned(), absent=tuple(w for w in absent if w not in usual))
        return blank.with_absence(
            [p.id for p in people if p.is_away(period.day, period.part)], True
        )

    def _present(self, periods: list[JobPeriod]) -> None:
        if old := self._scroll.takeWidget():
            old.setParent(self)
            old.deleteLater()
        sheet = QWidget(self._scroll)
        grid = QGridLayout(sheet)
        for column, name in enumerate((tr("Day"), tr("Part of the day"), tr("Hours"), tr("Name"))):
            grid.addWidget(theme.label(name, sheet, bold=True), 0, column)
        shift_hours = self.current.line.shift_hours
        self.rows = [PeriodRow(period, self.week, shift_hours, sheet) for period in periods]
        for index, row in enumerate(self.rows):
            for column, widget in enumerate(row.widgets):
                grid.addWidget(widget, index + 1, column)
            row.remove.setEnabled(len(periods) > 1)
            row.remove.clicked.connect(lambda _=False, index=index: self._remove(index))
        grid.setColumnStretch(3, 1)
        grid.setRowStretch(len(periods) + 1, 1)
        self._scroll.setWidget(sheet)
        fields = (widget for row in self.rows for widget in row.widgets)
        tab_order(*fields, self.add_button, self.split_button, *self._buttons.buttons())
        wholes = sum(period.part == "day" for period in periods)
        self.add_button.setEnabled(len(periods) < MAX_PERIODS)
        self.split_button.setEnabled(0 < wholes <= MAX_PERIODS - len(periods))

    def _add(self) -> None:
        periods = self.periods()
        last = periods[-1]
        if last.part == "morning":
            added = JobPeriod(last.day, "afternoon")
        else:
            day = min(last.day + timedelta(1), self.week.end)
            added = JobPeriod(day, "day" if last.part == "day" else "morning")
        self._present([*periods, self._afresh(added)])
        self.rows[-1].day.setFocus()
        self._scroll.ensureWidgetVisible(self.rows[-1].day)

    def _split(self) -> None:
        periods = []
        for period in self.periods():
            hours = period.hours and max(1, round(period.hours / 2 / HOURS_STEP)) * HOURS_STEP
            halves = [self._afresh(replace(period, part=h, name="", hours=hours)) for h in HALVES]
            periods += halves if period.part == "day" else [period]
        self._present(periods)

    def _remove(self, index: int) -> None:
        self._present([period for at, period in enumerate(self.periods()) if at != index])
        self.rows[min(index, len(self.rows) - 1)].day.setFocus()
