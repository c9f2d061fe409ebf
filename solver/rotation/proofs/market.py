"""Prices on the pairs and on cycle time that make the bound low, judged by the plans met so far."""

import math
from typing import NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import Floats, Ints

MOST_PLANS = 4000
_MOMENTUM = 0.7


class Goods(NamedTuple):
    """Prices are a vector: by pair of a flattened [worker, task] table, then one for time."""

    values: Floats  # by pair
    turns: Floats  # by pair; infinite where they cannot run out
    periods: Floats  # by kind of period: how many there are
    budget: float


class _Plans(NamedTuple):
    pairs: Ints  # [plan, task]
    spending: Floats  # by plan: of the budget
    kinds: Ints  # by plan


class Quote(NamedTuple):
    prices: Floats
    bound: float  # if no plan earned more than those met
    earnings: Floats  # by kind: of the best plan met
    steps: int


class _Work(NamedTuple):
    best: Floats  # the prices to start from, and the best found
    prices: Floats
    slope: Floats
    step: Floats
    earnings: Floats
    chosen: Ints


class Market:
    def __init__(self, goods: Goods, tasks: int) -> None:
        self.goods = goods
        self._plans = _Plans(
            np.empty((MOST_PLANS, tasks), dtype=np.int64),
            np.empty(MOST_PLANS),
            np.empty(MOST_PLANS, dtype=np.int64),
        )
        self._known: set[tuple[int, bytes]] = set()

    def __len__(self) -> int:
        return len(self._known)

    def add(self, kind: int, pairs: Ints, spending: float) -> None:
        if (row := len(self)) < MOST_PLANS and (kind, pairs.tobytes()) not in self._known:
            self._known.add((kind, pairs.tobytes()))
            plans = self._plans
            plans.pairs[row], plans.spending[row], plans.kinds[row] = pairs, spending, kind

    def descend(self, prices: Floats, aim: float, enough: float, steps: int) -> Quote:
        """Polyak's subgradient steps towards the bound `aim`, until it is below `enough`."""
        scratch = np.zeros((3, len(prices)))
        earnings = np.empty(len(self.goods.periods))
        chosen = np.empty(len(earnings), dtype=np.int64)
        (pairs, spending, kinds), count, best = self._plans, len(self), prices.copy()
        plans = _Plans(pairs[:count], spending[:count], kinds[:count])
        work = _Work(best, scratch[0], scratch[1], scratch[2], earnings, chosen)
        bound, steps = _descend(self.goods, plans, work, float(aim), float(enough), steps)
        return Quote(best, bound, earnings, steps)


@lean_kernel
def _descend(
    goods: Goods, plans: _Plans, work: _Work, aim: float, enough: float, steps: int
) -> tuple[float, int]:
    prices, step, pairs = work.prices, work.step, len(goods.values)
    least, taken = math.inf, 0
    for index in range(pairs + 1):
        prices[index] = work.best[index]
    while True:
        bound = _bound(goods, plans, work)
        if taken == steps or bound < least:
            least = bound
            for index in range(pairs + 1):
                work.best[index] = prices[index]
        if taken == steps or bound < enough:
            return bound, taken
        taken += 1
        length = 1e-9
        for index in range(pairs + 1):
            step[index] = work.slope[index] + _MOMENTUM * step[index]
            low, high = _price_range(goods, index)
            if prices[index] <= low if step[index] > 0 else prices[index] >= high:
                step[index] = 0.0
            length += step[index] ** 2
        for index in range(pairs + 1):
            low, high = _price_range(goods, index)
            price = min(max(prices[index] - step[index] * (bound - aim) / length, low), high)
            prices[index] = work.best[index] if taken == steps else price


@inner_kernel
def _price_range(goods: Goods, index: int) -> tuple[float, float]:
    """A pair's price is negative where its turns are scarce."""
    if index == len(goods.values):
        return 0.0, math.inf
    return 0.0 if goods.turns[index] == math.inf else -math.inf, goods.values[index]


@inner_kernel
def _bound(goods: Goods, plans: _Plans, work: _Work) -> float:
    prices, slope, earnings, pairs = work.prices, work.slope, work.earnings, len(goods.values)
    bound, slope[pairs] = prices[pairs] * goods.budget, goods.budget
    for pair in range(pairs):
        bought = goods.turns[pair] if prices[pair] < 0 else 1.0
        bound, slope[pair] = bound + goods.values[pair] - bought * prices[pair], -bought
    for kind in range(len(earnings)):
        earnings[kind] = -math.inf
    for plan in range(len(plans.kinds)):
        earned = -prices[pairs] * plans.spending[plan]
        for task in range(plans.pairs.shape[1]):
            earned += prices[plans.pairs[plan, task]]
        if earned > earnings[plans.kinds[plan]]:
            earnings[plans.kinds[plan]], work.chosen[plans.kinds[plan]] = earned, plan
    for kind in range(len(earnings)):
        bound += goods.periods[kind] * earnings[kind]
        slope[pairs] -= goods.periods[kind] * plans.spending[work.chosen[kind]]
        for pair in plans.pairs[work.chosen[kind]]:
            slope[pair] += goods.periods[kind]
    return bound
