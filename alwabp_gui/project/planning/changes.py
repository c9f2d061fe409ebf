"""What a re-plan changes, for the planner to read before accepting it."""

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


class PeriodChanges(NamedTuple):
    before: JobPeriod
    after: JobPeriod
    handovers: tuple[Handover, ...]
    postings: tuple[Posting, ...]
    moves: tuple[Move, ...]  # against the period's own old plan


def changes(before: JobWeek, after: JobWeek) -> list[PeriodChanges]:
    """Only the periods that differ."""
    return [
        PeriodChanges(
            old,
            new,
            _handovers(old.plan, new.plan),
            _postings(old.plan, new.plan),
            moves_between(old.plan, new.plan),
        )
        for old, new in zip(before.periods, after.periods, strict=True)
        if _outline(old.plan) != _outline(new.plan) or new.problem not in ("", old.problem)
    ]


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
