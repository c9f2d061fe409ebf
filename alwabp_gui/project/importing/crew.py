"""Who works on the line: each person's name, pace and what they cannot do, as one list."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_paces
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.people.paces import derived_pace
from alwabp_gui.project.planning.week_edits import set_patterns
from alwabp_gui.project.project import Project
from alwabp_gui.project.weeks import NewTaskCap, Pattern, Schedule


@dataclass(frozen=True)
class Member:
    name: str = ""
    pace: Decimal | None = None
    cannot: frozenset[int] = frozenset()  # task ids
    worker: int | None = None  # None for someone who is not on the line yet
    # What they bring from another project, still under their id there.
    pattern: Pattern | None = None
    cap: NewTaskCap | None = None


def crew_of(line: Line) -> list[Member]:
    """An empty column of a full table has not been filled in yet, and says nothing."""
    unable = _unable(line)
    if not line.uses_standards:
        unable |= {w: frozenset() for w, tasks in unable.items() if len(tasks) == len(line.tasks)}
    return [Member(each.name, each.pace, unable[each.id], each.id) for each in line.workers]


def crew_from(other: Project, line: Line) -> list[Member]:
    """The other project's people. What they cannot do holds for tasks of the same name."""
    ours = {edits.name_key(task.name): task.id for task in line.tasks}
    same = {task.id: ours.get(edits.name_key(task.name)) for task in other.line.tasks}
    patterns = {pattern.worker: pattern for pattern in other.schedule.patterns}
    caps = {cap.worker: cap for cap in other.schedule.new_task_caps}
    return [
        Member(
            member.name,
            member.pace or derived_pace(other.line, worker),
            frozenset(task for task in map(same.get, member.cannot) if task is not None),
            pattern=patterns.get(worker),
            cap=caps.get(worker),
        )
        for worker, member in zip(other.line.worker_index, crew_of(other.line), strict=True)
    ]


def with_crew(project: Project, crew: Sequence[Member]) -> Project:
    """Whoever is not in `crew` leaves the line, and newcomers join at its end."""
    line = project.line
    if gone := line.worker_index.keys() - {member.worker for member in crew}:
        line = edits.delete_workers(line, gone)
    newcomers = sum(member.worker is None for member in crew)
    new_ids = iter(range(line.next_id, line.next_id + newcomers))
    by_id = {next(new_ids) if each.worker is None else each.worker: each for each in crew}
    line = edits.add_blank_workers(line, newcomers)
    line = edits.rename_workers(line, {worker: each.name for worker, each in by_id.items()})
    line = set_paces(line, {worker: each.pace for worker, each in by_id.items()})
    barred, opened = [], []
    for worker, unable in _unable(line).items():
        member = by_id[worker]
        # In a full table, someone with neither a pace nor a mark waits for their times.
        is_waiting = len(unable) == len(line.tasks) and not (member.cannot or member.pace)
        if project.line.uses_standards or not is_waiting:
            barred += [(task, worker) for task in member.cannot - unable]
            opened += [(task, worker) for task in unable - member.cannot]
    line = set_estimated(edits.set_times(line, dict.fromkeys(barred)), opened)
    return replace(project, line=line, schedule=_with_habits(project.schedule, by_id))


def _unable(line: Line) -> dict[int, frozenset[int]]:
    tasks: dict[int, list[int]] = {worker: [] for worker in line.worker_index}
    everyone = set(tasks)
    for task in line.tasks:
        for worker in everyone.difference(task.times or task.estimated):
            tasks[worker].append(task.id)
    return {worker: frozenset(unable) for worker, unable in tasks.items()}


def _with_habits(schedule: Schedule, crew: dict[int, Member]) -> Schedule:
    patterns = {pattern.worker: pattern for pattern in schedule.patterns}
    caps = {cap.worker: cap for cap in schedule.new_task_caps}
    for worker, member in crew.items():
        if member.pattern:
            patterns.setdefault(worker, replace(member.pattern, worker=worker))
        if member.cap:
            caps.setdefault(worker, replace(member.cap, worker=worker))
    if len(patterns) > len(schedule.patterns):
        schedule = set_patterns(schedule, patterns.values(), date.today())
    return replace(schedule, new_task_caps=tuple(caps.values()))
