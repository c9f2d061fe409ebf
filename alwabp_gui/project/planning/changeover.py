"""Which tasks change bench before each period."""

from alwabp_gui.project.planning.history import published_before
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Move


def week_moves(schedule: JobSchedule, week: JobWeek) -> list[tuple[Move, ...]]:
    """The moves before each period, in line order. The first follows the last published one.

    Those of a published week stay as they were when it was published.
    """
    last = last_published_week(schedule, week)
    before, moves = last.plans[-1] if last else None, []
    for period in week.periods:
        kept = period.briefing if week.published else None
        moves.append(kept.moves if kept else moves_between(before, period.plan))
        before = period.plan or before
    return moves


def last_published_week(schedule: JobSchedule, week: JobWeek) -> JobWeek | None:
    """The latest published week before this one that has plans."""
    earlier = reversed(published_before(schedule, week.start))
    return next((each for each in earlier if len(each.practice)), None)


def bench_count(week: JobWeek) -> int:
    """The stations on the floor: up to the last one that the week uses."""
    return max((plan.benches[-1] for plan in week.plans), default=0)


def moves_between(before: Plan | None, after: Plan | None) -> tuple[Move, ...]:
    if not (before and after):
        return ()
    sources = before.bench_of
    return tuple(
        Move(step.task, step.name, sources[step.task], bench)
        for bench, station in zip(after.benches, after.stations, strict=True)
        for step in station.steps
        if sources.get(step.task, bench) != bench
    )
