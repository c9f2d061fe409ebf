"""What a re-plan changes, for the planner to read before accepting it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from alwabp_gui.project.planning.changeover import moves_between
from alwabp_gui.project.plans.plan import Plan, Teammate
from alwabp_gui.project.weeks import JobPeriod, JobWeek, Move


class Handover(NamedTuple):
    task: str
    giver: str  # empty where nobody gives it up
    taker: str
    is_forced: bool  # the giver has no station any more


class Posting(NamedTuple):
    """Someone works at another bench than they were going to."""

    name: str
    source: int  # 0 if they had none
    target: int


class Reassignment(NamedTuple):
    """Someone who is present has another station or other tasks than they were going to."""

    worker: int
    name: str
    source: int  # stations count from 1; 0 if they had none in this job
    target: int
    gained: tuple[str, ...]  # the names of tasks
    lost: tuple[str, ...]


class PeriodChanges(NamedTuple):
    before: JobPeriod
    after: JobPeriod
    handovers: tuple[Handover, ...]
    postings: tuple[Posting, ...]
    moves: tuple[Move, ...]  # against the period's own old plan
    people: tuple[Reassignment, ...]  # in line order


def changes(before: JobWeek, after: JobWeek) -> list[PeriodChanges]:
    """Only the periods that differ."""
    return [
        PeriodChanges(
            old,
            new,
            _handovers(old.plan, new.plan),
            _postings(old.plan, new.plan),
            moves_between(old.plan, new.plan),
            tuple(_reassignments(old.plan, new.plan)),
        )
        for old, new in zip(before.periods, after.periods, strict=True)
        if _outline(old.plan) != _outline(new.plan) or new.problem not in ("", old.problem)
    ]


def disturbed(periods: Iterable[PeriodChanges]) -> set[int]:
    """The ids of those with another station or other tasks in any of these periods."""
    return {each.worker for period in periods for each in period.people}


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
    for number, station in zip(plan.benches, plan.stations, strict=True) if plan else ():
        for person in station.people:
            yield person, number, {step.task: step.name for step in station.steps}


def _outline(plan: Plan | None) -> object:
    return plan and (assignment(plan), plan.cycle_time)


def assignment(plan: Plan) -> object:
    """Equal for plans that put the same people and tasks at the same benches."""
    return [set(team) for team in plan.teams], plan.benches, plan.station_of


def _handovers(old: Plan | None, new: Plan | None) -> tuple[Handover, ...]:
    """A team that only loses someone hands nothing over."""
    if new is None:
        return ()
    had = {step.task: each.people for each in (old.stations if old else ()) for step in each.steps}
    handovers = []
    for station in new.stations:
        for step in station.steps:
            before = had.get(step.task, ())
            givers = _not_in(before, station.people)
            if takers := _not_in(station.people, before):
                is_forced = not before or any(each.worker not in new.crew for each in givers)
                handovers.append(Handover(step.name, _names(givers), _names(takers), is_forced))
    return tuple(handovers)


def _not_in(people: tuple[Teammate, ...], others: tuple[Teammate, ...]) -> list[Teammate]:
    return [each for each in people if all(each.worker != other.worker for other in others)]


def _names(people: list[Teammate]) -> str:
    return " + ".join(person.name for person in people)


def _postings(old: Plan | None, new: Plan | None) -> tuple[Posting, ...]:
    if not (old and new):
        return ()
    was_at = {w: bench for bench, team in old.team_at.items() for w in team}
    return tuple(
        Posting(person.name, was_at.get(person.worker, 0), bench)
        for bench, station in zip(new.benches, new.stations, strict=True)
        for person in station.people
        if was_at.get(person.worker) != bench
    )
