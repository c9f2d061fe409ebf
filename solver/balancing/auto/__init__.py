"""`auto`: beam searches with dominance race to improve the plan and to prove it best."""

from dataclasses import dataclass

from solver.balancing.auto.diagnosis import explain, why_out_of_reach
from solver.balancing.auto.goals import FastestLine, WithinCycle
from solver.balancing.auto.guides import BOUND, PLAIN
from solver.balancing.auto.passes import ANY_NUMBER, Pass, Searcher
from solver.balancing.auto.proofs import Proof
from solver.balancing.auto.pursuit import pursue
from solver.engine.method import Method, Parameters, option
from solver.engine.race import NO_HALT
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound
from solver.model.times import Ticks
from solver.text import tr, tr_later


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
    pursue(FastestLine(search), parameters.iterations)
    if search.infeasible:
        search.message = explain(search)


def fastest_of_size(search: Search, stations: int) -> None:
    """The fastest line of so many stations. The search chooses who stays: rules may matter."""
    search.raise_bound(lower_bound(search.instance, stations))
    pursue(FastestLine(search, stations))


def within_cycle(search: Search, target: Ticks, *, uses_everyone: bool) -> int:
    """Keep a cycle time with everyone, or else with the fewest. Returns a bound on their number."""
    # Loads are whole ticks, so it is exact to round down.
    goal = WithinCycle(search, int(target), uses_everyone=uses_everyone)
    pursue(goal)
    if search.infeasible:
        fault = tr("Nobody can do task {tasks} within a cycle time of {target}.")
        fastest = search.instance.times.min(axis=0)
        search.message = why_out_of_reach(search.instance, int(target), fastest, fault)
    return goal.lower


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
