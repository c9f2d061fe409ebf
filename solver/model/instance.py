"""A line to plan: tasks, workers, times, precedences and rules."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from numbers import Integral

import numpy as np
from numpy.typing import ArrayLike

from solver.model.errors import InputError
from solver.model.precedence import Arc, Precedence, find_cycle
from solver.model.rules import MAX_SHARE, Rules
from solver.model.times import (
    CANNOT,
    MAX_DECIMALS,
    MAX_TIME,
    Flags,
    Ints,
    Ticks,
    as_written,
    decimals_of,
    from_ticks,
    time_fault,
)
from solver.text import tr

MAX_TASKS = 2_000
MAX_WORKERS = 250
MAX_IDENTICAL_WORKERS = MAX_TASKS  # nobody has to type or read a table of their times
MAX_PERIODS = 60
MAX_FILE_BYTES = 50_000_000


def check_size(tasks: int, workers: int, most_workers: int = MAX_WORKERS) -> None:
    if tasks > MAX_TASKS:
        fault = tr("The line has {count} tasks; the limit is {limit}.")
        raise InputError(fault.format(count=tasks, limit=MAX_TASKS))
    if workers > most_workers:
        fault = tr("The line has {count} workers; the limit is {limit}.")
        raise InputError(fault.format(count=workers, limit=most_workers))


def numbered(count: int) -> tuple[str, ...]:
    return tuple(str(number) for number in range(1, count + 1))


def is_whole(number: object, least: int = 0, beyond: float = math.inf) -> bool:
    return isinstance(number, Integral) and least <= int(number) < beyond


@dataclass(frozen=True, eq=False)
class Instance:
    """`times[worker, task]` is in ticks, or CANNOT. An arc (i, j) puts i no later than j.

    A task that nobody can do is valid here, since an absence causes it: solving says so.
    """

    tasks: tuple[str, ...]
    workers: tuple[str, ...]
    times: Ints
    arcs: tuple[Arc, ...] = ()
    decimals: int = 0
    rules: Rules = field(default_factory=Rules)

    def __post_init__(self) -> None:
        times = _whole_ticks(self.times)
        times.flags.writeable = False
        object.__setattr__(self, "times", times)
        object.__setattr__(self, "arcs", tuple(dict.fromkeys(self.arcs)))
        self._check_names()
        self._check_times()
        self._check_arcs()
        self._check_rules()

    @classmethod
    def from_rows(
        cls,
        rows: Sequence[Sequence[Decimal | int | None]],
        arcs: Iterable[Arc] = (),
        tasks: Sequence[str] | None = None,
        workers: Sequence[str] | None = None,
        rules: Rules | None = None,
    ) -> "Instance":
        """Build from a row of times per task, as typed; None means "cannot"."""
        tasks = numbered(len(rows)) if tasks is None else tasks
        workers = numbered(len(rows[0]) if rows else 0) if workers is None else workers
        check_size(len(tasks), 0)
        are_identical = len(workers) > MAX_WORKERS and all(len(set(row)) == 1 for row in rows)
        check_size(0, len(workers), MAX_IDENTICAL_WORKERS if are_identical else MAX_WORKERS)
        exact: dict[Decimal | int, Decimal] = {}
        for task, row in zip(tasks, rows, strict=True):
            if len(row) != len(workers):
                ragged = tr('Task "{task}" has {count} times, but there are {workers} workers.')
                raise InputError(ragged.format(task=task, count=len(row), workers=len(workers)))
            for worker, time in zip(workers, row, strict=True):
                if time is not None and time not in exact:
                    exact[time] = Decimal(str(time))
                    if fault := time_fault(exact[time]):
                        raise _cell_error(task, worker, fault)
        decimals = max(map(decimals_of, exact.values()), default=0)
        ticks = {None: CANNOT} | {time: int(exact[time].scaleb(decimals)) for time in exact}
        times = np.array([[ticks[time] for time in row] for row in rows], dtype=np.int64)
        return cls(tuple(tasks), tuple(workers), times.T, tuple(arcs), decimals, rules or Rules())

    @property
    def task_count(self) -> int:
        return len(self.tasks)

    @property
    def worker_count(self) -> int:
        return len(self.workers)

    @property
    def station_count(self) -> int:
        """The most stations that can have tasks. Shared stations make do with fewer."""
        return min(self.worker_count, self.rules.benches or self.worker_count)

    @property
    def is_serial(self) -> bool:
        """Whether each worker has a station of their own, as in the dissertation."""
        return self.rules.share == 1 and self.station_count == self.worker_count

    @cached_property
    def able(self) -> Flags:
        """`able[worker, task]`, before rules."""
        return self.times != CANNOT

    @cached_property
    def precedence(self) -> Precedence:
        return Precedence(self.task_count, self.arcs)

    def time(self, ticks: Ticks) -> Decimal:
        """Ticks in the line's own unit."""
        return from_ticks(ticks, self.decimals)

    def ticks(self, time: Decimal | float) -> int:
        """A time in ticks, rounded down, which is exact for a limit on a load."""
        return int(as_written(time) * 10**self.decimals)

    def load_limit(self, time: Decimal | Fraction | float) -> Ticks:
        """A target in ticks. It is not rounded down where a load can lie between two ticks."""
        exact = as_written(time) * 10**self.decimals
        return exact if self.rules.share > 1 and exact != int(exact) else int(exact)

    def sharing(self, share: int) -> "Instance":
        """The line with up to this many people at a station."""
        return replace(self, rules=replace(self.rules, share=share))

    def with_crew(self, crew: Sequence[int]) -> "Instance":
        """The line with only these workers, renumbered. Rules about the others lapse."""
        index = {worker: position for position, worker in enumerate(crew)}
        rules = self.rules.renumbered("worker", index)
        workers = tuple(self.workers[worker] for worker in crew)
        return replace(self, workers=workers, times=self.times[list(crew)], rules=rules)

    def with_identical_workers(self, count: int) -> "Instance":
        """The line with this many copies of its first worker, numbered from 1."""
        check_size(0, count, MAX_IDENTICAL_WORKERS)
        times = self.times[:1].repeat(max(count, 0), axis=0)
        return replace(self, workers=numbered(count), times=times)

    def _check_names(self) -> None:
        check_size(self.task_count, self.worker_count, MAX_IDENTICAL_WORKERS)
        if not self.tasks:
            raise InputError(tr("The line has no tasks."))
        if not self.workers:
            raise InputError(tr("The line has no workers."))
        for names, fault in (
            (self.tasks, tr('Two tasks are named "{name}".')),
            (self.workers, tr('Two workers are named "{name}".')),
        ):
            [(name, count)] = Counter(names).most_common(1)
            if count > 1:
                raise InputError(fault.format(name=name))

    def _check_times(self) -> None:
        if self.times.shape != (self.worker_count, self.task_count):
            raise InputError(tr("The time table needs one time for each worker and task."))
        if not 0 <= self.decimals <= MAX_DECIMALS:
            raise InputError(tr("Times have 0 to {limit} decimals.").format(limit=MAX_DECIMALS))
        # A merged group of tasks may take longer than any one task is allowed to.
        longest = self.ticks(MAX_TIME) * MAX_TASKS
        for worker, task in np.argwhere((self.times < 0) | self.able & (self.times > longest)):
            fault = time_fault(self.time(self.times[worker, task]))
            raise _cell_error(self.tasks[task], self.workers[worker], str(fault))

    def _check_arcs(self) -> None:
        for before, after in self.arcs:
            if not (0 <= before < self.task_count and 0 <= after < self.task_count):
                fault = tr("The precedence {before} → {after} names a task that does not exist.")
                raise InputError(fault.format(before=before + 1, after=after + 1))
        if cycle := find_cycle(self.arcs):
            path = " → ".join(self.tasks[task] for task in cycle)
            raise InputError(tr("The precedences form a cycle: {path}.").format(path=path))

    def _check_rules(self) -> None:
        ranges = {
            "task": (0, self.task_count),
            "worker": (0, self.worker_count),
            "station": (0, math.inf),
            "count": (1, math.inf),
        }
        if not all(is_whole(number, *ranges[meaning]) for meaning, number in self.rules.numbers()):
            raise InputError(tr("A rule names a task, worker or station that does not exist."))
        for first, second in self.rules.apart + self.rules.companions:
            if first == second:
                fault = tr('A rule about two people names "{worker}" twice.')
                raise InputError(fault.format(worker=self.workers[first]))
        if not is_whole(self.rules.share, 1, MAX_SHARE + 1):
            raise InputError(tr("A station takes 1 to {limit} people.").format(limit=MAX_SHARE))
        if self.rules.benches is not None and not is_whole(self.rules.benches, 1):
            raise InputError(tr("A line needs at least one station."))


def _whole_ticks(table: ArrayLike) -> Ints:
    given = np.asarray(table)
    if not np.issubdtype(given.dtype, np.integer) and not all(
        math.isfinite(time) and time == int(time) for time in set(given.ravel().tolist())
    ):
        fault = tr("Times are whole ticks here. Give times with decimals to Instance.from_rows.")
        raise InputError(fault)
    return np.array(given, dtype=np.int64, order="C")


def _cell_error(task: str, worker: str, fault: str) -> InputError:
    message = tr('Task "{task}", worker "{worker}": {fault}.')
    return InputError(message.format(task=task, worker=worker, fault=fault))
