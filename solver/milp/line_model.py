"""One balance by constraints (2.20)-(2.28), and the worth of the pairs that several cover.

A balance is a model of its own, or a period of a rotation.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from solver.milp.program import ABSENT, Program, check_cells
from solver.model.balance import Balance
from solver.model.bounds import station_windows
from solver.model.instance import Instance
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Flags, Ints
from solver.rules.periods.registry import caps
from solver.rules.registry import allowed

# CBC takes 0.999999 for 1, so it can tell loads apart only up to about this many units.
RESOLUTION = 100_000
_TIGHT_CELLS = 50_000  # up to this size, tighter precedence rows repay their number


class Scale(NamedTuple):
    """The ticks in a model's unit of time.

    Where that is too coarse to be exact, times are rounded down. The model is then a relaxation:
    its bounds and its "infeasible" still hold, but its plans may be a hair slower than it thinks.
    """

    unit: int
    is_exact: bool

    @classmethod
    def of(cls, times: Ints, longest_cycle: int) -> "Scale":
        divisor = int(np.gcd.reduce(times[times <= longest_cycle])) or 1
        coarsening = max(1, -(-(longest_cycle // divisor) // RESOLUTION))
        return cls(divisor * coarsening, coarsening == 1)


class Freedom(NamedTuple):
    """What may change. The default is everything."""

    around: Balance | None = None  # workers stay where this plan has them
    reach: int | None = None  # and each task within this many stations
    # If given, these workers alone may change places and tasks, among themselves.
    movers: tuple[int, ...] = ()

    @property
    def seating(self) -> Balance | None:
        """The plan whose workers all stay, if they do."""
        return None if self.movers else self.around


FREE = Freedom()


def cells_of(instance: Instance, freedom: Freedom) -> int:
    stations = instance.worker_count
    seats = stations if freedom.seating else stations**2
    per_arc = stations if _orders_by_station(instance, freedom) else 2
    windows = instance.task_count**2 // 10  # cheaper cells
    return windows + seats * (4 * instance.task_count + per_arc * len(instance.arcs))


def _orders_by_station(instance: Instance, freedom: Freedom) -> bool:
    return bool(freedom.seating) and len(instance.arcs) * instance.worker_count**2 <= _TIGHT_CELLS


class LineModel:
    """A *seat* is a station with a worker. `does[station, seat, task]` is x, and `sits` is y.

    Where the workers stay put, a station has one seat and y is not built. Nor is any x that an
    inability, a station rule, the neighbourhood or the slowest cycle time rules out.
    """

    def __init__(
        self,
        program: Program,
        instance: Instance,
        scale: Scale,
        cycle_range: tuple[int, int],
        freedom: Freedom = FREE,
    ) -> None:
        check_cells(cells_of(instance, freedom))
        self._program, self._instance, self._unit = program, instance, scale.unit
        self._fastest, slowest = cycle_range
        stations = instance.worker_count
        if freedom.seating:
            self._seated = np.array(freedom.seating.worker_at)[:, None]
        else:
            self._seated = np.tile(np.arange(stations), (stations, 1))
        self._units = instance.times[self._seated] // scale.unit
        seats, tasks = self._open(slowest, freedom)
        self.does = program.add_variables(tasks & seats[:, :, None])
        self._sits = None if freedom.seating else program.add_variables(seats)
        self.cycle = program.add_variable(self._fastest // scale.unit, slowest // scale.unit)
        self._add_task_rows()
        self._add_precedence_rows(by_station=_orders_by_station(instance, freedom))
        self._add_worker_rows()
        self._add_spacing_rows()

    def by_worker(self) -> Ints:
        """The columns of x as `[worker, task, station where that worker may sit]`."""
        if self._sits is None:
            return self.does[np.argsort(self._seated[:, 0])].transpose(0, 2, 1)
        return self.does.transpose(1, 2, 0)

    def start_at(self, balance: Balance) -> None:
        station_of = np.array(balance.station_of)
        stations = np.arange(len(balance.worker_at))
        seat_at = (self._seated == np.array(balance.worker_at)[:, None]).argmax(axis=1)
        chosen = station_of, seat_at[station_of], np.arange(len(station_of))
        self._program.start_at(self.does[chosen])
        if self._sits is not None:
            self._program.start_at(self._sits[stations, seat_at])
        cycle_time = max(balance.cycle_time(self._instance), self._fastest)
        self._program.start_at(self.cycle, cycle_time // self._unit)

    def balance(self, values: Ints) -> Balance:
        """Read a solution. One that is not a plan gives a balance that the verifier rejects."""
        done = (self.does != ABSENT) & (values[self.does] > 0)
        station_of = done.any(axis=1).argmax(axis=0)
        if self._sits is None:
            return Balance.of(self._seated[:, 0], station_of)
        taken = (self._sits != ABSENT) & (values[self._sits] > 0)
        return Balance.of(taken.argmax(axis=1), station_of)

    def _open(self, slowest: int, freedom: Freedom) -> tuple[Flags, Flags]:
        """Which y and which x can be 1."""
        instance = self._instance
        stations = np.arange(instance.worker_count)[:, None]
        rules = allowed(instance)
        earliest, latest = station_windows(instance, slowest)
        places = rules.task_at.T & (earliest <= stations) & (stations <= latest)
        if freedom.around and freedom.reach is not None:
            places &= abs(stations - np.array(freedom.around.station_of)) <= freedom.reach
        fits = instance.times[self._seated] <= slowest
        seats = rules.worker_at[self._seated, stations]
        if freedom.around and freedom.movers:
            # Workers are in one class if both move, and otherwise each in their own.
            classes = np.where(np.isin(stations[:, 0], freedom.movers), -1, stations[:, 0])
            seats &= classes[list(freedom.around.worker_at), None] == classes
            fits &= classes[:, None] == classes[list(freedom.around.worker_of)]
        return seats, fits & places[:, None, :]

    def _add_task_rows(self) -> None:
        """One station a task (2.20), and the cycle time (2.24)."""
        self._program.add_rows([(self.does.transpose(2, 0, 1), 1)], "=", 1)
        cycle = self.cycle.repeat(len(self.does))
        self._program.add_rows([(self.does, self._units), (cycle, -1)], "<", 0)

    def _add_precedence_rows(self, *, by_station: bool) -> None:
        """(2.23), or the tighter "if the later task is done by this station, so is the earlier"."""
        arcs = np.array(self._instance.precedence.essential_arcs, dtype=np.int64).reshape(-1, 2)
        before, after = self.does.transpose(2, 0, 1)[arcs.T]  # each [arc, station, seat]
        if not by_station:
            number = np.arange(len(self.does))[:, None]
            self._program.add_rows([(before, number), (after, -number)], "<", 0)
            return
        for cut in range(1, len(self.does)):
            may_be_early = (after[:, :cut] != ABSENT).any(axis=(1, 2))
            at_risk = may_be_early & (before[:, cut:] != ABSENT).any(axis=(1, 2))
            self._program.add_rows([(after[at_risk, :cut], 1), (before[at_risk, :cut], -1)], "<", 0)

    def _add_worker_rows(self) -> None:
        """Workers and stations pair off (2.21, 2.22), and only a seat in use has work (2.25)."""
        if self._sits is None:
            return
        self._program.add_rows([(self._sits.T, 1)], "=", 1)
        self._program.add_rows([(self._sits, 1)], "=", 1)
        by_seat = self.does.reshape(self._sits.size, -1)
        open_tasks = (by_seat != ABSENT).sum(axis=1)
        self._program.add_rows([(by_seat, 1), (self._sits.ravel(), -open_tasks)], "<", 0)

    def _add_spacing_rows(self) -> None:
        """Wherever one of a pair sits, the other is not too near, or not too far."""
        if self._sits is None:
            return
        stations = np.arange(len(self._sits))
        is_near = abs(stations[:, None] - stations) <= 1
        for first, second, is_close in zip(*allowed(self._instance).spacing, strict=True):
            ruled_out = np.where(is_near != is_close, self._sits[:, second], ABSENT)
            self._program.add_rows([(self._sits[:, first], 1), (ruled_out, 1)], "<", 1)


class Coverage:
    """The objective (7.1), the rows (7.9) or (7.15), and the caps on a pair's turns.

    The columns `doing[worker, task, :]` add up to how often the worker does the task, on top of the
    `settled` plans. z is built only for pairs that those lack, and only if a pair `can_repeat`.
    The rotation model and the selection model share it.
    """

    def __init__(
        self,
        program: Program,
        request: RotationRequest,
        doing: Ints,
        settled: Iterable[Balance],
        *,
        can_repeat: bool,
    ) -> None:
        self._program, self._instance = program, request.instance
        counts = Rotation(tuple(settled)).counts(request.instance)
        self.settled_value = int(request.pair_values[counts > 0].sum())
        gains = np.where(counts > 0, 0, request.pair_values)
        wanted = can_repeat & (gains > 0) & (doing != ABSENT).any(axis=2)
        self._covers = program.add_variables(wanted)
        if can_repeat:
            program.add_cost(self._covers, -gains)
            program.add_rows([(self._covers[wanted], 1), (doing[wanted], -1)], "<", 0)
        else:
            program.add_cost(doing, -gains[:, :, None])
        turns = caps(request).turns
        capped = turns < len(request.periods)
        program.add_rows([(doing[capped], 1)], "<", np.maximum(turns - counts, 0)[capped])

    def start_at(self, plans: Iterable[Balance]) -> None:
        self._program.start_at(self._covers, Rotation(tuple(plans)).counts(self._instance) > 0)
