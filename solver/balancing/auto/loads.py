"""Enumerate one worker's station loads, and add the promising ones to the next level."""

from typing import NamedTuple

import numpy as np

from solver.balancing.auto.arrays import (
    ANY_IDLE,
    DONE,
    IDLE,
    LAST,
    PARENT,
    Beam,
    Question,
    Workspace,
)
from solver.balancing.auto.thinning import thin
from solver.engine.bit_sets import flip_bit
from solver.engine.kernels import inner_kernel, spliced_kernel
from solver.model.times import CANNOT, Flags, Ints


class Branch(NamedTuple):
    """A state and the worker tried at its next station."""

    parent: int
    worker: int
    last: int  # for the column LAST
    stations_after: int
    candidate_count: int
    cost_left: float  # for ranking, if the worker took nothing
    weight_left: float  # a child's score is its cost left over this
    least_value: float
    least_bound_value: float  # a load that saves less leaves more than the others can do
    most_room: int  # so does one that leaves more time unused
    node_limit: int


@inner_kernel
def _add_child(
    question: Question, beam: Beam, space: Workspace, branch: Branch, size: int, score: float
) -> None:
    bound_value = 0.0
    for index in range(size):
        bound_value += space.notes[space.chosen[index]].bound_value
    if bound_value < branch.least_bound_value:
        return
    child = beam.children[beam.tally.children]
    for column in range(len(child)):
        child[column] = beam.levels[branch.parent, column]
    for index in range(size):
        flip_bit(child, space.chosen[index])
    flip_bit(child, 64 * beam.task_words + branch.worker)
    child[DONE] += size
    child[PARENT], child[LAST] = branch.parent, branch.last
    tasks_left = len(question.latest) - child[DONE]
    if question.most_idle != ANY_IDLE:
        child[IDLE] += size == 0
        if child[IDLE] + max(0, branch.stations_after - tasks_left) > question.most_idle:
            return
    if not tasks_left and (question.may_end_early or not branch.stations_after):
        beam.tally.is_finished = True
        return
    beam.scores[beam.tally.children] = score
    beam.tally.children += 1


@inner_kernel
def _room_to_swap(outranks: Flags, times: Ints, better: int, worse: int) -> int:
    """The room with which a load that has `worse` and not `better` should trade them."""
    return times[better] - times[worse] if outranks[better, worse] else CANNOT


@spliced_kernel
def enumerate_loads(question: Question, beam: Beam, space: Workspace, branch: Branch) -> None:
    """Depth first over take-or-skip, the side that the table favours first.

    Only maximal loads count, unless idle stations are limited: then work may have to be left.
    A load must end with less room than `too_roomy`, or a task skipped could join it or replace one
    that it outranks.
    """
    first, before = question.predecessors
    notes, forest, choices, table, shift, _, _, chosen, passed = space
    times, outranks, tally = question.times[branch.worker], question.outranks, beam.tally
    position = depth = nodes = skips = 0
    size = int(np.int64(0))  # a literal would compile `_add_child` twice
    room, value, too_roomy = question.cycle_time, 0.0, branch.most_room + 1
    needed = max(branch.least_value, branch.cost_left - tally.threshold * branch.weight_left)
    while True:
        nodes += 1
        takes = False
        is_open = value + table[position, room >> shift] > needed and (
            max(0, room - forest[position].time_from) < too_roomy
        )
        if is_open and position < branch.candidate_count:
            task, skipped = forest[position].task, forest[position].after_subtree
            can_take = times[task] <= room
            for arc in range(first[task], first[task + 1]):
                can_take &= notes[before[arc]].is_done
            if notes[task].is_forced:
                takes = is_open = can_take
            elif not can_take:
                position = skipped
            else:
                gain = notes[task].value + table[position + 1, (room - times[task]) >> shift]
                takes = gain >= table[skipped, room >> shift]
                if_skipped = too_roomy
                if question.most_idle == ANY_IDLE:
                    if_skipped = min(too_roomy, times[task])
                for index in range(size if len(outranks) else 0):
                    to_swap = _room_to_swap(outranks, times, task, chosen[index])
                    if_skipped = min(if_skipped, to_swap)
                other, passed[skips] = choices[depth], task
                other.task, other.takes, other.size, other.skips = task, not takes, size, skips
                other.position, other.room = skipped if takes else position, room
                other.too_roomy, other.value = if_skipped if takes else too_roomy, value
                depth += 1
                if not takes:
                    position, too_roomy, skips = skipped, if_skipped, skips + 1
        elif is_open:
            score = (branch.cost_left - value) / branch.weight_left
            _add_child(question, beam, space, branch, size, score)
            if tally.children == len(beam.children):
                thin(beam, question.most_idle == ANY_IDLE)
            needed = max(needed, branch.cost_left - tally.threshold * branch.weight_left)
            is_open = False
        if not is_open:
            if depth and nodes > branch.node_limit:
                tally.was_cut = True
                if tally.children or nodes > 2 * branch.node_limit:
                    break
                choices[depth - 1].too_roomy = branch.most_room + 1  # any load is better than none
            if not depth or beam.halt[0] or tally.is_finished:
                break
            depth -= 1
            other = choices[depth]
            while size > other.size:
                size -= 1
                notes[chosen[size]].is_done = False
            position, room, takes, value = other.position, other.room, other.takes, other.value
            passed[other.skips], too_roomy = other.task, other.too_roomy
            skips = other.skips + (not takes)
        if takes:
            task = chosen[size] = forest[position].task
            notes[task].is_done = True
            for index in range(skips if len(outranks) else 0):
                too_roomy = min(too_roomy, _room_to_swap(outranks, times, passed[index], task))
            size += 1
            position += 1
            room -= times[task]
            value += notes[task].value
    for index in range(size):
        notes[chosen[index]].is_done = False
    tally.work += nodes * (3 if len(outranks) else 1)
