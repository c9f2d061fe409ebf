"""The arrays that the beam's kernels work on.

A state is a row of 64-bit words: the tasks done and the workers used as bit sets, then the four
columns below. Tasks are numbered in a working order for the direction of the pass.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.engine.kernels import inner_kernel
from solver.model.precedence import Neighbours
from solver.model.times import Flags, Floats, Ints

Prices = NDArray[np.float32]  # a row: each task's price, then each worker's most valuable load

# Empty stations (where they are limited), tasks done, the row before, the row of prices.
IDLE, DONE, PARENT, PRICES = range(-4, 0)
ANY_IDLE = -1
_MOST_BLOCKS = 32  # of 64 states: in a large group, only those that have done most may dominate
MARGIN = 1 + 1e-5  # on sums of prices: rounding must never refute a state

# The slots of `Beam.counts`.
CHILDREN, LEVEL_END, WAS_CUT, WORK, FINISHED = range(5)


class Question(NamedTuple):
    """Do the tasks fit `stations` stations of this cycle time?"""

    times: Ints  # [worker, task]
    predecessors: Neighbours
    successors: Neighbours
    earliest: Ints  # station, by task
    latest: Ints
    may_stand: Flags  # [worker, station]
    must_stand_by: Ints  # station, by worker
    twin_before: Ints  # the previous interchangeable worker, or -1
    copies: Ints  # the worker and the twins after them
    outranks: Flags  # [task, task]: Jackson's dominance; empty where it is rare
    cycle_time: int
    stations: int
    may_end_early: bool
    most_idle: int


class Costs(NamedTuple):
    """How the work left is valued, in cycle times. See guides.py."""

    bound_weights: Floats  # by worker
    bound_costs: Floats  # [worker, task]; infinite where the task does not fit
    rank_weights: Floats
    affinities: Floats  # [worker, task]: cost ^ -sharpness
    importance: Floats  # by task
    sharpness: int  # 2 or 4; 0 ranks by the bound itself
    prices: Prices  # if it has rows, they bound the loads and rank them


class Beam(NamedTuple):
    levels: Ints  # the states kept, level after level
    children: Ints  # the next level, until it is thinned
    scores: Floats  # by child; lower is better
    keys: Ints  # [2, child], for sorting
    order: Ints  # [3, child]
    holders: Ints  # [block of 64 states, task]: which of them have done the task
    listed: Ints  # scratch, by task
    threshold: Floats  # [1]: the score that a child must beat
    counts: Ints
    halt: Ints  # [1]: set by another thread
    width: int
    task_words: int


class Remainder(NamedTuple):
    """What one state has left."""

    is_done: Flags
    tasks: Ints
    waiting: Ints  # predecessors not done, by task
    cheapest: Floats  # [2, task]: the two lowest bound costs among free workers
    affinity: Floats  # summed over free workers
    workers: Ints  # free, one of each set of twins


class Candidates(NamedTuple):
    """The tasks that one worker might take next, as a forest in preorder."""

    tasks: Ints  # by position
    after_subtree: Ints  # by position
    time_from: Ints  # of all candidates from this position on
    table: Floats  # [position, coarse capacity]: the most value still to gain
    value: Floats  # by task: the ranking cost that taking it saves
    bound_value: Floats
    is_forced: Flags  # by task
    links: Ints  # [4, task], scratch for building the forest
    chosen: Ints
    passed: Ints  # tasks that were ready, and skipped
    branches: Ints  # [depth, 7]: the search's stack
    branch_values: Floats


@inner_kernel
def is_next_twin(question: Question, used: Ints, worker: int) -> bool:
    """Whether the worker is free, and the first free one of their twins."""
    twin = question.twin_before[worker]
    is_free = not used[worker >> 6] >> (worker & 63) & 1
    return is_free and (twin < 0 or used[twin >> 6] >> (twin & 63) & 1 == 1)


def word_count(bits: int) -> int:
    return (bits + 63) // 64


def state_columns(tasks: int, workers: int) -> int:
    return word_count(tasks) + word_count(workers) - IDLE


def first_level(tasks: int, workers: int) -> Ints:
    return np.zeros((1, state_columns(tasks, workers)), dtype=np.int64)


def bytes_per_width(tasks: int, workers: int, levels: int) -> int:
    return 8 * (state_columns(tasks, workers) * (levels + 3) + 3 * 6)


def new_beam(tasks: int, start: Ints, width: int, levels: int, halt: Ints) -> Beam:
    """A beam that holds the states `start`, with room for `levels` more at their full width."""
    columns, children = start.shape[1], 3 * width + 16
    rows = np.empty((len(start) + levels * width, columns), dtype=np.int64)
    rows[: len(start)] = start
    return Beam(
        levels=rows,
        children=np.empty((children, columns), dtype=np.int64),
        scores=np.empty(children),
        keys=np.empty((2, max(children, 256)), dtype=np.int64),
        order=np.empty((3, max(children, 257)), dtype=np.int64),
        holders=np.empty((min(word_count(children), _MOST_BLOCKS), tasks), dtype=np.int64),
        listed=np.empty(tasks + 1, dtype=np.int64),
        threshold=np.empty(1),
        counts=np.array([len(start), 0, 0, 0, 0]),
        halt=halt,
        width=width,
        task_words=word_count(tasks),
    )


def new_remainder(tasks: int, workers: int) -> Remainder:
    return Remainder(
        is_done=np.empty(tasks, dtype=np.bool_),
        tasks=np.empty(tasks, dtype=np.int64),
        waiting=np.empty(tasks, dtype=np.int64),
        cheapest=np.empty((2, tasks)),
        affinity=np.empty(tasks),
        workers=np.empty(workers, dtype=np.int64),
    )


def new_candidates(tasks: int, capacities: int) -> Candidates:
    return Candidates(
        tasks=np.empty(tasks, dtype=np.int64),
        after_subtree=np.empty(tasks, dtype=np.int64),
        time_from=np.empty(tasks + 1, dtype=np.int64),
        table=np.empty((tasks + 1, capacities)),
        value=np.empty(tasks),
        bound_value=np.empty(tasks),
        is_forced=np.empty(tasks, dtype=np.bool_),
        links=np.empty((4, tasks), dtype=np.int64),
        chosen=np.empty(tasks, dtype=np.int64),
        passed=np.empty(tasks + 1, dtype=np.int64),
        branches=np.empty((tasks + 2, 7), dtype=np.int64),
        branch_values=np.empty(tasks + 2),
    )
