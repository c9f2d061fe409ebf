"""What it costs to give a person a task in a period, or to take it away."""

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.rotation.auto.benches.state import PairState, Prices, Tally, more_excess
from solver.rotation.auto.benches.tables import Pairs


@inner_kernel
def _has_more_bits(mask: int, count: int) -> bool:
    while mask and count:
        mask, count = mask & (mask - 1), count - 1
    return mask != 0


@inner_kernel
def _lessons(done: int, lessons: int, is_begun: bool, is_unrecorded: bool) -> tuple[int, int, int]:
    """The periods in which a pair is new, is started, and is set aside. See `learning.py`."""
    if is_unrecorded and done & 1:
        return 0, 0, 0
    new = latest = 0
    while lessons and done != new:
        latest = (done ^ new) & -(done ^ new)
        new, lessons = new | latest, lessons - 1
    started = 0 if is_begun else done & -done
    unfinished = (-1 if is_begun else -started) & (-1 if lessons else latest - 1)
    return new, started, unfinished & ~done


@inner_kernel
def _learning_cost(
    pairs: Pairs, state: PairState, prices: Prices, tally: Tally, worker: int, task: int, old: int
) -> float:
    lessons, is_begun = pairs.lessons[worker, task], pairs.is_begun[worker, task]
    learning = lessons, is_begun, pairs.is_unrecorded[worker]
    was_new, was_started, was_aside = _lessons(old, *learning)
    new, started, aside = _lessons(state.periods[worker, task], *learning)
    was_aside, aside = was_aside & pairs.due[worker, task], aside & pairs.due[worker, task]
    cost, differing = 0.0, (new ^ was_new) | (started ^ was_started) | (aside ^ was_aside)
    while differing:
        period = trailing_zeros(differing)
        differing &= differing - 1
        counts, most = state.lessons[period, worker], pairs.most_new[period, worker]
        excess, early = -max(counts.new - most, 0), -min(counts.started, counts.set_aside)
        learners = -int(counts.new > 0)
        counts.new += (new >> period & 1) - (was_new >> period & 1)
        counts.started += (started >> period & 1) - (was_started >> period & 1)
        counts.set_aside += (aside >> period & 1) - (was_aside >> period & 1)
        excess += max(counts.new - most, 0)
        early += min(counts.started, counts.set_aside)
        learners += counts.new > 0
        over = int(more_excess(state.learners[period] - pairs.most_learners[period], learners))
        state.learners[period] += learners
        tally.excess += over
        cost += over * prices.learners[period]
        tally.extra_lessons += excess
        tally.early_starts += early
        cost += excess * prices.new_tasks[period, worker] + early * prices.early_start
    return cost


@inner_kernel
def disturb(
    state: PairState, prices: Prices, tally: Tally, period: int, worker: int, more: int
) -> float:
    """Count so many more differences from the person's previous plan, and return the cost."""
    disturbed = -int(state.differences[period, worker] > 0)
    state.differences[period, worker] += more
    disturbed += state.differences[period, worker] > 0
    tally.disturbed += disturbed
    return disturbed * prices.disturbance


@inner_kernel
def toggle_pair(
    pairs: Pairs,
    state: PairState,
    prices: Prices,
    tally: Tally,
    period: int,
    worker: int,
    task: int,
) -> float:
    old = state.periods[worker, task]
    new = state.periods[worker, task] = old ^ 1 << period
    sign, cost = 1 if new > old else -1, 0.0
    if not (old and new):
        tally.value += sign * pairs.values[worker, task]
        share = prices.fairness / (state.variety[worker] + (sign > 0))
        state.variety[worker] += sign
        cost -= sign * (pairs.rewards[worker, task] + share)
    flaws = pairs.barred[worker, task] >> period & 1
    if pairs.turns[worker, task] < len(pairs.most_new):
        flaws += _has_more_bits(old | new, pairs.turns[worker, task])
    changes = pairs.changing[worker, task] >> period & 1
    if flaws or changes:
        tally.flaws += sign * flaws
        tally.changes += sign * changes
        cost += sign * (flaws * prices.flaw[0] + changes * prices.change)
    if pairs.guarded >> period & 1:
        cost += disturb(state, prices, tally, period, worker, sign if changes else -sign)
    if pairs.lessons[worker, task]:
        cost += _learning_cost(pairs, state, prices, tally, worker, task, old)
    return cost
