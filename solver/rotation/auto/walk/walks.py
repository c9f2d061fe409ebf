"""Each thread's walk among rotations, with its moves, and the best rotation that they share."""

import math
import threading
import time
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from solver.model.rotation import Rotation
from solver.model.times import Floats
from solver.rotation.auto.walk.replanner import MOST_STATIONS, Replanner
from solver.rotation.auto.walk.state import PeriodPlan, Problem, State
from solver.rotation.placing import placed
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import is_ordered

_OFFER_PATIENCE = 20  # times what the last offer took, which verifies the whole rotation

# The guidance, in steps for each period:
_MEMORY = 6
_SPELL = 4
_SPELLS_A_CYCLE = 6

Move = Callable[[State, int], State | None]

_LONG_STATION = 12  # tasks; annealing does better there than the beam search
_LONG_LINE_STRETCH = 12
_MOST_ANNEALED = 7
_STEP_EFFORT = 5_000
_TEMPERATURE_A_TASK = 1 / 100
_PATIENCE = 6  # steps for each period, times stations ^ 1.7

_SWEEP_STATIONS = 10
_TRIES = 4


class Walks:
    def __init__(self, search: RotationSearch, to_mend: list[Rotation]) -> None:
        """Under rules that a walk ignores, `to_mend` is given its latest rotation that fails."""
        request = search.request
        self._to_mend = to_mend
        self._keeps_all_rules = not (is_ordered(request) or request.people_first)
        self.leads: list[Rotation] = []  # worth a walk, although they are not the best
        self._search = search
        self._problem = Problem(search)
        self._best = self._offered = self._problem.state(search.best or search.base)
        self._known = search.best
        self._lock = threading.Lock()
        self._next_offer = 0.0

    def steps(self, random: np.random.Generator, may_go_on: Callable[[], object]) -> Iterator[int]:
        """One thread's walk. It yields the effort of each step."""
        replanner, counted = Replanner(self._problem, random, may_go_on), 0
        for state in self._states(replanner):
            self._share(state)
            yield replanner.effort - counted + _STEP_EFFORT
            counted = replanner.effort

    def _states(self, replanner: Replanner) -> Iterator[State]:
        """A walk moves to the best rotation whenever anyone else finds a new one."""
        state, slots = self._best, enumerate(self._problem.slots)
        shares = {period: slot.weight * (slot.base.cycle + 1.0) for period, slot in slots}
        for state in _spend_slack(self._best, shares, replanner):
            yield state
        walk, seen = Walk(state, replanner), state.merit
        while True:
            with self._lock:
                lead = self.leads.pop() if self.leads else None
            if lead or self._best.merit > seen:
                walk.go_to(self._problem.state(lead) if lead else self._best)
                seen = max(seen, walk.state.merit)
            walk.step()
            seen = max(seen, walk.state.merit)
            yield walk.state

    def _share(self, state: State) -> None:
        search = self._search
        with self._lock:
            best = self._best
            is_better = state.major_rank > best.major_rank or not best.is_within_time
            if is_better and state.is_within_time:
                best = self._best = state
            if (rotation := search.best) and rotation is not self._known:
                self._known, found = rotation, self._problem.state(rotation)
                if found.major_rank > best.major_rank and found.is_within_time:
                    best = self._best = self._offered = found
        # Offering at once what may reach the bound ends every run at the same step.
        if best.value >= search.upper_bound or time.perf_counter() >= self._next_offer:
            self.offer()

    def offer(self) -> None:
        """Hand the best rotation to the search, if it has not had it."""
        with self._lock:
            best, started = self._best, time.perf_counter()
            if best is not self._offered and best.is_within_time and not best.breaches:
                self._offered = best
                rotation = self._problem.rotation(best)
                if self._search.request.people_first:
                    rotation = placed(self._search.request, rotation)
                is_kept = self._search.offer(rotation, vouched=self._keeps_all_rules)
                if not self._keeps_all_rules:
                    self._to_mend[:] = [] if is_kept else [rotation]
                self._next_offer = started + _OFFER_PATIENCE * (time.perf_counter() - started)


class Guidance:
    """Shifts a stalled walk's rewards towards the pairs that it lacks, as guided search does.

    A stall runs through cycles of spells: one with a few pairs made precious, one with the true
    rewards, and the rest with pairs worth up to twice as much the longer they have been missing.
    """

    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self._problem = problem
        self._random = random
        self._lack = np.zeros(problem.pair_rewards.shape)
        self._precious = problem.pair_rewards
        # A large line gains more from walking on undisturbed.
        self._spells_to_stall = max(3, round((self._lack.size / 110) ** 2))

    def rewards(self, state: State, steps_without_gain: int) -> Floats:
        periods, rewards = len(state.plans), self._problem.pair_rewards
        self._lack += ((state.counts == 0) - self._lack) / (_MEMORY * periods)
        spell, step = divmod(steps_without_gain, _SPELL * periods)
        if spell < self._spells_to_stall or spell % _SPELLS_A_CYCLE == 1:
            return rewards
        if spell % _SPELLS_A_CYCLE:
            return rewards * 0.77 * (1 + self._lack)
        if not step:
            self._precious = self._with_precious_pairs(state)
        return self._precious

    def _with_precious_pairs(self, state: State) -> Floats:
        rewards = self._problem.pair_rewards.copy()
        slowest = max(plan.cycle for plan in state.plans)
        missing = np.flatnonzero((state.counts == 0) & (self._problem.times <= slowest))
        boost = self._random.uniform(2, 4)
        chosen = self._random.permutation(missing)[: round(rewards.shape[1] / boost)]
        rewards.flat[chosen] *= boost
        return rewards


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
        self._spent[move] += (self._replanner.effort - effort + _STEP_EFFORT) / self._shares[move]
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
        *_, self.state = _spend_slack(state, shares, self._replanner)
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
        if not (faster := _best_of(state, giver, [replanner.mend(state, giver, cap)])):
            return None
        stations = replanner.pick_stations(faster, taker)
        plan = replanner.replan(faster, taker, stations, faster.cycle_cap(taker))
        return _best_of(faster, taker, [faster.plans[taker], plan])


def _best_of(state: State, period: int, plans: Iterable[PeriodPlan | None]) -> State | None:
    states = (state.with_plan(period, plan) for plan in plans if plan)
    return max(states, key=lambda state: state.merit, default=None)


def _spend_slack(state: State, shares: dict[int, float], replanner: Replanner) -> Iterator[State]:
    """Plan these periods in this order, each with its share of the slack that is left."""
    waiting = dict(shares)
    for period, share in shares.items():
        slot = state.problem.slots[period]
        extra = round(state.slack * share / sum(waiting.values()) / slot.weight)
        cap = min(state.plans[period].cycle + extra, state.cycle_cap(period))
        del waiting[period]
        for stations in _sweep(slot.stations):
            plan = replanner.replan(state, period, stations, cap, _TRIES)
            state = _best_of(state, period, [plan, state.plans[period]]) or state
        is_short = slot.stations <= MOST_STATIONS  # on a long line, reach every period first
        annealed = replanner.anneal(state, {period: cap}) if is_short else None
        state = annealed if annealed and annealed.merit > state.merit else state
        yield state


def _sweep(count: int) -> list[slice]:
    if count <= MOST_STATIONS:
        return [slice(0, count)]
    firsts = range(0, count - 1, _SWEEP_STATIONS - 1)
    return [slice(first, min(first + _SWEEP_STATIONS, count)) for first in firsts]
