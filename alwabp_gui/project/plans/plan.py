"""A balance as the project keeps it: with its own names and times, so it outlives line edits."""

import hashlib
from array import array
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import pairwise, repeat
from typing import Any, NamedTuple, TypeVar, cast

from alwabp_gui.project.jobs.line import Line, Mix, Task, Worker
from alwabp_gui.project.jobs.rules import FIRST_KINDS, KINDS, Rule
from solver import Balance
from solver.model.instance import MAX_WORKERS, check_size
from solver.model.rules import MAX_SHARE
from solver.model.times import from_ticks, team_load
from solver.text import tr

Value = TypeVar("Value")

_REMEMBERED_JOBS = 64


def remember_last(compute: Callable[..., Value]) -> Callable[..., Value]:
    """Cache each job's last call of `compute(line, ...)`, by the identity of its line."""

    @lru_cache(_REMEMBERED_JOBS)
    def last_call(first_task: int | None, mix: Mix | None) -> list[Any]:
        return [None, None, None]

    def cached(line: Line, *rest: Any) -> Value:
        last = last_call(next(iter(line.task_index), None), line.mix)
        last_line, last_rest, value = last  # read once: other threads call this too
        if last_line is not line or last_rest != rest:
            last[:] = line, rest, (value := compute(line, *rest))
        return cast(Value, value)

    return cached


@remember_last
def line_stamp(line: Line) -> str:
    """A digest of all that a balance depends on: not names, notes, positions or listed order."""
    line = line.as_run()
    workers = sorted(line.worker_index)
    rules = [
        [] if k.is_about_weeks else sorted(map(_fields_text, line.rules.of_kind(k))) for k in KINDS
    ]
    while len(rules) > FIRST_KINDS and not rules[-1]:
        rules.pop()
    digest = hashlib.sha256(repr((workers, rules)).encode())
    if any(line.spacing):
        digest.update(repr(line.spacing).encode())
    for task in sorted(line.tasks, key=lambda task: task.id):
        digest.update(repr((task.id, sorted(task.predecessors))).encode())
        # A number's hash is its value modulo a prime: the same in every run, and quick.
        digest.update(array("q", map(hash, map(task.times.get, workers, repeat(-2)))))
    return digest.hexdigest()[:16]


def _fields_text(rule: Rule) -> str:
    return repr(tuple(getattr(rule, name) for name in rule.inputs))


class Step(NamedTuple):
    task: int
    name: str
    time: Decimal | None  # None where a hand-made plan gives a task to someone who cannot do it


@dataclass(frozen=True)
class Teammate:
    """Someone at a station, with their own times for its steps."""

    worker: int
    name: str
    times: tuple[Decimal | None, ...]

    @cached_property
    def load(self) -> Decimal:
        """What one unit takes them."""
        return sum(filter(None, self.times), Decimal(0))


@dataclass(frozen=True)
class Station:
    worker: int  # its first person, whose times the steps have
    name: str
    steps: tuple[Step, ...]  # in working order
    bench: int = 0  # from 1; 0 if it is the station's position in the plan
    partners: tuple[Teammate, ...] = ()  # who else does all of its steps, on their own units

    def __post_init__(self) -> None:
        if not 0 <= self.bench <= MAX_WORKERS or len(self.partners) >= MAX_SHARE:
            raise ValueError("a station's number or its number of people is out of range")
        if any(len(person.times) != len(self.steps) for person in self.partners):
            raise ValueError("someone in a plan lacks a time for each step of their station")

    @classmethod
    def of(cls, team: Sequence[Worker], tasks: Sequence[Task], bench: int = 0) -> "Station":
        first, *others = team
        steps = tuple(Step(task.id, task.name, task.times.get(first.id)) for task in tasks)
        partners = (Teammate(w.id, w.name, tuple(t.times.get(w.id) for t in tasks)) for w in others)
        return cls(first.id, first.name, steps, bench, tuple(partners))

    @cached_property
    def people(self) -> tuple[Teammate, ...]:
        first = Teammate(self.worker, self.name, tuple(step.time for step in self.steps))
        return first, *self.partners

    @property
    def team(self) -> tuple[int, ...]:
        """The ids of its people."""
        return self.worker, *(person.worker for person in self.partners)

    @property
    def names(self) -> str:
        return " + ".join(person.name for person in self.people)

    def work(self) -> Iterator[tuple[int, Step]]:
        """Each person's id with each step, at that person's own time."""
        for person in self.people:
            for step, time in zip(self.steps, person.times, strict=True):
                yield person.worker, Step(step.task, step.name, time)

    @cached_property
    def undoable(self) -> frozenset[int]:
        """The ids of its tasks that one of its people cannot do."""
        return frozenset(step.task for _, step in self.work() if step.time is None)

    @cached_property
    def exact_load(self) -> Fraction:
        """The time from one unit to the next."""
        return Fraction(team_load([Fraction(person.load) for person in self.people]))

    @cached_property
    def load(self) -> Decimal:
        """`exact_load` to show: a shared station's is rounded to 4 decimals."""
        return from_ticks(self.exact_load, 0) if self.partners else self.people[0].load


@dataclass(frozen=True)
class Plan:
    stations: tuple[Station, ...]
    stamp: str = ""  # the `line_stamp` of the line that it was made for
    mix: Mix = ()  # its steps have the mean times for one unit of this

    def __post_init__(self) -> None:
        tasks = [step.task for step in self.steps]
        if not tasks or len(set(tasks)) < len(tasks) or len(set(self.crew)) < len(self.crew):
            raise ValueError(tr("A plan is empty, or has a task or a worker twice."))
        check_size(len(tasks), len(self.stations))
        if any(later <= earlier for earlier, later in pairwise(self.benches)):
            raise ValueError("the stations of a plan are not in line order")

    @cached_property
    def teams(self) -> tuple[tuple[int, ...], ...]:
        """By station: the ids of its people."""
        return tuple(station.team for station in self.stations)

    @cached_property
    def crew(self) -> tuple[int, ...]:
        """The ids of everyone in the plan, in line order."""
        return tuple(worker for team in self.teams for worker in team)

    @property
    def people(self) -> list[Teammate]:
        return [person for station in self.stations for person in station.people]

    @property
    def steps(self) -> list[Step]:
        return [step for station in self.stations for step in station.steps]

    @property
    def benches(self) -> tuple[int, ...]:
        """By station, from 1."""
        return tuple(station.bench or at for at, station in enumerate(self.stations, 1))

    @property
    def numbered(self) -> list[tuple[int, Station]]:
        """Each station with its number on the floor, in line order."""
        return list(zip(self.benches, self.stations, strict=True))

    @property
    def team_at(self) -> dict[int, tuple[int, ...]]:
        """By bench: the ids of its people."""
        return dict(zip(self.benches, self.teams, strict=True))

    @property
    def bench_of(self) -> dict[int, int]:
        """By task id, from 1."""
        benches = self.benches
        return {task: benches[station] for task, station in self.station_of.items()}

    @property
    def is_shared(self) -> bool:
        return any(station.partners for station in self.stations)

    @property
    def largest_team(self) -> int:
        return max(map(len, self.teams))

    @property
    def station_of(self) -> dict[int, int]:
        """By task id, from 0."""
        return {step.task: at for at, station in enumerate(self.stations) for step in station.steps}

    @property
    def pairs(self) -> list[tuple[int, int]]:
        """Who does what, as ids: (worker, task)."""
        return [(w, step.task) for each in self.stations for w in each.team for step in each.steps]

    @cached_property
    def cycle_time(self) -> Decimal:
        """To show. Compare by `exact_cycle_time`."""
        return max(station.load for station in self.stations)

    @cached_property
    def exact_cycle_time(self) -> Fraction:
        return max(station.exact_load for station in self.stations)

    @classmethod
    def from_balance(cls, line: Line, balance: Balance) -> "Plan":
        line = line.as_run()
        tasks: list[list[Task]] = [[] for _ in balance.worker_at]
        for task in line.working_order:
            tasks[balance.station_of[line.task_index[task.id]]].append(task)
        benches = [bench + 1 for bench in balance.benches] or [0] * len(tasks)
        teams = ([line.workers[worker] for worker in team] for team in balance.teams)
        return cls(tuple(map(Station.of, teams, tasks, benches)), line_stamp(line), line.mix or ())

    def to_balance(self, line: Line) -> Balance | None:
        """The plan on today's line; None if its tasks differ or one of its workers has left."""
        line = line.as_run(self.mix)
        station_of, index = self.station_of, line.worker_index
        if station_of.keys() != line.task_index.keys() or set(self.crew) - index.keys():
            return None
        return Balance.of_teams(
            ([index[worker] for worker in team] for team in self.teams),
            (station_of[task.id] for task in line.tasks),
            (bench - 1 for bench in self.benches),
        )

    def variant_shares(self, line: Line) -> dict[str, float]:
        """Of the line's variants that the plan makes."""
        chosen = {name: weight for name, weight in self.mix if weight and name in line.variants}
        weights = chosen or dict.fromkeys(line.variants, 1)
        return {name: weight / sum(weights.values()) for name, weight in weights.items()}

    def renamed(self, line: Line) -> "Plan":
        """With today's names for the tasks and workers that are still on the line."""
        tasks = {task.id: task.name for task in line.tasks}
        workers = {worker.id: worker.name for worker in line.workers}
        stations = (
            replace(
                station,
                name=workers.get(station.worker, station.name),
                steps=tuple(
                    Step(task, tasks.get(task, name), time) for task, name, time in station.steps
                ),
                partners=tuple(
                    replace(each, name=workers.get(each.worker, each.name))
                    for each in station.partners
                ),
            )
            for station in self.stations
        )
        return replace(self, stations=tuple(stations))
