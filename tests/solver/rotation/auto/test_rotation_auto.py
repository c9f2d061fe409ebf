from dataclasses import replace
from decimal import Decimal
from functools import cache
from unittest import mock

import numpy as np
import pytest

from solver import Control, Instance, Limits, Rules, Status, generate
from solver.rotating import rotate
from solver.rotation import auto
from solver.rotation.auto import RotationAuto
from solver.rotation.auto.side_searches import rotations_with_missed_pairs
from solver.rotation.auto.walk import walks
from solver.rules.verify_rotation import rotation_violations
from tests.support.rotations import best_measures, demanding_request, search_for, with_bases

PATIENT = Limits(600)


@cache
def medium():
    return with_bases(generate(24, 5, seed=3, variability=2))


def planned(request, steps=40, seed=0):
    return rotate(request, RotationAuto(iterations=steps), Limits(600, seed))


@pytest.mark.parametrize("seed", range(40))
def test_tiny_cases_equal_brute_force(seed):
    request = demanding_request(seed)
    best, result = best_measures(request), planned(request, steps=150)
    assert (result.measures and result.measures.major_rank) == (best and best.major_rank)
    assert not best or result.upper_bound >= best.value


def test_a_seed_repeats():
    assert planned(medium(), seed=5).plans == planned(medium(), seed=5).plans


def test_every_kind_of_rule_holds_at_once():
    rules = Rules(
        pinned=((3, 0),),
        barred=((5, 0),),
        together=((7, 8),),
        worker_stations=((1, (0, 4)),),
        task_stations=((0, 0),),
    )
    line = replace(medium().instance, rules=rules)
    request = with_bases(line, 4, "1.3", period_tolerance=Decimal("1.35"), strenuous=((10, 1),))
    result = planned(request)
    assert not rotation_violations(request, result.rotation)
    assert result.variety > 2 * line.task_count


def test_a_training_goal_is_met_before_plain_variety():
    line = medium().instance
    missed = np.argwhere((planned(medium()).rotation.counts(line) == 0) & (line.times < 40))
    values = np.ones_like(line.times)
    values[*missed[0]] = 30
    assert planned(replace(medium(), values=values)).rotation.counts(line)[*missed[0]]


def test_a_replan_leaves_alone_what_the_absence_does_not_touch():
    week = planned(medium()).plans
    monday, tuesday, wednesday = medium().periods
    periods = (
        replace(monday, locked=week[0]),
        replace(tuesday, crew=(0, 1, 2, 3), base_cycle=None, previous=week[1]),
        replace(wednesday, previous=week[2]),
    )
    result = planned(replace(medium(), periods=periods, tolerance=Decimal(2)))
    assert result.plans[0] == week[0] and result.plans[2].worker_of == week[2].worker_of
    assert result.measures.changes == week[1].worker_of.count(4) > 0


def test_at_the_bound_nobody_is_idle_and_needless_time_is_given_back():
    line = Instance.from_rows([[5] * 6] * 18)
    result = rotate(with_bases(line, 2, "3"), limits=PATIENT)
    assert (result.status, result.variety) == (Status.OPTIMAL, 36)
    assert result.measures[3:6] == (0, 6, 2 * 15)


@pytest.mark.parametrize(("tasks", "workers"), [(150, 30), (240, 3), (5, 9), (20, 1)])
def test_lines_of_any_shape_gain_variety(tasks, workers):
    result = planned(with_bases(generate(tasks, workers), 2, "1.3"), steps=8)
    assert result.variety > 1.4 * tasks if workers > 1 else result.variety == tasks


def test_the_unit_of_time_hardly_matters():
    line = medium().instance
    finer = replace(line, times=np.where(line.able, line.times * 10**8, line.times), decimals=4)
    assert planned(with_bases(finer), 100).variety >= planned(medium(), 100).variety - 3


@pytest.mark.parametrize("stage", [auto.VARYING, auto.STEADYING])
def test_stop_ends_every_stage_with_a_valid_rotation(stage):
    control, parameters = Control(), RotationAuto(iterations=5 * (stage == auto.STEADYING))

    def stop_there(progress):
        if progress.stage == stage:
            control.stop()

    result = rotate(medium(), parameters, Limits(600, threads=2, control=control), stop_there)
    assert result.stages[-1].name == stage
    assert not rotation_violations(medium(), result.rotation)


def test_a_failure_in_one_thread_ends_the_others():
    failures = [ZeroDivisionError()]

    def fails_once(walk):
        if failures:
            raise failures.pop()

    with mock.patch.object(walks.Walk, "step", fails_once), pytest.raises(ZeroDivisionError):
        rotate(medium(), limits=Limits(600, threads=2))


def test_a_goal_that_takes_nearly_all_the_slack_is_pinned_into_one_period():
    request = with_bases(medium().instance, 5, "1.1")
    search, times = search_for(request), request.instance.times
    pair = np.unravel_index(
        np.where(times < search.cycle_caps[0] * 0.8, times, 0).argmax(), times.shape
    )
    values = np.ones_like(times)
    values[pair] = 100
    search = search_for(replace(request, values=values))
    [rotation] = rotations_with_missed_pairs(search, 6)
    assert rotation.counts(request.instance)[pair] == 1 and search.offer(rotation)
