import itertools
from dataclasses import replace

import numpy as np
import pytest

from solver import (
    Balance,
    Control,
    Instance,
    Limits,
    Rules,
    Status,
    fewest_workers,
    generate,
    solve,
)
from solver.balancing.annealing.polishing import unevenness
from solver.balancing.auto import Auto
from solver.balancing.auto.guides import BOUND, PLAIN, WEIGHTED
from solver.balancing.auto.passes import Pass, Searcher
from solver.model.times import CANNOT
from tests.support.lines import all_balances, best_cycle_time, small_line, with_random_rules
from tests.support.subsets import optima_by_subsets


def run_pass(searcher, *arguments, **options):
    return searcher.run(Pass(*arguments, **options), np.zeros(1, dtype=np.int64))


@pytest.mark.parametrize("with_rules", [False, True])
def test_proves_what_brute_force_finds_and_leaves_as_few_idle(with_rules):
    for seed in range(160):
        line = with_random_rules(small_line(seed), seed) if with_rules else small_line(seed)
        best = min((unevenness(line, plan) for plan in all_balances(line)), default=None)
        result = solve(line, limits=Limits(seed=seed, threads=1 + seed % 2))
        if best is None:
            assert result.status == Status.INFEASIBLE and result.message, seed
        else:
            assert (result.status, result.lower_bound) == (Status.OPTIMAL, best[0]), seed
            assert unevenness(line, result.balance)[:2] == best[:2], seed


@pytest.mark.parametrize("longest", [9, 100_000])
def test_exhaustive_passes_agree_with_a_plain_recurrence(longest):
    for seed in range(25):
        line = generate(11, 3 + seed % 3, seed, cannot=0.25, longest=longest, variability=2)
        if seed % 4 == 0:
            line = replace(line, times=line.times[[0, *range(line.worker_count - 1)]])
        optimum, searcher = optima_by_subsets(line)[line.worker_count], Searcher(line)
        for guide, backward in itertools.product((BOUND, PLAIN, WEIGHTED), (False, True)):
            shape = (line.worker_count, guide, 5000, backward)
            assert run_pass(searcher, optimum, *shape).balance.cycle_time(line) == optimum
            assert run_pass(searcher, optimum - 1, *shape).is_impossible


def test_a_narrow_pass_never_calls_a_possible_cycle_time_impossible():
    failures = 0
    for seed in range(30):
        line = generate(12, 5, seed)
        optimum = optima_by_subsets(line)[line.worker_count]
        for proves in (False, True):
            answer = run_pass(Searcher(line), optimum, 5, BOUND, 1, proves=proves)
            failures += answer.balance is None
            assert not answer.is_impossible
    assert failures


def test_a_halted_pass_proves_nothing():
    answer = Searcher(generate(12, 4)).run(Pass(10_000, 4, BOUND, 100), np.ones(1, dtype=np.int64))
    assert not answer.is_impossible


def test_bit_sets_span_several_words():
    # A chain in which task i is quick only for worker i // 2.
    rows = [[1 if worker == task // 2 else 3 for worker in range(70)] for task in range(140)]
    result = solve(Instance.from_rows(rows, itertools.pairwise(range(140))))
    assert (result.status, result.balance.worker_at) == (Status.OPTIMAL, tuple(range(70)))


def test_loads_are_as_even_as_the_cycle_time_allows():
    line = Instance.from_rows([[10] * 3] + [[2] * 3] * 4)
    assert sorted(solve(line).balance.loads(line)) == [4, 4, 10]


def test_identical_workers_do_not_multiply_the_search():
    def work(line):
        return run_pass(Searcher(line), optimum - 1, 5, PLAIN, 100_000).work

    base = generate(16, 1).times[0] * 100
    same = Instance.from_rows([[int(time)] * 5 for time in base], generate(16, 1).arcs)
    optimum = solve(same).cycle_time
    nearly_same = replace(same, times=same.times + np.eye(5, 16, dtype=int))
    assert 4 * work(same) < work(nearly_same)
    assert solve(same).balance.worker_at == (0, 1, 2, 3, 4)


def test_the_fewest_identical_workers_are_the_first_ones():
    line = generate(30, 1).with_identical_workers(30)
    crew = fewest_workers(line, int(line.times.max()) * 2).balance.crew
    assert crew == tuple(range(len(crew))) and len(crew) < 15


def test_the_bound_only_rises_and_the_plan_only_improves():
    events = []
    control = Control()
    control.pace = 1e6  # reports every pass
    result = solve(generate(30, 6), limits=Limits(control=control), on_progress=events.append)
    bounds = [event.lower_bound for event in events]
    cycles = [event.cycle_time for event in events if event.balance]
    assert bounds == sorted(bounds) and bounds[0] < bounds[-1] == result.cycle_time
    assert cycles == sorted(cycles, reverse=True)


def test_a_seed_and_a_pass_limit_repeat_exactly():
    line = generate(90, 20)
    first, second = (solve(line, Auto(iterations=40), Limits(seed=5)) for _ in range(2))
    assert first.balance == second.balance and first.iterations == 40


def test_a_start_plan_is_kept_when_stopped_at_once():
    line, control = generate(20, 3), Control()
    control.stop()
    start = Balance((0, 1, 2), (0,) * 20)
    assert solve(line, limits=Limits(control=control), start=start).balance == start


def test_the_time_unit_does_not_change_the_optimum():
    line = small_line(0)
    fine = replace(line, times=np.where(line.able, line.times * 1000, CANNOT))
    assert solve(fine).cycle_time == 1000 * best_cycle_time(line)


def test_a_conflict_is_cut_down_to_its_tasks_and_workers():
    line = Instance.from_rows(
        [[1, None, None], [1, 1, None], [None, 1, None], [1, None, 1], [1, None, None]],
        [(0, 1), (1, 2), (2, 4)],
        ["Fold", "Glue", "Weigh", "Label", "Seal"],
        ["A", "B", "C"],
    )
    assert solve(line).message == (
        "No order of the workers along the line fits all of this."
        ' Only "A" can do "Fold". Only "B" can do "Weigh". Only "A" can do "Seal".'
        ' "Fold" comes before "Weigh". "Weigh" comes before "Seal".'
    )


def test_only_the_station_rules_in_a_conflict_are_named():
    rules = Rules(worker_stations=((0, (0,)), (1, (0, 1, 2))), task_stations=((0, 2), (1, 0)))
    line = Instance.from_rows([[1, None, None], [1, 1, 1]], (), ["Press", "Pack"], "ABC", rules)
    message = solve(line).message
    assert '"Press" must be at station 3' in message and '"A" is limited' in message
    assert "Pack" not in message and '"B"' not in message
