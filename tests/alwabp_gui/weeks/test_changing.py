from PySide6.QtCore import Qt

from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Together
from tests.support import orders
from tests.support.plans import CAI, LABEL, SEAL, box_line, box_plan
from tests.support.weeks import published

LINE = box_line()


def test_a_tick_in_a_published_week_changes_nothing_until_a_remedy_is_accepted(open_page, printed):
    desk = open_page(LINE, published(LINE, [box_plan(LINE)] * 5))
    before = desk.whole
    desk.tick("Cai", 2)
    desk.remedies().reject()
    assert desk.document.undo_stack.count() == 0
    desk.tick("Cai", 2)
    dialog = desk.remedies()
    assert "1 person is disturbed: Ben." in dialog.choices.item(0).text()
    day, ben = desk.texts(dialog.changes)
    assert (day[0], ben) == ("Wednesday", ["Ben", "Station 2", "Takes on: Seal"])
    desk.click(dialog.print_button)
    assert printed == [(desk.whole, before)]
    assert [period.absent for period in desk.week.periods] == [(), (), (CAI,), (), ()]
    assert [plan == box_plan(LINE) for plan in desk.week.plans] == [True, True, False, True, True]
    assert desk.document.undo_stack.count() == 1


def test_a_new_rule_is_noticed_and_replanned_from_the_chosen_day(open_page, qtbot):
    desk = open_page(LINE, published(LINE, [box_plan(LINE)] * 2))
    desk.document.edit("", line=add_rules(LINE, Together((LABEL, SEAL))))
    assert "Re-plan it" in desk.standing
    desk.click(desk.page.bar.plan)
    qtbot.keyClick(desk.remedies().first, Qt.Key.Key_Down)
    desk.click(desk.remedies().accept_button)
    together = [plan.station_of[LABEL] == plan.station_of[SEAL] for plan in desk.week.plans]
    assert together == [False, True]
    assert desk.week.published


def test_the_rest_of_a_published_week_is_planned_anew_for_other_orders(
    open_centre, two_jobs, today_is
):
    centre = two_jobs("published")
    today_is(orders.day(2))
    desk = open_centre(orders.with_job(centre, orders.LAMP, state="paused"))
    before = desk.whole
    desk.click(desk.page.bar.plan)
    desk.remedies().anew.click()
    desk.click(desk.remedies().accept_button)
    assert desk.whole.periods[:2] == before.periods[:2]
    assert list(desk.whole.periods[2].shifts) == [orders.KIT]
