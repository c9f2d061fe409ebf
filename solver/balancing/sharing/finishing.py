"""Among plans of one cycle time, prefer work for everyone, then even loads."""

import numpy as np

from solver.balancing.sharing.annealing import Schedule, anneal
from solver.balancing.sharing.bounds import most_at_work
from solver.balancing.sharing.exhaustive import Exhaustive, Question
from solver.balancing.sharing.line import Line
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Ticks

_MOST_MOVES = 300_000
_SLICE_EFFORT, _SLICES = 3_000_000, 40  # each some tens of milliseconds


def idle_count(balance: Balance) -> int:
    busy = set(balance.station_of)
    return sum(len(team) for station, team in enumerate(balance.teams) if station not in busy)


def unevenness(instance: Instance, balance: Balance) -> tuple[Ticks, int, float]:
    """Orders plans as they are preferred."""
    loads = balance.loads(instance)
    cycle_time = max(loads)
    waits = zip(balance.teams, loads, strict=True)
    spread = sum(len(team) * float(cycle_time - load) ** 2 for team, load in waits)
    return cycle_time, idle_count(balance), spread


def even_out(
    line: Line, balance: Balance, random: np.random.Generator, moves_per_item: int = 60
) -> Balance:
    instance, start = line.instance, line.stations(balance)
    moves = min(_MOST_MOVES, moves_per_item * len(start))
    limit = float(balance.cycle_time(instance))
    schedule = Schedule(limit, 0.0, 0.0, len(balance.crew), moves, heat=0.05)
    evened = anneal(line, start, schedule, int(random.integers(2**62)), np.zeros(1, dtype=np.int64))
    return min(balance, evened or balance, key=lambda plan: unevenness(instance, plan))


def finish(search: Search, line: Line) -> None:
    """The last touches. Whoever is idle after them cannot work, if the search below ended."""
    instance, balance, control = line.instance, search.best, search.limits.control
    if not balance or control.stopped:
        return
    balance = even_out(line, balance, search.random, moves_per_item=1500)
    workers, busier = instance.worker_count, None
    for _ in range(_SLICES if line.tables.uses_everyone else 0):
        idle = idle_count(balance)
        if idle <= workers - most_at_work(instance):
            break
        question = Question(balance.cycle_time(instance), False, workers, idle - 1)
        if not busier or busier.question != question:
            busier = Exhaustive(line, question)
        steps = _SLICE_EFFORT // (instance.task_count + workers)
        if found := busier.advance(steps, np.zeros(1, dtype=np.int64)):
            balance = even_out(line, found, search.random, moves_per_item=300)
        elif busier.is_impossible or search.clock.expired:
            break
    search.offer(balance, wins_ties=True)
