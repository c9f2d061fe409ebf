import itertools
import math
import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from solver import InputError, Instance, Limits, Rules, Status, generate, solve, violations
from solver.balancing import questions
from solver.balancing.questions import fewest_workers, most_efficient, reaches
from solver.formats import IdenticalLine
from tests.support.lines import best_cycle_time, small_line, with_random_rules


def identical(seed, workers):
    line = generate(5, 1, seed, longest=9)
    return Instance.from_rows([[int(time)] * workers for time in line.times[0]], line.arcs)


def with_station_limits(line, seed):
    """Up to two more workers limited to one station, which may lie past the end of the line."""
    rng, count = random.Random(seed), line.worker_count
    limits = [(rng.randrange(count), (rng.randint(0, count),)) for _ in range(rng.randint(0, 2))]
    return replace(line, rules=line.rules + Rules(worker_stations=tuple(limits)))


def crews(line):
    """The size and best cycle time of each crew that has the pinned workers and a plan."""
    pinned = {worker for _, worker in line.rules.pinned}
    return [
        (size, cycle)
        for size in range(1, line.worker_count + 1)
        for crew in itertools.combinations(range(line.worker_count), size)
        if pinned <= set(crew) and (cycle := best_cycle_time(line, crew)) is not None
    ]


def test_workers_who_want_one_station_need_not_both_stay():
    line = Instance.from_rows([[3] * 3] * 2, rules=Rules(worker_stations=((0, (0,)), (1, (0,)))))
    result = fewest_workers(line, 6)
    assert (result.status, len(result.balance.crew)) == (Status.OPTIMAL, 1)


def test_the_most_efficient_crew_avoids_a_barred_worker_and_keeps_a_pinned_one():
    line = Instance.from_rows([[18] * 3, [12] * 3], rules=Rules(barred=((1, 0),)))
    result = most_efficient(line, 1)
    assert (result.status, result.cycle_time, len(result.balance.crew)) == (Status.OPTIMAL, 30, 1)
    assert most_efficient(replace(line, rules=Rules(pinned=((0, 2),))), 1).balance.crew == (2,)


@pytest.mark.parametrize("kind", [float, Decimal, Fraction])
def test_a_target_between_two_ticks_is_exact(kind):
    line = Instance.from_rows([[3, 3], [3, 3]])
    assert len(fewest_workers(line, kind("5.9")).balance.crew) == 2
    assert len(fewest_workers(line, kind("6.0")).balance.crew) == 1
    assert reaches(line, kind("2.9")).status == Status.INFEASIBLE
    assert reaches(line, kind("3.1")).cycle_time == 3


@pytest.mark.parametrize("number", [-0.5, math.nan, -math.inf])
def test_a_number_that_makes_no_target_size_or_limit_is_refused(number):
    line = Instance.from_rows([[3, 3]])
    for ask in (reaches, fewest_workers, most_efficient):
        with pytest.raises(InputError):
            ask(line, number)
    for limit in ({"seed": number}, {"threads": number}, {"seed": 1.5}, {"threads": 1.5}):
        with pytest.raises(InputError):
            Limits(**limit)
    with pytest.raises(InputError):
        most_efficient(line, 1.5)


def test_a_size_seed_or_thread_count_cannot_be_endless():
    with pytest.raises(InputError):
        most_efficient(Instance.from_rows([[3, 3]]), math.inf)
    for limit in ("seed", "threads"):
        with pytest.raises(InputError):
            Limits(**{limit: math.inf})


def test_fewest_workers_equals_brute_force():
    for seed in range(120):
        line = small_line(seed)
        if seed % 3:
            line = with_station_limits(with_random_rules(line, seed), seed)
        target = 8 + seed % 25
        sizes = [size for size, cycle in crews(line) if cycle <= target]
        result = fewest_workers(line, target)
        if sizes:
            assert result.status == Status.OPTIMAL and result.cycle_time <= target, seed
            assert len(result.balance.worker_at) == result.crew_bound == min(sizes), seed
        else:
            assert result.status == Status.INFEASIBLE and result.message, seed


def test_reserves_are_taken_last_however_fast_they_are():
    for seed in range(40):
        line = with_random_rules(small_line(seed), seed) if seed % 2 else small_line(seed)
        workers, pinned = range(line.worker_count), {worker for _, worker in line.rules.pinned}
        reserves, target = set(workers[seed % 2 :: 1 + seed % 3]), 10 + seed % 25
        options = [
            (len(reserves.intersection(crew)), size + 1)
            for size in workers
            for crew in itertools.combinations(workers, size + 1)
            if pinned <= set(crew) and best_cycle_time(line, crew) in range(target + 1)
        ]
        result = fewest_workers(line, target, reserves=reserves)
        assert result.status == (Status.OPTIMAL if options else Status.INFEASIBLE), seed
        if options:
            crew = result.balance.crew
            assert (len(reserves.intersection(crew)), len(crew)) == min(options), seed
            assert not violations(line, result.balance, crew)


def test_the_optimum_is_reached_and_one_less_is_not():
    for seed in range(80):
        line = with_random_rules(small_line(seed), seed) if seed % 3 else small_line(seed)
        if optimum := best_cycle_time(line):
            assert reaches(line, optimum).cycle_time == optimum
            assert reaches(line, optimum - 1).status == Status.INFEASIBLE


def test_most_efficient_equals_brute_force():
    for seed in range(50):
        line, fewest = identical(seed, 3), 1 + seed % 2
        if seed % 5:
            line = with_station_limits(with_random_rules(line, seed), seed)
        result = most_efficient(line, fewest)
        if options := [(size * cycle, size) for size, cycle in crews(line) if size >= fewest]:
            size = len(result.balance.crew)
            assert result.status == Status.OPTIMAL, seed
            assert (size * result.cycle_time, size) == min(options), seed
        else:
            assert result.status == Status.INFEASIBLE and result.message, seed


def test_identical_workers_may_be_as_many_as_the_tasks():
    line = IdenticalLine((Decimal(6),) * 300, ())
    result = fewest_workers(line.instance(line.enough_workers(Decimal(10))), 10, Limits(600))
    assert (result.status, len(result.balance.crew)) == (Status.OPTIMAL, 300)
    assert Instance.from_rows([[6] * 300]).worker_count == 300
    with pytest.raises(InputError, match="at most 250 workers"):
        solve(line.instance(300), "tabu")


@pytest.mark.parametrize(
    "rules",
    [
        Rules(together=((1, 2),)),  # filled in turn, 6 + 4 and 4 + 6 would do
        Rules(task_stations=((0, 6),)),
        Rules(barred=tuple((task, 0) for task in range(4))),
        Rules(share=3, task_people=((0, 1),)),
    ],
)
def test_a_crew_that_we_choose_is_never_the_reason_for_infeasible(rules):
    line = IdenticalLine(tuple(map(Decimal, (6, 4, 4, 6))), ((0, 1), (1, 2), (2, 3)))
    crew = line.instance(line.enough_workers(Decimal(10), rules))
    assert fewest_workers(replace(crew, rules=rules), 10).status == Status.OPTIMAL


def test_our_limit_on_workers_is_no_proof(monkeypatch):
    monkeypatch.setattr(questions, "MAX_IDENTICAL_WORKERS", 3)
    line = Instance.from_rows([[6] * 3] * 2)
    assert fewest_workers(line, 3, share=2).status == Status.UNKNOWN  # four would do
    assert fewest_workers(line, 2, share=2).status == Status.INFEASIBLE  # no team is that fast


def test_a_task_longer_than_the_target_is_named():
    line = Instance.from_rows([[3, 4], [9, 8]], tasks=["Fold", "Seal"])
    assert fewest_workers(line, 7).message == 'Nobody can do task "Seal" within a cycle time of 7.'


def test_efficiency_needs_identical_workers():
    with pytest.raises(InputError, match="identical"):
        most_efficient(generate(5, 3), 1)
