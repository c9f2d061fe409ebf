"""BTE (section 5.6): tabu search with local searches at each record, and a long-term memory."""

from dataclasses import dataclass
from functools import partial
from itertools import cycle

import numpy as np

from solver.balancing import rule
from solver.balancing.constructive.recipe import FIXED, KEYS, Recipe
from solver.balancing.local_search import LocalSearch
from solver.balancing.tables import Solution, Tables, fastest, submit
from solver.balancing.tabu import WEIGHT_NAMES, TabuParameters, Walk
from solver.engine.method import Method, option
from solver.engine.search import Search
from solver.model.times import Ints
from solver.text import tr_later

# Each phase with the sign that turns frequencies into preferences.
_PHASES = ((tr_later("Intensification"), 1), (tr_later("Diversification"), -1))


@dataclass(frozen=True)
class ExtendedTabuParameters(TabuParameters):
    phase_length: int = option(
        3_000,
        tr_later("Iterations per phase"),
        tr_later("How often the search jumps, by turns to familiar and to unexplored plans."),
        minimum=1,
    )


def run(search: Search, parameters: ExtendedTabuParameters) -> None:
    local = LocalSearch(Tables(search.instance), search.clock)
    local.on_plan = partial(submit, search)
    walk = Walk(search, local.builder, parameters)
    phases = cycle(_PHASES)
    for record in walk.run(pause_every=parameters.phase_length):
        if record is None:
            label, sign = next(phases)
            search.mark(label)
            plan = _from_memory(walk, local, sign)
            record = plan and walk.jump_to(plan)
        if record and not search.proved:
            search.report(force=True)
            walk.jump_to(_polish(local, record))


def _polish(local: LocalSearch, plan: Solution) -> Solution:
    """Lines 22 to 24 of Algorithm 4: PCTF, BLTT, BLM."""
    plan = local.refill(plan.worker_at, plan.cycle_time) or plan
    return local.descend(local.swap_workers(plan))


def _from_memory(walk: Walk, local: LocalSearch, sign: int) -> Solution | None:
    """The better of IT and ITr, or with a negative sign, of DT and DTr."""
    local.builder.set_order(walk.working.worker_at.copy())
    tasks = walk.tables.tasks
    local.builder.set_keys(sign * walk.memory.task_counts - np.arange(tasks) / tasks)
    by_tasks = local.builder.build(Recipe(KEYS, worker_rule=FIXED))
    submit(walk.search, by_tasks)
    by_tasks = by_tasks and local.descend(by_tasks)
    by_workers = local.refill(preferred_order(sign * walk.memory.station_counts))
    return fastest(by_tasks, by_workers)


def preferred_order(preference: Ints) -> Ints:
    """Give each station in turn the free worker with the largest `preference[worker, station]`."""
    free = list(range(len(preference)))
    order = [free.pop(int(column[free].argmax())) for column in preference.T]
    return np.array(order, dtype=np.int64)


METHOD = Method(
    "extended-tabu",
    tr_later("Extended tabu search"),
    tr_later(
        "Tabu search that polishes each new best plan and now and then jumps to another region. "
        "Slower than plain tabu search, and usually a little better."
    ),
    ExtendedTabuParameters,
    run,
    rule.warm_up_with(run, ExtendedTabuParameters(start="maxpw", iterations=1)),
    weight_names=WEIGHT_NAMES,
)
