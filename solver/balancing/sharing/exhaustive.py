"""Depth-first search through every plan within a limit, which finds one or proves there is none.

A station takes its items in rising order, tasks before people, and then closes. The search
remembers each state that it has left behind, and can pause after any step.
"""

import math
from typing import NamedTuple

import numpy as np

from solver.balancing.sharing.line import OUT, Line, Tables
from solver.balancing.sharing.pace import SLACK, Limit, keeps, new_limit
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.balance import Balance
from solver.model.rules import MAX_SHARE
from solver.model.times import CANNOT, Floats, Ints, Ticks

_MEMORY = 64_000_000
_PROBES = 8
_PAUSED, _FOUND, _EXHAUSTED = range(3)
# The slots of `_Path.counts`.
_DEPTH, _NEXT, _STATION, _TASKS_DONE, _PEOPLE_USED, _BENCHES, _IDLE = range(7)
_TASKS, _PEOPLE = 0, 1


class Question(NamedTuple):
    limit: Ticks
    is_strict: bool
    most_people: int
    most_idle: int | None = None


class _Asked(NamedTuple):
    limit: Limit
    most_people: int
    most_idle: int  # negative for any number
    keeps_spare_people: bool  # in teams that would keep the limit without them


class _Path(NamedTuple):
    items: Ints  # in the order taken; the number of items stands for closing a station
    station_of: Ints  # by item
    waiting: Ints  # by task: its predecessors not placed
    counts: Ints
    sizes: Ints  # [station, tasks or people]
    loads: Ints  # [station, worker]
    costs: Floats  # [station, task]: its least weighted time among the people free at the opening
    slack: Floats  # by depth: the weighted time that can still go to waste
    room: Ints  # by depth: the most people at the open station
    team: Ints  # scratch: loads
    key: Ints  # the items placed as bits, then the counts that matter
    dead_ends: Ints  # [row, key]


class Exhaustive:
    """One question's search."""

    def __init__(self, line: Line, question: Question) -> None:
        tables, self._line, self.question = line.tables, line, question
        tasks, workers = tables.times.shape
        items, steps = tasks + workers, tasks + 2 * workers + 2
        must_stand = tables.uses_everyone and bool((tables.ruled >= tasks).any())
        self._asked = _Asked(
            new_limit(question.limit, is_strict=question.is_strict),
            question.most_people,
            -1 if question.most_idle is None else question.most_idle,
            must_stand or question.most_idle is not None,
        )
        words = items // 64 + 2
        rows = min(_MEMORY // (8 * words), 64 << min(items, 20))
        self._path = _Path(
            np.empty(steps, dtype=np.int64),
            np.full(items, OUT, dtype=np.int64),
            np.diff(tables.predecessors.first),
            np.zeros(7, dtype=np.int64),
            np.zeros((workers + 1, 2), dtype=np.int64),
            np.zeros((workers + 1, workers), dtype=np.int64),
            np.empty((workers + 1, tasks)),
            np.empty(steps),
            np.empty(steps, dtype=np.int64),
            np.empty(MAX_SHARE + 1, dtype=np.int64),
            np.zeros(words, dtype=np.int64),
            np.zeros((rows, words), dtype=np.int64),
        )
        self._path.counts[_NEXT] = -1
        self.is_impossible = False

    def advance(self, steps: int, halt: Ints) -> Balance | None:
        """Go on for a while. It is over once it has a plan or `is_impossible`."""
        outcome = _advance(self._line.tables, self._asked, self._path, steps, halt)
        self.is_impossible = outcome == _EXHAUSTED
        return self._line.balance(self._path.station_of) if outcome == _FOUND else None


@lean_kernel
def _advance(tables: Tables, asked: _Asked, path: _Path, steps: int, halt: Ints) -> int:
    counts, close = path.counts, len(path.station_of)
    for _ in range(steps):
        if halt[0]:
            break
        if counts[_NEXT] < 0:
            if _is_complete(tables, asked, path):
                return _FOUND
            is_open = _open_station(tables, asked, path)
            counts[_NEXT] = 0 if is_open else close + 1
        item = _next_item(tables, asked, path)
        sign = 1 if item <= close else -1
        if sign > 0:
            path.items[counts[_DEPTH]] = item
        elif counts[_DEPTH] == 0:
            return _EXHAUSTED
        else:
            item = path.items[counts[_DEPTH] - 1]
        _apply(tables, path, item, sign)
        counts[_NEXT] = -1 if item == close and sign > 0 else item + 1
    return _PAUSED


@inner_kernel
def _apply(tables: Tables, path: _Path, item: int, sign: int) -> None:
    """Take an item or close the station; with a sign of -1, take that back."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    counts[_DEPTH] += sign
    if item == tasks + workers:
        station = counts[_STATION] - (sign < 0)
        counts[_STATION] += sign
        if path.sizes[station, _TASKS]:
            counts[_BENCHES] += sign
        else:
            counts[_IDLE] += sign * path.sizes[station, _PEOPLE]
        return
    station = counts[_STATION]
    path.station_of[item] = station if sign > 0 else OUT
    path.key[item >> 6] ^= 1 << (item & 63)
    path.sizes[station, int(item >= tasks)] += sign
    counts[_TASKS_DONE if item < tasks else _PEOPLE_USED] += sign
    if item < tasks:
        for arc in range(tables.successors.first[item], tables.successors.first[item + 1]):
            path.waiting[tables.successors.tasks[arc]] -= sign
        for worker in range(workers):
            path.loads[station, worker] += sign * tables.times[item, worker]


@inner_kernel
def _is_complete(tables: Tables, asked: _Asked, path: _Path) -> bool:
    """Whether the people left can simply stay out, or stand idle at the end."""
    tasks, workers = tables.times.shape
    idle = path.counts[_IDLE] + workers - path.counts[_PEOPLE_USED]
    if path.counts[_TASKS_DONE] < tasks or 0 <= asked.most_idle < idle:
        return False
    must_stand = False
    for item in tables.ruled:
        must_stand |= tables.uses_everyone and path.station_of[item] == OUT
    return not must_stand


@inner_kernel
def _open_station(tables: Tables, asked: _Asked, path: _Path) -> bool:
    """Price the work left, and say whether the people left might do it."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    station, depth, share = counts[_STATION], counts[_DEPTH], 0
    if counts[_PEOPLE_USED] >= asked.most_people or _is_known(tables, asked, path):
        return False
    for item in tables.ruled:
        if path.station_of[item] == OUT and (item < tasks or tables.uses_everyone):
            has_place = False
            for later in range(station, workers):
                has_place |= tables.may_be_at[item, later]
            if not has_place:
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
    stations = min(tables.benches - counts[_BENCHES], tasks - counts[_TASKS_DONE])
    people = min(asked.most_people - counts[_PEOPLE_USED], stations * share)
    if 0 <= asked.most_idle < counts[_IDLE] + workers - counts[_PEOPLE_USED] - people:
        return False
    time_each = asked.limit.value * (1 + SLACK)
    path.slack[depth] = min(weight, people * heaviest) * time_each - work
    path.room[depth] = min(share, asked.most_people - counts[_PEOPLE_USED])
    return path.slack[depth] >= 0 and fastest_work <= people * time_each


@inner_kernel
def _is_known(tables: Tables, asked: _Asked, path: _Path) -> bool:
    """Whether this state was opened before. If not it is noted, perhaps over an older one."""
    key, counts, rows = path.key, path.counts, path.dead_ends
    key[-1] = 1 + (counts[_STATION] << 1 if len(tables.ruled) else 0)
    key[-1] += counts[_BENCHES] << 16 if tables.benches < len(tables.weights) else 0
    key[-1] += counts[_IDLE] << 32 if asked.most_idle >= 0 else 0
    mixed = 0
    for word in key:
        mixed = (mixed ^ word) * 6364136223846793005
        mixed ^= mixed >> 29
    row = (mixed >> 8 & 0xFFFFFFFFFF) % (len(rows) - _PROBES)
    for _ in range(_PROBES):
        row += 1
        is_same = True
        for column in range(len(key)):
            is_same &= rows[row, column] == key[column]
        if is_same:
            return True
        if rows[row, -1] == 0:
            break
    for column in range(len(key)):
        rows[row, column] = key[column]
    return False


@inner_kernel
def _next_item(tables: Tables, asked: _Asked, path: _Path) -> int:
    """The next choice worth making here, or a number past closing if none is left."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    station, depth, close = counts[_STATION], counts[_DEPTH], tasks + workers
    if counts[_NEXT] > close:
        return close + 1
    for task in range(counts[_NEXT], tasks if counts[_BENCHES] < tables.benches else 0):
        if _is_ready(tables, path, task):
            path.room[depth + 1] = min(path.room[depth], tables.most_people[task])
            path.slack[depth + 1] = path.slack[depth] + path.costs[station, task]
            if _has_team(tables, asked, path, task):
                return task
    size = path.sizes[station, _PEOPLE]
    if not (path.sizes[station, _TASKS] or len(tables.ruled)):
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
def _is_ready(tables: Tables, path: _Path, task: int) -> bool:
    is_free = path.station_of[task] == OUT and path.waiting[task] == 0
    return is_free and tables.may_be_at[task, path.counts[_STATION]]


@inner_kernel
def _has_team(tables: Tables, asked: _Asked, path: _Path, task: int) -> bool:
    """Whether the open station with this task might find people, within the slack."""
    tasks, workers = tables.times.shape
    station, depth = path.counts[_STATION], path.counts[_DEPTH] + 1
    least, cheapest = CANNOT, math.inf
    for worker in range(workers):
        load = path.loads[station, worker] + tables.times[task, worker]
        if load < CANNOT and path.station_of[tasks + worker] == OUT:
            least, cheapest = min(least, load), min(cheapest, load * tables.weights[worker])
    is_in_reach = least <= path.room[depth] * asked.limit.value * (1 + SLACK)
    return is_in_reach and cheapest <= path.slack[depth]


@inner_kernel
def _next_person(tables: Tables, asked: _Asked, path: _Path) -> int:
    """Somebody who may join the open station, whose loads so far are in `team`."""
    counts, (tasks, workers) = path.counts, tables.times.shape
    station, depth, limit = counts[_STATION], counts[_DEPTH], asked.limit.value
    size, rate = path.sizes[station, _PEOPLE], 0.0
    for index in range(size):
        rate += limit / path.team[index] if path.team[index] else 1.0
    for worker in range(max(counts[_NEXT] - tasks, 0), workers):
        person, load, twin = tasks + worker, path.loads[station, worker], tables.twin_before[worker]
        if load >= CANNOT or path.station_of[person] != OUT:
            continue
        room = path.room[depth + 1] = min(path.room[depth], tables.most_people[person])
        spent = limit * tables.weights[worker] if path.sizes[station, _TASKS] else 0.0
        path.slack[depth + 1] = path.slack[depth] - spent
        falls_short = room == size + 1 and limit < load * (1 - SLACK - rate)
        if room <= size or falls_short or path.slack[depth + 1] < 0:
            continue
        if tables.may_be_at[person, station] and (twin < 0 or path.station_of[tasks + twin] != OUT):
            return person
    return tasks + workers


@inner_kernel
def _is_dominated(tables: Tables, asked: _Asked, path: _Path) -> bool:
    """Whether the open station could take another task, which would only relieve a later one."""
    tasks, station, depth = len(tables.times), path.counts[_STATION], path.counts[_DEPTH]
    size = path.sizes[station, _PEOPLE]
    for task in range(tasks if asked.most_idle < 0 and path.sizes[station, _TASKS] else 0):
        fits = _is_ready(tables, path, task) and size <= tables.most_people[task]
        for index in range(size if fits else 0):
            worker = path.items[depth - 1 - index] - tasks
            path.team[index] = path.loads[station, worker] + tables.times[task, worker]
            fits &= path.team[index] < CANNOT
        if fits and keeps(asked.limit, path.team, size):
            return True
    return False
