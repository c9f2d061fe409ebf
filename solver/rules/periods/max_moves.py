"""At most so many tasks change bench before a period. `model.changeover` says which count."""

from collections.abc import Iterator
from dataclasses import replace

from solver.model.changeover import changeovers
from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods.rule import Caps, PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def _capped_periods(request: RotationRequest) -> list[int]:
    """What moves between two periods that are both settled is nobody's fault."""
    free = request.open_periods
    return [at for at in range(len(request.periods)) if at in free or at - 1 in free]


def excess(request: RotationRequest, rotation: Rotation) -> list[int]:
    """By period: how many moves before it pass the cap."""
    over = [0] * len(request.periods)
    if request.max_moves is not None:
        before = changeovers(request, rotation)
        for period in _capped_periods(request):
            over[period] = max(len(before[period].counted) - request.max_moves, 0)
    return over


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    before = changeovers(request, rotation)
    for period in _capped_periods(request):
        tasks = before[period].counted
        if len(tasks) > (request.max_moves or 0):
            fault = tr("Tasks that change station: {count}. The cap is {limit}.")
            message = fault.format(count=len(tasks), limit=request.max_moves)
            yield Violation(in_period(request.periods[period], message), tasks)


def _restrict(request: RotationRequest, caps: Caps) -> None:
    caps.moves[_capped_periods(request)] = request.max_moves or 0


def _loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    cap = request.max_moves or 0
    for count in (cap + 1, 2 * cap + 3):
        advice = tr("Raise the cap on tasks that change station from {limit} to {count}.")
        yield replace(request, max_moves=count), advice.format(limit=cap, count=count)
    yield replace(request, max_moves=None), tr("Lift the cap on tasks that change station.")


RULE = PeriodRule(
    "max_moves",
    tr_later('"{method}" cannot cap the tasks that change station.'),
    lambda r: r.max_moves is not None and r.max_moves < r.instance.task_count,
    _violations,
    _restrict,
    is_ordered=True,
    loosenings=_loosenings,
    is_preference=True,
)
