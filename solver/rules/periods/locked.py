"""A locked period stays as it is, even against rules made since."""

from collections.abc import Iterator

from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods.rule import PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    for period, plan in zip(request.periods, rotation.plans, strict=True):
        if period.locked and plan != period.locked:
            yield Violation(in_period(period, tr("The locked plan has changed.")))


RULE = PeriodRule(
    "locked",
    tr_later('"{method}" cannot plan around locked periods.'),
    lambda request: any(period.locked for period in request.periods),
    _violations,
)
