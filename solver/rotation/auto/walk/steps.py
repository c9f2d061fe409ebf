"""One thread's walk among rotations."""

import math
from collections.abc import Callable

from solver.rotation.auto.walk.guidance import Guidance
from solver.rotation.auto.walk.opening import best_of, spend_slack
from solver.rotation.auto.walk.replanner import MOST_STATIONS, Replanner
from solver.rotation.auto.walk.state import State

Move = Callable[[State, int], State | None]

_LONG_STATION = 12  # tasks; annealing does better there than the beam search
_LONG_LINE_STRETCH = 12
_MOST_ANNEALED = 7
STEP_EFFORT = 5_000
_TEMPERATURE_A_TASK = 1 / 100
_PATIENCE = 6  # steps for each period, times stations ^ 1.7


class Walk:
    """A local search that accepts small losses, and restarts near its best after a long stall."""

    def __init__(self, state: State, replanner: Replanner) -> None:
        self._slots = state.problem.slots
        self._replanner = replanner
        self._random = replanner.random
        stations, tasks = max(slot.stations for slot in self._slots), state.counts.shape[1]
        self._patience = _PATIENCE * len(self._slots) * stations**1.7
        self._temperature = _TEMPERATURE_A_TASK * min(tasks, 100)
        self._shares = self._effort_shares(stations, tasks)
        self._spent = dict.fromkeys(self._shares, 0.0)
        self._guidance = Guidance(state.problem, self._random)
        self.go_to(state)

    def go_to(self, state: State) -> None:
        self.state = self._peak = self._home = state
        self._steps_since_peak = 0

    def _effort_shares(self, stations: int, tasks: int) -> dict[Move, float]:
        shares: dict[Move, float] = {self._replan_stretch: 30}
        if stations <= MOST_STATIONS:
            shares |= {self._anneal: 25, self._replan_whole: 20, self._trade_time: 15}
        else:  # its tables outgrow the processor's cache, and a move takes five times as long
            shares[self._anneal] = 8
        if tasks > _LONG_STATION * stations:
            shares[self._anneal] *= 6
        return shares

    def step(self) -> None:
        self._steps_since_peak += 1
        self._replanner.rewards = self._guidance.rewards(self.state, self._steps_since_peak)
        if self._steps_since_peak > self._patience:
            self._start_afresh()
            return
        move, effort = min(self._spent, key=self._spent.__getitem__), self._replanner.effort
        state = move(self.state, int(self._random.integers(len(self._slots))))
        self._spent[move] += (self._replanner.effort - effort + STEP_EFFORT) / self._shares[move]
        if state and self._accepts(state):
            self.state = state
        if state and state.is_within_time and state.merit > self._peak.merit:
            self.state = self._peak = state
            self._steps_since_peak = 0

    def _accepts(self, new: State) -> bool:
        old = self.state
        if new.slack < min(old.slack, 0):
            return False
        if old.breaches or new.breaches:
            return new.breaches <= old.breaches
        rewards = self._replanner.rewards
        gain = rewards[new.counts > 0].sum() - rewards[old.counts > 0].sum()
        return gain + old.cost - new.cost >= -self._random.exponential(self._temperature)

    def _start_afresh(self) -> None:
        """Plan a few periods from their bases again, with their slack shared out by chance."""
        random = self._random
        if self._peak.merit >= self._home.merit - random.exponential():
            self._home = self._peak
        state = self._home
        periods = random.permutation(len(self._slots))[: 1 + random.geometric(0.5)].tolist()
        for period in periods:
            state = state.with_plan(period, self._slots[period].base)
        shares = {period: random.exponential() + 1e-9 for period in periods}
        *_, self.state = spend_slack(state, shares, self._replanner)
        self._peak, self._steps_since_peak = self.state, 0

    def _replan_whole(self, state: State, period: int, size: int = MOST_STATIONS) -> State | None:
        stations = self._replanner.pick_stations(state, period, size)
        plan = self._replanner.replan(state, period, stations, state.cycle_cap(period))
        return state.with_plan(period, plan) if plan else None

    def _replan_stretch(self, state: State, period: int) -> State | None:
        stations = self._slots[period].stations
        most = stations if stations <= MOST_STATIONS else _LONG_LINE_STRETCH
        least = min(4, max(most - 2, 2), most)
        return self._replan_whole(state, period, int(self._random.integers(least, most + 1)))

    def _anneal(self, state: State, first: int) -> State | None:
        periods = self._random.permutation(len(self._slots))[:_MOST_ANNEALED].tolist()
        caps = {period: state.plans[period].cycle for period in periods}
        return self._replanner.anneal(state, caps | {first: state.cycle_cap(first)})

    def _trade_time(self, state: State, giver: int) -> State | None:
        """Speed one period up, and let another use the time."""
        replanner, taker = self._replanner, int(self._random.integers(len(self._slots)))
        cycle = state.plans[giver].cycle
        spare = cycle - self._slots[giver].base.cycle
        if taker == giver or spare <= 0:
            return self._replan_stretch(state, giver)
        cap = cycle - math.ceil(spare * self._random.random() ** 2)
        if not (faster := best_of(state, giver, [replanner.mend(state, giver, cap)])):
            return None
        stations = replanner.pick_stations(faster, taker)
        plan = replanner.replan(faster, taker, stations, faster.cycle_cap(taker))
        return best_of(faster, taker, [faster.plans[taker], plan])
