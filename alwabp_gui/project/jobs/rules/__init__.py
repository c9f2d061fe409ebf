"""The planner's rules as the project keeps them: by task and worker id. Stations count from 1.

Each kind is a class, and a field of `LineRules`.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from typing import Any, TypeVar, get_args

from alwabp_gui.project.jobs.rules.assignments import Bar, Pin, Strenuous
from alwabp_gui.project.jobs.rules.places import TaskStation, Together, WorkerStations
from alwabp_gui.project.jobs.rules.rule import Rule
from alwabp_gui.project.jobs.rules.rule import tasks_of as tasks_of
from alwabp_gui.project.jobs.rules.rule import worker_of as worker_of
from alwabp_gui.project.jobs.rules.sharing import BenchLimit, Sharing, TaskPeople, WorksAlone

Kind = TypeVar("Kind", bound=Rule)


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
            if len(getattr(self, name)) > 1 and kind.is_about_whole_line:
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

    def of_kind(self, kind: type[Kind]) -> tuple[Kind, ...]:
        return getattr(self, KINDS[kind])

    @property
    def people_per_station(self) -> int:
        return self.sharing[0].people if self.sharing else 1

    @property
    def bench_limit(self) -> int | None:
        return self.bench_limits[0].benches if self.bench_limits else None


# Each kind's field of `LineRules`.
KINDS: dict[type[Rule], str] = {get_args(each.type)[0]: each.name for each in fields(LineRules)}
# Version 1 of the file has this many. Keys and stamps show later kinds only where they are used.
FIRST_KINDS = 6

WEEK_KINDS = frozenset(kind for kind in KINDS if kind.is_about_weeks)
BALANCE_KINDS = frozenset(KINDS) - WEEK_KINDS
DATED_KINDS = frozenset(kind for kind in BALANCE_KINDS if "day" in kind.meanings)
