"""BH: the best plan of all the priority rules. An iteration runs one rule."""

from dataclasses import dataclass

from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.recipe import RULES
from solver.balancing.rule import warm_up
from solver.balancing.tables import Tables, submit
from solver.engine.method import Method, Parameters
from solver.engine.search import Search
from solver.text import tr_later


@dataclass(frozen=True)
class BestRuleParameters(Parameters):
    """`best-rule` has no parameters."""


def run(search: Search, parameters: BestRuleParameters) -> None:
    builder = Builder(Tables(search.instance), search.clock)
    plans = builder.every_rule(only_gains=builder.is_long and not search.wants_plans)
    for _ in search.turns(len(RULES)):
        search.trace(submit(search, next(plans)))


METHOD = Method(
    "best-rule",
    tr_later("Best priority rule"),
    tr_later(
        "Tries all 96 rules of thumb and keeps the best plan. "
        "Very quick, and usually within a tenth or so of the fastest line."
    ),
    BestRuleParameters,
    run,
    warm_up,
)
