"""Simulated annealing over the pools: each move lets one period pick any plan of its pool.

Passing the budget is fined, at a rate that rises while it lasts, so that periods can trade time.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import Floats, Ints
from solver.rotation.auto.walk.plans import PeriodPlan
from solver.rotation.auto.walk.pool import Pool
from solver.rotation.auto.walk.shifts import BREACH_COST
from solver.rotation.auto.walk.state import State

_MOST_CELLS = 4_000_000
_MOST_MEMBERS = 4_000
_MOVES = 2_000
_HOT, _COLD = 0.9, 0.3
_GUMBEL = np.random.default_rng(0).gumbel(size=1 << 15).astype(np.float32)


class _Choice(NamedTuple):
    """Members are the plans on offer, and cells the pairs of worker and task."""

    pairs: Ints  # [member, task]: cells
    holders: NDArray[np.uint8]  # [cell, member]
    cycles: Floats  # by member
    weights: Floats  # by period
    bonus: NDArray[np.float32]  # [period, member]; minus infinity where it may not serve
    rewards: Floats  # by cell
    most_turns: NDArray[np.int8]  # by cell
    counts: NDArray[np.int8]  # by cell
    gains: NDArray[np.float32]  # by member: the rewards of its pairs that no period has
    chosen: Ints  # by period
    best: Ints


@inner_kernel
def _worth(choice: _Choice, cell: int) -> float:
    """Of one more period with this pair."""
    count = choice.counts[cell]
    return choice.rewards[cell] * (count == 0) - BREACH_COST * (count >= choice.most_turns[cell])


@inner_kernel
def _count(choice: _Choice, member: int, sign: np.int64) -> float:
    """Add the member's pairs or take them away. Returns the change in merit."""
    merit, gains = 0.0, choice.gains
    for cell in choice.pairs[member]:
        before = _worth(choice, cell)
        choice.counts[cell] += sign
        after = _worth(choice, cell)
        merit += before if sign > 0 else -after
        if after != before:
            change, holders = np.float32(after - before), choice.holders[cell]
            for other in range(len(gains)):
                gains[other] += change * np.float32(holders[other])
    return merit


@lean_kernel
def _select(choice: _Choice, spare: float, heats: Floats, draws: Ints, fine: float) -> None:
    merit, best = 0.0, -np.inf
    for move, heat in enumerate(heats):
        period = draws[move] % len(choice.chosen)
        member, bonus = choice.chosen[period], choice.bonus[period]
        merit += _count(choice, member, np.int64(-1)) - bonus[member]
        weight = choice.weights[period]
        spare += weight * choice.cycles[member]
        noise, top = _GUMBEL[draws[move] >> 8 :], -np.inf
        for other in range(len(bonus)):
            score = choice.gains[other] + bonus[other] + heat * noise[other]
            score -= fine * max(weight * choice.cycles[other] - spare, 0.0)
            if score > top:
                top, member = score, other
        choice.chosen[period] = member
        merit += _count(choice, member, np.int64(1)) + bonus[member]
        spare -= weight * choice.cycles[member]
        fine = min(max(fine * (1.06 if spare < 0 else 0.92), 1e-15), 1e6)
        if spare >= 0 and merit > best and 8 * move >= len(heats):
            best = merit
            for period in range(len(choice.chosen)):
                choice.best[period] = choice.chosen[period]


def select(state: State, random: np.random.Generator) -> State:
    """The best rotation met, which is the given one only if the annealing comes back to it."""
    problem = state.problem
    pools = list(dict.fromkeys(slot.pool for slot in problem.slots))
    most = min(_MOST_CELLS // state.counts.size, _MOST_MEMBERS) // len(pools)
    offers = [(plan, slot.pool) for plan, slot in zip(state.plans, problem.slots, strict=True)]
    offers += [(plan, pool) for pool in pools for plan in pool.sample(most, random)]
    choice = _choice(state, offers)
    heats = np.geomspace(_HOT * random.uniform(0.6, 1.4), _COLD * problem.typical_reward, _MOVES)
    first_fine = state.counts.shape[1] / (choice.cycles.mean() * problem.weights.mean() + 1)
    _select(choice, float(state.slack), heats, random.integers(1 << 22, size=_MOVES), first_fine)
    return State(problem, [offers[member][0] for member in choice.best])


def _choice(state: State, offers: list[tuple[PeriodPlan, Pool]]) -> _Choice:
    """The offers start with the state's own plans."""
    problem, counts = state.problem, state.counts
    pairs = np.array([plan.pairs for plan, _ in offers])
    cycles = np.array([plan.cycle for plan, _ in offers], dtype=np.float64)
    holders = np.zeros((counts.size, len(offers)), dtype=np.uint8)
    holders[pairs, np.arange(len(offers))[:, None]] = 1
    homes = np.array([id(pool) for _, pool in offers])
    bonus = np.zeros((len(problem.slots), len(offers)), dtype=np.float32)
    for period, slot in enumerate(problem.slots):
        if slot.kept_worker is not None:
            bonus[period] = (pairs // counts.shape[1] == slot.kept_worker).sum(axis=1)
        bonus[period, (homes != id(slot.pool)) | (cycles > slot.cycle_cap)] = -np.inf
    worth = problem.pair_rewards * (counts == 0) - BREACH_COST * (counts >= problem.most_turns)
    chosen = np.arange(len(problem.slots))
    return _Choice(
        pairs,
        holders,
        cycles,
        problem.weights,
        bonus,
        problem.pair_rewards.ravel(),
        problem.most_turns.flatten(),
        counts.flatten(),
        worth.take(pairs).sum(axis=1, dtype=np.float32),
        chosen,
        chosen.copy(),
    )
