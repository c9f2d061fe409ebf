from dataclasses import replace

from PySide6.QtCore import Qt

from alwabp_gui.project.jobs.rule_edits import add_rules, set_people_per_station
from alwabp_gui.project.jobs.rules import Together
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import NewTaskCap
from alwabp_gui.weeks.dialogs.benches import BenchesDialog
from alwabp_gui.weeks.dialogs.learning import LearningDialog
from alwabp_gui.weeks.dialogs.periods import PeriodsDialog
from alwabp_gui.weeks.dialogs.replan import ReplanDialog
from solver import Balance
from tests.support.plans import (
    BEN,
    CAI,
    FILL,
    FOLD,
    LABEL,
    SEAL,
    box_line,
    box_plan,
    centre,
    drag,
    with_time,
)
from tests.support.weeks import published, quick_week, week_of

LINE = box_line()
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))


def type_number(qtbot, table, row, digits):
    """Leaves the editor open, as a user who then clicks OK does."""
    table.setCurrentCell(row, 1)
    qtbot.keyClick(table, Qt.Key.Key_F2)
    editor = table.indexWidget(table.currentIndex())
    editor.selectAll()
    qtbot.keyClicks(editor, digits)


def test_the_style_is_one_undoable_choice_that_the_plans_are_judged_by(open_page, qtbot):
    desk = open_page(LINE, week_of([USUAL, BEN_LABELS]))
    assert desk.page.summary.figures.values[2].text() == "1"
    assert "1 move" in desk.board.cells.columns[1].text
    qtbot.keyClick(desk.page.bar.limits.steadiness, Qt.Key.Key_Home)
    assert desk.week.settings.style == "same_benches"
    assert "Tuesday" in desk.notice
    desk.document.undo_stack.undo()
    assert (desk.page.bar.limits.steadiness.currentText(), desk.notice) == ("Most variety", "")


def test_the_board_marks_a_new_task_until_it_is_marked_as_known(open_page, qtbot):
    desk = open_page(LINE, week_of([USUAL, BEN_LABELS]))
    assert desk.board.duty_at(1, 1).tasks == ("▲ Label", "Fill")
    practice = desk.show(desk.page.practice)
    desk.click_cell(practice.grid, 2, 1)
    desk.click(practice.known_button)
    assert desk.texts(practice.grid)[2][1] == "✓ 1"
    desk.show(desk.page.board_panel)
    assert desk.board.duty_at(1, 1).tasks == ("Fill", "Label")


def test_the_board_shows_benches_teams_and_what_stands_empty(open_page):
    line = set_people_per_station(LINE, 2)
    team = Plan.from_balance(line, Balance.of_teams([[0], [1, 2]], (0, 1, 0, 1), (0, 2)))
    without_ben = Plan.from_balance(line, Balance((0, 2), (0, 0, 0, 1), benches=(0, 2)))
    desk = open_page(line, week_of([team, without_ben]).with_absences([(BEN, 1)], True))
    cai = desk.board.duty_at(2, 0)
    assert (cai.heading, cai.aside) == ("Station 3", "with Ben")
    assert desk.board.duty_at(1, 1).aside == "Station 2 stands empty"
    for index in range(desk.page.tabs.count()):
        desk.show(desk.page.tabs.widget(index)).grab()
    desk.page.sharing.box.setValue(1)
    assert "Monday breaks a rule" in desk.notice


def test_a_layout_is_fixed_by_typing_and_refused_against_the_order_of_work(open_page, qtbot):
    desk = open_page(LINE, week_of([USUAL]))
    desk.click(desk.page.board_panel.benches_button)
    dialog = desk.dialog(BenchesDialog)
    dialog.is_fixed.click()
    type_number(qtbot, dialog.table, 0, "3")
    dialog.accept()
    assert dialog.isVisible()
    assert '"Fill" cannot be at an earlier station than "Fold"' in dialog.notice.label.text()
    dialog.source.activated.emit(0)
    type_number(qtbot, dialog.table, 1, "2")
    dialog.accept()
    assert desk.week.settings.fixed_benches == {FOLD: 1, LABEL: 2, FILL: 2, SEAL: 3}
    assert '"Label" must stay' in desk.notice


def test_limits_on_learning_are_one_step_and_zero_is_a_limit(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    desk.click(desk.page.board_panel.learning_button)
    dialog = desk.dialog(LearningDialog)
    dialog.max_new.setValue(2)
    dialog.learn_after.setValue(3)
    type_number(qtbot, dialog.table, 2, "0")
    dialog.accept()
    assert (desk.week.settings.max_new, desk.week.settings.learn_after) == (2, 3)
    assert desk.document.schedule.new_task_caps == (NewTaskCap(CAI, 0),)
    assert desk.document.undo_stack.count() == 1


def test_a_short_friday_gives_every_period_its_hours(open_page):
    desk = open_page(LINE, quick_week())
    for hours, weights in ((8, [1] * 5), (6.1, [4, 4, 4, 4, 3])):
        desk.click(desk.page.board_panel.periods_button)
        dialog = desk.dialog(PeriodsDialog)
        dialog.rows[4].hours.setValue(hours)
        dialog.accept()
        assert desk.week.weights == weights
    assert desk.document.undo_stack.count() == 1


def test_a_published_period_changed_by_hand_is_verified_against_the_caps(open_page):
    week = published(LINE, [USUAL] * 2)
    desk = open_page(LINE, replace(week, settings=replace(week.settings, style="same_benches")))
    stations = desk.show(desk.page.stations)
    stations.adjustable.click()
    drag(stations.view, centre(stations.view, 0, LABEL), centre(stations.view, 1))
    assert "change bench" in stations.notice.label.text()


def test_a_changed_time_outdates_only_the_periods_that_use_it(open_page):
    desk = open_page(LINE, week_of([USUAL, BEN_LABELS]))
    desk.document.edit("", line=with_time(LINE, LABEL, BEN, 1))
    assert ["Outdated" in each.text for each in desk.board.cells.columns] == [False, True]
    assert desk.page.summary.figures.values[-1].text().startswith("≈")
    assert "Fastest" not in desk.show(desk.page.stations).figures.text()


def test_a_replan_that_the_benches_forbid_goes_through_once_the_dialog_allows_more(
    open_page, qtbot
):
    week = published(LINE, [USUAL, USUAL])
    desk = open_page(LINE, replace(week, settings=replace(week.settings, style="same_benches")))
    desk.document.edit("", line=add_rules(LINE, Together((LABEL, SEAL))))
    desk.click(desk.page.bar.replan)
    dialog = desk.dialog(ReplanDialog)
    dialog.first.setCurrentIndex(1)
    desk.run(dialog.find_button)
    assert 'Try "Few changes"' in dialog.verdict.text()
    qtbot.keyClick(dialog.limits.steadiness, Qt.Key.Key_Down)
    desk.run(dialog.find_button)
    desk.click(dialog.accept_button)
    assert desk.week.settings.style == "few_changes"
    assert [len(period.briefing.moves) for period in desk.week.periods] == [0, 1]


def test_someone_whom_the_limits_leave_without_a_task_is_named(open_page):
    desk = open_page(LINE, week_of([box_plan(LINE, (0, 1, 0, 1))], style="same_benches"))
    assert desk.notice.startswith('Without a task in some period: "Cai". Try "Few changes"')
