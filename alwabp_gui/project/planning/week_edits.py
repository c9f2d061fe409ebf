"""The edits of one job's week, each of which returns a new one, and what they change for people."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.history import week_moves, week_new_pairs
from alwabp_gui.project.plans.check import is_current, is_proof_current
from alwabp_gui.project.plans.plan import Plan, Teammate
from alwabp_gui.project.weeks.period import Briefing, JobPeriod
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from solver.text import tr_later

BY_HAND = tr_later("Adjusted by hand")


def with_lengths(week: JobWeek, line: Line) -> JobWeek:
    """Give hours to the periods that lack them, unless all periods are alike."""
    if len({period.length(line.shift_hours) for period in week.periods}) == 1:
        return week
    periods = (replace(period, hours=period.length(line.shift_hours)) for period in week.periods)
    return replace(week, periods=tuple(periods))


def adjust(week: JobWeek, index: int, plan: Plan, line: Line) -> JobWeek:
    """Put in a plan changed by hand. Moving work locks the period, so that planning keeps it."""
    period = week.periods[index]
    old = period.plan
    is_same_line = old is not None and is_current(old, line) and set(old.crew) == set(plan.crew)
    base_cycle = period.base_cycle if is_same_line else None
    if old and base_cycle and not is_proof_current(old.stamp, line):
        plan = replace(plan, stamp="")  # its base was found for another line
    adjusted = replace(period, plan=plan, base_cycle=base_cycle, problem="")
    if old and _assignment(old) == _assignment(plan):
        return week.with_period(index, adjusted)
    adjusted = replace(adjusted, source=BY_HAND, locked=period.locked or is_same_line)
    return replace(week.with_period(index, adjusted), figures=None)


def publish(week: JobWeek, line: Line) -> JobWeek:
    """Freeze today's names and unit."""
    points = tuple(replace(point, periods=()) for point in week.trade_offs)
    return replace(week.shown(line), published=True, trade_offs=points)


def with_briefings(schedule: JobSchedule, week: JobWeek) -> JobWeek:
    """The week as it is to be stored in the schedule. A draft has no briefings.

    A published one keeps what it told the floor, so that it prints the same later, up to the first
    plan that differs from the schedule's.
    """
    stored = schedule.week(week.start)
    before = stored.periods if stored and stored.published else ()
    periods, is_same = [], week.published
    for index, period in enumerate(week.periods):
        is_same = is_same and index < len(before) and before[index].plan == period.plan
        periods.append(period if is_same or not period.briefing else replace(period, briefing=None))
    week = replace(week, periods=tuple(periods))
    if not week.published:
        return week
    told = zip(periods, week_moves(schedule, week), week_new_pairs(schedule, week), strict=True)
    briefed = (replace(p, briefing=Briefing(moves, tuple(sorted(new)))) for p, moves, new in told)
    return replace(week, periods=tuple(briefed))


class Reassignment(NamedTuple):
    """Someone who is present has another station or other tasks than they were going to."""

    worker: int
    name: str
    source: int  # stations count from 1; 0 if they had none in this job
    target: int
    gained: tuple[str, ...]  # the names of tasks
    lost: tuple[str, ...]


class PeriodChanges(NamedTuple):
    after: JobPeriod
    people: tuple[Reassignment, ...]  # in line order


def changes(before: JobWeek, after: JobWeek) -> list[PeriodChanges]:
    """The periods that differ between two versions of a week."""
    return [
        PeriodChanges(new, tuple(_reassignments(old.plan, new.plan)))
        for old, new in zip(before.periods, after.periods, strict=True)
        if _outline(old.plan) != _outline(new.plan) or new.problem not in ("", old.problem)
    ]


def _reassignments(old: Plan | None, new: Plan | None) -> Iterator[Reassignment]:
    before = {person.worker: (at, tasks) for person, at, tasks in _duties(old)}
    for person, target, tasks in _duties(new):
        source, had = before.get(person.worker, (0, {}))
        if (source, had.keys()) != (target, tasks.keys()):
            gained = tuple(name for task, name in tasks.items() if task not in had)
            lost = tuple(name for task, name in had.items() if task not in tasks)
            yield Reassignment(person.worker, person.name, source, target, gained, lost)


def _duties(plan: Plan | None) -> Iterator[tuple[Teammate, int, dict[int, str]]]:
    """Each person, their station's number, and the names of its tasks by id."""
    for number, station in plan.numbered if plan else ():
        for person in station.people:
            yield person, number, {step.task: step.name for step in station.steps}


def _outline(plan: Plan | None) -> object:
    return plan and (_assignment(plan), plan.cycle_time)


def _assignment(plan: Plan) -> object:
    """A key that is equal for plans with the same people and tasks at the same benches."""
    return [set(team) for team in plan.teams], plan.benches, plan.station_of
