"""Boxes for numbers, and rows of labelled fields."""

from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QStandardItemModel
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QSpinBox,
    QWidget,
)

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import described
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import number

LARGEST_INT = 2**31 - 1
_NARROWEST, _WIDEST = 11, 30  # in characters


class DecimalBox(QDoubleSpinBox):
    """Shows no trailing zeros, and reports a value when it has been typed in full."""

    def __init__(
        self, low: float, high: float, decimals: int, parent: QWidget, suffix: str = ""
    ) -> None:
        super().__init__(parent, decimals=decimals, suffix=suffix)
        self.setRange(low, high)
        self.setKeyboardTracking(False)
        self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)

    def textFromValue(self, value: float) -> str:
        return number(value, self.decimals())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        _type_over_words(self, event)
        super().keyPressEvent(event)


class WholeBox(QSpinBox):
    """Reports a value when it has been typed in full."""

    def __init__(self, low: float, high: float, parent: QWidget, value: int = 0) -> None:
        super().__init__(parent)
        self.setRange(int(low), int(min(high, LARGEST_INT)))
        self.setKeyboardTracking(False)
        self.setValue(min(value, LARGEST_INT))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        _type_over_words(self, event)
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


def _type_over_words(box: QAbstractSpinBox, event: QKeyEvent) -> None:
    """Qt ignores a digit that is typed beside words such as "No limit"."""
    if event.text().isdigit() and box.text() == box.specialValueText():
        box.selectAll()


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
