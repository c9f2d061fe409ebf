"""The planner's rules as the project keeps them: by task and worker id. Stations count from 1.

Each kind has a module of its own, and a field of `LineRules`.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields
from datetime import date
from typing import Any, Protocol, get_args

from alwabp_gui.project.rules.bar import Bar
from alwabp_gui.project.rules.bench_limit import BenchLimit
from alwabp_gui.project.rules.pin import Pin
from alwabp_gui.project.rules.rule import Rule, is_about_whole_line, tasks_of, worker_of
from alwabp_gui.project.rules.sharing import Sharing
from alwabp_gui.project.rules.strenuous import Strenuous
from alwabp_gui.project.rules.task_people import TaskPeople
from alwabp_gui.project.rules.task_station import TaskStation
from alwabp_gui.project.rules.together import Together
from alwabp_gui.project.rules.worker_stations import WorkerStations
from alwabp_gui.project.rules.works_alone import WorksAlone
from solver import Rules

__all__ = [
    "KINDS",
    "Bar",
    "BenchLimit",
    "LineRules",
    "Pin",
    "Rule",
    "Sharing",
    "Strenuous",
    "TaskPeople",
    "TaskStation",
    "Together",
    "WorkerStations",
    "WorksAlone",
    "tasks_of",
    "worker_of",
]


class _Numbering(Protocol):
    """The solver's numbers, by id. A `Line` has them."""

    @property
    def task_index(self) -> Mapping[int, int]: ...

    @property
    def worker_index(self) -> Mapping[int, int]: ...


@dataclass(frozen=True)
class LineRules:
    pins: tuple[Pin, ...] = ()
    bars: tuple[Bar, ...] = ()
    together: tuple[Together, ...] = ()
    worker_stations: tuple[WorkerStations, ...] = ()
    task_stations: tuple[TaskStation, ...] = ()
    strenuous: tuple[Strenuous, ...] = ()
    sharing: tuple[Sharing, ...] = ()
    bench_limits: tuple[BenchLimit, ...] = ()
    task_people: tuple[TaskPeople, ...] = ()
    alone: tuple[WorksAlone, ...] = ()

    def __post_init__(self) -> None:
        for kind, name in KINDS.items():
            if len(getattr(self, name)) > 1 and is_about_whole_line(kind):
                raise ValueError(f"a line has at most one entry in {name}")

    @classmethod
    def of(cls, rules: Iterable[Rule]) -> "LineRules":
        by_kind: dict[type, list[Any]] = {kind: [] for kind in KINDS}
        for rule in rules:
            by_kind[type(rule)].append(rule)
        return cls(*map(tuple, by_kind.values()))

    def __iter__(self) -> Iterator[Rule]:
        for kind in KINDS:
            yield from self.of_kind(kind)

    def of_kind(self, kind: type[Rule]) -> tuple[Rule, ...]:
        return getattr(self, KINDS[kind])

    @property
    def people_per_station(self) -> int:
        return self.sharing[0].people if self.sharing else 1

    @property
    def bench_limit(self) -> int | None:
        return self.bench_limits[0].benches if self.bench_limits else None

    def for_solver(self, line: _Numbering, day: date) -> Rules:
        """Those about one balance that hold on this day."""
        given: dict[str, Any] = {}
        for kind in KINDS:
            rules = [rule for rule in self.of_kind(kind) if rule.holds_on(day)]
            if rules and kind.solver_name:
                entries = tuple(solver_entry(rule, line) for rule in rules)
                given[kind.solver_name] = entries[0] if is_about_whole_line(kind) else entries
        return Rules(**given)


# Each kind's field of `LineRules`.
KINDS: dict[type[Rule], str] = {get_args(each.type)[0]: each.name for each in fields(LineRules)}


def solver_entry(rule: Rule, line: _Numbering) -> Any:
    """Its fields but the days, counted from 0. A single one stands for itself."""
    numbers = {
        "task": line.task_index.__getitem__,
        "worker": line.worker_index.__getitem__,
        "station": lambda station: station - 1,
        "count": int,
    }
    parts = [
        tuple(map(number, getattr(rule, name))) if asked.many else number(getattr(rule, name))
        for name, asked in rule.inputs.items()
        if (number := numbers.get(asked.meaning))
    ]
    return parts[0] if len(parts) == 1 else tuple(parts)
