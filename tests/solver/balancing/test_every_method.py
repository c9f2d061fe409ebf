"""What every method in the registry must do."""

import sys
from dataclasses import fields, replace
from functools import cache

import numpy as np
import pytest
from numba.core.dispatcher import Dispatcher

from solver import METHODS, Control, InputError, Limits, Status, generate, solve, violations
from solver.engine.limits import Clock
from solver.engine.search import Search
from solver.model.times import CANNOT
from tests.support.lines import best_cycle_time, small_line, with_random_rules

EXACT = ("auto", "mip")
HEURISTICS = [name for name in METHODS if name not in EXACT]
SHORT = {
    "tabu": {"iterations": 600},
    "extended-tabu": {"iterations": 600, "phase_length": 130},
    "grasp": {"iterations": 260},
    "genetic": {"iterations": 6, "population": 12},
    "clustering": {"iterations": 110, "clusters": 3, "volume": 4, "failures": 1},
    "beam": {"iterations": 10},
}
LINE = generate(24, 5, 2, variability=3)


def short(name, **changes):
    return METHODS[name].parameters(**SHORT.get(name, {}) | changes)


def variants(name):
    """Short parameters, for each start that the method has."""
    starts = [o.choices for o in METHODS[name].parameters.options() if o.name == "start"]
    return [short(name, start=start) for start in starts[0]] if starts else [short(name)]


@cache
def solved_line(seed, rules=None):
    """A small line and its optimum; `rules` is None, "plain" or "stations"."""
    instance = small_line(seed)
    if rules:
        instance = with_random_rules(instance, seed, stations=rules == "stations")
    return instance, best_cycle_time(instance)


def assert_honest(name, instance, optimum, result):
    if result.balance:
        assert not violations(instance, result.balance)
        assert result.lower_bound <= optimum <= result.cycle_time
        assert result.cycle_time == result.balance.cycle_time(instance)
        assert result.status == Status.FEASIBLE or result.cycle_time == optimum
    else:
        assert result.message
        assert result.status == Status.UNKNOWN or (result.status, optimum) == ("infeasible", None)
    if name in EXACT:
        assert result.cycle_time == optimum


@pytest.mark.parametrize("name", METHODS)
def test_a_result_is_a_verified_plan_or_an_honest_status(name):
    choices, plans = variants(name), 0
    seeds = range(8 if name == "mip" else 64)
    for seed in seeds:
        instance, optimum = solved_line(seed)
        result = solve(instance, choices[seed // 8 % len(choices)], Limits(seed=seed, threads=1))
        assert_honest(name, instance, optimum, result)
        plans += bool(result.balance) == (optimum is not None)
    assert plans >= 0.9 * len(seeds)


@pytest.mark.parametrize("name", METHODS)
def test_rules_are_honoured_or_refused(name):
    honours = "worker_stations" in METHODS[name].honours
    for seed in range(3 if name == "mip" else 24):
        instance, optimum = solved_line(seed, "stations" if honours or seed % 4 == 0 else "plain")
        if instance.rules.name_stations and not honours:
            with pytest.raises(InputError, match="stations"):
                solve(instance, short(name))
        else:
            result = solve(instance, short(name), Limits(threads=1))
            assert_honest(name, instance, optimum, result)


def course(parameters, threads=1):
    """All that a run shows, but for the clock."""
    events, plans = [], []
    limits = Limits(seed=7, threads=threads)
    result = solve(LINE, parameters, limits, events.append, on_plan=plans.append)
    current = np.concatenate([trace.current for event in events for trace in event.traces])
    marks = [(mark.iteration, mark.label) for event in events for mark in event.marks]
    assert len(current) == result.iterations > 0
    return result.balance, np.nan_to_num(current).tolist(), marks, plans


@pytest.mark.parametrize("name", HEURISTICS)
def test_a_seed_repeats_whatever_the_threads_and_the_slices(name, monkeypatch):
    expected = [course(parameters) for parameters in variants(name)]
    assert [course(parameters, threads=3) for parameters in variants(name)] == expected
    monkeypatch.setattr(Clock, "allowance", lambda clock, wanted=1: 1)
    assert [course(parameters) for parameters in variants(name)] == expected


@pytest.mark.parametrize("name", [name for name in SHORT if name != "beam"])
def test_a_pool_gets_varied_plans_and_does_not_change_the_result(name):
    balance, _, _, plans = course(short(name))
    assert len(set(plans)) >= 3
    assert balance == solve(LINE, short(name), Limits(seed=7)).balance


def test_a_pool_gets_the_plan_of_every_rule_and_the_last_generation():
    assert len(course(short("best-rule"))[3]) == 96
    assert len(course(short("genetic"))[3]) >= SHORT["genetic"]["population"]


@pytest.mark.parametrize("name", METHODS)
def test_stop_ends_an_endless_run_and_keeps_the_best_plan(name):
    instance, control, seen = generate(120, 25, 1), Control(), []
    parameters = METHODS[name].parameters()
    if "iterations" in [field.name for field in fields(parameters)]:
        parameters = replace(parameters, iterations=0)

    def stop_at_a_plan(progress):
        if progress.cycle_time:
            seen.append(progress.cycle_time)
            control.stop()

    result = solve(instance, parameters, Limits(control=control), stop_at_a_plan)
    assert result.cycle_time == min(seen)
    assert not violations(instance, result.balance)


@pytest.mark.parametrize("name", HEURISTICS)
def test_a_step_lets_one_iteration_through(name):
    control = Control()
    for _ in range(3):
        control.step()

    def stop_when_held(progress):
        if progress.iteration >= 3:
            control.stop()

    assert solve(LINE, short(name), Limits(control=control), stop_when_held).iterations == 3


def test_grasp_repeats_the_work_that_a_pause_dropped():
    control, plans = Control(), []

    def pause_now_and_then(plan):
        plans.append(plan)
        if len(plans) % 50 == 0:
            control.pause()

    limits = Limits(seed=7, threads=2, control=control)
    solve(LINE, short("grasp"), limits, lambda _: control.resume(), on_plan=pause_now_and_then)
    assert plans == course(short("grasp"))[3]


@pytest.mark.parametrize("name", HEURISTICS)
def test_the_longest_times_allowed_overflow_nothing(name):
    times = np.where(LINE.able, LINE.times * 300_000_000 + 1, CANNOT)
    result = solve(replace(LINE, times=times, decimals=4), short(name))
    assert result.cycle_time < 1.3 * 300_000_000 * solve(LINE, short(name)).cycle_time


def kernels():
    """Those that Python can call."""
    modules = [module for name, module in sys.modules.items() if name.startswith("solver.")]
    return {
        value
        for module in modules
        for value in vars(module).values()
        if isinstance(value, Dispatcher) and not value.targetoptions.get("no_cpython_wrapper")
    }


@pytest.mark.parametrize("name", METHODS)
def test_warm_up_leaves_nothing_to_compile(name):
    for kernel in kernels():
        kernel._reset_overloads()  # as in a new process; they come back from the cache
    METHODS[name].warm_up(Search(generate(12, 3), Limits(threads=1)))
    warmed = {kernel: kernel.signatures for kernel in kernels()}
    for parameters in variants(name):
        for instance in (small_line(1), LINE)[: 1 if name == "mip" else 2]:
            solve(instance, parameters, Limits(seconds=0.3), on_plan=lambda plan: None)
    assert {kernel: kernel.signatures for kernel in kernels()} == warmed
