"""Each period stays within a multiple of its own base cycle time."""

from collections.abc import Iterator

from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods.rule import PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    instance = request.instance
    if any(period.base_cycle is None for period in request.periods):
        return
    for period, cycle in zip(request.periods, rotation.cycle_times(instance), strict=True):
        if cycle > (cap := request.cycle_cap(period)) and cap < request.budget:
            fault = tr("The cycle time {cycle} is over the cap of {limit}.")
            message = fault.format(cycle=instance.time(cycle), limit=instance.time(cap))
            yield Violation(in_period(period, message))


RULE = PeriodRule(
    "period_cap",
    tr_later('"{method}" cannot cap the cycle time of a single period.'),
    lambda request: request.period_tolerance is not None,
    _violations,
)
