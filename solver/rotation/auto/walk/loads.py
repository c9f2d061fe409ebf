"""The best few loads for one worker at the next station: a knapsack with precedences.

A load is a bit mask over the candidates, which are the tasks that fit into the station together
with their unfinished predecessors.
"""

from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.model.times import Floats, Ints

MOST_CANDIDATES = 62
_LOADS_A_WORKER = 4
_MOST_NODES = 200  # of the search for one worker's loads


class Knapsack(NamedTuple):
    # By candidate:
    task: Ints
    time: Ints
    gain: Ints
    needs: Ints  # itself and its unfinished predecessors
    rate: Floats  # gain per tick
    # By place in the order of falling rate:
    order: Ints
    passed: Ints  # the candidates at earlier places
    stack: Ints  # [depth]: place, load, room, score
    # The answer, best first:
    scores: Ints
    loads: Ints


def new_knapsack() -> Knapsack:
    size = MOST_CANDIDATES + 2
    task, time, gain, needs, order, passed = np.zeros((6, size), dtype=np.int64)
    stack = np.zeros((size, 4), dtype=np.int64)
    scores, loads = np.zeros((2, _LOADS_A_WORKER), dtype=np.int64)
    return Knapsack(task, time, gain, needs, np.zeros(size), order, passed, stack, scores, loads)


@inner_kernel
def total(values: Ints, mask: int) -> int:
    result = 0
    while mask:
        result += values[trailing_zeros(mask)]
        mask &= mask - 1
    return result


@inner_kernel
def order_by_rate(sack: Knapsack, count: int, price: float, margin: float) -> int:
    """Sort the candidates that can still pay, and count them.

    One that loses more than `margin` at the worker's `price` for a tick is in no good load.
    """
    kept = dropped = 0
    for item in range(count):
        if price * sack.time[item] - sack.gain[item] > margin or sack.needs[item] & dropped:
            dropped |= 1 << item
            continue
        rate = sack.gain[item] / (sack.time[item] + 1e-9)
        sack.rate[item] = rate
        place = kept
        while place and sack.rate[sack.order[place - 1]] < rate:
            sack.order[place] = sack.order[place - 1]
            place -= 1
        sack.order[place] = item
        kept += 1
    for place in range(kept):
        sack.passed[place] = dropped
        dropped |= 1 << sack.order[place]
    return kept


@inner_kernel
def _promise(sack: Knapsack, count: int, first: int, load: int, room: int) -> float:
    """Dantzig's bound on what the places from `first` can add."""
    promise, left, barred = 0.0, room, sack.passed[first] & ~load
    for place in range(first, count):
        item = sack.order[place]
        if sack.gain[item] <= 0:
            break
        if load >> item & 1 or sack.time[item] > room or sack.needs[item] & barred:
            continue
        if sack.time[item] > left:
            return promise + sack.rate[item] * left
        promise += sack.gain[item]
        left -= sack.time[item]
    return promise


@inner_kernel
def _is_full(sack: Knapsack, harmless: int, load: int, room: int) -> bool:
    """A load that could take one more task at no loss is not worth keeping."""
    spare = harmless & ~load
    while spare:
        item = trailing_zeros(spare)
        if sack.time[item] <= room and sack.needs[item] & ~load == 1 << item:
            return False
        spare &= spare - 1
    return True


@inner_kernel
def _keep(sack: Knapsack, load: int, score: int) -> None:
    place = len(sack.scores) - 1
    while place and sack.scores[place - 1] < score:
        sack.scores[place], sack.loads[place] = sack.scores[place - 1], sack.loads[place - 1]
        place -= 1
    sack.scores[place], sack.loads[place] = score, load


@inner_kernel
def best_loads(sack: Knapsack, count: int, harmless: int) -> int:
    """Search depth first from `stack[0]`, to beat the answer's scores. Returns the nodes used."""
    stack = sack.stack
    depth = nodes = 0
    while depth >= 0:
        place, load, room, score = stack[depth]
        floor = sack.scores[-1]
        extra = time = 0
        while place < count and nodes < _MOST_NODES and not extra:
            item = sack.order[place]
            extra = sack.needs[item] & ~load
            time = total(sack.time, extra)
            if extra & sack.passed[place] or time > room:
                extra = 0
            elif extra and score + _promise(sack, count, place, load, room) <= floor:
                extra, place = 0, count
            place += 1
        if extra:
            stack[depth, 0] = place
            depth += 1
            nodes += 1
            stack[depth, 0], stack[depth, 1] = place, load | extra
            stack[depth, 2], stack[depth, 3] = room - time, score + total(sack.gain, extra)
        else:
            if score > floor and _is_full(sack, harmless, load, room):
                _keep(sack, load, score)
            depth -= 1
    return nodes
