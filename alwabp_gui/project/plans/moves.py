"""Changing a plan by hand, and what each change would lead to."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import instance_of, judging_instance
from alwabp_gui.project.plans.plan import Plan
from solver import Balance, violations


class Outcome(NamedTuple):
    """What one change gives."""

    balance: Balance
    in_place: Balance  # the same, before its stations close up over an emptied bench
    cycle_time: Fraction | None  # None while someone has a task that they cannot do
    faults: tuple[str, ...]  # the rules that it breaks, or that what was moved still breaks


def kept_with(line: Line, task: int) -> set[int]:
    """The task's id and those of the tasks that must stay with it."""
    group, size = {task}, 0
    while size < len(group):  # a file may hold groups that overlap
        size = len(group)
        group.update(*(rule.tasks for rule in line.rules.together if group & set(rule.tasks)))
    return group


class Moves:
    """The changes to a current plan. Tasks and workers are ids, and benches count from 0.

    On a floor of so many `benches`, stations keep theirs. Otherwise they close up.
    """

    def __init__(
        self, plan: Plan, line: Line, day: date | None = None, benches: int | None = None
    ) -> None:
        line = line.as_run(plan.mix)
        balance = plan.to_balance(line)
        if balance is None:
            raise ValueError("An outdated plan cannot be changed by hand.")
        self._line, self._instance, self._benches = line, judging_instance(line, day), benches
        self._tasks_at = balance.bench_of
        stations = zip(balance.bench_at, balance.teams, strict=True)
        self._people_at = {worker: bench for bench, team in stations for worker in team}
        self._old_faults = set(violations(self._instance, balance, balance.crew))

    def move_task(self, task: int, bench: int) -> Outcome:
        """Tasks that are kept together move together. Someone must be at the bench."""
        moved = {self._line.task_index[each] for each in kept_with(self._line, task)}
        return self._outcome(self._people_at, self._with_tasks_at(moved, bench), tasks=moved)

    def swap(self, worker: int, other: int) -> Outcome:
        """Two people trade places, and the tasks stay."""
        first, second = self._line.worker_index[worker], self._line.worker_index[other]
        traded = {first: self._people_at[second], second: self._people_at[first]}
        return self._outcome(self._people_at | traded, self._tasks_at, workers=traded)

    def join(self, worker: int, bench: int) -> Outcome:
        """Tasks that are left with nobody come along, or go to a neighbour if that is better."""
        mover = self._line.worker_index[worker]
        old, people_at = self._people_at[mover], self._people_at | {mover: bench}
        staffed = set(people_at.values())
        left = {task for task, at in enumerate(self._tasks_at) if at == old and at not in staffed}
        heirs = [bench]
        if left and bench in self._people_at.values():
            heirs += [max((at for at in staffed if at < old), default=bench)]
            heirs += [min((at for at in staffed if at > old), default=bench)]
        outcomes = (
            self._outcome(people_at, self._with_tasks_at(left, heir), left, {mover})
            for heir in dict.fromkeys(heirs)
        )
        return min(outcomes, key=lambda each: (len(each.faults), each.cycle_time or 0))

    def leave_team(self, worker: int) -> Outcome:
        """For a station without tasks: at the nearest empty bench, or else a new one next door."""
        mover = self._line.worker_index[worker]
        old = self._people_at[mover]
        if empty := set(range(self._benches or 0)) - set(self._people_at.values()):
            return self.join(worker, min(empty, key=lambda bench: (abs(bench - old), -bench)))
        people_at = {each: at + (at > old) for each, at in self._people_at.items()}
        tasks_at = [at + (at > old) for at in self._tasks_at]
        return self._outcome(people_at | {mover: old + 1}, tasks_at, workers={mover})

    def _with_tasks_at(self, moved: Collection[int], bench: int) -> list[int]:
        return [bench if task in moved else at for task, at in enumerate(self._tasks_at)]

    def _outcome(
        self,
        people_at: Mapping[int, int],
        tasks_at: Sequence[int],
        tasks: Collection[int] = (),
        workers: Collection[int] = (),
    ) -> Outcome:
        instance, in_place = self._instance, _at_benches(people_at, tasks_at)
        balance = in_place if self._benches else replace(in_place, benches=())
        faults = tuple(
            fault.message
            for fault in violations(instance, balance, balance.crew)
            if fault not in self._old_faults
            or any(task in tasks for task in fault.tasks)
            or any(worker in workers for worker in fault.workers)
        )
        if not instance.able[tuple(zip(*balance.pairs, strict=True))].all():
            return Outcome(balance, in_place, None, faults)
        cycle_time = Fraction(balance.cycle_time(instance), 10**instance.decimals)
        return Outcome(balance, in_place, cycle_time, faults)


def refit(
    plan: Plan, line: Line, crew: Collection[int] | None = None, *, keep_benches: bool = False
) -> Plan:
    """The nearest plan on today's line, for `crew` or everyone. It may break rules.

    Newcomers take the leavers' places, then the first empty benches. A task without a station goes
    to the first able team from its predecessors on. Raises InputError on an unfinished line.
    """
    line = line.as_run(plan.mix)
    instance_of(line)  # refuses an unfinished line
    present = [w.id for w in line.workers if crew is None or w.id in crew] or [*line.worker_index]
    teams = _teams_by_bench(plan, present)
    bench_of = {task: bench for task, bench in plan.bench_of.items() if bench in teams}
    for task in line.working_order:
        if task.id not in bench_of:
            first = max((bench_of[before] for before in task.predecessors), default=min(teams))
            able = (at for at in sorted(teams) if at >= first and task.times.keys() >= teams[at])
            bench_of[task.id] = next(able, first)
    people_at = {line.worker_index[w]: bench - 1 for bench, team in teams.items() for w in team}
    balance = _at_benches(people_at, [bench_of[task.id] - 1 for task in line.tasks])
    return Plan.from_balance(line, balance if keep_benches else replace(balance, benches=()))


def _teams_by_bench(plan: Plan, present: Sequence[int]) -> dict[int, set[int]]:
    """Stations that have lost everyone get the newcomers first."""
    old = plan.team_at
    teams = {bench: set(team).intersection(present) for bench, team in old.items()}
    vacant = [bench for bench, team in teams.items() if not team]
    thinned = [at for at, team in teams.items() for _ in old[at][max(len(team), 1) :]]
    empty = (bench for bench in count(1) if bench not in old)
    places = iter(vacant + thinned)
    for worker in present:
        if worker not in plan.crew:
            teams.setdefault(next(places, 0) or next(empty), set()).add(worker)
    return {bench: team for bench, team in teams.items() if team}


def _at_benches(people_at: Mapping[int, int], tasks_at: Sequence[int]) -> Balance:
    teams: dict[int, list[int]] = {bench: [] for bench in sorted(set(people_at.values()))}
    for worker, bench in people_at.items():
        teams[bench].append(worker)
    station_at = {bench: station for station, bench in enumerate(teams)}
    return Balance.of_teams(teams.values(), map(station_at.__getitem__, tasks_at), teams)
