"""Carry out a list of edits, each of which sends one item to a bench in one period.

Each pair that an edit gives to a person, or takes away, is costed on the way.
"""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel, spliced_kernel
from solver.model.instance import MAX_PERIODS, MAX_WORKERS
from solver.model.times import Ints
from solver.rotation.auto.benches.bench_costs import (
    audit_floor,
    audit_period,
    review_empty_benches,
    review_station,
    review_task,
)
from solver.rotation.auto.benches.state import (
    PairState,
    Placement,
    Prices,
    State,
    Tally,
    more_excess,
)
from solver.rotation.auto.benches.tables import Floor, Pairs, Tables

PERIOD, ITEM, BENCH = range(3)  # an edit's columns
_KEYS = np.random.default_rng(0).integers(1 << 62, size=(MAX_PERIODS, MAX_WORKERS + 1))


@inner_kernel
def window(floor: Floor, bench_of: Ints, period: int, task: int, benches: int) -> tuple[int, int]:
    """The benches between the task's predecessors and successors outside its group."""
    first, last, rank = 0, benches - 1, floor.rank[period, task]
    before, after = floor.predecessors, floor.successors
    for arc in range(before.first[task], before.first[task + 1]):
        if floor.rank[period, before.tasks[arc]] != rank:
            first = max(first, bench_of[period, before.tasks[arc]])
    for arc in range(after.first[task], after.first[task + 1]):
        if floor.rank[period, after.tasks[arc]] != rank:
            last = min(last, bench_of[period, after.tasks[arc]])
    return first, last


@inner_kernel
def exchange(bench_of: Ints, edits: Ints, index: int) -> None:
    """The edit then holds the bench that the item left, and so undoes itself."""
    period, item = edits[index, PERIOD], edits[index, ITEM]
    bench_of[period, item], edits[index, BENCH] = edits[index, BENCH], bench_of[period, item]


@inner_kernel
def _relink(week: Placement, period: int, item: int, head: int) -> None:
    before, after = week.preceding[period, item], week.following[period, item]
    week.following[period, before], week.preceding[period, after] = after, before
    after = week.following[period, head]
    week.preceding[period, item], week.following[period, item] = head, after
    week.following[period, head] = week.preceding[period, after] = item


@spliced_kernel
def carry_out(
    tables: Tables, state: State, prices: Prices, edits: Ints, count: int, is_undoing: bool
) -> float:
    """Carry the edits out, or take them back, and return the cost."""
    week, tasks = state.week, len(tables.floor.own_bench)
    cost, periods, staffing = 0.0, 0, 0
    for step in range(count):
        index = count - 1 - step if is_undoing else step
        period, item, target = edits[index, PERIOD], edits[index, ITEM], edits[index, BENCH]
        exchange(week.bench_of, edits, index)
        is_person, periods = int(item >= tasks), periods | 1 << period
        _relink(week, period, item, week.heads[is_person, target])
        for sign in range(-1, 2, 2):
            bench = target if sign > 0 else edits[index, BENCH]
            head = week.heads[1 - is_person, bench]
            other = week.following[period, head]
            while other != head:
                task, worker = min(item, other), max(item, other) - tasks
                state.stations.own_loads[period, worker] += sign * tables.pairs.times[worker, task]
                cost += _toggle_pair(
                    tables.pairs, state.pairs, prices, week.tally, period, worker, task
                )
                other = week.following[period, other]
            if not is_person:
                week.task_count[period, bench] += sign
                state.moves.is_stale[item] = True
            else:
                week.people[period, bench] += sign
                if week.people[period, bench] == (sign > 0):  # cancels if it changes back
                    staffing ^= _KEYS[period, bench]
                is_guarded = tables.pairs.guarded >> period & 1
                if is_guarded and bench == tables.floor.previous_bench[period, item]:
                    cost += _disturb(state.pairs, prices, week.tally, period, item - tasks, -sign)
            if bench >= 0:
                cost += review_station(tables.stations, week, state.stations, prices, period, bench)
    while periods and tables.stations.needs_audit:
        cost += audit_period(tables.stations, week, state.stations, prices, trailing_zeros(periods))
        periods &= periods - 1
    if staffing:
        cost += audit_floor(tables.stations, week, state.stations, prices)
    is_all_stale = staffing != 0 and review_empty_benches(
        tables.floor, tables.stations.crew_size, week.people, state.moves
    )
    for index in range(tasks if is_all_stale else count):
        task = index if is_all_stale else edits[index, ITEM]
        if task < tasks and (is_all_stale or state.moves.is_stale[task]):
            state.moves.is_stale[task] = False
            cost += review_task(tables.floor, week, state.moves, prices, task)
    return cost


@inner_kernel
def _has_more_bits(mask: int, count: int) -> bool:
    while mask and count:
        mask, count = mask & (mask - 1), count - 1
    return mask != 0


@inner_kernel
def _lessons(done: int, lessons: int, is_begun: bool, is_unrecorded: bool) -> tuple[int, int, int]:
    """The periods in which a pair is new, is started, and is set aside. See `learning.py`."""
    if is_unrecorded and done & 1:
        return 0, 0, 0
    new = latest = 0
    while lessons and done != new:
        latest = (done ^ new) & -(done ^ new)
        new, lessons = new | latest, lessons - 1
    started = 0 if is_begun else done & -done
    unfinished = (-1 if is_begun else -started) & (-1 if lessons else latest - 1)
    return new, started, unfinished & ~done


@inner_kernel
def _learning_cost(
    pairs: Pairs, state: PairState, prices: Prices, tally: Tally, worker: int, task: int, old: int
) -> float:
    lessons, is_begun = pairs.lessons[worker, task], pairs.is_begun[worker, task]
    learning = lessons, is_begun, pairs.is_unrecorded[worker]
    was_new, was_started, was_aside = _lessons(old, *learning)
    new, started, aside = _lessons(state.periods[worker, task], *learning)
    was_aside, aside = was_aside & pairs.due[worker, task], aside & pairs.due[worker, task]
    cost, differing = 0.0, (new ^ was_new) | (started ^ was_started) | (aside ^ was_aside)
    while differing:
        period = trailing_zeros(differing)
        differing &= differing - 1
        counts, most = state.lessons[period, worker], pairs.most_new[period, worker]
        excess, early = -max(counts.new - most, 0), -min(counts.started, counts.set_aside)
        learners = -int(counts.new > 0)
        counts.new += (new >> period & 1) - (was_new >> period & 1)
        counts.started += (started >> period & 1) - (was_started >> period & 1)
        counts.set_aside += (aside >> period & 1) - (was_aside >> period & 1)
        excess += max(counts.new - most, 0)
        early += min(counts.started, counts.set_aside)
        learners += counts.new > 0
        over = int(more_excess(state.learners[period] - pairs.most_learners[period], learners))
        state.learners[period] += learners
        tally.excess += over
        cost += over * prices.learners[period]
        tally.extra_lessons += excess
        tally.early_starts += early
        cost += excess * prices.new_tasks[period, worker] + early * prices.early_start
    return cost


@inner_kernel
def _disturb(
    state: PairState, prices: Prices, tally: Tally, period: int, worker: int, more: int
) -> float:
    """Count so many more differences from the person's previous plan, and return the cost."""
    disturbed = -int(state.differences[period, worker] > 0)
    state.differences[period, worker] += more
    disturbed += state.differences[period, worker] > 0
    tally.disturbed += disturbed
    return disturbed * prices.disturbance


@inner_kernel
def _toggle_pair(
    pairs: Pairs,
    state: PairState,
    prices: Prices,
    tally: Tally,
    period: int,
    worker: int,
    task: int,
) -> float:
    old = state.periods[worker, task]
    new = state.periods[worker, task] = old ^ 1 << period
    sign, cost = 1 if new > old else -1, 0.0
    if not (old and new):
        tally.value += sign * pairs.values[worker, task]
        share = prices.fairness / (state.variety[worker] + (sign > 0))
        state.variety[worker] += sign
        cost -= sign * (pairs.rewards[worker, task] + share)
    flaws = pairs.barred[worker, task] >> period & 1
    if pairs.turns[worker, task] < len(pairs.most_new):
        flaws += _has_more_bits(old | new, pairs.turns[worker, task])
    changes = pairs.changing[worker, task] >> period & 1
    if flaws or changes:
        tally.flaws += sign * flaws
        tally.changes += sign * changes
        cost += sign * (flaws * prices.flaw[0] + changes * prices.change)
    if pairs.guarded >> period & 1:
        cost += _disturb(state, prices, tally, period, worker, sign if changes else -sign)
    if pairs.lessons[worker, task]:
        cost += _learning_cost(pairs, state, prices, tally, worker, task, old)
    return cost
