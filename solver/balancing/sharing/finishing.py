"""Work for everyone, then even loads, on a shared line."""

import numpy as np

from solver.balancing.auto.finishing import unevenness
from solver.balancing.sharing.annealing import SharedSchedule, anneal
from solver.balancing.sharing.bounds import most_at_work
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.balancing.sharing.line import SharedLine
from solver.engine.race import NO_HALT
from solver.engine.search import Search
from solver.model.balance import Balance

_MOST_MOVES = 300_000
_MOVES_BY_TIME_LIMIT = (0.01, 1.0), (100, 1500)  # seconds; moves for each task and person
_SLICE_EFFORT, _SLICES = 3_000_000, 40  # each some tens of milliseconds


def even_out(
    line: SharedLine, balance: Balance, random: np.random.Generator, moves_per_item: int = 60
) -> Balance:
    instance, start = line.instance, line.stations(balance)
    moves = min(_MOST_MOVES, moves_per_item * len(start))
    limit = float(balance.cycle_time(instance))
    schedule = SharedSchedule(limit, 0.0, 0.0, len(balance.crew), moves, temperature=0.05)
    evened = anneal(line, start, schedule, int(random.integers(2**62)), NO_HALT)
    return min(balance, evened or balance, key=lambda plan: unevenness(instance, plan))


def _squeeze(
    line: SharedLine, balance: Balance, random: np.random.Generator, moves_per_item: int
) -> Balance:
    instance, start, squeeze = line.instance, line.stations(balance), 0.01
    moves = min(_MOST_MOVES, moves_per_item * len(start))
    limit = float(balance.cycle_time(instance)) * (1 - squeeze)
    schedule = SharedSchedule(limit, squeeze, 0.0, len(balance.crew), moves, temperature=0.03)
    squeezed = anneal(line, start, schedule, int(random.integers(2**62)), NO_HALT)
    return min(balance, squeezed or balance, key=lambda plan: plan.cycle_time(instance))


def finish(search: Search, line: SharedLine) -> None:
    """The last touches. Whoever is idle after them cannot work, if the search below ended."""
    instance, balance, control = line.instance, search.best, search.limits.control
    if not balance or control.stopped:
        return
    workers, busier = instance.worker_count, None
    moves_per_item = int(np.interp(search.clock.seconds, *_MOVES_BY_TIME_LIMIT))
    # The serial search may have had all the time.
    if line.tables.uses_everyone and balance.cycle_time(instance) > search.lower_bound:
        balance = _squeeze(line, balance, search.random, moves_per_item)
    balance = even_out(line, balance, search.random, moves_per_item)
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
            balance = even_out(line, found, search.random, moves_per_item=300)
        elif is_impossible or search.clock.expired:
            break
    search.offer(balance, wins_ties=True)
