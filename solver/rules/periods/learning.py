"""What each person knows, has begun to learn, and meets for the first time in each period."""

from collections import Counter
from collections.abc import Collection, Container, Sequence
from functools import lru_cache
from typing import TypeVar

import numpy as np

from solver.model.instance import MAX_PERIODS, Instance
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import CANNOT, Flags, Ints
from solver.rules.registry import allowed

Pair = TypeVar("Pair", bound=tuple[int, int])  # (worker, task)


def new_pairs(
    periods: Sequence[Collection[Pair]],
    practice: Ints | Counter[Pair],
    learn_after: int,
    unrecorded: Container[int],
) -> list[set[Pair]]:
    """By period: those of its pairs that have been done in fewer than `learn_after` before.

    `practice` counts the periods before these. The `unrecorded` workers know what they do first.
    """
    first: Collection[Pair] = next(filter(None, periods), ())
    done = Counter({pair: learn_after for pair in first if pair[0] in unrecorded})
    by_period = []
    for pairs in periods:
        by_period.append({pair for pair in pairs if practice[pair] + done[pair] < learn_after})
        done.update(pairs)
    return by_period


def new_task_caps(request: RotationRequest) -> Ints:
    """Each worker's cap on new tasks. The number of tasks stands for no cap."""
    tasks = request.instance.task_count
    caps = [tasks if request.max_new is None else request.max_new] * request.instance.worker_count
    for worker, cap in request.own_max_new:
        caps[worker] = cap
    return np.array([min(cap, tasks) for cap in caps], dtype=np.int64)


def starting_practice(request: RotationRequest) -> tuple[Ints, Flags]:
    """The periods of practice so far, and by worker whether the first period's tasks are known."""
    times = request.instance.times
    if request.practice is None:
        return np.zeros_like(times), np.ones(len(times), dtype=np.bool_)
    practice = np.minimum(request.practice, request.learn_after)
    return practice, np.isin(np.arange(len(times)), request.unrecorded)


def lessons(request: RotationRequest, rotation: Rotation) -> list[set[tuple[int, int]]]:
    """The `new_pairs` of a rotation."""
    practice, is_unrecorded = starting_practice(request)
    unrecorded = set(np.flatnonzero(is_unrecorded).tolist())
    periods = [plan.pairs for plan in rotation.plans]
    return new_pairs(periods, practice, request.learn_after, unrecorded)


def open_pairs(request: RotationRequest, index: int) -> Flags:
    """`[worker, task]`: what the rules leave to those present in a period."""
    period = request.periods[index]
    return _open_pairs(request.ruled(period.rules), period.crew)


@lru_cache(maxsize=MAX_PERIODS)
def _open_pairs(line: Instance, crew: tuple[int, ...]) -> Flags:
    pairs = np.zeros_like(line.able)
    pairs[list(crew)] = allowed(line.with_crew(crew)).times != CANNOT
    return pairs


def early_starts(request: RotationRequest, rotation: Rotation) -> int:
    """How often someone with a cap starts a task in place of one that they have begun."""
    is_capped = new_task_caps(request) < request.instance.task_count
    if request.learn_after == 1 or not is_capped.any():
        return 0
    (practice, _), count = starting_practice(request), 0
    for index, new in enumerate(lessons(request, rotation)):
        plan = rotation.plans[index]
        done = plan.pair_table(request.instance)
        if index in request.open_periods:
            is_begun = (practice > 0) & (practice < request.learn_after)
            set_aside = (is_begun & ~done & open_pairs(request, index)).sum(axis=1)
            started = Counter(worker for worker, task in new if not practice[worker, task])
            count += sum(min(n, set_aside[w]) for w, n in started.items() if is_capped[w])
        for pair in plan.pairs:
            practice[pair] = practice[pair] + 1 if pair in new else request.learn_after
    return int(count)
