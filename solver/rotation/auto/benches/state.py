"""A week under change, and the accounts that say what each change costs.

Precedences and groups always hold. Every other rule may be broken, for a penalty.
Bench -1 is nowhere and period -1 is the one before the week, so arrays have one more of each.
"""

from typing import Any, NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel
from solver.model.period import LastPeriod
from solver.model.times import Flags, Floats, Ints
from solver.rotation.auto.benches.tables import Tables, benches_or_none


def _record(*fields: str) -> np.dtype:
    """Whole numbers that a kernel can change by name, as it cannot those of a named tuple."""
    return np.dtype((np.record, [(field, np.int64) for field in fields]))


_OBJECTIVES = "idle", "changes", "early_starts", "value", "rearranged", "moves"  # as in `Measures`
# Flaws are broken rules that share one penalty. The excess is what passes the caps on moves and on
# new tasks, and overloads are stations that pass their period's cap.
_TALLY = _record(*_OBJECTIVES, "flaws", "excess", "overloads")
_LESSONS = _record("new", "started", "set_aside")  # how many tasks
_TASK_MOVES = _record("counted", "moves", "astray", "rearranged")  # the first is a mask of periods


class Placement(NamedTuple):
    """Each bench has a ring of its tasks and a ring of its people, joined at a head each."""

    bench_of: Ints  # [period, item]
    task_count: Ints  # [period, bench]
    people: Ints  # [period, bench]
    following: Ints  # [period, item or head]
    preceding: Ints
    heads: Ints  # [0 for tasks or 1 for people, bench]
    tally: Any  # one record


class PairState(NamedTuple):
    periods: Ints  # [worker, task]: the mask of those in which it is done
    variety: Ints  # by worker
    lessons: np.ndarray  # [period, worker]


class MoveState(NamedTuple):
    by_task: np.ndarray
    counted: Ints  # by period
    is_stale: Flags  # by task
    # [period, bench], as in `model.changeover`:
    is_lending: Flags
    is_reopened: Flags
    is_excused: Flags  # from a fixed layout


class StationState(NamedTuple):
    own_loads: Floats  # [period, worker]
    loads: Floats  # [period, bench]
    flaws: Ints  # [period, bench]; at bench -1, those of the period as a whole
    idle: Ints
    caps: Floats  # by period


class Prices(NamedTuple):
    """In typical pairs. The arrays are penalties, which rise while their rule is broken."""

    overload: Floats  # [period, bench], for a tick
    moves: Floats  # by period
    new_tasks: Floats  # [period, worker]
    flaw: Floats  # just one
    move: float
    rearranging: float
    idle: float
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
    """With everything nowhere."""
    (workers, tasks), periods = tables.pairs.times.shape, len(tables.floor.is_open)
    benches, items = len(tables.floor.is_in_layout) + 1, tasks + workers
    rings = np.tile(np.arange(items + 2 * benches), (periods, 1))
    heads = items + np.arange(2 * benches).reshape(2, benches)
    task_count, people, flaws, idle = np.zeros((4, periods + 1, benches), dtype=np.int64)
    nowhere, tally = np.full((periods + 1, items), -1), np.zeros(1, _TALLY)[0]
    week = Placement(nowhere, task_count, people, rings, rings.copy(), heads, tally)
    flags = np.zeros((3, periods + 1, benches), dtype=np.bool_)
    counted, is_stale = np.zeros(periods, dtype=np.int64), np.zeros(tasks, dtype=np.bool_)
    moves = MoveState(np.zeros(tasks, _TASK_MOVES), counted, is_stale, *flags)
    if last:
        week.bench_of[-1, :tasks] = benches_or_none(last.bench_of)
        week.people[-1, list(last.staffed)] = 1
        moves.is_lending[-1, list(last.lending)] = True
    set_aside = tables.pairs.due * (tables.pairs.is_begun & (tables.pairs.lessons > 0))
    lessons = np.zeros((periods, workers), _LESSONS)
    lessons["set_aside"] = [(set_aside >> period & 1).sum(axis=1) for period in range(periods)]
    pairs = PairState(np.zeros_like(set_aside), np.zeros(workers, dtype=np.int64), lessons)
    loads = np.zeros((periods, workers)), np.zeros((periods, benches))
    return State(week, pairs, moves, StationState(*loads, flaws, idle, np.zeros(periods)))
