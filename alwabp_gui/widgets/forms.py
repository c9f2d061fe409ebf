"""The only boxes for numbers and days that the window uses, and rows of labelled fields."""

import re
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import cast

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QKeyEvent, QStandardItemModel, QValidator
from PySide6.QtWidgets import (
    QComboBox,
    QDateEdit,
    QDoubleSpinBox,
    QFormLayout,
    QSpinBox,
    QToolTip,
    QWidget,
)

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import ENTER, announce, described
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import (
    date_format,
    language_locale,
    number,
    python_date,
    qt_date,
    readings_of,
)
from solver.text import tr

LARGEST_INT = 2**31 - 1
_NARROWEST, _WIDEST = 11, 30  # in characters
_PART_OF_A_NUMBER = re.compile(r"[-+]?[0-9.,\s']{0,30}")

_Verdict = tuple[QValidator.State, str, int]


class DecimalBox(QDoubleSpinBox):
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

    def textFromValue(self, value: float) -> str:
        return number(value, self.decimals())

    def valueFromText(self, text: str) -> float:
        return float(_nearest(self, text))

    def validate(self, text: str, position: int) -> _Verdict:
        return _state(self, text), text, position

    def fixup(self, text: str) -> str:
        return _corrected(self, text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not _takes_key(self, event):
            super().keyPressEvent(event)


class WholeBox(QSpinBox):
    """Reports a value when it has been typed in full."""

    def __init__(self, low: float, high: float, parent: QWidget, value: int = 0) -> None:
        super().__init__(parent)
        self.setRange(int(low), int(min(high, LARGEST_INT)))
        self.setKeyboardTracking(False)
        self.setValue(min(value, LARGEST_INT))

    def decimals(self) -> int:
        return 0

    def textFromValue(self, value: int) -> str:
        return str(value)

    def valueFromText(self, text: str) -> int:
        return int(_nearest(self, text))

    def validate(self, text: str, position: int) -> _Verdict:
        return _state(self, text), text, position

    def fixup(self, text: str) -> str:
        return _corrected(self, text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not _takes_key(self, event):
            super().keyPressEvent(event)


class OptionalBox(WholeBox):
    """A whole number or none, which lies one step below `low` and is shown as `none_words`."""

    def __init__(
        self, low: int, high: int, none_words: str, parent: QWidget, value: int | None = None
    ) -> None:
        super().__init__(low - 1, high, parent, low - 1 if value is None else value)
        self.setSpecialValueText(none_words)

    def number(self) -> int | None:
        return None if self.value() == self.minimum() else self.value()


class DateBox(QDateEdit):
    """A day in the order of the system's region, with a calendar in the user's language."""

    def __init__(self, day: date, parent: QWidget) -> None:
        super().__init__(qt_date(day), parent)
        self.setDisplayFormat(date_format())
        self.setKeyboardTracking(False)
        self.setCalendarPopup(True)
        self.calendarWidget().setLocale(language_locale())
        self.calendarWidget().setFirstDayOfWeek(QLocale().firstDayOfWeek())

    def day(self) -> date:
        return python_date(self.date())

    def set_day(self, day: date) -> None:
        self.setDate(qt_date(day))


_Box = DecimalBox | WholeBox


def _digits(box: _Box, text: str) -> str:
    return text.removeprefix(box.prefix()).strip().removesuffix(box.suffix().strip()).strip()


def _typed(box: _Box, text: str) -> Decimal | None:
    """What the text says. "1,250" is read the other way if the region's way does not fit."""
    if text == box.specialValueText() != "":
        return Decimal(str(box.minimum()))
    readings = readings_of(_digits(box, text))
    return next((each for each in readings if _fits(box, each)), next(iter(readings), None))


def _fits(box: _Box, value: Decimal) -> bool:
    return box.minimum() <= float(value) <= box.maximum() and value == round(value, box.decimals())


def _state(box: _Box, text: str) -> QValidator.State:
    """Qt's own boxes drop a key that does not fit, which turns 7.5 into 75 and 250 into 25."""
    if (value := _typed(box, text)) is not None and _fits(box, value):
        return QValidator.State.Acceptable
    may_follow = _PART_OF_A_NUMBER.fullmatch(_digits(box, text))
    return QValidator.State.Intermediate if may_follow else QValidator.State.Invalid


def _nearest(box: _Box, text: str) -> Decimal:
    if (value := _typed(box, text)) is None:
        return Decimal(str(box.value()))
    within = min(max(value, Decimal(str(box.minimum()))), Decimal(str(box.maximum())))
    return within.quantize(Decimal(10) ** -box.decimals(), ROUND_HALF_UP)


def _corrected(box: _Box, text: str) -> str:
    """The nearest number that fits. The user is told, unless they only emptied the box."""
    nearest = number(_nearest(box, text), box.decimals())
    if typed := _digits(box, text):
        words = tr("{typed} does not fit here, so it is now {nearest}.")
        words = words.format(typed=typed, nearest=nearest)
        QToolTip.showText(box.mapToGlobal(box.rect().bottomLeft()), theme.tooltip(words), box)
        announce(box, words)
    return box.prefix() + nearest + box.suffix()


def _takes_key(box: _Box, event: QKeyEvent) -> bool:
    """Enter first shows a correction, so that no dialog closes on a number that nobody saw."""
    if event.text().isdigit() and box.text() == box.specialValueText():
        box.selectAll()  # Qt ignores a digit that is typed beside words such as "No limit"
    if event.key() in ENTER and not box.hasAcceptableInput():
        box.interpretText()
        box.selectAll()
        return True
    return False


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
