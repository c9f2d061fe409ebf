"""What each person knows, has begun to learn, and meets for the first time in each period."""

from typing import NamedTuple

import numpy as np

from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Flags, Ints


class Lessons(NamedTuple):
    """One period's, each `[worker, task]`."""

    new: Flags  # done, and not known yet
    started: Flags  # of those: never done before
    set_aside: Flags  # begun earlier and not known yet, allowed in this period, but not done


def new_task_caps(request: RotationRequest) -> Ints:
    """By worker. The number of tasks stands for no cap."""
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


def lessons(request: RotationRequest, rotation: Rotation) -> list[Lessons]:
    """By period."""
    instance, by_period = request.instance, []
    practice, is_unrecorded = starting_practice(request)
    for period, plan in enumerate(rotation.plans):
        done = Rotation((plan,)).counts(instance) > 0
        if period == 0:
            practice[done & is_unrecorded[:, None]] = request.learn_after
        is_unknown = practice < request.learn_after
        set_aside = is_unknown & (practice > 0) & ~done & open_pairs(request, period)
        by_period.append(Lessons(done & is_unknown, done & (practice == 0), set_aside))
        practice += done
    return by_period


def open_pairs(request: RotationRequest, period: int) -> Flags:
    """`[worker, task]`: able, not barred, and not pinned to somebody else who is present."""
    crew, line = request.periods[period].crew, request.ruled(request.periods[period].rules)
    pairs = line.able.copy()
    for task, worker in line.rules.barred:
        pairs[worker, task] = False
    for task, worker in line.rules.pinned:
        if worker in crew:
            pairs[np.arange(len(pairs)) != worker, task] = False
    return pairs


def early_starts(request: RotationRequest, rotation: Rotation) -> int:
    """How often someone with a cap starts a task in place of one that they have begun."""
    is_capped = new_task_caps(request) < request.instance.task_count
    if request.learn_after == 1 or not is_capped.any():
        return 0
    return sum(
        int(np.minimum(each.started.sum(axis=1), each.set_aside.sum(axis=1))[is_capped].sum())
        for period, each in zip(request.periods, lessons(request, rotation), strict=True)
        if not period.locked
    )
