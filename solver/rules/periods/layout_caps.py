"""The rules that keep tasks at their benches: a cap on moves, and a fixed layout.

At most so many tasks change bench before a period; `model.changeover` says which count. In a fixed
layout tasks stay at given benches, unless their bench stands empty for want of people.
"""

from collections.abc import Iterator
from dataclasses import replace

from solver.model.changeover import astray, changeovers
from solver.model.period import LastPeriod
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Flags
from solver.rules.periods.rule import Caps, PeriodRule, in_period
from solver.rules.rule import Violation
from solver.text import listed, tr, tr_later


def _capped_periods(request: RotationRequest) -> list[int]:
    """What moves between two periods that are both settled is nobody's fault."""
    free = request.open_periods
    return [at for at in range(len(request.periods)) if at in free or at - 1 in free]


def excess_moves(request: RotationRequest, rotation: Rotation) -> list[int]:
    """By period: how many moves before it pass the cap."""
    over = [0] * len(request.periods)
    if request.max_moves is not None:
        before = changeovers(request, rotation)
        for period in _capped_periods(request):
            over[period] = max(len(before[period].counted) - request.max_moves, 0)
    return over


def _move_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    before = changeovers(request, rotation)
    for period in _capped_periods(request):
        tasks = before[period].counted
        if len(tasks) > (request.max_moves or 0):
            fault = tr("Tasks that change station: {count}. The cap is {limit}.")
            message = fault.format(count=len(tasks), limit=request.max_moves)
            yield Violation(in_period(request.periods[period], message), tasks)


def _restrict_moves(request: RotationRequest, caps: Caps) -> None:
    caps.moves[_capped_periods(request)] = request.max_moves or 0


def _move_loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    cap = request.max_moves or 0
    for count in (cap + 1, 2 * cap + 3):
        advice = tr("Raise the cap on tasks that change station from {limit} to {count}.")
        yield replace(request, max_moves=count), advice.format(limit=cap, count=count)
    yield replace(request, max_moves=None), tr("Lift the cap on tasks that change station.")


MAX_MOVES = PeriodRule(
    "max_moves",
    tr_later('"{method}" cannot cap the tasks that change station.'),
    lambda r: r.max_moves is not None and r.max_moves < r.instance.task_count,
    _move_violations,
    _restrict_moves,
    is_ordered=True,
    loosenings=_move_loosenings,
    is_preference=True,
)


def _benches(request: RotationRequest) -> dict[int, int]:
    return {task: at for task, at in enumerate(request.fixed_layout or ()) if at is not None}


def _strays(request: RotationRequest, rotation: Rotation) -> list[list[int]]:
    benches = _benches(request)
    return [
        astray(benches, LastPeriod.of(plan)) if benches and not period.locked else []
        for period, plan in zip(request.periods, rotation.plans, strict=True)
    ]


def stray_counts(request: RotationRequest, rotation: Rotation) -> list[int]:
    """By period: how many tasks are not at their bench."""
    return list(map(len, _strays(request, rotation)))


def _layout_violations(request: RotationRequest, rotation: Rotation) -> Iterator[Violation]:
    benches = _benches(request)
    for period, tasks in zip(request.periods, _strays(request, rotation), strict=True):
        for task in tasks:
            fault = tr('"{task}" must stay at station {bench}.')
            message = fault.format(task=request.instance.tasks[task], bench=benches[task] + 1)
            yield Violation(in_period(period, message), (task,))


def _restrict_layout(request: RotationRequest, caps: Caps) -> None:
    for task, bench in _benches(request).items():
        caps.bench_of[task] = bench


def _layout_conflicts(request: RotationRequest, possible: Flags) -> Iterator[Violation]:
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


def _layout_loosenings(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    yield replace(request, fixed_layout=None), tr("Do not fix the layout of the stations.")


FIXED_LAYOUT = PeriodRule(
    "fixed_layout",
    tr_later('"{method}" cannot keep to a fixed layout.'),
    lambda request: bool(_benches(request)),
    _layout_violations,
    _restrict_layout,
    _layout_conflicts,
    is_ordered=True,
    loosenings=_layout_loosenings,
    is_preference=True,
)
