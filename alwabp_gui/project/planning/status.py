"""What the planner should know about a week before planning or publishing it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.changeover import week_moves
from alwabp_gui.project.planning.learning import week_new_pairs
from alwabp_gui.project.planning.request import as_planned, open_periods, tolerance_of, week_request
from alwabp_gui.project.plans.check import State, Verdict, check_plan, is_proof_current
from alwabp_gui.project.weeks import JobPeriod, JobSchedule, JobWeek, Move, Pair
from solver import ROTATION_METHODS, InputError
from solver.rotating import plain_obstacles
from solver.rotating import why_unavailable as why_rotation_unavailable
from solver.rules.periods.registry import rules_of
from solver.text import tr

_MOST_FAULTS_A_CAP = 3


@dataclass(frozen=True)
class Review:
    """Tuples run over the week's periods."""

    week: JobWeek  # as it is shown
    verdicts: tuple[Verdict | None, ...]
    problems: tuple[str, ...]  # why a period cannot be planned; each names its period
    faults: tuple[str, ...] = ()  # of the week as a whole
    line_fault: str = ""  # why no week can be planned
    moves: tuple[tuple[Move, ...], ...] = ()  # before each period
    new_pairs: tuple[set[Pair], ...] = ()  # not known yet
    # By period: whether its base cycle is still the fastest known, for today's line.
    has_base: tuple[bool, ...] = ()

    def in_state(self, state: State) -> list[tuple[JobPeriod, Verdict]]:
        judged = zip(self.week.periods, self.verdicts, strict=True)
        return [(period, each) for period, each in judged if each and each.state is state]

    @property
    def unplanned(self) -> list[JobPeriod]:
        return [period for period in self.week.periods if not (period.plan or period.holiday)]

    @property
    def has_bases(self) -> bool:
        """Whether the slowdown and the bound on the variety hold for today's line."""
        return sum(self.has_base) == len(self.week.plans)

    @property
    def is_sound(self) -> bool:
        """Whether the plans that it has are fit to hand out."""
        return not (self.faults or self.in_state(State.OUTDATED) or self.in_state(State.BROKEN))


def review(week: JobWeek, line: Line, schedule: JobSchedule) -> Review:
    shown = week.shown(line)
    found = Review(
        shown,
        tuple(period_verdict(week, period, line) for period in week.periods),
        tuple(period.problem for period in week.periods),
        moves=tuple(week_moves(schedule, shown)),
        new_pairs=tuple(week_new_pairs(schedule, week)),
        has_base=tuple(_has_base(week, period, line) for period in week.periods),
    )
    if week.published:
        return found
    try:
        impossible = impossible_periods(line, week)
    except InputError as error:
        return replace(found, line_fault=str(error))
    # What a search found out about another line says nothing about this one.
    is_searched = is_proof_current(week.stamp, line)
    problems = tuple(
        impossible.get(at, old if is_searched else "") for at, old in enumerate(found.problems)
    )
    return replace(found, problems=problems, faults=tuple(week_faults(week, line, schedule)))


def _has_base(week: JobWeek, period: JobPeriod, line: Line) -> bool:
    if period.plan is None or period.base_cycle is None:
        return False
    return week.published or is_proof_current(period.plan.stamp, line)


def period_verdict(week: JobWeek, period: JobPeriod, line: Line) -> Verdict | None:
    """None where there is no plan. A published plan is a record, and is not judged."""
    if period.plan is None:
        return None
    if week.published:
        return Verdict(State.VALID)
    return check_plan(period.plan, line, period.day, period.crew(line))


def impossible_periods(line: Line, week: JobWeek, first: int = 0) -> dict[int, str]:
    """By period index, what plainly stands in the way. Raises InputError on an unfinished line."""
    if not open_periods(week, first):
        return {}
    request, indices = week_request(line, JobSchedule(), week, first)
    return {indices[each.period]: each.message for each in plain_obstacles(request)}


def unavailable_methods(line: Line, schedule: JobSchedule, week: JobWeek) -> dict[str, str]:
    """The reason, by method name. Raises InputError where no method can plan the week."""
    request = week_request(line, schedule, week).request
    reasons = {name: why_rotation_unavailable(m, request) for name, m in ROTATION_METHODS.items()}
    return {name: reason for name, reason in reasons.items() if reason}


def slowdown_of(week: JobWeek) -> Fraction | None:
    """How much longer the cycle times are than those of the fastest lines, as a share."""
    known = [
        (weight * period.plan.exact_cycle_time, weight * Fraction(period.base_cycle))
        for period, weight in zip(week.periods, week.weights, strict=True)
        if period.plan and period.base_cycle
    ]
    if not known:
        return None
    return Fraction(sum(cycle for cycle, _ in known), sum(base for _, base in known)) - 1


def week_faults(week: JobWeek, line: Line, schedule: JobSchedule) -> Iterator[str]:
    """The limits on the whole week that its plans pass, after changes by hand or to the limits."""
    settings, slowdown = week.settings, slowdown_of(week)
    if slowdown is not None and 100 * slowdown > settings.slowdown:
        yield tr("The week is slower than the allowed slowdown.")
    if settings.period_slowdown is not None:
        tolerance = tolerance_of(settings.period_slowdown)
        for p in week.periods:
            if p.plan and p.base_cycle and p.plan.exact_cycle_time > p.base_cycle * tolerance:
                yield tr("{period} is slower than one period may be.").format(period=p.title)
    yield from cap_faults(week, line, schedule)


def cap_faults(
    week: JobWeek, line: Line, schedule: JobSchedule, *, spare_locked: bool = False
) -> list[str]:
    """What the solver's verifier finds against the caps on moves, new and strenuous tasks.

    Plans of other tasks than today's are not judged.
    """
    if any(plan.station_of.keys() != line.task_index.keys() for plan in week.plans):
        return []
    try:
        request, rotation = as_planned(line, schedule, week, spare_locked=spare_locked)
    except InputError:  # no plans, or an unfinished line
        return []
    faults = []
    for rule in rules_of(request):
        if rule.name != "period_cap":  # judged above, on the times that the plans carry
            found = [fault.message for fault in rule.violations(request, rotation)]
            faults += found[:_MOST_FAULTS_A_CAP]
    return faults
