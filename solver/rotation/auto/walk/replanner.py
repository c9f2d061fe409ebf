"""One thread's means of planning anew. It learns as it goes, and counts its effort."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

import numpy as np

from solver.model.times import Floats
from solver.rotation.auto.walk.beam import search_beam
from solver.rotation.auto.walk.shifts import FixedTables, Rounds, WorkingPlans, run_rounds
from solver.rotation.auto.walk.state import PeriodPlan, Problem, Slot, State
from solver.rotation.auto.walk.stretch import BeamSettings, Stretch

MOST_STATIONS = 24  # that one pass of the beam search plans

_FIRST_PRICE, _LOWEST_PRICE, _HIGHEST_PRICE = 2.0, 0.05, 30.0
_NOISE = 0.2
_DOUBTS = 0.15, 0.45
_IDLE = 0.05  # the cost of an idle station, in units of value
_MOST_SHARED = 0.4
_PASS_EFFORT = 10_000
# Each pass and each annealing takes a share of the effort so far, so any time limit is well spent.
_PASS_SHARE = 1 / 60
_ANNEALING_SHARE = 1 / 15
_WIDEST = 3_000
_LEAST_MOVES_A_TASK = 600
_MANY_TASKS = 300  # with more, the first annealings would take much of a time limit

_START_TEMPERATURE, _END_TEMPERATURE = 0.45, 0.12
_FIRST_PENALTY = 4.0  # for an overload as long as a typical task
_PENALTY_PACE = 30  # the logarithm of a penalty's rise, were its station overloaded throughout
_TARGET_OVERLOADED = 0.1  # at which a penalty holds steady
_LEAST_STEPS = 12
_MOVES_A_STEP = 500_000


class Replanner:
    def __init__(
        self, problem: Problem, random: np.random.Generator, may_go_on: Callable[[], object]
    ) -> None:
        self.random = random
        self.rewards = problem.pair_rewards  # a walk may shift them
        self.effort = 0  # in units of some tens of nanoseconds
        self._problem = problem
        self._may_go_on = may_go_on
        self._prices: dict[Hashable, float] = defaultdict(lambda: _FIRST_PRICE)

    def pick_stations(
        self, state: State, period: int, size: int = MOST_STATIONS, around: int | None = None
    ) -> slice:
        count = len(state.plans[period].loads)
        size = min(size, count)
        if around is None:
            around = int(self.random.integers(count))
        first = min(max(around - (size - int(self.random.integers(2))) // 2, 0), count - size)
        return slice(first, first + size)

    def replan(
        self, state: State, period: int, stations: slice, cap: int, tries: int = 1
    ) -> PeriodPlan | None:
        """A plan whose `stations` are within the cap; each further try puts more weight on that."""
        slot = self._problem.slots[period]
        stretch = Stretch(slot.line, state.plans[period], stations, self.random)
        shared = _MOST_SHARED * self.random.random()
        rewards = state.rewards(period, stretch.workers, stretch.tasks, self.rewards, shared)
        rewards += _NOISE * self.random.random(rewards.shape)
        return self._search(slot, stretch, rewards, cap, tries)

    def mend(self, state: State, period: int, cap: int) -> PeriodPlan | None:
        """Bring every station within the cap, planning as few stations anew as will do."""
        count = len(state.plans[period].loads)
        most = min(count, MOST_STATIONS)
        while (plan := state.plans[period]).cycle > cap:
            over = np.flatnonzero(plan.loads > cap)
            size = most if 4 * len(over) > count == most else 5
            while True:
                stations = self.pick_stations(state, period, size, int(over[0]))
                if mended := self.replan(state, period, stations, cap, tries=2):
                    break
                if size >= most:
                    return None
                size = min(2 * size, most)
            state = state.with_plan(period, mended)
        return plan

    def anneal(self, state: State, caps: dict[int, int]) -> State | None:
        """Plan these periods anew, within the sum of their caps."""
        least = _LEAST_MOVES_A_TASK * len(caps) * min(state.counts.shape[1], _MANY_TASKS)
        most = max(self.effort * _ANNEALING_SHARE * len(caps) / len(state.plans), least)
        moves = int(most / 3 ** self.random.random())
        new = _anneal(state, caps, self.rewards, moves, self.random, self._may_go_on)
        self.effort += moves
        over = sum(state.problem.slots[p].weight * (new.plans[p].cycle - caps[p]) for p in caps)
        return new if over <= 0 else None

    def _search(
        self, slot: Slot, stretch: Stretch, rewards: Floats, cap: int, tries: int
    ) -> PeriodPlan | None:
        """The price of time rises when a pass finds no plan, and falls when it finds one.

        Each kind of pass has its own in each direction, and the cheaper direction is the better.
        """
        looseness = round(10 * math.sqrt(max(cap / max(slot.base.cycle, 1) - 1, 0)))
        kind = (slot.line, looseness, (len(stretch.workers) ** 2).bit_length())
        for attempt in range(tries if stretch.size and cap >= 0 and self._may_go_on() else 0):
            odds = (self._prices[kind, False] / self._prices[kind, True]) ** 3
            backward = self.random.random() < 0.1 + 0.8 * odds / (1 + odds)
            price = self._prices[kind, backward]
            idle_cost = self._problem.idle_cost or _IDLE * self._problem.value_reward
            doubt = self.random.uniform(*_DOUBTS)
            settings = BeamSettings(backward, price * 2**attempt, doubt, idle_cost)
            tables = stretch.tables(rewards, cap, settings)
            answer, work = search_beam(tables, self._width(stretch), self._may_go_on)
            self.effort += work + _PASS_EFFORT
            plan = stretch.whole_plan(*answer, backward) if answer else None
            plan = plan if plan and plan.loads[stretch.stations].max() <= cap else None
            if not attempt:
                price = price / 1.2 if plan else price * 1.25
                self._prices[kind, backward] = min(max(price, _LOWEST_PRICE), _HIGHEST_PRICE)
            if plan:
                return plan
        return None

    def _width(self, stretch: Stretch) -> int:
        stations = len(stretch.workers)
        stretches = sum(max(1, slot.stations // 12) for slot in self._problem.slots)
        most = self.effort * _PASS_SHARE / stretches / (stations**2 * (5 + stretch.size / 8))
        most = min(max(most, 60), _WIDEST, 2.5**stations)
        return max(int(most / 8 ** self.random.random()), 8)


def _anneal(
    state: State,
    caps: dict[int, int],
    rewards: Floats,
    moves: int,
    random: np.random.Generator,
    may_go_on: Callable[[], object],
) -> State:
    """Simulated annealing of the periods in `caps`, which pass pairs and cycle time to each other.

    It stays within the caps' sum if it can: the caller must check.
    """
    problem, periods = state.problem, list(caps)
    fixed, working = _fixed_tables(state, periods, rewards), _working_plans(state, caps)
    work = max(int((fixed.stations * working.caps).mean()), 1)
    first_penalty = _FIRST_PENALTY * working.seat.shape[1] / work
    working.penalties[:] = first_penalty
    steps = max(_LEAST_STEPS, moves // _MOVES_A_STEP)
    rounds = max(moves // (2 * working.seat.size * steps), 1)
    hot, cold = _START_TEMPERATURE * random.uniform(0.6, 1.4), _END_TEMPERATURE
    may_trade = len(periods) > 1 and random.random() < 0.5
    stream = random.integers(1 << 62, size=1)
    for done in range(steps):
        if not may_go_on():
            return state
        progress = done / (steps - 1)
        temperature, is_ending = hot * (cold / hot) ** progress, progress > 0.85
        pace = min(_PENALTY_PACE / (rounds * steps), 0.2)
        rise = 1 + 5 * pace if is_ending else 1 + pace
        fall = 1.0 if is_ending else rise**-_TARGET_OVERLOADED
        trades_time = may_trade and progress < 0.7
        step = Rounds(rounds, temperature, rise, fall, first_penalty / 64, trades_time, stream)
        run_rounds(fixed, working, step)
    for row, period in enumerate(periods):
        slot = problem.slots[period]
        worker_at = working.safe_worker_at[row, : slot.stations]
        state = state.with_plan(period, slot.line.plan(worker_at, working.safe_station_of[row]))
    return state


def _padded(rows: Sequence[np.ndarray]) -> np.ndarray:
    """Stack arrays whose last axis runs over the stations, of which periods have unlike numbers."""
    table = np.zeros((len(rows), *max(row.shape for row in rows)), dtype=rows[0].dtype)
    for target, row in zip(table, rows, strict=True):
        target[..., : row.shape[-1]] = row
    return table


def _fixed_tables(state: State, periods: list[int], rewards: Floats) -> FixedTables:
    problem = state.problem
    slots = [problem.slots[period] for period in periods]
    return FixedTables(
        problem.precedence.predecessors,
        problem.precedence.successors,
        rewards,
        problem.most_turns,
        0.3 * problem.value_reward,
        np.array([slot.line.times for slot in slots]),
        _padded([slot.line.may_stand for slot in slots]),
        np.array([slot.line.earliest for slot in slots]),
        np.array([slot.line.latest for slot in slots]),
        np.array([slot.line.is_grouped for slot in slots]),
        np.array([slot.stations for slot in slots]),
        problem.weights[periods],
        np.minimum([slot.base.cycle for slot in slots], [state.plans[p].cycle for p in periods]),
        np.array([slot.cycle_cap for slot in slots]),
    )


def _working_plans(state: State, caps: dict[int, int]) -> WorkingPlans:
    plans = [state.plans[period] for period in caps]
    station_of = np.array([plan.station_of for plan in plans])
    worker_at = _padded([plan.worker_at for plan in plans])
    rows, tasks = np.indices(station_of.shape)
    is_at = station_of[:, None, :] == np.arange(worker_at.shape[1])[:, None]
    seat = is_at.cumsum(axis=2)[rows, station_of, tasks] - 1
    members = np.zeros(is_at.shape, dtype=np.int16)
    members[rows, station_of, seat] = tasks
    return WorkingPlans(
        state.counts.copy(),
        np.array(list(caps.values())),
        station_of,
        seat,
        np.zeros((*seat.shape, 2), dtype=np.int64),
        worker_at,
        members,
        is_at.sum(axis=2),
        _padded([plan.loads for plan in plans]),
        np.zeros(worker_at.shape),
        worker_at.copy(),
        station_of.copy(),
    )
