"""`auto`: a walk that plans periods anew for the pairs they lack, and annealing over benches."""

from dataclasses import dataclass

from solver.balancing.sharing import prepare_sharing
from solver.engine.method import Method, Parameters, option
from solver.model.rotation import RotationRequest
from solver.rotation import proofs
from solver.rotation.auto.benches.runs import Runs
from solver.rotation.auto.scheduler import Scheduler
from solver.rotation.auto.walk.replanner import Replanner
from solver.rotation.auto.walk.state import Problem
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
    if search.open_lines and not search.clock.expired:
        search.begin(VARYING)
        Scheduler(search, parameters.iterations).run()


def _warm_up(search: RotationSearch) -> None:
    problem = Problem(search)
    state, slot = problem.state(search.base), problem.slots[0]
    replanner = Replanner(problem, search.random, lambda: True)
    replanner.replan(state, 0, replanner.pick_stations(state, 0), slot.base.cycle, tries=9)
    replanner.anneal(state, {0: slot.base.cycle})
    _warm_up_benches(search)


def _warm_up_benches(search: RotationSearch) -> None:
    Runs(search, lambda: 0.0).vary(search.random)


def _prepare_for(request: RotationRequest) -> None:
    if proofs.suits(request):
        proofs.prepare_proofs()
    if not all(request.ruled(period.rules).is_serial for period in request.periods):
        prepare_sharing()  # or the search for the bases would, with the clock running


METHOD = Method(
    name="auto",
    title=tr_later("Automatic"),
    summary=tr_later(
        "Gives each person as many different tasks as the allowed slowdown permits, and honours"
        " every rule. Use this unless you are comparing methods."
    ),
    parameters=RotationAuto,
    run=run,
    warm_up=_warm_up,
    warm_up_end=_warm_up_benches,
    prepare_for=_prepare_for,
    honours=frozenset(
        {"worker_stations", "task_stations", "share", "benches", "task_people", "alone"}
        | {"apart", "companions", "strenuous", "period_cap", "cycle_cap", "locked"}
        | {"fixed_layout", "max_moves", "max_new", "max_learners"}
        | {"values", "previous", "lengths", "people_first"}
    ),
)
