"""People kept apart and companions, against brute force, with and without sharing."""

import os
from dataclasses import replace

import pytest

from solver import (
    METHODS,
    Limits,
    Rules,
    Status,
    fewest_workers,
    generate,
    solve,
    violations,
)
from tests.support.cbc import one_child
from tests.support.crowds import all_shared_balances, fastest_by_crew_size, idle_people, small_crowd
from tests.support.lines import with_random_spacing

SEEDS = range(int(os.environ.get("ALWABP_SEEDS", "16")))
LIMITS = Limits(seconds=60, threads=1)


def spaced_line(seed, is_serial):
    workers = 5 if is_serial or seed % 4 == 0 else 4
    line = small_crowd(seed, rules=seed % 3 == 0, tasks=7 - workers + is_serial, workers=workers)
    if is_serial:
        line = replace(line, rules=replace(line.rules, share=1, benches=None))
    return with_random_spacing(line, seed)


@pytest.mark.parametrize("is_serial", [True, False])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_fastest_line_is_proved_and_leaves_fewest_idle(seed, is_serial):
    line = spaced_line(seed, is_serial)
    outcomes = [(plan.cycle_time(line), idle_people(plan)) for plan in all_shared_balances(line)]
    result = solve(line, limits=LIMITS)
    assert result.status == (Status.OPTIMAL if outcomes else Status.INFEASIBLE)
    if outcomes:
        assert (result.cycle_time, idle_people(result.balance)) == min(outcomes)
    else:
        assert result.message


@pytest.mark.parametrize("is_serial", [True, False])
@pytest.mark.parametrize("seed", SEEDS)
def test_fewest_workers(seed, is_serial):
    line = spaced_line(seed, is_serial)
    fastest = fastest_by_crew_size(line)
    for target in set(fastest.values()):
        result = fewest_workers(line, target, LIMITS)
        assert result.status == Status.OPTIMAL
        assert len(result.balance.crew) == min(n for n in fastest if fastest[n] <= target)


def test_the_exact_model_agrees_with_brute_force():
    with one_child():
        for seed in SEEDS:
            line = spaced_line(seed, is_serial=True)
            best = min((plan.cycle_time(line) for plan in all_shared_balances(line)), default=None)
            result = solve(line, "mip")
            assert (result.status == Status.INFEASIBLE) == (best is None), seed
            if best is not None:  # some lines have more digits than CBC can tell apart
                assert result.lower_bound <= best <= result.cycle_time <= best * 1.0001, seed


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(3))
def test_every_method_keeps_the_rules(method, seed):
    line = generate(10, 5, seed)
    first, second, *_, last = solve(line, method, LIMITS).balance.worker_at
    line = replace(line, rules=Rules(apart=((first, second),), companions=((first, last),)))
    assert not violations(line, solve(line, method, LIMITS).balance)
