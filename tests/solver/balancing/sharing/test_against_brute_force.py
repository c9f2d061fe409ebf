"""Every question about a shared line, with every rule, on lines small enough to try every plan."""

import os
from fractions import Fraction
from functools import cache

import pytest

from solver import Limits, Status, fewest_workers, reaches, solve, violations
from solver.balancing.annealing.line import ItemLine
from solver.balancing.sharing.bounds import shared_lower_bound, weighted_bound
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.engine.race import NO_HALT, Answer
from solver.rules.reduction import reduce_rules
from tests.support.crowds import all_shared_balances, fastest_by_crew_size, idle_people, small_crowd

SEEDS = range(int(os.environ.get("ALWABP_SEEDS", "24")))
LIMITS = Limits(seconds=60, threads=1)
HAIR = Fraction(1, 10**30)


@cache
def outcomes(seed):
    """The line, and the (cycle time, idle people) of its plans, best first."""
    line = small_crowd(seed)
    return line, sorted({(p.cycle_time(line), idle_people(p)) for p in all_shared_balances(line)})


@pytest.mark.parametrize("seed", SEEDS)
def test_the_fastest_line_is_proved_and_leaves_fewest_idle(seed):
    line, best_first = outcomes(seed)
    result = solve(line, limits=LIMITS)
    if not best_first:
        assert result.status == Status.INFEASIBLE
        assert result.message
        return
    assert result.status == Status.OPTIMAL
    assert (result.cycle_time, idle_people(result.balance)) == best_first[0]
    assert result.lower_bound == result.cycle_time


@pytest.mark.parametrize("seed", SEEDS)
def test_a_target_is_reached_exactly_when_some_plan_keeps_it(seed):
    line, best_first = outcomes(seed)
    fastest = best_first[0][0] if best_first else 10**9
    result = reaches(line, fastest, LIMITS)
    assert result.cycle_time == (fastest if best_first else None)
    if fastest:
        assert reaches(line, fastest - HAIR, LIMITS).status == Status.INFEASIBLE


@pytest.mark.parametrize("seed", SEEDS)
def test_fewest_workers(seed):
    line = small_crowd(seed)
    fastest = fastest_by_crew_size(line)
    cycle_times = sorted(set(fastest.values())) or [1]
    target = cycle_times[seed % len(cycle_times)]
    for limit in {target, max(target - HAIR, 0)}:
        fewest = min((size for size, cycle in fastest.items() if cycle <= limit), default=None)
        result = fewest_workers(line, limit, LIMITS)
        assert result.status == (Status.OPTIMAL if fewest else Status.INFEASIBLE)
        if fewest:
            assert len(result.balance.crew) == result.crew_bound == fewest
            assert result.cycle_time <= limit


@pytest.mark.parametrize("seed", SEEDS)
def test_the_exhaustive_search_and_the_bounds_need_no_help_from_annealing(seed):
    line, best_first = outcomes(seed)
    line = reduce_rules(line).instance
    if not line.able.any(axis=0).all():
        assert not best_first
        return
    tables = ItemLine(line)
    for limit in [cycle for cycle, _ in best_first[:4]] or [10**12]:
        for is_strict, most_idle in [(False, None), (limit > 0, None), (False, 0), (False, 1)]:
            search = Exhaustive(
                tables, SharedQuestion(limit, is_strict, line.worker_count, most_idle)
            )
            answer = Answer()
            while not (answer.balance or answer.is_impossible):
                answer = search.advance(7, NO_HALT)
            plan = answer.balance
            answers = [
                (cycle, idle)
                for cycle, idle in best_first
                if cycle <= limit - is_strict * HAIR and (most_idle is None or idle <= most_idle)
            ]
            assert bool(plan) == bool(answers)
            if plan:
                assert not violations(line, plan)
                assert (plan.cycle_time(line), idle_people(plan)) in answers
    if best_first:
        bounds = shared_lower_bound(line), weighted_bound(line, tables.tables.weights)
        assert max(bounds) <= best_first[0][0]
