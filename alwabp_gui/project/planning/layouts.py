"""Layouts that a planner can fix the benches to."""

from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.changeover import last_published_week
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import JobSchedule, JobWeek
from solver.text import tr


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
