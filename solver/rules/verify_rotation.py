"""The verifier of rotations."""

from collections import Counter
from collections.abc import Iterator

from solver.model.rotation import Period, Rotation, RotationRequest
from solver.rules.rule import Violation
from solver.rules.verify import violations
from solver.text import tr


def rotation_violations(request: RotationRequest, rotation: Rotation) -> list[Violation]:
    """Every way in which the rotation breaks the request, in plain Python.

    The budget and the caps on cycle times are checked only if every base cycle is known.
    """
    if len(rotation.plans) != len(request.periods):
        return [Violation(tr("The rotation does not have one plan for each period."))]
    if faults := list(_period_violations(request, rotation)):
        return faults
    faults = list(_strenuous_violations(request, rotation))
    if all(period.base_cycle is not None for period in request.periods):
        faults += _time_violations(request, rotation)
    return faults


def in_period(period: Period, message: str) -> str:
    return tr('Period "{period}": {fault}').format(period=period.name, fault=message)


def _period_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    for period, plan in zip(request.periods, rotation.plans, strict=True):
        if not period.locked:
            for fault in violations(request.ruled(period.rules), plan, period.crew):
                yield fault._replace(message=in_period(period, fault.message))
        elif plan != period.locked:
            yield Violation(in_period(period, tr("The locked plan has changed.")))


def _strenuous_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    """Locked periods count towards a cap, but are not at fault for passing it on their own."""
    instance = request.instance
    for task, most in request.strenuous:
        doers = [plan.worker_at[plan.station_of[task]] for plan in rotation.plans]
        free = {w for w, period in zip(doers, request.periods, strict=True) if not period.locked}
        for worker, count in Counter(doers).items():
            if count > most and worker in free:
                fault = tr('"{worker}" does "{task}" in {count} periods; the cap is {limit}.')
                names = {"worker": instance.workers[worker], "task": instance.tasks[task]}
                yield Violation(fault.format(count=count, limit=most, **names), (task,), (worker,))


def _time_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    instance = request.instance
    cycles = rotation.cycle_times(instance)
    if sum(cycles) > request.budget:
        fault = tr("The cycle times add up to {total}, over the {limit} that the tolerance allows.")
        total, limit = instance.time(sum(cycles)), instance.time(request.budget)
        yield Violation(fault.format(total=total, limit=limit))
        return
    for period, cycle in zip(request.periods, cycles, strict=True):
        if cycle > request.cycle_cap(period):
            fault = tr("The cycle time {cycle} is over the cap of {limit}.").format(
                cycle=instance.time(cycle), limit=instance.time(request.cycle_cap(period))
            )
            yield Violation(in_period(period, fault))
