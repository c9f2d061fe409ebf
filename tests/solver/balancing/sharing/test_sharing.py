import math
import os
import random
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise
from types import SimpleNamespace

import numpy as np
import pytest

from solver import (
    METHODS,
    Balance,
    Control,
    InputError,
    Instance,
    Limits,
    Rules,
    Status,
    fewest_workers,
    generate,
    most_efficient,
    reaches,
    solve,
    violations,
)
from solver.balancing import sharing
from solver.balancing.annealing.line import OUT, ItemLine, crew_tables
from solver.balancing.annealing.metropolis import Schedule, anneal, anneal_stations, rough_start
from solver.balancing.auto import Auto
from solver.balancing.sharing.path import keeps, new_limit
from solver.engine.kernels import lean_kernel
from solver.model.times import team_load
from solver.rules.reduction import reduce_rules
from tests.support.crowds import floor_line, idle_people, small_crowd
from tests.support.lines import with_random_spacing

SEEDS = range(int(os.environ.get("ALWABP_SEEDS", "10")))
NO_HALT = np.zeros(1, dtype=np.int64)


def test_people_who_need_60_and_30_make_one_every_20():
    result = solve(Instance.from_rows([[60, 30]]), share=2)
    assert (result.status, result.cycle_time) == (Status.OPTIMAL, 20)
    assert result.balance.teams == ((0, 1),)


@pytest.mark.parametrize(
    ("rules", "cycle_time", "idle"),
    [
        (Rules(), 10, 0),  # three on the long task
        (Rules(task_people=((0, 2),)), 15, 0),
        (Rules(pinned=((0, 1),)), 30, 0),  # nobody joins the person pinned
        (Rules(alone=(0, 1)), 15, 1),  # the other two share the long task
        (Rules(benches=1), 12, 1),  # 36 / 3
        (Rules(together=((0, 1),)), 12, 1),
        (Rules(task_stations=((0, 2),)), 18, 2),  # two stand before it, and two do it all
    ],
)
def test_each_rule_at_a_shared_station(rules, cycle_time, idle):
    line = Instance.from_rows([[30] * 4, [6] * 4], [(0, 1)], rules=rules)
    result = solve(line, share=3)
    assert (result.cycle_time, idle_people(result.balance)) == (cycle_time, idle)


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        (Rules(share=2, task_people=((0, 1),)), "at once is 1"),
        (Rules(share=2, alone=(1,)), '"2" works alone'),
        (Rules(share=2, benches=1), "needs 2 stations; the limit is 1"),
        (Rules(share=2, task_stations=((1, 1),)), "must be at station 2"),
        (Rules(share=2, worker_stations=((2, (1,)),)), "cannot work at station 3"),
    ],
)
def test_the_verifier_names_the_broken_rule(rules, words):
    line = Instance.from_rows([[3, 3, 3], [3, 3, 3]], rules=Rules(share=2))
    plan = Balance.of_teams([(0, 1), (2,)], (0, 1), benches=(0, 2))
    assert not violations(line, plan)
    [fault] = violations(replace(line, rules=rules), plan)
    assert words in fault.message


def test_a_bench_limit_without_sharing_leaves_out_the_slowest():
    line = Instance.from_rows([[9, 2, 3], [9, 2, 3]], rules=Rules(benches=2))
    result = solve(line)
    assert (result.status, result.cycle_time) == (Status.OPTIMAL, 3)
    assert result.balance.teams[-1] == (0,)


def test_a_line_without_a_plan_says_why():
    rows, arcs = [[1, None], [None, 1], [1, None]], [(0, 1), (1, 2)]
    one_bench = Instance.from_rows(rows[:2], rules=Rules(benches=1))
    assert "station limit of 1" in solve(one_bench).message
    assert 'Only "2" can do "2"' in solve(Instance.from_rows(rows, arcs), share=2).message
    assert 'task "1"' in reaches(Instance.from_rows([[60, 30]]), 19, share=2).message


def test_identical_workers_need_fewer_people_when_they_share():
    line = Instance.from_rows([[6] * 8] * 5, [(task, task + 1) for task in range(4)])
    crews = [len(fewest_workers(line, 10, share=share).balance.crew) for share in (1, 2, 3)]
    assert crews == [5, 4, 3]
    with pytest.raises(InputError, match="one person at each station"):
        most_efficient(line.sharing(2), 1)


@pytest.mark.parametrize("name", sorted(set(METHODS) - {"auto"}))
def test_the_dissertations_methods_say_why_they_cannot(name):
    with pytest.raises(InputError, match="one person at each station"):
        solve(generate(6, 3), name, share=2)


@lean_kernel
def _keeps(limit, loads):
    return keeps(limit, loads, len(loads))


def test_a_teams_load_is_compared_exactly_where_floats_cannot_tell():
    rng = random.Random(0)
    for _ in range(300):
        loads = [rng.randint(1, rng.choice((6, 10**4, 10**14))) for _ in range(rng.randint(1, 6))]
        for hair in (-1, 0, 1):
            limit = team_load(loads) + Fraction(hair, 10**120)
            assert _keeps(new_limit(limit, is_strict=False), np.array(loads)) == (hair >= 0)
            assert _keeps(new_limit(limit, is_strict=True), np.array(loads)) == (hair > 0)


@pytest.mark.parametrize("seed", SEEDS)
def test_annealing_keeps_every_rule(seed):
    line = with_random_spacing(small_crowd(seed, tasks=9, workers=7), seed)
    line = reduce_rules(line).instance
    if not line.able.any(axis=0).all():
        return
    tables, rng = ItemLine(line), np.random.default_rng(seed)
    schedule = Schedule(1e12, 0.01, 0.0, 7, 30_000, 0.1)
    if plan := anneal(tables, rough_start(tables, 7, rng), schedule, seed, NO_HALT):
        assert not violations(line, plan)


def test_the_tables_of_a_crew_are_those_of_the_line_with_that_crew():
    crew = [5, 0, 3, 2]
    for seed in range(40):
        line = with_random_spacing(small_crowd(seed, tasks=5, workers=6), seed)
        line = replace(line, rules=replace(line.rules, pinned=()))
        cut = crew_tables(ItemLine(line).tables, np.array(crew))
        own = ItemLine(line.with_crew(crew)).tables
        for name in ("times", "may_be_at", "ruled", "most_people", "most_stations"):
            assert np.array_equal(getattr(cut, name), getattr(own, name)), (seed, name)
        assert {(*sorted(pair), close) for *pair, close in zip(*cut.spacing, strict=True)} == set(
            zip(*own.spacing, strict=True)
        )


def test_annealing_can_insist_on_work_for_all_and_cap_new_tasks():
    tables = ItemLine(Instance.from_rows([[1, 1, 50]] * 4)).tables
    schedule, start = Schedule(200.0, 0.01, 0.0, 3, 5000, 0.1), np.array([0] * 5 + [OUT] * 2)
    caps = {"new_tasks": np.ones((4, 3), dtype=np.int64), "new_caps": np.array([1, 3, 3])}
    for changes, tasks_each in [({}, [2, 2, 0]), (caps, [1, 3, 0])]:
        slots = anneal_stations(tables._replace(**changes), start, schedule, 0, NO_HALT)
        assert [sum(slots[:4] == slot) for slot in slots[4:]] == tasks_each
    slots = anneal_stations(tables._replace(all_work=True), start, schedule, 0, NO_HALT)
    assert sum(slots[:4] == slots[6]) == 1


def test_a_seed_repeats_and_is_never_behind_the_serial_search_of_as_many_passes():
    line, parameters = generate(40, 8, 2), Auto(iterations=12)
    first, second = (solve(line, parameters, Limits(600, seed=3), share=2) for _ in range(2))
    assert first.balance == second.balance
    assert first.cycle_time <= solve(line, parameters, Limits(600, seed=3)).cycle_time


@pytest.mark.parametrize("benches", [None, 5])
def test_the_serial_search_goes_first_so_sharing_is_never_slower(monkeypatch, benches):
    """The shared search's lanes and last touches are switched off: they cannot make up for it."""
    monkeypatch.setattr(sharing, "_finish", lambda search, line: None)
    monkeypatch.setattr(
        sharing, "Race", lambda *_: SimpleNamespace(run=lambda *tries, **until: None)
    )
    for seed in range(3):
        line = replace(generate(30, 7, seed), arcs=tuple(pairwise(range(30))))
        crews = combinations(range(7), benches or 7)
        fastest = min(solve(line.with_crew(crew)).cycle_time or math.inf for crew in crews)
        line = replace(line, rules=Rules(share=3, benches=benches))
        assert solve(line, limits=Limits(600)).cycle_time <= fastest


def test_after_a_single_try_24_people_all_get_work_on_9_tasks():
    line = floor_line(9, 24)
    assert idle_people(solve(line, Auto(iterations=1), Limits(600), share=4).balance) == 0


def test_a_crowded_line_puts_everyone_to_work_and_beats_its_start():
    line = floor_line(24, 20)
    serial = solve(line, "rule")
    result = solve(line, Auto(iterations=8), Limits(600), start=serial.balance, share=3)
    assert result.lower_bound <= result.cycle_time < 0.7 * serial.cycle_time
    assert idle_people(result.balance) == 0


def test_stop_keeps_the_plan_shown_and_a_pause_takes_one_job_a_step():
    control, seen = Control(), []

    def listen(progress):
        seen.append(progress)
        if progress.iteration < 3:
            if control.steps_asked == progress.iteration:
                control.step()
        else:
            control.stop()

    control.step()
    result = solve(
        floor_line(60, 20), limits=Limits(600, control=control), on_progress=listen, share=3
    )
    assert result.iterations == control.steps_asked == 3
    assert result.balance == seen[-1].balance
