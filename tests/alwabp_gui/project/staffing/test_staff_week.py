from dataclasses import replace
from decimal import Decimal

import pytest

from alwabp_gui.project.editing.orders import add_orders
from alwabp_gui.project.editing.weeks import new_week, put_on_job
from alwabp_gui.project.orders import Count, Order
from alwabp_gui.project.staffing import week as staffing
from alwabp_gui.project.staffing.outlook import date_changes
from alwabp_gui.project.staffing.states import week_orders
from alwabp_gui.project.staffing.words import headline
from solver import InputError
from tests.support.orders import (
    COACH,
    KIT,
    LAMP,
    MONDAY,
    day,
    planned,
    staffed,
    two_jobs,
    with_job,
    with_person,
)

WORKERS = {1, 2, 3, 4}


def test_both_orders_are_met_with_every_worker_and_no_coach():
    centre = two_jobs((KIT, 1300, 4), (LAMP, 430, 4))
    week = planned(centre)
    assert headline(week_orders(centre, week, MONDAY)) == "All 2 orders on time"
    assert all(period.job_of.keys() == WORKERS for period in week.periods)
    for shift in (shift for period in week.periods for shift in period.shifts.values()):
        assert shift.plan.cycle_time <= (shift.cycle_cap or Decimal("inf"))


def test_with_time_in_hand_nobody_changes_job_even_after_a_day_away():
    centre = two_jobs((KIT, 5000, 60), (LAMP, 4000, 50), workers=8)
    week = staffed(centre, new_week(centre, MONDAY).with_absences([(1, 1), (5, 2)], True))
    assert len({pair for period in week.periods for pair in period.job_of.items()}) == 8


def test_a_coach_fills_in_no_more_than_the_order_needs():
    week = staffed(two_jobs((KIT, 1650, 4), workers=3))
    assert sum(COACH in period.job_of for period in week.periods) == 2  # 3 x 300 + 2 x 400
    assert any("filling in" in note for note in week.notes)


def test_a_late_order_is_named_with_what_would_help():
    centre = two_jobs((KIT, 2600, 4))
    week = planned(centre)
    [state] = week_orders(centre, week, MONDAY)
    assert state.verdict == "late"
    assert f"is {state.short} short on 2027-03-05" in week.notes[0]
    assert "could be done by 2027-03-09" in week.notes[0]
    assert "minutes more a day" in week.notes[0]


def test_ties_locks_and_companions_hold():
    centre = with_person(two_jobs((KIT, 800, 4), (LAMP, 800, 4)), 1, companion=2)
    week = planned(centre, put_on_job(new_week(centre, MONDAY), [(3, 1)], LAMP))
    assert week.periods[1].job_of[3] == LAMP
    assert all(p.job_of[1] == p.job_of[2] for p in week.periods if 1 in p.job_of)
    locked = replace(week.periods[1].shifts[LAMP], locked=True)
    again = staffed(centre, week.with_period(1, week.periods[1].with_shift(LAMP, locked)))
    assert again.periods[1].shifts[LAMP] == locked


def test_a_job_stops_when_done_and_standing_work_takes_the_rest():
    centre = with_job(two_jobs((KIT, 300, 0)), LAMP, is_standing=True)
    week = staffed(centre)
    assert KIT in week.periods[0].shifts
    assert week.periods[-1].job_of == dict.fromkeys(WORKERS, LAMP)


def test_one_job_without_orders_needs_no_search(monkeypatch):
    monkeypatch.delattr(staffing, "allocate")
    week = staffed(with_job(two_jobs(), LAMP, state="paused"))
    assert all({*period.shifts} == {KIT} for period in week.periods)
    assert set(week.of_job(KIT).periods[0].crew(two_jobs().line(KIT))) == WORKERS


def test_without_an_active_job_there_is_a_message():
    centre = with_job(with_job(two_jobs(), LAMP, state="paused"), KIT, state="finished")
    with pytest.raises(InputError, match="paused or finished"):
        staffed(centre)


def test_replanning_keeps_the_past_and_makes_up_for_a_low_count():
    centre = with_job(two_jobs((KIT, 900, 4)), LAMP, is_standing=True)
    week = replace(planned(centre), published=True)
    centre = replace(centre.with_week(week), counts=(Count(KIT, day(0), 0), Count(KIT, day(1), 0)))
    again = planned(centre, week, 2, keep_close=True)
    assert again.periods[:2] == week.periods[:2]
    [state] = week_orders(centre, again, day(2))
    assert (state.made, state.verdict) == (0, "on_time")


@pytest.mark.parametrize("is_mixed", [False, True])
def test_variants_run_in_turn_or_by_the_orders_shares(is_mixed):
    centre = two_jobs()
    tasks = [replace(t, skipped_by=("plain",) * (t.id % 2)) for t in centre.job(KIT).tasks]
    centre = with_job(
        centre, KIT, tasks=tuple(tasks), variants=("full", "plain"), is_mixed=is_mixed
    )
    orders = [Order(0, KIT, n, day(4), variant=v) for n, v in ((500, "full"), (1500, "plain"))]
    centre = add_orders(centre, orders, MONDAY)
    week = planned(centre)
    mixes = {period.shifts[KIT].mix for period in week.periods if period.shifts}
    assert mixes == (
        {(("full", 1), ("plain", 3))} if is_mixed else {(("full", 1),), (("plain", 1),)}
    )
    assert {state.verdict for state in week_orders(centre, week, MONDAY)} == {"on_time"}


def test_moving_someone_shows_the_order_that_it_makes_late():
    centre = two_jobs((KIT, 1400, 4), (LAMP, 450, 4))
    week = planned(centre)
    cells = [(w, at) for at, p in enumerate(week.periods) for w in p.shifts[KIT].staff[:1]]
    worst = date_changes(centre, week, put_on_job(week, cells, LAMP), MONDAY)[0]
    assert worst.is_worse
    assert (worst.after.order.job, worst.after.verdict) == (KIT, "late")
    assert date_changes(centre, week, week, MONDAY) == []


@pytest.mark.parametrize(("workers", "team"), [(3, 1), (4, 2), (8, 3)])
def test_stations_are_shared_only_as_far_as_work_for_everyone_needs(workers, team):
    centre = two_jobs((KIT, 10**6, 4), workers=workers)
    centre = with_job(with_person(centre, COACH, left=MONDAY), KIT, tasks=centre.job(KIT).tasks[:3])
    shown = []
    week = staffed(centre, on_week=shown.append)
    for plan in (p.shifts[KIT].start_plan for each in (*shown, week) for p in each.periods):
        assert (len({worker for worker, _ in plan.pairs}), plan.largest_team) == (workers, team)
    assert len(shown) == 1


def test_teams_grow_for_people_who_can_do_only_the_same_task():
    centre = with_person(two_jobs((KIT, 10**6, 4)), COACH, left=MONDAY)
    first, *others = centre.job(KIT).tasks
    others = [replace(task, times={1: task.times[1]}) for task in others]
    plan = staffed(with_job(centre, KIT, tasks=(first, *others))).periods[0].shifts[KIT].start_plan
    assert ({worker for worker, _ in plan.pairs}, plan.largest_team) == (WORKERS, 3)
