"""Work for everyone, then even loads, on a shared line."""

import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.polishing import polish, unevenness
from solver.balancing.sharing.bounds import most_at_work
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.engine.race import NO_HALT
from solver.engine.search import Search

_MOVES_BY_TIME_LIMIT = (0.01, 1.0), (100, 1500)  # seconds; moves for each task and person
_SLICE_EFFORT, _SLICES = 3_000_000, 40  # each some tens of milliseconds


def finish(search: Search, line: ItemLine) -> None:
    """The last touches. Whoever is idle after them cannot work, if the search below ended."""
    instance, balance, control = line.instance, search.best, search.limits.control
    if not balance or control.stopped:
        return
    workers, busier = instance.worker_count, None
    moves_per_item = int(np.interp(search.clock.seconds, *_MOVES_BY_TIME_LIMIT))
    # The serial search may have had all the time.
    if line.tables.uses_everyone and balance.cycle_time(instance) > search.lower_bound:
        balance = polish(line, balance, search.random, moves_per_item, squeeze=0.01)
    balance = polish(line, balance, search.random, moves_per_item)
    for _ in range(_SLICES if line.tables.uses_everyone else 0):
        cycle_time, idle, _ = unevenness(instance, balance)
        if idle <= workers - most_at_work(instance):
            break
        question = SharedQuestion(cycle_time, False, workers, idle - 1)
        if not busier or busier.question != question:
            busier = Exhaustive(line, question)
        steps = _SLICE_EFFORT // (instance.task_count + workers)
        found, is_impossible, _ = busier.advance(steps, NO_HALT)
        if found:
            balance = polish(line, found, search.random, moves_per_item=300)
        elif is_impossible or search.clock.expired:
            break
    search.offer(balance, wins_ties=True)
