"""The balancing methods. Forms and command-line options derive from this list."""

from solver.balancing import (
    auto,
    beam,
    best_rule,
    clustering,
    extended_tabu,
    genetic,
    grasp,
    mip,
    rule,
    tabu,
)
from solver.engine.method import Method

_MODULES = (auto, rule, best_rule, tabu, extended_tabu, grasp, genetic, clustering, beam, mip)
METHODS: dict[str, Method] = {module.METHOD.name: module.METHOD for module in _MODULES}
DEFAULT_METHOD = "auto"
