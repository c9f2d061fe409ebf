"""Tasks stay at given benches, unless their bench stands empty for want of people."""

from collections.abc import Iterator
from dataclasses import replace

from solver.model.changeover import astray
from solver.model.period import LastPeriod
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Flags
from solver.rules.periods.rule import Caps, PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import listed, tr, tr_later


def _benches(request: RotationRequest) -> dict[int, int]:
    return {task: at for task, at in enumerate(request.fixed_layout or ()) if at is not None}


def _strays(request: RotationRequest, rotation: Rotation) -> list[list[int]]:
    benches = _benches(request)
    return [
        astray(benches, LastPeriod.of(plan)) if benches and not period.locked else []
        for period, plan in zip(request.periods, rotation.plans, strict=True)
    ]


def excess(request: RotationRequest, rotation: Rotation) -> list[int]:
    """By period: how many tasks are not at their bench."""
    return list(map(len, _strays(request, rotation)))


def _violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    benches = _benches(request)
    for period, tasks in zip(request.periods, _strays(request, rotation), strict=True):
        for task in tasks:
            fault = tr('"{task}" must stay at station {bench}.')
            message = fault.format(task=request.instance.tasks[task], bench=benches[task] + 1)
            yield Violation(in_period(period, message), (task,))


def _restrict(request: RotationRequest, caps: Caps) -> None:
    for task, bench in _benches(request).items():
        caps.bench_of[task] = bench


def _conflicts(request: RotationRequest, possible: Flags) -> Iterator[Violation]:
    """The layout's conflicts in the periods with people enough for every bench."""
    instance, benches = request.instance, _benches(request)
    tasks_at = {at: [t for t in benches if benches[t] == at] for at in set(benches.values())}
    for period, pairs in zip(request.periods, possible, strict=True):
        if period.locked or len(period.crew) < len(tasks_at):
            continue
        for before, after in instance.arcs:
            if before in benches and after in benches and benches[before] > benches[after]:
                fault = tr('The fixed layout has "{after}" at an earlier station than "{before}".')
                names = {"before": instance.tasks[before], "after": instance.tasks[after]}
                yield Violation(fault.format(**names), (before, after))
        for bench, tasks in tasks_at.items():
            if not pairs[:, tasks].all(axis=1).any():
                fault = tr("Nobody present can do all of station {bench}: {tasks}.")
                names_here = listed([instance.tasks[task] for task in tasks])
                message = fault.format(bench=bench + 1, tasks=names_here)
                yield Violation(in_period(period, message), tuple(tasks))


def _loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    yield replace(request, fixed_layout=None), tr("Do not fix the layout of the stations.")


RULE = PeriodRule(
    "fixed_layout",
    tr_later('"{method}" cannot keep to a fixed layout.'),
    lambda request: bool(_benches(request)),
    _violations,
    _restrict,
    _conflicts,
    is_ordered=True,
    loosenings=_loosenings,
    is_preference=True,
)
