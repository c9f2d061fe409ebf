"""Model (7.13)-(7.18): choose a plan from the pool for each period."""

from collections import Counter
from functools import cache

import numpy as np

from solver.milp.coverage import Coverage
from solver.milp.line_model import Scale
from solver.milp.process import Cbc
from solver.milp.program import ABSENT, MAX_CELLS, Program
from solver.model.balance import Balance
from solver.model.rotation import Rotation
from solver.model.times import Ints
from solver.rotation.hybrid.pool import Member, Pool
from solver.rotation.hybrid.shortlist import Chooser, Offer
from solver.rotation.lines import PeriodLine
from solver.rotation.search import BASE_STAGE, RotationSearch

_QUICK_SHARE = 0.4
_MOST_DESCENTS = 100
_LAST_CHANCE_SECONDS = 0.1  # even a stopped run makes something of its pool

Choice = dict[int, int]  # period -> position in its offer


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
        model = SelectionModel(search, chooser, _shortlist(chooser, start, shortlist), start)
        values = cbc.solve(model.program, ends_at - search.clock.elapsed).values
        if values is not None and (choice := model.choice(values)):
            _submit(search, chooser, choice)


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


def _shortlist(chooser: Chooser, start: Choice | None, size: int) -> dict[Offer, list[int]]:
    """The start, each offer's fastest plan, the favourites and then the rest, fastest first."""
    offers = list(dict.fromkeys(chooser.offers.values()))
    needed = [(chooser.offers[period], member) for period, member in (start or {}).items()]
    needed += [(offer, 0) for offer in offers]
    favourites = sorted(chooser.favourites, key=lambda entry: -chooser.favourites[entry])
    rest = [(offer, at) for at in range(size) for offer in offers if at < len(offer.members)]
    listed = list(dict.fromkeys(needed + favourites + rest))[: max(size, len(set(needed)))]
    return {offer: [member for owner, member in listed if owner is offer] for offer in offers}


def _submit(search: RotationSearch, chooser: Chooser, choice: Choice) -> bool:
    plans, sources = list(search.base.plans), [BASE_STAGE] * len(search.lines)
    for period, position in choice.items():
        offer = chooser.offers[period]
        member = offer.members[position]
        plans[period], sources[period] = offer.line.expand(member.plan), member.source
    return search.offer(Rotation(tuple(plans)), sources)


class SelectionModel:
    """Beta counts how often a plan is chosen: once or never would rule out tight tolerances."""

    def __init__(
        self,
        search: RotationSearch,
        chooser: Chooser,
        listed: dict[Offer, list[int]],
        start: Choice | None,
    ) -> None:
        self.program = Program()
        self._listed = listed
        self._periods = {
            offer: [period for period, its in chooser.offers.items() if its is offer]
            for offer in listed
        }
        self._chosen = {offer: self._add_choice(offer) for offer in listed}
        self._add_budget(chooser.slack)
        doing = self._doing(search.instance.times.shape)
        coverage = Coverage(self.program, search.request, doing, chooser.locked, can_repeat=True)
        if start:
            picks = [(chooser.offers[period], member) for period, member in start.items()]
            coverage.start_at(offer.line.expand(offer.members[m].plan) for offer, m in picks)
            times = Counter(picks)
            for offer, members in listed.items():
                self.program.start_at(self._chosen[offer], [times[offer, m] for m in members])

    def choice(self, values: Ints) -> Choice | None:
        choice: Choice = {}
        for offer, periods in self._periods.items():
            members = np.repeat(self._listed[offer], values[self._chosen[offer]].clip(0)).tolist()
            if len(members) != len(periods):
                return None
            choice.update(zip(periods, members, strict=True))
        return choice

    def _add_choice(self, offer: Offer) -> Ints:
        """(7.16)."""
        periods = len(self._periods[offer])
        wanted = np.ones(len(self._listed[offer]), dtype=np.bool_)
        chosen = self.program.add_variables(wanted, high=periods)
        self.program.add_rows([(chosen[None], 1)], "=", periods)
        return chosen

    def _add_budget(self, slack: int) -> None:
        """(7.14), less what the fastest plans take, which keeps the numbers small."""
        extra = np.hstack([each.cycles[at] - each.cycles[0] for each, at in self._listed.items()])
        unit = Scale.of(extra, int(extra.max())).unit
        columns = np.hstack(list(self._chosen.values()))
        self.program.add_rows([(columns[None], extra // unit)], "<", slack // unit)

    def _doing(self, shape: tuple[int, ...]) -> Ints:
        pairs = np.vstack([offer.pairs[members] for offer, members in self._listed.items()])
        columns = np.hstack(list(self._chosen.values()))
        doing = np.full((shape[0] * shape[1], len(columns)), ABSENT)
        doing[pairs, np.arange(len(columns))[:, None]] = columns[:, None]
        return doing.reshape(*shape, -1)
