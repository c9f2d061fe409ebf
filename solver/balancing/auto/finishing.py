"""Among plans of one cycle time, prefer work for everyone, then even loads."""

from typing import NamedTuple

from solver.balancing.auto.annealing import Schedule, anneal
from solver.balancing.auto.guides import PLAIN
from solver.balancing.auto.passes import Pass, Searcher
from solver.balancing.auto.twins import in_listed_order
from solver.engine.race import NO_HALT
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Ticks

_TEMPERATURE = 0.1
# Keeps the last touches to some tens of milliseconds on any line.
_BEAM_EFFORT = 400_000
_MOVES = 400_000


class Unevenness(NamedTuple):
    """The rank of a balance: the less the better."""

    cycle_time: Ticks
    idle: int  # people
    spread: float  # of the loads


def unevenness(instance: Instance, balance: Balance) -> Unevenness:
    loads, sizes = balance.loads(instance), list(map(len, balance.teams))
    cycle_time, busy = max(loads), sum(sizes[station] for station in set(balance.station_of))
    waits = zip(sizes, loads, strict=True)
    spread = sum(size * float(cycle_time - load) ** 2 for size, load in waits)
    return Unevenness(cycle_time, sum(sizes) - busy, spread)


def smooth(search: Search, balance: Balance, moves_per_task: int = 40) -> Balance:
    instance, seed = search.instance, int(search.random.integers(2**62))
    schedule = Schedule(0.0, moves_per_task * instance.task_count, _TEMPERATURE)
    evened = anneal(instance, balance, schedule, seed, NO_HALT)
    return min(balance, evened, key=lambda plan: unevenness(instance, plan))


def finish(search: Search, searcher: Searcher) -> None:
    """The last touches to a settled cycle time."""
    instance, balance = search.instance, search.best
    if not balance or search.limits.control.stopped:
        return
    tasks, stations = instance.task_count, len(balance.worker_at)
    width = min(2000, _BEAM_EFFORT // (tasks * stations**2))
    while True:
        balance = smooth(search, balance, min(600, _MOVES // tasks))
        cycle_time, idle, _ = unevenness(instance, balance)
        if not width or searcher.may_end_early or idle <= max(0, stations - tasks):
            break
        request = Pass(int(cycle_time), stations, PLAIN, width, most_idle=idle - 1)
        if not (busier := searcher.run(request, NO_HALT).balance):
            break
        balance = busier
    search.offer(in_listed_order(searcher.twins, balance), wins_ties=True)
