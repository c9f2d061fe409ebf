"""Model (7.13)-(7.18): choose a plan from the pool for each period.

A quick choice comes first, for the model's start and its shortlist. CBC does worse with ten
thousand plans than with a few hundred, so it gets only those that were among the best answers to
some choice of the other periods.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache

import numpy as np

from solver.milp.line_model import Coverage, Scale
from solver.milp.process import Cbc
from solver.milp.program import ABSENT, MAX_CELLS, Program
from solver.model.balance import Balance
from solver.model.rotation import Rotation
from solver.model.times import Flags, Floats, Ints
from solver.rotation.hybrid.pool import Member, Pool
from solver.rotation.lines import PeriodLine
from solver.rotation.search import BASE_STAGE, RotationSearch
from solver.rules.periods.registry import caps

_RUNNERS_UP = 3
_QUICK_SHARE = 0.4
_MOST_DESCENTS = 100
_LAST_CHANCE_SECONDS = 0.1  # even a stopped run makes something of its pool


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


Choice = dict[int, int]  # period -> position in its offer
Pick = tuple[Offer, int]  # a plan, by its position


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
        self.favourites: dict[Pick, float] = {}  # the best total each was part of

    def descend(self, choice: Choice, price: float) -> Iterator[None]:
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

    def _move(self, choice: Choice, counts: Ints, period: int, price: float) -> bool:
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


def select(
    search: RotationSearch, cbc: Cbc, pools: dict[str, Pool], shortlist: int, seconds: float
) -> None:
    if search.proved or not pools:
        return
    ends_at = search.clock.elapsed + seconds
    chooser = Chooser(search, _offers(search, pools))
    start = _choose_quickly(search, chooser, seconds * _QUICK_SHARE)
    shortlist = min(shortlist, MAX_CELLS // search.instance.times.size)
    if search.allowance() and shortlist >= len(chooser.offers):
        listed = _shortlist(chooser, start, shortlist)
        program, chosen = _selection_model(search, chooser, listed, start)
        values = cbc.solve(program, ends_at - search.clock.elapsed).values
        if values is not None:
            picks = Counter(dict(zip(listed, values[chosen].tolist(), strict=True)))
            _submit(search, chooser, _deal_out(picks, chooser))


def _offers(search: RotationSearch, pools: dict[str, Pool]) -> dict[int, Offer]:
    """The base plan is in every offer, so the fastest plans always make a rotation in budget."""

    @cache
    def offer(line: PeriodLine, cap: int, base_plan: Balance) -> Offer:
        base = Member.of(line.instance, line.contract(base_plan), BASE_STAGE)
        members = [member for member in pools[line.key].members if member.cycle_time <= cap]
        is_known = any(member.worker_of == base.worker_of for member in members)
        return Offer(line, members if is_known else [base, *members])

    lines, caps, bases = search.lines, search.cycle_caps, search.base.plans
    return {p: offer(lines[p], caps[p], bases[p]) for p in search.request.open_periods}


def _choose_quickly(search: RotationSearch, chooser: Chooser, seconds: float) -> Choice | None:
    """The best of many descents, each with its own price of time; None if none was valid."""
    began, best = search.clock.elapsed, None
    fair_price = search.upper_bound / max(chooser.slack, 1)

    def is_late() -> bool:
        limit = seconds if search.allowance() else _LAST_CHANCE_SECONDS
        return search.clock.elapsed - began > limit

    for _ in range(_MOST_DESCENTS):
        choice = dict.fromkeys(chooser.offers, 0)
        for _ in chooser.descend(choice, fair_price * search.random.random() ** 2):
            if is_late():
                break
        if _submit(search, chooser, choice) or (search.best and not best):
            best = choice
        if is_late() or search.proved:
            break
    return best


def _shortlist(chooser: Chooser, start: Choice | None, size: int) -> list[Pick]:
    """The start, each offer's fastest plan, the favourites and then the rest, fastest first."""
    offers = list(dict.fromkeys(chooser.offers.values()))
    needed = [(chooser.offers[period], member) for period, member in (start or {}).items()]
    needed += [(offer, 0) for offer in offers]
    favourites = sorted(chooser.favourites, key=lambda entry: -chooser.favourites[entry])
    rest = [(offer, at) for at in range(size) for offer in offers if at < len(offer.members)]
    return list(dict.fromkeys(needed + favourites + rest))[: max(size, len(set(needed)))]


def _submit(search: RotationSearch, chooser: Chooser, choice: Choice) -> bool:
    plans, sources = list(search.base.plans), [BASE_STAGE] * len(search.lines)
    for period, position in choice.items():
        offer = chooser.offers[period]
        member = offer.members[position]
        plans[period], sources[period] = offer.line.expand(member.plan), member.source
    return search.offer(Rotation(tuple(plans)), sources)


def _selection_model(
    search: RotationSearch, chooser: Chooser, listed: list[Pick], start: Choice | None
) -> tuple[Program, Ints]:
    """The model, and beta: how often each plan is chosen. 0 or 1 would bar tight tolerances."""
    program, times = Program(), search.instance.times
    chosen = program.add_variables(np.ones(len(listed), dtype=np.bool_), high=len(chooser.offers))
    for offer, periods in Counter(chooser.offers.values()).items():  # (7.16)
        program.add_rows([(chosen[None], [owner is offer for owner, _ in listed])], "=", periods)
    # (7.14), less what the fastest plans take, which keeps the numbers small.
    extra = np.array([offer.cycles[at] - offer.cycles[0] for offer, at in listed])
    unit = Scale.of(extra, int(extra.max())).unit
    program.add_rows([(chosen[None], extra // unit)], "<", chooser.slack // unit)
    doing = np.full((times.size, len(listed)), ABSENT)
    for position, (offer, at) in enumerate(listed):
        doing[offer.pairs[at], position] = chosen[position]
    doing = doing.reshape(*times.shape, -1)
    coverage = Coverage(program, search.request, doing, chooser.locked, can_repeat=True)
    if start:
        picks = Counter((chooser.offers[period], at) for period, at in start.items())
        coverage.start_at(offer.line.expand(offer.members[at].plan) for offer, at in picks)
        program.start_at(chosen, [picks[pick] for pick in listed])
    return program, chosen


def _deal_out(picks: Counter[Pick], chooser: Chooser) -> Choice:
    """Give the plans picked from each offer to the periods that share it."""
    choice: Choice = {}
    for offer in dict.fromkeys(chooser.offers.values()):
        periods = (period for period, its in chooser.offers.items() if its is offer)
        members = (at for owner, at in picks.elements() if owner is offer)
        choice.update(zip(periods, members, strict=False))
    return choice
