"""Notice when a search has stopped paying."""

import math

from solver.rotation.measures import POSITION
from solver.rotation.search import RotationSearch

_LEAST_GAIN = 1.005  # of the value, since the last gain that counted


class StallWatch:
    def __init__(self, search: RotationSearch, patience: float) -> None:
        self._search, self._patience = search, patience
        self._noted, self._noted_at = search.measures, search.clock.elapsed

    @property
    def deadline(self) -> float:
        """When to give up, on the search's clock. Each gain puts it off."""
        best, noted, before_value = self._search.measures, self._noted, slice(POSITION.value)
        if not best:
            return math.inf
        if not noted or (
            best.rank[before_value] > noted.rank[before_value]
            or best.value > noted.value * _LEAST_GAIN
        ):
            self._noted, self._noted_at = best, self._search.clock.elapsed
        return self._noted_at + self._patience
