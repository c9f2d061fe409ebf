"""Typing numbers and days in any region and language."""

import re
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QDialog, QToolTip

import alwabp_gui
from alwabp_gui.reports.painting import usual_paper
from alwabp_gui.shell.appearance import apply_language
from alwabp_gui.widgets import numbers
from alwabp_gui.widgets.controls import button, combo_box
from alwabp_gui.widgets.forms import DateBox, DecimalBox, WholeBox


@pytest.fixture
def window(qtbot, qapp, monkeypatch):
    made, usual = QDialog(), QLocale()
    qtbot.addWidget(made)
    yield made
    monkeypatch.undo()
    apply_language(qapp)
    QLocale.setDefault(usual)


def type_into(qtbot, box, text):
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)
    return box.value()


@pytest.mark.parametrize("region", ["en_US", "pt_BR", "de_DE", "de_CH", "fr_FR", "es_MX"])
def test_either_decimal_mark_is_read_in_every_region(qtbot, window, region):
    QLocale.setDefault(QLocale(region))
    box, whole = DecimalBox(0, 9999, 2, window, " h"), WholeBox(0, 10**7, window)
    for text, value in {"41.5": 41.5, "1.2": 1.2, ".25": 0.25, "1,234.5": 1234.5}.items():
        for typed in (text, text.translate(str.maketrans(".,", ",."))):
            box.setValue(0)
            assert type_into(qtbot, box, typed) == value
            assert box.decimal() == Decimal(str(value))
    for typed in ("1,201", "1.201", "1 201", "1201,0"):
        whole.setValue(0)
        assert type_into(qtbot, whole, typed) == 1201


@pytest.mark.parametrize(("region", "value"), [("en_US", 1250), ("de_DE", 1.25)])
def test_the_region_decides_between_two_readings_that_fit(qtbot, window, region, value):
    QLocale.setDefault(QLocale(region))
    assert type_into(qtbot, DecimalBox(0, 9999, 3, window), "1,250") == value
    assert type_into(qtbot, DecimalBox(0, 20, 3, window), "1,250") == 1.25


@pytest.mark.parametrize(("typed", "value"), [("7.5", 8), ("7,4", 7), ("250", 100), ("1.2.3", 5)])
def test_a_number_that_does_not_fit_is_corrected_before_the_dialog_closes(
    qtbot, window, typed, value
):
    box = WholeBox(1, 100, window, 5)
    button("OK", window, window.accept).setDefault(True)
    window.show()
    assert type_into(qtbot, box, typed) == value
    assert f"{typed} does not fit here, so it is now {value}." in QToolTip.text()
    assert window.isVisible()
    qtbot.keyClick(box, Qt.Key.Key_Return)
    assert not window.isVisible()


def test_the_language_leaves_paper_dates_and_separators_to_the_system(window, qapp, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("de_DE"))
    monkeypatch.setenv("ALWABP_LANGUAGE", "en")
    apply_language(qapp)
    day = date(2027, 10, 1)
    assert (usual_paper(), numbers.decimal_mark()) == ("A4", ",")
    assert (numbers.short_date(day), numbers.long_date(day)) == ("01.10.27", "1 Oct 2027")
    assert DateBox(day, window).text() == "01.10.2027"


def test_a_combo_box_has_a_label_for_screen_readers(window):
    box = QAccessible.queryAccessibleInterface(combo_box("Unit", window, ["s", "h"]))
    [(label, _)] = box.relations(QAccessible.RelationFlag.Label)
    assert label.text(QAccessible.Text.Name) == "Unit"


def test_the_window_builds_no_other_box_for_numbers_or_days():
    package = Path(alwabp_gui.__file__).parent
    others = re.compile(r"Q((Double)?SpinBox|(Date|Time)+Edit)(\(|\):$)|\.get(Int|Double)\(", re.M)
    builders = [path for path in package.rglob("*.py") if others.search(path.read_text("utf-8"))]
    assert builders == [package / "widgets" / "forms.py"]
