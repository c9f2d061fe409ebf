"""The walks of all threads, and the best rotation that they share."""

import threading
import time
from collections.abc import Callable, Iterator

import numpy as np

from solver.model.rotation import Rotation
from solver.rotation.auto.walk.replanner import Replanner
from solver.rotation.auto.walk.state import Problem, State
from solver.rotation.auto.walk.steps import STEP_EFFORT, Walk, spend_slack
from solver.rotation.placing import placed
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import is_ordered

_OFFER_PATIENCE = 20  # times what the last offer took, which verifies the whole rotation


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
            yield replanner.effort - counted + STEP_EFFORT
            counted = replanner.effort

    def _states(self, replanner: Replanner) -> Iterator[State]:
        """A walk moves to the best rotation whenever anyone else finds a new one."""
        state, slots = self._best, enumerate(self._problem.slots)
        shares = {period: slot.weight * (slot.base.cycle + 1.0) for period, slot in slots}
        for state in spend_slack(self._best, shares, replanner):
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
