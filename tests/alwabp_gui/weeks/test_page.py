from dataclasses import replace
from datetime import timedelta

from PySide6.QtCore import Qt

from alwabp_gui.project.jobs.edits import delete_tasks, delete_workers, rename_workers
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.weeks.period import Pair
from tests.support import orders
from tests.support.centres import centre_of
from tests.support.plans import ANA, BEN, FILL, FOLD, box_line, box_plan, with_time
from tests.support.weeks import MONDAY, example_line, published, quick_week, week_of

LINE = box_line()
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))


def start_long_run(open_page):
    desk = open_page(example_line("coffee-machine"), quick_week(seconds=30, slowdown=2, options={}))
    desk.click(desk.page.bar.plan)
    return desk


def test_an_empty_project_points_to_the_job(open_page, qtbot):
    desk = open_page(Line())
    with qtbot.waitSignal(desk.page.page_wanted) as wanted:
        desk.click(desk.page.invitation.button)
    assert wanted.args == ["line"]


def test_monday_is_a_tick_plan_and_print_and_all_of_it_undoes(open_page, printed, today_is):
    today_is(MONDAY + timedelta(7))
    desk = open_page(LINE, published(LINE, [USUAL] * 5))
    before = desk.document.centre
    assert desk.week.start == MONDAY + timedelta(7)
    desk.click_cell(desk.board, 3, 1)
    desk.run(desk.page.bar.plan)  # one job without orders is not asked for its working day
    assert [len(plan.stations) for plan in desk.week.plans] == [3, 2, 3, 3, 3]
    assert "ready" in desk.standing
    assert desk.page.summary.units.text().endswith("an hour")
    desk.click(desk.page.bar.print)
    assert printed == [(desk.whole, None)]
    assert desk.week.published
    assert desk.document.undo_stack.count() == 3
    desk.document.undo_stack.setIndex(0)
    assert desk.document.centre == before


def test_looking_at_other_weeks_adds_none(open_page):
    desk = open_page(LINE, quick_week())
    for button in (desk.page.bar.later, desk.page.bar.later, desk.page.bar.earlier):
        desk.click(button)
    assert desk.week.start == MONDAY + timedelta(7)
    assert desk.document.undo_stack.count() == 0


def test_a_centre_is_asked_for_its_day_once_and_headed_by_its_orders(
    open_centre, two_jobs, dialogs
):
    desk = open_centre(replace(two_jobs(), day=None))
    dialogs.expect(lambda dialog: dialog.accept())
    for _ in range(2):
        desk.run(desk.page.bar.plan)
    assert dialogs.seen == ["The working day"]
    assert desk.page.summary.orders.text() == "✓ All 2 orders on time"
    assert desk.page.summary.units.text().startswith("Units: 2")
    assert [row.name for row in desk.board.rows if row.person is None][:2] == ["Kit", "Lamp"]


def test_a_late_order_is_in_the_headline_and_the_notes(open_centre, two_jobs):
    centre = two_jobs()
    late = replace(centre.orders[0], quantity=5000)
    desk = open_centre(replace(centre, orders=(late, *centre.orders[1:])))
    desk.run(desk.page.bar.plan)
    assert desk.page.summary.orders.text().startswith("✕")
    assert "Kit" in desk.notice


def test_an_order_of_a_later_week_is_judged_by_the_outlook(open_centre, two_jobs):
    centre = two_jobs("published")
    for quantity, verdict in ((500, "All 3 orders on time"), (9000, "1 order late")):
        order = orders.Order(0, orders.KIT, quantity, orders.day(11))
        desk = open_centre(orders.add_orders(centre, [order], orders.MONDAY))
        assert verdict in desk.page.summary.orders.text()


def test_a_new_order_does_not_go_unnoticed_in_a_planned_week(open_centre, two_jobs):
    desk = open_centre(two_jobs("published"))
    more = orders.add_orders(
        desk.document.centre, [orders.Order(0, orders.KIT, 500, orders.day(4))], orders.MONDAY
    )
    desk.document.edit("", more)
    assert "1 order late" in desk.settled().summary.orders.text()
    assert "anew" in desk.standing


def test_an_impossible_day_is_explained_as_soon_as_it_is_ticked(open_page):
    desk = open_page(LINE, quick_week())
    desk.tick("Ana", 2)
    assert not desk.notice
    desk.tick("Ben", 2)
    assert all(name in desk.notice for name in ("Wednesday", "Fold", "Ana", "Ben"))
    desk.run(desk.page.bar.plan)
    assert len(desk.week.plans) == 4
    assert "Cannot be planned" in desk.states()[2]


def test_an_outdated_draft_is_marked_and_not_published_unasked(open_page, printed, dialogs):
    desk = open_page(LINE, week_of([USUAL] * 2))
    desk.tick("Cai", 1)
    assert ["Outdated" in state for state in desk.states()] == [False, True]
    desk.document.edit("", line=with_time(LINE, FILL, BEN, 9))
    assert "Outdated" in desk.states()[0]
    assert "Fill" in desk.notice
    dialogs.expect("Cancel")
    desk.click(desk.page.bar.print)
    assert not desk.week.published
    assert not printed


def test_what_gave_way_is_one_sentence_and_no_bar_to_publishing(open_page, printed):
    desk = open_page(LINE, week_of([USUAL, BEN_LABELS], style="same_benches"))
    [note] = desk.page.notes.notes
    assert "Tuesday" in note
    desk.click(desk.page.bar.print)
    assert desk.week.published


def test_every_view_of_a_published_week_survives_its_line(open_page):
    week = published(LINE, [USUAL])
    desk = open_page(LINE, week, goals=(Pair(BEN, FOLD),))
    changed = delete_tasks(delete_workers(rename_workers(LINE, {ANA: "Anne"}), [BEN]), [FOLD])
    for line in (changed, Line()):
        desk.document.edit("", line=line)
        for index in reversed(range(desk.page.views.count())):
            desk.show(desk.page.views.widget(index)).grab()
        assert desk.names[1:] == ["Ana", "Ben", "Cai"]
        assert desk.duty("Ana", 0).tasks == ("Fold", "Label")
    assert desk.week == week


def test_a_week_shows_while_it_is_planned_and_stop_keeps_it_as_one_step(open_page, qtbot):
    desk = start_long_run(open_page)
    live = desk.page.summary.live
    desk.wait(lambda: desk.whole.has_plans)
    assert desk.board.duty_at(1, 0).station
    qtbot.keyClick(desk.page, Qt.Key.Key_F5, Qt.KeyboardModifier.ShiftModifier)
    desk.wait(lambda: not desk.page.is_busy())
    assert len(desk.document.schedule.weeks[0].plans) == 5
    assert desk.document.undo_stack.count() == 1
    assert not live.isVisible()


def test_a_tick_during_a_run_is_kept_and_so_are_the_plans(open_page):
    desk = start_long_run(open_page)
    desk.wait(lambda: desk.whole.has_plans)
    desk.tick(desk.names[1], 0)
    assert (len(desk.week.plans), len(desk.week.periods[0].absent)) == (5, 1)
    assert "Outdated" in desk.standing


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
