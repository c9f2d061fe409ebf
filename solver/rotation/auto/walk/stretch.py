"""A stretch of neighbouring stations, cut out of a plan for the beam search to plan anew."""

import math
from typing import NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import Flags, Floats, Ints
from solver.rotation.auto.walk.beam import NEVER, RANKS, BeamTables
from solver.rotation.auto.walk.state import LineTables, PeriodPlan

_POINTS = 1024  # for a reward of 1
_MOST_STEPS_A_STATION = 16
_MOST_DOUBT = 0.85
_LARGEST_REGRET = 1 << 22
_POWERS = np.arange(1, RANKS - 1)[:, None]
_PRICE_ROUNDS = 16
_PRICE_RANKS = 3


class BeamSettings(NamedTuple):
    """How one pass of the beam search judges partial plans."""

    backward: bool
    price: float  # of the time that a typical task takes, in rewards
    doubt: float  # that a task free of precedences gets its best worker
    idle_cost: float


class Stretch:
    """Some stations' tasks as steps: single tasks, or runs of them that move as one."""

    def __init__(
        self, line: LineTables, plan: PeriodPlan, stations: slice, random: np.random.Generator
    ) -> None:
        self._line, self._plan, self.stations = line, plan, stations
        self.workers = plan.worker_at[stations]
        station_of = plan.station_of
        inside = np.flatnonzero((station_of >= stations.start) & (station_of < stations.stop))
        self.tasks = inside[np.lexsort((line.rank[inside], station_of[inside]))]
        opens_step = self._step_openings(random)
        self._starts = np.flatnonzero(opens_step)
        self.size = len(self._starts)  # in steps
        self._step_of = opens_step.cumsum() - 1

    def _step_openings(self, random: np.random.Generator) -> Flags:
        """Long stations are cut at random into few steps. The present plan stays possible."""
        rank, station = self._line.rank[self.tasks], self._plan.station_of[self.tasks]
        opens = np.ones(len(rank), dtype=np.bool_)
        opens[1:] = rank[1:] != rank[:-1]
        sizes = np.bincount(station)[station[1:]]
        is_crowded = len(rank) > _MOST_STEPS_A_STATION * len(self.workers)
        if is_crowded or (sizes > 3 * _MOST_STEPS_A_STATION).any():
            opens[1:] &= random.random(len(sizes)) * sizes < _MOST_STEPS_A_STATION
            opens[1:] |= station[1:] != station[:-1]
        return opens

    def tables(self, rewards: Floats, cap: int, settings: BeamSettings) -> BeamTables:
        """The beam search's tables. `rewards` is by [worker, task] of this stretch."""
        line, way = self._line, slice(None, None, -1 if settings.backward else 1)

        def by_step(table: Ints) -> Ints:
            return np.ascontiguousarray(np.add.reduceat(table, self._starts, axis=1)[:, way])

        times = np.minimum(by_step(line.times[self.workers[:, None], self.tasks]), cap + 1)
        points = by_step((rewards * _POINTS).astype(np.int64))
        fits = times <= cap
        doubts = self._doubts(settings.doubt)[way].copy()
        station_price = settings.price * _POINTS * len(self.tasks) / len(self.workers)
        prices = _level_prices(times, points, cap, doubts, station_price / max(cap, 1))
        worth = np.clip(points - prices[:, None] * times, NEVER // 4, -NEVER // 4)
        most_points = np.where(fits, points, NEVER).max(axis=0)
        return BeamTables(
            times,
            points,
            np.where(fits, worth, NEVER).astype(np.int32),
            points >= most_points - _POINTS // 16,
            prices,
            *self._followers(settings.backward),
            *self._station_limits(settings.backward),
            line.may_stand[self.workers, self.stations][:, way].copy(),
            cap,
            int(settings.idle_cost * _POINTS),
            (256 * doubts**_POWERS).astype(np.int32),
            min(int(station_price / 2), _LARGEST_REGRET),
        )

    def _doubts(self, least: float) -> Floats:
        """The more tasks a step must precede or follow, the fewer workers it can choose from."""
        leaders = self.tasks[self._starts]
        related = self._line.closure[leaders][:, leaders]
        share = (related.sum(axis=0) + related.sum(axis=1)) / self.size
        return least + (_MOST_DOUBT - least) * share

    def _followers(self, backward: bool) -> tuple[Ints, Ints]:
        step_of = np.full(len(self._plan.station_of), -1)
        step_of[self.tasks] = self._step_of
        before, after = step_of[self._line.arcs.T]
        inside = (before >= 0) & (after > before)
        before, after = before[inside], after[inside]
        if backward:
            before, after = self.size - 1 - after, self.size - 1 - before
        order = before.argsort()
        return before[order].searchsorted(np.arange(self.size + 1)), after[order]

    def _station_limits(self, backward: bool) -> tuple[Ints, Ints]:
        first, last = self.stations.start, self.stations.stop - 1
        earliest = np.maximum.reduceat(self._line.earliest[self.tasks], self._starts)
        latest = np.minimum.reduceat(self._line.latest[self.tasks], self._starts)
        if backward:
            return last - latest[::-1], last - earliest[::-1]
        return earliest - first, latest - first

    def whole_plan(self, worker_at: Ints, station_of: Ints, backward: bool) -> PeriodPlan:
        """Put the beam search's answer back into the plan."""
        if backward:
            worker_at, station_of = worker_at[::-1], len(worker_at) - 1 - station_of[::-1]
        all_workers, all_stations = self._plan.worker_at.copy(), self._plan.station_of.copy()
        all_workers[self.stations] = self.workers[worker_at]
        all_stations[self.tasks] = self.stations.start + station_of[self._step_of]
        return self._line.plan(all_workers, all_stations)


@inner_kernel
def _next_best(
    times: Ints, rewards: Ints, cap: int, prices: Floats, ceiling: float
) -> tuple[int, float]:
    """The worker who is worth most below `ceiling` for one task, or -1, and that worth."""
    chosen, best = -1, -math.inf
    for worker in range(len(times)):
        worth = rewards[worker] - prices[worker] * times[worker]
        if best < worth < ceiling and times[worker] <= cap:
            chosen, best = worker, worth
    return chosen, best


@lean_kernel
def _level_loads(
    times: Ints, rewards: Ints, cap: int, doubts: Floats, prices: Floats, loads: Floats
) -> None:
    workers, tasks = times.shape
    for done in range(_PRICE_ROUNDS):
        mean_load = 1e-9
        for task in range(tasks):
            worth, chance = math.inf, 1.0
            for rank in range(_PRICE_RANKS):
                worker, worth = _next_best(times[:, task], rewards[:, task], cap, prices, worth)
                if worker < 0:
                    break
                load = (
                    times[worker, task] * chance * (1.0 - doubts[task] * (rank < _PRICE_RANKS - 1))
                )
                loads[worker] += load
                mean_load += load / workers
                chance *= doubts[task]
        before = after = 0.0
        for worker in range(workers):
            before += prices[worker]
            prices[worker] *= 1.0 + min(loads[worker] / mean_load - 1.0, 1.0) * 1.5 / (done + 4)
            after += prices[worker]
            loads[worker] = 0.0
        for worker in range(workers):
            prices[worker] *= before / after


def _level_prices(
    times: Ints, rewards: Ints, cap: int, doubts: Floats, mean_price: float
) -> Floats:
    """Prices for the workers' time, which make the beam search's forecast respect the cycle time.

    They are subgradient steps towards even loads, as each task goes to its most profitable workers.
    """
    prices = np.full(len(times), mean_price)
    _level_loads(times, rewards, cap, doubts, prices, np.zeros(len(times)))
    prices **= 0.5  # half of the way from equal prices, which suit like workers well
    return prices * (mean_price / prices.mean())
