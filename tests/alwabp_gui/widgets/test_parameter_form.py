import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from alwabp_gui.widgets.parameter_form import ParameterForm, describe_options
from solver import METHODS


@pytest.mark.parametrize("name", METHODS)
def test_every_option_of_a_method_can_be_changed_from_the_keyboard(qtbot, name):
    parameters, window = METHODS[name].parameters, QWidget()
    qtbot.addWidget(window)
    form = ParameterForm(parameters, window)
    assert form.texts() == {}
    for field in form.fields.values():
        keys = (
            [Qt.Key.Key_Space] if isinstance(field, QCheckBox) else [Qt.Key.Key_Down, Qt.Key.Key_Up]
        )
        before = form.texts()
        for key in keys:
            if form.texts() == before:
                qtbot.keyClick(field, key)
    texts = form.texts()
    assert texts.keys() == {option.name for option in parameters.options()}
    assert len(describe_options(parameters, texts)) == len(texts)
    other = ParameterForm(parameters, window)
    other.set_texts(texts)
    assert other.texts() == texts
