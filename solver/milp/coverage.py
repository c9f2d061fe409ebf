"""What the rotation model and the selection model share: the worth of the pairs they cover."""

from collections.abc import Iterable

import numpy as np

from solver.milp.program import ABSENT, Program
from solver.model.balance import Balance
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Ints
from solver.rules.periods.registry import caps


class Coverage:
    """The objective (7.1), the rows (7.9) or (7.15), and the caps on a pair's turns.

    The columns `doing[worker, task, :]` add up to how often the worker does the task, on top of the
    `settled` plans. z is built only for pairs that those lack, and only if a pair `can_repeat`.
    """

    def __init__(
        self,
        program: Program,
        request: RotationRequest,
        doing: Ints,
        settled: Iterable[Balance],
        *,
        can_repeat: bool,
    ) -> None:
        self._program, self._instance = program, request.instance
        counts = Rotation(tuple(settled)).counts(request.instance)
        self.settled_value = int(request.pair_values[counts > 0].sum())
        gains = np.where(counts > 0, 0, request.pair_values)
        wanted = can_repeat & (gains > 0) & (doing != ABSENT).any(axis=2)
        self._covers = program.add_variables(wanted)
        if can_repeat:
            program.add_cost(self._covers, -gains)
            program.add_rows([(self._covers[wanted], 1), (doing[wanted], -1)], "<", 0)
        else:
            program.add_cost(doing, -gains[:, :, None])
        turns = caps(request).turns
        capped = turns < len(request.periods)
        program.add_rows([(doing[capped], 1)], "<", np.maximum(turns - counts, 0)[capped])

    def start_at(self, plans: Iterable[Balance]) -> None:
        self._program.start_at(self._covers, Rotation(tuple(plans)).counts(self._instance) > 0)
