import numpy as np

from solver.balancing.auto.annealing import MIN_PENALTY, Schedule, _Current, _temperature_at, anneal
from solver.engine.race import NO_HALT
from solver.rules.reduction import reduce_rules
from tests.support.lines import all_balances, small_line, with_random_rules


def test_squeezing_the_slowest_plan_keeps_every_rule_and_nearly_always_ends_at_the_fastest():
    reached = []
    for seed in range(80):
        line = reduce_rules(with_random_rules(small_line(seed), seed)).instance
        cycle_times = {plan: plan.cycle_time(line) for plan in all_balances(line)}
        if len(set(cycle_times.values())) > 1:
            slowest = max(cycle_times, key=cycle_times.get)
            schedule = Schedule(0.02, 100_000, 0.3)
            squeezed = anneal(line, slowest, schedule, seed, NO_HALT)
            assert squeezed in cycle_times, seed
            reached.append(cycle_times[squeezed] == min(cycle_times.values()))
    assert len(reached) > 10
    assert np.mean(reached) > 0.8


def test_a_penalty_warms_two_stations_to_either_side():
    penalties, unused = MIN_PENALTY * np.array([1.0, 4, 1, 1, 1, 1, 1, 1, 3]), np.zeros(9, np.int64)
    plan = _Current(unused, unused, unused, unused, unused, penalties, unused)
    temperatures = [_temperature_at.py_func(plan, station, 0.5) for station in range(9)]
    assert temperatures == [2, 2, 2, 2, 0.5, 0.5, 1.5, 1.5, 1.5]
