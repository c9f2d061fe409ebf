"""What the bars show. They have a column for each bench, empty ones included."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import State, Verdict
from alwabp_gui.project.plans.plan import Plan, Station, Teammate
from alwabp_gui.widgets.numbers import duration
from solver.text import tr


class Spot(NamedTuple):
    """A task's block or, without a task, one of the people's names."""

    bench: int  # from 0
    task: int | None = None
    seat: int = 0  # which of the station's people


@dataclass(frozen=True)
class Scene:
    plan: Plan
    line: Line
    day: date | None = None
    verdict: Verdict | None = None  # None where the plan is shown as it was kept
    editable: bool = False
    benches: int | None = None  # of the floor, where stations keep theirs

    @property
    def is_outdated(self) -> bool:
        return self.verdict is not None and self.verdict.state is State.OUTDATED

    @property
    def team_size(self) -> int:
        """Up to this many can be dragged onto one station."""
        size = self.line.team_size(len(self.plan.crew))
        return size if self.line.rules.sharing else max(size, self.plan.largest_team)

    @property
    def has_teams(self) -> bool:
        """Or may get one at the next drop."""
        return self.plan.is_shared or (self.editable and self.team_size > 1)

    @cached_property
    def stations(self) -> dict[int, Station]:
        """By bench."""
        return {b - 1: each for b, each in zip(self.plan.benches, self.plan.stations, strict=True)}

    @cached_property
    def column_count(self) -> int:
        return max(self.benches or 0, max(self.stations) + 1)

    def is_estimated(self, task: int, station: Station) -> bool:
        """Only a plan that is checked and current has today's times."""
        is_today = self.line.has_estimates and self.verdict is not None and not self.is_outdated
        return is_today and any(self.line.is_estimate(task, worker) for worker in station.team)

    def spots(self, bench: int) -> list[Spot]:
        """From the bottom up: the people, then the tasks."""
        station = self.stations[bench]
        seats = (Spot(bench, seat=seat) for seat in reversed(range(len(station.people))))
        return [*seats, *(Spot(bench, step.task) for step in station.steps)]

    def person(self, spot: Spot) -> Teammate:
        return self.stations[spot.bench].people[spot.seat]

    def find(self, spot: Spot, earlier: "Scene") -> Spot:
        """Where the task or person of an earlier scene's spot is, or else the nearest station."""
        worker = earlier.person(spot).worker
        for bench, station in self.stations.items():
            if spot.task is None and worker in station.team:
                return Spot(bench, seat=station.team.index(worker))
            if any(step.task == spot.task for step in station.steps):
                return Spot(bench, spot.task)
        return self.nearest(spot.bench)

    def nearest(self, bench: int) -> Spot:
        """The first person of the station that is closest to this bench."""
        return Spot(min(self.stations, key=lambda staffed: abs(staffed - bench)))

    def name(self, spot: Spot) -> str:
        names = (step.name for step in self.stations[spot.bench].steps if step.task == spot.task)
        return next(names, self.person(spot).name)

    def describe(self, spot: Spot) -> str:
        station, unit = self.stations[spot.bench], self.line.unit
        words = (
            tr("Station {station}, {worker}: together a unit every {load}, {idle} to spare")
            if station.partners
            else tr("Station {station}, {worker}: {load} of work, {idle} idle")
        )
        place = words.format(
            station=spot.bench + 1,
            worker=station.names,
            load=duration(station.load, unit),
            idle=duration(self.plan.cycle_time - station.load, unit),
        )
        return "\n".join([*self._details(spot), place])

    def _details(self, spot: Spot) -> list[str]:
        station, unit = self.stations[spot.bench], self.line.unit
        if spot.task is None:
            person = self.person(spot)
            words = tr("{worker} takes {load} for a unit")
            own = words.format(worker=person.name, load=duration(person.load, unit))
            return [own] if station.partners else []
        at = [step.task for step in station.steps].index(spot.task)
        times = {
            person.name: tr("cannot do it") if time is None else duration(time, unit)
            for person in station.people
            for time in [person.times[at]]
        }
        if station.partners:
            return [self.name(spot), *(f"{name}: {time}" for name, time in times.items())]
        return [f"{self.name(spot)}: {times[station.name]}"]
