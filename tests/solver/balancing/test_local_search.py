from itertools import combinations

import numpy as np
import pytest

from solver import Balance, Control, Instance, generate, violations
from solver.balancing.constructive.recipe import recipe_of
from solver.balancing.local_search import LocalSearch
from solver.balancing.tables import Solution, Tables
from solver.engine.limits import Clock
from tests.support.naive import evaluate, neighbours


def local_search_for(instance):
    return LocalSearch(Tables(instance), Clock(None, Control()))


def poor_plan(local):
    return local.builder.build(recipe_of("mintime+"), low=2 * local.builder.tables.lower)


def standing(instance, worker_at, station_of):
    """The cycle time and the number of critical stations; None if infeasible."""
    loads, disorder, unable = evaluate(instance, worker_at, station_of)
    return None if disorder or unable else (max(loads), loads.count(max(loads)))


def assert_sound(instance, plan):
    balance = Balance.of(plan.worker_at, plan.station_of)
    assert not violations(instance, balance)
    assert balance.cycle_time(instance) == plan.cycle_time


@pytest.mark.parametrize("chained", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_descent_ends_where_no_move_gains_a_tick_or_a_critical_station(seed, chained):
    instance = generate(14, 4, seed, longest=9)
    local = local_search_for(instance)
    start = poor_plan(local)
    plan = local.descend(start, chained=chained)
    assert_sound(instance, plan)
    reached = standing(instance, plan.worker_at, plan.station_of)
    assert reached <= standing(instance, start.worker_at, start.station_of)
    for _, neighbour in neighbours(plan.worker_at, plan.station_of):
        assert (standing(instance, *neighbour) or reached) >= reached


def test_the_chained_swap_finds_a_gain_that_no_single_move_has():
    # The second worker has room for task 1 only after passing task 2 on.
    instance = Instance.from_rows([[5, 4, None], [None, 4, 3], [None, None, 1]])
    plan = Solution(np.arange(3), np.arange(3), 5)
    local = local_search_for(instance)
    assert local.descend(plan, chained=False).cycle_time == 5
    assert local.descend(plan).cycle_time == 4


@pytest.mark.parametrize("seed", range(4))
def test_refilling_keeps_the_workers_and_returns_only_what_beats_the_target(seed):
    instance = generate(14, 4, seed)
    local, order = local_search_for(instance), np.random.default_rng(seed).permutation(4)
    plan = local.refill(order)
    assert_sound(instance, plan)
    assert list(plan.worker_at) == list(order)
    assert local.refill(order, 2 * plan.cycle_time).cycle_time < 2 * plan.cycle_time
    assert local.refill(order, local.builder.tables.lower) is None


@pytest.mark.parametrize("seed", range(4))
def test_the_worker_swap_search_is_no_worse_than_any_plain_swap(seed):
    instance = generate(14, 4, seed, variability=3)
    local = local_search_for(instance)
    start = poor_plan(local)
    plan = local.swap_workers(start)
    assert_sound(instance, plan)
    assert plan.cycle_time < start.cycle_time
    for one, other in combinations(range(4), 2):
        order = start.worker_at.copy()
        order[[one, other]] = order[[other, one]]
        assert (standing(instance, order, start.station_of) or (np.inf,))[0] >= plan.cycle_time
