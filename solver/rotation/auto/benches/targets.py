"""The limits that one annealing tries to keep. They are the request's, unless those give way."""

from typing import NamedTuple

import numpy as np

from solver.model.rotation import Rotation
from solver.model.times import Floats, Ints
from solver.rotation.auto.benches.tables import Tables
from solver.rotation.search import RotationSearch
from solver.rules.periods import max_learners, max_moves


class Targets(NamedTuple):
    """Arrays are by period."""

    budget: float
    most_cycles: Floats
    most_moves: Ints
    most_learners: Ints

    @classmethod
    def wished(cls, search: RotationSearch, tables: Tables) -> "Targets":
        budget = float(min(search.budget, search.request.total_cycle(search.cycle_caps)))
        wishes = tables.wishes
        return cls(budget, tables.timing.most_caps, wishes.most_moves, wishes.most_learners)

    def with_counts_of(self, search: RotationSearch, rotation: Rotation) -> "Targets":
        """The targets with as many more moves and learners as the rotation has."""
        return self._replace(
            most_moves=self.most_moves + max_moves.excess(search.request, rotation),
            most_learners=self.most_learners + max_learners.excess(search.request, rotation),
        )

    def towards_times_of(
        self, search: RotationSearch, rotation: Rotation, part: float
    ) -> "Targets":
        """The targets with this part of the further time that the rotation takes."""
        cycles = np.array(rotation.cycle_times(search.instance), dtype=np.float64)
        total = float(np.dot(search.request.weights, cycles))
        return self._replace(
            budget=self.budget + part * max(total - self.budget, 0),
            most_cycles=self.most_cycles + part * (cycles - self.most_cycles).clip(0),
        )

    def slower(self, tables: Tables, part: float, ceilings: Floats | float) -> "Targets":
        """The targets with this part more of the budget, which a period may use to its ceiling."""
        more = part * (self.budget + 1)
        cycles = np.minimum(self.most_cycles + more / tables.timing.weights, ceilings)
        cycles = np.maximum(cycles * tables.floor.is_open, self.most_cycles)
        return self._replace(budget=self.budget + more, most_cycles=cycles)

    def applied_to(self, tables: Tables) -> Tables:
        return tables._replace(
            floor=tables.floor._replace(most_moves=self.most_moves),
            pairs=tables.pairs._replace(most_learners=self.most_learners),
            timing=tables.timing._replace(most_caps=self.most_cycles),
        )
