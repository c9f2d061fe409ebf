"""A plan with teams that changes in place, and the random changes that annealing tries.

Stations lie in *slots*, of which there are more than people, so that a new station finds room
between two others. The last slot holds whoever is not in the line.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.sharing.line import OUT, ItemTables
from solver.engine.annealing import task_window
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import Ints

TASKS, PEOPLE = 0, 1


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
    kind = draw(plan.stream, 100)
    if kind < 62:
        _propose_for_task(tables, plan, kind)
    else:
        _propose_for_person(tables, plan, kind - 62)


@inner_kernel
def _propose_for_task(tables: ItemTables, plan: SlotPlan, kind: int) -> None:
    tasks, workers = tables.times.shape
    task = draw(plan.stream, tasks)
    source = plan.slot_of[task]
    earliest, latest = window(tables, plan, task)
    target = earliest + draw(plan.stream, latest - earliest + 1)
    if kind >= 8:
        target = _manned_slot(plan, target, 1 if target > source else -1)
    if target == source or target < 0:
        return
    if kind < 3:  # two stations change places; one of them may be empty
        for part in range(2):
            _send_all(plan, part, source, target)
            _send_all(plan, part, target, source)
        return
    _send(plan, task, target)
    if kind < 8:  # a new station, if the slot is empty: it takes one or two tasks and people
        for _ in range(draw(plan.stream, 2)):
            _send_one(plan, TASKS, source, target)
        for _ in range(1 + draw(plan.stream, 2)):
            is_local = plan.counts[source, PEOPLE] > 1 and kind < 7
            giver = source if is_local else plan.slot_of[tasks + draw(plan.stream, workers)]
            _send_one(plan, PEOPLE, giver, target)
        return
    if kind >= 36:
        _send_one(plan, TASKS, target, source)
    if kind >= 58:
        _send_one(plan, TASKS, source, target)
    if 32 <= kind < 38:  # somebody follows the work
        _send_one(plan, PEOPLE, source, target)
    if 34 <= kind < 38:
        _send_one(plan, PEOPLE, target, source)


@inner_kernel
def _propose_for_person(tables: ItemTables, plan: SlotPlan, kind: int) -> None:
    tasks, workers = tables.times.shape
    person, other = tasks + draw(plan.stream, workers), tasks + draw(plan.stream, workers)
    source, target, out = plan.slot_of[person], plan.slot_of[other], len(plan.counts) - 1
    neighbour = _manned_slot(plan, source + 1 - 2 * (kind & 1), 1 - 2 * (kind & 1))
    if kind < 2:
        target = out if kind else draw(plan.stream, out)
    elif kind < 4:
        target = neighbour
    if target == source or target < 0:
        return
    if 2 <= kind < 6 and out not in (source, target):  # two stations merge, or swap their teams
        _send_all(plan, PEOPLE, source, target)
        if kind < 4:
            _send_all(plan, TASKS, source, target)
        else:
            _send_all(plan, PEOPLE, target, source)
        return
    _send(plan, person, target)
    if kind >= 12:
        _send(plan, other, source)
    elif plan.counts[source, PEOPLE] == 1 and neighbour >= 0:  # the station closes
        _send_all(plan, TASKS, source, neighbour)
    if kind >= 34:
        _send_one(plan, PEOPLE, source, target)
