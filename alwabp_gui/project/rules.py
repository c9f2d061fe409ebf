"""The planner's rules as the project keeps them: by task and worker id. Stations count from 1."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from datetime import date
from typing import TYPE_CHECKING, Any, get_args

from solver import InputError, Rules
from solver.model.rules import MAX_SHARE
from solver.text import tr

if TYPE_CHECKING:
    from alwabp_gui.project.line import Line


@dataclass(frozen=True)
class Pin:
    task: int
    worker: int


@dataclass(frozen=True)
class Bar:
    task: int
    worker: int
    first_day: date | None = None
    last_day: date | None = None

    def __post_init__(self) -> None:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise InputError(tr("The last day is before the first day."))

    def holds_on(self, day: date) -> bool:
        return (self.first_day or date.min) <= day <= (self.last_day or date.max)


@dataclass(frozen=True)
class Together:
    tasks: tuple[int, ...]

    def __post_init__(self) -> None:
        if len(set(self.tasks)) < 2:
            raise InputError(tr("Choose at least two tasks to keep together."))


@dataclass(frozen=True)
class WorkerStations:
    worker: int
    stations: tuple[int, ...]

    def __post_init__(self) -> None:
        if not self.stations:
            raise InputError(tr("Choose at least one station."))


@dataclass(frozen=True)
class TaskStation:
    task: int
    station: int


@dataclass(frozen=True)
class Strenuous:
    task: int
    periods: int  # the most that one person spends on it in a week

    def __post_init__(self) -> None:
        if self.periods < 1:
            raise InputError(tr("A strenuous task needs at least one period a week."))


@dataclass(frozen=True)
class Sharing:
    people: int  # the most at one station

    def __post_init__(self) -> None:
        if not 1 <= self.people <= MAX_SHARE:
            raise InputError(tr("A station takes 1 to {limit} people.").format(limit=MAX_SHARE))


@dataclass(frozen=True)
class BenchLimit:
    benches: int  # the most stations that have tasks

    def __post_init__(self) -> None:
        if self.benches < 1:
            raise InputError(tr("A line needs at least one bench."))


@dataclass(frozen=True)
class TaskPeople:
    task: int
    people: int  # the most who do it at once

    def __post_init__(self) -> None:
        if self.people < 1:
            raise InputError(tr("A task needs at least one person."))


@dataclass(frozen=True)
class WorksAlone:
    worker: int


Rule = (
    Pin
    | Bar
    | Together
    | WorkerStations
    | TaskStation
    | Strenuous
    | Sharing
    | BenchLimit
    | TaskPeople
    | WorksAlone
)
_KINDS = get_args(Rule)  # as LineRules lists them


def tasks_of(rule: Rule) -> tuple[int, ...]:
    if isinstance(rule, Together):
        return rule.tasks
    return (rule.task,) if hasattr(rule, "task") else ()


def worker_of(rule: Rule) -> int | None:
    return getattr(rule, "worker", None)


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

    @property
    def people_per_station(self) -> int:
        return max((rule.people for rule in self.sharing), default=1)

    @property
    def bench_limit(self) -> int | None:
        return min((rule.benches for rule in self.bench_limits), default=None)

    def for_solver(self, line: "Line", day: date) -> Rules:
        task, worker = line.task_index, line.worker_index
        return Rules(
            pinned=tuple((task[pin.task], worker[pin.worker]) for pin in self.pins),
            barred=tuple((task[b.task], worker[b.worker]) for b in self.bars if b.holds_on(day)),
            together=tuple(tuple(task[each] for each in group.tasks) for group in self.together),
            worker_stations=tuple(
                (worker[rule.worker], tuple(station - 1 for station in rule.stations))
                for rule in self.worker_stations
            ),
            task_stations=tuple((task[tie.task], tie.station - 1) for tie in self.task_stations),
            task_people=tuple((task[rule.task], rule.people) for rule in self.task_people),
            alone=tuple(worker[rule.worker] for rule in self.alone),
            share=self.people_per_station,
            benches=self.bench_limit,
        )

    @classmethod
    def of(cls, rules: Iterable[Rule]) -> "LineRules":
        by_kind: dict[type, list[Any]] = {kind: [] for kind in _KINDS}
        for rule in rules:
            by_kind[type(rule)].append(rule)
        return cls(*map(tuple, by_kind.values()))

    def __iter__(self) -> Iterator[Rule]:
        for kind in fields(self):
            yield from getattr(self, kind.name)
