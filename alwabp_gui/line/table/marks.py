"""Which rules show in which cells and headings."""

from collections import defaultdict
from datetime import date
from typing import NamedTuple

from alwabp_gui.project.line import Line
from alwabp_gui.project.rules import (
    Bar,
    Pin,
    Rule,
    Strenuous,
    TaskPeople,
    TaskStation,
    Together,
    WorkerStations,
    WorksAlone,
    tasks_of,
    worker_of,
)

_MOST_STATIONS_SHOWN = 3


class Mark(NamedTuple):
    rule: Rule
    glyph: str
    text: str = ""
    is_in_force: bool = True  # a bar is not, before its first day and after its last


class Marks:
    def __init__(self, line: Line, today: date) -> None:
        self._at: dict[tuple[int | None, int | None], list[Mark]] = defaultdict(list)
        self._pinned = {pin.task: pin.worker for pin in line.rules.pins}
        groups = {group: number for number, group in enumerate(line.rules.together, 1)}
        for rule in line.rules:
            if mark := _mark(rule, groups, today):
                for task in tasks_of(rule) or (None,):
                    self._at[task, worker_of(rule)].append(mark)

    def at(self, task: int | None, worker: int | None) -> list[Mark]:
        """Without a worker, those of the task's name; without a task, of the worker's heading."""
        return self._at.get((task, worker), [])

    def rules_out(self, task: int, worker: int) -> bool:
        is_barred = any(isinstance(m.rule, Bar) and m.is_in_force for m in self.at(task, worker))
        return is_barred or self._pinned.get(task, worker) != worker


def _mark(rule: Rule, groups: dict[Together, int], today: date) -> Mark | None:
    """A rule about the whole line has no place in the table."""
    match rule:
        case Pin():
            return Mark(rule, "pin")
        case Bar():
            return Mark(rule, "bar", is_in_force=rule.holds_on(today))
        case Together():
            return Mark(rule, "together", str(groups[rule]))
        case TaskStation():
            return Mark(rule, "station", str(rule.station))
        case Strenuous():
            return Mark(rule, "strenuous", str(rule.periods))
        case TaskPeople():
            return Mark(rule, "person", str(rule.people))
        case WorksAlone():
            return Mark(rule, "person", "1")
        case WorkerStations():
            shown = ",".join(map(str, rule.stations[:_MOST_STATIONS_SHOWN]))
            return Mark(rule, "station", shown + "…" * (len(rule.stations) > _MOST_STATIONS_SHOWN))
    return None
