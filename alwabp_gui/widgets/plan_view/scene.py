"""What the bars show, and the gestures that change it."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from alwabp_gui.project.line import Line
from alwabp_gui.project.plan import Plan, Step
from alwabp_gui.project.plan_check import State, Verdict, check_plan
from alwabp_gui.project.plan_moves import Outcome, kept_with, swap_outcomes, task_outcomes
from alwabp_gui.widgets.numbers import duration
from solver.text import tr


class Spot(NamedTuple):
    """A task's block or, without a task, the station's worker."""

    station: int
    task: int | None = None


@dataclass(frozen=True)
class Scene:
    plan: Plan
    line: Line
    day: date | None = None
    verdict: Verdict | None = None  # None where the plan is shown as it was kept
    editable: bool = False

    @property
    def is_outdated(self) -> bool:
        return self.verdict is not None and self.verdict.state is State.OUTDATED

    def step(self, spot: Spot) -> Step | None:
        steps = self.plan.stations[spot.station].steps
        return next((step for step in steps if step.task == spot.task), None)

    def name(self, spot: Spot) -> str:
        step = self.step(spot)
        return step.name if step else self.plan.stations[spot.station].name

    def describe(self, spot: Spot) -> str:
        station, step, unit = self.plan.stations[spot.station], self.step(spot), self.line.unit
        place = tr("Station {station}, {worker}: {load} of work, {idle} idle").format(
            station=spot.station + 1,
            worker=station.name,
            load=duration(station.load, unit),
            idle=duration(self.plan.cycle_time - station.load, unit),
        )
        if step is None:
            return place
        time = tr("cannot do it") if step.time is None else duration(step.time, unit)
        return f"{step.name}: {time}\n{place}"


class Gesture:
    """A task or a worker that has been picked up, with what each station would give."""

    def __init__(self, scene: Scene, source: Spot) -> None:
        self.scene, self.source, self.target = scene, source, source.station
        plan, line, day = scene.plan, scene.line, scene.day
        self.tasks = set() if source.task is None else kept_with(line, source.task)
        self.outcomes = (
            swap_outcomes(plan, line, day, source.station)
            if source.task is None
            else task_outcomes(plan, line, day, source.task)
        )
        self.preview = scene

    @property
    def outcome(self) -> Outcome:
        return self.outcomes[self.target]

    @property
    def label(self) -> str:
        """For the undo history."""
        name = self.scene.name(self.source)
        if self.source.task is None:
            other = self.scene.name(Spot(self.target))
            return tr('Swap "{first}" and "{second}"').format(first=name, second=other)
        words = tr('Move "{task}" to station {station}')
        return words.format(task=name, station=self.target + 1)

    def aim(self, station: int) -> None:
        station = max(0, min(station, len(self.outcomes) - 1))
        if station == self.target:
            return
        self.target, self.preview = station, self.scene
        if station != self.source.station:
            line, day = self.scene.line, self.scene.day
            plan = Plan.from_balance(line, self.outcome.balance)
            self.preview = Scene(plan, line, day, check_plan(plan, line, day))

    def describe(self) -> str:
        if self.target == self.source.station:
            return tr("Choose a station; those with a tick are allowed. Esc cancels.")
        if self.outcome.faults:
            return tr("This breaks a rule: {reason}").format(reason=self.outcome.faults[0])
        if self.outcome.cycle_time is None:
            return self.label
        return tr("{change}: cycle time {after} (now {before})").format(
            change=self.label,
            after=duration(self.outcome.cycle_time, self.scene.line.unit),
            before=duration(self.scene.plan.cycle_time, self.scene.line.unit),
        )
