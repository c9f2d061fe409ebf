"""What the planner should know about a week before planning or publishing it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from alwabp_gui.project.line import Line
from alwabp_gui.project.plan import line_stamp
from alwabp_gui.project.plan_check import State, Verdict, check_plan, is_current
from alwabp_gui.project.planning.request import open_periods, tolerance_of, week_request
from alwabp_gui.project.weeks import Pair, Period, Schedule, TradeOff, Week
from solver import InputError
from solver.rotation.rotating import ROTATION_METHODS, plain_obstacles, why_unavailable
from solver.text import tr


@dataclass(frozen=True)
class Review:
    """Tuples run over the week's periods."""

    week: Week  # as it is shown
    verdicts: tuple[Verdict | None, ...]
    problems: tuple[str, ...]  # why a period cannot be planned; each names its period
    faults: tuple[str, ...] = ()  # of the week as a whole
    line_fault: str = ""  # why no week can be planned

    def in_state(self, state: State) -> list[tuple[Period, Verdict]]:
        judged = zip(self.week.periods, self.verdicts, strict=True)
        return [(period, each) for period, each in judged if each and each.state is state]

    @property
    def unplanned(self) -> list[Period]:
        return [period for period in self.week.periods if not (period.plan or period.holiday)]

    @property
    def is_sound(self) -> bool:
        """Whether the plans that it has are fit to hand out."""
        return not (self.faults or self.in_state(State.OUTDATED) or self.in_state(State.BROKEN))


def review(week: Week, line: Line) -> Review:
    verdicts = tuple(period_verdict(week, period, line) for period in week.periods)
    problems = tuple(period.problem for period in week.periods)
    if week.published:
        return Review(week, verdicts, problems)
    try:
        impossible = impossible_periods(line, week)
    except InputError as error:
        return Review(week.shown(line), verdicts, problems, line_fault=str(error))
    # What a search found out about another line says nothing about this one.
    is_searched = week.stamp == line_stamp(line)
    problems = tuple(
        impossible.get(at, old if is_searched else "") for at, old in enumerate(problems)
    )
    return Review(week.shown(line), verdicts, problems, tuple(week_faults(week, line)))


def period_verdict(week: Week, period: Period, line: Line) -> Verdict | None:
    """None where there is no plan. A published plan is a record, and is not judged."""
    if period.plan is None:
        return None
    if week.published:
        return Verdict(State.VALID)
    return check_plan(period.plan, line, period.day, period.crew(line))


def impossible_periods(line: Line, week: Week, first: int = 0) -> dict[int, str]:
    """By period index, what plainly stands in the way. Raises InputError on an unfinished line."""
    if not open_periods(week, first):
        return {}
    request, indices = week_request(line, Schedule(), week, first)
    return {indices[each.period]: each.message for each in plain_obstacles(request)}


def unavailable_methods(line: Line, schedule: Schedule, week: Week) -> dict[str, str]:
    """The reason, by method name. Raises InputError where no method can plan the week."""
    request = week_request(line, schedule, week).request
    reasons = {name: why_unavailable(method, request) for name, method in ROTATION_METHODS.items()}
    return {name: reason for name, reason in reasons.items() if reason}


def slowdown_of(week: Week) -> float | None:
    """How much longer the cycle times are than those of the fastest lines, as a share."""
    known = [(p.plan.cycle_time, p.base_cycle) for p in week.periods if p.plan and p.base_cycle]
    if not known:
        return None
    return float(
        sum(cycle for cycle, _ in known) / sum((base for _, base in known), Decimal(0)) - 1
    )


def week_faults(week: Week, line: Line) -> Iterator[str]:
    """The limits on the whole week that its plans pass, after changes by hand or to the limits."""
    yield from _strenuous_faults(week, line)
    settings, slowdown = week.settings, slowdown_of(week)
    if slowdown is not None and slowdown > settings.slowdown / 100 + 1e-9:
        yield tr("The week is slower than the allowed slowdown.")
    if settings.period_slowdown is not None:
        tolerance = tolerance_of(settings.period_slowdown)
        for p in week.periods:
            if p.plan and p.base_cycle and p.plan.cycle_time > p.base_cycle * tolerance:
                yield tr("{period} is slower than one period may be.").format(period=p.title)


def _strenuous_faults(week: Week, line: Line) -> Iterator[str]:
    if not line.rules.strenuous:
        return
    counts = Counter(pair for period in week.periods for pair in period.pairs)
    for rule in line.rules.strenuous:
        for worker in line.workers:
            if (count := counts[Pair(worker.id, rule.task)]) > rule.periods:
                fault = tr('"{worker}" does "{task}" in {count} periods; the cap is {limit}.')
                task = line.task(rule.task).name
                yield fault.format(worker=worker.name, task=task, count=count, limit=rule.periods)


def can_adopt(week: Week, point: TradeOff, line: Line) -> bool:
    """Whether the point was planned for this draft's periods, attendance, locks and line."""

    def setting(period: Period) -> Period:
        return replace(period if period.locked else period.unplanned(), name="")

    return (
        not week.published
        and list(map(setting, week.periods)) == list(map(setting, point.periods))
        and all(is_current(p.plan, line) for p in point.periods if p.plan and not p.locked)
    )
