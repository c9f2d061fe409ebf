"""Where the exhaustive search stands: its limit, the stations built, and the states left behind."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from solver.balancing.annealing.line import OUT, ItemTables
from solver.balancing.annealing.moves import PEOPLE, TASKS
from solver.engine.bit_sets import are_equal, flip_bit, has_bit, hashed
from solver.engine.kernels import inner_kernel, new_records
from solver.model.rules import MAX_SHARE
from solver.model.times import CANNOT, Floats, Ints, Ticks

SLACK = 1e-10  # far above the rounding error of any sum here
_DIGIT_BITS = 12  # a digit times a load fits 64 bits
_MEMORY = 64_000_000
_PROBES = 8


class Limit(NamedTuple):
    """A limit on a team's load, which a kernel can check exactly."""

    value: float
    is_strict: bool
    digits: Ints  # [numerator, denominator, and a scratch row for each], lowest digit first


def new_limit(limit: Ticks, *, is_strict: bool) -> Limit:
    parts = Fraction(limit).as_integer_ratio()
    bits = max(parts).bit_length() + MAX_SHARE * CANNOT.bit_length() + _DIGIT_BITS
    rows = [
        [part >> bit & (1 << _DIGIT_BITS) - 1 for bit in range(0, bits, _DIGIT_BITS)]
        for part in parts
    ]
    return Limit(float(limit), is_strict, np.array(rows * 2, dtype=np.int64))


@inner_kernel
def keeps(limit: Limit, loads: Ints, size: int) -> bool:
    """Whether people with the first `size` loads, side by side, keep the limit."""
    rate = 0.0
    for index in range(size):
        if loads[index] == 0:
            return limit.value > 0 or not limit.is_strict
        rate += limit.value / loads[index]
    if abs(rate - 1) > SLACK:
        return rate > 1
    sign = _sign_of_shortfall(limit.digits, loads, size)
    return sign < 0 or (sign == 0 and not limit.is_strict)


@inner_kernel
def _sign_of_shortfall(digits: Ints, loads: Ints, size: int) -> int:
    """The sign of q - p/L1 - p/L2 - ... for the limit p/q, by long multiplication."""
    mask, sign = (1 << _DIGIT_BITS) - 1, 0
    for index in range(size):
        source = 2 if index else 0
        scale = shortfall = sign = 0  # the first two carry over from digit to digit
        for place in range(digits.shape[1]):
            shortfall += digits[source + 1, place] * loads[index] - digits[source, place]
            scale += digits[source, place] * loads[index]
            digits[2, place], digits[3, place] = scale & mask, shortfall & mask
            sign |= shortfall & mask
            scale, shortfall = scale >> _DIGIT_BITS, shortfall >> _DIGIT_BITS
        if shortfall < 0:
            return -1
    return 1 if sign else 0


class Asked(NamedTuple):
    limit: Limit
    most_people: int
    most_idle: int  # negative for any number
    keeps_spare_people: bool  # in teams that would keep the limit without them


class _Counts:
    depth: int
    next_item: int  # the first one not yet tried at this depth; -1 before a station is opened
    station: int
    tasks_done: int
    people_used: int
    busy: int  # the stations that have tasks
    idle: int


class Path(NamedTuple):
    items: Ints  # in the order taken; the number of items stands for closing a station
    station_of: Ints  # by item
    waiting: Ints  # by task: its predecessors not placed
    counts: _Counts
    sizes: Ints  # [station, tasks or people]
    loads: Ints  # [station, worker]
    costs: Floats  # [station, task]: its least weighted time among the people free at the opening
    slack: Floats  # by depth: the weighted time that can still go to waste
    room: Ints  # by depth: the most people at the open station
    team: Ints  # scratch: loads
    key: Ints  # as bits the items placed and the last team's spaced people, then some counts
    dead_ends: Ints  # [row, key]


def new_path(tables: ItemTables) -> Path:
    tasks, workers = tables.times.shape
    items, steps = tasks + workers, tasks + 2 * workers + 2
    words = (items + (workers if len(tables.spacing.first) else 0)) // 64 + 2
    rows = min(_MEMORY // (8 * words), 64 << min(items, 20))
    path = Path(
        np.empty(steps, dtype=np.int64),
        np.full(items, OUT, dtype=np.int64),
        np.diff(tables.predecessors.first),
        new_records(_Counts, 1)[0],
        np.zeros((workers + 1, 2), dtype=np.int64),
        np.zeros((workers + 1, workers), dtype=np.int64),
        np.empty((workers + 1, tasks)),
        np.empty(steps),
        np.empty(steps, dtype=np.int64),
        np.empty(MAX_SHARE + 1, dtype=np.int64),
        np.zeros(words, dtype=np.int64),
        np.zeros((rows, words), dtype=np.int64),
    )
    path.counts.next_item = -1
    return path


@inner_kernel
def apply(tables: ItemTables, path: Path, item: int, sign: int) -> None:
    """Take an item or close the station; with a sign of -1, take that back."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    counts.depth += sign
    if item == tasks + workers:
        station = counts.station - (sign < 0)
        counts.station += sign
        if path.sizes[station, TASKS]:
            counts.busy += sign
        else:
            counts.idle += sign * path.sizes[station, PEOPLE]
        return
    station = counts.station
    path.station_of[item] = station if sign > 0 else OUT
    flip_bit(path.key, item)
    path.sizes[station, int(item >= tasks)] += sign
    if item >= tasks:
        counts.people_used += sign
    else:
        counts.tasks_done += sign
        for arc in range(tables.successors.first[item], tables.successors.first[item + 1]):
            path.waiting[tables.successors.tasks[arc]] -= sign
        for worker in range(workers):
            path.loads[station, worker] += sign * tables.times[item, worker]


@inner_kernel
def is_known(tables: ItemTables, asked: Asked, path: Path) -> bool:
    """Whether this state was opened before. If not it is noted, perhaps over an older one."""
    key, counts, rows = path.key, path.counts, path.dead_ends
    for item in tables.ruled:
        if len(tables.spacing.first) and item >= len(tables.times):
            bit = item + len(tables.weights)
            if has_bit(key, bit) != (path.station_of[item] == counts.station - 1):
                flip_bit(key, bit)
    key[-1] = 1 + (counts.station << 1 if len(tables.ruled) else 0)
    key[-1] += counts.busy << 16 if tables.most_stations < len(tables.weights) else 0
    key[-1] += counts.idle << 32 if asked.most_idle >= 0 else 0
    row = hashed(key) % (len(rows) - _PROBES)
    for _ in range(_PROBES):
        row += 1
        if are_equal(rows[row], key):
            return True
        if rows[row, -1] == 0:
            break
    for column in range(len(key)):
        rows[row, column] = key[column]
    return False
