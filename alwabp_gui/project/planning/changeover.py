"""Which tasks change bench before each period, and the layouts that a planner can fix."""

from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.learning import published_before
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Move
from solver.text import tr


def week_moves(schedule: JobSchedule, week: JobWeek) -> list[tuple[Move, ...]]:
    """The moves before each period, in line order. The first follows the last published one.

    Those of a published week stay as they were when it was published.
    """
    last = last_published_week(schedule, week)
    before, moves = last.plans[-1] if last else None, []
    for period in week.periods:
        kept = period.briefing if week.published else None
        moves.append(kept.moves if kept else _moves_between(before, period.plan))
        before = period.plan or before
    return moves


def last_published_week(schedule: JobSchedule, week: JobWeek) -> JobWeek | None:
    """The latest published week before this one that has plans."""
    earlier = reversed(published_before(schedule, week.start))
    return next((each for each in earlier if len(each.practice)), None)


def bench_count(week: JobWeek) -> int:
    """The stations on the floor: up to the last one that the week uses."""
    return max((plan.benches[-1] for plan in week.plans), default=0)


def _moves_between(before: Plan | None, after: Plan | None) -> tuple[Move, ...]:
    if not (before and after):
        return ()
    sources = before.bench_of
    return tuple(
        Move(step.task, step.name, sources[step.task], bench)
        for bench, station in zip(after.benches, after.stations, strict=True)
        for step in station.steps
        if sources.get(step.task, bench) != bench
    )


class NamedLayout(NamedTuple):
    title: str
    benches: dict[int, int]  # by task id, from 1


def layouts_on_offer(
    schedule: JobSchedule, balance: Plan | None, week: JobWeek
) -> list[NamedLayout]:
    """The likeliest to be on the floor comes first: last week's last with the most stations."""
    offers = []
    if last := last_published_week(schedule, week):
        fullest = max(reversed(last.plans), key=lambda plan: len(plan.stations))
        offers.append(NamedLayout(tr("Last published week"), fullest.bench_of))
    if balance:
        offers.append(NamedLayout(tr("The Balance page's plan"), balance.bench_of))
    return offers + [NamedLayout(p.title, p.plan.bench_of) for p in week.periods if p.plan]


def layout_fault(line: Line, benches: dict[int, int]) -> str:
    """Why no plan can have this layout, if the order of its tasks is the cause."""
    latest: dict[int, int] = {}  # by task: of the placed tasks up to it, the one farthest along
    for task in line.working_order:
        earlier = [latest[before] for before in task.predecessors if before in latest]
        farthest = max(earlier, key=benches.__getitem__, default=None)
        if task.id not in benches:
            if farthest is not None:
                latest[task.id] = farthest
        elif farthest is not None and benches[farthest] > benches[task.id]:
            fault = tr('"{after}" cannot be at an earlier station than "{before}".')
            return fault.format(after=task.name, before=line.task(farthest).name)
        else:
            latest[task.id] = task.id
    return ""
