"""Depth-first search through every plan within a limit, which finds one or proves there is none.

A station takes its items in rising order, tasks before people, and then closes. The search
remembers each state that it has left behind, and can pause after any step.
"""

import math
from typing import NamedTuple

from solver.balancing.annealing.line import OUT, ItemLine, ItemTables
from solver.balancing.annealing.moves import PEOPLE, TASKS
from solver.balancing.sharing.path import (
    SLACK,
    Asked,
    Path,
    apply,
    is_known,
    keeps,
    new_limit,
    new_path,
)
from solver.engine.annealing import spacing_faults
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.race import Answer
from solver.model.times import CANNOT, Ints, Ticks

_PAUSED, _FOUND, _EXHAUSTED = range(3)


class SharedQuestion(NamedTuple):
    limit: Ticks
    is_strict: bool
    most_people: int
    most_idle: int | None = None


class Exhaustive:
    """One question's search."""

    def __init__(self, line: ItemLine, question: SharedQuestion) -> None:
        tables, self._line, self.question = line.tables, line, question
        must_stand = tables.uses_everyone and bool((tables.ruled >= len(tables.times)).any())
        self._asked = Asked(
            new_limit(question.limit, is_strict=question.is_strict),
            question.most_people,
            -1 if question.most_idle is None else question.most_idle,
            must_stand or question.most_idle is not None,
        )
        self._path = new_path(tables)

    def advance(self, steps: int, halt: Ints) -> Answer:
        """Go on for a while. It is over once the answer has a plan or `is_impossible`."""
        outcome = _advance(self._line.tables, self._asked, self._path, steps, halt)
        balance = self._line.balance(self._path.station_of) if outcome == _FOUND else None
        return Answer(balance, is_impossible=outcome == _EXHAUSTED)


@lean_kernel
def _advance(tables: ItemTables, asked: Asked, path: Path, steps: int, halt: Ints) -> int:
    counts, close = path.counts, len(path.station_of)
    for _ in range(steps):
        if halt[0]:
            break
        if counts.next_item < 0:
            if _is_complete(tables, asked, path):
                return _FOUND
            is_open = _open_station(tables, asked, path)
            counts.next_item = 0 if is_open else close + 1
        item = _next_item(tables, asked, path)
        sign = 1 if item <= close else -1
        if sign > 0:
            path.items[counts.depth] = item
        elif counts.depth == 0:
            return _EXHAUSTED
        else:
            item = path.items[counts.depth - 1]
        apply(tables, path, item, sign)
        counts.next_item = -1 if item == close and sign > 0 else item + 1
    return _PAUSED


@inner_kernel
def _is_complete(tables: ItemTables, asked: Asked, path: Path) -> bool:
    """Whether the people left can simply stay out, or stand idle at the end."""
    tasks, workers = tables.times.shape
    idle = path.counts.idle + workers - path.counts.people_used
    if path.counts.tasks_done < tasks or 0 <= asked.most_idle < idle:
        return False
    must_stand = False
    for item in tables.ruled:
        must_stand |= tables.uses_everyone and path.station_of[item] == OUT
    return not must_stand


@inner_kernel
def _open_station(tables: ItemTables, asked: Asked, path: Path) -> bool:
    """Price the work left, and say whether the people left might do it."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    station, depth, share = counts.station, counts.depth, 0
    if counts.people_used >= asked.most_people or is_known(tables, asked, path):
        return False
    for item in tables.ruled:
        if path.station_of[item] == OUT and (item < tasks or tables.uses_everyone):
            has_place = False
            for later in range(station, workers):
                has_place |= tables.may_be_at[item, later]
            if not has_place or _leaves_companion(tables, path, item):
                return False
    weight = heaviest = work = fastest_work = 0.0
    for worker in range(workers):
        if path.station_of[tasks + worker] == OUT:
            weight += tables.weights[worker]
            heaviest = max(heaviest, tables.weights[worker])
            share = max(share, tables.most_people[tasks + worker])
    for task in range(tasks):
        if path.station_of[task] == OUT:
            cost, fastest = math.inf, CANNOT
            for worker in range(workers):
                time = tables.times[task, worker]
                if path.station_of[tasks + worker] == OUT and time < CANNOT:
                    cost, fastest = min(cost, tables.weights[worker] * time), min(fastest, time)
            if fastest > tables.most_people[task] * asked.limit.value * (1 + SLACK):
                return False
            path.costs[station, task] = cost
            work, fastest_work = work + cost, fastest_work + fastest
    stations = min(tables.most_stations - counts.busy, tasks - counts.tasks_done)
    people = min(asked.most_people - counts.people_used, stations * share)
    if 0 <= asked.most_idle < counts.idle + workers - counts.people_used - people:
        return False
    time_each = asked.limit.value * (1 + SLACK)
    path.slack[depth] = min(weight, people * heaviest) * time_each - work
    path.room[depth] = min(share, asked.most_people - counts.people_used)
    return path.slack[depth] >= 0 and fastest_work <= people * time_each


@inner_kernel
def _leaves_companion(tables: ItemTables, path: Path, item: int) -> bool:
    """Whether this item is a person whose companion is two or more stations back."""
    spacing, tasks, is_late = tables.spacing, len(tables.times), False
    for pair in range(len(spacing.first)):
        first, second = tasks + spacing.first[pair], tasks + spacing.second[pair]
        if spacing.is_close[pair] and item in (first, second):
            is_late |= 0 <= path.station_of[first + second - item] < path.counts.station - 1
    return is_late


@inner_kernel
def _next_item(tables: ItemTables, asked: Asked, path: Path) -> int:
    """The next choice worth making here, or a number past closing if none is left."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    station, depth, close = counts.station, counts.depth, tasks + workers
    if counts.next_item > close:
        return close + 1
    for task in range(counts.next_item, tasks if counts.busy < tables.most_stations else 0):
        if _is_ready(tables, path, task):
            path.room[depth + 1] = min(path.room[depth], tables.most_people[task])
            path.slack[depth + 1] = path.slack[depth] + path.costs[station, task]
            if _has_team(tables, asked, path, task):
                return task
    size = path.sizes[station, PEOPLE]
    if not (path.sizes[station, TASKS] or len(tables.ruled)):
        return close + 1
    for index in range(size):
        path.team[index] = path.loads[station, path.items[depth - 1 - index] - tasks]
    is_enough = size > 0 and keeps(asked.limit, path.team, size)
    if size < path.room[depth] and (asked.keeps_spare_people or not is_enough):
        person = _next_person(tables, asked, path)
        if person < close:
            return person
    return close if is_enough and not _is_dominated(tables, asked, path) else close + 1


@inner_kernel
def _is_ready(tables: ItemTables, path: Path, task: int) -> bool:
    is_free = path.station_of[task] == OUT and path.waiting[task] == 0
    return is_free and tables.may_be_at[task, path.counts.station]


@inner_kernel
def _has_team(tables: ItemTables, asked: Asked, path: Path, task: int) -> bool:
    """Whether the open station with this task might find people, within the slack."""
    tasks, workers = tables.times.shape
    station, depth = path.counts.station, path.counts.depth + 1
    least, cheapest = CANNOT, math.inf
    for worker in range(workers):
        load = path.loads[station, worker] + tables.times[task, worker]
        if load < CANNOT and path.station_of[tasks + worker] == OUT:
            least, cheapest = min(least, load), min(cheapest, load * tables.weights[worker])
    is_in_reach = least <= path.room[depth] * asked.limit.value * (1 + SLACK)
    return is_in_reach and cheapest <= path.slack[depth]


@inner_kernel
def _next_person(tables: ItemTables, asked: Asked, path: Path) -> int:
    """Somebody who may join the open station, whose loads so far are in `team`."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    station, depth, limit = counts.station, counts.depth, asked.limit.value
    size, rate = path.sizes[station, PEOPLE], 0.0
    for index in range(size):
        rate += limit / path.team[index] if path.team[index] else 1.0
    for worker in range(max(counts.next_item - tasks, 0), workers):
        person, load, twin = tasks + worker, path.loads[station, worker], tables.twin_before[worker]
        if load >= CANNOT or path.station_of[person] != OUT:
            continue
        room = path.room[depth + 1] = min(path.room[depth], tables.most_people[person])
        spent = limit * tables.weights[worker] if path.sizes[station, TASKS] else 0.0
        path.slack[depth + 1] = path.slack[depth] - spent
        falls_short = room == size + 1 and limit < load * (1 - SLACK - rate)
        if room <= size or falls_short or path.slack[depth + 1] < 0:
            continue
        if tables.may_be_at[person, station] and (twin < 0 or path.station_of[tasks + twin] != OUT):
            path.station_of[person] = station
            faults = spacing_faults(tables.spacing, path.station_of[tasks:])
            path.station_of[person] = OUT
            if not faults:
                return person
    return tasks + workers


@inner_kernel
def _is_dominated(tables: ItemTables, asked: Asked, path: Path) -> bool:
    """Whether the open station could take another task, which would only relieve a later one."""
    tasks, station, depth = len(tables.times), path.counts.station, path.counts.depth
    size = path.sizes[station, PEOPLE]
    for task in range(tasks if asked.most_idle < 0 and path.sizes[station, TASKS] else 0):
        fits = _is_ready(tables, path, task) and size <= tables.most_people[task]
        for index in range(size if fits else 0):
            worker = path.items[depth - 1 - index] - tasks
            path.team[index] = path.loads[station, worker] + tables.times[task, worker]
            fits &= path.team[index] < CANNOT
        if fits and keeps(asked.limit, path.team, size):
            return True
    return False
