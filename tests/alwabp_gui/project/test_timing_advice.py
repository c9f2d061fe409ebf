from decimal import Decimal

import pytest

from alwabp_gui.project.forecasting.timing_advice import TimingAdvice, what_to_time
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_paces, set_standards
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan, Station
from tests.support.paced import FILL, FOLD, SEAL, A, B, C, paced_line


def plan_of(line, *stations):
    return Plan(
        tuple(
            Station.of([line.worker(w) for w in team], [line.task(t) for t in tasks])
            for team, tasks in stations
        )
    )


def cells(advice):
    return [pair[:2] for pair in advice.pairs]


def test_the_share_is_of_the_working_time_and_measured_pairs_are_not_listed():
    line = edits.set_times(paced_line(), {(FILL, B): Decimal(32)})
    advice = what_to_time(line, [plan_of(line, ([A], [FOLD]), ([B], [FILL]), ([C], [SEAL]))])
    assert (advice.share, advice.estimated, advice.used) == (pytest.approx(35 / 67), 2, 3)
    assert cells(advice) == [(FOLD, A), (SEAL, C)]
    assert "2 of 3, or 52%" in advice.sentence()


def test_a_short_task_of_the_slowest_station_comes_before_a_long_one_elsewhere():
    line = edits.set_times(paced_line(), {(FOLD, A): Decimal(100)})
    advice = what_to_time(line, [plan_of(line, ([A], [FOLD, SEAL]), ([B], [FILL]))])
    assert cells(advice) == [(SEAL, A), (FILL, B)]


def test_in_a_team_the_faster_person_matters_more_though_their_time_is_shorter():
    line = paced_line()
    advice = what_to_time(line, [plan_of(line, ([A, B], [FILL]), ([C], [SEAL]))])
    assert [worker for task, worker in cells(advice) if task == FILL] == [B, A]


def test_everyone_without_a_pace_is_timed_once_before_anyone_twice():
    line = edits.add_tasks(Line(), 12)
    line = edits.add_workers(set_standards(line, dict.fromkeys(line.task_index, Decimal(9))), 3)
    workers = list(line.worker_index)
    plan = plan_of(line, *(([w], range(1 + 4 * n, 5 + 4 * n)) for n, w in enumerate(workers)))
    assert sorted(pair.worker for pair in what_to_time(line, [plan], 3).pairs) == workers
    line = set_paces(line, dict.fromkeys(workers[:2], Decimal(100)))
    assert what_to_time(line, [plan], 1).pairs[0].worker == workers[2]


def test_in_a_week_a_pair_counts_for_each_period_that_uses_it():
    line = set_paces(paced_line(), {B: Decimal(80), C: Decimal(80)})
    usual = plan_of(line, ([B], [FILL]), ([C], [FOLD, SEAL]))
    once = plan_of(line, ([A], [FILL]), ([C], [FOLD, SEAL]))
    advice = what_to_time(line, [once, usual, usual])
    assert (cells(advice)[0], advice.used) == ((FILL, B), 4)


def test_plans_that_the_line_has_left_behind_and_times_of_zero_are_no_trouble():
    line = paced_line()
    plan = plan_of(line, ([A], [FOLD]), ([B], [FILL]), ([C], [SEAL]))
    line = edits.delete_workers(edits.delete_tasks(line, [FOLD]), [B])
    line = set_standards(line, {SEAL: Decimal(0)})
    assert what_to_time(line, [plan]).pairs == ((SEAL, C, 0),)
    assert what_to_time(Line(), [plan]) == what_to_time(line, []) == TimingAdvice()
