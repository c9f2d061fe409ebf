"""Plan a week or re-plan it. These calls take seconds."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.request import (
    WeekRequest,
    by_mix,
    judged,
    on_expected_times,
    only_open,
    open_or_refused,
    week_request,
    with_people_first,
    with_teams,
)
from alwabp_gui.project.planning.status import concessions, periods_to_mend
from alwabp_gui.project.planning.week_edits import with_lengths
from alwabp_gui.project.plans.plan import Plan, line_stamp
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.week import Figures, JobSchedule, JobWeek, Stage, roster
from solver import ROTATION_METHODS, Control, InputError, Limits, rotate
from solver.engine.method import choose
from solver.rotating import DEFAULT_ROTATION_METHOD, Memory, RotationProgress, RotationResult
from solver.text import tr

_BASE_DECIMALS = 9
# The search ends after a second without a gain, but within these parts of its time limit:
_LEAST_PATIENCE, _MOST_PATIENCE = 0.1, 0.4


class _Aim(NamedTuple):
    is_replan: bool = False
    best_output: bool = False
    time_share: float = 1.0  # of the week's time limit


@dataclass(frozen=True)
class Planner:
    """A snapshot of the project, safe to use from a thread."""

    line: Line
    schedule: JobSchedule
    control: Control = field(default_factory=Control)
    on_progress: Callable[[RotationProgress], None] | None = None
    memory: Memory = field(default_factory=Memory)
    on_week: Callable[[JobWeek], None] | None = None  # gets valid weeks while the search goes on

    def plan(self, week: JobWeek) -> JobWeek:
        """Plan all but the locked periods. One that cannot be planned gets a `problem`."""
        week = for_planning(week, self.line)
        indices = open_or_refused(week, 0)
        for index in indices:
            week = week.with_period(index, replace(week.periods[index], plan=None))
        return self._noted(self._in_turn(week, by_mix(week, indices), _Aim()))

    def replan(self, week: JobWeek, first: int, best_output: bool = False) -> JobWeek:
        """Mend the periods from `first` on whose plans are missing or no longer valid.

        The fewest people are disturbed that the slowdown allows, or with `best_output` that the
        fastest line allows.
        """
        if week.published and week.unit != self.line.unit:
            raise InputError(tr("The line's time unit has changed since this week was published."))
        open_or_refused(week, first)
        if not (indices := periods_to_mend(week, self.line, self.schedule, first)):
            return week
        aim = _Aim(is_replan=True, best_output=best_output)
        settings = week.settings
        if settings.method != DEFAULT_ROTATION_METHOD:  # no other keeps close to an earlier plan
            settings = replace(settings, method=DEFAULT_ROTATION_METHOD, options={})
        mended = self._in_turn(replace(week, settings=settings), by_mix(week, indices), aim)
        mended = self._noted(replace(mended, settings=week.settings))
        if week.published:
            return replace(mended, workers=roster(self.line.workers, mended.periods))
        return mended

    def _noted(self, week: JobWeek) -> JobWeek:
        notes = concessions(week, judged(self.line, self.schedule, week))
        return replace(week, notes=tuple(notes.values()))

    def _in_turn(self, week: JobWeek, groups: list[list[int]], aim: _Aim) -> JobWeek:
        """Plan groups of periods one after another, each in its share of the time."""
        count = sum(map(len, groups))
        for indices in groups:
            part = aim._replace(time_share=aim.time_share * len(indices) / count)
            week = self._search(week, indices, part)
        return week

    def _search(self, week: JobWeek, indices: list[int], aim: _Aim) -> JobWeek:
        settings, asked = week.settings, self._request(week, indices, aim)
        parameters = choose(ROTATION_METHODS, settings.method)[0].parameters.parse(settings.options)
        seconds = settings.seconds * aim.time_share
        on_week = self.on_week
        result = rotate(
            asked.request,
            parameters,
            Limits(seconds, settings.seed, control=self.control),
            self.on_progress,
            start=asked.unchanged,
            memory=self.memory,
            patience=min(max(1.0, seconds * _LEAST_PATIENCE), seconds * _MOST_PATIENCE),
            on_result=on_week and (lambda found: on_week(self._filled(week, asked, found))),
        )
        is_stuck = not result.measures and len(result.obstacles) < len(indices)
        if self.control.stopped and (is_stuck or not all(o.proved for o in result.obstacles)):
            raise InputError(result.message)  # the week stays as it was
        if is_stuck and len(indices) > 1:  # a cap on the whole week need not cost every day
            return self._in_turn(week, [[index] for index in indices], aim)
        return self._filled(week, asked, result)

    def _request(self, week: JobWeek, indices: list[int], aim: _Aim) -> WeekRequest:
        first = 0 if aim.is_replan else None
        asked = week_request(self.line, self.schedule, only_open(week, indices), first)
        if "people_first" in choose(ROTATION_METHODS, week.settings.method)[0].honours:
            asked = on_expected_times(with_people_first(with_teams(asked, week), week))
        if aim.best_output:
            return asked._replace(request=replace(asked.request, period_tolerance=Decimal(1)))
        return asked

    def _filled(self, week: JobWeek, asked: WeekRequest, result: RotationResult) -> JobWeek:
        periods = list(week.periods)
        for position, index in enumerate(asked.indices):
            periods[index] = _planned(periods[index], position, asked, result)
        planned = replace(
            week, periods=tuple(periods), unit=self.line.unit, stamp=line_stamp(self.line)
        )
        return replace(planned, figures=_figures(planned, result))


def _planned(period: JobPeriod, at: int, asked: WeekRequest, result: RotationResult) -> JobPeriod:
    """The period with what the result has for it. `at` is its place in the request."""
    wanted, base = asked.request.periods[at], result.base_cycles[at]
    balance = wanted.locked or result.plans[at]
    if not balance:
        causes = [each.message for each in result.obstacles if each.period == at]
        return replace(period.unplanned(), problem=causes[0] if causes else result.message)
    if not wanted.locked:
        source = period.source if balance == wanted.previous else result.sources[at] or ""
        plan = Plan.from_balance(asked.line, balance)
        period = replace(period.unplanned(), plan=plan, source=source)
    if base is None or period.base_cycle is not None or not period.plan:
        return period
    # The search may have had other times than the plan has. Rounding up keeps a plan in its limit.
    share = Fraction(base) / (balance.cycle_time(asked.request.instance) or 1)
    ticks = math.ceil(share * period.plan.exact_cycle_time * 10**_BASE_DECIMALS)
    return replace(period, base_cycle=Decimal(ticks) / 10**_BASE_DECIMALS)


def for_planning(week: JobWeek, line: Line) -> JobWeek:
    """A version 1 file gives no hours. Its plans stand as they were judged, with every period
    counting the same, until the week is planned anew by a method that can weigh periods.
    """
    method, _ = choose(ROTATION_METHODS, week.settings.method)
    return with_lengths(week, line) if "lengths" in method.honours else week


def _figures(week: JobWeek, result: RotationResult) -> Figures | None:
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
