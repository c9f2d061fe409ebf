"""Plan a week or re-plan it. These calls take seconds."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.request import WeekRequest, week_request
from alwabp_gui.project.planning.week_edits import with_lengths
from alwabp_gui.project.plans.plan import Plan, line_stamp
from alwabp_gui.project.weeks import Figures, JobPeriod, JobSchedule, JobWeek, Stage, roster
from solver import ROTATION_METHODS, Control, InputError, Limits, Rotation, RotationRequest, rotate
from solver.engine.method import choose
from solver.rotating import DEFAULT_ROTATION_METHOD, Memory, RotationProgress, RotationResult
from solver.text import tr

_BASE_DECIMALS = 9


@dataclass(frozen=True)
class Planner:
    """A snapshot of the project, safe to use from a thread."""

    line: Line
    schedule: JobSchedule
    control: Control = field(default_factory=Control)
    on_progress: Callable[[RotationProgress], None] | None = None
    memory: Memory = field(default_factory=Memory)

    def plan(self, week: JobWeek) -> JobWeek:
        """Locked periods stay. One that cannot be planned gets a `problem` instead of a plan."""
        return self.attempt(week, None, week.settings.seconds)[0]

    def replan(self, week: JobWeek, first: int) -> JobWeek:
        """Change as little as possible, and nothing before the period `first`."""
        if week.published and week.unit != self.line.unit:
            raise InputError(tr("The line's time unit has changed since this week was published."))
        asked = week_request(self.line, self.schedule, week, first)
        seconds = week.settings.seconds
        replanned, _ = self._run(for_replanning(week), asked, asked.unchanged, seconds)
        replanned = replace(replanned, settings=week.settings)
        if week.published:
            return replace(replanned, workers=roster(self.line.workers, replanned.periods))
        return replanned

    def attempt(
        self, week: JobWeek, start: Rotation | None, seconds: float
    ) -> tuple[JobWeek, RotationResult]:
        """One search that is never worse than a valid `start`."""
        week = for_planning(week, self.line)
        return self._run(week, week_request(self.line, self.schedule, week), start, seconds)

    def _run(
        self, week: JobWeek, asked: WeekRequest, start: Rotation | None, seconds: float
    ) -> tuple[JobWeek, RotationResult]:
        settings = week.settings
        parameters = choose(ROTATION_METHODS, settings.method)[0].parameters.parse(settings.options)
        limits = Limits(seconds, settings.seed, control=self.control)
        result = rotate(
            asked.request, parameters, limits, self.on_progress, start=start, memory=self.memory
        )
        return self._filled(week, asked, result), result

    def _filled(self, week: JobWeek, asked: WeekRequest, result: RotationResult) -> JobWeek:
        periods = list(week.periods)
        for position, index in enumerate(asked.indices):
            locked, base = asked.request.periods[position].locked, result.base_cycles[position]
            if not locked:
                periods[index] = self._planned(week, index, asked, result)
            elif (plan := periods[index].plan) and periods[index].base_cycle is None and base:
                share = Fraction(base) / locked.cycle_time(asked.request.instance)
                base_cycle = _stored(share * plan.exact_cycle_time)
                periods[index] = replace(periods[index], base_cycle=base_cycle)
        planned = replace(
            week, periods=tuple(periods), unit=self.line.unit, stamp=line_stamp(self.line)
        )
        return replace(planned, figures=_figures(planned, asked.request, result))

    def _planned(
        self, week: JobWeek, index: int, asked: WeekRequest, result: RotationResult
    ) -> JobPeriod:
        period, position = week.periods[index], asked.indices.index(index)
        balance, base_cycle = result.plans[position], result.base_cycles[position]
        if balance is None or base_cycle is None:
            obstacle = next((each for each in result.obstacles if each.period == position), None)
            if obstacle is None or (self.control.stopped and not obstacle.proved):
                raise InputError(_advice(week, asked.request, result))  # the week stays as it was
            return replace(period.unplanned(), problem=obstacle.message)
        is_kept = balance == asked.request.periods[position].previous
        return replace(
            period.unplanned(),
            plan=Plan.from_balance(self.line, balance),
            base_cycle=_stored(Fraction(base_cycle) / 10**asked.request.instance.decimals),
            source=period.source if is_kept else result.sources[position] or "",
        )


def _stored(base_cycle: Fraction) -> Decimal:
    """A shared station's is rounded up, so that a plan at its base never counts as too slow."""
    return Decimal(math.ceil(base_cycle * 10**_BASE_DECIMALS)) / 10**_BASE_DECIMALS


def _advice(week: JobWeek, request: RotationRequest, result: RotationResult) -> str:
    """The solver says which cap binds. This adds where the window has it."""
    sentences = [result.message]
    if {"max_moves", "fixed_layout"} & set(result.binding):
        if week.settings.style == "same_benches":
            sentences.append(tr('Try "Few changes", or see "Benches…".'))
        else:
            sentences.append(tr('Try "Most variety", or see "Benches…".'))
        if "max_moves" in result.binding and request.last_period and not request.periods[0].locked:
            sentences.append(tr("There you can also start from another layout than last week's."))
    if "max_new" in result.binding:
        sentences.append(tr('See "Learning…".'))
    return " ".join(sentences)


def for_planning(week: JobWeek, line: Line) -> JobWeek:
    """A version 1 file gives no hours. Its plans stand as they were judged, with every period
    counting the same, until the week is planned anew by a method that can weigh periods.
    """
    method, _ = choose(ROTATION_METHODS, week.settings.method)
    return with_lengths(week, line) if "lengths" in method.honours else week


def for_replanning(week: JobWeek) -> JobWeek:
    """Only the default method keeps close to an earlier plan."""
    if week.settings.method == DEFAULT_ROTATION_METHOD:
        return week
    settings = replace(week.settings, method=DEFAULT_ROTATION_METHOD, options={})
    return replace(week, settings=settings)


def _figures(week: JobWeek, request: RotationRequest, result: RotationResult) -> Figures | None:
    if not result.measures:
        return None
    return Figures(
        week.settings.method,
        len(week.pairs),
        result.measures.value,
        result.upper_bound,
        tuple(Stage(name, variety, round(at, 2)) for name, variety, at in result.stages),
        result.pool_size,
        round(result.seconds, 2),
        "" if result.obstacles else _advice(week, request, result),
    )


def take_plans(week: JobWeek, periods: Sequence[JobPeriod], figures: Figures | None) -> JobWeek:
    """Put plans made from a snapshot into the week as it is now.

    Attendance ticked meanwhile stays, and marks a plan as outdated. So do new locks and names.
    """
    if [(p.day, p.part) for p in periods] != [(p.day, p.part) for p in week.periods]:
        raise InputError(tr("The week's periods have changed since these plans were made."))
    merged = tuple(_merged(now, made) for now, made in zip(week.periods, periods, strict=True))
    is_whole = [period.plan for period in merged] == [period.plan for period in periods]
    return replace(week, periods=merged, figures=figures if is_whole else None)


def _merged(now: JobPeriod, made: JobPeriod) -> JobPeriod:
    hours = now.hours or made.hours
    if now.locked and now.plan == made.plan:
        return replace(now, hours=hours, base_cycle=made.base_cycle)
    if now.locked or now.holiday:
        return replace(now, hours=hours)
    return replace(made, name=now.name, absent=now.absent, holiday=False, locked=False, hours=hours)
