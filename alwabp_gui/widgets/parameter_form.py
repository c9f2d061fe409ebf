"""A form for a method's parameters, derived from its registry entry."""

from collections.abc import Mapping

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from alwabp_gui.widgets.controls import combo_box
from alwabp_gui.widgets.forms import DecimalBox, WholeBox, form_rows
from alwabp_gui.widgets.numbers import number
from solver.engine.method import Option, Parameters
from solver.text import tr

Field = QCheckBox | QComboBox | WholeBox | DecimalBox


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
        self.fields = {option.name: self._field(option) for option in self._options}
        self.rows = form_rows(
            *((tr(each.label), self.fields[each.name], tr(each.help)) for each in self._options)
        )
        self.setLayout(self.rows)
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
            choice = combo_box("", self, {key: tr(words) for key, words in option.choices.items()})
            choice.currentIndexChanged.connect(self.edited)
            return choice
        box: WholeBox | DecimalBox = (
            WholeBox(option.minimum, option.maximum, self)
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
