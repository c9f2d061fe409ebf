"""A job with its people, as the planner edits it. It may be unfinished."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from alwabp_gui.project.jobs.rules import BALANCE_KINDS, DATED_KINDS, LineRules, Rule
from solver import Instance, Rules
from solver.model.estimates import Ratings, TimeModel, floats, median_time, recent_times
from solver.model.precedence import Precedence, find_cycle
from solver.model.rules import MAX_SHARE
from solver.model.times import MAX_DECIMALS, Floats, decimals_of

TimeUnit = Literal["ms", "s", "min", "h"]
UNITS_PER_HOUR: dict[TimeUnit, int] = {"ms": 3_600_000, "s": 3600, "min": 60, "h": 1}
USUAL_SHIFT = Decimal(8)  # hours; stands in for the working day until that is known
MAX_ONCE_PER = 100_000

Mix = tuple[tuple[str, int], ...]  # each variant that runs, and its weight; () is all alike


@dataclass(frozen=True)
class Worker:
    """What a line needs to know of a `Person`. Only the name and the pace are edited here."""

    id: int
    name: str
    pace: Decimal | None = None  # as given, in percent of the standard output
    is_coach: bool = False
    lacks: tuple[str, ...] = ()
    not_with: tuple[int, ...] = ()
    companion: int | None = None


class Reading(NamedTuple):
    day: date
    time: Decimal


@dataclass(frozen=True)
class Lap:
    """A stopwatch reading that is not accepted yet."""

    task: int
    worker: int
    day: date
    time: Decimal
    struck: bool = False


@dataclass(frozen=True)
class Task:
    """`times` are the times to plan with: the measured ones and the estimates."""

    id: int
    name: str
    times: dict[int, Decimal] = field(default_factory=dict)  # by worker id; no entry is "cannot"
    predecessors: tuple[int, ...] = ()
    note: str = ""
    position: tuple[float, float] | None = None  # on the canvas; None is laid out automatically
    standard: Decimal | None = None  # as given
    # Who can do it but was not measured, sorted. They have no time while it has no standard.
    estimated: tuple[int, ...] = ()
    paces: dict[int, Decimal] = field(default_factory=dict)  # from a skill matrix, by worker id
    readings: dict[int, tuple[Reading, ...]] = field(default_factory=dict)  # oldest first
    needs: tuple[str, ...] = ()  # kinds of work
    # Whose cell a need has closed, and the measured time that it held.
    ruled_out: dict[int, Decimal | None] = field(default_factory=dict)
    skipped_by: tuple[str, ...] = ()  # variants
    once_per: int = 1  # units

    @cached_property
    def measured(self) -> dict[int, Decimal]:
        if not self.estimated:
            return self.times
        return {worker: self.times[worker] for worker in self.times.keys() - self.estimated}

    def is_open_to(self, worker_id: int) -> bool:
        """Whether they can do it, though it may have no time yet."""
        return worker_id in self.times or worker_id in self.estimated

    def with_estimates(self, **fields: Any) -> "Task":
        """Like `replace`, for a change that leaves the measured times and the skills alone.

        What is cached of those still holds, which saves most of an edit's time on a large line.
        """
        task = object.__new__(Task)
        vars(task).update(vars(self), **fields)
        return task

    @cached_property
    def _numbers(self) -> tuple[Floats, Floats, Floats]:
        """The measured times, the skills, and how many readings each time is the median of."""
        counts = {
            worker: Decimal(len(recent))
            for worker, taken in self.readings.items()
            if taken and median_time(recent := recent_times(taken)) == self.measured.get(worker)
        }
        return _as_numbers(self.measured), _as_numbers(self.paces), _as_numbers(counts)


_NO_NUMBERS = np.empty((2, 0))


def _as_numbers(cells: dict[int, Decimal]) -> Floats:
    """A row of worker ids over a row of values."""
    return np.array([list(cells), list(map(float, cells.values()))]) if cells else _NO_NUMBERS


@dataclass(frozen=True)
class Line:
    tasks: tuple[Task, ...] = ()
    workers: tuple[Worker, ...] = ()
    rules: LineRules = field(default_factory=LineRules)
    unit: TimeUnit = "s"
    shift_hours: Decimal = USUAL_SHIFT  # without the breaks
    next_id: int = 1
    shows_standards: bool = False  # also while there are none
    laps: tuple[Lap, ...] = ()  # here, so that saving, undo and recovery keep them
    variants: tuple[str, ...] = ()
    allowance: int = 0  # percent on top of the times, for rests and delays
    mix: Mix | None = None  # only of a line that `as_run` made

    @cached_property
    def task_index(self) -> dict[int, int]:
        return {task.id: index for index, task in enumerate(self.tasks)}

    @cached_property
    def worker_index(self) -> dict[int, int]:
        return {worker.id: index for index, worker in enumerate(self.workers)}

    @cached_property
    def links(self) -> tuple[tuple[int, int], ...]:
        """The precedences as task ids: (before, after)."""
        return tuple((before, task.id) for task in self.tasks for before in task.predecessors)

    @cached_property
    def working_order(self) -> list[Task]:
        """As listed, as far as the links allow. Tasks in or after a cycle are left out."""
        return [self.tasks[at] for at in Precedence(len(self.tasks), self.arcs).order]

    @cached_property
    def cycle(self) -> list[int] | None:
        """Task ids around a cycle of links. Edits refuse one, but a file may hold it."""
        return None if len(self.working_order) == len(self.tasks) else find_cycle(self.links)

    @cached_property
    def arcs(self) -> tuple[tuple[int, int], ...]:
        """The precedences as the solver counts tasks: by position."""
        index = self.task_index
        return tuple((index[before], index[after]) for before, after in self.links)

    @cached_property
    def has_standards(self) -> bool:
        return any(task.standard is not None for task in self.tasks)

    @cached_property
    def has_estimates(self) -> bool:
        return any(task.estimated for task in self.tasks)

    @cached_property
    def uses_standards(self) -> bool:
        """If not, the line is a full table, in which an empty cell means "cannot"."""
        return self.shows_standards or self.needs_standards

    @cached_property
    def needs_standards(self) -> bool:
        return (
            self.has_standards
            or self.has_estimates
            or any(task.paces for task in self.tasks)
            or any(worker.pace is not None for worker in self.workers)
        )

    @cached_property
    def time_model(self) -> TimeModel:
        numbers = [task._numbers for task in self.tasks]
        measured, skills, readings = (self._table([n[kind] for n in numbers]) for kind in range(3))
        standards = floats(task.standard for task in self.tasks)
        paces = floats(worker.pace for worker in self.workers)
        return TimeModel(measured, standards, paces, skills, readings)

    @property
    def ratings(self) -> Ratings:
        """Every task's standard and every worker's pace, in their order: given or derived."""
        return self.time_model.ratings

    def is_estimate(self, task_id: int, worker_id: int) -> bool:
        """False for a task or worker that has left the line."""
        return task_id in self.task_index and worker_id in self.task(task_id).estimated

    def task(self, task_id: int) -> Task:
        return self.tasks[self.task_index[task_id]]

    def worker(self, worker_id: int) -> Worker:
        return self.workers[self.worker_index[worker_id]]

    def team_size(self, people: int) -> int:
        """The most at one station for a crew of this size: as chosen, or else as many as needed."""
        if self.rules.sharing:
            return self.rules.people_per_station
        stations = min(len(self.tasks), self.rules.bench_limit or people)
        return min(max(1, math.ceil(people / max(stations, 1))), MAX_SHARE)

    def as_run(self, mix: Mix = ()) -> "Line":
        """The line to plan with: each time is the mean for one unit of this mix.

        A task that no unit has is left out. Without variants or tasks that are done once for
        several units, that is the line itself. It is not for editing.
        """
        if self.mix is not None or not self._has_part_time_tasks:
            return self
        if mix not in self._as_run:
            weights = {name: weight for name, weight in mix if name in self.variants and weight}
            weights = weights or dict.fromkeys(self.variants, 1) or {"": 1}
            shares = {
                task.id: Fraction(
                    sum(weight for name, weight in weights.items() if name not in task.skipped_by),
                    sum(weights.values()) * task.once_per,
                )
                for task in self.tasks
            }
            self._as_run[mix] = replace(_scaled(self, shares), mix=mix)
        return self._as_run[mix]

    @cached_property
    def _has_part_time_tasks(self) -> bool:
        return any(task.skipped_by or task.once_per > 1 for task in self.tasks)

    @cached_property
    def _as_run(self) -> dict[Mix, "Line"]:
        return {}

    def _table(self, rows: list[Floats]) -> Floats:
        table = np.full((len(self.tasks), len(self.workers)), np.nan)
        if table.size:
            ids, values = np.concatenate(rows, axis=1)
            workers = np.array(list(self.worker_index))
            order = workers.argsort()
            tasks = np.repeat(np.arange(len(rows)), [row.shape[1] for row in rows])
            table[tasks, order[workers[order].searchsorted(ids)]] = values
        return table

    @classmethod
    def from_instance(cls, instance: Instance) -> "Line":
        first_worker = instance.task_count + 1
        workers = tuple(Worker(id, name) for id, name in enumerate(instance.workers, first_worker))
        times = {
            ticks: instance.time(ticks) for ticks in set(instance.times[instance.able].tolist())
        }
        tasks = tuple(
            Task(
                index + 1,
                instance.tasks[index],
                {w: times[ticks] for w, ticks in enumerate(row, first_worker) if ticks in times},
                tuple(before + 1 for before in instance.precedence.before[index]),
            )
            for index, row in enumerate(instance.times.T.tolist())
        )
        return cls(tasks, workers, next_id=first_worker + len(workers))

    def to_instance(self, day: date | None = None) -> Instance:
        """The solver's view, in the same order, with the rules of `day` (by default today).

        Raises InputError while the line is unfinished.
        """
        if (run := self.as_run()) is not self:
            return run.to_instance(day)
        return Instance.from_rows(
            [[task.times.get(worker.id) for worker in self.workers] for task in self.tasks],
            self.arcs,
            [task.name for task in self.tasks],
            [worker.name for worker in self.workers],
            self.rules_on(day or date.today()),
        )

    def rules_on(self, day: date, kinds: Collection[type[Rule]] = BALANCE_KINDS) -> Rules:
        rules = Rules(**self.solver_fields(day, kinds))
        if kinds == DATED_KINDS:
            return rules
        index = self.worker_index
        apart, companions = (tuple((index[a], index[b]) for a, b in each) for each in self.spacing)
        return replace(rules, apart=apart, companions=companions)

    @cached_property
    def spacing(self) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
        """The pairs of its workers' ids that are kept apart, and those that stay together."""
        here = self.worker_index
        apart = {
            (min(w.id, o), max(w.id, o)) for w in self.workers for o in w.not_with if o in here
        }
        close = [(w.id, w.companion) for w in self.workers if w.companion is not None]
        return sorted(apart), sorted(pair for pair in close if pair[1] in here)

    def solver_fields(self, day: date, kinds: Collection[type[Rule]]) -> dict[str, Any]:
        """The rules of these kinds that hold on this day, as the solver takes them."""
        fields = {}
        for kind in kinds:
            if rules := [rule for rule in self.rules.of_kind(kind) if rule.holds_on(day)]:
                entries = tuple(r.for_solver(self.task_index, self.worker_index) for r in rules)
                fields[kind.solver_name] = entries[0] if kind.is_about_whole_line else entries
        return fields


def _scaled(line: Line, shares: dict[int, Fraction]) -> Line:
    """With each task's times multiplied by its share, and the links bridged over skipped tasks."""
    skipped = {task for task, share in shares.items() if not share}
    before: dict[int, tuple[int, ...]] = {}
    for task in line.working_order:
        found = (each for p in task.predecessors for each in (before[p] if p in skipped else (p,)))
        before[task.id] = tuple(dict.fromkeys(found))
    tasks = tuple(
        replace(
            _scaled_task(task, shares[task.id]),
            predecessors=before.get(task.id, tuple(set(task.predecessors) - skipped)),
        )
        for task in line.tasks
        if task.id not in skipped
    )
    rules = LineRules.of(filter(None, (rule.without_tasks(skipped) for rule in line.rules)))
    return replace(line, tasks=tasks, rules=rules, laps=())


def _scaled_task(task: Task, share: Fraction) -> Task:
    def scaled(time: Decimal) -> Decimal:
        """Rounded up, to two more decimals than it has."""
        unit = 10 ** min(decimals_of(time) + 2, MAX_DECIMALS)
        return Decimal(math.ceil(Fraction(time) * share * unit)) / unit

    if share == 1:
        return task
    return replace(
        task,
        times={worker: scaled(time) for worker, time in task.times.items()},
        standard=task.standard and scaled(task.standard),
        readings={
            worker: tuple(Reading(day, scaled(time)) for day, time in taken)
            for worker, taken in task.readings.items()
        },
    )
