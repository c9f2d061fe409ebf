"""The problem over the open periods, and a rotation whose plans are swapped one at a time.

Lines and plans are arrays, in the request's own workers and tasks.
"""

import copy
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.rotation import Rotation
from solver.model.times import CANNOT, Flags, Floats, Ints
from solver.rotation.auto.walk.shifts import BREACH_COST
from solver.rotation.lines import PeriodLine
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import caps
from solver.rules.registry import allowed

_MOST_REWARD = 50.0
_BREACH_DEMERIT = 1e6
_IDLE_DEMERIT = 5.0  # where work for everyone comes first


@dataclass(frozen=True, eq=False)
class PeriodPlan:
    """A plan that keeps precedences and groups. A station that breaks a rule has a huge load."""

    worker_at: Ints
    station_of: Ints
    pairs: Ints  # by task: its cell in a flattened [worker, task] table
    loads: Ints
    cycle: int

    @property
    def balance(self) -> Balance:
        return Balance(tuple(self.worker_at.tolist()), tuple(self.station_of.tolist()))


class LineTables:
    def __init__(self, instance: Instance, line: PeriodLine) -> None:
        self.crew = np.array(line.crew)
        self.arcs, rules = line.arcs, allowed(line.unreduced)
        self.closure = instance.precedence.closure
        self.times = np.full_like(instance.times, CANNOT)
        self.times[self.crew] = rules.times
        self.rank = line.ranks
        self.is_grouped = np.bincount(self.rank)[self.rank] > 1
        self.may_stand: Flags = np.zeros((instance.worker_count, len(self.crew)), dtype=np.bool_)
        self.may_stand[self.crew] = rules.worker_at
        self.earliest, self.latest = rules.task_windows(instance.precedence)
        self._tasks = np.arange(instance.task_count)
        self._has_station_rules = line.unreduced.rules.name_stations

    def plan(self, worker_at: Ints, station_of: Ints) -> PeriodPlan:
        pairs = worker_at[station_of] * len(station_of) + self._tasks
        loads = np.zeros_like(worker_at)
        np.add.at(loads, station_of, self.times.take(pairs))
        if self._has_station_rules:
            loads[~self.may_stand[worker_at, np.arange(len(loads))]] = CANNOT
            loads[station_of[(station_of < self.earliest) | (station_of > self.latest)]] = CANNOT
        return PeriodPlan(worker_at, station_of, pairs, loads, int(loads.max()))

    def plan_of(self, balance: Balance) -> PeriodPlan:
        return self.plan(np.array(balance.worker_at), np.array(balance.station_of))


class Slot(NamedTuple):
    """An open period."""

    period: int  # in the request
    line: LineTables
    weight: int
    cycle_cap: int
    base: PeriodPlan
    stations: int


class Problem:
    def __init__(self, search: RotationSearch) -> None:
        request, instance = search.request, search.instance
        self._periods = request.periods
        self.locked_counts = request.locked_counts
        locked = (p.locked.cycle_time(instance) if p.locked else 0 for p in request.periods)
        self.budget = int(search.budget - request.total_cycle(locked))
        self.times, self.precedence = instance.times, instance.precedence
        self.values = request.pair_values
        self.slots = _slots(search)
        self.weights = np.array([slot.weight for slot in self.slots], dtype=np.float64)
        self.idle_cost = _IDLE_DEMERIT if request.people_first else 0.0
        self.most_turns = caps(request).turns.astype(np.int8)
        self.has_turn_caps = bool((self.most_turns < len(request.periods)).any())
        self.value_reward = 1 / search.typical_value  # so that a typical pair earns 1
        self.pair_rewards = np.minimum(self.values * self.value_reward, _MOST_REWARD)

    def state(self, rotation: Rotation) -> "State":
        return State(self, [slot.line.plan_of(rotation.plans[slot.period]) for slot in self.slots])

    def rotation(self, state: "State") -> Rotation:
        planned = {s.period: plan.balance for s, plan in zip(self.slots, state.plans, strict=True)}
        return Rotation(tuple(p.locked or planned[i] for i, p in enumerate(self._periods)))


def _slots(search: RotationSearch) -> list[Slot]:
    lines = {line: LineTables(search.instance, line) for line in search.open_lines}
    slots = []
    for index in search.request.open_periods:
        line, weight = lines[search.lines[index]], search.request.weights[index]
        base = line.plan_of(search.base.plans[index])
        slots.append(Slot(index, line, weight, int(search.cycle_caps[index]), base, len(line.crew)))
    return slots


class State:
    """Periods are numbered among the open ones. The cycle times may pass the budget meanwhile."""

    def __init__(self, problem: Problem, plans: list[PeriodPlan]) -> None:
        self.problem = problem
        self.plans = plans
        self.counts = problem.locked_counts.astype(np.int8)
        self.value = int(problem.values[self.counts > 0].sum())
        self.left_out = 0  # counted only where it has a cost
        self.breaches = 0  # turns past the pairs' caps
        for plan in plans:
            self._count(plan, 1)

    def _count(self, plan: PeriodPlan, sign: int) -> None:
        problem, counts = self.problem, self.counts.reshape(-1)
        others = counts[plan.pairs] - (sign < 0)
        counts[plan.pairs] = others + (sign > 0)
        self.value += sign * int(problem.values.take(plan.pairs[others == 0]).sum())
        if problem.has_turn_caps:
            self.breaches += sign * int((others >= problem.most_turns.take(plan.pairs)).sum())
        if problem.idle_cost:
            self.left_out += sign * (len(plan.worker_at) - len(np.unique(plan.station_of)))

    def with_plan(self, period: int, plan: PeriodPlan) -> "State":
        state = copy.copy(self)
        state.plans, state.counts = self.plans.copy(), self.counts.copy()
        state._count(self.plans[period], -1)
        state._count(plan, 1)
        state.plans[period] = plan
        return state

    @property
    def slack(self) -> int:
        pairs = zip(self.plans, self.problem.slots, strict=True)
        return self.problem.budget - sum(plan.cycle * slot.weight for plan, slot in pairs)

    @property
    def is_within_time(self) -> bool:
        pairs = zip(self.plans, self.problem.slots, strict=True)
        return self.slack >= 0 and all(plan.cycle <= slot.cycle_cap for plan, slot in pairs)

    def cycle_cap(self, period: int) -> int:
        """The cycle time that the other periods leave for this one."""
        slot = self.problem.slots[period]
        return min(self.plans[period].cycle + self.slack // slot.weight, slot.cycle_cap)

    @property
    def cost(self) -> float:
        """The cost of the people without work, on the scale of the rewards."""
        return self.left_out * self.problem.idle_cost

    @property
    def merit(self) -> float:
        """The objectives up to the value as one number, on the scale of the rewards."""
        earned = self.value * self.problem.value_reward
        return earned - self.cost - _BREACH_DEMERIT * self.breaches

    @property
    def major_rank(self) -> tuple[int, ...]:
        return -self.breaches, -self.left_out, self.value

    def rewards(
        self, period: int, workers: Ints, tasks: Ints, table: Floats, shared: float = 0.0
    ) -> Floats:
        """`[worker, task]`: what each pair adds, given the other periods and a table of rewards.

        A pair that one other period has still earns the part `shared`, since it frees that period.
        """
        problem, pairs = self.problem, self.plans[period].pairs
        cells = workers[:, None] * len(pairs) + tasks
        others = self.counts.take(cells) - (cells == pairs[tasks])  # periods with the pair
        rewards = table.take(cells) * ((others == 0) + shared * (others == 1))
        if problem.has_turn_caps:
            rewards -= BREACH_COST * (others >= problem.most_turns.take(cells))
        return rewards
