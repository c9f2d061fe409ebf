"""People kept apart and companions, against brute force, with and without sharing."""

import os
from dataclasses import replace

import pytest

from solver import (
    METHODS,
    InputError,
    Instance,
    Limits,
    Rules,
    Status,
    fewest_workers,
    generate,
    solve,
    violations,
)
from solver.balancing.auto import Auto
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
@pytest.mark.parametrize("rules", [Rules(apart=((0, 1),)), Rules(companions=((0, 3),))])
def test_every_method_keeps_the_rule_or_says_that_it_cannot(method, rules):
    line = replace(generate(6, 4), rules=rules)
    if {"apart", "companions"} <= METHODS[method].honours:
        assert not violations(line, solve(line, method).balance)
    else:
        with pytest.raises(InputError, match="cannot keep"):
            solve(line, method)


@pytest.mark.parametrize("share", [1, 3])
def test_a_longer_line_gets_a_plan_that_keeps_both_rules(share):
    rules = Rules(apart=((0, 1), (2, 3), (0, 4)), companions=((5, 0), (6, 7)), share=share)
    plan = solve(replace(generate(40, 10), rules=rules), Auto(iterations=20), Limits(600)).balance
    assert min(plan.distance(*pair) for pair in rules.apart) >= 2
    assert max(plan.distance(*pair) for pair in rules.companions) <= 1


def test_three_companions_of_one_person_fit_only_with_sharing():
    line = Instance.from_rows([[6] * 4] * 4, rules=Rules(companions=((1, 0), (2, 0), (3, 0))))
    assert '"2" needs "1"' in solve(line).message
    assert solve(line, share=2).cycle_time == 6


def test_two_people_cannot_keep_apart_on_their_own():
    line = Instance.from_rows([[6, 6]], rules=Rules(apart=((0, 1),)))
    assert "nobody to stand between them" in solve(line).message
