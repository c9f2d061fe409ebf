"""The rules about a whole rotation, and the tables that they make."""

from collections.abc import Collection, Iterator

import numpy as np

from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods import strenuous
from solver.rules.periods.cycle_caps import CYCLE_CAP, PERIOD_CAP
from solver.rules.periods.layout_caps import FIXED_LAYOUT, MAX_MOVES
from solver.rules.periods.learning import MAX_LEARNERS, MAX_NEW
from solver.rules.periods.rule import Caps, PeriodRule, in_period
from solver.rules.registry import unhonoured
from solver.rules.rule import Violation
from solver.text import tr, tr_later


def _changed_locks(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    """A locked period stays as it is, even against rules made since."""
    for period, plan in zip(request.periods, rotation.plans, strict=True):
        if period.locked and plan != period.locked:
            yield Violation(in_period(period, tr("The locked plan has changed.")))


PERIOD_RULES: tuple[PeriodRule, ...] = (
    strenuous.RULE,
    PERIOD_CAP,
    CYCLE_CAP,
    PeriodRule(
        "locked",
        tr_later('"{method}" cannot plan around locked periods.'),
        lambda request: any(period.locked for period in request.periods),
        _changed_locks,
    ),
    FIXED_LAYOUT,
    MAX_MOVES,
    MAX_NEW,
    MAX_LEARNERS,
    # Parts of a request that change what is best. A method has to list them as it does rules.
    PeriodRule(
        "values",
        tr_later('"{method}" cannot take history or training goals into account.'),
        lambda request: request.values is not None,
    ),
    PeriodRule(
        "previous",
        tr_later('"{method}" cannot keep close to an earlier plan.'),
        lambda request: request.is_replan,
    ),
    PeriodRule(
        "lengths",
        tr_later('"{method}" cannot weigh periods of different lengths.'),
        lambda request: max(request.weights) > 1,
    ),
    PeriodRule(
        "people_first",
        tr_later('"{method}" cannot let a preference give way.'),
        lambda request: request.people_first,
    ),
)


def rules_of(request: RotationRequest) -> list[PeriodRule]:
    return [rule for rule in PERIOD_RULES if rule.applies(request)]


def hard_rules(request: RotationRequest) -> list[PeriodRule]:
    """The request's rules that no rotation may break."""
    return [rule for rule in rules_of(request) if not (rule.is_preference and request.people_first)]


def is_ordered(request: RotationRequest) -> bool:
    """Whether some rule ties a period to its neighbours or its benches."""
    return any(rule.is_ordered for rule in rules_of(request))


def caps(request: RotationRequest) -> Caps:
    periods, (workers, tasks) = len(request.periods), request.instance.times.shape
    tables = Caps(
        np.full((workers, tasks), periods, dtype=np.int64),
        np.full(periods, tasks, dtype=np.int64),
        np.full((periods, workers), tasks, dtype=np.int64),
        np.full(tasks, -1, dtype=np.int64),
        np.full(periods, workers, dtype=np.int64),
    )
    for rule in rules_of(request):
        rule.restrict(request, tables)
    return tables


def refusal(request: RotationRequest, honours: Collection[str]) -> str | None:
    """What a method that lists only these rules says to the request, in English."""
    lines = dict.fromkeys(request.ruled(period.rules) for period in request.periods)
    missed = [rule.refusal for line in lines if (rule := unhonoured(line, honours))]
    missed += [rule.refusal for rule in rules_of(request) if rule.name not in honours]
    return missed[0] if missed else None
