"""Weeks for the annealing of benches to start from. They keep precedences and groups."""

import numpy as np

from solver.model.times import Ints
from solver.rotation.auto.benches.annealer import Annealer
from solver.rotation.search import RotationSearch


class Starts:
    def __init__(self, search: RotationSearch, annealer: Annealer) -> None:
        self._search = search
        self._request, self._floor = search.request, annealer.tables.floor
        self._tasks = search.instance.task_count
        self._bases = annealer.week_of(search.base)

    def steady(self, model: Ints | None, random: np.random.Generator) -> Ints:
        """One layout for all open periods: that of a period of `model`, or one that is given."""
        model = self._bases if model is None else model
        crews = (model[:, self._tasks :] >= 0).sum(axis=1)
        fullest = np.flatnonzero(crews == crews.max())
        locked = fullest[~self._floor.is_open[fullest]]
        pattern = model[random.choice(locked if len(locked) and random.random() < 0.8 else fullest)]
        layout, seats = np.split(pattern, [self._tasks])
        given = [self._floor.fixed_bench]
        if self._floor.has_move_cap or random.random() < 0.5:
            given.insert(0, self._floor.own_bench)
        for benches in given:
            layout = np.where(benches >= 0, benches, layout)
        last = self._request.last_period
        week = self._bases.copy()
        staffed = list(last.staffed) if last else []
        for period in range(len(week)):
            if self._floor.is_open[period]:
                week[period] = self._fitted(period, layout, seats, staffed, random)
            staffed = week[period, self._tasks :].tolist()
        return week

    def replanned(self, random: np.random.Generator) -> Ints:
        """The previous plans, fitted to the crews."""
        week = self._bases.copy()
        for index in self._request.open_periods:
            if self._request.periods[index].previous:
                layout, seats = np.split(self._floor.previous_bench[index], [self._tasks])
                week[index] = self._fitted(index, layout, seats, None, random)
        return week

    def _fitted(
        self,
        period: int,
        layout: Ints,
        usual_seats: Ints,
        staffed_before: list[int] | None,
        random: np.random.Generator,
    ) -> Ints:
        """The crew keeps its usual seats where it can, and empty benches pass their tasks on."""
        crew = np.array(self._request.periods[period].crew)
        used, seats = np.unique(layout), np.full_like(usual_seats, -1)
        seats[crew] = usual_seats[crew]
        if len(used) > len(crew) and staffed_before is not None:
            odds = np.isin(used, staffed_before) + random.random(len(used))
            used = used[odds.argsort()[-len(crew) :]]
        seats[~np.isin(seats, used)] = -1
        sizes = np.bincount(seats[seats >= 0], minlength=len(self._floor.is_in_layout))
        line = self._search.lines[period]
        share = line.unreduced.rules.share
        is_used = np.isin(np.arange(len(sizes)), used)
        for worker in random.permutation(crew):
            seat = seats[worker]
            if seat < 0 or sizes[seat] > share or (sizes[seat] > 1 and not sizes[used].all()):
                sizes[seat] -= seat >= 0
                room = np.where(is_used, sizes, share - 0.5) + len(crew) * (sizes >= share)
                seats[worker] = room.argmin()
                sizes[seats[worker]] += 1
        staffed = np.flatnonzero(sizes)
        nearest = staffed.searchsorted(line.in_order(layout)).clip(max=len(staffed) - 1)
        return np.concatenate([staffed[nearest], seats])
