"""A form for a method's parameters, derived from its registry entry."""

from collections.abc import Mapping

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QSpinBox, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import number
from solver.doors.methods import Option, Parameters
from solver.text import tr

Field = QCheckBox | QComboBox | QSpinBox | QDoubleSpinBox
_LARGEST_INT = 2**31 - 1
_NARROWEST, _WIDEST = 11, 30  # in characters


class DecimalBox(QDoubleSpinBox):
    """Shows no trailing zeros, and reports a value when it has been typed in full."""

    def __init__(self, low: float, high: float, decimals: int, parent: QWidget) -> None:
        super().__init__(parent)
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setKeyboardTracking(False)
        self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)

    def textFromValue(self, value: float) -> str:
        return number(value, self.decimals())


def whole_box(low: float, high: float, parent: QWidget) -> QSpinBox:
    box = QSpinBox(parent)
    box.setRange(int(low), int(min(high, _LARGEST_INT)))
    box.setKeyboardTracking(False)
    return box


def form_layout(parent: QWidget | None = None) -> QFormLayout:
    layout = QFormLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    return layout


def add_row(layout: QFormLayout, words: str, field: QWidget, explanation: str) -> None:
    label = theme.label(words, field.parentWidget())
    label.setBuddy(field)
    field.setAccessibleName(words)
    # A long choice gets a row of its own; a box for large numbers does not need one.
    character = field.fontMetrics().averageCharWidth()
    wanted = field.sizeHint().width() if isinstance(field, QComboBox) else 0
    field.setMinimumWidth(min(max(wanted, _NARROWEST * character), _WIDEST * character))
    field.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    for widget in (label, field):
        widget.setToolTip(theme.tooltip(explanation))
    layout.addRow(label, field)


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


def describe_options(parameters: type[Parameters], texts: Mapping[str, str]) -> list[str]:
    """The label and the value of each option in `texts`."""
    described = []
    for option in parameters.options():
        if (text := texts.get(option.name)) is not None:
            value = option.parse(text)
            if isinstance(value, bool):
                text = tr("yes") if value else tr("no")
            elif isinstance(value, float):
                text = number(value)
            elif text in option.choices:
                text = tr(option.choices[text])
            described.append(f"{tr(option.label)}: {text}")
    return described


class ParameterForm(QWidget):
    edited = Signal()

    def __init__(self, parameters: type[Parameters], parent: QWidget) -> None:
        super().__init__(parent)
        self._options = parameters.options()
        self.fields: dict[str, Field] = {}
        self.rows = form_layout(self)
        for option in self._options:
            self.fields[option.name] = field = self._field(option)
            add_row(self.rows, tr(option.label), field, tr(option.help))
        self.set_texts({})

    def texts(self) -> dict[str, str]:
        """The options that differ from their defaults, as `Parameters.parse` reads them."""
        values = ((option, _value(self.fields[option.name])) for option in self._options)
        return {option.name: str(value) for option, value in values if value != option.default}

    def set_texts(self, texts: Mapping[str, str]) -> None:
        with QSignalBlocker(self):
            for option in self._options:
                value = option.parse(texts.get(option.name, str(option.default)))
                _set(self.fields[option.name], value if option.accepts(value) else option.default)

    def _field(self, option: Option) -> Field:
        if isinstance(option.default, bool):
            check = QCheckBox(self)
            check.toggled.connect(self.edited)
            return check
        if option.choices:
            choice = QComboBox(self)
            for value, label in option.choices.items():
                choice.addItem(tr(label), value)
            choice.currentIndexChanged.connect(self.edited)
            return choice
        box: QSpinBox | QDoubleSpinBox = (
            whole_box(option.minimum, option.maximum, self)
            if isinstance(option.default, int)
            else DecimalBox(option.minimum, option.maximum, 6, self)
        )
        if option.name == "iterations" and option.minimum == 0:
            box.setSpecialValueText(tr("No limit"))
        box.valueChanged.connect(self.edited)
        return box


def _value(field: Field) -> object:
    if isinstance(field, QCheckBox):
        return field.isChecked()
    return field.currentData() if isinstance(field, QComboBox) else field.value()


def _set(field: Field, value: object) -> None:
    if isinstance(field, QComboBox):
        field.setCurrentIndex(field.findData(value))
    else:
        field.setProperty("checked" if isinstance(field, QCheckBox) else "value", value)
