"""CS, clustering search (section 8.5). An iteration anneals briefly, then clusters."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.balancing import rule
from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.metropolis import Schedule, anneal
from solver.balancing.local_search import LocalSearch
from solver.balancing.moves import (
    NO_MOVE,
    Effect,
    Move,
    WorkingPlan,
    insertion,
    make_move,
    measure,
    new_working_plan,
    set_plan,
    squares_change,
    time_in,
    unable_change,
    worker_swap,
)
from solver.balancing.starts import random_construction, start_option, starting_plan
from solver.balancing.tables import NEVER, Solution, Tables, fastest, submit
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.method import Method, Parameters, option
from solver.engine.race import NO_HALT
from solver.engine.search import Search
from solver.model.times import Ints
from solver.text import tr_later

_MOST_MOVES, _TEMPERATURE, _SQUEEZE = 4_000, 0.05, 0.02  # of each annealing
_WALK_LENGTH = 20  # iterations, after which the walk starts again from a centre
_FAULT_PRICE, _EVENNESS = 3.0, 0.3
_MOST_STEPS = 200


@dataclass(frozen=True)
class ClusteringParameters(Parameters):
    start: str = start_option("best", choices=("random", "maxpw", "best"))
    iterations: int = option(
        600,
        tr_later("Iterations"),
        tr_later("How many plans to sort into clusters. With 0, until the time limit or Stop."),
    )
    clusters: int = option(
        10,
        tr_later("Clusters"),
        tr_later("How many groups of similar plans to keep."),
        minimum=1,
        maximum=200,
    )
    volume: int = option(
        4,
        tr_later("Volume"),
        tr_later("How many plans must fall into a cluster before its centre is searched."),
        minimum=1,
    )
    failures: int = option(
        1,
        tr_later("Failures"),
        tr_later("How many fruitless searches of a centre come before it is shaken up."),
    )


@dataclass
class _Cluster:
    centre: Solution
    volume: int = 0
    failures: int = 0


def distance(plan: Solution, other: Solution) -> int:
    """The number of tasks and workers at different stations."""
    tasks = np.count_nonzero(plan.station_of != other.station_of)
    return int(tasks + np.count_nonzero(plan.worker_at != other.worker_at))


class _ClusteringSearch:
    def __init__(self, search: Search, parameters: ClusteringParameters) -> None:
        self._search = search
        self._parameters = parameters
        self._tables = tables = Tables(search.instance)
        self._local = LocalSearch(tables, search.clock)
        self._line, self._path = ItemLine(search.instance, is_serial=True), new_working_plan(tables)
        self._clusters: list[_Cluster] = []
        self._best = self._walker = starting_plan(search, self._local.builder, parameters.start)

    def iterate(self, iteration: int) -> None:
        if iteration % _WALK_LENGTH == 0 and iteration > 0:
            self._walker = self._new_walker()
        if plan := self._anneal(self._walker._replace(worker_at=self._swapped(self._walker))):
            self._walker = self._note(plan)
            self._assimilate(plan)
        self._search.trace(plan.cycle_time if plan else np.nan)

    def _new_walker(self) -> Solution:
        """The best of three centres drawn by chance."""
        if not self._clusters:
            return random_construction(self._local.builder, self._search.random)
        drawn = self._search.random.integers(len(self._clusters), size=3)
        return fastest(*(self._clusters[number].centre for number in drawn)) or self._best

    def _anneal(self, start: Solution) -> Solution | None:
        line, tables, seed = self._line, self._tables, int(self._search.random.integers(NEVER))
        limit = min(self._best.cycle_time, tables.upper) * (1 - _SQUEEZE)
        moves = min(_MOST_MOVES, tables.tasks**2)
        schedule = Schedule(limit, _SQUEEZE, 0.0, tables.workers, moves, _TEMPERATURE)
        plan = anneal(line, line.stations(start.balance), schedule, seed, NO_HALT)
        return tables.solution(*map(np.array, (plan.worker_at, plan.station_of))) if plan else None

    def _assimilate(self, plan: Solution) -> None:
        """Draw the nearest centre towards the plan, and search it if its cluster is crowded."""
        if len(self._clusters) < self._parameters.clusters:
            self._clusters.append(_Cluster(plan))
            return
        cluster = min(self._clusters, key=lambda cluster: distance(cluster.centre, plan))
        cluster.centre = self._note(fastest(self._relink(cluster.centre, plan), plan) or plan)
        cluster.volume += 1
        if cluster.volume >= self._parameters.volume:
            cluster.volume = 0
            self._search_centre(cluster)

    def _relink(self, centre: Solution, guide: Solution) -> Solution:
        set_plan(self._path, centre)
        met = Solution(centre.worker_at.copy(), centre.station_of.copy(), centre.cycle_time)
        target = self._best.cycle_time - self._tables.unit
        scale = max(target, self._tables.typical_time)
        energy = Energy(target, _FAULT_PRICE * scale, _EVENNESS / scale)
        return met._replace(cycle_time=relink(self._path, energy, guide, met))

    def _search_centre(self, cluster: _Cluster) -> None:
        centre = cluster.centre
        if cluster.failures >= self._parameters.failures:
            cluster.centre, cluster.failures = self._note(self._shake(centre)), 0
            return
        refilled = self._local.refill(centre.worker_at, centre.cycle_time)
        cluster.centre = self._note(self._local.descend(refilled or centre))
        has_gained = cluster.centre.cycle_time < centre.cycle_time
        cluster.failures = 0 if has_gained else cluster.failures + 1

    def _shake(self, centre: Solution) -> Solution:
        """Swap two workers and share out the tasks anew."""
        return self._local.descend(self._local.refill(self._swapped(centre)) or centre)

    def _swapped(self, plan: Solution) -> Ints:
        worker_at = plan.worker_at.copy()
        pair = self._search.random.permutation(len(worker_at))[:2]
        worker_at[pair] = worker_at[pair[::-1]]
        return worker_at

    def _note(self, plan: Solution) -> Solution:
        submit(self._search, plan)
        if plan.cycle_time < self._best.cycle_time:
            self._best = plan
        return plan


def run(search: Search, parameters: ClusteringParameters) -> None:
    clustering = _ClusteringSearch(search, parameters)
    for iteration in search.turns(parameters.iterations):
        clustering.iterate(iteration)


class Energy(NamedTuple):
    """Load beyond a target, plus prices for InfP and InfT and for the squared loads."""

    target: int
    fault_price: float
    squares_price: float


@inner_kernel
def _change(working: WorkingPlan, energy: Energy, effect: Effect) -> float:
    excess = max(time_in(effect.source_load), energy.target)
    excess += max(time_in(effect.target_load), energy.target)
    excess -= max(time_in(working.load[effect.source]), energy.target)
    excess -= max(time_in(working.load[effect.target]), energy.target)
    faults = effect.disorder_change + unable_change(working, effect)
    squares = squares_change(working, effect)
    return excess + energy.fault_price * faults + energy.squares_price * squares


@inner_kernel
def _step_towards(working: WorkingPlan, energy: Energy, guide: Solution) -> Move:
    """The cheapest move that places a task or a worker as the guide does."""
    best, least = Move(NO_MOVE, 0, 0), np.inf
    for task in range(len(working.station_of)):
        if working.station_of[task] != guide.station_of[task]:
            effect = insertion(working, task, guide.station_of[task])
            change = _change(working, energy, effect)
            if change < least:
                best, least = effect.move, change
    for source in range(len(working.worker_at)):
        if working.worker_at[source] != guide.worker_at[source]:
            target = 0
            while guide.worker_at[target] != working.worker_at[source]:
                target += 1
            effect = worker_swap(working, source, target)
            change = _change(working, energy, effect)
            if change < least:
                best, least = effect.move, change
    return best


@lean_kernel
def relink(working: WorkingPlan, energy: Energy, guide: Solution, best: Solution) -> int:
    """Path relinking: a greedy walk towards the guide.

    Returns the cycle time of `best`, which it updates.
    """
    cycle_time = best.cycle_time
    for _ in range(_MOST_STEPS):
        move = _step_towards(working, energy, guide)
        if move.kind == NO_MOVE:
            break
        make_move(working, move)
        longest, disorder, unable = measure(working)
        if longest <= cycle_time and disorder + unable == 0:
            cycle_time = longest
            for station in range(len(working.worker_at)):
                best.worker_at[station] = working.worker_at[station]
            for task in range(len(working.station_of)):
                best.station_of[task] = working.station_of[task]
    return cycle_time


METHOD = Method(
    "clustering",
    tr_later("Clustering search"),
    tr_later(
        "Wanders among plans, groups the similar ones, and digs deeper where they crowd together. "
        "Takes a few seconds, and does best from a good start."
    ),
    ClusteringParameters,
    run,
    rule.warm_up_with(
        run, ClusteringParameters(start="maxpw", iterations=10, clusters=1, volume=1)
    ),
)
