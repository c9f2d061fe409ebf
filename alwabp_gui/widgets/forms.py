"""The only boxes for numbers and days that the window uses, and rows of labelled fields."""

import re
from datetime import date, time
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, cast

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QKeyEvent, QStandardItemModel, QValidator
from PySide6.QtWidgets import (
    QComboBox,
    QDateEdit,
    QDoubleSpinBox,
    QFormLayout,
    QSpinBox,
    QTimeEdit,
    QToolTip,
    QWidget,
)

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import ENTER, NoWheel, announce, described
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import date_format, language_locale, number, qt_date, readings_of
from solver.text import tr

LARGEST_INT = 2**31 - 1
_NARROWEST, _WIDEST = 11, 30  # in characters
_PART_OF_A_NUMBER = re.compile(r"[-+]?[0-9.,\s']{0,30}")


class _Typing(NoWheel):
    """How a box for numbers reads its text. Qt's own drops a key that does not fit: 7.5 is 75."""

    def textFromValue(self: Any, value: float) -> str:
        return number(value, self.decimals())

    def validate(self: Any, text: str, position: int) -> tuple[QValidator.State, str, int]:
        if (value := self._typed(text)) is not None and self._fits(value):
            return QValidator.State.Acceptable, text, position
        may_follow, states = _PART_OF_A_NUMBER.fullmatch(self._digits(text)), QValidator.State
        return states.Intermediate if may_follow else states.Invalid, text, position

    def fixup(self: Any, text: str) -> str:
        """The nearest number that fits. The user is told, unless they only emptied the box."""
        nearest = number(self._nearest(text), self.decimals())
        if typed := self._digits(text):
            words = tr("{typed} does not fit here, so it is now {nearest}.")
            words = words.format(typed=typed, nearest=nearest)
            below = self.mapToGlobal(self.rect().bottomLeft())
            QToolTip.showText(below, theme.tooltip(words), self)
            announce(self, words)
        return f"{self.prefix()}{nearest}{self.suffix()}"

    def keyPressEvent(self: Any, event: QKeyEvent) -> None:
        """Enter first shows a correction, so that no dialog closes on a number that nobody saw."""
        if event.text().isdigit() and self.text() == self.specialValueText():
            self.selectAll()  # Qt ignores a digit that is typed beside words such as "No limit"
        if event.key() in ENTER and not self.hasAcceptableInput():
            self.interpretText()
            self.selectAll()
        else:
            super().keyPressEvent(event)  # type: ignore[misc]

    def _digits(self: Any, text: str) -> str:
        return text.removeprefix(self.prefix()).strip().removesuffix(self.suffix().strip()).strip()

    def _typed(self: Any, text: str) -> Decimal | None:
        """What the text says. "1,250" is read the other way if the region's way does not fit."""
        if text == self.specialValueText() != "":
            return Decimal(str(self.minimum()))
        readings = readings_of(self._digits(text))
        return next(filter(self._fits, readings), next(iter(readings), None))

    def _fits(self: Any, value: Decimal) -> bool:
        is_within = self.minimum() <= float(value) <= self.maximum()
        return is_within and value == round(value, self.decimals())

    def _nearest(self: Any, text: str) -> Decimal:
        if (value := self._typed(text)) is None:
            return Decimal(str(self.value()))
        within = min(max(value, Decimal(str(self.minimum()))), Decimal(str(self.maximum())))
        return within.quantize(Decimal(10) ** -self.decimals(), ROUND_HALF_UP)


class DecimalBox(_Typing, QDoubleSpinBox):
    """Takes either decimal mark, shows no trailing zeros, and reports a value typed in full."""

    def __init__(
        self, low: float, high: float, decimals: int, parent: QWidget, suffix: str = ""
    ) -> None:
        super().__init__(parent, decimals=decimals, suffix=suffix)
        self.setRange(low, high)
        self.setKeyboardTracking(False)
        self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)

    def decimal(self) -> Decimal:
        """The value exactly as it is shown."""
        return Decimal(number(self.value(), self.decimals()).replace(",", "."))

    def valueFromText(self, text: str) -> float:
        return float(self._nearest(text))


class WholeBox(_Typing, QSpinBox):
    """Reports a value when it has been typed in full."""

    def __init__(self, low: float, high: float, parent: QWidget, value: int = 0) -> None:
        super().__init__(parent)
        self.setRange(int(low), int(min(high, LARGEST_INT)))
        self.setKeyboardTracking(False)
        self.setValue(min(value, LARGEST_INT))

    def decimals(self) -> int:
        return 0

    def valueFromText(self, text: str) -> int:
        return int(self._nearest(text))


class OptionalBox(WholeBox):
    """A whole number or none, which lies one step below `low` and is shown as `none_words`."""

    def __init__(
        self, low: int, high: int, none_words: str, parent: QWidget, value: int | None = None
    ) -> None:
        super().__init__(low - 1, high, parent, low - 1 if value is None else value)
        self.setSpecialValueText(none_words)

    def number(self) -> int | None:
        return None if self.value() == self.minimum() else self.value()


class DateBox(NoWheel, QDateEdit):
    """A day in the order of the system's region, with a calendar in the user's language."""

    def __init__(self, day: date, parent: QWidget) -> None:
        super().__init__(qt_date(day), parent)
        self.setDisplayFormat(date_format())
        self.setKeyboardTracking(False)
        self.setCalendarPopup(True)
        self.calendarWidget().setLocale(language_locale())
        self.calendarWidget().setFirstDayOfWeek(QLocale().firstDayOfWeek())

    def day(self) -> date:
        return cast(date, self.date().toPython())


class TimeBox(NoWheel, QTimeEdit):
    """A time of day."""

    def clock(self) -> time:
        return time(self.time().hour(), self.time().minute())


def form_rows(*rows: tuple[str, QWidget, str]) -> QFormLayout:
    """Each is a label's words, its field, and the explanation of both."""
    form = QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    for words, field, explanation in rows:
        # A long choice gets a row of its own; a box for large numbers does not need one.
        wanted = field.sizeHint().width() if isinstance(field, QComboBox) else 0
        least, most = characters(field, _NARROWEST), characters(field, _WIDEST)
        field.setMinimumWidth(min(max(wanted, least), most))
        field.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        label = theme.label(words, field.parentWidget(), buddy=field)
        form.addRow(described(label, tip=explanation), described(field, words, explanation))
    return form


def align_fields(*forms: QFormLayout) -> None:
    """Start the fields of forms that stand above each other in one column."""
    items = (
        form.itemAt(row, QFormLayout.ItemRole.LabelRole)
        for form in forms
        for row in range(form.rowCount())
    )
    labels = [label for item in items if item and (label := item.widget())]
    widest = max(label.sizeHint().width() for label in labels)
    for label in labels:
        label.setMinimumWidth(widest)
    for form in forms:
        form.setHorizontalSpacing(forms[0].horizontalSpacing())


def offer(box: QComboBox, data: str, explanation: str, obstacle: str | None) -> None:
    """Explain one of the box's choices, or disable it and tell what stands in its way."""
    item = cast(QStandardItemModel, box.model()).item(box.findData(data))
    item.setEnabled(obstacle is None)
    item.setToolTip(theme.tooltip(obstacle or explanation))
    item.setAccessibleDescription(obstacle or explanation)
