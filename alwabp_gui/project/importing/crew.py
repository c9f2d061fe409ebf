"""Who works on the line: each person's name, pace and what they cannot do, as one list."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_paces
from alwabp_gui.project.jobs.line import Line


@dataclass(frozen=True)
class Member:
    name: str = ""
    pace: Decimal | None = None
    cannot: frozenset[int] = frozenset()  # task ids
    worker: int | None = None  # None for someone who is not on the line yet


def crew_of(line: Line) -> list[Member]:
    """An empty column of a full table has not been filled in yet, and says nothing."""
    unable = _unable(line)
    if not line.uses_standards:
        unable |= {w: frozenset() for w, tasks in unable.items() if len(tasks) == len(line.tasks)}
    return [Member(each.name, each.pace, unable[each.id], each.id) for each in line.workers]


def with_crew(line: Line, crew: Sequence[Member]) -> Line:
    """Whoever is not in `crew` leaves the line, and newcomers join at its end."""
    has_standards = line.uses_standards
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
        if has_standards or not is_waiting:
            barred += [(task, worker) for task in member.cannot - unable]
            opened += [(task, worker) for task in unable - member.cannot]
    line = set_estimated(edits.set_times(line, dict.fromkeys(barred)), opened)
    return line


def _unable(line: Line) -> dict[int, frozenset[int]]:
    tasks: dict[int, list[int]] = {worker: [] for worker in line.worker_index}
    everyone = set(tasks)
    for task in line.tasks:
        for worker in everyone.difference(task.times or task.estimated):
            tasks[worker].append(task.id)
    return {worker: frozenset(unable) for worker, unable in tasks.items()}
