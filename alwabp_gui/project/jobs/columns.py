"""Carrying tasks and people's columns from one table to another."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from alwabp_gui.project.jobs.line import Line, Task
from alwabp_gui.project.jobs.rules import LineRules, tasks_of, worker_of

_BY_WORKER = ("times", "paces", "readings", "ruled_out")


def with_worker_ids(line: Line, new: Mapping[int, int]) -> Line:
    """The same line, with these workers under other ids."""

    def moved(worker: int) -> int:
        return new.get(worker, worker)

    def moved_task(task: Task) -> Task:
        cells: dict[str, Any] = {
            name: {moved(w): cell for w, cell in getattr(task, name).items()} for name in _BY_WORKER
        }
        return replace(task, estimated=tuple(sorted(map(moved, task.estimated))), **cells)

    def moved_rule(rule: Any) -> Any:
        return rule if worker_of(rule) is None else replace(rule, worker=moved(rule.worker))

    return replace(
        line,
        tasks=tuple(map(moved_task, line.tasks)),
        workers=tuple(replace(worker, id=moved(worker.id)) for worker in line.workers),
        rules=LineRules.of(map(moved_rule, line.rules)),
        laps=tuple(replace(lap, worker=moved(lap.worker)) for lap in line.laps),
    )


def with_columns_of(task: Task, source: Task, workers: Collection[int]) -> Task:
    """With these workers' cells as they are in `source`."""
    cells: dict[str, Any] = {
        name: getattr(task, name) | {w: row[w] for w in workers if w in row}
        for name in _BY_WORKER
        for row in [getattr(source, name)]
    }
    estimated = {*task.estimated, *(w for w in workers if w in source.estimated)}
    return replace(task, estimated=tuple(sorted(estimated)), **cells)


def with_task_ids(
    tasks: Iterable[Task], rules: LineRules, new: Mapping[int, int]
) -> tuple[tuple[Task, ...], LineRules]:
    """The same tasks and rules, with every task under another id."""

    def moved_rule(rule: Any) -> Any:
        if hasattr(rule, "task"):
            return replace(rule, task=new[rule.task])
        return replace(rule, tasks=tuple(new[t] for t in rule.tasks)) if tasks_of(rule) else rule

    moved = (
        replace(t, id=new[t.id], predecessors=tuple(new[p] for p in t.predecessors)) for t in tasks
    )
    return tuple(moved), LineRules.of(map(moved_rule, rules))
