"""A strenuous task: one person does it in at most so many periods. Locked periods count."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Flags, Ints
from solver.rules.periods.rule import Caps, PeriodRule
from solver.rules.reduction import describe_rules
from solver.rules.rule import Violation
from solver.text import listed, tr, tr_later


def _most_turns(request: RotationRequest) -> dict[int, Ints]:
    """The most periods by strenuous task, then by worker. An own cap only narrows the task's."""
    periods, workers = len(request.periods), request.instance.worker_count
    turns: dict[int, Ints] = defaultdict(lambda: np.full(workers, periods))
    for task, most in request.strenuous:
        turns[task] = turns[task].clip(max=min(most, periods))
    for worker, task, most in request.own_strenuous:
        turns[task][worker] = min(int(turns[task][worker]), most)
    return turns


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    """Locked periods are not at fault for passing a cap on their own."""
    instance = request.instance
    for task, most in _most_turns(request).items():
        teams = [plan.teams[plan.station_of[task]] for plan in rotation.plans]
        for worker in sorted({worker for index in request.open_periods for worker in teams[index]}):
            if (count := sum(worker in team for team in teams)) > most[worker]:
                fault = tr('"{worker}" does "{task}" in {count} periods; the cap is {limit}.')
                names = {"worker": instance.workers[worker], "task": instance.tasks[task]}
                message = fault.format(count=count, limit=most[worker], **names)
                yield Violation(message, (task,), (worker,))


def _restrict(request: RotationRequest, caps: Caps) -> None:
    for task, most in _most_turns(request).items():
        caps.turns[:, task] = np.minimum(caps.turns[:, task], most)


def _conflicts(request: RotationRequest, possible: Flags) -> Iterator[Violation]:
    """Caps that leave some set of periods with too few turns to share out (Hall's condition)."""
    instance, free = request.instance, request.open_periods
    for task, most in request.strenuous if free else ():
        able = possible[free, :, task]
        turns = np.maximum(_most_turns(request)[task] - request.locked_counts[:, task], 0)
        for group in (*able, able.any(axis=0)):
            confined = np.flatnonzero(~(able & ~group).any(axis=1))
            if len(confined) > turns[group].sum():
                fault = tr(
                    'One person may do "{task}" in at most {limit} of the periods, but {count} '
                    "periods depend on {workers} for it."
                )
                workers = np.flatnonzero(group).tolist()
                names = listed([instance.workers[worker] for worker in workers])
                opening = fault.format(
                    task=instance.tasks[task], limit=most, count=len(confined), workers=names
                )
                period = request.periods[free[confined[0]]]
                rules = describe_rules(request.ruled(period.rules).with_crew(period.crew), [task])
                yield Violation(" ".join([opening, *rules]), (task,), tuple(workers))
                break


RULE = PeriodRule(
    "strenuous",
    tr_later('"{method}" cannot cap the periods spent on a strenuous task.'),
    lambda r: any(most < len(r.periods) for *_, most in (*r.strenuous, *r.own_strenuous)),
    _violations,
    _restrict,
    _conflicts,
)
