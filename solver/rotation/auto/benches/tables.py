"""A request as the tables that the annealing of benches reads.

A set of periods is a bit mask. Tasks and people are both *items*: person w is item `tasks + w`.
Locked periods get tables that allow whatever they hold.
"""

import math
from typing import NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.precedence import Neighbours
from solver.model.rotation import RotationRequest
from solver.model.times import CANNOT, Flags, Floats, Ints
from solver.rotation.search import RotationSearch
from solver.rules.periods import cycle_caps
from solver.rules.periods.learning import new_task_caps, open_pairs, starting_practice
from solver.rules.periods.registry import caps
from solver.rules.registry import allowed

PAIR_PERIOD, PAIR_FIRST, PAIR_SECOND, PAIR_IS_CLOSE = range(4)  # the columns of `spacing`
_MOST_REWARD = 25.0
_SPARE_BENCHES = 2  # for people without tasks


class Pairs(NamedTuple):
    """What each pair takes, earns and breaks. Tables are `[worker, task]`."""

    times: Floats  # one who cannot do a task takes its mean time, and is penalised
    values: Ints
    rewards: Floats  # the values, such that a typical one is 1
    barred: Ints  # the periods in which the pair breaks a rule
    changing: Ints  # the periods whose previous plan lacks it
    turns: Ints
    lessons: Ints  # periods until it is known; 0 where nothing counts them
    is_begun: Flags
    due: Ints  # the periods in which leaving it unfinished counts
    is_unrecorded: Flags  # by worker
    most_new: Ints  # [period, worker]
    most_learners: Ints  # by period
    guarded: int  # the periods in which people are to be left as the previous plan had them


class Floor(NamedTuple):
    """Where the tasks may be. An array by period has one more row, -1, for the period before."""

    predecessors: Neighbours
    successors: Neighbours
    rank: Ints  # [period, task]: rises along every arc; tasks that stay together share one
    next_in_group: Ints  # [period, task]: leads round those tasks
    own_bench: Ints  # by task, as the week begins
    fixed_bench: Ints  # by task, or -1
    is_in_layout: Flags  # by bench: whether the fixed layout uses it
    previous_bench: Ints  # [period, item] in a re-plan, or -1
    crews: Ints  # [period, index]: the items present, repeated to fill the row
    most_moves: Ints  # by period
    open_periods: Ints
    is_open: Flags

    @property
    def has_move_cap(self) -> bool:
        return bool(self.most_moves.min() < len(self.own_bench))


class Stations(NamedTuple):
    """The rules about stations and teams. Tables are by period first."""

    crew_size: Ints  # with the period before
    most_people: Ints  # [period, item]: at its station
    most_with_tasks: Ints
    may_stand: Flags  # [period, item, bench or place in the line]; empty if anywhere will do
    spacing: Ints  # [pair, column]: a period, two items, and 1 if they are to be close, or 0
    needs_audit: bool  # whether the three above bind
    named_benches: int


class Timing(NamedTuple):
    """The weight and the range of each period's cycle time."""

    weights: Floats
    least_caps: Floats
    most_caps: Floats
    bases: Floats
    grain: float  # cycle times are multiples of it, or as good as


class Wishes(NamedTuple):
    """The limits that rank a week, whatever one annealing aims at. Arrays are by period."""

    budget: float
    cycle_caps: Floats
    tolerated_cycles: Floats
    most_moves: Ints
    most_learners: Ints
    may_give_way: bool
    puts_work_first: bool


class Tables(NamedTuple):
    pairs: Pairs
    floor: Floor
    stations: Stations
    timing: Timing
    wishes: Wishes


def tables_of(search: RotationSearch) -> Tables:
    width = _width(search)
    floor, stations = _floor(search, width), _stations(search, width)
    return Tables(_pairs(search), floor, stations, _timing(search), _wishes(search.request))


def _width(search: RotationSearch) -> int:
    """The benches to choose from. Teams need no more than there can be stations with tasks."""
    request = search.request
    needs = [request.floor_size(search.base)]
    for line in search.open_lines:
        busy = min(line.instance.station_count, line.instance.task_count)
        needs.append(min(len(line.crew), busy + _SPARE_BENCHES))
    return max(needs)


def _pairs(search: RotationSearch) -> Pairs:
    request, instance = search.request, search.instance
    guarded = 0
    barred, changing, due = np.zeros((3, *instance.times.shape), dtype=np.int64)
    possible = {line: line.possible_pairs(len(barred), CANNOT) for line in search.open_lines}
    for index in request.open_periods:
        barred[~possible[search.lines[index]]] |= 1 << index
        due[open_pairs(request, index)] |= 1 << index
        if previous := request.periods[index].previous:
            changing[~previous.pair_table(instance)] |= 1 << index
            guarded |= request.people_first << index
    times = np.where(instance.able, instance.times, 0).astype(np.float64)
    mean_times = np.ceil(times.sum(axis=0) / np.maximum(instance.able.sum(axis=0), 1))
    practice, is_unrecorded = starting_practice(request)
    is_capped = new_task_caps(request) < instance.task_count
    tables = caps(request)
    is_counted = is_capped | (tables.learners.min() < instance.worker_count)
    return Pairs(
        np.where(instance.able, times, mean_times),
        request.pair_values.copy(),
        np.minimum(request.pair_values / search.typical_value, _MOST_REWARD),
        barred,
        changing,
        np.maximum(tables.turns, request.locked_counts),
        (request.learn_after - practice) * is_counted[:, None],
        practice > 0,
        due * is_capped[:, None],
        is_unrecorded,
        tables.new_tasks,
        tables.learners,
        guarded,
    )


def benches_or_none(layout: tuple[int | None, ...]) -> Ints:
    return np.array([-1 if bench is None else bench for bench in layout], dtype=np.int64)


def benches_of(plan: Balance, workers: int) -> Ints:
    """Each item's bench, with -1 for whoever is not in the plan."""
    seats = np.full(workers, -1)
    for bench, team in zip(plan.bench_at, plan.teams, strict=True):
        seats[list(team)] = bench
    return np.concatenate([plan.bench_of, seats])


def _floor(search: RotationSearch, width: int) -> Floor:
    request, precedence = search.request, search.instance.precedence
    last, tables = request.last_period, caps(request)
    nowhere = (None,) * precedence.count
    ranks = np.array([line.ranks for line in search.lines])
    is_open = np.array([not period.locked for period in request.periods])
    workers, tasks = search.instance.times.shape
    previous = np.full((len(is_open), tasks + workers), -1)
    for index in request.open_periods:
        if plan := request.periods[index].previous:
            previous[index] = benches_of(plan, workers)
    largest = max(len(period.crew) for period in request.periods)
    return Floor(
        precedence.predecessors,
        precedence.successors,
        ranks,
        np.array([_rings(row) for row in ranks]),
        benches_or_none(last.own_bench or last.bench_of if last else nowhere),
        tables.bench_of,
        np.isin(np.arange(width), tables.bench_of),
        previous,
        tasks + np.array([np.resize(period.crew, largest) for period in request.periods]),
        tables.moves,
        np.flatnonzero(is_open),
        is_open,
    )


def _rings(ranks: Ints) -> Ints:
    order, following = ranks.argsort(), np.empty_like(ranks)
    rising = ranks[order]
    is_last = rising != np.append(rising[1:], -1)
    following[order] = np.where(is_last, order[rising.searchsorted(rising)], np.roll(order, -1))
    return following


def _stations(search: RotationSearch, width: int) -> Stations:
    request = search.request
    periods, (workers, tasks) = len(request.periods), request.instance.times.shape
    has_places = any(line.unreduced.rules.name_stations for line in search.open_lines)
    most_people = np.full((periods, tasks + workers), workers)
    may_stand = np.ones((periods * has_places, tasks + workers, width), dtype=np.bool_)
    most_with_tasks, spacing = np.full(periods, width), []
    tables = {line: allowed(line.unreduced, width) for line in search.open_lines}
    for index in request.open_periods:
        line = search.lines[index]
        table, items = tables[line], [*range(tasks), *(tasks + w for w in line.crew)]
        most_people[index, items] = [*table.people_on_task, *table.people_with_worker]
        most_with_tasks[index] = line.unreduced.rules.benches or width
        for first, second, is_close in zip(*table.spacing, strict=True):
            spacing.append((index, items[tasks + first], items[tasks + second], is_close))
        if has_places:
            may_stand[index, items] = np.vstack([table.task_at, table.worker_at])
    people_before = sum(request.last_period.people_at) if request.last_period else 0
    return Stations(
        np.array([*(len(period.crew) for period in request.periods), people_before]),
        most_people,
        most_with_tasks,
        may_stand,
        np.array(spacing, dtype=np.int64).reshape(-1, 4),
        bool(has_places or spacing or most_with_tasks.min() < width),
        request.named_benches,
    )


def _timing(search: RotationSearch) -> Timing:
    request = search.request
    bases = np.array(search.base.cycle_times(search.instance), dtype=np.float64)
    is_locked = [bool(period.locked) for period in request.periods]
    return Timing(
        np.array(request.weights, dtype=np.float64),
        np.where(is_locked, bases, np.array(search.least_cycles, dtype=np.float64)),
        np.where(is_locked, bases, np.array(search.cycle_caps, dtype=np.float64)),
        bases,
        max(bases.max(), 1.0) * 2.0**-30 if request.is_shared else 1.0,
    )


def _wishes(request: RotationRequest) -> Wishes:
    def limits(cycles: cycle_caps.CycleCaps) -> Floats:
        return np.array([math.inf if cycle is None else float(cycle) for cycle in cycles])

    tables = caps(request)
    return Wishes(
        float(request.budget),
        limits(cycle_caps.own(request)),
        limits(cycle_caps.tolerated(request)),
        tables.moves,
        tables.learners,
        bool(request.people_first),
        bool(request.puts_work_first),
    )
