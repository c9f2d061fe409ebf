"""Prices for identical workers: the duals of bin packing's relaxation, by column generation.

They hold all the counting bounds, such as "no station takes three of these long tasks". Short
lines get a price for each task, from convex loads, which brings the precedences into the bound.
Long lines get one for each size of task.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from solver.balancing.auto.knapsack import Loads, best_load, new_knapsack
from solver.model.times import Floats, Ints

_CELLS = 512  # of the knapsack over sizes; longer cycles have their times rounded down
_MOST_TASKS_A_STATION = 5  # with more, the plain sum of times is all but as good
_MOST_SIZES = 80
_MOST_TASKS, _MOST_TASKS_A_CONVEX_LOAD = 200, 3.5
_MOST_NODES = 20_000
_PIVOTS_A_ROW = 8
_WORK_A_PIVOT = 200  # for each task

# From prices: no load is worth more than this; and how many of each row a valuable load takes.
Knapsack = Callable[[Floats], tuple[float, Floats]]


class Packing(NamedTuple):
    prices: Floats | None  # by task, so that no load is worth more than 1; None if times do as well
    work: int = 0


def packing_prices(
    times: Ints, loads: Callable[[int], Loads], cycle_time: int, halt: Ints
) -> Packing:
    if cycle_time < max(times.max(), 1):
        return Packing(None)
    stations = times.sum() / cycle_time
    if len(times) <= min(_MOST_TASKS, _MOST_TASKS_A_CONVEX_LOAD * stations):
        ones, knapsack = np.ones(len(times), dtype=np.int64), _convex(loads(cycle_time))
        prices, pivots = _generate_columns(ones, ones, knapsack, stations, halt)
        return Packing(prices, _WORK_A_PIVOT * pivots * len(times))
    unit = 1 + cycle_time // _CELLS
    sizes, size_of, counts = np.unique(times // unit, return_inverse=True, return_counts=True)
    if len(sizes) > _MOST_SIZES or len(times) > _MOST_TASKS_A_STATION * stations:
        return Packing(None)
    room = cycle_time // unit
    fitting = np.minimum(counts, room // np.maximum(sizes, 1))
    knapsack = partial(_best_sizes, sizes, fitting, room=room)
    prices, pivots = _generate_columns(counts * (sizes > 0), fitting, knapsack, stations, halt)
    return Packing(None if prices is None else prices[size_of], _WORK_A_PIVOT * pivots * len(times))


def _generate_columns(
    counts: Ints, fitting: Ints, knapsack: Knapsack, stations: float, halt: Ints
) -> tuple[Floats | None, int]:
    """The simplex method on "cover `counts` with the fewest loads", from loads of one row each.

    Returns the best prices that ask for more than `stations`, and the number of pivots.
    """
    inverse = np.diag(1.0 / np.maximum(fitting, 1))  # of the basis
    best, most, pivots = None, stations + 0.01, 0
    while pivots < _PIVOTS_A_ROW * len(counts):
        prices = inverse.sum(axis=0).clip(min=0) * (counts > 0)
        worth, load = knapsack(prices)
        pivots += 1
        if worth and prices @ counts / worth > most:
            best, most = prices / worth, prices @ counts / worth
        if prices @ load <= 1 + 1e-9 or halt[0]:
            break
        column, amounts = inverse @ load, inverse @ counts
        leaving = np.where(column > 1e-9, amounts / column.clip(min=1e-9), np.inf).argmin()
        row = inverse[leaving] / column[leaving]
        inverse -= np.outer(column, row)
        inverse[leaving] = row
    return best, pivots


def _convex(loads: Loads) -> Knapsack:
    tasks = loads.times.shape[1]
    sack = new_knapsack(1, tasks, _MOST_NODES)
    sack.items[0, :tasks], sack.item_count[0] = loads.shortest_first[0], tasks

    def knapsack(prices: Floats) -> tuple[float, Floats]:
        worth, _ = best_load(loads, sack, prices, 0)
        taken = np.unpackbits(sack.best[0].astype("<i8").view(np.uint8), bitorder="little")
        return worth, np.where(prices > 0, taken[:tasks], 0.0)

    return knapsack


def _best_sizes(sizes: Ints, counts: Ints, prices: Floats, room: int) -> tuple[float, Floats]:
    """The bounded knapsack: its value, and how many of each size it takes."""
    items = np.repeat(np.arange(len(sizes)), counts * (prices > 0)).tolist()
    table = np.zeros((len(items) + 1, room + 1))
    for row, item in enumerate(items):
        size = sizes[item]
        table[row + 1] = table[row]
        taken = table[row, : room + 1 - size] + prices[item]
        np.maximum(table[row, size:], taken, out=table[row + 1, size:])
    worth, load = float(table[-1, room]), np.zeros(len(sizes))
    for row in reversed(range(len(items))):
        if table[row + 1, room] > table[row, room]:
            load[items[row]] += 1
            room -= sizes[items[row]]
    return worth, load
