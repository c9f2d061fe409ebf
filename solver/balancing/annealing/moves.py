"""A plan with teams that changes in place, and the random changes that annealing tries.

Stations lie in *slots*, of which there are more than people, so that a new station finds room
between two others. The last slot holds whoever is not in the line.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.annealing.line import OUT, ItemTables
from solver.engine.annealing import task_window
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import Ints

TASKS, PEOPLE = 0, 1
# The kinds of move that begin with a task, and then those that begin with a person.
_SWAP_NEIGHBOURS, _SWAP_STATIONS, _SPLIT, _OPEN, _SHIFT, _SHIFT_WITH_PERSON = range(6)
_SHIFT_WITH_SWAP, _SWAP_TASKS_AND_PEOPLE, _SWAP_TASKS, _SWAP_TWO_FOR_ONE = range(6, 10)
_LEAVE, _RELOCATE, _MERGE, _SWAP_TEAMS, _JOIN, _SWAP_PEOPLE, _SWAP_TWO_PEOPLE = range(10, 17)
# Each kind as often as it is drawn in a hundred moves.
_SHARED_KINDS = np.repeat(range(17), [0, 3, 4, 1, 24, 2, 2, 2, 20, 4, 1, 1, 2, 2, 6, 22, 4])
_SERIAL_KINDS = np.repeat(
    [_SWAP_NEIGHBOURS, _SHIFT, _SWAP_TASKS, _SWAP_TWO_FOR_ONE, _SWAP_PEOPLE], [7, 39, 39, 3, 12]
)


class SlotPlan(NamedTuple):
    slot_of: Ints  # by item
    index_of: Ints  # by item: its place in `members`
    members: Ints  # [slot, TASKS or PEOPLE, index]
    counts: Ints  # [slot, TASKS or PEOPLE]
    loads: Ints  # by worker; each task that they cannot do adds CANNOT
    journal: Ints  # [step, (item, slot it left)] of the change under way
    steps: Ints  # [1]
    stream: Ints


def new_plan(tables: ItemTables, stations: Ints, seed: int) -> SlotPlan:
    tasks, workers = tables.times.shape
    slots, items = 2 * workers + 2, tasks + workers
    spread = (2 * stations + 1) * (slots - 1) // (2 * stations.max() + 2)
    plan = SlotPlan(
        np.where(stations == OUT, slots - 1, spread),
        np.empty(items, dtype=np.int64),
        np.empty((slots, 2, max(tasks, workers)), dtype=np.int64),
        np.zeros((slots, 2), dtype=np.int64),
        np.zeros(workers, dtype=np.int64),
        np.empty((2 * items + 8, 2), dtype=np.int64),
        np.zeros(1, dtype=np.int64),
        np.array([seed], dtype=np.int64),
    )
    _fill(tables.times, plan)
    return plan


@lean_kernel
def _fill(times: Ints, plan: SlotPlan) -> None:
    for item in range(len(plan.slot_of)):
        _enter(times, plan, item, plan.slot_of[item])


@inner_kernel
def _enter(times: Ints, plan: SlotPlan, item: int, slot: int) -> None:
    kind = int(item >= len(times))
    plan.slot_of[item], plan.index_of[item] = slot, plan.counts[slot, kind]
    plan.members[slot, kind, plan.counts[slot, kind]] = item
    plan.counts[slot, kind] += 1
    if kind == TASKS:
        for index in range(plan.counts[slot, PEOPLE]):
            worker = plan.members[slot, PEOPLE, index] - len(times)
            plan.loads[worker] += times[item, worker]
    else:
        load = 0
        for index in range(plan.counts[slot, TASKS]):
            load += times[plan.members[slot, TASKS, index], item - len(times)]
        plan.loads[item - len(times)] = load


@inner_kernel
def place(times: Ints, plan: SlotPlan, item: int, slot: int) -> None:
    source, kind = plan.slot_of[item], int(item >= len(times))
    plan.counts[source, kind] -= 1
    last = plan.members[source, kind, plan.counts[source, kind]]
    plan.members[source, kind, plan.index_of[item]] = last
    plan.index_of[last] = plan.index_of[item]
    for index in range(plan.counts[source, PEOPLE] if kind == TASKS else 0):
        worker = plan.members[source, PEOPLE, index] - len(times)
        plan.loads[worker] -= times[item, worker]
    _enter(times, plan, item, slot)


@inner_kernel
def window(tables: ItemTables, plan: SlotPlan, task: int) -> tuple[int, int]:
    """The first and last slot that the precedences leave a task."""
    last = len(plan.counts) - 2
    return task_window(tables.predecessors, tables.successors, plan.slot_of, task, last)


@inner_kernel
def _send(plan: SlotPlan, item: int, slot: int) -> None:
    plan.journal[plan.steps[0], 0], plan.journal[plan.steps[0], 1] = item, slot
    plan.steps[0] += 1


@inner_kernel
def _send_all(plan: SlotPlan, kind: int, source: int, target: int) -> None:
    for index in range(plan.counts[source, kind]):
        _send(plan, plan.members[source, kind, index], target)


@inner_kernel
def _send_one(plan: SlotPlan, kind: int, source: int, target: int) -> None:
    if plan.counts[source, kind]:
        index = draw(plan.stream, plan.counts[source, kind])
        _send(plan, plan.members[source, kind, index], target)


@inner_kernel
def _manned_slot(plan: SlotPlan, slot: int, step: int) -> int:
    """The first slot with people from this one on, or -1."""
    while 0 <= slot < len(plan.counts) - 1:
        if plan.counts[slot, PEOPLE]:
            return slot
        slot += step
    return -1


@inner_kernel
def propose(tables: ItemTables, plan: SlotPlan) -> None:
    """Fill the journal with (item, the slot it is to go to). It may stay empty."""
    plan.steps[0] = 0
    kinds = _SERIAL_KINDS if tables.is_serial else _SHARED_KINDS
    kind = kinds[draw(plan.stream, len(kinds))]
    if kind < _LEAVE:
        _propose_for_task(tables, plan, kind)
    else:
        _propose_for_person(tables, plan, kind)


@inner_kernel
def _propose_for_task(tables: ItemTables, plan: SlotPlan, kind: int) -> None:
    tasks, workers = tables.times.shape
    task = draw(plan.stream, tasks)
    source = plan.slot_of[task]
    earliest, latest = window(tables, plan, task)
    target = earliest + draw(plan.stream, latest - earliest + 1)
    if kind == _SWAP_NEIGHBOURS:
        target = _manned_slot(plan, source + 1, 1)
    elif kind >= _SHIFT:
        target = _manned_slot(plan, target, 1 if target > source else -1)
    if target == source or target < 0:
        return
    if kind <= _SWAP_STATIONS:  # one of them may be empty
        for part in range(2):
            _send_all(plan, part, source, target)
            _send_all(plan, part, target, source)
        return
    _send(plan, task, target)
    if kind <= _OPEN:  # a new station, if the slot is empty: it takes one or two tasks and people
        for _ in range(draw(plan.stream, 2)):
            _send_one(plan, TASKS, source, target)
        for _ in range(1 + draw(plan.stream, 2)):
            is_local = plan.counts[source, PEOPLE] > 1 and kind == _SPLIT
            giver = source if is_local else plan.slot_of[tasks + draw(plan.stream, workers)]
            _send_one(plan, PEOPLE, giver, target)
        return
    if kind >= _SWAP_TASKS_AND_PEOPLE:
        _send_one(plan, TASKS, target, source)
    if kind == _SWAP_TWO_FOR_ONE:
        _send_one(plan, TASKS, source, target)
    if _SHIFT_WITH_PERSON <= kind < _SWAP_TASKS:
        _send_one(plan, PEOPLE, source, target)
    if _SHIFT_WITH_SWAP <= kind < _SWAP_TASKS:
        _send_one(plan, PEOPLE, target, source)


@inner_kernel
def _propose_for_person(tables: ItemTables, plan: SlotPlan, kind: int) -> None:
    tasks, workers = tables.times.shape
    person, other = tasks + draw(plan.stream, workers), tasks + draw(plan.stream, workers)
    source, target, out = plan.slot_of[person], plan.slot_of[other], len(plan.counts) - 1
    step = 1 - 2 * draw(plan.stream, 2)
    neighbour = _manned_slot(plan, source + step, step)
    if kind <= _RELOCATE:
        target = out if kind == _LEAVE else draw(plan.stream, out)
    elif kind == _MERGE:
        target = neighbour
    if target == source or target < 0:
        return
    if _MERGE <= kind <= _SWAP_TEAMS and out not in (source, target):
        _send_all(plan, PEOPLE, source, target)
        if kind == _MERGE:
            _send_all(plan, TASKS, source, target)
        else:
            _send_all(plan, PEOPLE, target, source)
        return
    _send(plan, person, target)
    if kind >= _SWAP_PEOPLE:
        _send(plan, other, source)
    elif plan.counts[source, PEOPLE] == 1 and neighbour >= 0:  # the station closes
        _send_all(plan, TASKS, source, neighbour)
    if kind == _SWAP_TWO_PEOPLE:
        _send_one(plan, PEOPLE, source, target)
