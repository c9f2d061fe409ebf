"""Modules that a released manual named, and that programs may still import by those names."""

import importlib
import sys

_MOVED = {
    "errors": "solver.model.errors",
    "kernels": "solver.engine.kernels",
    "limits": "solver.engine.limits",
    "method": "solver.engine.method",
    "questions": "solver.balancing.questions",
    "registry": "solver.balancing.registry",
    "results": "solver.engine.results",
    "rotating": "solver.rotation.rotating",
    "search": "solver.engine.search",
    "solving": "solver.balancing.solving",
    "model.reduction": "solver.rules.reduction",
    "model.verify": "solver.rules.verify",
}


def register() -> None:
    for old, new in _MOVED.items():
        parent, _, name = f"solver.{old}".rpartition(".")
        module = sys.modules[f"solver.{old}"] = importlib.import_module(new)
        setattr(sys.modules[parent], name, module)
