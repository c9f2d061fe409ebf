"""Prices for identical workers: the duals of bin packing's relaxation, by column generation.

They hold all the counting bounds, such as "no station takes three of these long tasks".
"""

import numpy as np

from solver.model.times import Floats, Ints

_CELLS = 512  # of the knapsack; longer cycles have their times rounded down
_MOST_TASKS_A_STATION = 5  # with more, the plain sum of times is all but as good
_MOST_SIZES = 80
_PIVOTS_A_SIZE = 8


def packing_prices(times: Ints, cycle_time: int, halt: Ints) -> tuple[Floats | None, int]:
    """Prices at which no load is worth more than 1, or None if times serve as well; the work."""
    if not 0 < cycle_time * len(times) <= _MOST_TASKS_A_STATION * int(times.sum()):
        return None, 0
    unit = 1 + cycle_time // _CELLS
    sizes, size_of, counts = np.unique(times // unit, return_inverse=True, return_counts=True)
    room = cycle_time // unit
    if len(sizes) > _MOST_SIZES or sizes[-1] > room:
        return None, 0
    counts_that_fit = np.minimum(counts, room // np.maximum(sizes, 1))
    inverse = np.diag(1.0 / np.maximum(counts_that_fit, 1))  # of the basis: a load for each size
    best, most, work = None, times.sum() / cycle_time + 0.01, 0
    for _ in range(_PIVOTS_A_SIZE * len(sizes)):
        prices = inverse.sum(axis=0).clip(min=0) * (sizes > 0)
        worth, load = _best_load(sizes, counts_that_fit, prices, room)
        work += 200 * len(times)
        if worth and prices @ counts / worth > most:
            best, most = prices[size_of] / worth, prices @ counts / worth
        if worth <= 1 + 1e-9 or halt[0]:
            break
        column, amounts = inverse @ load, inverse @ counts
        leaving = np.where(column > 1e-9, amounts / column.clip(min=1e-9), np.inf).argmin()
        row = inverse[leaving] / column[leaving]
        inverse -= np.outer(column, row)
        inverse[leaving] = row
    return best, work


def _best_load(sizes: Ints, counts: Ints, prices: Floats, room: int) -> tuple[float, Floats]:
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
