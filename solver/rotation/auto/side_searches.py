"""Short searches beside the main one, for missed pairs and for the caps that bind.

A missed goal or last new pair often fits only in one period that is much slower than the rest,
where a search that spreads the slack does not look. Balancing that period with the pair pinned
finds it. A cap binds if it leaves the search without a rotation, or with nothing to rotate.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from solver.balancing.auto import Auto
from solver.balancing.solving import solve
from solver.engine.limits import Clock
from solver.model.rotation import MAX_TOLERANCE, Rotation, RotationRequest
from solver.model.rules import Rules
from solver.rotation.auto.benches.runs import Runs
from solver.rotation.bounds import ever
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import rules_of
from solver.text import tr

_PRECIOUS = 20  # times the median value of the pairs covered
_MOST_PAIRS = 4
_TIME_SHARE = 0.04  # for each pair or trial
_RUNS_A_TRIAL = 8
_NO_ROTATION, _NO_CHANGE, _VARIED = range(3)  # outcomes, from worse to better


def rotations_with_missed_pairs(search: RotationSearch, iterations: int) -> Iterator[Rotation]:
    """The best rotation with one more such pair, for a few. It may break rules across periods."""
    tried: set[tuple[int, int]] = set()
    while search.best and len(tried) < _MOST_PAIRS and search.allowance():
        values, covered = search.request.pair_values, search.best.counts(search.instance) > 0
        is_precious = values >= _PRECIOUS * max(float(np.median(values[covered])), 1)
        is_possible = ever(search.relaxation.possible)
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


class Diagnosis(NamedTuple):
    outcome: int  # of the search when it was made
    binding: tuple[str, ...]
    advice: str

    def hand_to(self, search: RotationSearch) -> None:
        """Give the search this advice, unless it has got further meanwhile."""
        if _outcome(search) == self.outcome:
            search.binding, search.advice = self.binding, self.advice


def _outcome(search: RotationSearch) -> int:
    """How far the search got. No change is each crew doing the same in all its periods."""
    if not search.best:
        return _NO_ROTATION
    periods = search.request.periods
    plans = zip(periods, search.best.plans, strict=True)
    work = [(period.crew, frozenset(plan.pairs)) for period, plan in plans if not period.locked]
    is_same = len(set(work)) == len(dict(work)) < len(work)
    return _NO_CHANGE if is_same and not search.request.is_replan else _VARIED


def diagnose(search: RotationSearch) -> Diagnosis | None:
    """Which caps bind and what would help, by short searches with looser ones."""
    request, outcome = search.request, _outcome(search)
    caps = [rule for rule in rules_of(request) if any(rule.loosenings(request))]
    if outcome == _VARIED or not caps:
        return None

    def first_help(trials: Iterable[tuple[RotationRequest, str]]) -> str:
        return next((words for looser, words in trials if _beats(search, looser, outcome)), "")

    advice = {rule.name: words for rule in caps if (words := first_help(rule.loosenings(request)))}
    if len(caps) > 1 and not advice:
        loosest, together = request, {}
        for rule in caps:
            *_, (loosest, together[rule.name]) = rule.loosenings(loosest)
        if _beats(search, loosest, outcome):
            words = " ".join([tr("All of this is needed:"), *together.values()])
            return Diagnosis(outcome, tuple(together), words)
    helps = [words for words in (*advice.values(), first_help(_slowdowns(request))) if words]
    opening = [tr("Any one of these would help:")] if len(helps) > 1 else []
    return Diagnosis(outcome, tuple(advice), " ".join([*opening, *helps]))


def _slowdowns(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    for more in (Decimal("0.1"), Decimal("0.3")):
        tolerance = Decimal(str(request.tolerance)) + more
        if tolerance <= MAX_TOLERANCE:
            percent = f"{(100 * tolerance - 100).normalize():f}"
            words = tr("Allow a slowdown of {percent}%.").format(percent=percent)
            yield replace(request, tolerance=tolerance), words


def _beats(search: RotationSearch, request: RotationRequest, outcome: int) -> bool:
    limits = search.share(search.usual_seconds * _TIME_SHARE)
    clock = Clock(limits.seconds, limits.control)
    trial = RotationSearch(request, search.lines, limits, clock, search.memory)
    runs = Runs(trial, lambda: 0.0 if clock.expired else clock.remaining)
    for _ in range(_RUNS_A_TRIAL):
        if _outcome(trial) <= outcome and not clock.expired:
            runs.vary(trial.random)
    return _outcome(trial) > outcome
