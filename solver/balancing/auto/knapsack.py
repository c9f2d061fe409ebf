"""The most valuable load of one worker, among those that could be a station.

A station's load is *convex*: with two tasks it has every task that must come between them. That
rules out most of what a plain knapsack would take, and keeps this branch and bound to a few nodes.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.bit_sets import word_count
from solver.engine.kernels import inner_kernel, lean_kernel, new_records, spliced_kernel
from solver.model.times import Flags, Floats, Ints

# The bit sets of a node: the load, what follows it, what precedes it, and the tasks passed over.
_LOAD, _AFTER, _BEFORE, _PASSED = range(4)
_DEEPEST = 40


class Loads(NamedTuple):
    """What decides whether tasks can share a station."""

    times: Ints  # [worker, task]
    cycle_time: int
    shortest_first: Ints  # [worker, place]
    after: Ints  # [task, word]: it and all that follow it
    before: Ints
    fit_together: Flags  # [worker, task, task]: with all that lies between them


class _Node:
    start: int  # of its open items
    end: int
    room: int
    value: float


class Knapsack(NamedTuple):
    items: Ints  # [worker, place]: the tasks left that fit, most value for their time first
    item_count: Ints
    best: Ints  # [worker, word]: the last load found, which the next search must beat
    worth: Floats  # by task: price over time
    open_items: Ints  # [depth, place]
    sets: Ints  # [depth, 4, word]
    nodes: Sequence[_Node]  # by depth
    most_nodes: int


def new_knapsack(workers: int, tasks: int, most_nodes: int = 400) -> Knapsack:
    words, depths = word_count(tasks), _DEEPEST + 1
    return Knapsack(
        items=np.empty((workers, tasks + 1), dtype=np.int64),
        item_count=np.empty(workers, dtype=np.int64),
        best=np.zeros((workers, words), dtype=np.int64),
        worth=np.empty(tasks),
        open_items=np.empty((depths, tasks + 1), dtype=np.int64),
        sets=np.zeros((depths, 4, words), dtype=np.int64),
        nodes=new_records(_Node, depths),
        most_nodes=most_nodes,
    )


@spliced_kernel
def _sort_items(times: Ints, prices: Floats, worth: Floats, items: Ints) -> None:
    """Sort the items by worth: by insertion, since prices change little between calls."""
    for place in range(len(items)):
        task, hole = np.uint64(items[place]), place
        its_worth = worth[task] = prices[task] / (times[task] + 1e-30)
        while hole and worth[np.uint64(items[hole - 1])] < its_worth:
            items[hole] = items[hole - 1]
            hole -= 1
        items[hole] = task


@inner_kernel
def _fractional_fill(times: Ints, prices: Floats, worth: Floats, items: Ints, room: int) -> float:
    """Dantzig's bound."""
    value = 0.0
    for place in range(len(items)):
        task = np.uint64(items[place])
        if times[task] > room:
            return value + room * worth[task]
        room -= times[task]
        value += prices[task]
    return value


@lean_kernel
def best_load(loads: Loads, sack: Knapsack, prices: Floats, worker: int) -> tuple[float, int]:
    """No convex load is worth more than this; and the nodes that it took.

    `sack.best[worker]` becomes a load of that value, or a lesser one if the search grew too long.
    """
    times, best, sets, nodes = loads.times[worker], sack.best[worker], sack.sets, sack.nodes
    items = sack.items[worker, : sack.item_count[worker]]
    open_items, worth = sack.open_items, sack.worth
    _sort_items(times, prices, worth, items)
    for place in range(len(items)):
        open_items[0, place] = items[place]
    most = 0.0
    for word in range(len(best)):
        bits, sets[0, _PASSED, word] = best[word], 0
        while bits:
            most += prices[64 * word + trailing_zeros(bits)]
            bits &= bits - 1
    nodes[0].start, nodes[0].end, nodes[0].room = 0, len(items), loads.cycle_time
    depth = count = 0
    while depth >= 0:
        node = nodes[depth]
        rest, room, value = open_items[depth, node.start : node.end], node.room, node.value
        if not len(rest) or value + _fractional_fill(times, prices, worth, rest, room) <= most:
            depth -= 1
            continue
        count += 1
        if count > sack.most_nodes or depth == _DEEPEST:
            return _fractional_fill(times, prices, worth, items, loads.cycle_time), count
        task, is_blocked = rest[0], False
        node.start += 1
        own, child = sets[depth], sets[depth + 1]
        for word in range(len(best)):
            after = child[_AFTER, word] = own[_AFTER, word] | loads.after[task, word]
            before = child[_BEFORE, word] = own[_BEFORE, word] | loads.before[task, word]
            child[_LOAD, word], child[_PASSED, word] = after & before, own[_PASSED, word]
            is_blocked |= after & before & own[_PASSED, word] != 0
            bits = after & before & ~own[_LOAD, word]
            while bits:
                room -= times[64 * word + trailing_zeros(bits)]
                value += prices[64 * word + trailing_zeros(bits)]
                bits &= bits - 1
        own[_PASSED, task >> 6] |= 1 << (task & 63)
        if is_blocked or room < 0:
            continue
        depth += 1
        load, fits, kept = child[_LOAD], loads.fit_together[worker, task], open_items[depth]
        if value > most:
            most = value
            for word in range(len(best)):
                best[word] = load[word]
        size, spare, hope = 0, room, value
        for place in range(1, len(rest)):
            other = np.uint64(rest[place])
            kept[np.uint64(size)] = other
            is_out = load[other >> np.uint64(6)] >> (rest[place] & 63) & 1 == 0
            joins = fits[other] & (times[other] <= room) & is_out
            if spare > 0 and hope + spare * worth[other] <= most:
                size = 0  # Dantzig's bound fails already, as it mostly does
                break
            size += joins
            spare -= joins * times[other]
            hope += joins * prices[other]
        node = nodes[depth]
        node.start, node.end, node.room, node.value = 0, size, room, value
    return most, count
