"""The rules that keep a task or a worker at certain stations."""

from dataclasses import dataclass

from alwabp_gui.project.jobs.rules.rule import Rule, StationNumber, StationNumbers, TaskId, WorkerId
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
    form_entry = tr_later("Tie to a Station…")
    quick_entry = tr_later("Tie to station {station}")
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
    form_entry = tr_later("Limit the Worker's Stations…")
    quick_entry = tr_later('Keep "{worker}" at station {stations}')
    glyph = "station"
    solver_name = "worker_stations"

    def __post_init__(self) -> None:
        if not self.stations:
            raise InputError(tr("Choose at least one station."))

    @property
    def badge(self) -> str:
        shown = ",".join(map(str, self.stations[:_MOST_ON_BADGE]))
        return shown + "…" * (len(self.stations) > _MOST_ON_BADGE)
