"""Turn most proposals down at a glance, which is far cheaper than carrying them out and back."""

import math

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import spliced_kernel
from solver.rotation.auto.benches.bench_costs import count_moves
from solver.rotation.auto.benches.edits import BENCH, ITEM, PERIOD, exchange, window
from solver.rotation.auto.benches.proposals import SWAP_TEAMS, Draft
from solver.rotation.auto.benches.state import Prices, State, more_excess
from solver.rotation.auto.benches.tables import Tables


@spliced_kernel
def _pairs_and_loads(
    tables: Tables, state: State, prices: Prices, draft: Draft, count: int
) -> float:
    """A hopeful cost of the edits' pairs and loads. New tasks count in the first period edited."""
    week, pairs, loads, edits = state.week, tables.pairs, state.stations.loads, draft.edits
    tasks, cost, edited = len(tables.floor.own_bench), 0.0, 0
    for index in range(count):
        edited |= 1 << edits[index, PERIOD]
    for index in range(2 * count):
        period, item = edits[index >> 1, PERIOD], edits[index >> 1, ITEM]
        sign, bit = (index & 1) * 2 - 1, 1 << period
        bench = week.bench_of[period, item] if sign > 0 else edits[index >> 1, BENCH]
        head, is_shared = week.heads[int(item < tasks), bench], week.people[period, bench] > 1
        other = week.following[period, head]
        while other != head:
            task, worker = min(item, other), max(item, other) - tasks
            done, time = state.pairs.periods[worker, task], pairs.times[worker, task]
            if not done & ~edited and (sign > 0 or done & -done == bit):
                cost -= sign * pairs.rewards[worker, task]
            cost += sign * prices.change * (pairs.changing[worker, task] >> period & 1)
            cost += sign * prices.flaw[0] * (pairs.barred[worker, task] >> period & 1)
            if pairs.lessons[worker, task]:
                if not (done | edited) & (bit - 1):
                    is_taught = period > 0 or not pairs.is_unrecorded[worker]
                    draft.more_new_tasks[worker] += sign * is_taught
                first = trailing_zeros(done | 1 << len(draft.more_moves) - 1)
                is_later = first > period if sign > 0 else edited & -edited < bit == 1 << first
                is_over = state.pairs.lessons[first, worker].new > pairs.most_new[first, worker]
                if is_later and is_over:
                    cost -= prices.new_tasks[first, worker]
            if is_shared:  # a team's load follows each person's by the square of their part in it
                part = loads[period, bench] / (state.stations.own_loads[period, worker] + 1e-9)
                time *= part * part if item < tasks else (sign < 0) * 1e-2
            draft.more_loads[period, bench] += sign * time
            other = week.following[period, other]
    for index in range(2 * count):
        period, item = edits[index >> 1, PERIOD], edits[index >> 1, ITEM]
        bench = week.bench_of[period, item] if index & 1 else edits[index >> 1, BENCH]
        over = loads[period, bench] - state.stations.caps[period]
        cost += more_excess(over, draft.more_loads[period, bench]) * prices.overload[period, bench]
        draft.more_loads[period, bench] = 0.0
    period, learners = trailing_zeros(edited), 0
    for worker, more in enumerate(draft.more_new_tasks):
        if more:
            new, most = state.pairs.lessons[period, worker].new, pairs.most_new[period, worker]
            cost += more_excess(new - most, more) * prices.new_tasks[period, worker]
            learners += (new + more > 0) - (new > 0)
            draft.more_new_tasks[worker] = 0
    over = state.pairs.learners[period] - pairs.most_learners[period]
    return cost + more_excess(over, learners) * prices.learners[period]


@spliced_kernel
def _moves(tables: Tables, state: State, prices: Prices, draft: Draft, count: int) -> float:
    floor, moves, edits, cost = tables.floor, state.moves, draft.edits, 0.0
    for index in range(count):
        if edits[index, ITEM] < len(floor.own_bench):
            moves.is_stale[edits[index, ITEM]] = True
    for index in range(count):
        task = edits[index, ITEM]
        if task < len(floor.own_bench) and moves.is_stale[task]:
            moves.is_stale[task] = False
            figures, plain_cost = count_moves(floor, state.week.bench_of, moves, prices, task)
            cost += plain_cost
            for period in range(len(draft.more_moves)):
                was = moves.by_task[task].counted >> period & 1
                draft.more_moves[period] += (figures[0] >> period & 1) - was
    for period in range(len(draft.more_moves)):
        over = moves.counted[period] - floor.most_moves[period]
        cost += more_excess(over, draft.more_moves[period]) * prices.moves[period]
        draft.more_moves[period] = 0
    return cost


@spliced_kernel
def screen(
    tables: Tables, state: State, prices: Prices, draft: Draft, count: int, kind: int
) -> float:
    """A hopeful estimate of the cost; infinite if a precedence breaks.

    Only a plain proposal gets one: it moves either tasks or people, between staffed benches.
    """
    floor, bench_of, tally, edits = tables.floor, state.week.bench_of, state.week.tally, draft.edits
    for index in range(count):
        exchange(bench_of, edits, index)
    is_kept, index = True, 0
    while is_kept and index < count:
        period, item = edits[index, PERIOD], edits[index, ITEM]
        if item < len(floor.own_bench):
            first, last = window(floor, bench_of, period, item, len(floor.is_in_layout))
            is_kept = first <= bench_of[period, item] <= last
        index += 1
    cost = -math.inf if is_kept else math.inf
    is_plain = kind <= SWAP_TEAMS and not tables.pairs.guarded
    if is_kept and is_plain and not (tally.flaws or tally.early_starts):
        cost = _pairs_and_loads(tables, state, prices, draft, count)
        cost += _moves(tables, state, prices, draft, count)
        cost -= prices.fairness + prices.idle * (tally.idle > 0)
    for index in range(count - 1, -1, -1):
        exchange(bench_of, edits, index)
    return cost
