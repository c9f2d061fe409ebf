"""A request as the tables that the annealing of benches reads.

A set of periods is a bit mask. Tasks and people are both *items*: person w is item `tasks + w`.
Locked periods get tables that allow whatever they hold.
"""

from typing import NamedTuple

import numpy as np

from solver.model.precedence import Neighbours
from solver.model.times import CANNOT, Flags, Floats, Ints
from solver.rotation.search import RotationSearch
from solver.rules.periods.learning import new_task_caps, open_pairs, starting_practice
from solver.rules.periods.registry import caps
from solver.rules.registry import allowed

_MOST_REWARD = 25.0


class Pairs(NamedTuple):
    """`[worker, task]`."""

    times: Floats  # one who cannot do a task takes its mean time, and is penalised
    values: Ints
    rewards: Floats  # the values, such that a typical one is 1
    barred: Ints  # the periods in which the pair breaks a rule
    changing: Ints  # the periods whose previous plan lacks it
    turns: Ints
    lessons: Ints  # periods until it is known; 0 for a person without a cap
    is_begun: Flags
    due: Ints  # the periods in which leaving it unfinished counts
    is_unrecorded: Flags  # by worker
    most_new: Ints  # [period, worker]


class Floor(NamedTuple):
    """Where the tasks may be. An array by period has one more row, -1, for the period before."""

    predecessors: Neighbours
    successors: Neighbours
    rank: Ints  # [period, task]: rises along every arc; tasks that stay together share one
    next_in_group: Ints  # [period, task]: leads round those tasks
    own_bench: Ints  # by task, as the week begins
    fixed_bench: Ints  # by task, or -1
    is_in_layout: Flags  # by bench: whether the fixed layout uses it
    previous_bench: Ints  # [period, task] in a re-plan, or -1
    most_moves: Ints  # by period
    open_periods: Ints
    is_open: Flags

    @property
    def has_move_cap(self) -> bool:
        return bool(self.most_moves.min() < len(self.own_bench))


class Stations(NamedTuple):
    """By period first."""

    crew_size: Ints  # with the period before
    most_people: Ints  # [period, item]: at its station
    most_with_tasks: Ints
    may_stand: Flags  # [period, item, bench or place in the line]; empty if anywhere will do
    bench_count: int
    needs_audit: bool  # whether the three above bind


class Timing(NamedTuple):
    """By period."""

    weights: Floats
    least_caps: Floats
    most_caps: Floats
    bases: Floats
    grain: float  # cycle times are multiples of it, or as good as


class Tables(NamedTuple):
    pairs: Pairs
    floor: Floor
    stations: Stations
    timing: Timing


def tables_of(search: RotationSearch) -> Tables:
    request = search.request
    width = max(request.bench_count, *(len(period.crew) for period in request.periods))
    return Tables(_pairs(search), _floor(search, width), _stations(search, width), _timing(search))


def _pairs(search: RotationSearch) -> Pairs:
    request, instance = search.request, search.instance
    barred, changing, due = np.zeros((3, *instance.times.shape), dtype=np.int64)
    possible = {line: line.possible_pairs(len(barred), CANNOT) for line in search.open_lines}
    for index in request.open_periods:
        barred[~possible[search.lines[index]]] |= 1 << index
        due[open_pairs(request, index)] |= 1 << index
        if previous := request.periods[index].previous:
            changing[~previous.pair_table(instance)] |= 1 << index
    times = np.where(instance.able, instance.times, 0).astype(np.float64)
    mean_times = np.ceil(times.sum(axis=0) / np.maximum(instance.able.sum(axis=0), 1))
    practice, is_unrecorded = starting_practice(request)
    is_capped = new_task_caps(request) < instance.task_count
    tables = caps(request)
    return Pairs(
        np.where(instance.able, times, mean_times),
        request.pair_values.copy(),
        np.minimum(request.pair_values / search.typical_value, _MOST_REWARD),
        barred,
        changing,
        np.maximum(tables.turns, request.locked_counts),
        (request.learn_after - practice) * is_capped[:, None],
        practice > 0,
        due,
        is_unrecorded,
        tables.new_tasks,
    )


def benches_or_none(layout: tuple[int | None, ...]) -> Ints:
    return np.array([-1 if bench is None else bench for bench in layout], dtype=np.int64)


def _floor(search: RotationSearch, width: int) -> Floor:
    request, precedence = search.request, search.instance.precedence
    last, tables = request.last_period, caps(request)
    nowhere = (None,) * precedence.count
    ranks = np.array([line.ranks for line in search.lines])
    is_open = np.array([not period.locked for period in request.periods])
    previous = [
        p.previous.bench_of if p.previous and not p.locked else nowhere for p in request.periods
    ]
    return Floor(
        precedence.predecessors,
        precedence.successors,
        ranks,
        np.array([_rings(row) for row in ranks]),
        benches_or_none(last.own_bench or last.bench_of if last else nowhere),
        tables.bench_of,
        np.isin(np.arange(width), tables.bench_of),
        np.array([benches_or_none(layout) for layout in previous]),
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
    most_with_tasks = np.full(periods, width)
    tables = {line: allowed(line.unreduced, width) for line in search.open_lines}
    for index in request.open_periods:
        line = search.lines[index]
        table, items = tables[line], [*range(tasks), *(tasks + w for w in line.crew)]
        most_people[index, items] = [*table.people_on_task, *table.people_with_worker]
        most_with_tasks[index] = line.unreduced.rules.benches or width
        if has_places:
            may_stand[index, items] = np.vstack([table.task_at, table.worker_at])
    people_before = sum(request.last_period.people_at) if request.last_period else 0
    return Stations(
        np.array([*(len(period.crew) for period in request.periods), people_before]),
        most_people,
        most_with_tasks,
        may_stand,
        request.bench_count,
        bool(has_places or min(most_with_tasks.min(), request.bench_count) < width),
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
