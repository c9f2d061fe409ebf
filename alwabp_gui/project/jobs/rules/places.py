"""The rules that keep tasks at one station, and a task or a worker at certain ones."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Self

from alwabp_gui.project.jobs.rules.rule import (
    Rule,
    StationNumber,
    StationNumbers,
    TaskId,
    TaskIds,
    WorkerId,
)
from solver import InputError
from solver.text import tr, tr_later

_MOST_ON_BADGE = 3


@dataclass(frozen=True)
class TaskStation(Rule):
    task: TaskId
    station: StationNumber

    title = tr_later("Tie a Task to a Station")
    explanation = tr_later("For instance where a machine is fixed. Station 1 starts the line.")
    sentence = tr_later('"{task}" must be at station {station}.')
    glyph = "station"
    solver_name = "task_stations"

    @property
    def badge(self) -> str:
        return str(self.station)


@dataclass(frozen=True)
class WorkerStations(Rule):
    worker: WorkerId
    stations: StationNumbers

    title = tr_later("Limit a Worker to Certain Stations")
    explanation = tr_later(
        "For instance to those with wheelchair access. Station 1 starts the line."
    )
    sentence = tr_later('"{worker}" works only at these stations: {stations}.')
    glyph = "station"
    solver_name = "worker_stations"

    def __post_init__(self) -> None:
        if not self.stations:
            raise InputError(tr("Choose at least one station."))

    @property
    def badge(self) -> str:
        shown = ",".join(map(str, self.stations[:_MOST_ON_BADGE]))
        return shown + "…" * (len(self.stations) > _MOST_ON_BADGE)


@dataclass(frozen=True)
class Together(Rule):
    tasks: TaskIds

    title = tr_later("Keep Tasks Together")
    explanation = tr_later(
        "One station will do all these tasks, and any that must come between them."
    )
    sentence = tr_later("{tasks} stay together at one station.")
    glyph = "together"
    solver_name = "together"

    def __post_init__(self) -> None:
        if len(set(self.tasks)) < 2:
            raise InputError(tr("Choose at least two tasks to keep together."))

    def absorbing(
        self, others: Iterable[Self], task_index: Mapping[int, int]
    ) -> tuple[Self, list[Self]]:
        """Groups that share a task merge."""
        groups = [other for other in others if not set(self.tasks).isdisjoint(other.tasks)]
        members = {task for group in (self, *groups) for task in group.tasks}
        return replace(self, tasks=tuple(sorted(members, key=task_index.__getitem__))), groups

    def without_tasks(self, gone: Collection[int]) -> Self | None:
        remaining = tuple(task for task in self.tasks if task not in gone)
        return replace(self, tasks=remaining) if len(set(remaining)) > 1 else None
