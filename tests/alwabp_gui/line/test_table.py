from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtCore import QLocale, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from alwabp_gui.project.jobs.line import Line
from solver import generate
from tests.support.line_user import (
    CONTROL,
    LEFT,
    PLAIN,
    double_click,
    focused,
    press,
    type_in,
)
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, with_task


def clipboard():
    return QApplication.clipboard()


def test_typing_runs_along_a_row_and_enter_returns_to_its_start(user):
    user.click_cell(0, 2)
    type_in("1.5\t1:30\t0\n9\n")
    assert user.times()[:2] == [[Decimal("1.5"), 90, 0], [9, 3, 7]]
    assert (user.current(), user.steps) == ((2, 2), 4)


def test_an_arrow_enters_typed_text_but_moves_the_caret_after_f2(user):
    user.click_cell(0, 2)
    type_in("7")
    press("Right", "F2", "End", "Left")
    type_in("1\n")
    assert user.times()[0] == [7, 16, None]


def test_one_key_marks_every_selected_time_as_cannot(user):
    user.select((1, 2), (2, 3))
    type_in("x")
    assert user.times()[1:3] == [[None, None, 7], [None, None, Decimal("2.5")]]
    assert user.steps == 1


@pytest.mark.parametrize(
    ("column", "typed", "cause"),
    [
        (2, "soon", "not a time"),
        (2, "-4", "negative"),
        (2, "99999999999", "limit"),
        (0, "fill", "already a task"),
        (1, "Glue", 'no task "Glue"'),
        (1, "Fold; Glue", 'no task "Glue"'),
    ],
)
def test_refused_text_is_explained_and_stays_to_be_corrected(user, column, typed, cause):
    user.click_cell(2, column)
    type_in(typed + "\n")
    assert cause in user.notice
    assert (focused().text(), user.steps) == (typed, 0)
    press("Esc")
    assert (focused(), user.line) == (user.table, box_line())


def test_times_are_shown_typed_and_copied_in_the_locale(user):
    usual = QLocale()
    QLocale.setDefault(QLocale("pt_BR"))
    try:
        user.click_cell(0, 2)
        type_in("1,250\n")
        press("Up", "Ctrl+C")
        assert user.table.currentIndex().data() == clipboard().text().strip() == "1,250"
    finally:
        QLocale.setDefault(usual)
    assert user.times()[0][0] == Decimal("1.25")


def test_predecessors_are_typed_by_name_or_row_and_a_cycle_is_shown(user):
    user.click_cell(2, 1)
    type_in("fold; 2\n")
    assert user.line.task(LABEL).predecessors == (FOLD, FILL)
    user.click_cell(0, 1)
    type_in("4\n")
    assert "Fold → Fill → Seal → Fold" in user.notice
    assert user.canvas.highlight.cycle == (FOLD, FILL, SEAL, FOLD)


def test_a_suggested_predecessor_completes_the_list(user):
    user.click_cell(2, 1)
    type_in("Fold; ea")
    press("Down", "Return")
    assert (user.line.task(LABEL).predecessors, user.current()) == ((FOLD, SEAL), (3, 1))


def test_a_range_is_copied_and_pasted_in_one_step(user):
    user.select((0, 3), (1, 4))
    press("Ctrl+C")
    assert clipboard().text().split() == ["6", "x", "3", "7"]
    user.click_cell(2, 2)
    press("Ctrl+V")
    assert user.times()[2:] == [[6, None, Decimal("2.5")], [3, 7, 3]]
    assert user.steps == 1


def test_pasting_repeats_over_the_selection_and_empty_cells_clear(user):
    clipboard().setText("1\t\r\n")
    user.select((0, 2), (2, 3))
    press("Ctrl+V")
    assert [row[:2] for row in user.times()] == [[1, None]] * 3 + [[6, 8]]


def test_pasting_past_the_edges_adds_tasks_and_workers(user):
    clipboard().setText("Weigh\tStack\t1\t2\t3\t4\tgently\nStack\tSeal\t5\tx\t7\t8\t\n")
    user.click_cell(4, 0)
    press("Ctrl+V")
    weigh, stack = user.line.tasks[4:]
    assert (weigh.predecessors, weigh.note, stack.name) == ((stack.id,), "gently", "Stack")
    assert user.times()[4:] == [[1, 2, 3, 4], [5, None, 7, 8]]


@pytest.mark.parametrize(("text", "cause"), [("1\nlate\n", '"Fill"'), ("1\n" * 2001, "2000")])
def test_a_bad_paste_changes_nothing(user, text, cause):
    clipboard().setText(text)
    user.click_cell(0, 2)
    press("Ctrl+V")
    assert cause in user.notice
    assert user.line == box_line()


def test_a_name_like_a_formula_is_defused_on_the_clipboard_and_comes_back(open_line):
    user = open_line(with_task(box_line(), FOLD, name="=SUM(A1)"))
    user.click_cell(0, 0)
    press("Ctrl+C")
    assert clipboard().text().strip() == "'=SUM(A1)"
    user.click_cell(0, 5)
    press("Ctrl+V")
    assert user.line.task(FOLD).note == "=SUM(A1)"


def test_fill_cut_and_clear(user):
    user.select((1, 3), (1, 4))
    type_in("9")
    press("Ctrl+Return")
    user.click_cell(0, 3)
    press("Ctrl+X")
    user.click_cell(2, 4)
    press("Del")
    assert user.times() == [[4, None, None], [5, 9, 9], [2, 2, None], [6, 8, 3]]
    assert (clipboard().text().strip(), user.steps) == ("6", 3)


def test_pasting_spares_the_cells_between_scattered_ones(user):
    clipboard().setText("9")
    user.click_cell(0, 2)
    user.click_cell(1, 3, CONTROL)
    press("Ctrl+V")
    assert [row[:2] for row in user.times()[:2]] == [[9, 6], [5, 3]]


def test_control_enter_in_the_last_row_keeps_the_new_task(user):
    user.click_cell(4, 0)
    type_in("Tape")
    press("Ctrl+Return")
    assert user.names()[4:] == ["Tape"]


def test_find_steps_through_names_and_times(user):
    user.click_cell(3, 4)
    press("Ctrl+F")
    type_in("f")
    assert user.current() == (0, 0)
    press("Return")
    assert user.current() == (1, 0)
    press("Ctrl+A")
    type_in("2.5")
    press("Esc")
    assert (user.current(), focused()) == ((2, 4), user.table)


def test_tasks_are_inserted_moved_and_deleted_from_the_keyboard(user):
    user.click_cell(1, 0)
    press("Ins")
    type_in("Tape\n")
    press("Alt+Down", "Alt+Down", "Alt+Down")
    assert user.names() == ["Fold", "Tape", "Label", "Seal", "Fill"]
    press("Del")
    assert user.names() == ["Fold", "Tape", "Label", "Seal"]
    assert user.line.links == ()


def test_a_worker_is_moved_from_the_keyboard(user):
    user.click_cell(0, 2)
    press("Alt+Right", "Alt+Right")
    assert [worker.id for worker in user.line.workers] == [BEN, CAI, ANA]
    assert user.table.selected_workers() == [ANA]


def test_a_worker_is_renamed_in_place_and_deleted_by_their_column(user):
    header = user.table.horizontalHeader().viewport()
    double_click(header, user.heading(3))
    type_in("ana\n")
    assert "already a worker" in user.notice
    press("Ctrl+A")
    type_in("Bea\n")
    QTest.mouseClick(header, LEFT, PLAIN, user.heading(2))
    press("Del")
    assert [worker.name for worker in user.line.workers] == ["Bea", "Cai"]
    assert user.times()[0] == [6, None]


def test_the_unit_is_undoable(user):
    pane = user.page.table_pane
    QTest.keyClick(pane.unit, Qt.Key.Key_Down)
    assert user.line == replace(box_line(), unit="min")
    user.document.undo_stack.setIndex(0)
    assert pane.unit.currentData() == "s"


def test_shading_tells_fast_from_slow(user):
    def warmth(row, column):
        image = user.table.viewport().grab().toImage()
        colour = image.pixelColor(user.cell(row, column) - QPoint(15, 7))
        return colour.red() - colour.blue()

    assert warmth(1, 3) == warmth(1, 4)
    user.page.table_pane.shade_action.trigger()
    assert warmth(1, 3) < warmth(1, 2) < warmth(1, 4)  # 3, 5 and 7


def test_a_problem_leads_to_its_cell_and_goes_when_mended(user):
    user.select((3, 2), (3, 3))
    type_in("x")
    problems = user.page.problems.list
    assert problems.item(0).text().startswith('Only "Cai" can do "Seal"')
    QTest.mouseClick(problems.viewport(), LEFT, PLAIN, QPoint(40, 6))
    assert (user.current(), user.canvas.selection) == ((3, 4), [SEAL])
    type_in("x")
    assert not user.page.problems.balance_button.isEnabled()
    type_in("1\t")
    press("Left", "Left")
    type_in("2\n")
    assert (problems.count(), user.page.problems.balance_button.isEnabled()) == (0, True)


def test_the_current_cell_and_the_names_stay_in_sight_far_to_the_right(open_line):
    user = open_line(Line.from_instance(generate(5, 40)))
    user.click_cell(0, 2)
    for _ in range(20):
        press("Right")
        cell = user.table.visualRect(user.table.currentIndex())
        assert user.table.viewport().rect().contains(cell)
    assert user.table.verticalHeader().names_width > 0


def test_markup_in_a_name_stays_text_in_tooltips(open_line):
    user = open_line(with_task(box_line(), FOLD, name="<b>Fold"))
    for column in (0, 2):
        tip = user.table.times.index(0, column).data(Qt.ItemDataRole.ToolTipRole)
        assert "&lt;b&gt;Fold" in tip


def test_tab_enters_the_table_and_escape_goes_on_to_the_graph(user):
    user.page.table_pane.search.setFocus()
    press("Tab")
    assert (focused(), user.table.selected_tasks()) == (user.table, [FOLD])
    press("Esc", "Tab", "Tab", "Tab", "Tab")
    assert focused() is user.canvas


def test_half_typed_text_does_not_land_in_another_project(user):
    user.click_cell(0, 0)
    type_in("Half")
    assert isinstance(focused(), QLineEdit)
    user.document.load(replace(user.document.centre, title="Another"))
    press("Return")
    assert user.line == box_line()
