"""Possible worlds: draws of a line's real times from its model, and the cycle times in them.

A draw is the same world for every plan, so plans can be compared and summed draw by draw.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from solver.model.balance import Balance
from solver.model.effects import OWN_ERRORS
from solver.model.estimates import TimeModel
from solver.model.times import Flags, Floats, Ints

DRAWS = 1000
_ALL = slice(None)
_WINDOWS, _STRIDE = 65_521, 7919  # primes, which scatter the cells over the stock of noise
_LAYOUTS = 8


class Range(NamedTuple):
    """The 10th, 50th and 90th percentiles."""

    low: float
    likely: float
    high: float

    @classmethod
    def of(cls, draws: Floats) -> "Range":
        return cls(*np.quantile(draws, (0.1, 0.5, 0.9), method="nearest").tolist())


class Work(NamedTuple):
    """A plan as arrays: an entry for each task of each person, sorted by station and person."""

    tasks: Ints
    workers: Ints
    person_starts: Ints  # each person's first entry
    station_starts: Ints  # each station's first person

    @classmethod
    def of(cls, stations: Sequence[tuple[Sequence[int], Sequence[int]]]) -> "Work":
        """From each station's team and tasks. Stations without tasks are left out."""
        busy = [(team, tasks) for team, tasks in stations if tasks]
        people = [(worker, tasks) for team, tasks in busy for worker in team]
        return cls(
            np.array([task for _, tasks in people for task in tasks], np.int64),
            np.array([worker for worker, tasks in people for _ in tasks], np.int64),
            np.cumsum([0, *(len(tasks) for _, tasks in people)])[:-1],
            np.cumsum([0, *(len(team) for team, _ in busy)])[:-1],
        )

    @classmethod
    def of_balance(cls, balance: Balance) -> "Work":
        tasks: list[list[int]] = [[] for _ in balance.worker_at]
        for task, station in enumerate(balance.station_of):
            tasks[station].append(task)
        return cls.of(list(zip(balance.teams, tasks, strict=True)))

    def loads(self, times: Floats) -> Floats:
        """`[station, draw]`, from the times as `[entry, draw]`."""
        personal = np.add.reduceat(times, self.person_starts)
        with np.errstate(divide="ignore"):
            return 1 / np.add.reduceat(1 / personal, self.station_starts)

    def cycle_times(self, times: Floats) -> Floats:
        return self.loads(times).max(axis=0)


class Draws:
    """`count` worlds. The draws that chose a plan flatter it, so forecast from another seed."""

    def __init__(self, model: TimeModel, count: int = DRAWS, seed: int = 0) -> None:
        self.model, self.count = model, count
        effects, random = model.effects, np.random.default_rng(seed)
        root = np.linalg.cholesky(effects.worker_covariance)
        self._workers = root @ random.standard_normal((len(root), count))
        # Overlapping windows on one stock of noise: a row of its own for each cell takes too long.
        self._noise = sliding_window_view(random.standard_normal(_WINDOWS + count), count)
        task_noise = self._noise[np.arange(len(effects.task)) * _STRIDE % _WINDOWS]
        own_task = np.sqrt(effects.task_variance)[:, None] * task_noise
        self._tasks = own_task - effects.coupling @ self._workers
        self._own_errors = random.choice(OWN_ERRORS, count, p=effects.own_weights)

    def times(self, tasks: Ints, workers: Ints, chosen: slice = _ALL) -> Floats:
        """`[cell, draw]`, in the line's unit."""
        model, cells = self.model, (tasks, workers)
        doubt = model.doubt[cells][:, None]
        windows = (len(self._tasks) * (workers + 1) + tasks) * _STRIDE % _WINDOWS
        errors = doubt * (self._tasks[tasks, chosen] + self._workers[workers, chosen])
        errors += np.sqrt(doubt) * self._own_errors[chosen] * self._noise[windows, chosen]
        return model.medians[cells][:, None] * np.exp(errors)

    def cycle_times(self, work: Work) -> Floats:
        """By draw, in the line's unit."""
        return work.cycle_times(self.times(work.tasks, work.workers))


@lru_cache(maxsize=32)
def draws_of(model: TimeModel) -> Draws:
    """The draws that forecasts are made from."""
    return Draws(model)


def typical_shares(draws: Draws, able: Flags, people: int) -> tuple[Floats, float]:
    """Draws of real over planned output, and the share of the work that is estimated.

    Runs of tasks go to people at random, and each station counts as exactly full. Several such
    layouts take turns over the draws. `able` is by task, then worker.
    """
    model, random = draws.model, np.random.default_rng(0)
    planned = np.where(np.isnan(model.measured), model.expected, model.measured)
    usable = able & (planned > 0)
    tasks, workers = np.flatnonzero(usable.any(axis=1)), np.flatnonzero(usable.any(axis=0))
    shares, people = np.ones(draws.count), min(people, len(workers))
    if not people:
        return shares, 0.0
    size = math.ceil(people / len(tasks))  # of a team
    count = math.ceil(people / size)
    for layout in range(_LAYOUTS):
        teams = np.array_split(random.permutation(workers)[:people], count)
        runs = np.array_split(random.permutation(tasks), count)
        work = Work.of([(t.tolist(), run.tolist()) for t, run in zip(teams, runs, strict=True)])
        turn, cells = slice(layout, None, _LAYOUTS), (work.tasks, work.workers)
        # Where the one who was drawn cannot do a task, someone who can stands in.
        stand_ins = (usable[work.tasks] * (1 + random.random(able[work.tasks].shape))).argmax(1)
        cells = work.tasks, np.where(usable[cells], work.workers, stand_ins)
        real, full = work.loads(draws.times(*cells, turn)), work.loads(planned[cells][:, None])
        shares[turn] = (full / real).min(axis=0)
    return shares, float(np.isnan(model.measured[usable]).mean())
