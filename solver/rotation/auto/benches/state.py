"""A week under change, and the accounts that say what each change costs.

Precedences and groups always hold. Every other rule may be broken, for a penalty.
Bench -1 is nowhere and period -1 is the one before the week, so arrays have one more of each.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel, new_records
from solver.model.period import LastPeriod
from solver.model.times import Flags, Floats, Ints
from solver.rotation.auto.benches.tables import Tables, benches_or_none


class Tally:
    """A record of the week's totals. The objectives are as in `Measures`."""

    idle: int
    disturbed: int
    changes: int
    early_starts: int
    value: int
    rearranged: int
    moves: int
    astray: int  # tasks off the fixed layout
    flaws: int  # broken rules that share one penalty
    extra_lessons: int  # new tasks over the people's caps
    excess: int  # `astray`, and the moves and learners over their targets
    overloads: int  # stations over their period's cap


class Lessons:
    """A record of how many of one person's tasks in one period are in each state."""

    new: int
    started: int
    set_aside: int


class TaskMoves:
    """A record of one task's week."""

    counted: int  # a mask of periods
    moves: int
    astray: int
    rearranged: int


class Placement(NamedTuple):
    """Where everything is: each bench has a ring of its tasks and one of its people."""

    bench_of: Ints  # [period, item]
    task_count: Ints  # [period, bench]
    people: Ints  # [period, bench]
    following: Ints  # [period, item or head]
    preceding: Ints
    heads: Ints  # [0 for tasks or 1 for people, bench]
    tally: Tally


class PairState(NamedTuple):
    periods: Ints  # [worker, task]: the mask of those in which it is done
    variety: Ints  # by worker
    lessons: np.ndarray  # [period, worker]: `Lessons`
    learners: Ints  # by period
    differences: Ints  # [period, worker]: tasks and bench that are not as in a guarded plan


class MoveState(NamedTuple):
    by_task: Sequence[TaskMoves]
    counted: Ints  # by period
    is_stale: Flags  # by task
    # [period, bench], as in `model.changeover`:
    is_lending: Flags
    is_reopened: Flags
    is_excused: Flags  # from a fixed layout


class StationState(NamedTuple):
    own_loads: Floats  # [period, worker]
    loads: Floats  # [period, bench]
    flaws: Ints  # [period, bench]; at bench -1 the period's own, and at period -1 the floor's
    idle: Ints
    caps: Floats  # by period


class Prices(NamedTuple):
    """Costs in typical pairs. The arrays are penalties, which rise while their rule is broken."""

    overload: Floats  # [period, bench], for a tick
    moves: Floats  # by period
    new_tasks: Floats  # [period, worker]
    learners: Floats  # by period
    flaw: Floats  # just one
    astray: Floats  # just one
    move: float
    rearranging: float
    idle: float
    disturbance: float
    change: float
    early_start: float
    fairness: float  # for a person's first task; their k-th earns a k-th of it


class State(NamedTuple):
    week: Placement
    pairs: PairState
    moves: MoveState
    stations: StationState


@inner_kernel
def more_excess(over: float, more: float) -> float:
    """How much further past its cap something gets that is `over` it, or short of it, now."""
    return max(over + more, 0) - max(over, 0)


def empty_state(tables: Tables, last: LastPeriod | None) -> State:
    """A state in which no task or person has a bench yet."""
    (workers, tasks), periods = tables.pairs.times.shape, len(tables.floor.is_open)
    benches, items = len(tables.floor.is_in_layout) + 1, tasks + workers
    rings = np.tile(np.arange(items + 2 * benches), (periods, 1))
    heads = items + np.arange(2 * benches).reshape(2, benches)
    task_count, people, flaws, idle = np.zeros((4, periods + 1, benches), dtype=np.int64)
    nowhere, tally = np.full((periods + 1, items), -1), new_records(Tally, 1)[0]
    week = Placement(nowhere, task_count, people, rings, rings.copy(), heads, tally)
    flags = np.zeros((3, periods + 1, benches), dtype=np.bool_)
    counted, is_stale = np.zeros(periods, dtype=np.int64), np.zeros(tasks, dtype=np.bool_)
    moves = MoveState(new_records(TaskMoves, tasks), counted, is_stale, *flags)
    if last:
        week.bench_of[-1, :tasks] = benches_or_none(last.bench_of)
        week.people[-1, list(last.staffed)] = 1
        moves.is_lending[-1, list(last.lending)] = True
    pairs = _empty_pairs(tables)
    tally.disturbed = int(np.count_nonzero(pairs.differences))
    loads = np.zeros((periods, workers)), np.zeros((periods, benches))
    return State(week, pairs, moves, StationState(*loads, flaws, idle, np.zeros(periods)))


def _empty_pairs(tables: Tables) -> PairState:
    pairs, floor = tables.pairs, tables.floor
    (workers, tasks), periods = pairs.times.shape, len(floor.is_open)
    set_aside = pairs.due * (pairs.is_begun & (pairs.lessons > 0))
    lessons = np.asarray(new_records(Lessons, periods * workers)).reshape(periods, workers)
    differences = np.zeros((periods, workers), dtype=np.int64)
    for period, crew in enumerate(floor.crews):
        lessons["set_aside"][period] = (set_aside >> period & 1).sum(axis=1)
        if pairs.guarded >> period & 1:
            had = (~pairs.changing[crew - tasks] >> period & 1).sum(axis=1)
            differences[period, crew - tasks] = had + (floor.previous_bench[period, crew] >= 0)
    variety, learners = np.zeros(workers, dtype=np.int64), np.zeros(periods, dtype=np.int64)
    return PairState(np.zeros_like(set_aside), variety, lessons, learners, differences)
