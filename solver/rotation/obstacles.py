"""Reasons, found without a search, why a period or a whole rotation has no plan."""

from collections.abc import Iterator, Sequence

import numpy as np

from solver.model.rotation import RotationRequest
from solver.model.times import CANNOT
from solver.rotation.lines import PeriodLine, period_line
from solver.rotation.results import Obstacle
from solver.rules.periods.registry import hard_rules
from solver.rules.periods.rule import in_period
from solver.rules.reduction import plain_conflicts
from solver.text import listed, tr

_MOST_TASKS_NAMED = 4


def plain_obstacles(request: RotationRequest) -> list[Obstacle]:
    """The periods that absences or rules plainly make impossible. Quick enough for a form."""
    periods = {index: request.periods[index] for index in request.open_periods}
    distinct = {(period.crew, period.rules): index for index, period in periods.items()}
    causes = {key: _obstacle(request, index) for key, index in distinct.items()}
    return [
        cause._replace(period=index, message=in_period(period, cause.message))
        for index, period in periods.items()
        if (cause := causes[period.crew, period.rules])
    ]


def _obstacle(request: RotationRequest, index: int) -> Obstacle | None:
    period = request.periods[index]
    if not period.crew:
        return Obstacle(index, tr("Nobody is present."))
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
    return Obstacle(index, " ".join(sentences), tuple(orphans.tolist()), tuple(workers.tolist()))


def rule_conflicts(
    request: RotationRequest, lines: Sequence[PeriodLine]
) -> Iterator[tuple[str, str]]:
    """The name of each one's rule, and a message that ends in what would lift that rule."""
    workers = request.instance.worker_count
    for rule in hard_rules(request):
        possible = np.array([line.possible_pairs(workers, CANNOT) for line in lines])
        for conflict in rule.conflicts(request, possible):
            advice = [words for _, words in rule.loosenings(request)][-1:]
            yield rule.name, " ".join([conflict.message, *advice])
