"""The last touches to a settled cycle time: work for everyone, then even loads."""

import numpy as np

from solver.balancing.auto.guides import PLAIN
from solver.balancing.auto.passes import Pass, Searcher
from solver.balancing.auto.smoothing import smooth, unevenness
from solver.engine.search import Search

# Keeps the touches to some tens of milliseconds on any line.
_BEAM_EFFORT = 400_000
_MOVES = 400_000


def finish(search: Search, searcher: Searcher) -> None:
    instance, balance = search.instance, search.best
    if not balance or search.limits.control.stopped:
        return
    tasks, stations = instance.task_count, len(balance.worker_at)
    moves_per_task = min(600, _MOVES // tasks)
    balance = smooth(instance, balance, search.random, moves_per_task)
    width = min(2000, _BEAM_EFFORT // (tasks * stations**2))
    cycle_time, idle, _ = unevenness(instance, balance)
    while width and not searcher.may_end_early and idle > max(0, stations - tasks):
        request = Pass(cycle_time, stations, PLAIN, width, most_idle=idle - 1)
        busier = searcher.run(request, np.zeros(1, dtype=np.int64)).balance
        if not busier:
            break
        balance = smooth(instance, busier, search.random, moves_per_task)
        cycle_time, idle, _ = unevenness(instance, balance)
    search.offer(searcher.with_twins_in_order(balance), wins_ties=True)
