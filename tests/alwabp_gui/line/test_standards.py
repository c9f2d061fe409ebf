from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.jobs.line import Line
from tests.support.line_user import LEFT, focused, press, type_in
from tests.support.paced import FILL, FOLD, A, B, paced_line
from tests.support.plans import box_line

STANDARD, OF_A, OF_B, OF_C = 2, 3, 4, 5


@pytest.fixture
def user(open_line):
    user = open_line(paced_line())
    user.page.show_view("table")
    QApplication.processEvents()
    return user


def shown(user, row):
    model = user.table.times
    return [model.index(row, column).data() for column in range(STANDARD, model.columnCount() - 1)]


def paces(user):
    return [user.table.times.pace(column) for column in (OF_A, OF_B, OF_C)]


def test_typing_over_an_estimate_measures_it_and_delete_brings_it_back(user):
    assert shown(user, 0) == ["20", "≈25", "≈16", "≈20"]
    user.click_cell(0, OF_A)
    type_in("25\n")
    assert (shown(user, 0)[1], user.line.is_estimate(FOLD, A)) == ("25", False)
    press("Up", "Del")
    assert (user.line, user.steps) == (paced_line(), 2)
    press("F2", "Return")
    assert user.steps == 2


def test_a_sweep_of_delete_keeps_the_cannots_and_a_second_one_lifts_them(user):
    user.click_cell(2, OF_A)
    type_in("9\n")
    user.select((0, OF_A), (2, OF_C))
    press("Del")
    assert user.line == paced_line()
    user.click_cell(2, OF_B)
    press("Del")
    assert shown(user, 2)[2] == "≈8"


def test_a_cannot_stays_while_a_note_is_cleared_or_a_standard_is_pasted_with_it(user):
    user.click_cell(2, OF_C)
    type_in("x\tgently\n")
    user.select((2, OF_C), (2, OF_C + 1))
    press("Del")
    assert (user.line.tasks[2].note, shown(user, 2)[2:]) == ("", ["x", "x"])
    user.click_cell(2, OF_A)
    type_in("x")
    QApplication.clipboard().setText("12\t\t\t\n")
    user.click_cell(2, STANDARD)
    press("Ctrl+V")
    assert shown(user, 2) == ["12", "x", "x", "x"]


def test_derived_paces_and_standards_are_shown_as_such(user):
    assert paces(user) == ["80%", "125%", "100%?"]
    user.click_cell(0, OF_C)
    type_in("30\n")
    assert paces(user)[2] == "≈74%"  # one reading says 67%, and counts for less than many
    user.click_cell(3, 0)
    type_in("Label\t\t\t50\n")
    assert shown(user, 3) == ["≈40", "50", "≈32", "≈54.2"]
    assert "measured" in user.table.times.index(3, STANDARD).data(Qt.ItemDataRole.ToolTipRole)


def test_a_percentage_in_a_cell_is_the_pace_at_that_task(user):
    user.click_cell(1, OF_B)
    type_in("50%\n")
    assert (user.line.task(FILL).paces, shown(user, 1)[2]) == ({B: 50}, "≈80")
    type_in("0%\n")
    assert user.notice.startswith('Task "Seal", worker "B": ')
    assert user.steps == 1


def test_a_pace_is_typed_in_the_heading_and_an_absurd_one_stays_to_be_corrected(user):
    user.click_cell(0, OF_A)
    press("Ctrl+F2")
    type_in("-5\n")
    assert (user.notice[:12], focused().text(), user.steps) == ('Worker "A": ', "-5", 0)
    press("Ctrl+A")
    type_in("50\n")
    assert [row[0] for row in user.times()] == [40, 80, 20]


def test_a_copied_estimate_is_pasted_as_an_estimate_of_its_new_place(user):
    user.click_cell(0, OF_A)
    type_in("7\t50%\n")
    user.select((0, OF_A), (0, OF_C))
    press("Ctrl+C")
    assert QApplication.clipboard().text().split() == ["7", "50%", shown(user, 0)[3]]
    assert shown(user, 0)[3].startswith("≈")
    user.click_cell(1, OF_A)
    press("Ctrl+V")
    assert shown(user, 1) == ["40", "7", "≈78.5", "≈39.3"]  # the new reading corrects them


def test_a_full_table_shows_what_it_implies_on_request_and_keeps_its_times(open_line):
    user = open_line(box_line())
    before = user.times()
    user.page.table_pane.standards_action.trigger()
    assert shown(user, 2)[1:] == ["2", "2", "2.5"]
    assert all(text.startswith("≈") for text in (shown(user, 2)[0], *paces(user)))
    assert user.times() == before
    user.page.table_pane.standards_action.trigger()
    assert user.line == box_line()


def test_typing_stays_with_its_worker_when_the_column_of_standards_appears(open_line):
    user = open_line(box_line())
    user.click_cell(0, 2)
    type_in("1\t50%\t9\n8\n")
    (ana, ben, cai), (fold, fill) = user.line.worker_index, user.line.tasks[:2]
    assert (fold.measured, fold.paces, fill.measured[ana]) == ({ana: 1, cai: 9}, {ben: 50}, 8)


def test_standard_times_are_typed_before_there_are_people(open_line):
    user = open_line(Line())
    QTest.mouseClick(user.page.empty_state.buttons[3], LEFT)
    type_in("Fold\t\t20\nFill\tFold\t1:30.5\n")
    assert [task.standard for task in user.line.tasks] == [20, Decimal("90.5")]
