"""What there is to compile: a unit for each method, and for each group of kernels on demand."""

import hashlib
from pathlib import Path
from typing import Any, Literal, NamedTuple

from solver import METHODS, ROTATION_METHODS
from solver.balancing.registry import DEFAULT_METHOD
from solver.balancing.solving import prepare as prepare_balancing
from solver.balancing.solving import small_search
from solver.engine.kernel_cache import cache_folder, kernels_digest
from solver.engine.method import ON_DEMAND
from solver.rotating import prepare as prepare_rotation
from solver.rotating import small_search as small_rotation_search


class Unit(NamedTuple):
    name: str
    kind: Literal["balancing", "rotation", "on demand"] = "balancing"

    @property
    def title(self) -> str:
        """The unit's name for the user, in English."""
        return self._entry.title

    @property
    def marker(self) -> Path:
        """Exists once the unit is compiled for this machine, as the kernels now are."""
        key = hashlib.sha256(repr((self, kernels_digest())).encode()).hexdigest()[:16]
        return cache_folder() / "kernels" / "ready" / key

    @property
    def has_end(self) -> bool:
        """Whether it has last kernels that a second core can compile meanwhile."""
        return self.kind != "on demand" and self._entry.warm_up_end is not None

    def prepare_end(self) -> None:
        search = small_rotation_search() if self.kind == "rotation" else small_search()
        self._entry.warm_up_end(search)

    def prepare(self) -> None:
        if self.kind == "on demand":
            ON_DEMAND[self.name]()
        else:
            (prepare_rotation if self.kind == "rotation" else prepare_balancing)(self.name)

    @property
    def _entry(self) -> Any:
        if self.kind == "on demand":
            return ON_DEMAND[self.name]
        return (ROTATION_METHODS if self.kind == "rotation" else METHODS)[self.name]


def all_units() -> list[Unit]:
    """The two default methods, then what some lines need of them, then the other methods."""
    methods = [*map(Unit, METHODS), *(Unit(name, "rotation") for name in ROTATION_METHODS)]
    compiled = [unit for unit in methods if unit._entry.warm_up]
    units = [*(Unit(name, "on demand") for name in ON_DEMAND), *compiled]
    return sorted(units, key=lambda unit: unit.name != DEFAULT_METHOD)
