"""BTM, the minimalist tabu search of sections 5.1 to 5.4."""

from solver.balancing import rule
from solver.balancing.constructive.builder import Builder
from solver.balancing.tables import Tables
from solver.balancing.tabu.walk import WEIGHT_NAMES, TabuParameters, Walk
from solver.engine.method import Method
from solver.engine.search import Search
from solver.text import tr_later


def run(search: Search, parameters: TabuParameters) -> None:
    builder = Builder(Tables(search.instance), search.clock)
    for _ in Walk(search, builder, parameters).run():
        pass


METHOD = Method(
    "tabu",
    tr_later("Tabu search"),
    tr_later(
        "Keeps moving tasks and swapping workers, and forbids undoing recent moves. "
        "Quick, good, and the best one to watch."
    ),
    TabuParameters,
    run,
    rule.warm_up_with(run, TabuParameters(start="random", iterations=1)),
    weight_names=WEIGHT_NAMES,
)
