"""Workers whom nothing tells apart. Searches take them in their listed order, and so only once."""

import numpy as np

from solver.model.balance import Balance
from solver.rules.rule import Allowed


class Twins:
    def __init__(self, rules: Allowed) -> None:
        traits = np.column_stack([rules.times, rules.worker_at, rules.people_with_worker])
        kinds: dict[bytes, int] = {}
        self._kind = np.array([kinds.setdefault(row.tobytes(), len(kinds)) for row in traits])
        comes_after = np.tril(self._kind[:, None] == self._kind, -1)
        # By worker: the previous twin or -1; and how many they are with the twins after them.
        self.before = np.where(comes_after, np.arange(len(traits)), -1).max(axis=1)
        self.copies = 1 + comes_after.sum(axis=0)

    def in_order(self, balance: Balance) -> Balance:
        """The same serial plan, with twins standing in their listed order."""
        workers = np.array(balance.worker_at)
        kinds = self._kind[workers]
        workers[np.argsort(kinds, kind="stable")] = workers[np.lexsort((workers, kinds))]
        return Balance.of(workers, balance.station_of)
