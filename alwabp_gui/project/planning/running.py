"""Plan a week, re-plan it, or plan it at several tolerances. These calls take seconds."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from alwabp_gui.project.line import Line
from alwabp_gui.project.plan import Plan, line_stamp
from alwabp_gui.project.planning.awkward import around_missed_pairs
from alwabp_gui.project.planning.request import WeekRequest, week_request
from alwabp_gui.project.weeks import (
    Figures,
    Period,
    Schedule,
    Settings,
    Stage,
    TradeOff,
    Week,
    roster,
)
from solver import Control, InputError, Limits
from solver.engine.method import choose
from solver.model.rotation import Rotation, RotationRequest
from solver.rotation.rotating import (
    DEFAULT_ROTATION_METHOD,
    ROTATION_METHODS,
    Memory,
    RotationProgress,
    RotationResult,
    rotate,
)
from solver.rules.verify_rotation import rotation_violations
from solver.text import tr

TRADE_OFF_SLOWDOWNS = (0, 2, 5, 10, 20, 40)
# Shares of the week's time limit:
_FURTHER_TIME_SHARE = 0.4  # for each run after the first
_PAIR_TIME_SHARE = 0.05  # for each missed goal


@dataclass(frozen=True)
class Planner:
    """A snapshot of the project, safe to use from a thread."""

    line: Line
    schedule: Schedule
    control: Control = field(default_factory=Control)
    on_progress: Callable[[RotationProgress], None] | None = None
    memory: Memory = field(default_factory=Memory)

    def plan(self, week: Week) -> Week:
        """Locked periods stay. One that cannot be planned gets a `problem` instead of a plan."""
        asked, seconds = week_request(self.line, self.schedule, week), week.settings.seconds
        planned, result = self._run(week, asked)
        limits = Limits(seconds * _PAIR_TIME_SHARE, week.settings.seed, control=self.control)
        if request := around_missed_pairs(asked.request, result, limits):
            with suppress(InputError):  # the first plan stands
                again = self._rotate(week.settings, request, None, seconds * _FURTHER_TIME_SHARE)
                if _is_better(again, result, asked.request):
                    # A bound with locked periods holds for them only.
                    again = replace(again, upper_bound=result.upper_bound)
                    return self._filled(week, asked, again)
        return planned

    def replan(self, week: Week, first: int) -> Week:
        """Change as little as possible, and nothing before the period `first`."""
        if week.published and week.unit != self.line.unit:
            raise InputError(tr("The line's time unit has changed since this week was published."))
        asked = week_request(self.line, self.schedule, week, first)
        unchanged = [period.locked or period.previous for period in asked.request.periods]
        start = Rotation(tuple(plan for plan in unchanged if plan))
        replanned, _ = self._run(for_replanning(week), asked, start)
        replanned = replace(replanned, settings=week.settings)
        if week.published:
            return replace(replanned, workers=roster(self.line.workers, replanned.periods))
        return replanned

    def trade_offs(
        self, week: Week, slowdowns: Sequence[int] = TRADE_OFF_SLOWDOWNS
    ) -> Iterator[TradeOff]:
        """Each run starts from the one before, so more slowdown never gives a worse week.

        A slowdown that buys nothing gives no point, nor does one too tight for the rules. If none
        gives one, InputError says why.
        """
        start, seconds = None, week.settings.seconds
        best_value, refusal = -1, ""
        for slowdown in sorted({*slowdowns, week.settings.slowdown}):
            if self.control.stopped:
                return
            trial = replace(week, settings=replace(week.settings, slowdown=slowdown))
            asked = week_request(self.line, self.schedule, trial)
            try:
                planned, result = self._run(trial, asked, start, seconds)
            except InputError as error:
                refusal = str(error)
                continue
            start, refusal = Rotation(tuple(filter(None, result.plans))), result.message
            seconds = week.settings.seconds * _FURTHER_TIME_SHARE
            figures, cycle_time = planned.figures, planned.mean_cycle_time
            if figures and cycle_time is not None and figures.value > best_value:
                best_value = figures.value
                yield TradeOff(slowdown, round(cycle_time, 6), figures, planned.periods)
        if best_value < 0:
            raise InputError(refusal)

    def _run(
        self,
        week: Week,
        asked: WeekRequest,
        start: Rotation | None = None,
        seconds: float | None = None,
    ) -> tuple[Week, RotationResult]:
        result = self._rotate(week.settings, asked.request, start, seconds or week.settings.seconds)
        return self._filled(week, asked, result), result

    def _rotate(
        self, settings: Settings, request: RotationRequest, start: Rotation | None, seconds: float
    ) -> RotationResult:
        parameters = choose(ROTATION_METHODS, settings.method)[0].parameters.parse(settings.options)
        limits = Limits(seconds, settings.seed, control=self.control)
        return rotate(
            request, parameters, limits, self.on_progress, start=start, memory=self.memory
        )

    def _filled(self, week: Week, asked: WeekRequest, result: RotationResult) -> Week:
        periods = list(week.periods)
        for position, index in enumerate(asked.indices):
            if not asked.request.periods[position].locked:
                periods[index] = self._planned(periods[index], asked, result, position)
        planned = replace(
            week, periods=tuple(periods), unit=self.line.unit, stamp=line_stamp(self.line)
        )
        return replace(planned, figures=_figures(planned, result))

    def _planned(
        self, period: Period, asked: WeekRequest, result: RotationResult, position: int
    ) -> Period:
        balance, base_cycle = result.plans[position], result.base_cycles[position]
        if balance is None or base_cycle is None:
            obstacle = next((each for each in result.obstacles if each.period == position), None)
            if obstacle is None or (self.control.stopped and not obstacle.proved):
                raise InputError(result.message)  # the week stays as it was
            return replace(period.unplanned(), problem=obstacle.message)
        is_kept = balance == asked.request.periods[position].previous
        return replace(
            period.unplanned(),
            plan=Plan.from_balance(self.line, balance),
            base_cycle=asked.request.instance.time(base_cycle),
            source=period.source if is_kept else result.sources[position] or "",
        )


def _is_better(new: RotationResult, old: RotationResult, request: RotationRequest) -> bool:
    """Judged by the request as it was asked, since the solver does not check what is locked."""
    if not (new.rotation and new.measures and old.measures):
        return False
    bases = zip(request.periods, old.base_cycles, strict=True)
    settled = replace(request, periods=tuple(replace(p, base_cycle=base) for p, base in bases))
    return new.measures.rank > old.measures.rank and not rotation_violations(settled, new.rotation)


def for_replanning(week: Week) -> Week:
    """Only the default method keeps close to an earlier plan."""
    if week.settings.method == DEFAULT_ROTATION_METHOD:
        return week
    return replace(
        week, settings=replace(week.settings, method=DEFAULT_ROTATION_METHOD, options={})
    )


def trade_off_seconds(week: Week) -> float:
    """The longest that `Planner.trade_offs` takes."""
    further = len({*TRADE_OFF_SLOWDOWNS, week.settings.slowdown}) - 1
    return week.settings.seconds * (1 + further * _FURTHER_TIME_SHARE)


def _figures(week: Week, result: RotationResult) -> Figures | None:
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
        "" if result.obstacles else result.message,
    )


def take_plans(week: Week, periods: Sequence[Period], figures: Figures | None) -> Week:
    """Put plans made from a snapshot into the week as it is now.

    Attendance ticked meanwhile stays, and marks a plan as outdated. So do new locks and names.
    """
    if [(p.day, p.part) for p in periods] != [(p.day, p.part) for p in week.periods]:
        raise InputError(tr("The week's periods have changed since these plans were made."))
    merged = tuple(
        now
        if now.locked or now.holiday
        else replace(made, name=now.name, absent=now.absent, holiday=False, locked=False)
        for now, made in zip(week.periods, periods, strict=True)
    )
    is_whole = [period.plan for period in merged] == [period.plan for period in periods]
    return replace(week, periods=merged, figures=figures if is_whole else None)


def adopt(week: Week, point: TradeOff) -> Week:
    adopted = take_plans(week, point.periods, point.figures)
    return replace(adopted, settings=replace(week.settings, slowdown=point.slowdown))
