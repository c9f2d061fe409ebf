from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QMessageBox

from alwabp_gui.project.jobs.edits import delete_tasks, delete_workers, rename_workers
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import Pin
from alwabp_gui.project.weeks import Pair, Pattern
from tests.support.centres import centre_of
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, box_line, box_plan, with_time
from tests.support.weeks import example_line, published, quick_week, week_of

LINE = box_line()
USUAL = box_plan(LINE)


def heading(desk, column):
    return desk.board.cells.columns[column].text


def start_long_run(open_page):
    desk = open_page(example_line("coffee-machine"), quick_week(seconds=5, slowdown=2, options={}))
    desk.click(desk.page.bar.plan)
    return desk


def test_an_empty_project_points_to_the_line(open_page, qtbot):
    desk = open_page(Line())
    with qtbot.waitSignal(desk.page.page_wanted) as wanted:
        desk.click(desk.page.first_button)
    assert wanted.args == ["line"]


def test_monday_is_a_new_week_an_absence_plan_and_print_and_all_of_it_undoes(open_page, printed):
    desk = open_page(LINE, published(LINE, [USUAL] * 5))
    before = desk.document.centre
    desk.click(desk.page.week_list.next_button)
    desk.tick(2, 1)
    desk.run(desk.page.bar.plan)
    assert [len(plan.stations) for plan in desk.week.plans] == [3, 2, 3, 3, 3]
    assert "ready" in desk.standing
    assert desk.page.summary.figures.values[0].text() == str(len(desk.week.pairs))
    desk.click(desk.page.bar.print)
    assert printed == [desk.week]
    assert desk.week.published
    assert not desk.page.bar.plan.isEnabled()
    assert desk.document.undo_stack.count() == 4
    desk.document.undo_stack.setIndex(0)
    assert desk.document.centre == before
    assert desk.page.week_list.list.count() == 1


def test_space_marks_a_whole_row_in_one_step(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    desk.board.selectRow(1)
    qtbot.keyClick(desk.board, Qt.Key.Key_Space)
    assert {period.absent for period in desk.week.periods} == {(BEN,)}
    qtbot.keyClick(desk.board, Qt.Key.Key_Space)
    assert desk.week == quick_week()
    assert desk.document.undo_stack.count() == 2


def test_an_impossible_period_is_explained_as_soon_as_it_is_ticked(open_page):
    desk = open_page(LINE, quick_week())
    desk.tick(0, 2)
    assert not desk.notice
    desk.tick(1, 2)
    assert all(name in desk.notice for name in ("Wednesday", "Fold", "Ana", "Ben"))
    desk.run(desk.page.bar.plan)
    assert len(desk.week.plans) == 4
    assert "Cannot be planned" in heading(desk, 2)


def test_an_outdated_draft_is_marked_and_not_published_unasked(open_page, printed):
    desk = open_page(LINE, week_of([USUAL] * 2))
    desk.tick(2, 1)
    assert ["Outdated" in heading(desk, column) for column in (0, 1)] == [False, True]
    desk.document.edit("", line=with_time(LINE, FILL, BEN, 9))
    assert "Outdated" in heading(desk, 0)
    assert "Fill" in desk.notice
    QTimer.singleShot(0, lambda: desk.dialog(QMessageBox).reject())
    desk.click(desk.page.bar.print)
    assert not desk.week.published
    assert not printed


def test_a_published_week_ignores_ticks_and_every_tab_survives_its_line(open_page):
    week = published(LINE, [USUAL])
    desk = open_page(LINE, week, patterns=(Pattern(BEN, (1,)),), goals=(Pair(BEN, FOLD),))
    desk.tick(0, 0)
    changed = delete_tasks(delete_workers(rename_workers(LINE, {ANA: "Anne"}), [BEN]), [FOLD])
    for line in (changed, Line()):
        desk.document.edit("", line=line)
        for index in reversed(range(desk.page.tabs.count())):
            desk.show(desk.page.tabs.widget(index)).grab()
        assert [worker.name for worker in desk.board.workers] == ["Ana", "Ben", "Cai"]
        assert desk.board.duty_at(0, 0).tasks == ("Fold", "Label")
    assert desk.week == week


def test_the_board_sets_a_rule_on_a_task_of_the_cell(open_page):
    desk = open_page(LINE, week_of([USUAL]))
    desk.board.setCurrentIndex(desk.board.model().index(1, 0))
    menu = desk.page.board_panel.menu()
    [fill] = [action for action in menu.actions() if action.text() == "Fill"]
    fill.menu().actions()[0].trigger()
    assert desk.document.line.rules.pins == (Pin(FILL, BEN),)


def test_a_run_shows_its_variety_against_the_bound_and_stop_keeps_its_plans(open_page):
    desk = start_long_run(open_page)
    live = desk.page.summary.live
    desk.wait(lambda: "of at most" in live.figures.text())
    assert live.isVisible()
    desk.run(desk.page.bar.stop)
    assert len(desk.week.plans) == 5
    assert not live.isVisible()


def test_a_result_never_lands_in_another_project(open_page):
    desk = start_long_run(open_page)
    other = centre_of(line=LINE, schedule=desk.document.schedule)
    desk.document.load(other)
    assert not desk.page.is_busy()
    assert desk.document.centre is other


def test_an_unknown_method_is_refused_in_words(open_page):
    desk = open_page(LINE, quick_week(method="from the future"))
    desk.run(desk.page.bar.plan)
    assert 'no method "from the future"' in desk.notice


def test_names_stay_text(open_page):
    desk = open_page(rename_workers(LINE, {CAI: "<b>Cai</b>"}), week_of([USUAL]))
    tooltip = desk.board.model().index(2, 0).data(Qt.ItemDataRole.ToolTipRole)
    assert "&lt;b&gt;Cai" in tooltip
