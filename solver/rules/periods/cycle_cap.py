"""A period's own limit on the cycle time, such as a due date sets."""

from collections.abc import Iterator

from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Ticks
from solver.rules.periods.rule import PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def excess(request: RotationRequest, rotation: Rotation) -> list[Ticks]:
    """By period: how far its cycle time is over its cap."""
    return [
        0
        if period.locked or period.cycle_cap is None
        else max(plan.cycle_time(request.instance) - period.cycle_cap, 0)
        for period, plan in zip(request.periods, rotation.plans, strict=True)
    ]


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    time = request.instance.time
    for period, over in zip(request.periods, excess(request, rotation), strict=True):
        if over and period.cycle_cap is not None:
            fault = tr("The cycle time {cycle} is over the cap of {limit}.")
            message = fault.format(
                cycle=time(period.cycle_cap + over), limit=time(period.cycle_cap)
            )
            yield Violation(in_period(period, message))


RULE = PeriodRule(
    "cycle_cap",
    tr_later('"{method}" cannot cap the cycle time of a single period.'),
    lambda request: any(p.cycle_cap is not None and not p.locked for p in request.periods),
    _violations,
    is_preference=True,
)
