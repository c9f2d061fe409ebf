"""Reasons, found without a search, why a period or a whole rotation has no plan."""

from collections.abc import Iterator, Sequence

import numpy as np

from solver.model.rotation import Period, Rotation, RotationRequest
from solver.model.times import CANNOT
from solver.rotation.lines import PeriodLine, period_line
from solver.rotation.results import Obstacle
from solver.rules.conflicts import describe_rules, plain_conflicts
from solver.rules.verify_rotation import in_period
from solver.text import listed, tr

_MOST_TASKS_NAMED = 4


def plain_obstacles(request: RotationRequest) -> list[Obstacle]:
    """The periods that absences or rules plainly make impossible. Quick enough for a form."""
    distinct = {(p.crew, p.rules): p for p in request.periods if not p.locked}
    causes = {key: _obstacle(request, period) for key, period in distinct.items()}
    return [
        cause._replace(period=index, message=in_period(period, cause.message))
        for index, period in enumerate(request.periods)
        if not period.locked and (cause := causes[period.crew, period.rules])
    ]


def _obstacle(request: RotationRequest, period: Period) -> Obstacle | None:
    if not period.crew:
        return Obstacle(0, tr("Nobody is present."))
    line = period_line(request, period)
    conflict = next(plain_conflicts(line.unreduced, line.reduction), None)
    if conflict is None:
        return None
    instance = request.instance
    orphans = np.flatnonzero(~line.possible_pairs(instance.worker_count, CANNOT).any(axis=0))
    could = instance.able.copy()
    could[list(period.crew)] = False
    for task, worker in request.ruled(period.rules).rules.barred:
        could[worker, task] = False
    sentences = [conflict.message] if line.unreduced.able.any(axis=0).all() else []
    for task in orphans[:_MOST_TASKS_NAMED]:
        absent = [instance.workers[worker] for worker in np.flatnonzero(could[:, task])]
        if not line.unreduced.able[:, task].any():
            sentences.append(
                tr('Nobody present can do "{task}".').format(task=instance.tasks[task])
            )
        if absent:
            sentence = tr('Absent, but able to do "{task}": {workers}.')
            sentences.append(sentence.format(task=instance.tasks[task], workers=listed(absent)))
    if others := [instance.tasks[task] for task in orphans[_MOST_TASKS_NAMED:]]:
        sentences.append(tr("Also left without a worker: {tasks}.").format(tasks=listed(others)))
    workers = np.flatnonzero(could[:, orphans].any(axis=1))
    return Obstacle(0, " ".join(sentences), tuple(orphans.tolist()), tuple(workers.tolist()))


def strenuous_conflicts(request: RotationRequest, lines: Sequence[PeriodLine]) -> Iterator[str]:
    """Caps that leave some set of periods with too few turns to share out (Hall's condition)."""
    instance = request.instance
    locked = Rotation(tuple(p.locked for p in request.periods if p.locked)).counts(instance)
    open_lines = [line for p, line in zip(request.periods, lines, strict=True) if not p.locked]
    if not (request.strenuous and open_lines):
        return
    pairs = np.array([line.possible_pairs(instance.worker_count, CANNOT) for line in open_lines])
    for task, most in request.strenuous:
        able = pairs[:, :, task]
        turns = np.maximum(most - locked[:, task], 0)
        for group in (*able, able.any(axis=0)):
            confined = np.flatnonzero(~(able & ~group).any(axis=1))
            if len(confined) > turns[group].sum():
                fault = tr(
                    'One person may do "{task}" in at most {limit} of the periods, but {count} '
                    "periods depend on {workers} for it."
                )
                names = listed([instance.workers[worker] for worker in np.flatnonzero(group)])
                opening = fault.format(
                    task=instance.tasks[task], limit=most, count=len(confined), workers=names
                )
                yield " ".join(
                    [opening, *describe_rules(open_lines[confined[0]].unreduced, [task])]
                )
                break
