import re
from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest

from alwabp_gui.project.jobs.edits import add_tasks, delete_workers, set_times
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Bar, Pin, Strenuous, WorkerStations
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.planning.status import slowdown_of
from alwabp_gui.project.planning.week_edits import Reassignment, changes
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.week import JobSchedule
from solver import InputError
from tests.support.plans import (
    ANA,
    BEN,
    CAI,
    FILL,
    FOLD,
    LABEL,
    SEAL,
    box_line,
    box_plan,
    with_time,
)
from tests.support.weeks import MONDAY, disturbed, published, quick_week, review, week_of

LINE = box_line()
USUAL = box_plan(LINE)


def plan(week, line=LINE, **schedule):
    return Planner(line, JobSchedule(**schedule)).plan(week)


def test_each_period_has_a_station_for_everyone_present_and_a_holiday_none():
    week = quick_week(slowdown=30).with_absences([(CAI, 1)], True)
    week = plan(week.with_period(4, replace(week.periods[4], holiday=True)))
    assert [len(each.stations) for each in week.plans] == [3, 2, 3, 3]
    assert week.periods[4].plan is None
    assert review(week, LINE).is_sound
    assert slowdown_of(week) <= 0.3
    assert week.figures.variety == len(week.pairs) > 4


def test_an_impossible_period_is_named_and_the_others_are_planned():
    week = plan(quick_week().with_absences([(ANA, 2), (BEN, 2)], True))
    assert [period.plan is not None for period in week.periods] == [True, True, False, True, True]
    assert all(name in week.periods[2].problem for name in ("Wednesday", "Fold", "Ana", "Ben"))


def test_rules_hold_and_a_bar_only_on_its_days():
    tuesday = MONDAY + timedelta(1)
    bars = Bar(FOLD, ANA, last_day=tuesday), Bar(FOLD, BEN, first_day=tuesday + timedelta(1))
    line = add_rules(LINE, *bars, Pin(SEAL, CAI), Strenuous(LABEL, 2), WorkerStations(CAI, (3,)))
    week = plan(quick_week(slowdown=100), line)
    assert [Pair(BEN, FOLD) in p.pairs for p in week.periods] == [True, True, False, False, False]
    counts = Counter(pair for period in week.periods for pair in period.pairs)
    assert counts[Pair(CAI, SEAL)] == 5
    assert sorted(counts[Pair(worker, LABEL)] for worker in (ANA, BEN, CAI)) == [1, 2, 2]
    assert {each.crew[2] for each in week.plans} == {CAI}


def test_a_cap_that_the_week_cannot_keep_costs_only_the_day_that_is_left_over():
    week = plan(quick_week(slowdown=200), add_rules(LINE, Strenuous(FOLD, 2)))
    assert [bool(period.plan) for period in week.periods] == [True] * 4 + [False]
    assert re.search(r'"Fold" in at most 2 .* "Ana", "Ben"', week.periods[4].problem)


def test_history_steers_away_from_last_week_and_a_goal_back():
    last, week = published(LINE, [USUAL]), week_of([USUAL], 1, slowdown=200)
    assert not plan(week, weeks=(last,)).pairs & last.pairs
    goal = Pair(ANA, FOLD)
    assert plan(week, weeks=(last,), goals=(goal,)).pairs & last.pairs == {goal}


def test_a_locked_period_stays_and_counts_as_covered():
    week = week_of([USUAL] * 2, slowdown=200)
    week = week.with_period(0, replace(week.periods[0], locked=True))
    planned = plan(week)
    assert planned.periods[0] == week.periods[0]
    assert len(planned.pairs) == 8


def test_a_replan_hands_over_only_the_tasks_of_whoever_is_away():
    week = published(LINE, [USUAL] * 5)
    week = week.with_period(4, replace(week.periods[4], locked=True))
    week = replace(week, settings=replace(week.settings, slowdown=20))
    after = Planner(LINE, JobSchedule()).replan(week.with_absences([(CAI, 2)], True), 2)
    [wednesday] = changes(week, after)
    assert wednesday.after.title == "Wednesday"
    assert wednesday.people == (Reassignment(BEN, "Ben", 2, 2, ("Seal",), ()),)
    assert disturbed([wednesday]) == {BEN}
    assert after.published
    assert [after.periods[at] for at in (0, 1, 3, 4)] == [week.periods[at] for at in (0, 1, 3, 4)]


def test_a_week_planned_by_another_method_can_be_replanned_and_keeps_its_settings():
    week = week_of([USUAL] * 2, method="by-period", options={})
    after = Planner(LINE, JobSchedule()).replan(week.with_absences([(CAI, 1)], True), 1)
    assert (after.figures.method, after.settings) == ("auto", week.settings)
    assert len(after.plans[1].stations) == 2


def test_a_replan_keeps_the_past_of_a_line_that_has_changed():
    week = published(LINE, [USUAL] * 5)
    line = add_tasks(with_time(delete_workers(LINE, [CAI]), FILL, BEN, 4))
    line = set_times(line, {(line.tasks[-1].id, ANA): line.task(FILL).times[BEN]})
    after = Planner(line, JobSchedule()).replan(week, 3)
    assert after.periods[:3] == week.periods[:3]
    assert [(len(each.stations), len(each.station_of)) for each in after.plans[3:]] == [(2, 5)] * 2
    assert [worker.name for worker in after.workers] == ["Ana", "Ben", "Cai"]


def test_past_periods_count_towards_a_strenuous_cap_after_someone_leaves():
    line = add_rules(delete_workers(LINE, [CAI]), Strenuous(FOLD, 3))
    week = week_of([USUAL] * 5, slowdown=100)
    after = Planner(line, JobSchedule()).replan(week, 3)
    assert [Pair(ANA, FOLD) in period.pairs for period in after.periods] == [True] * 3 + [False] * 2


def test_the_past_uses_the_same_share_of_the_tolerance_after_its_times_change():
    week = week_of([USUAL] * 2)
    week = week.with_period(0, replace(week.periods[0], base_cycle=USUAL.cycle_time / 2))
    line = set_times(LINE, {(task.id, ANA): 3 * task.times[ANA] for task in LINE.tasks})
    past = week_request(line, JobSchedule(), week, 1).request
    locked = past.periods[0]
    assert locked.locked.cycle_time(past.instance) == 2 * locked.base_cycle == 180


def test_a_week_with_nothing_left_to_plan_says_so():
    week = week_of([USUAL])
    with pytest.raises(InputError, match="Nothing is left"):
        plan(week.with_period(0, replace(week.periods[0], locked=True)))
