"""The plans that the local searches start from (section 8.4)."""

from typing import Any

import numpy as np

from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.recipe import recipe_of
from solver.balancing.tables import NEVER, Solution, Tables, fastest, submit
from solver.engine.method import option
from solver.engine.search import Search
from solver.model.times import CANNOT
from solver.text import tr_later

_LABELS = {
    "random": tr_later("A random plan"),
    "maxpw": tr_later("One priority rule (MaxPW-)"),
    "best": tr_later("The best priority rule"),
    "best-restart": tr_later("The best rule, then a random restart"),
    "none": tr_later("No plan"),
}


def start_option(default: str, choices: tuple[str, ...]) -> Any:
    return option(
        default,
        tr_later("Start from"),
        tr_later("The plan that the search begins with."),
        choices={name: _LABELS[name] for name in choices},
    )


def random_plan(tables: Tables, random: np.random.Generator) -> Solution:
    """Workers in random order; tasks dealt out evenly, in a random order that keeps the arcs.

    Workers may well get tasks that they cannot do.
    """
    precedence = tables.instance.precedence
    moment = np.asarray(random.random(tables.tasks)).tolist()
    for task in precedence.order:
        moment[task] += max((moment[before] for before in precedence.before[task]), default=0)
    station_of = np.empty(tables.tasks, dtype=np.int64)
    station_of[np.argsort(moment)] = np.arange(tables.tasks) * tables.stations // tables.tasks
    return Solution(random.permutation(tables.workers), station_of, CANNOT)


def random_construction(builder: Builder, random: np.random.Generator) -> Solution:
    """A start for a lost search: where few orders of workers allow a plan, moves find none."""
    builder.seed(int(random.integers(NEVER)))
    plan = builder.build(recipe_of("maxf", choices=builder.tables.tasks))
    return plan or random_plan(builder.tables, random)


def starting_plan(search: Search, builder: Builder, start: str) -> Solution:
    """A random plan also where the rules find none, as they can on a line that has one."""
    best = None
    if start == "maxpw":
        best = builder.build(recipe_of("maxpw-"))
        submit(search, best)
    elif start != "random":
        for plan in builder.every_rule(only_gains=True):
            best = fastest(best, plan)
            submit(search, best if best is plan else None)
            search.report()
            if builder.is_long and search.clock.control.paused:
                search.allowance()  # the rules take too long here to finish them first
            if search.proved or search.clock.expired:
                break
    return best or random_plan(builder.tables, search.random)
