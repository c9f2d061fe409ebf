"""Share the cores among the lanes until the goal is settled or the run ends."""

import math
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

import numpy as np

from solver.balancing.sharing.goals import Goal
from solver.balancing.sharing.lanes import AnnealingLane, Lane, ProofLane, TeamLane
from solver.model.balance import Balance

_POLL_SECONDS = 0.02
_SMALL_LINE = 30  # tasks and people


class Race:
    """Jobs run in worker threads. Every decision is taken in the thread that calls `run`."""

    def __init__(self, goal: Goal, threads: int) -> None:
        self._goal, self._threads = goal, threads
        instance = goal.line.instance
        share = min(1.0, _SMALL_LINE / (instance.task_count + instance.worker_count)) ** 3
        self._lanes: list[Lane] = [AnnealingLane(goal) for _ in range(threads)]
        self._lanes += [
            ProofLane(goal, goal.last_question, 2 * share),
            ProofLane(goal, goal.easier_question, max(share / 2, 0.05)),
            TeamLane(goal),
        ]
        self._running: dict[Future[Balance | None], Lane] = {}

    def run(self, jobs: float = math.inf) -> None:
        goal, search = self._goal, self._goal.search
        halt = np.zeros(1, dtype=np.int64)
        with ThreadPoolExecutor(self._threads, "sharing") as pool:
            try:
                while not (goal.is_settled or search.clock.expired) and (jobs or self._running):
                    has_room = len(self._running) < (
                        1 if search.clock.is_watched else self._threads
                    )
                    if not (jobs and has_room):
                        self._collect(_POLL_SECONDS)
                    elif search.clock.allowance():
                        for lane in sorted(self._lanes, key=lambda lane: lane.spent):
                            if lane not in self._running.values() and (job := lane.next_job()):
                                self._running[pool.submit(job, halt)] = lane
                                break
                        jobs -= 1
            finally:
                halt[0] = 1
            while self._running:
                self._collect(None)

    def _collect(self, seconds: float | None) -> None:
        goal, search = self._goal, self._goal.search
        for future in wait(self._running, seconds, FIRST_COMPLETED).done:
            balance = future.result()
            self._running.pop(future).learn(balance)
            if balance:
                goal.accept(balance)
                search.meet(balance)
            search.trace(math.nan if search.cycle_time is None else float(search.cycle_time))
        search.report(force=search.clock.is_watched)
