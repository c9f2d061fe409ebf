import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFont, QFontMetrics
from PySide6.QtTest import QTest

from alwabp_gui.project.editing.people import hire, leave_job
from alwabp_gui.project.jobs.edits import rename_workers
from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.jobs.rules import Pin
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.weeks.board.painting import wrapped
from solver import Balance
from tests.support import orders
from tests.support.orders import KIT, LAMP
from tests.support.plans import BEN, CAI, FILL, box_line, box_plan
from tests.support.weeks import quick_week, week_of

LEFT = Qt.MouseButton.LeftButton
LINE = box_line()
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))


def first_under(desk, job):
    return desk.board.rows[desk.names.index(job) + 1]


def carry(desk, widget, start, job):
    QTest.mousePress(widget, LEFT, pos=start)
    end = QPoint(start.x(), desk.area(job, 0).center().y())
    QTest.mouseMove(widget, end)
    return end


def test_24_people_and_their_jobs_fit_without_scrolling(open_centre, today_is):
    today_is(orders.MONDAY)
    centre = hire(orders.two_jobs(), [Person(0, f"Worker {n}") for n in range(19)])
    desk = open_centre(centre)
    assert len(desk.names) == 24 + 3
    assert desk.board.verticalScrollBar().maximum() == 0
    assert desk.board.horizontalScrollBar().maximum() == 0


@pytest.mark.parametrize("lines", [1, 3])
def test_a_cell_counts_the_tasks_that_do_not_fit_and_cuts_none(qapp, lines):
    metrics, names = QFontMetrics(QFont()), ("▲ Fit the hinge", "Glue", "Stick on the label")
    for width in range(20, 400, 7):
        shown = wrapped(names, metrics, width, lines)
        assert len(shown) <= lines
        assert all(metrics.horizontalAdvance(line) <= width for line in shown)
        text = " ".join(shown)
        left_out = sum(name not in text for name in names)
        assert text.startswith("▲")
        assert left_out == 0 or text.endswith((f"+{left_out}", "3 tasks", "▲"))


def test_space_marks_a_whole_row_in_one_step(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    desk.click_name("Ben")
    qtbot.keyClick(desk.board, Qt.Key.Key_Space)
    assert {period.absent for period in desk.week.periods} == {(BEN,)}
    qtbot.keyClick(desk.board, Qt.Key.Key_Space)
    assert desk.week == quick_week()
    assert desk.document.undo_stack.count() == 2


def test_a_click_on_work_only_selects_and_its_box_ticks(open_page):
    desk = open_page(LINE, week_of([USUAL]))
    desk.click_cell(desk.board, 2, 0)
    assert not desk.week.periods[0].absent
    desk.tick("Ben", 0)
    assert desk.week.periods[0].absent == (BEN,)


def test_one_tick_is_for_every_job(open_centre, two_jobs):
    desk = open_centre(two_jobs())
    desk.tick("Worker A", 1)
    desk.run(desk.page.bar.plan)
    crews = [w for shift in desk.whole.periods[1].shifts.values() for w in shift.plan.crew]
    assert sorted(crews) == [2, 3, 4]


def test_a_cell_tells_the_station_the_team_and_what_is_new(open_page):
    line = set_people_per_station(LINE, 2)
    team = Plan.from_balance(line, Balance.of_teams([[0], [1, 2]], (0, 1, 0, 1), (0, 2)))
    desk = open_page(line, week_of([USUAL, team]))
    cai = desk.duty("Cai", 1)
    assert (cai.station, cai.aside, cai.tasks) == (3, "with Ben", ("▲ Fill", "Seal"))
    desk.open_menu("Cai", 1)
    desk.pick("Mark the New Tasks as Known")
    assert desk.duty("Cai", 1).tasks == ("Fill", "Seal")


def test_the_menu_sets_a_rule_a_lock_and_a_holiday(open_page, dialogs):
    desk = open_page(LINE, week_of([USUAL] * 2))
    desk.open_menu("Ben", 0)
    desk.pick("Locked")
    desk.open_menu("Ben", 1)
    desk.pick("Holiday")
    assert [(p.locked, p.holiday) for p in desk.week.periods] == [(True, False), (False, True)]
    desk.board.setCurrentIndex(desk.board.model().index(2, 0))
    menu = desk.page.board_panel.menu()
    [fill] = [action for action in menu.actions() if action.text() == "Fill"]
    dialogs.expect(lambda form: form.accept())
    fill.menu().actions()[0].trigger()
    assert desk.document.line.rules.pins == (Pin(FILL, BEN),)


def test_a_crew_chosen_by_hand_is_kept_by_planning(open_centre, two_jobs, qtbot):
    desk = open_centre(two_jobs())
    desk.click_name("Worker C")
    desk.board.menu_wanted.emit(QPoint())
    desk.pick("Put on a Job", "Kit")
    assert first_under(desk, "Kit").name == "Worker C"
    assert not desk.notice.count("cannot")
    desk.run(desk.page.bar.plan)
    assert all(3 in period.shifts[KIT].plan.crew for period in desk.whole.periods)
    assert desk.duty("Worker C", 0).is_tied
    assert desk.names[desk.board.currentIndex().row()] == "Worker C"


def test_dragging_a_name_tells_the_dates_before_it_is_dropped(open_centre, two_jobs):
    desk = open_centre(two_jobs("draft"))
    name, _, person = first_under(desk, "Kit")
    names = desk.board.verticalHeader().viewport()
    end = carry(desk, names, QPoint(10, desk.area(name, 0).center().y()), "Lamp")
    desk.wait(lambda: "Late" in desk.notice)
    assert desk.document.undo_stack.count() == 0
    QTest.mouseRelease(names, LEFT, pos=end)
    assert all(period.shifts[LAMP].tied == (person,) for period in desk.whole.periods)
    assert desk.document.undo_stack.count() == 1
    desk.wait(lambda: "Late" in desk.notice)


def test_dragging_a_day_moves_that_day_and_escape_cancels(open_centre, two_jobs, qtbot):
    desk = open_centre(two_jobs("draft"))
    name, cells = first_under(desk, "Kit").name, desk.board.viewport()
    end = carry(desk, cells, desk.area(name, 2).center(), "Lamp")
    qtbot.keyClick(desk.board, Qt.Key.Key_Escape)
    QTest.mouseRelease(cells, LEFT, pos=end)
    assert desk.document.undo_stack.count() == 0
    QTest.mouseRelease(cells, LEFT, pos=carry(desk, cells, desk.area(name, 2).center(), "Lamp"))
    assert [desk.duty(name, day).other_job for day in range(5)] == ["", "", "Lamp", "", ""]


def test_nobody_is_put_on_a_job_that_has_no_times_for_them(open_centre, two_jobs):
    desk = open_centre(leave_job(two_jobs(), LAMP, [1]))
    desk.open_menu("Worker A", 0)
    desk.pick("Put on a Job", "Lamp")
    assert '"Lamp" has no times for "Worker A"' in desk.notice
    assert desk.document.undo_stack.count() == 0


def test_names_stay_text(open_page):
    desk = open_page(rename_workers(LINE, {CAI: "<b>Cai</b>"}), week_of([USUAL]))
    tooltip = desk.board.model().index(3, 0).data(Qt.ItemDataRole.ToolTipRole)
    assert "&lt;b&gt;Cai" in tooltip
