"""What the planner should know about a week before planning or publishing it.

That includes, in a sentence each, which of its preferences its plans do not keep.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.history import week_moves, week_new_pairs
from alwabp_gui.project.planning.request import (
    WeekRequest,
    by_mix,
    judged,
    only_open,
    open_periods,
    tolerance_of,
    week_request,
)
from alwabp_gui.project.plans.check import State, Verdict, check_plan, is_proof_current
from alwabp_gui.project.weeks.period import JobPeriod, Move, Pair
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from solver import ROTATION_METHODS, InputError
from solver.rotating import plain_obstacles
from solver.rotating import why_unavailable as why_rotation_unavailable
from solver.rules.periods import strenuous
from solver.rules.periods.layout_caps import excess_moves, stray_counts
from solver.rules.periods.registry import hard_rules
from solver.text import tr

_MOST_FAULTS_A_CAP = 3


@dataclass(frozen=True)
class Review:
    """Tuples run over the week's periods."""

    week: JobWeek  # as it is shown
    verdicts: tuple[Verdict | None, ...]
    problems: tuple[str, ...]  # why a period cannot be planned; each names its period
    faults: tuple[str, ...] = ()  # rules that the week as a whole breaks
    notes: tuple[str, ...] = ()  # preferences that it does not keep; no bar to publishing
    line_fault: str = ""  # why no week can be planned
    moves: tuple[tuple[Move, ...], ...] = ()  # before each period
    new_pairs: tuple[set[Pair], ...] = ()  # not known yet
    # By period: whether its base cycle is still the fastest known, for today's line.
    has_base: tuple[bool, ...] = ()

    def in_state(self, state: State) -> list[tuple[JobPeriod, Verdict]]:
        judged = zip(self.week.periods, self.verdicts, strict=True)
        return [(period, each) for period, each in judged if each and each.state is state]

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
        return replace(found, notes=week.notes)
    try:
        impossible = _impossible_periods(line, week)
    except InputError as error:
        return replace(found, line_fault=str(error))
    # What a search found out about another line says nothing about this one.
    is_searched = is_proof_current(week.stamp, line)
    problems = tuple(
        impossible.get(at, old if is_searched else "") for at, old in enumerate(found.problems)
    )
    asked = judged(line, schedule, week)
    notes = tuple(concessions(week, asked).values())
    return replace(found, problems=problems, faults=tuple(_faults(asked)), notes=notes)


def _has_base(week: JobWeek, period: JobPeriod, line: Line) -> bool:
    if period.plan is None or period.base_cycle is None:
        return False
    return week.published or is_proof_current(period.plan.stamp, line)


def period_verdict(week: JobWeek, period: JobPeriod, line: Line) -> Verdict | None:
    """The verdict on the period's plan, if it has one. A published plan is a record, and holds."""
    if period.plan is None:
        return None
    if week.published:
        return Verdict(State.VALID)
    return check_plan(period.plan, line, period.day, period.crew(line))


def periods_to_mend(week: JobWeek, line: Line, schedule: JobSchedule, first: int) -> list[int]:
    """The open periods from `first` on that have no plan, or one that no longer holds."""
    strained = set()
    if asked := judged(line, schedule, week):
        for fault in strenuous.RULE.violations(asked.request, asked.unchanged):
            rows = (row for row in fault.workers if row < len(line.workers))
            strained |= {
                Pair(line.workers[r].id, asked.line.tasks[fault.tasks[0]].id) for r in rows
            }

    def holds(p: JobPeriod) -> bool:
        if not p.plan or p.plan.mix != (line.as_run(p.mix).mix or ()) or p.pairs & strained:
            return False
        return check_plan(p.plan, line, p.day, p.crew(line)).state is State.VALID

    return [index for index in open_periods(week, first) if not holds(week.periods[index])]


def _impossible_periods(line: Line, week: JobWeek) -> dict[int, str]:
    """By period index, what plainly stands in the way. Raises InputError on an unfinished line."""
    found: dict[int, str] = {}
    for indices in by_mix(week, open_periods(week)):
        asked = week_request(line, JobSchedule(), only_open(week, indices), 0)
        found |= {asked.indices[o.period]: o.message for o in plain_obstacles(asked.request)}
    return found


def unavailable_methods(line: Line, schedule: JobSchedule, week: JobWeek) -> dict[str, str]:
    """The reason, by method name. Raises InputError where no method can plan the week."""
    request = week_request(line, schedule, week).request
    reasons = {name: why_rotation_unavailable(m, request) for name, m in ROTATION_METHODS.items()}
    return {name: reason for name, reason in reasons.items() if reason}


def cap_faults(week: JobWeek, line: Line, schedule: JobSchedule) -> list[str]:
    """What the solver's verifier finds against the caps on new and strenuous tasks."""
    return _faults(judged(line, schedule, week))


def _faults(asked: WeekRequest | None) -> list[str]:
    if not asked:
        return []
    found = (rule.violations(asked.request, asked.unchanged) for rule in hard_rules(asked.request))
    return [fault.message for faults in found for fault in islice(faults, _MOST_FAULTS_A_CAP)]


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


def concessions(week: JobWeek, asked: WeekRequest | None) -> dict[str, str]:
    """A sentence for each preference that gave way, by its name. `asked` comes from `judged`."""
    sentences = _about_times(week) | (_about_counts(week, asked) if asked else {})
    if days := _counted((period, _idle_count(period)) for period in week.periods):
        sentences["work"] = tr("No task was found for some people: {days}.").format(days=days)
    return sentences


def _idle_count(period: JobPeriod) -> int:
    return sum(len(s.people) for s in period.plan.stations if not s.steps) if period.plan else 0


def _about_times(week: JobWeek) -> dict[str, str]:
    """The sentences on speed, judged on the times that the plans carry."""
    settings, slowdown, sentences = week.settings, slowdown_of(week), {}
    cycles = [(p, p.plan.exact_cycle_time) for p in week.periods if p.plan]
    if late := [p.title for p, cycle in cycles if p.cycle_cap is not None and cycle > p.cycle_cap]:
        words = tr("The line is slower than its orders ask for: {days}.")
        sentences["cycle_cap"] = words.format(days=", ".join(late))
    if (percent := round(100 * (slowdown or 0))) > settings.slowdown:
        words = tr("The week is {percent}% slower than its fastest plans, not {limit}%.")
        sentences["slowdown"] = words.format(percent=percent, limit=settings.slowdown)
    if (limit := settings.period_slowdown) is not None:
        tolerance = tolerance_of(limit)
        if slow := [p.title for p, c in cycles if p.base_cycle and c > p.base_cycle * tolerance]:
            words = tr("More than {limit}% slower than the fastest plan: {days}.")
            sentences["period_slowdown"] = words.format(limit=limit, days=", ".join(slow))
    return sentences


def _about_counts(week: JobWeek, asked: WeekRequest) -> dict[str, str]:
    request, rotation, periods = asked.request, asked.unchanged, asked.periods_of(week)
    sentences, limit = {}, request.max_moves or 0
    over = zip(periods, excess_moves(request, rotation), strict=True)
    if days := _counted((period, more and limit + more) for period, more in over):
        one = tr("To keep everyone in work at this pace, some tasks change station: {days}.")
        many = tr(
            "To keep everyone in work at this pace, more than {limit} tasks change station: {days}."
        )
        sentences["moves"] = (many if limit > 1 else one).format(limit=limit, days=days)
    if days := _counted(zip(periods, stray_counts(request, rotation), strict=True)):
        words = tr("To keep everyone in work at this pace, some tasks leave their station: {days}.")
        sentences["layout"] = words.format(days=days)
    return sentences


def _counted(counts: Iterable[tuple[JobPeriod, int]]) -> str:
    """A list such as "Tuesday (5), Friday (4)", without the periods that count 0."""
    return ", ".join(f"{period.title} ({count})" for period, count in counts if count)
