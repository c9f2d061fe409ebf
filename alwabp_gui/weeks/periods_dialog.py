"""A week's periods: their days, halves, names and holidays."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.planning.week_edits import set_periods, with_lengths, with_patterns
from alwabp_gui.project.weeks import Part, Period, Week
from alwabp_gui.project.weeks.period import HOURS_STEP
from alwabp_gui.weeks.controls import Hint, add_button, ok_and_cancel, size_dialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.words import PARTS, period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.parameter_form import DecimalBox
from solver.doors.lines import MAX_PERIODS
from solver.text import tr

_LONGEST_NAME = 60


class PeriodRow:
    def __init__(self, period: Period, week: Week, shift_hours: Decimal, parent: QWidget) -> None:
        self._period, self._shift_hours = period, shift_hours
        self.day, self.part = QComboBox(parent), QComboBox(parent)
        self._days = [week.start + timedelta(offset) for offset in range(7)]
        self.day.addItems([period_title(Period(day)) for day in self._days])
        self.day.setCurrentIndex(self._days.index(period.day))
        self.part.addItems([tr(words) for words in PARTS.values()])
        self.part.setCurrentIndex(list(PARTS).index(period.part))
        self.hours = DecimalBox(float(HOURS_STEP), 24, 2, parent)
        self.hours.setStepType(DecimalBox.StepType.DefaultStepType)
        self.hours.setMinimumWidth(10 * parent.fontMetrics().averageCharWidth())
        self.hours.setValue(float(period.length(shift_hours)))
        self.hours.setToolTip(tr("A longer period counts for more in the slowdown and the output"))
        self.name = QLineEdit(period.name, parent, maxLength=_LONGEST_NAME)
        self.holiday = QCheckBox(tr("Holiday"), parent)
        self.holiday.setChecked(period.holiday)
        self.remove = QPushButton(tr("Remove"), parent, autoDefault=False)
        self.widgets = (self.day, self.part, self.hours, self.name, self.holiday, self.remove)
        for widget, name in zip(self.widgets, _column_names(), strict=False):
            widget.setAccessibleName(name)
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
            part=list(PARTS)[self.part.currentIndex()],
            name=" ".join(self.name.text().split()),
            holiday=self.holiday.isChecked(),
            hours=self._own_hours(),
        )

    def _hours(self) -> Decimal:
        return (round(self.hours.value() / float(HOURS_STEP)) * HOURS_STEP).normalize() + 0

    def _usual_hours(self) -> Decimal:
        part = list(PARTS)[self.part.currentIndex()]
        return Period(self._period.day, part).length(self._shift_hours)

    def _own_hours(self) -> Decimal | None:
        is_untouched = self._period.hours is None and self._hours() == self._usual_hours()
        return None if is_untouched else self._hours()

    def _suggest_hours(self) -> None:
        self.hours.setValue(float(self._usual_hours()))

    def _suggest_name(self) -> None:
        self.name.setPlaceholderText(replace(self.period, name="").title)


class PeriodsDialog(QDialog):
    def __init__(self, current: CurrentWeek, week: Week, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Periods"))
        self._current, self._week = current, week
        self.rows: list[PeriodRow] = []
        self._scroll = QScrollArea(self, widgetResizable=True)
        opening = tr(
            "The workers change stations once a period. Next week starts with the same periods, "
            "but without the holidays."
        )
        footer = QHBoxLayout()
        self.add_button = add_button(footer, self, tr("Add a period"), "", self._add)
        self.split_button = add_button(
            footer, self, tr("Split into half days"), tr("Rotate twice a day"), self._split
        )
        footer.addWidget(ok_and_cancel(self), 1)
        layout = QVBoxLayout(self)
        layout.addWidget(Hint(self, opening))
        layout.addWidget(self._scroll, 1)
        layout.addLayout(footer)
        size_dialog(self, 115, 28)
        self._present(list(week.periods))

    def periods(self) -> list[Period]:
        return [self._afresh(row.period) if row.is_moved else row.period for row in self.rows]

    def accept(self) -> None:
        week = self._current.schedule.week(self._week.start) or self._week
        edited = set_periods(week, self.periods())
        if edited != week:
            self._current.edit(tr("Change periods"), with_lengths(edited, self._current.line))
        super().accept()

    def _afresh(self, period: Period) -> Period:
        """Whoever is away for all of its day stays away."""
        same_day = [set(each.absent) for each in self._week.periods if each.day == period.day]
        absent = tuple(sorted(set.intersection(*same_day))) if same_day else ()
        patterns = self._current.schedule.patterns
        usual = {each.worker for each in patterns if each.misses(Period(period.day))}
        blank = replace(period.unplanned(), absent=tuple(w for w in absent if w not in usual))
        return with_patterns(blank, patterns)

    def _present(self, periods: list[Period]) -> None:
        if old := self._scroll.takeWidget():
            old.setParent(self)
            old.deleteLater()
        sheet = QWidget(self._scroll)
        grid = QGridLayout(sheet)
        for column, name in enumerate(_column_names()):
            grid.addWidget(theme.label(name, sheet, bold=True), 0, column)
        shift_hours = self._current.line.shift_hours
        self.rows = [PeriodRow(period, self._week, shift_hours, sheet) for period in periods]
        for index, row in enumerate(self.rows):
            for column, widget in enumerate(row.widgets):
                grid.addWidget(widget, index + 1, column)
            row.remove.setEnabled(len(periods) > 1)
            row.remove.clicked.connect(lambda _=False, index=index: self._remove(index))
        grid.setColumnStretch(3, 1)
        grid.setRowStretch(len(periods) + 1, 1)
        self._scroll.setWidget(sheet)
        wholes = sum(period.part == "day" for period in periods)
        self.add_button.setEnabled(len(periods) < MAX_PERIODS)
        self.split_button.setEnabled(0 < wholes <= MAX_PERIODS - len(periods))

    def _add(self) -> None:
        periods = self.periods()
        last = periods[-1]
        if last.part == "morning":
            added = Period(last.day, "afternoon")
        else:
            day = min(last.day + timedelta(1), self._week.end)
            added = Period(day, "day" if last.part == "day" else "morning")
        self._present([*periods, self._afresh(added)])
        self.rows[-1].day.setFocus()
        self._scroll.ensureWidgetVisible(self.rows[-1].day)

    def _split(self) -> None:
        halves: tuple[Part, ...] = ("morning", "afternoon")
        periods = []
        for period in self.periods():
            hours = period.hours and max(1, round(period.hours / 2 / HOURS_STEP)) * HOURS_STEP
            split = [self._afresh(replace(period, part=h, name="", hours=hours)) for h in halves]
            periods += split if period.part == "day" else [period]
        self._present(periods)

    def _remove(self, index: int) -> None:
        self._present([period for at, period in enumerate(self.periods()) if at != index])
        self.rows[min(index, len(self.rows) - 1)].day.setFocus()


def _column_names() -> tuple[str, ...]:
    return tr("Day"), tr("Part of the day"), tr("Hours"), tr("Name")
