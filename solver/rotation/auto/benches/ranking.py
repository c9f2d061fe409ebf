"""Rank the annealing's week as `Measures.rank` does, and keep the best one."""

import math
from typing import NamedTuple

from solver.engine.kernels import inner_kernel, spliced_kernel
from solver.model.times import Floats, Ints
from solver.rotation.auto.benches.state import State
from solver.rotation.auto.benches.tables import Tables, Wishes
from solver.rotation.measures import POSITION

_ROUNDING = 1 + 1e-14


class BestWeek(NamedTuple):
    """The best valid week so far."""

    rank: Floats
    rival: Floats  # room for another
    bench_of: Ints


@inner_kernel
def _is_ahead(record: BestWeek, length: int) -> int:
    """1, 0 or -1, as the rival's rank compares in its first entries."""
    for index in range(length):
        if record.rival[index] != record.rank[index]:
            return 1 if record.rival[index] > record.rank[index] else -1
    return 0


@inner_kernel
def _beyond(time: float, limit: float) -> float:
    return time - limit if time > limit * _ROUNDING else 0.0


@spliced_kernel
def _rank_counts(wishes: Wishes, state: State, rank: Floats) -> None:
    """The objectives that are tallied. The others get their best."""
    tally, excess = state.week.tally, state.week.tally.astray
    for period in range(len(wishes.most_moves)):
        excess += max(state.moves.counted[period] - wishes.most_moves[period], 0)
        excess += max(state.pairs.learners[period] - wishes.most_learners[period], 0)
    rank[POSITION.late] = rank[POSITION.overrun] = rank[POSITION.total_cycle] = 0.0
    rank[POSITION.least_variety] = math.inf
    rank[POSITION.left_out] = -tally.idle * wishes.puts_work_first
    rank[POSITION.disturbed] = -tally.disturbed
    rank[POSITION.excess] = -excess
    rank[POSITION.changes] = -tally.changes
    rank[POSITION.early_starts] = -tally.early_starts
    rank[POSITION.value] = tally.value
    rank[POSITION.idle] = -tally.idle
    rank[POSITION.rearranged] = -tally.rearranged
    rank[POSITION.moves] = -tally.moves


@spliced_kernel
def _rank_times(tables: Tables, state: State, rank: Floats) -> None:
    """The objectives that take a look at every station and person."""
    wishes, tasks = tables.wishes, len(tables.floor.own_bench)
    for period, weight in enumerate(tables.timing.weights):
        cycle = 0.0
        for load in state.stations.loads[period]:
            cycle = max(cycle, load)
        rank[POSITION.total_cycle] -= weight * cycle
        rank[POSITION.late] -= weight * _beyond(cycle, wishes.cycle_caps[period])
        rank[POSITION.overrun] -= weight * _beyond(cycle, wishes.tolerated_cycles[period])
        for person in tables.floor.crews[period]:
            variety = state.pairs.variety[person - tasks]
            rank[POSITION.least_variety] = min(rank[POSITION.least_variety], variety)
    rank[POSITION.overrun] -= _beyond(-rank[POSITION.total_cycle], wishes.budget)


@spliced_kernel
def keep_if_best(tables: Tables, state: State, record: BestWeek, settles_ties: bool) -> None:
    """Fairness and speed take longer to rank, so they decide only if it `settles_ties`."""
    tally, rival, may_give_way = state.week.tally, record.rival, tables.wishes.may_give_way
    if not (tally.flaws or tally.extra_lessons) and (may_give_way or not tally.excess):
        _rank_counts(tables.wishes, state, rival)
        if _is_ahead(record, POSITION.least_variety) + settles_ties > 0:
            _rank_times(tables, state, rival)
            is_in_time = may_give_way or not (rival[POSITION.late] or rival[POSITION.overrun])
            if is_in_time and _is_ahead(record, len(rival)) > 0:
                for index in range(len(rival)):
                    record.rank[index] = rival[index]
                for period in range(len(record.bench_of)):
                    for item in range(record.bench_of.shape[1]):
                        record.bench_of[period, item] = state.week.bench_of[period, item]
