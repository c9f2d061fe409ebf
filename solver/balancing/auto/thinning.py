"""Thin a level of the beam: drop dominated states, then all but the best."""

import numpy as np

from solver.balancing.auto.arrays import DONE, Beam
from solver.engine.bit_sets import are_equal, has_bit, hashed
from solver.engine.kernels import lean_kernel, spliced_kernel
from solver.model.times import Ints

_DONE_BITS, _TASK_HASH_BITS = 12, 24  # of a 64-bit key; the rest is a hash of the workers
_SCORE_STEPS = 2.0**32


@lean_kernel
def _sort(keys: Ints, order: Ints, count: int, halt: Ints) -> None:
    """Radix-sort `order[0]` by `keys[0]`. The other rows are scratch."""
    starts = order[2]
    for digit in range(8):
        if halt[0]:
            return
        source, target, shift = digit & 1, 1 - (digit & 1), 8 * digit
        for bucket in range(257):
            starts[bucket] = 0
        for index in range(count):
            starts[(keys[source, index] >> shift & 255) + 1] += 1
        for bucket in range(256):
            starts[bucket + 1] += starts[bucket]
        for index in range(count):
            bucket = keys[source, index] >> shift & 255
            keys[target, starts[bucket]] = keys[source, index]
            order[target, starts[bucket]] = order[source, index]
            starts[bucket] += 1


@spliced_kernel
def _is_held(holders: Ints, blocks: int, tasks: Ints, task_count: int) -> bool:
    """Whether one of the group's members has done all of these tasks."""
    for block in range(blocks):
        holding = -1
        for index in range(task_count):
            holding &= holders[block, tasks[index]]
            if not holding:
                break
        if holding:
            return True
    return False


@spliced_kernel
def _drop_dominated(beam: Beam, count: int, group_end: int) -> int:
    """Move the states that no other dominates to the front of `order`, and count them.

    States are grouped by the columns from the workers to `group_end`, most tasks done first.
    One is dominated when an earlier one of its group has done every task that it has.
    """
    children, order, holders, listed = beam.children, beam.order[0], beam.holders, beam.listed
    words, members = beam.task_words, 0
    kept = int(np.int64(0))  # a literal would compile `_sort` twice
    for index in range(count):
        if beam.halt[0]:
            break
        state, last = children[order[index]], children[order[max(kept - 1, 0)]]
        if not are_equal(state[words:group_end], last[words:group_end]):
            members = 0
        if members and are_equal(state[:words], last[:words]):
            continue
        done = 0
        for task in range(holders.shape[1] - 1, -1, -1):  # late tasks tell states apart soonest
            listed[done] = task
            done += has_bit(state, task)
        beam.tally.work += 10 + done // 2 + members // 64
        if _is_held(holders, (members + 63) >> 6, listed, done):
            continue
        order[kept] = order[index]
        kept += 1
        if members == 64 * len(holders):
            continue
        if not members & 63:
            for task in range(holders.shape[1]):
                holders[members >> 6, task] = 0
        for position in range(done):
            holders[members >> 6, listed[position]] |= 1 << (members & 63)
        members += 1
    return kept


@lean_kernel  # called, not inlined: two copies of it take seconds to compile
def thin(beam: Beam, more_is_better: bool) -> None:
    """Leave at most `width` children, best first, and a copy of them after the last level."""
    children, keys, order = beam.children, beam.keys, beam.order
    count, columns = beam.tally.children, children.shape[1]
    group_end = columns + DONE + (0 if more_is_better else 1)
    for child in range(count):
        state = children[child]
        group = hashed(state[beam.task_words : group_end]) >> _DONE_BITS + _TASK_HASH_BITS - 32
        tasks = hashed(state[: beam.task_words]) >> 32 - _TASK_HASH_BITS
        keys[0, child] = ((group + 1 << _DONE_BITS) - 1 - state[DONE] << _TASK_HASH_BITS) + tasks
        order[0, child] = child
    _sort(keys, order, count, beam.halt)
    count = _drop_dominated(beam, count, group_end)
    for index in range(count):
        keys[0, index] = int(min(max(beam.scores[order[0, index]], 0.0), 6e4) * _SCORE_STEPS)
    _sort(keys, order, count, beam.halt)
    first = beam.tally.level_end
    room = min(beam.width, len(beam.levels) - first)
    if count > room:
        beam.tally.threshold = min(beam.tally.threshold, keys[0, room] / _SCORE_STEPS)
        beam.tally.was_cut = True
        count = room
    for index in range(count):
        for column in range(columns):
            beam.levels[first + index, column] = children[order[0, index], column]
    for index in range(count):
        for column in range(columns):
            children[index, column] = beam.levels[first + index, column]
        beam.scores[index] = keys[0, index] / _SCORE_STEPS
    beam.tally.children = count
