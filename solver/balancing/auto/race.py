"""Share the cores among the lanes until the goal is settled or the run ends."""

import math
import threading
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import partial

import numpy as np

from solver.balancing.auto.goals import FastestLine, Goal
from solver.balancing.auto.guides import PLAIN, TIGHT, WEIGHTED, Guide, packing_guide, random_guide
from solver.balancing.auto.lanes import AnnealingLane, BoundLane, Lane, Misses, PlanLane, ProofLane
from solver.balancing.auto.passes import Answer
from solver.engine.search import Search
from solver.model.times import Ints

_PLAN_MEMORY = 160_000_000
_OTHER_DIRECTION_SHARE = 0.2
_LARGE_TABLE = 10_000
_SMALL_TABLE = 400
_FIRST_WIDTH = 8
_WINNER_SHARE = 4.0
_WORK_PER_PASS = 20_000  # setting one up costs about as much as this many nodes
_POLL_SECONDS = 0.02


class Race:
    """Passes run in worker threads. Every decision is taken in the thread that calls `run`."""

    def __init__(self, search: Search, goal: Goal, threads: int) -> None:
        self._search, self._goal, self._threads = search, goal, threads
        self._running: dict[Future[Answer], tuple[Lane, Ints]] = {}
        instance, searcher = search.instance, goal.searcher
        directions = (False,) if searcher.is_one_way else (False, True)
        narrowest = min(
            64, 1 + 2 * _WORK_PER_PASS // (instance.times.size * instance.station_count)
        )
        widest = searcher.widest(_PLAN_MEMORY // threads, instance.station_count)
        widths = range(min(narrowest, _FIRST_WIDTH, widest), widest + 1)
        misses = Misses(wants_any_plan=instance.times.size > _LARGE_TABLE)
        self._lanes: list[Lane] = [
            PlanLane(goal, misses, widths, backward, partial(self._guide, usual))
            for usual in (WEIGHTED, PLAIN, *[None] * max(1, threads - 2))
            for backward in directions
        ]
        self._prover = ProofLane(goal, 16 * narrowest)
        self._lanes += [self._prover, BoundLane(goal, 16 * narrowest)]
        self._memory_holder: Future[Answer] | None = None
        if isinstance(goal, FastestLine):
            copies = max(1, threads if instance.task_count > 200 else threads // 2)
            self._lanes += [AnnealingLane(goal, search) for _ in range(copies)]

    def run(self, passes: int = 0) -> None:
        """`passes` limits their number, unless it is 0."""
        search, last = self._search, self._search.iteration + (passes or math.inf)
        if search.instance.times.size <= _SMALL_TABLE and not passes:
            self._run_briefly()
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

    def _guide(self, usual: Guide | None, cycle_time: int, stations: int) -> Guide:
        random, valuer = self._search.random, self._goal.searcher.valuer
        slack = valuer.slack(cycle_time, stations)
        if slack < TIGHT / 10 or (usual is not PLAIN and (slack < TIGHT or valuer.is_identical)):
            return packing_guide(random, slack)
        return usual or random_guide(random)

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

    def _run_briefly(self) -> None:
        """A small line is mostly settled in less time than threads take to hand work around."""
        clock, halt = self._search.clock, np.zeros(1, dtype=np.int64)
        timer = threading.Timer(_POLL_SECONDS, halt.fill, [1])
        timer.start()
        try:
            while not (halt[0] or self._is_settled() or clock.expired or clock.is_watched):
                if lane := self._next_lane():
                    self._learn(lane, lane.next_try()(halt), was_halted=bool(halt[0]))
        finally:
            timer.cancel()
            timer.join()

    def _next_lane(self) -> Lane | None:
        is_early, has_memory = self._is_early(), self._memory_holder not in self._running
        free = [
            lane
            for lane in self._lanes
            if lane.is_ready
            and (has_memory or not lane.needs_memory)
            and not (is_early and isinstance(lane, ProofLane))
        ]
        return min(free, key=lambda lane: lane.spent, default=None)

    def _start(self, pool: ThreadPoolExecutor) -> bool:
        if not (lane := self._next_lane()):
            return False
        halt, needs_memory = np.zeros(1, dtype=np.int64), lane.needs_memory
        future = pool.submit(lane.next_try(), halt)
        self._running[future] = lane, halt
        self._memory_holder = future if needs_memory else self._memory_holder
        lane.running += 1
        return True

    def _is_early(self) -> bool:
        return self._goal.best is None and self._search.iteration < 8

    def _collect(self) -> None:
        done, _ = wait(self._running, _POLL_SECONDS, FIRST_COMPLETED)
        for future in done:
            lane, halt = self._running.pop(future)
            lane.running -= 1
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
        if isinstance(lane, PlanLane) and self._prover.favoured == (not lane.backward):
            share *= _OTHER_DIRECTION_SHARE
        lane.spent += (answer.work + _WORK_PER_PASS) / share
        search.trace(math.nan if search.cycle_time is None else search.cycle_time)

    def _halt_all(self) -> None:
        for _, halt in self._running.values():
            halt[0] = 1
        for future, (lane, _) in self._running.items():
            lane.running -= 1
            if (answer := future.result()).balance or answer.is_impossible:
                self._learn(lane, answer, was_halted=True)
        self._running.clear()
