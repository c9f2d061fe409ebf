"""Only so many people have a task that is new to them in a period: coaches can teach no more."""

from collections.abc import Iterator
from dataclasses import replace

from solver.model.period import Period
from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods.learning import lessons
from solver.rules.periods.rule import Caps, PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def _cap(period: Period) -> int:
    is_free = period.locked or period.max_learners is None
    return len(period.crew) if is_free else min(period.max_learners or 0, len(period.crew))


def _applies(request: RotationRequest) -> bool:
    return any(_cap(period) < len(period.crew) for period in request.periods)


def excess(request: RotationRequest, rotation: Rotation) -> list[int]:
    """By period: how many learners it has beyond its cap."""
    if not _applies(request):
        return [0] * len(request.periods)
    new_pairs = zip(request.periods, lessons(request, rotation), strict=True)
    return [max(len(dict(new)) - _cap(period), 0) for period, new in new_pairs]


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    for period, over in zip(request.periods, excess(request, rotation), strict=True):
        if over:
            fault = tr("People with a new task: {count}. The cap is {limit}.")
            message = fault.format(count=_cap(period) + over, limit=_cap(period))
            yield Violation(in_period(period, message))


def _restrict(request: RotationRequest, caps: Caps) -> None:
    for index, period in enumerate(request.periods):
        if _cap(period) < len(period.crew):
            caps.learners[index] = _cap(period)


def _loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    periods = tuple(replace(period, max_learners=None) for period in request.periods)
    yield replace(request, periods=periods), tr("Let more people learn at once.")


RULE = PeriodRule(
    "max_learners",
    tr_later('"{method}" cannot cap the people who learn at once.'),
    _applies,
    _violations,
    _restrict,
    is_ordered=True,
    loosenings=_loosenings,
    is_preference=True,
)
