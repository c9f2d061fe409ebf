"""A task stays at one station."""

from dataclasses import dataclass

from alwabp_gui.project.jobs.rules.rule import Rule, StationNumber, TaskId
from solver.text import tr_later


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
