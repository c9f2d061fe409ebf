"""Each period stays within a multiple of its own base cycle time."""

from collections.abc import Iterator

from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Ticks
from solver.rules.periods.rule import PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def excess(request: RotationRequest, rotation: Rotation) -> list[Ticks]:
    """By period: how far its cycle time is over that multiple. The bases must be known."""
    caps = map(request.tolerated_cycle, request.periods)
    return [
        0 if cap is None else max(plan.cycle_time(request.instance) - cap, 0)
        for plan, cap in zip(rotation.plans, caps, strict=True)
    ]


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    instance = request.instance
    if any(period.base_cycle is None for period in request.periods):
        return
    for period, plan, over in zip(
        request.periods, rotation.plans, excess(request, rotation), strict=True
    ):
        if over:
            fault, cycle = (
                tr("The cycle time {cycle} is over the cap of {limit}."),
                plan.cycle_time(instance),
            )
            message = fault.format(cycle=instance.time(cycle), limit=instance.time(cycle - over))
            yield Violation(in_period(period, message))


RULE = PeriodRule(
    "period_cap",
    tr_later('"{method}" cannot cap the cycle time of a single period.'),
    lambda request: request.period_tolerance is not None,
    _violations,
    is_preference=True,
)
