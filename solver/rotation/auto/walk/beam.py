"""Beam search for the plan of a stretch that earns most within a cycle time.

It fills one station at a time. A partial plan's score is what it has earned plus a Lagrangian
forecast: each worker's time has a price, and each unfinished task goes to the free worker for whom
reward less cost is highest. Precedences often deny a task that worker, so the forecast leans
towards the next best ones.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import Flags, Floats, Ints
from solver.rotation.auto.walk.frontier import KEYS, Frontier, claim_slot, close_level, new_frontier
from solver.rotation.auto.walk.loads import (
    MOST_CANDIDATES,
    Knapsack,
    best_loads,
    new_knapsack,
    order_by_rate,
    total,
)

Scores = NDArray[np.int32]

NEVER = -(1 << 30)
RANKS = 5
_SLICE_WORK = 200_000


class BeamTables(NamedTuple):
    """A stretch as the kernels see it. Tables are `[worker, task]`."""

    times: Ints
    rewards: Ints
    worth: Scores  # reward less the cost of the time; NEVER where the task does not fit
    is_harmless: Flags  # nobody else would earn more for it
    prices: Floats  # of a tick of each worker
    first_follower: Ints  # by task, into `followers`
    followers: Ints
    earliest: Ints  # station, by task
    latest: Ints
    may_stand: Flags  # [worker, station]
    cap: int
    idle_cost: int
    doubts: Scores  # [rank, task], in 256ths: the chance that no worker down to this rank gets it
    most_regret: int  # the largest gap between two ranks that the forecast heeds


class Outlook(NamedTuple):
    """What lies ahead of the partial plan being extended. By task, but for `free`."""

    free: Ints  # workers
    ready: Ints  # a queue, which starts with the tasks that wait for nothing
    waiting: Ints  # unfinished predecessors
    needs: Ints
    ranked: Scores  # [rank, task]: the free workers' worth, falling; 0 for a finished task
    later: Scores  # the forecast, once the worker being tried is gone
    sizes: Ints  # free workers, ready tasks, parents, stations filled


_FREE, _READY, _PARENTS, _LEVEL = range(4)


@inner_kernel
def _rank_free_workers(tables: BeamTables, ahead: Outlook, stations: np.ndarray) -> None:
    workers, tasks = tables.times.shape
    ranked, sinking = ahead.ranked, ahead.later
    for rank in range(RANKS):
        for task in range(tasks):
            ranked[rank, task] = NEVER
    free = 0
    for worker in range(workers):
        if stations[tasks + worker]:
            continue
        ahead.free[free] = worker
        free += 1
        for task in range(tasks):
            sinking[task] = tables.worth[worker, task]
        for rank in range(min(free, RANKS)):
            row = ranked[rank]
            for task in range(tasks):
                held, new = row[task], sinking[task]
                row[task], sinking[task] = max(held, new), min(held, new)
    ahead.sizes[_FREE] = free


@inner_kernel
def _list_ready_tasks(tables: BeamTables, ahead: Outlook, stations: np.ndarray) -> None:
    tasks, station, ready = tables.times.shape[1], ahead.sizes[_LEVEL], 0
    for task in range(tasks):
        ahead.waiting[task] = 0
    for task in range(tasks):  # in an order of work
        is_done = stations[task] > 0
        if is_done or tables.latest[task] <= station:
            for rank in range(RANKS):
                ahead.ranked[rank, task] = 0 if is_done else NEVER
        if not is_done:
            ahead.ready[ready] = task
            ready += ahead.waiting[task] == 0
            for arc in range(tables.first_follower[task], tables.first_follower[task + 1]):
                ahead.waiting[tables.followers[arc]] += 1
    ahead.sizes[_READY] = ready


@inner_kernel
def _forecast(tables: BeamTables, ahead: Outlook, worker: int) -> tuple[int, int]:
    """The worth of the unfinished tasks without this worker, and how many cannot do without."""
    own, later, most_regret = tables.worth[worker], ahead.later, np.int32(tables.most_regret)
    one, two = ahead.ranked[0], ahead.ranked[1]
    for task in range(len(own)):
        best, second = one[task], two[task]
        later[task] = second if own[task] >= best else best
    for rank in range(min(RANKS, ahead.sizes[_FREE]) - 2):
        one, two, three = ahead.ranked[rank], ahead.ranked[rank + 1], ahead.ranked[rank + 2]
        doubts = tables.doubts[rank]
        for task in range(len(own)):
            first, second, third = one[task], two[task], three[task]
            upper = second if own[task] >= first else first
            lower = third if own[task] >= second else second
            regret = np.int32(min(np.int32(upper - lower), most_regret))
            later[task] -= np.int32(regret * doubts[task]) >> 8
    worth = due = 0
    for task in range(len(own)):
        due += later[task] == NEVER
        worth += later[task]
    return worth - due * NEVER, due


@inner_kernel
def _gather(
    tables: BeamTables, ahead: Outlook, sack: Knapsack, worker: int
) -> tuple[int, int, int]:
    """Fill the knapsack. Returns the count, and masks of the due and the harmless candidates."""
    first_follower, followers = tables.first_follower, tables.followers
    queued, station = ahead.sizes[_READY], ahead.sizes[_LEVEL]
    count = due = harmless = head = 0
    while head < queued and count < MOST_CANDIDATES:
        task = ahead.ready[head]
        head += 1
        time, needs = tables.times[worker, task], ahead.needs[task]
        if time + total(sack.time, needs) > tables.cap or tables.earliest[task] > station:
            continue
        bit = 1 << count
        is_due = ahead.later[task] == NEVER
        due |= bit * is_due
        harmless |= bit * tables.is_harmless[worker, task]
        sack.task[count], sack.time[count], sack.needs[count] = task, time, needs | bit
        sack.gain[count] = tables.rewards[worker, task] - (0 if is_due else ahead.later[task])
        count += 1
        for arc in range(first_follower[task], first_follower[task + 1]):
            follower = followers[arc]
            ahead.needs[follower] |= needs | bit
            ahead.waiting[follower] -= 1
            ahead.ready[queued] = follower
            queued += ahead.waiting[follower] == 0
    for item in range(count):
        for arc in range(first_follower[sack.task[item]], first_follower[sack.task[item] + 1]):
            ahead.needs[followers[arc]] = 0
            ahead.waiting[followers[arc]] += 1
    return count, due, harmless


@inner_kernel
def _find_loads(
    tables: BeamTables, ahead: Outlook, sack: Knapsack, worker: int, score: int, floor: int
) -> int:
    """Leave in the knapsack the worker's loads that take `score` above `floor`. Returns work."""
    for place in range(len(sack.scores)):
        sack.scores[place] = floor
    worth, due_count = _forecast(tables, ahead, worker)
    count, due, harmless = _gather(tables, ahead, sack, worker)
    load = 0
    while due:
        load |= sack.needs[trailing_zeros(due)]
        due &= due - 1
        due_count -= 1
    room, price = tables.cap - total(sack.time, load), tables.prices[worker]
    score += worth + total(sack.gain, load)
    margin = score + price * room - floor
    for item in range(count):
        if load >> item & 1:
            sack.needs[item] = sack.time[item] = sack.gain[item] = 0
        margin += max(0.0, sack.gain[item] - price * sack.time[item])
    if due_count or room < 0 or margin <= 0:
        return count
    sack.stack[0, 0], sack.stack[0, 1], sack.stack[0, 2], sack.stack[0, 3] = 0, load, room, score
    kept = order_by_rate(sack, count, price, margin)
    return 2 * count + 4 * best_loads(sack, kept, harmless)


@inner_kernel
def _add_child(
    tables: BeamTables,
    frontier: Frontier,
    sack: Knapsack,
    level: int,
    parent: int,
    worker: int,
    place: int,
) -> None:
    item, load = tables.times.shape[1] + worker, sack.loads[place]
    old, new = level & 1, ~level & 1
    idle_cost = 0 if load else tables.idle_cost
    signature = frontier.signature[old, parent] ^ KEYS[item]
    earned, rest = frontier.earned[old, parent] - idle_cost, load
    while rest:
        task = sack.task[trailing_zeros(rest)]
        signature ^= KEYS[task]
        earned += tables.rewards[worker, task]
        rest &= rest - 1
    slot = claim_slot(frontier, new, signature, sack.scores[place] - idle_cost)
    if slot < 0:
        return
    frontier.earned[new, slot] = earned
    stations = frontier.stations[new, slot]
    for other in range(len(stations)):
        stations[other] = frontier.stations[old, parent, other]
    stations[item] = level + 1
    while load:
        stations[sack.task[trailing_zeros(load)]] = level + 1
        load &= load - 1


@lean_kernel
def _advance(tables: BeamTables, frontier: Frontier, ahead: Outlook, sack: Knapsack) -> int:
    """Fill stations for a slice of time. Returns the work done."""
    workers, tasks = tables.times.shape
    sizes, work = ahead.sizes, 0
    while work < _SLICE_WORK and sizes[_LEVEL] < workers and sizes[_PARENTS]:
        level = sizes[_LEVEL]
        for parent in frontier.parents[: sizes[_PARENTS]]:
            _rank_free_workers(tables, ahead, frontier.stations[level & 1, parent])
            _list_ready_tasks(tables, ahead, frontier.stations[level & 1, parent])
            free_time = 0.0
            for worker in ahead.free[: sizes[_FREE]]:
                free_time += tables.prices[worker]
            for worker in ahead.free[: sizes[_FREE]]:
                if not tables.may_stand[worker, level]:
                    continue
                score = frontier.earned[level & 1, parent]
                score += int((free_time - tables.prices[worker]) * tables.cap)
                floor = frontier.score[frontier.heap[0]]
                work += tasks // 8 + _find_loads(tables, ahead, sack, worker, score, floor)
                for place in range(len(sack.scores)):
                    if sack.scores[place] > floor:
                        _add_child(tables, frontier, sack, level, parent, worker, place)
        sizes[_PARENTS] = close_level(frontier)
        sizes[_LEVEL] += 1
    return work


def search_beam(
    tables: BeamTables, width: int, may_go_on: Callable[[], object]
) -> tuple[tuple[Ints, Ints] | None, int]:
    """The worker at each station and the station of each task, if found; and the work done."""
    workers, tasks = tables.times.shape
    frontier, sack = new_frontier(tasks + workers, width), new_knapsack()
    free, ready, waiting, needs = np.zeros((4, max(tasks + 1, workers)), dtype=np.int64)
    scores, sizes = np.zeros((RANKS + 1, tasks), dtype=np.int32), np.array([0, 0, 1, 0])
    ahead, work = Outlook(free, ready, waiting, needs, scores[1:], scores[0], sizes), 0
    while sizes[_LEVEL] < workers:
        if not may_go_on():
            return None, work
        work += _advance(tables, frontier, ahead, sack)
        if not sizes[_PARENTS]:
            return None, work
    stations = frontier.stations[workers & 1, frontier.parents[0]].astype(np.int64) - 1
    return (stations[tasks:].argsort(), stations[:tasks]), work
