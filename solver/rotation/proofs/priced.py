"""Three or more open periods: a Lagrangian bound that splits the rotation into its periods.

At any prices, no rotation is worth more than the pairs above their prices, plus the price of the
budget, plus what the best plan of each period earns at those prices. The market proposes prices,
and the branch and bound either confirms them or brings plans that earn more.
"""

import math
from collections import Counter
from collections.abc import Generator, Iterator
from typing import NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.rotation import Rotation
from solver.model.times import Floats, Ints
from solver.rotation.proofs.branching import BranchAndBound
from solver.rotation.proofs.periods import OpenPeriods, question_for
from solver.rotation.search import RotationSearch

_MOST_PLANS = 4000
_MOMENTUM = 0.7
_MOST_NODES = 400_000  # for one period at one set of prices
_NODES_AFTER_A_FIND = 300
_NODES_AT_ONCE = 2000
_PLANS_A_NODE = 200  # about how many are priced in the time of one node
_STEPS = 400
# In typical values of a pair: how far below the goal prices are aimed, and the least gain sought.
_MARGINS, _LEAST_GAIN = (0.6, 0.2, 0.2, 0.06, 0.06), 0.02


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
    """Finds prices on the pairs and on cycle time that make the bound low for the plans met."""

    def __init__(self, goods: Goods, tasks: int) -> None:
        self.goods = goods
        self._plans = _Plans(
            np.empty((_MOST_PLANS, tasks), dtype=np.int64),
            np.empty(_MOST_PLANS),
            np.empty(_MOST_PLANS, dtype=np.int64),
        )
        self._known: set[tuple[int, bytes]] = set()

    def __len__(self) -> int:
        return len(self._known)

    def add(self, kind: int, pairs: Ints, spending: float) -> None:
        if (row := len(self)) < _MOST_PLANS and (kind, pairs.tobytes()) not in self._known:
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


class PricedProof:
    def __init__(self, search: RotationSearch, periods: OpenPeriods) -> None:
        self._search, self._periods = search, periods
        kinds, count = Counter(periods.by_index.values()), len(periods.by_index)
        self._kinds = list(kinds)
        self._time_unit = max(periods.budget, 1) / count / 4
        values = periods.values.ravel().astype(np.float64)
        goods = Goods(
            values,
            np.where(periods.turns < count, periods.turns, np.inf).ravel(),
            np.array(list(kinds.values()), dtype=np.float64),
            periods.budget / self._time_unit,
        )
        self._market = Market(goods, search.instance.task_count)
        self._typical = float(np.median(values[values > 0])) if values.any() else 1.0
        self._prices = np.append(values / 2, 0.0)
        self._trees = [BranchAndBound([kind]) for kind in kinds]
        self._work = self._lower_the_bound()
        self.is_done = False

    def step(self, nodes: int) -> None:
        while nodes > 0 and not self.is_done:
            work = next(self._work, None)
            self.is_done = work is None
            nodes -= (work or 0) + 20

    def _lower_the_bound(self) -> Iterator[int]:
        """Yields its work, in nodes. A goal lies part of the way to what seems out of reach."""
        search, settled = self._search, self._search.relaxation.settled_value
        self._add_rotation(search.base)
        out_of_reach = settled - 1
        while len(self._market) < _MOST_PLANS:
            if search.best and search.measures:
                self._add_rotation(search.best)
                out_of_reach = max(out_of_reach, search.measures.value - 1)
            room = search.upper_bound - 1 - out_of_reach
            if room < self._typical / 4:
                return
            goal = search.upper_bound - 1 - room // 3
            below = goal - settled + 1 - 1e-3
            if not (quote := (yield from self._find_prices(below))):
                out_of_reach = goal
            elif not (yield from self._confirm(quote, below)):
                return

    def _find_prices(self, below: float) -> Generator[int, None, Quote | None]:
        prices = self._prices
        for margin in _MARGINS:
            aim = below - margin * self._typical
            quote = self._market.descend(prices, aim, (aim + below) / 2, _STEPS)
            yield quote.steps * len(self._market) // _PLANS_A_NODE
            prices = quote.prices
            if quote.bound < below:
                self._prices = prices
                return quote
        return None

    def _confirm(self, quote: Quote, below: float) -> Generator[int, None, bool]:
        """Lower the bound unless a period has a plan that earns much more. False if too hard."""
        search, counts = self._search, self._market.goods.periods
        ceilings = quote.earnings + (below - quote.bound) / counts.sum()
        rewards = quote.prices[:-1].reshape(1, *self._periods.values.shape)
        for number, (kind, tree) in enumerate(zip(self._kinds, self._trees, strict=True)):
            question = question_for(search.instance, [kind], rewards, self._typical)
            cycle_price = quote.prices[-1] * kind.weight / self._time_unit
            tree.restart(question._replace(cycle_price=cycle_price))
            last = _MOST_NODES
            while not tree.is_exhausted and tree.nodes < last:
                before = tree.nodes
                found = tree.advance(ceilings[number], min(_NODES_AT_ONCE, last - before))
                earned = None if found is None else self._add(number, found[0], quote)
                if earned is not None and earned >= ceilings[number]:
                    ceilings[number] = earned + _LEAST_GAIN * self._typical
                    last = min(last, 2 * tree.nodes + _NODES_AFTER_A_FIND)
                yield tree.nodes - before
            if not tree.is_exhausted and last == _MOST_NODES:
                return False
        if all(tree.is_exhausted for tree in self._trees):
            bound = quote.bound + counts @ (ceilings - quote.earnings)
            search.lower_the_bound(search.relaxation.settled_value + math.floor(bound + 1e-4))
        return True

    def _add_rotation(self, rotation: Rotation) -> None:
        for index, kind in self._periods.by_index.items():
            self._add(self._kinds.index(kind), np.array(rotation.plans[index].worker_of))

    def _add(self, number: int, worker_of: Ints, quote: Quote | None = None) -> float:
        """Show a plan to the market, and say what it earns at the quoted prices."""
        kind, tasks = self._kinds[number], np.arange(len(worker_of))
        loads = np.bincount(worker_of, self._search.instance.times[worker_of, tasks])
        spending = kind.weight * max(loads.max(), kind.least_cycle) / self._time_unit
        pairs = worker_of * len(tasks) + tasks
        self._market.add(number, pairs, spending)
        return float(quote.prices[pairs].sum() - quote.prices[-1] * spending) if quote else 0.0
