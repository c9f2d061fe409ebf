"""A plan with teams that changes in place, and the random changes that annealing tries.

Stations lie in *slots*, of which there are more than people, so that a new station finds room
between two others. The last slot holds whoever is not in the line.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.sharing.line import OUT, Tables
from solver.engine.annealing import task_window
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import Ints

TASKS, PEOPLE = 0, 1


class Floor(NamedTuple):
    slot_of: Ints  # by item
    index_of: Ints  # by item: its place in `members`
    members: Ints  # [slot, TASKS or PEOPLE, index]
    counts: Ints  # [slot, TASKS or PEOPLE]
    loads: Ints  # by worker; each task that they cannot do adds CANNOT
    journal: Ints  # [step, (item, slot it left)] of the change under way
    steps: Ints  # [1]
    stream: Ints


def new_floor(tables: Tables, stations: Ints, seed: int) -> Floor:
    tasks, workers = tables.times.shape
    slots, items = 2 * workers + 2, tasks + workers
    spread = (2 * stations + 1) * (slots - 1) // (2 * stations.max() + 2)
    floor = Floor(
        np.where(stations == OUT, slots - 1, spread),
        np.empty(items, dtype=np.int64),
        np.empty((slots, 2, max(tasks, workers)), dtype=np.int64),
        np.zeros((slots, 2), dtype=np.int64),
        np.zeros(workers, dtype=np.int64),
        np.empty((2 * items + 8, 2), dtype=np.int64),
        np.zeros(1, dtype=np.int64),
        np.array([seed], dtype=np.int64),
    )
    _fill(tables.times, floor)
    return floor


@lean_kernel
def _fill(times: Ints, floor: Floor) -> None:
    for item in range(len(floor.slot_of)):
        _enter(times, floor, item, floor.slot_of[item])


@inner_kernel
def _enter(times: Ints, floor: Floor, item: int, slot: int) -> None:
    kind = int(item >= len(times))
    floor.slot_of[item], floor.index_of[item] = slot, floor.counts[slot, kind]
    floor.members[slot, kind, floor.counts[slot, kind]] = item
    floor.counts[slot, kind] += 1
    if kind == TASKS:
        for index in range(floor.counts[slot, PEOPLE]):
            worker = floor.members[slot, PEOPLE, index] - len(times)
            floor.loads[worker] += times[item, worker]
    else:
        load = 0
        for index in range(floor.counts[slot, TASKS]):
            load += times[floor.members[slot, TASKS, index], item - len(times)]
        floor.loads[item - len(times)] = load


@inner_kernel
def place(times: Ints, floor: Floor, item: int, slot: int) -> None:
    source, kind = floor.slot_of[item], int(item >= len(times))
    floor.counts[source, kind] -= 1
    last = floor.members[source, kind, floor.counts[source, kind]]
    floor.members[source, kind, floor.index_of[item]] = last
    floor.index_of[last] = floor.index_of[item]
    for index in range(floor.counts[source, PEOPLE] if kind == TASKS else 0):
        worker = floor.members[source, PEOPLE, index] - len(times)
        floor.loads[worker] -= times[item, worker]
    _enter(times, floor, item, slot)


@inner_kernel
def window(tables: Tables, floor: Floor, task: int) -> tuple[int, int]:
    """The first and last slot that the precedences leave a task."""
    last = len(floor.counts) - 2
    return task_window(tables.predecessors, tables.successors, floor.slot_of, task, last)


@inner_kernel
def _plan(floor: Floor, item: int, slot: int) -> None:
    floor.journal[floor.steps[0], 0], floor.journal[floor.steps[0], 1] = item, slot
    floor.steps[0] += 1


@inner_kernel
def _plan_all(floor: Floor, kind: int, source: int, target: int) -> None:
    for index in range(floor.counts[source, kind]):
        _plan(floor, floor.members[source, kind, index], target)


@inner_kernel
def _plan_one(floor: Floor, kind: int, source: int, target: int) -> None:
    if floor.counts[source, kind]:
        index = draw(floor.stream, floor.counts[source, kind])
        _plan(floor, floor.members[source, kind, index], target)


@inner_kernel
def _manned_slot(floor: Floor, slot: int, step: int) -> int:
    """The first slot with people from this one on, or -1."""
    while 0 <= slot < len(floor.counts) - 1:
        if floor.counts[slot, PEOPLE]:
            return slot
        slot += step
    return -1


@inner_kernel
def propose(tables: Tables, floor: Floor) -> None:
    """Fill the journal with (item, the slot it is to go to). It may stay empty."""
    floor.steps[0] = 0
    kind = draw(floor.stream, 100)
    if kind < 62:
        _propose_for_task(tables, floor, kind)
    else:
        _propose_for_person(tables, floor, kind - 62)


@inner_kernel
def _propose_for_task(tables: Tables, floor: Floor, kind: int) -> None:
    tasks, workers = tables.times.shape
    task = draw(floor.stream, tasks)
    source = floor.slot_of[task]
    earliest, latest = window(tables, floor, task)
    target = earliest + draw(floor.stream, latest - earliest + 1)
    if kind >= 8:
        target = _manned_slot(floor, target, 1 if target > source else -1)
    if target == source or target < 0:
        return
    if kind < 3:  # two stations change places; one of them may be empty
        for part in range(2):
            _plan_all(floor, part, source, target)
            _plan_all(floor, part, target, source)
        return
    _plan(floor, task, target)
    if kind < 8:  # a new station, if the slot is empty: it takes one or two tasks and people
        for _ in range(draw(floor.stream, 2)):
            _plan_one(floor, TASKS, source, target)
        for _ in range(1 + draw(floor.stream, 2)):
            is_local = floor.counts[source, PEOPLE] > 1 and kind < 7
            giver = source if is_local else floor.slot_of[tasks + draw(floor.stream, workers)]
            _plan_one(floor, PEOPLE, giver, target)
        return
    if kind >= 36:
        _plan_one(floor, TASKS, target, source)
    if kind >= 58:
        _plan_one(floor, TASKS, source, target)
    if 32 <= kind < 38:  # somebody follows the work
        _plan_one(floor, PEOPLE, source, target)
    if 34 <= kind < 38:
        _plan_one(floor, PEOPLE, target, source)


@inner_kernel
def _propose_for_person(tables: Tables, floor: Floor, kind: int) -> None:
    tasks, workers = tables.times.shape
    person, other = tasks + draw(floor.stream, workers), tasks + draw(floor.stream, workers)
    source, target, out = floor.slot_of[person], floor.slot_of[other], len(floor.counts) - 1
    neighbour = _manned_slot(floor, source + 1 - 2 * (kind & 1), 1 - 2 * (kind & 1))
    if kind < 2:
        target = out if kind else draw(floor.stream, out)
    elif kind < 4:
        target = neighbour
    if target == source or target < 0:
        return
    if 2 <= kind < 6 and out not in (source, target):  # two stations merge, or swap their teams
        _plan_all(floor, PEOPLE, source, target)
        if kind < 4:
            _plan_all(floor, TASKS, source, target)
        else:
            _plan_all(floor, PEOPLE, target, source)
        return
    _plan(floor, person, target)
    if kind >= 12:
        _plan(floor, other, source)
    elif floor.counts[source, PEOPLE] == 1 and neighbour >= 0:  # the station closes
        _plan_all(floor, TASKS, source, neighbour)
    if kind >= 34:
        _plan_one(floor, PEOPLE, source, target)
