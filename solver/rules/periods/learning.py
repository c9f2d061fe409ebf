"""What each person knows, has begun to learn, and meets for the first time in each period.

Two rules cap it: nobody has more than so many new tasks in a period, and only so many people have
one, since coaches can teach no more.
"""

from collections import Counter
from collections.abc import Collection, Container, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

import numpy as np

from solver.model.instance import MAX_PERIODS, Instance
from solver.model.period import Period
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import CANNOT, Flags, Ints
from solver.rules.periods.rule import Caps, PeriodRule, in_period
from solver.rules.registry import allowed
from solver.rules.rule import Violation
from solver.text import listed, tr, tr_later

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


def _new_task_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    caps = new_task_caps(request).tolist()
    for period, new in zip(request.periods, lessons(request, rotation), strict=True):
        counts = Counter(worker for worker, _ in new)
        for worker in () if period.locked else period.crew:
            if counts[worker] > caps[worker]:
                fault = tr('Tasks that are new to "{worker}": {count}. The cap is {limit}.')
                name = request.instance.workers[worker]
                message = fault.format(worker=name, count=counts[worker], limit=caps[worker])
                tasks = tuple(sorted(task for who, task in new if who == worker))
                yield Violation(in_period(period, message), tasks, (worker,))


def _restrict_new_tasks(request: RotationRequest, caps: Caps) -> None:
    caps.new_tasks[request.open_periods] = new_task_caps(request)


def _new_task_conflicts(request: RotationRequest, possible: Flags) -> Iterator[Violation]:
    """A period has more tasks that nobody present can know by then than they may take on."""
    caps, (practice, is_unrecorded) = new_task_caps(request), starting_practice(request)
    for index, period in enumerate(request.periods):
        pairs = period.locked.pair_table(request.instance) if period.locked else possible[index]
        if index == 0:
            practice[pairs & is_unrecorded[:, None]] = request.learn_after
        unknown = np.flatnonzero(~(pairs & (practice >= request.learn_after)).any(axis=0))
        room = np.minimum(caps, pairs[:, unknown].sum(axis=1))
        untaken = unknown[~pairs[caps > 0][:, unknown].any(axis=0)]
        if not period.locked and (len(untaken) or len(unknown) > room.sum()):
            tasks = (untaken if len(untaken) else unknown).tolist()
            fault = tr(
                "Nobody present knows {tasks}, which is more than the cap on new tasks allows."
            )
            message = fault.format(tasks=listed([request.instance.tasks[task] for task in tasks]))
            yield Violation(in_period(period, message), tuple(tasks))
        practice += pairs & (caps[:, None] > 0 if not period.locked else True)


def _new_task_loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    for more in (1, 3):
        own = tuple((worker, cap + more) for worker, cap in request.own_max_new)
        cap = None if request.max_new is None else request.max_new + more
        advice = tr("Raise the cap on new tasks by {count}.").format(count=more)
        yield replace(request, max_new=cap, own_max_new=own), advice
    advice = tr("Lift the cap on new tasks, or mark more tasks as known.")
    yield replace(request, max_new=None, own_max_new=()), advice


MAX_NEW = PeriodRule(
    "max_new",
    tr_later('"{method}" cannot cap the tasks that are new to a person.'),
    lambda request: bool((new_task_caps(request) < request.instance.task_count).any()),
    _new_task_violations,
    _restrict_new_tasks,
    _new_task_conflicts,
    is_ordered=True,
    loosenings=_new_task_loosenings,
)


def _most_learners(period: Period) -> int:
    is_free = period.locked or period.max_learners is None
    return len(period.crew) if is_free else min(period.max_learners or 0, len(period.crew))


def _caps_learners(request: RotationRequest) -> bool:
    return any(_most_learners(period) < len(period.crew) for period in request.periods)


def excess_learners(request: RotationRequest, rotation: Rotation) -> list[int]:
    """By period: how many learners it has beyond its cap."""
    if not _caps_learners(request):
        return [0] * len(request.periods)
    new_pairs = zip(request.periods, lessons(request, rotation), strict=True)
    return [max(len(dict(new)) - _most_learners(period), 0) for period, new in new_pairs]


def _learner_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    for period, over in zip(request.periods, excess_learners(request, rotation), strict=True):
        if over:
            fault = tr("People with a new task: {count}. The cap is {limit}.")
            message = fault.format(
                count=_most_learners(period) + over, limit=_most_learners(period)
            )
            yield Violation(in_period(period, message))


def _restrict_learners(request: RotationRequest, caps: Caps) -> None:
    for index, period in enumerate(request.periods):
        if _most_learners(period) < len(period.crew):
            caps.learners[index] = _most_learners(period)


def _learner_loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    periods = tuple(replace(period, max_learners=None) for period in request.periods)
    yield replace(request, periods=periods), tr("Let more people learn at once.")


MAX_LEARNERS = PeriodRule(
    "max_learners",
    tr_later('"{method}" cannot cap the people who learn at once.'),
    _caps_learners,
    _learner_violations,
    _restrict_learners,
    is_ordered=True,
    loosenings=_learner_loosenings,
    is_preference=True,
)
