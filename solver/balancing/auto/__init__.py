"""`auto`: beam searches with dominance race to improve the plan and to prove it best."""

import math
from dataclasses import dataclass

from solver.balancing.annealing.polishing import unevenness
from solver.balancing.auto.diagnosis import explain, why_out_of_reach
from solver.balancing.auto.goals import FastestLine, Goal, WithinCycle
from solver.balancing.auto.guides import BOUND, PLAIN, WEIGHTED
from solver.balancing.auto.lanes import (
    WORK_PER_PASS,
    AnnealingLane,
    BeamLane,
    BoundLane,
    Hints,
    ProofLane,
)
from solver.balancing.auto.passes import ANY_NUMBER, Pass, Searcher
from solver.balancing.auto.proofs import Proof
from solver.engine.method import Method, Parameters, option
from solver.engine.race import NO_HALT, Lane, Race
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound
from solver.model.times import Ticks
from solver.text import tr, tr_later

_BEAM_MEMORY = 160_000_000
_LARGE_TABLE = 10_000
_FIRST_WIDTH = 8
_LAST_BEAM_EFFORT = 400_000  # some tens of milliseconds on any line


@dataclass(frozen=True)
class Auto(Parameters):
    iterations: int = option(
        0,
        tr_later("Passes"),
        tr_later(
            "The most passes along the line, or 0 for no limit. With a limit the search uses one"
            " thread, so that a seed repeats exactly."
        ),
    )


def run(search: Search, parameters: Auto) -> None:
    _pursue(FastestLine(search), parameters.iterations)
    if search.infeasible:
        search.message = explain(search)


def fastest_of_size(search: Search, stations: int) -> None:
    """The fastest line of so many stations. The search chooses who stays: rules may matter."""
    search.raise_bound(lower_bound(search.instance, stations))
    _pursue(FastestLine(search, stations))


def within_cycle(search: Search, target: Ticks, *, uses_everyone: bool) -> int:
    """Keep a cycle time with everyone, or else with the fewest. Returns a bound on their number."""
    # Loads are whole ticks, so it is exact to round down.
    goal = WithinCycle(search, int(target), uses_everyone=uses_everyone)
    _pursue(goal)
    if search.infeasible:
        fault = tr("Nobody can do task {tasks} within a cycle time of {target}.")
        fastest = search.instance.times.min(axis=0)
        search.message = why_out_of_reach(search.instance, int(target), fastest, fault)
    return goal.lower


def _pursue(goal: Goal, passes: int = 0) -> None:
    """Race the lanes, and put the last touches to the plan."""
    race_for(goal, passes).run(passes or math.inf)
    _finish(goal)


def race_for(goal: Goal, passes: int) -> Race:
    """The race for a goal. A limit on the passes means one thread, so that a seed repeats."""
    threads = 1 if passes else goal.search.limits.thread_count
    return Race(goal.search, _lanes(goal, threads), threads, goal.is_settled)


def _lanes(goal: Goal, threads: int) -> list[Lane]:
    instance, searcher = goal.search.instance, goal.searcher
    narrowest = min(64, 1 + 2 * WORK_PER_PASS // (instance.times.size * instance.station_count))
    widest = searcher.widest(_BEAM_MEMORY // threads, instance.station_count)
    widths = range(min(narrowest, _FIRST_WIDTH, widest), widest + 1)
    hints = Hints(wants_any_plan=instance.times.size > _LARGE_TABLE)
    lanes: list[Lane] = [
        BeamLane(goal, hints, widths, usual, backward=backward)
        for usual in (WEIGHTED, PLAIN, *[None] * max(1, threads - 2))
        for backward in ((False,) if searcher.is_one_way else (False, True))
    ]
    lanes += [ProofLane(goal, 16 * narrowest, hints), BoundLane(goal, 16 * narrowest)]
    if isinstance(goal, FastestLine):
        copies = max(1, threads if instance.task_count > 200 else threads // 2)
        lanes += [AnnealingLane(goal) for _ in range(copies)]
    return lanes


def _finish(goal: Goal) -> None:
    """Even the loads, and look for a plan of the same cycle time with fewer people idle."""
    search, searcher = goal.search, goal.searcher
    if not (balance := search.best) or search.limits.control.stopped:
        return
    tasks, stations = search.instance.task_count, len(balance.worker_at)
    width = min(2000, _LAST_BEAM_EFFORT // (tasks * stations**2))
    while True:
        balance = goal.polished(balance, moves_per_item=300)
        cycle_time, idle, _ = unevenness(search.instance, balance)
        if not width or searcher.may_end_early or idle <= max(0, stations - tasks):
            break
        request = Pass(int(cycle_time), stations, PLAIN, width, most_idle=idle - 1)
        if not (busier := searcher.run(request, NO_HALT).balance):
            break
        balance = busier
    search.offer(balance, wins_ties=True)


def _warm_up(search: Search) -> None:
    instance = search.instance
    request = Pass(upper_bound(instance), instance.station_count, PLAIN, width=8)
    Searcher(instance, stations=ANY_NUMBER).run(request, NO_HALT)
    _warm_up_end(search)


def _warm_up_end(search: Search) -> None:
    """The kernels that the pass above does without: worker weights, prices and annealing."""
    instance = search.instance
    request = Pass(upper_bound(instance), instance.station_count, BOUND, width=8, proves=True)
    goal = FastestLine(search)
    proof = Proof(goal.searcher, request, memory=0)
    for _ in range(2):  # it begins, then prices its first state
        proof.next_try()(NO_HALT)
    goal.searcher.packing(int(instance.times[0].max()), NO_HALT)
    goal.accept(Balance.of(range(instance.worker_count), [0] * instance.task_count))


METHOD = Method(
    name="auto",
    title=tr_later("Automatic"),
    summary=tr_later(
        "Gives a plan at once, improves it on every core and stops by itself when it has proved"
        " that no faster line exists. Use this unless you are comparing methods."
    ),
    parameters=Auto,
    run=run,
    warm_up=_warm_up,
    warm_up_end=_warm_up_end,
    default_seconds=10.0,
    honours=frozenset(
        {"worker_stations", "task_stations", "share", "benches", "task_people", "alone"}
        | {"apart", "companions"}
    ),
)
