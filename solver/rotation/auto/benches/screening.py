"""Turn most proposals down at a glance, which is far cheaper than carrying them out and back."""

import math
from typing import NamedTuple

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import spliced_kernel
from solver.model.times import Floats, Ints
from solver.rotation.auto.benches.books import EARLY_STARTS, FLAWS, IDLE, Books, Prices
from solver.rotation.auto.benches.edits import BENCH, ITEM, PERIOD, exchange, window
from solver.rotation.auto.benches.move_costs import count_moves
from solver.rotation.auto.benches.terms import Terms


class Extras(NamedTuple):
    """Room to add up a proposal's effects. All 0 in between."""

    loads: Floats  # [period, bench]
    new_tasks: Ints  # by worker
    moves: Ints  # by period


@spliced_kernel
def _pairs_and_loads(
    terms: Terms, books: Books, prices: Prices, extras: Extras, edits: Ints, count: int
) -> float:
    """Hopeful where a pair's periods interact. New tasks count in the first period edited."""
    week, pairs, loads = books.week, terms.pairs, books.stations.loads
    tasks, cost, edited = len(terms.floor.own_bench), 0.0, 0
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
            done, time = books.pairs.periods[worker, task], pairs.times[worker, task]
            if not done & ~edited and (sign > 0 or done & -done == bit):
                cost -= sign * pairs.rewards[worker, task]
            cost += sign * prices.change * (pairs.changing[worker, task] >> period & 1)
            cost += sign * prices.flaw[0] * (pairs.barred[worker, task] >> period & 1)
            if pairs.lessons[worker, task]:
                if not (done | edited) & (bit - 1):
                    is_taught = period > 0 or not pairs.is_unrecorded[worker]
                    extras.new_tasks[worker] += sign * is_taught
                first = trailing_zeros(done | 1 << len(extras.moves) - 1)
                is_later = first > period if sign > 0 else edited & -edited < bit == 1 << first
                is_over = books.pairs.lessons[first, worker, 0] > pairs.most_new[first, worker]
                if is_later and is_over:
                    cost -= prices.new_tasks[first, worker]
            if is_shared:  # a team's load follows each person's by the square of their part in it
                part = loads[period, bench] / (books.stations.own_loads[period, worker] + 1e-9)
                time *= part * part if item < tasks else (sign < 0) * 1e-2
            extras.loads[period, bench] += sign * time
            other = week.following[period, other]
    for index in range(2 * count):
        period, item = edits[index >> 1, PERIOD], edits[index >> 1, ITEM]
        bench = week.bench_of[period, item] if index & 1 else edits[index >> 1, BENCH]
        over = loads[period, bench] - books.stations.caps[period]
        more = max(over + extras.loads[period, bench], 0.0) - max(over, 0.0)
        cost += more * prices.overload[period, bench]
        extras.loads[period, bench] = 0.0
    period = trailing_zeros(edited)
    for worker in range(len(extras.new_tasks)):
        over = books.pairs.lessons[period, worker, 0] - pairs.most_new[period, worker]
        more = max(over + extras.new_tasks[worker], 0) - max(over, 0)
        cost += more * prices.new_tasks[period, worker]
        extras.new_tasks[worker] = 0
    return cost


@spliced_kernel
def _moves(
    terms: Terms, books: Books, prices: Prices, extras: Extras, edits: Ints, count: int
) -> float:
    floor, moves, cost = terms.floor, books.moves, 0.0
    for index in range(count):
        if edits[index, ITEM] < len(floor.own_bench):
            moves.is_stale[edits[index, ITEM]] = True
    for index in range(count):
        task = edits[index, ITEM]
        if task < len(floor.own_bench) and moves.is_stale[task]:
            moves.is_stale[task] = False
            figures, plain_cost = count_moves(floor, books.week.bench_of, moves, prices, task)
            cost += plain_cost
            for period in range(len(extras.moves)):
                was = moves.by_task[task, 0] >> period & 1
                extras.moves[period] += (figures[0] >> period & 1) - was
    for period in range(len(extras.moves)):
        over = moves.counted[period] - floor.most_moves[period]
        cost += (max(over + extras.moves[period], 0) - max(over, 0)) * prices.moves[period]
        extras.moves[period] = 0
    return cost


@spliced_kernel
def screen(
    terms: Terms,
    books: Books,
    prices: Prices,
    extras: Extras,
    edits: Ints,
    count: int,
    is_plain: bool,
) -> float:
    """A hopeful estimate of the cost; infinite if a precedence breaks.

    Only a plain proposal gets one: it moves either tasks or people, between staffed benches.
    """
    floor, bench_of, tally = terms.floor, books.week.bench_of, books.week.tally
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
    if is_kept and is_plain and not (tally[FLAWS] or tally[EARLY_STARTS]):
        cost = _pairs_and_loads(terms, books, prices, extras, edits, count)
        cost += _moves(terms, books, prices, extras, edits, count)
        cost -= prices.fairness + prices.idle * (tally[IDLE] > 0)
    for index in range(count - 1, -1, -1):
        exchange(bench_of, edits, index)
    return cost
