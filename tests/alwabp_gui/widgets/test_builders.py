"""The shared builders of layouts, controls and dialogs."""

import pytest
from PySide6.QtWidgets import QDialogButtonBox, QMenu, QWidget

from alwabp_gui.widgets.controls import add_entry, button, choose, combo_box
from alwabp_gui.widgets.dialogs import Dialog
from alwabp_gui.widgets.forms import DecimalBox, OptionalBox
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox


@pytest.fixture
def window(qtbot):
    made = QWidget()
    qtbot.addWidget(made)
    return made


def test_a_stretched_part_takes_what_the_gap_and_the_margins_leave(window):
    fixed, wide = QWidget(window), QWidget(window)
    fixed.setFixedWidth(50)
    vbox(hbox(fixed, 30, Stretch(wide), spacing=0), on=window, margins=10)
    window.resize(300, 100)
    window.show()
    assert (wide.x(), wide.width()) == (10 + 50 + 30, 300 - 90 - 10)


def test_users_text_stays_text_in_tips_and_menus(window):
    assert "&lt;b&gt;" in button("Go", window, tip="<b>").toolTip()
    assert add_entry(QMenu(window), "Cut & fold", print).text() == "Cut && fold"


def test_only_the_users_choice_calls_back(window):
    calls = []
    box = combo_box("Unit", window, {"s": "Seconds", "h": "Hours"}, lambda: calls.append(1))
    choose(box, "h")
    assert (box.currentText(), calls) == ("Hours", [])
    box.activated.emit(0)
    assert calls == [1]
    choose(box, "weeks")
    assert box.currentData() == "s"


def test_digits_replace_the_words_that_stand_for_no_number(qtbot, window):
    cap, seconds = OptionalBox(0, 99, "No limit", window), DecimalBox(0, 99, 1, window, " s")
    seconds.setSpecialValueText("None")
    assert cap.number() is None
    for box in (cap, seconds):
        qtbot.keyClicks(box, "12")
        box.interpretText()
    assert (cap.number(), seconds.value()) == (12, 12)


def test_a_dialog_fits_the_screen_and_its_buttons_close_it(window):
    dialog = Dialog("Title", window)
    dialog.resize_for_text(10_000, 10_000)
    assert dialog.width() < dialog.screen().availableSize().width()
    dialog.button_box().button(QDialogButtonBox.StandardButton.Ok).click()
    assert dialog.result() == Dialog.DialogCode.Accepted
