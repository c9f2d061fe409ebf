"""The verifier of rotations."""

from collections.abc import Iterator
from dataclasses import replace

from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods.registry import hard_rules
from solver.rules.periods.rule import in_period
from solver.rules.rule import Violation
from solver.rules.verify import violations
from solver.text import tr


def rotation_violations(request: RotationRequest, rotation: Rotation) -> list[Violation]:
    """Every way in which the rotation breaks the request, by code that no kernel shares.

    The budget and the caps on cycle times are checked only if every base cycle is known.
    """
    if len(rotation.plans) != len(request.periods):
        return [Violation(tr("The rotation does not have one plan for each period."))]
    if faults := list(_period_violations(request, rotation)):
        return faults
    faults = [fault for rule in hard_rules(request) for fault in rule.violations(request, rotation)]
    return faults if request.people_first else [*faults, *_budget_violations(request, rotation)]


def _period_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    floor = request.floor_size(rotation)
    for period, plan in zip(request.periods, rotation.plans, strict=True):
        if plan == period.locked:
            continue
        line = request.ruled(period.rules)
        faults = violations(line, plan, period.crew)
        if not faults and line.rules.apart:  # an empty bench keeps nobody apart
            faults = violations(line, replace(plan, benches=()), period.crew)
        if not faults and plan.bench_at[-1] >= floor:
            fault = tr("The floor has no station {bench}.").format(bench=plan.bench_at[-1] + 1)
            faults.append(Violation(fault))
        for each in faults:
            yield each._replace(message=in_period(period, each.message))


def _budget_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    instance = request.instance
    total = request.total_cycle(rotation.cycle_times(instance))
    if all(period.base_cycle is not None for period in request.periods) and total > request.budget:
        fault = tr("The cycle times add up to {total}, over the {limit} that the tolerance allows.")
        limit = instance.time(request.budget)
        yield Violation(fault.format(total=instance.time(total), limit=limit))
