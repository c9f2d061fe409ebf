"""Share the cores among the lanes until the goal is settled or the run ends."""

import math
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import partial

import numpy as np

from solver.balancing.auto.goals import FastestLine, Goal
from solver.balancing.auto.guides import PLAIN, WEIGHTED, Guide, random_guide
from solver.balancing.auto.lanes import AnnealingLane, Ladder, Lane, PlanLane, ProofLane
from solver.balancing.auto.passes import Answer
from solver.engine.search import Search
from solver.model.times import Ints

_PROOF_MEMORY = 330_000_000
_PLAN_MEMORY = 240_000_000
_OTHER_DIRECTION_SHARE = 0.2
_LARGE_TABLE = 10_000
_WINNER_SHARE = 4.0
_WORK_PER_PASS = 20_000  # setting one up costs about as much as this many nodes
_POLL_SECONDS = 0.02


class Race:
    """Passes run in worker threads. Every decision is taken in the thread that calls `run`."""

    def __init__(self, search: Search, goal: Goal, threads: int) -> None:
        self._search, self._goal, self._threads = search, goal, threads
        self._running: dict[Future[Answer], tuple[Lane, Ints]] = {}
        instance, searcher = search.instance, goal.searcher
        # Counted from the other end, station numbers would depend on the size of the crew.
        one_way = not searcher.uses_everyone and instance.rules.name_stations
        directions = (False,) if one_way else (False, True)
        narrowest = min(64, 1 + 2 * _WORK_PER_PASS // (instance.times.size * instance.worker_count))
        widths = _widths(narrowest, searcher.widest(_PLAN_MEMORY // threads, proves=False))
        guide_makers: list[Callable[[], Guide]] = [lambda: WEIGHTED, lambda: PLAIN]
        guide_makers += [partial(random_guide, search.random)] * max(1, threads - 2)
        ladder = Ladder(wants_any_plan=instance.times.size > _LARGE_TABLE)
        self._lanes: list[Lane] = [
            PlanLane(goal, ladder, widths, backward, guides)
            for guides in guide_makers
            for backward in directions
        ]
        widths = _widths(16 * narrowest, searcher.widest(_PROOF_MEMORY, proves=True))
        self._provers = [ProofLane(goal, widths, backward) for backward in directions]
        self._lanes += self._provers
        if isinstance(goal, FastestLine):
            copies = max(1, threads if instance.task_count > 200 else threads // 2)
            self._lanes += [AnnealingLane(goal, search) for _ in range(copies)]

    def run(self, passes: int = 0) -> None:
        """`passes` limits their number, unless it is 0."""
        search, last = self._search, self._search.iteration + (passes or math.inf)
        with ThreadPoolExecutor(self._threads, "auto") as pool:
            try:
                while not self._is_settled() and not search.clock.expired:
                    if search.clock.is_watched:
                        self._run_watched(pool)
                    else:
                        while len(self._running) < self._threads and self._start(pool):
                            pass
                        self._collect()
                    if search.iteration >= last:
                        break
            finally:
                self._halt_all()

    def _is_settled(self) -> bool:
        goal = self._goal
        return goal.lower > goal.ceiling or (goal.best is not None and goal.best <= goal.lower)

    def _run_watched(self, pool: ThreadPoolExecutor) -> None:
        """One pass for each step allowed. Passes under way at a pause are run again later."""
        self._halt_all()
        search, control = self._search, self._search.limits.control
        search.report(force=True)
        if search.clock.allowance() and self._start(pool):
            is_step = control.paused
            while self._running and not search.clock.expired and (is_step or not control.paused):
                self._collect()

    def _start(self, pool: ThreadPoolExecutor) -> bool:
        busy = [lane for lane, _ in self._running.values()]
        if any(lane in self._provers for lane in busy) or self._is_early():
            busy += self._provers  # they share one allowance of memory
        free = [lane for lane in self._lanes if lane not in busy and lane.is_ready]
        if not free:
            return False
        lane = min(free, key=lambda lane: lane.spent)
        halt = np.zeros(1, dtype=np.int64)
        self._running[pool.submit(lane.next_try(), halt)] = lane, halt
        return True

    def _is_early(self) -> bool:
        return self._goal.best is None and self._search.iteration < 8

    def _collect(self) -> None:
        done, _ = wait(self._running, _POLL_SECONDS, FIRST_COMPLETED)
        for future in done:
            lane, halt = self._running.pop(future)
            self._learn(lane, future.result(), was_halted=bool(halt[0]))
        for lane, halt in self._running.values():
            if lane.is_overtaken:
                halt[0] = 1
        self._search.report()

    def _learn(self, lane: Lane, answer: Answer, *, was_halted: bool) -> None:
        search, best_before = self._search, self._goal.best
        if answer.balance:
            self._goal.accept(answer.balance)
        elif answer.is_impossible:
            self._goal.refute(lane.target)
        if not was_halted:
            lane.learn(answer)
        share = lane.share * (_WINNER_SHARE if self._goal.best != best_before else 1.0)
        if lane.backward is not None and self._favoured_direction() == (not lane.backward):
            share *= _OTHER_DIRECTION_SHARE
        lane.spent += (answer.work + _WORK_PER_PASS) / share
        search.trace(math.nan if search.cycle_time is None else search.cycle_time)

    def _favoured_direction(self) -> bool | None:
        """Whether backward; the end from which exhaustive passes get further has fewer states."""
        ahead, behind = self._provers[0].depths, self._provers[-1].depths
        if widths := ahead.keys() & behind.keys():
            lead = behind[max(widths)] - ahead[max(widths)]
            return lead > 0 if abs(lead) > 0.1 else None
        return None

    def _halt_all(self) -> None:
        for _, halt in self._running.values():
            halt[0] = 1
        for future, (lane, _) in self._running.items():
            if future.result().balance:
                self._learn(lane, future.result(), was_halted=True)
        self._running.clear()


def _widths(narrowest: int, widest: int) -> range:
    return range(min(narrowest, widest), widest + 1)
