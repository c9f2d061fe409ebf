"""Enumerate one worker's station loads, and add the promising ones to the next level."""

from typing import NamedTuple

import numpy as np

from solver.balancing.auto.arrays import (
    ANY_IDLE,
    CHILDREN,
    DONE,
    FINISHED,
    IDLE,
    PARENT,
    WAS_CUT,
    WORK,
    Beam,
    Candidates,
    Question,
)
from solver.balancing.auto.thinning import thin
from solver.engine.kernels import inner_kernel, spliced_kernel
from solver.model.times import CANNOT, Flags, Ints


class Branch(NamedTuple):
    """A state and the worker tried at its next station."""

    parent: int
    worker: int
    stations_after: int
    candidate_count: int
    shift: int
    cost_left: float  # for ranking, if the worker took nothing
    weight_left: float  # a child's score is its cost left over this
    least_value: float
    least_bound_value: float  # a load that saves less leaves more than the others can do
    most_room: int  # so does one that leaves more time unused
    node_limit: int


@inner_kernel
def _add_child(
    question: Question, beam: Beam, candidates: Candidates, branch: Branch, size: int, score: float
) -> None:
    bound_value = 0.0
    for index in range(size):
        bound_value += candidates.bound_value[candidates.chosen[index]]
    if bound_value < branch.least_bound_value:
        return
    child = beam.children[beam.counts[CHILDREN]]
    for column in range(len(child)):
        child[column] = beam.levels[branch.parent, column]
    for index in range(size):
        task = candidates.chosen[index]
        child[task >> 6] |= 1 << (task & 63)
    child[beam.task_words + (branch.worker >> 6)] |= 1 << (branch.worker & 63)
    child[DONE] += size
    child[PARENT] = branch.parent
    tasks_left = len(question.latest) - child[DONE]
    if question.most_idle != ANY_IDLE:
        child[IDLE] += size == 0
        if child[IDLE] + max(0, branch.stations_after - tasks_left) > question.most_idle:
            return
    if not tasks_left and (question.may_end_early or not branch.stations_after):
        beam.counts[FINISHED] = 1
        return
    beam.scores[beam.counts[CHILDREN]] = score
    beam.counts[CHILDREN] += 1


@inner_kernel
def _room_to_swap(outranks: Flags, times: Ints, better: int, worse: int) -> int:
    """With this much room, a load that has `worse` and not `better` should trade them."""
    return times[better] - times[worse] if outranks[better, worse] else CANNOT


@spliced_kernel
def enumerate_loads(
    question: Question, beam: Beam, candidates: Candidates, is_done: Flags, branch: Branch
) -> None:
    """Depth first over take-or-skip, the side that the table favours first.

    Only maximal loads count, unless idle stations are limited: then work may have to be left.
    A load must end with less room than `too_roomy`, or a task skipped could join it or replace one
    that it outranks.
    """
    first, before = question.predecessors
    table, stack, chosen = candidates.table, candidates.branches, candidates.chosen
    times, shift = question.times[branch.worker], branch.shift
    outranks, passed = question.outranks, candidates.passed
    position = depth = nodes = skips = 0
    size = int(np.int64(0))  # a literal would compile `_add_child` twice
    room, value, too_roomy = question.cycle_time, 0.0, branch.most_room + 1
    needed = max(branch.least_value, branch.cost_left - beam.threshold[0] * branch.weight_left)
    while True:
        nodes += 1
        takes = False
        is_open = value + table[position, room >> shift] > needed and (
            max(0, room - candidates.time_from[position]) < too_roomy
        )
        if is_open and position < branch.candidate_count:
            task, skipped = candidates.tasks[position], candidates.after_subtree[position]
            can_take = times[task] <= room
            for arc in range(first[task], first[task + 1]):
                can_take &= is_done[before[arc]]
            if candidates.is_forced[task]:
                takes = is_open = can_take
            elif not can_take:
                position = skipped
            else:
                gain = candidates.value[task] + table[position + 1, (room - times[task]) >> shift]
                takes = gain >= table[skipped, room >> shift]
                if_skipped = too_roomy
                if question.most_idle == ANY_IDLE:
                    if_skipped = min(too_roomy, times[task])
                for index in range(size if len(outranks) else 0):
                    if_skipped = min(
                        if_skipped, _room_to_swap(outranks, times, task, chosen[index])
                    )
                stack[depth, 0] = skipped if takes else position
                stack[depth, 1], stack[depth, 2], stack[depth, 3] = room, size, not takes
                stack[depth, 4] = if_skipped if takes else too_roomy
                stack[depth, 5], stack[depth, 6] = skips, task
                candidates.branch_values[depth], passed[skips] = value, task
                depth += 1
                if not takes:
                    position, too_roomy, skips = skipped, if_skipped, skips + 1
        elif is_open:
            score = (branch.cost_left - value) / branch.weight_left
            _add_child(question, beam, candidates, branch, size, score)
            if beam.counts[CHILDREN] == len(beam.children):
                thin(beam, question.most_idle == ANY_IDLE)
            needed = max(needed, branch.cost_left - beam.threshold[0] * branch.weight_left)
            is_open = False
        if not is_open:
            if depth and nodes > branch.node_limit:
                beam.counts[WAS_CUT] = 1
                if beam.counts[CHILDREN] or nodes > 2 * branch.node_limit:
                    break
                stack[depth - 1, 4] = branch.most_room + 1  # any load is better than none
            if not depth or beam.halt[0] or beam.counts[FINISHED]:
                break
            depth -= 1
            while size > stack[depth, 2]:
                size -= 1
                is_done[chosen[size]] = False
            position, room, takes = stack[depth, 0], stack[depth, 1], stack[depth, 3] != 0
            value, too_roomy = candidates.branch_values[depth], stack[depth, 4]
            passed[stack[depth, 5]], skips = stack[depth, 6], stack[depth, 5] + (not takes)
        if takes:
            task = candidates.tasks[position]
            chosen[size], is_done[task] = task, True
            for index in range(skips if len(outranks) else 0):
                too_roomy = min(too_roomy, _room_to_swap(outranks, times, passed[index], task))
            size += 1
            position += 1
            room -= times[task]
            value += candidates.value[task]
    for index in range(size):
        is_done[chosen[index]] = False
    beam.counts[WORK] += nodes * (3 if len(outranks) else 1)
