"""Work for everyone, a floor that does not drift, and what the centre asks of one job."""

from dataclasses import replace
from decimal import Decimal

import pytest

from alwabp_gui.project.file import load_project
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules, set_people_per_station
from alwabp_gui.project.jobs.rules import BenchLimit, Strenuous
from alwabp_gui.project.planning.history import learners_in
from alwabp_gui.project.planning.request import on_expected_times, week_request
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.planning.sharing import share_for
from alwabp_gui.project.planning.status import cap_faults, slowdown_of
from alwabp_gui.project.planning.week_edits import changes, publish
from alwabp_gui.project.weeks.period import Pair, Strain
from alwabp_gui.project.weeks.week import JobSchedule, NewTaskCap
from solver import Instance, generate
from tests.support.data import DATA
from tests.support.plans import ANA, BEN, CAI, FOLD, LABEL, box_line, box_plan
from tests.support.weeks import (
    MONDAY,
    disturbed,
    estimated_line,
    published,
    quick_week,
    review,
    week_of,
)

LINE = box_line()
USUAL = box_plan(LINE)
CROWD = Line.from_instance(generate(9, 24, cannot=0.05))
HARD_WEEKS = sorted((DATA / "hard-weeks").glob("*.alwabp"))


def plan(week, line=LINE, **schedule):
    return Planner(line, JobSchedule(**schedule)).plan(week)


def asking(week, **fields):
    return replace(week, periods=tuple(replace(period, **fields) for period in week.periods))


def is_everyone_at_work(week):
    return all(station.steps for each in week.plans for station in each.stations)


@pytest.mark.parametrize("path", HARD_WEEKS, ids=lambda path: path.stem)
def test_a_week_whose_style_is_hard_to_keep_has_a_plan_and_work_for_all(path):
    centre = load_project(path)
    line, schedule = centre.line(), centre.schedule()
    week = schedule.weeks[-1]
    week = Planner(line, schedule).plan(replace(week, settings=replace(week.settings, seconds=1)))
    assert len(week.plans) == 5 and is_everyone_at_work(week)
    assert review(week, line, *schedule.weeks[:-1]).is_sound


def test_24_people_on_9_tasks_share_stations_unless_the_planner_chose_otherwise():
    week = quick_week(style="few_changes")
    shared = plan(week, CROWD)
    assert is_everyone_at_work(shared) and not shared.notes
    assert {each.largest_team for each in shared.plans} == {3}
    assert review(shared, CROWD).is_sound
    alone = plan(week, set_people_per_station(CROWD, 1))
    assert alone.notes[-1].startswith("No task was found for some people: Monday (15)")


def test_stations_are_shared_only_where_that_gives_more_people_work():
    rows = [[1, None], [1, 1], [1, None]]  # the second could only stand in the middle of the first
    chain = Line.from_instance(Instance.from_rows(rows, [(0, 1), (1, 2)]))
    assert share_for(chain, chain.worker_index, MONDAY) == 1  # a team would not help them
    pair = Line.from_instance(Instance.from_rows([[1, 1, 1], [1, 1, 1]]))
    assert share_for(pair, pair.worker_index, MONDAY) == 2
    assert share_for(pair, list(pair.worker_index)[:2], MONDAY) == 1


def test_teams_keep_to_the_stations_that_the_floor_has_week_after_week():
    line, weeks = add_rules(set_people_per_station(CROWD, 4), BenchLimit(8)), ()
    for later in range(3):
        week = quick_week(later).with_absences([(line.workers[later].id, later)], True)
        weeks += (publish(plan(week, line, weeks=weeks), line),)
    plans = [each for week in weeks for each in week.plans]
    assert max(each.benches[-1] for each in plans) == max(len(each.stations) for each in plans) <= 8


def test_a_sick_call_leaves_the_other_days_as_they_were():
    week = publish(plan(quick_week(slowdown=30), CROWD), CROWD)
    sick = max(week.periods[3].plan.teams, key=len)[0]
    after = Planner(CROWD, JobSchedule()).replan(week.with_absences([(sick, 3)], True), 0)
    assert [each.after.title for each in changes(week, after)] == ["Thursday"]
    assert len(disturbed(changes(week, after))) < 6
    assert Planner(CROWD, JobSchedule()).replan(after, 0) is after


def test_the_best_output_may_disturb_more_people_than_the_least_change():
    line = Line.from_instance(generate(20, 6, cannot=0))
    week = plan(quick_week(slowdown=100), line).with_absences([(line.workers[0].id, 0)], True)
    planner = Planner(line, JobSchedule())
    least, best = (planner.replan(week, 0, each) for each in (False, True))
    assert best.plans[0].cycle_time == best.periods[0].base_cycle < least.plans[0].cycle_time
    assert len(disturbed(changes(week, least))) < len(disturbed(changes(week, best)))


def test_a_valid_week_is_announced_before_the_search_ends():
    shown = []
    week = Planner(LINE, JobSchedule(), on_week=shown.append).plan(quick_week(slowdown=100))
    assert review(shown[0], LINE).is_sound and len(shown[0].plans) == 5
    assert len(shown[0].pairs) < len(week.pairs)


def test_an_orders_cap_holds_whatever_the_slowdown_and_gives_way_to_the_fastest_line():
    week = quick_week(slowdown=200)
    assert {each.cycle_time for each in plan(asking(week, cycle_cap=Decimal(6))).plans} <= {5, 6}
    hurried = plan(asking(week, cycle_cap=Decimal(4)))
    assert {each.cycle_time for each in hurried.plans} == {5}
    assert hurried.notes[0].startswith("The line is slower than its orders ask for: Monday, ")


def test_no_more_people_learn_at_once_than_the_centre_allows():
    schedule = JobSchedule((published(LINE, [USUAL]),))
    week = Planner(LINE, schedule).plan(asking(quick_week(1, slowdown=200), max_learners=1))
    assert max(map(len, learners_in(schedule, week))) == 1


def test_strenuous_work_in_another_job_counts_against_both_caps():
    line, week = add_rules(LINE, Strenuous(LABEL, 3)), week_of([USUAL] * 3, slowdown=200)

    def strained(most):
        elsewhere = replace(week.periods[0].unplanned(), holiday=True)
        elsewhere = replace(elsewhere, strain_elsewhere=(Strain(ANA, 7, 70, most),))
        return replace(week, periods=(*week.periods, elsewhere))

    assert not cap_faults(week, line, JobSchedule())
    [own_cap] = cap_faults(strained(5), line, JobSchedule())
    assert own_cap == '"Ana" does "Label" in 3 periods; the cap is 2.'
    assert Pair(ANA, LABEL) not in plan(strained(1), line).pairs


def test_a_persons_own_cap_follows_them_to_a_job_without_records():
    fields = {"new_task_caps": (NewTaskCap(ANA, 0),), "learned_elsewhere": {ANA: 3}}
    week = plan(quick_week(slowdown=200), **fields)
    assert {worker for worker, _ in week.pairs} == {BEN, CAI}
    assert Pair(BEN, FOLD) in week.pairs


def test_each_day_runs_its_own_variant():
    fold, fill, label, seal = LINE.tasks
    tasks = fold, fill, replace(label, skipped_by=("Plain",)), seal
    line, week = replace(LINE, tasks=tasks, variants=("Plain", "Gift")), quick_week()
    week = week.with_period(1, replace(week.periods[1], mix=(("Plain", 1),)))
    week = plan(week, line)
    assert [LABEL in each.station_of for each in week.plans] == [True, False, True, True, True]
    assert review(week, line).is_sound
    assert Planner(line, JobSchedule()).replan(week, 0) is week


def test_doubtful_times_count_for_longer_but_the_plans_carry_the_lines_own():
    line = estimated_line()
    asked = week_request(line, JobSchedule(), quick_week())
    own, expected = asked.request.instance, on_expected_times(asked).request.instance
    stretch = expected.times / 10**expected.decimals / (own.times / 10**own.decimals)
    assert stretch[:, ::2].min() > 1
    assert stretch[:, ::2].mean() > stretch[:, 1::2].mean()
    week = plan(quick_week(), line)
    assert review(week, line).is_sound and not week.notes
    assert slowdown_of(week) < 0.105
