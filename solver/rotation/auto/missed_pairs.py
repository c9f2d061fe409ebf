"""Goals and last new pairs that the search has missed.

Such a pair often fits only in one period that is much slower than the rest, where a search that
spreads the slack does not look. Balancing that period with the pair pinned finds it.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solver.balancing.auto import Auto
from solver.balancing.solving import solve
from solver.model.rotation import Rotation
from solver.model.rules import Rules
from solver.rotation.search import RotationSearch

_PRECIOUS = 20  # times the median value of the pairs covered
_MOST_PAIRS = 4
_TIME_SHARE = 0.04  # for each


def rotations_with_missed_pairs(search: RotationSearch, iterations: int) -> Iterator[Rotation]:
    """The best rotation with one more such pair, for a few. It may break rules across periods."""
    tried: set[tuple[int, int]] = set()
    while search.best and len(tried) < _MOST_PAIRS and search.allowance():
        values, covered = search.request.pair_values, search.best.counts(search.instance) > 0
        is_precious = values >= _PRECIOUS * max(float(np.median(values[covered])), 1)
        is_possible = np.logical_or.reduce(list(search.relaxation.possible.values()))
        missed = {(w, t) for w, t in np.argwhere(is_precious & is_possible & ~covered).tolist()}
        if not missed - tried:
            return
        pair = max(sorted(missed - tried), key=values.__getitem__)
        tried.add(pair)
        if rotation := _with_pair(search, search.best, pair, iterations):
            yield rotation


def _with_pair(
    search: RotationSearch, best: Rotation, pair: tuple[int, int], iterations: int
) -> Rotation | None:
    request, (worker, task), plans = search.request, pair, list(best.plans)
    worth = [int(request.pair_values[plan.pair_table(search.instance)].sum()) for plan in plans]
    possible = search.relaxation.possible
    by_worth = sorted(possible, key=lambda at: (worth[at], -len(search.lines[at].crew)))
    at = next(at for at in by_worth if possible[at][pair])
    line = search.lines[at]
    pin = Rules(pinned=((task, line.crew.index(worker)),))
    limits = search.share(search.usual_seconds * _TIME_SHARE, threads=1)
    pinned = replace(line.unreduced, rules=line.unreduced.rules + pin)
    result = solve(pinned, Auto(iterations=iterations), limits)
    if not result.balance or result.balance.cycle_time(pinned) > search.cycle_caps[at]:
        return None
    plans[at] = result.balance.in_full_line(line.crew)
    by_worth.remove(at)
    while request.total_cycle(plan.cycle_time(search.instance) for plan in plans) > search.budget:
        if not by_worth:
            return None
        hurried = by_worth.pop(0)
        plans[hurried] = search.base.plans[hurried]
    return Rotation(tuple(plans))
