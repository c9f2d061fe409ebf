"""One assignment of workers and tasks to stations."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from solver.model.instance import Instance
from solver.model.times import Flags, Ticks, team_load


@dataclass(frozen=True)
class Balance:
    """A plan: each station's people, tasks and number on the floor. One without tasks is idle."""

    worker_at: tuple[int, ...]  # by station, in line order: its first person
    station_of: tuple[int, ...]  # by task
    partners: tuple[tuple[int, ...], ...] = ()  # by station: its other people; () if none shares
    benches: tuple[int, ...] = ()  # by station, from 0; () if they are 0, 1, 2 and so on

    def __post_init__(self) -> None:
        # Equal plans are to compare equal, however they were written.
        if self.partners and not any(self.partners):
            object.__setattr__(self, "partners", ())
        if self.benches and self.benches == tuple(range(len(self.worker_at))):
            object.__setattr__(self, "benches", ())

    @classmethod
    def of(cls, worker_at: Iterable[int], station_of: Iterable[int]) -> "Balance":
        """A balance with one person at each station, copied from arrays."""
        return cls(tuple(map(int, worker_at)), tuple(map(int, station_of)))

    @classmethod
    def of_teams(
        cls, teams: Iterable[Iterable[int]], station_of: Iterable[int], benches: Iterable[int] = ()
    ) -> "Balance":
        people = [sorted(map(int, team)) for team in teams]
        return cls(
            tuple(team[0] for team in people),
            tuple(map(int, station_of)),
            tuple(tuple(team[1:]) for team in people),
            tuple(map(int, benches)),
        )

    @property
    def teams(self) -> tuple[tuple[int, ...], ...]:
        """All the people of each station."""
        partners = self.partners or ((),) * len(self.worker_at)
        return tuple((w, *others) for w, others in zip(self.worker_at, partners, strict=True))

    @property
    def crew(self) -> tuple[int, ...]:
        """Everyone in the plan, in line order."""
        return tuple(worker for team in self.teams for worker in team)

    @property
    def bench_at(self) -> tuple[int, ...]:
        """Each station's number on the floor, from 0."""
        return self.benches or tuple(range(len(self.worker_at)))

    @property
    def bench_of(self) -> tuple[int, ...]:
        """The number on the floor of each task's station."""
        return tuple(map(self.bench_at.__getitem__, self.station_of))

    @property
    def worker_of(self) -> tuple[int, ...]:
        """The first person at each task's station. `pairs` has them all."""
        return tuple(self.worker_at[station] for station in self.station_of)

    @property
    def pairs(self) -> list[tuple[int, int]]:
        """Who does what: (worker, task)."""
        teams = self.teams
        return [(w, task) for task, station in enumerate(self.station_of) for w in teams[station]]

    def distance(self, worker: int, other: int) -> int | None:
        """How far two people's station numbers are apart, or None if either is not in the plan."""
        number = {w: at for at, team in zip(self.bench_at, self.teams, strict=True) for w in team}
        return abs(number[worker] - number[other]) if {worker, other} <= number.keys() else None

    def pair_table(self, instance: Instance) -> Flags:
        """`pairs` as `[worker, task]`."""
        table = np.zeros_like(instance.able)
        table[*zip(*self.pairs, strict=True)] = True
        return table

    def tasks_by_station(self, instance: Instance) -> list[list[int]]:
        """Each station's tasks in a working order."""
        stations: list[list[int]] = [[] for _ in self.worker_at]
        for task in instance.precedence.order:
            stations[self.station_of[task]].append(task)
        return stations

    def personal_loads(self, instance: Instance) -> list[list[int]]:
        """What each person takes for one unit, arranged as in `teams`."""
        stations = zip(self.teams, self.tasks_by_station(instance), strict=True)
        return [[int(instance.times[w, tasks].sum()) for w in team] for team, tasks in stations]

    def loads(self, instance: Instance) -> list[Ticks]:
        """Each station's ticks from one unit to the next, a `Fraction` only if it is shared."""
        if self.partners:
            return [team_load(loads) for loads in self.personal_loads(instance)]
        stations = np.array(self.station_of)
        times = instance.times[np.array(self.worker_at)[stations], np.arange(len(stations))]
        loads = np.zeros(len(self.worker_at), dtype=np.int64)
        np.add.at(loads, stations, times)
        return [*loads.tolist()]

    def cycle_time(self, instance: Instance) -> Ticks:
        """Whole ticks, or a `Fraction` of them if a shared station sets the pace."""
        return max(self.loads(instance))

    def in_full_line(self, crew: Sequence[int]) -> "Balance":
        """Turn a plan of `instance.with_crew(crew)` into one of `instance`."""
        return replace(
            self,
            worker_at=tuple(crew[worker] for worker in self.worker_at),
            partners=tuple(tuple(crew[worker] for worker in others) for others in self.partners),
        )


def efficiency(loads: Sequence[Ticks]) -> float:
    """The share of the line's capacity that is work (section 2.2.4)."""
    return float(sum(loads) / (max(loads) * len(loads))) if max(loads) else 1.0
