"""Shift the rewards of a stalled walk towards the pairs that it lacks, as guided search does."""

import numpy as np

from solver.model.times import Floats
from solver.rotation.auto.walk.state import Problem, State

# In steps for each period:
_MEMORY = 6
_SPELL = 4
_SPELLS_A_CYCLE = 6


class Guidance:
    """A stall runs through cycles of spells: one with a few pairs made precious, one with the true
    rewards, and the rest with pairs worth up to twice as much the longer they have been missing.
    """

    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self._problem = problem
        self._random = random
        self._lack = np.zeros(problem.pair_rewards.shape)
        self._precious = problem.pair_rewards
        # A large line gains more from walking on undisturbed.
        self._spells_to_stall = max(3, round((self._lack.size / 110) ** 2))

    def rewards(self, state: State, steps_without_gain: int) -> Floats:
        periods, rewards = len(state.plans), self._problem.pair_rewards
        self._lack += ((state.counts == 0) - self._lack) / (_MEMORY * periods)
        spell, step = divmod(steps_without_gain, _SPELL * periods)
        if spell < self._spells_to_stall or spell % _SPELLS_A_CYCLE == 1:
            return rewards
        if spell % _SPELLS_A_CYCLE:
            return rewards * 0.77 * (1 + self._lack)
        if not step:
            self._precious = self._with_precious_pairs(state)
        return self._precious

    def _with_precious_pairs(self, state: State) -> Floats:
        rewards = self._problem.pair_rewards.copy()
        slowest = max(plan.cycle for plan in state.plans)
        missing = np.flatnonzero((state.counts == 0) & (self._problem.times <= slowest))
        boost = self._random.uniform(2, 4)
        chosen = self._random.permutation(missing)[: round(rewards.shape[1] / boost)]
        rewards.flat[chosen] *= boost
        return rewards
