"""What the bars show. They have a column for each bench, empty ones included."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import Pointed
from alwabp_gui.project.plans.check import State, Verdict
from alwabp_gui.project.plans.plan import Plan, Station, Teammate
from alwabp_gui.widgets.numbers import percent
from alwabp_gui.widgets.plan_view.figures import plan_duration, plan_number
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
        return {b - 1: each for b, each in self.plan.numbered}

    @cached_property
    def column_count(self) -> int:
        return max(self.benches or 0, max(self.stations) + 1)

    @cached_property
    def variant_shares(self) -> dict[str, float]:
        """Of those that the plan is for."""
        is_varied = any(task.skipped_by for task in self.line.tasks)
        return self.plan.variant_shares(self.line) if is_varied else {}

    def number(self, time: Decimal | Fraction) -> str:
        return plan_number(time, self.plan, self.line)

    def duration(self, time: Decimal | Fraction) -> str:
        return plan_duration(time, self.plan, self.line)

    def caption(self) -> str:
        """Of the line at the cycle time."""
        shares = self.variant_shares
        mix = ", ".join(f"{name} {percent(share, 0)}" for name, share in shares.items())
        if self.is_outdated:
            words = tr("Cycle time {time} before the line changed")
        elif len(shares) > 1:
            words = tr("Mean cycle time {time}, mixed: {mix}")
        elif shares:
            words, mix = tr("Cycle time {time} for {mix}"), next(iter(shares))
        else:
            words = tr("Cycle time {time}")
        return words.format(time=self.duration(self.plan.cycle_time), mix=mix)

    def frequency(self, task_id: int) -> str:
        """How many of the units need the task, unless all do. Its block is the mean for a unit."""
        if task_id not in self.line.task_index:
            return ""
        task = self.line.task(task_id)
        share = 1 - sum(self.variant_shares.get(name, 0) for name in task.skipped_by)
        parts = [tr("{share} of units").format(share=percent(share, 0))] if share < 1 else []
        if task.once_per > 1:
            parts.append(tr("once per {count}").format(count=task.once_per))
        return ", ".join(parts)

    def variant_loads(self, station: Station) -> dict[str, Decimal]:
        """Where variants run mixed: what a unit of each takes the station, by today's times."""
        if len(self.variant_shares) < 2 or not self.verdict or self.is_outdated:
            return {}
        team, loads = [self.line.worker(worker) for worker in station.team], {}
        for name in self.variant_shares:
            line = self.line.as_run(((name, 1),))
            tasks = [line.task(step.task) for step in station.steps if step.task in line.task_index]
            loads[name] = Station.of(team, tasks).load
        return loads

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

    def pointed(self, spot: Spot) -> Pointed:
        """What a rule that is set at this spot is about."""
        is_whole_teams = spot.task is not None and self.stations[spot.bench].partners
        worker = None if is_whole_teams else self.person(spot).worker
        # Rules count stations along the line. After an empty bench that is not the number shown.
        is_as_shown = list(self.stations).index(spot.bench) == spot.bench
        tasks = () if spot.task is None else (spot.task,)
        return Pointed(tasks, worker, spot.bench + 1 if is_as_shown else None)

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
        station = self.stations[spot.bench]
        words = (
            tr("Station {station}, {worker}: together a unit every {load}, {idle} to spare")
            if station.partners
            else tr("Station {station}, {worker}: {load} of work, {idle} idle")
        )
        place = words.format(
            station=spot.bench + 1,
            worker=station.names,
            load=self.duration(station.load),
            idle=self.duration(self.plan.cycle_time - station.load),
        )
        loads = self.variant_loads(station).items()
        variants = [f"{name}: {self.duration(load)}" for name, load in loads]
        return "\n".join([*self._details(spot), place, *variants])

    def _details(self, spot: Spot) -> list[str]:
        station = self.stations[spot.bench]
        if spot.task is None:
            person = self.person(spot)
            words = tr("{worker} takes {load} for a unit")
            own = words.format(worker=person.name, load=self.duration(person.load))
            return [own] if station.partners else []
        at = [step.task for step in station.steps].index(spot.task)
        times = {
            person.name: tr("cannot do it")
            if time is None
            else self._step_time(spot.task, person.worker, time)
            for person in station.people
            for time in [person.times[at]]
        }
        if station.partners:
            return [self.name(spot), *(f"{name}: {time}" for name, time in times.items())]
        return [f"{self.name(spot)}: {times[station.name]}"]

    def _step_time(self, task: int, worker: int, mean: Decimal) -> str:
        how_often = self.frequency(task)
        if not (how_often and (time := self.line.task(task).times.get(worker))):
            return self.duration(mean)
        words = tr("{time}, {how_often}: {mean} a unit on average")
        return words.format(time=self.duration(time), how_often=how_often, mean=self.duration(mean))
