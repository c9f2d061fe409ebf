"""GRASP (chapter 6). An iteration is one randomised construction and its local search."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.balancing import rule
from solver.balancing.constructive.recipe import Recipe, recipe_of
from solver.balancing.local_search import LocalSearch, SearchThreads
from solver.balancing.tables import NEVER, Solution, Tables, fastest, submit
from solver.engine.method import Method, Parameters, option
from solver.engine.search import Search
from solver.text import tr_later

# Iterations learn only from earlier rounds, so the number of threads cannot change a result.
_ROUND = 240
_SCAN_FROM = 0.95  # of the best cycle time; constructions at shorter ones all but never succeed


@dataclass(frozen=True)
class GraspParameters(Parameters):
    iterations: int = option(
        3_000,
        tr_later("Iterations"),
        tr_later("How many plans to build. With 0 the search runs until the time limit or Stop."),
    )
    list_share: float = option(
        0.2,
        tr_later("Candidate list"),
        tr_later("Each task is drawn from this many of the best, as a share of all tasks."),
        maximum=1,
    )


class _Job(NamedTuple):
    recipe: Recipe
    seed: int
    low: int


def _iterate(local: LocalSearch, job: _Job) -> tuple[Solution | None, Solution | None]:
    """The plan as constructed, and after its local search."""
    local.builder.seed(job.seed)
    plan = local.builder.build(job.recipe, job.low)
    return plan, plan and local.descend(plan, chained=False)


def run(search: Search, parameters: GraspParameters) -> None:
    tables = Tables(search.instance)
    choices = max(1, round(parameters.list_share * tables.tasks))
    recipes = [
        recipe_of(task_rule, backward=backward, choices=choices)
        for task_rule in ("maxpw-", "maxpw+", "maxpw")
        for backward in (False, True)
    ]
    best: Solution | None = None
    end = parameters.iterations or NEVER
    with SearchThreads(tables, search) as threads:
        for done in range(0, end, _ROUND):
            low = int(_SCAN_FROM * best.cycle_time) if best else 0
            seeds = search.random.integers(NEVER, size=min(_ROUND, end - done)).tolist()
            jobs = [_Job(recipes[k % len(recipes)], seed, low) for k, seed in enumerate(seeds)]
            while jobs:
                count = search.allowance(len(jobs))
                if not count:
                    return
                plans = _run_jobs(search, threads, jobs[:count])
                best = fastest(best, *plans)
                del jobs[: len(plans)]


def _run_jobs(search: Search, threads: SearchThreads, jobs: list[_Job]) -> list[Solution | None]:
    """Threads get many jobs at once so that none waits. A pause drops those not yet reported."""
    was_paused = search.clock.control.paused
    plans, cycle_times = [], []
    for constructed, plan in threads.map(_iterate, jobs):
        if search.wants_plans and constructed:
            search.meet(constructed.balance)
        plans.append(plan)
        cycle_times.append(submit(search, plan))
        if search.proved or (search.clock.control.paused and not was_paused):
            break
        if len(cycle_times) == threads.chunk:
            search.trace(cycle_times)
            cycle_times.clear()
    search.trace(cycle_times)
    return plans


METHOD = Method(
    "grasp",
    tr_later("Randomised construction (GRASP)"),
    tr_later(
        "Builds thousands of plans with a dose of chance, tidies each and keeps the best. "
        "Uses every core and meets very varied plans."
    ),
    GraspParameters,
    run,
    rule.warm_up_with(run, GraspParameters(iterations=1)),
)
