"""A quick choice among the pool's plans: the selection model's start, and its shortlist.

CBC does worse with ten thousand plans than with a few hundred, so it gets only those that were
among the best answers to some choice of the other periods.
"""

from collections.abc import Iterator

import numpy as np

from solver.model.times import Flags, Floats, Ints
from solver.rotation.hybrid.pool import Member
from solver.rotation.lines import PeriodLine
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import caps

_RUNNERS_UP = 3


class Offer:
    """The plans open to the periods that share a line and a cap, fastest first."""

    def __init__(self, line: PeriodLine, members: list[Member]) -> None:
        self.line = line
        self.members = sorted(members, key=lambda member: member.cycle_time)
        self.cycles = np.array([member.cycle_time for member in self.members])
        joined = np.frombuffer(b"".join(member.worker_of for member in self.members), np.uint8)
        workers = np.array(line.crew, dtype=np.int32)[joined.reshape(len(members), -1)]
        tasks = np.arange(line.unreduced.task_count, dtype=np.int32)
        # [member, task]: its pairs, as positions in a flattened [worker, task] table
        self.pairs = workers[:, line.reduction.group_of] * np.int32(len(tasks)) + tasks


class Chooser:
    """Local search in which a move gives one period the best plan for what the others leave."""

    def __init__(self, search: RotationSearch, offers: dict[int, Offer]) -> None:
        self._search, self.offers = search, offers
        request = search.request
        self.locked = [period.locked for period in request.periods if period.locked]
        self._budget = search.budget - sum(plan.cycle_time(search.instance) for plan in self.locked)
        self.slack = self._budget - sum(int(offer.cycles[0]) for offer in offers.values())
        self._values = request.pair_values.ravel().astype(np.float64)
        self._most = caps(request).turns.ravel()
        self._penalty = self._values.sum() + 1  # for passing a cap: more than any gain
        self.favourites: dict[tuple[Offer, int], float] = {}  # the best total each was part of

    def descend(self, choice: dict[int, int], price: float) -> Iterator[None]:
        """Improve `choice`, a member by period, in place. Yields after every move.

        In the first round a tick of cycle time costs `price`, so that the periods that move first
        do not take all the slack.
        """
        counts = self._search.request.locked_counts.flatten()
        for period, member in choice.items():
            counts[self.offers[period].pairs[member]] += 1
        has_moved = True
        while has_moved:
            has_moved = price > 0
            for period in self._search.random.permutation(list(choice)).tolist():
                has_moved |= self._move(choice, counts, period, price)
                yield
            price = 0

    def _move(self, choice: dict[int, int], counts: Ints, period: int, price: float) -> bool:
        offer, present = self.offers[period], choice[period]
        counts[offer.pairs[present]] -= 1
        spent = sum(int(self.offers[p].cycles[m]) for p, m in choice.items() if p != period)
        # The fastest plan is always open, though even that may overrun the budget.
        affordable = np.searchsorted(offer.cycles, int(self._budget) - spent, side="right") or 1
        covered = counts > 0
        gains = np.where(covered, 0, self._values) - self._penalty * (counts >= self._most)
        scores = gains[offer.pairs[:affordable]].sum(axis=1)
        self._note_favourites(offer, scores, covered)
        choice[period] = int((scores - price * offer.cycles[:affordable]).argmax())
        counts[offer.pairs[choice[period]]] += 1
        return choice[period] != present

    def _note_favourites(self, offer: Offer, scores: Floats, covered: Flags) -> None:
        others = self._values[covered].sum()
        count = min(_RUNNERS_UP, len(scores))
        for member in np.argpartition(-scores, count - 1)[:count].tolist():
            total = others + scores[member]
            self.favourites[offer, member] = max(total, self.favourites.get((offer, member), total))
