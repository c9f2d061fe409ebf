"""The arrays that the beam's kernels work on.

A state is a row of 64-bit words: the tasks done and the workers used as bit sets, then the five
columns below. Tasks are numbered in a working order for the direction of the pass.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.balancing.twins import Twins
from solver.engine.bit_sets import word_count
from solver.engine.kernels import new_records
from solver.model.precedence import Neighbours
from solver.model.times import Flags, Floats, Ints
from solver.rules.rule import Spacing

Prices = NDArray[np.float32]  # a row: each task's price, then each worker's most valuable load

# The last worker plus one (if a rule spaces them), empty stations (where they are limited), tasks
# done, the row before, the row of prices.
LAST, IDLE, DONE, PARENT, PRICES = range(-5, 0)
ANY_IDLE = -1
_MOST_BLOCKS = 32  # of 64 states: in a large group, only those that have done most may dominate
MARGIN = 1 + 1e-5  # on sums of prices: rounding must never refute a state


class Question(NamedTuple):
    """Do the tasks fit `stations` stations of this cycle time?"""

    times: Ints  # [worker, task]
    predecessors: Neighbours
    successors: Neighbours
    earliest: Ints  # station, by task
    latest: Ints
    may_stand: Flags  # [worker, station]
    must_stand_by: Ints  # station, by worker
    spacing: Spacing
    twins: Twins
    outranks: Flags  # [task, task]: Jackson's dominance; empty where it is rare
    cycle_time: int
    stations: int
    may_end_early: bool
    most_idle: int
    proves: bool


class Costs(NamedTuple):
    """How the work left is valued, in cycle times. See guides.py."""

    bound_weights: Floats  # by worker
    bound_costs: Floats  # [worker, task]; infinite where the task does not fit
    rank_weights: Floats
    affinities: Floats  # [worker, task]: cost ^ -sharpness
    importance: Floats  # by task
    sharpness: int  # 2 or 4; 0 ranks by the bound itself
    prices: Prices  # if it has rows, they bound the loads and rank them


class Tally:
    children: int
    level_end: int
    threshold: float  # the score that a child must beat
    work: int
    was_cut: bool
    is_finished: bool  # then the plan is the child after the last one counted


class Beam(NamedTuple):
    levels: Ints  # the states kept, level after level
    children: Ints  # the next level, until it is thinned
    scores: Floats  # by child; lower is better
    keys: Ints  # [2, child], for sorting
    order: Ints  # [3, child]
    holders: Ints  # [block of 64 states, task]: which of them have done the task
    listed: Ints  # scratch, by task
    tally: Tally
    halt: Ints  # [1]: set by another thread
    width: int
    task_words: int


class Note:
    """About one task: first for the state being expanded, then for the worker being tried."""

    is_done: bool
    is_forced: bool
    waiting: int  # predecessors not done
    cheapest: float  # the two lowest bound costs among free workers
    runner_up: float
    affinity: float  # summed over free workers
    value: float  # the ranking cost that taking it saves
    bound_value: float
    unlisted: int  # predecessors neither done nor in the forest
    path_time: int  # of the longest chain of candidates that leads to it
    parent: int  # its position in the forest, or -1


class Candidate:
    task: int
    after_subtree: int  # a position
    time_from: int  # of all candidates from this one on


class Choice:
    """Where the search for loads is to go on with the other side of a take-or-skip."""

    task: int
    takes: bool
    position: int
    room: int
    too_roomy: int
    value: float
    size: int  # the tasks chosen before it
    skips: int  # and those passed


Notes = Sequence[Note]
Forest = Sequence[Candidate]


class Workspace(NamedTuple):
    notes: Notes
    forest: Forest  # the tasks that the worker might take next, in preorder
    choices: Sequence[Choice]
    table: Floats  # [position, capacity >> shift]: the most value still to gain
    shift: int
    left: Ints  # the tasks not done
    ready: Ints  # for the forest
    chosen: Ints  # for the load
    passed: Ints  # ready for it, and skipped


def state_columns(tasks: int, workers: int) -> int:
    return word_count(tasks) + word_count(workers) - LAST


def first_level(tasks: int, workers: int) -> Ints:
    return np.zeros((1, state_columns(tasks, workers)), dtype=np.int64)


def bytes_per_width(tasks: int, workers: int, levels: int) -> int:
    return 8 * (state_columns(tasks, workers) * (levels + 3) + 3 * 6)


def new_beam(tasks: int, start: Ints, width: int, levels: int, halt: Ints) -> Beam:
    """A beam that holds the states `start`, with room for `levels` more at their full width."""
    columns, children = start.shape[1], 3 * width + 16
    rows = np.empty((len(start) + levels * width, columns), dtype=np.int64)
    tally = new_records(Tally, 1)[0]
    rows[: len(start)], tally.children = start, len(start)
    return Beam(
        levels=rows,
        children=np.empty((children, columns), dtype=np.int64),
        scores=np.empty(children),
        keys=np.empty((2, max(children, 256)), dtype=np.int64),
        order=np.empty((3, max(children, 257)), dtype=np.int64),
        holders=np.empty((min(word_count(children), _MOST_BLOCKS), tasks), dtype=np.int64),
        listed=np.empty(tasks + 1, dtype=np.int64),
        tally=tally,
        halt=halt,
        width=width,
        task_words=word_count(tasks),
    )


def new_workspace(tasks: int, cycle_time: int, shift: int) -> Workspace:
    return Workspace(
        new_records(Note, tasks),
        new_records(Candidate, tasks + 1),
        new_records(Choice, tasks + 2),
        np.empty((tasks + 1, (cycle_time >> shift) + 1)),
        shift,
        *np.empty((4, tasks + 1), dtype=np.int64),
    )
