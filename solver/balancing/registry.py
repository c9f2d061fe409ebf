"""The balancing methods. Forms and command-line options derive from this list."""

from solver.balancing import auto, beam, clustering, genetic, grasp, mip, rule, tabu
from solver.engine.method import Method

_IN_ORDER = (
    auto.METHOD,
    rule.METHOD,
    rule.BEST_METHOD,
    tabu.METHOD,
    tabu.EXTENDED_METHOD,
    grasp.METHOD,
    genetic.METHOD,
    clustering.METHOD,
    beam.METHOD,
    mip.METHOD,
)
METHODS: dict[str, Method] = {method.name: method for method in _IN_ORDER}
DEFAULT_METHOD = "auto"
