import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.metropolis import Schedule, anneal, warmth
from solver.engine.race import NO_HALT
from solver.rules.reduction import reduce_rules
from tests.support.lines import all_balances, small_line, with_random_rules


def test_squeezing_the_slowest_plan_keeps_every_rule_and_nearly_always_ends_at_the_fastest():
    reached = []
    for seed in range(80):
        instance = reduce_rules(with_random_rules(small_line(seed), seed)).instance
        cycle_times = {plan: plan.cycle_time(instance) for plan in all_balances(instance)}
        if len(set(cycle_times.values())) > 1:
            line = ItemLine(instance, is_serial=True)
            slowest = max(cycle_times, key=cycle_times.get)
            limit = 0.98 * cycle_times[slowest]
            schedule = Schedule(limit, 0.02, 0.0, instance.worker_count, 50_000, 0.1)
            squeezed = anneal(line, line.stations(slowest), schedule, seed, NO_HALT) or slowest
            assert squeezed in cycle_times, seed
            reached.append(cycle_times[squeezed] == min(cycle_times.values()))
    assert len(reached) > 10
    assert np.mean(reached) > 0.8


def test_a_penalty_warms_four_slots_to_either_side():
    penalties = np.array([2.0, 8, 2, 2, 2, 2, 2, 2, 2, 2, 2, 6])
    assert [warmth.py_func(penalties, slot) for slot in range(12)] == [4] * 6 + [1] + [3] * 5
