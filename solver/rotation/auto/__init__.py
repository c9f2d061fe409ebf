"""`auto`: a beam search plans one period at a time for the pairs that the others lack."""

from dataclasses import dataclass

from solver.engine.method import Parameters, option
from solver.rotation.auto.exhaustive import Exhaustive
from solver.rotation.auto.replanner import Replanner
from solver.rotation.auto.state import Problem
from solver.rotation.auto.team import Team
from solver.rotation.method import Need, RotationMethod
from solver.rotation.search import RotationSearch
from solver.text import tr_later

VARYING = tr_later("Adding variety")


@dataclass(frozen=True)
class RotationAuto(Parameters):
    iterations: int = option(
        0,
        tr_later("Steps"),
        tr_later(
            "The most steps, or 0 for no limit. With a limit the search uses one thread, so that a"
            " seed repeats exactly from the same base plans."
        ),
    )


def run(search: RotationSearch, parameters: RotationAuto) -> None:
    if search.clock.expired:
        return
    search.begin(VARYING)
    problem = Problem(search)
    if not problem.slots:
        return
    exhaustive = Exhaustive(problem)
    is_proved = exhaustive.run()
    if exhaustive.best:
        search.offer(problem.rotation(exhaustive.best))
    if is_proved:
        search.record_proof()
    search.lower_the_bound(search.relaxation.priced_bound(search.allowance))
    threads = 1 if parameters.iterations else search.limits.thread_count
    Team(search, problem, threads).run(parameters.iterations)


def _warm_up(search: RotationSearch) -> None:
    problem = Problem(search)
    state, slot = problem.state(search.base), problem.slots[0]
    replanner = Replanner(problem, search.random, lambda: True)
    replanner.replan(state, 0, replanner.stretch(state, 0), slot.base.cycle, tries=9)
    replanner.anneal(state, {0: slot.base.cycle})
    replanner.select(state)
    slot.pool.best(state.all_rewards(0), slot.cycle_cap)


METHOD = RotationMethod(
    name="auto",
    title=tr_later("Most variety"),
    summary=tr_later(
        "Gives each person as many different tasks as the allowed slowdown permits, and honours"
        " every rule. Use this unless you are comparing methods."
    ),
    parameters=RotationAuto,
    run=run,
    warm_up=_warm_up,
    honours=frozenset(Need),
)
