"""How a pass values the work that a state has left.

The bound is that of weights.py. The ranking is more realistic. Precedence often keeps a task from
its fastest worker, so it takes a soft minimum over workers, and it counts a task for more when
many others wait for it.
"""

import math
from dataclasses import dataclass

import numpy as np

from solver.balancing.auto.arrays import Costs, Prices
from solver.balancing.weights import (
    balancing_weights,
    bounding_weights,
    least_load,
    shares_of_cycle,
)
from solver.model.times import Floats, Ints

TIGHT = 0.05  # slack
_NO_PRICES: Prices = np.empty((0, 0), dtype=np.float32)


@dataclass(frozen=True)
class Guide:
    sharpness: int = 0  # of the soft minimum: 2 or 4; 0 ranks by the bound
    weighs_workers: bool = True
    urgency: float = 0.0  # the extra importance of a task that all others follow
    urgency_curve: float = 1.0
    bulk: float = 0.0  # above 0, long tasks count for more than their time
    fee: float = 0.0  # taken off every time, in cycle times, so that short tasks are saved
    overhead: float = 0.03  # added to every time, in cycle times
    noise: float = 0.0
    seed: int = 0
    columns: int = 64  # the least in the table that guides the search for loads
    trades: bool = False  # uses Jackson's dominance, which thwarts a guide that likes short tasks
    far_share: float = 0.0  # of the stations, built first from the other end


BOUND = Guide(trades=True)
PLAIN = Guide(sharpness=2, weighs_workers=False, urgency=3.0)
WEIGHTED = Guide(sharpness=4, urgency=3.0, urgency_curve=0.7)


def random_guide(random: np.random.Generator) -> Guide:
    return Guide(
        sharpness=int(random.choice([2, 4])),
        weighs_workers=bool(random.random() < 0.6),
        urgency=random.uniform(0, 2) ** 2,
        urgency_curve=random.uniform(0.5, 1),
        bulk=max(0.0, random.uniform(-0.3, 0.3)),
        overhead=random.uniform(0.005, 0.05),
        noise=random.uniform(0, 0.1),
        seed=int(random.integers(2**32)),
    )


def packing_guide(random: np.random.Generator, slack: float) -> Guide:
    """A guide for a line with next to no slack: full stations come first."""
    slack = max(slack, 1e-5)
    taste = min(0.3, slack * 2 ** random.uniform(-2, 5))
    is_fee = random.random() < 0.5 and slack < TIGHT
    return Guide(
        sharpness=4,
        urgency=taste * 2 ** random.uniform(-3, 2),
        bulk=0.0 if is_fee else taste,
        fee=min(taste / 4, 0.01) if is_fee else 0.0,
        overhead=1e-7,
        trades=slack < TIGHT,
        columns=int(64 + 2 ** random.uniform(2, 4) / slack),
        far_share=max(0.0, random.uniform(-0.4, 0.5)),
    )


class Valuer:
    """Makes the cost tables of one line, and keeps its worker weights, which are slow to find."""

    def __init__(self, times: Ints, *, uses_everyone: bool) -> None:
        self._times = times
        self.is_identical = bool((times == times[0]).all())
        self._kinds = 1 if self.is_identical else len(times)  # the rows worth working out
        # Weights price a worker's capacity, which means nothing if they may be left out.
        self._is_even = not uses_everyone or self.is_identical
        self._weights: dict[tuple[int, int], Floats] = {}

    def weights(self, cycle_time: int, sharpness: int) -> Floats:
        if self._is_even:
            return np.ones(len(self._times))
        key = (int(math.log(cycle_time + 1, 1.5)), sharpness)
        if key not in self._weights:
            shares = shares_of_cycle(self._times, cycle_time)
            self._weights[key] = (
                balancing_weights(shares + WEIGHTED.overhead, sharpness)
                if sharpness
                else bounding_weights(shares)
            )
        return self._weights[key]

    def slack(self, cycle_time: int, stations: int) -> float:
        """The share of the line's time that the bound leaves spare."""
        shares = shares_of_cycle(self._times[: self._kinds], cycle_time)
        weights = self.weights(cycle_time, 0)[: self._kinds]
        return 1 - least_load(shares, weights) * len(shares) / stations

    def costs(self, times: Ints, followers: Floats, cycle_time: int, guide: Guide) -> Costs:
        """`times` and `followers`, the share of tasks that wait for each, are in a pass's order."""
        shares = shares_of_cycle(times[: self._kinds], cycle_time)
        copies = len(times) // self._kinds
        bound_weights = self.weights(cycle_time, 0)
        bound_costs = (shares * bound_weights[: self._kinds, None]).repeat(copies, axis=0)
        weights = np.ones(len(times))
        if guide.weighs_workers:
            weights = self.weights(cycle_time, guide.sharpness)
        affinities = ((shares + guide.overhead) * weights[: self._kinds, None]) ** -guide.sharpness
        importance = 1 + guide.urgency * followers**guide.urgency_curve
        if guide.bulk:
            importance *= (np.minimum(shares.min(axis=0), 1) + guide.overhead) ** guide.bulk
        if guide.fee:
            importance *= np.maximum(0.05, 1 - guide.fee / (shares.min(axis=0) + 1e-9))
        if guide.noise:
            importance *= np.random.default_rng(guide.seed).lognormal(
                0, guide.noise, len(followers)
            )
        ranking = weights, affinities.repeat(copies, axis=0), importance, guide.sharpness
        return Costs(bound_weights, bound_costs, *ranking, _NO_PRICES)
