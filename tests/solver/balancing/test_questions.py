import itertools
from dataclasses import replace

import pytest

from solver import InputError, Instance, Status, generate
from solver.balancing.questions import fewest_workers, most_efficient, reaches
from tests.support.lines import best_cycle_time, small_line, with_random_rules


def identical(seed, workers):
    line = generate(6, 1, seed, longest=9)
    return Instance.from_rows([[int(time)] * workers for time in line.times[0]], line.arcs)


def test_fewest_workers_equals_brute_force():
    for seed in range(120):
        line = small_line(seed)
        if seed % 3 == 0:
            line = with_random_rules(line, seed)
            line = replace(line, rules=replace(line.rules, pinned=(), worker_stations=()))
        target, workers = 8 + seed % 25, range(line.worker_count)
        sizes = [
            size + 1
            for size in workers
            for crew in itertools.combinations(workers, size + 1)
            if (cycle := best_cycle_time(line, crew)) is not None and cycle <= target
        ]
        result = fewest_workers(line, target)
        if sizes:
            assert result.status == Status.OPTIMAL and result.cycle_time <= target, seed
            assert len(result.balance.worker_at) == result.crew_bound == min(sizes), seed
        else:
            assert result.status == Status.INFEASIBLE and result.message, seed


def test_the_optimum_is_reached_and_one_less_is_not():
    for seed in range(40):
        line = small_line(seed)
        if optimum := best_cycle_time(line):
            assert reaches(line, optimum).cycle_time == optimum
            assert reaches(line, optimum - 1).status == Status.INFEASIBLE


def test_most_efficient_equals_brute_force():
    for seed in range(6):
        result = most_efficient(identical(seed, 3), 2)
        size = len(result.balance.worker_at)
        expected = min((m * best_cycle_time(identical(seed, m)), m) for m in (2, 3))
        assert (result.status, (size * result.cycle_time, size)) == (Status.OPTIMAL, expected)


def test_a_task_longer_than_the_target_is_named():
    line = Instance.from_rows([[3, 4], [9, 8]], tasks=["Fold", "Seal"])
    assert fewest_workers(line, 7).message == 'Nobody can do task "Seal" within a cycle time of 7.'


def test_efficiency_needs_identical_workers():
    with pytest.raises(InputError, match="identical"):
        most_efficient(generate(5, 3), 1)
