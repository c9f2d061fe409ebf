"""What a re-plan changes, for the planner to read before accepting it."""

from collections.abc import Iterator
from typing import NamedTuple

from alwabp_gui.project.plans.plan import Plan, Teammate
from alwabp_gui.project.weeks import JobPeriod, JobWeek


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
    for number, station in zip(plan.benches, plan.stations, strict=True) if plan else ():
        for person in station.people:
            yield person, number, {step.task: step.name for step in station.steps}


def _outline(plan: Plan | None) -> object:
    return plan and (assignment(plan), plan.cycle_time)


def assignment(plan: Plan) -> object:
    """A key that is equal for plans with the same people and tasks at the same benches."""
    return [set(team) for team in plan.teams], plan.benches, plan.station_of
