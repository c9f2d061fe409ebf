"""A task or a person that has been picked up on the bars, and what each place would give."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from alwabp_gui.project.plans.check import check_plan
from alwabp_gui.project.plans.moves import Moves, Outcome, kept_with
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.plan_view.scene import Scene, Spot
from solver.text import tr

Choice = TypeVar("Choice")


class Target(NamedTuple):
    bench: int
    swap_seat: int | None = None  # whom a person trades places with; without one, they join


class Change(NamedTuple):
    label: str  # for the undo history
    plan: Plan


class Gesture:
    def __init__(self, scene: Scene, source: Spot) -> None:
        self.scene, self.source, self.target = scene, source, Target(source.bench)
        self.tasks = set() if source.task is None else kept_with(scene.line, source.task)
        self.preview, self._line = scene, scene.line.as_run(scene.plan.mix)
        self._worker, self._name = scene.person(source).worker, scene.name(source)
        self._moves = Moves(scene.plan, scene.line, scene.day, scene.benches)
        self._outcomes: dict[Target, Outcome] = {}

    @property
    def has_moved(self) -> bool:
        return self.target.bench != self.source.bench

    def targets(self, bench: int) -> list[Target]:
        """What can be done at this bench. The first is what a plain drop does."""
        station = self.scene.stations.get(bench)
        if self.source.task is not None:
            return [Target(bench)] if station else []
        if station is None or bench == self.source.bench:
            return [Target(bench)]
        has_room = len(station.people) < self.scene.team_size
        swaps = [Target(bench, seat) for seat in range(len(station.people))]
        return [Target(bench), *swaps] if has_room else swaps

    def outcome_at(self, target: Target) -> Outcome:
        if target not in self._outcomes:
            if self.source.task is not None:
                outcome = self._moves.move_task(self.source.task, target.bench)
            elif target.swap_seat is None:
                outcome = self._moves.join(self._worker, target.bench)
            else:
                other = self.scene.person(Spot(target.bench, seat=target.swap_seat))
                outcome = self._moves.swap(self._worker, other.worker)
            self._outcomes[target] = outcome
        return self._outcomes[target]

    @property
    def outcome(self) -> Outcome:
        return self.outcome_at(self.target)

    def point_at(self, bench: int, seat: int, *, swapping: bool) -> None:
        """A person joins a station that has room, unless `swapping`."""
        bench = max(0, min(bench, self.scene.column_count - 1))
        if targets := self.targets(bench):
            swaps = [target for target in targets if target.swap_seat is not None]
            is_swap = swaps and (swapping or swaps == targets)
            self._aim(swaps[min(seat, len(swaps) - 1)] if is_swap else targets[0])

    def steer(self, sideways: int, downwards: int) -> None:
        """Sideways to another bench, or down through joining and each swap at this one."""
        if sideways:
            benches = [bench for bench in range(self.scene.column_count) if self.targets(bench)]
            self._aim(self.targets(stepped(benches, self.target.bench, sideways))[0])
        else:
            self._aim(stepped(self.targets(self.target.bench), self.target, downwards))

    def change(self) -> Change:
        return Change(self._label(self.target), self._plan(self.outcome))

    def leaving(self) -> Change | None:
        """The person gets a station of their own, if they are in a team."""
        if self.source.task is not None or not self.scene.stations[self.source.bench].partners:
            return None
        label = tr('Take "{worker}" out of the team').format(worker=self._name)
        return Change(label, self._plan(self._moves.leave_team(self._worker)))

    def describe(self) -> str:
        if not self.has_moved:
            words = tr("Choose a station; those with a tick are allowed. Esc cancels.")
            if self.source.task is None and self.scene.team_size > 1:
                words += " " + tr("To swap instead of joining, hold Shift or press Down.")
            return words
        if self.outcome.faults:
            return tr("This breaks a rule: {reason}").format(reason=self.outcome.faults[0])
        if self.outcome.cycle_time is None:
            return self._label(self.target)
        return tr("{change}: cycle time {after} (now {before})").format(
            change=self._label(self.target),
            after=self.scene.duration(self.outcome.cycle_time),
            before=self.scene.duration(self.scene.plan.cycle_time),
        )

    def _aim(self, target: Target) -> None:
        if target == self.target:
            return
        self.target, self.preview = target, self.scene
        if self.has_moved:
            # Every station keeps its column for now, so that none slips from under the pointer.
            scene, shown = self.scene, Plan.from_balance(self._line, self.outcome.in_place)
            verdict = check_plan(self._plan(self.outcome), scene.line, scene.day)
            self.preview = replace(scene, plan=shown, verdict=verdict, benches=scene.column_count)

    def _plan(self, outcome: Outcome) -> Plan:
        return Plan.from_balance(self._line, outcome.balance)

    def _label(self, target: Target) -> str:
        if target.swap_seat is not None:
            other = self.scene.name(Spot(target.bench, seat=target.swap_seat))
            return tr('Swap "{first}" and "{second}"').format(first=self._name, second=other)
        words = tr('Move "{name}" to station {station}')
        return words.format(name=self._name, station=target.bench + 1)


def stepped(choices: Sequence[Choice], present: Choice, steps: int) -> Choice:
    """So many steps on from the present choice, as far as the choices go."""
    return choices[max(0, min(choices.index(present) + steps, len(choices) - 1))]
