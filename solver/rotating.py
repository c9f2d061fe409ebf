"""Job rotation: `rotate` finds each period's base, runs a method and verifies its rotation."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import TypeVar

from solver.balancing import solving
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.limits import Clock, Limits
from solver.engine.method import Method, Parameters, choose
from solver.engine.results import Status
from solver.model.balance import Balance
from solver.model.changeover import changeovers
from solver.model.errors import InputError, InvalidPlanError
from solver.model.generator import generate
from solver.model.period import Period
from solver.model.rotation import Rotation, RotationRequest
from solver.rotation import auto, by_period, hybrid, mip
from solver.rotation.bases import BaseFinder
from solver.rotation.lines import period_lines, plain_obstacles, rule_conflicts
from solver.rotation.results import Obstacle, RotationProgress, RotationResult
from solver.rotation.search import BASE_STAGE, Base, Memory, RotationSearch
from solver.rules.periods.registry import refusal
from solver.rules.verify_rotation import rotation_violations
from solver.text import tr

__all__ = [
    "DEFAULT_ROTATION_METHOD",
    "ROTATION_METHODS",
    "Memory",
    "Obstacle",
    "RotationProgress",
    "RotationResult",
    "plain_obstacles",
    "prepare",
    "rotate",
    "why_unavailable",
]

Item = TypeVar("Item")

# Forms and command-line options derive from this list.
ROTATION_METHODS: dict[str, Method] = {
    module.METHOD.name: module.METHOD for module in (auto, hybrid, by_period, mip)
}
DEFAULT_ROTATION_METHOD = "auto"
DEFAULT_SECONDS = 10.0


def prepare(name: str) -> None:
    """Compile the kernels that a rotation method needs, or load them from the cache."""
    method, _ = choose(ROTATION_METHODS, name)
    solving.prepare(DEFAULT_METHOD)
    method.prepare(small_search)


def small_search() -> RotationSearch:
    """What a rotation method warms up on."""
    instance = generate(12, 3)
    plan = Balance((0, 1, 2), (0,) * instance.task_count)
    period = Period("1", plan.crew, base_cycle=plan.cycle_time(instance), base_plan=plan)
    request = RotationRequest(instance, (period, period), Decimal(1))
    lines, limits = period_lines(request), Limits(threads=1)
    memory = Memory({lines[0].key: Base(plan, 0)})
    return RotationSearch(request, lines, limits, Clock(None, limits.control), memory)


def why_unavailable(method: Method, request: RotationRequest) -> str | None:
    reason = refusal(request, method.honours)
    return reason and tr(reason).format(method=tr(method.title))


def rotate(
    request: RotationRequest,
    method: str | Parameters = DEFAULT_ROTATION_METHOD,
    limits: Limits | None = None,
    on_progress: Callable[[RotationProgress], None] | None = None,
    *,
    start: Rotation | None = None,
    memory: Memory | None = None,
    share: int | None = None,
    patience: float | None = None,
    on_result: Callable[[RotationResult], None] | None = None,
) -> RotationResult:
    """Find the most varied rotation that `method`, a name or an object of parameters, can.

    The time limit covers finding the base plans too. The result is never worse than a valid
    `start`; an invalid one is ignored. `on_progress` is called from the solver's threads.
    `share` is the most people at a station, in place of the line's own rule. With `patience`,
    `auto` ends after so many seconds without a gain. `on_result` gets the first valid rotation,
    and now and then a better one.
    """
    if share is not None:
        request = replace(request, instance=request.instance.sharing(share))
    entry, parameters = choose(ROTATION_METHODS, method)
    if reason := why_unavailable(entry, request):
        raise InputError(reason)
    prepare(entry.name)
    if entry.prepare_for:
        entry.prepare_for(request)
    limits, memory = limits or Limits(), memory or Memory()
    clock = Clock(limits.seconds or entry.default_seconds or DEFAULT_SECONDS, limits.control)

    def tick(_: object) -> None:
        if on_progress:
            on_progress(RotationProgress(clock.elapsed, BASE_STAGE))

    obstacles = plain_obstacles(request)
    blocked = {obstacle.period for obstacle in obstacles}
    kept = [index for index in range(len(request.periods)) if index not in blocked]
    if not kept:
        return _without_plan(request, obstacles, clock, *_blocked(obstacles))
    possible = replace(request, periods=tuple(request.periods[index] for index in kept))
    lines = dict(zip(kept, period_lines(possible), strict=True))
    for rule, message in rule_conflicts(possible, list(lines.values())):
        result = _without_plan(request, obstacles, clock, Status.INFEASIBLE, message)
        return replace(result, binding=(rule,))
    finder = BaseFinder(request, limits, clock, memory, tick, patience)
    periods, late_obstacles = finder.settle(lines)
    obstacles = sorted(obstacles + late_obstacles)
    if not periods:
        return _without_plan(request, obstacles, clock, *_blocked(obstacles))
    settled = replace(request, periods=tuple(periods.values()))
    search = RotationSearch(
        settled, [lines[index] for index in periods], limits, clock, memory, on_progress, patience
    )
    search.message = finder.notice
    if start and not rotation_violations(settled, start):
        search.offer(start)
    result_so_far = partial(_result, search, list(periods), len(request.periods), obstacles)
    if on_result:
        search.on_better = lambda: on_result(result_so_far())
    entry.run(search, parameters)
    search.on_better = None
    search.end_stage()
    search.report(force=True)
    if search.best and (faults := rotation_violations(settled, search.best)):
        raise InvalidPlanError(f"{entry.name}: {faults[0].message}")
    result = result_so_far()
    if finder.was_cut_short and result.status == Status.OPTIMAL:
        return replace(result, status=Status.FEASIBLE)
    return result


def _without_plan(
    request: RotationRequest, obstacles: list[Obstacle], clock: Clock, status: Status, message: str
) -> RotationResult:
    nothing = (None,) * len(request.periods)
    return RotationResult(
        status,
        plans=nothing,
        base_cycles=nothing,
        base_plans=nothing,
        sources=nothing,
        obstacles=tuple(obstacles),
        seconds=clock.elapsed,
        message=message,
    )


def _result(
    search: RotationSearch, planned: list[int], count: int, obstacles: list[Obstacle]
) -> RotationResult:
    def spread(items: Sequence[Item]) -> tuple[Item | None, ...]:
        by_period = dict(zip(planned, items, strict=False))
        return tuple(by_period.get(index) for index in range(count))

    status, message = _verdict(search, obstacles)
    periods = search.request.periods
    return RotationResult(
        status,
        spread(search.best.plans if search.best else ()),
        search.measures,
        max(search.upper_bound, search.measures.value if search.measures else 0),
        search.budget,
        spread([period.base_cycle for period in periods]),
        spread([None if period.locked else period.base_plan for period in periods]),
        spread(search.sources),
        tuple(search.stages),
        search.pool_size,
        tuple(obstacles),
        search.clock.elapsed,
        message,
        spread(changeovers(search.request, search.best) if search.best else ()),
        search.binding,
    )


def _blocked(obstacles: list[Obstacle]) -> tuple[Status, str]:
    is_proved = any(obstacle.proved for obstacle in obstacles)
    return Status.INFEASIBLE if is_proved else Status.UNKNOWN, obstacles[0].message


def _verdict(search: RotationSearch, obstacles: list[Obstacle]) -> tuple[Status, str]:
    if not search.best:
        fault = rotation_violations(search.request, search.base)[0].message
        cause = search.advice or tr("At best speed: {fault}").format(fault=fault)
        if search.infeasible:
            message = tr("No rotation keeps every rule within the tolerance.")
            return Status.INFEASIBLE, f"{message} {cause}"
        message = tr("No rotation was found in time; one may still exist.")
        rejection = search.message if search.is_discredited else ""
        return Status.UNKNOWN, f"{message} {cause} {rejection}".strip()
    if obstacles:
        return _blocked(obstacles)
    status = Status.OPTIMAL if search.proved else Status.FEASIBLE
    if search.advice and not search.is_discredited:
        return status, f"{tr('Nobody changes tasks under these limits.')} {search.advice}"
    return status, search.message
