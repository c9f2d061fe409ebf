"""The caps on a period's cycle time: a multiple of its base, and its own, as a due date sets."""

from collections.abc import Callable, Iterator
from functools import partial

from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Ticks
from solver.rules.periods.rule import PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later

CycleCaps = list[Ticks | None]  # by period

_REFUSAL = tr_later('"{method}" cannot cap the cycle time of a single period.')


def tolerated(request: RotationRequest) -> CycleCaps:
    """The period tolerance's caps. There are none until every base cycle is known."""
    is_known = all(period.base_cycle is not None for period in request.periods)
    return [request.tolerated_cycle(period) if is_known else None for period in request.periods]


def own(request: RotationRequest) -> CycleCaps:
    return [None if period.locked else period.cycle_cap for period in request.periods]


def excess(request: RotationRequest, rotation: Rotation, caps: CycleCaps) -> list[Ticks]:
    """By period: how far its cycle time is over its cap."""
    return [
        0 if cap is None else max(plan.cycle_time(request.instance) - cap, 0)
        for plan, cap in zip(rotation.plans, caps, strict=True)
    ]


def _violations(
    caps_of: Callable[[RotationRequest], CycleCaps], request: RotationRequest, rotation: Rotation
) -> Iterator[Violation]:
    instance = request.instance
    for period, plan, cap in zip(request.periods, rotation.plans, caps_of(request), strict=True):
        if cap is not None and (cycle := plan.cycle_time(instance)) > cap:
            fault = tr("The cycle time {cycle} is over the cap of {limit}.")
            message = fault.format(cycle=instance.time(cycle), limit=instance.time(cap))
            yield Violation(in_period(period, message))


PERIOD_CAP = PeriodRule(
    "period_cap",
    _REFUSAL,
    lambda request: request.period_tolerance is not None,
    partial(_violations, tolerated),
    is_preference=True,
)
CYCLE_CAP = PeriodRule(
    "cycle_cap",
    _REFUSAL,
    lambda request: any(cap is not None for cap in own(request)),
    partial(_violations, own),
    is_preference=True,
)
