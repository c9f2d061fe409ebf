"""Goals and last new pairs that a search has missed.

Such a pair often fits only in one period that is much slower than the rest, where a search that
spreads the slack does not look. Balancing that period with the pair pinned finds it.
"""

from dataclasses import replace

import numpy as np

from solver import Balance, Limits, Rules, solve
from solver.model.rotation import Period, Rotation, RotationRequest
from solver.rotation.rotating import RotationResult

_PRECIOUS = 20  # times the median value of the pairs covered
_MOST_PAIRS = 4


def around_missed_pairs(
    request: RotationRequest, result: RotationResult, limits: Limits
) -> RotationRequest | None:
    """The request with some periods locked to a plan with such a pair; None if none fits.

    One pair may take all the slack, but several leave half of it. `limits` bound each search.
    """
    instance, periods = request.instance, list(request.periods)
    bases = {at: plan.cycle_time(instance) for at, plan in enumerate(result.base_plans) if plan}
    kept = sum(period.locked.cycle_time(instance) for period in periods if period.locked)
    slack, used, is_changed = result.budget - kept - sum(bases.values()), 0, False
    for worker, task in _missed_pairs(request, result):
        present = [at for at in bases if worker in periods[at].crew and not periods[at].locked]
        if not present or limits.control.stopped:
            continue
        at = max(present, key=lambda at: len(periods[at].crew))
        period = replace(periods[at], base_cycle=result.base_cycles[at])
        if plan := _pinned_plan(request, period, worker, task, limits):
            needed = used + plan.cycle_time(instance) - bases[at]
            if needed <= (slack // 2 if is_changed else slack):
                periods[at], used, is_changed = replace(period, locked=plan), needed, True
    return replace(request, periods=tuple(periods)) if is_changed else None


def _missed_pairs(request: RotationRequest, result: RotationResult) -> list[tuple[int, int]]:
    """(worker, task), the most valuable first."""
    values = request.pair_values
    covered = Rotation(tuple(filter(None, result.plans))).counts(request.instance) > 0
    if not covered.any():
        return []
    is_precious = values >= _PRECIOUS * np.median(values[covered])
    missed = np.argwhere(is_precious & request.instance.able & ~covered).tolist()
    return sorted(((w, task) for w, task in missed), key=lambda pair: -values[pair])[:_MOST_PAIRS]


def _pinned_plan(
    request: RotationRequest, period: Period, worker: int, task: int, limits: Limits
) -> Balance | None:
    line = request.ruled(period.rules)
    pinned = replace(line, rules=line.rules + Rules(pinned=((task, worker),)))
    balance = solve(pinned.with_crew(period.crew), limits=limits).balance
    return balance and balance.in_full_line(period.crew)
