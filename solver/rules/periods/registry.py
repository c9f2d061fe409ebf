"""The rules about a whole rotation, and the tables that they make."""

from collections.abc import Collection

import numpy as np

from solver.model.rotation import RotationRequest
from solver.rules.periods import (
    cycle_cap,
    fixed_layout,
    locked,
    max_learners,
    max_moves,
    max_new,
    objectives,
    period_cap,
    strenuous,
)
from solver.rules.periods.rule import Caps, PeriodRule
from solver.rules.registry import unhonoured

_MODULES = (
    strenuous,
    period_cap,
    cycle_cap,
    locked,
    fixed_layout,
    max_moves,
    max_new,
    max_learners,
)
PERIOD_RULES: tuple[PeriodRule, ...] = (*(module.RULE for module in _MODULES), *objectives.RULES)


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
