"""Find out which cap leaves a search without a rotation, or with nothing to rotate."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal

from solver.engine.limits import Clock
from solver.model.rotation import RotationRequest
from solver.model.rotation_checks import MAX_TOLERANCE
from solver.rotation.auto.benches.runs import Runs
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import rules_of
from solver.text import tr

_TIME_SHARE = 0.04  # for each trial
_RUNS_A_TRIAL = 8


def diagnose(search: RotationSearch) -> None:
    """Set `binding` and `advice` from short searches with looser caps. What they find is valid."""
    request = search.request
    caps = [rule for rule in rules_of(request) if any(rule.loosenings(request))]
    advice = {
        rule.name: words
        for rule in caps
        if (words := _first_help(search, rule.loosenings(request)))
    }
    if len(caps) > 1 and not advice:
        loosest, together = request, {}
        for rule in caps:
            *_, (loosest, together[rule.name]) = rule.loosenings(loosest)
        if _helps(search, loosest):
            search.binding = tuple(together)
            search.advice = " ".join([tr("All of this is needed:"), *together.values()])
    if caps and not search.binding:
        slower = _first_help(search, _slowdowns(request))
        if helps := [*advice.values(), *filter(None, [slower])]:
            search.binding = tuple(advice)
            opening = [tr("Any one of these would help:")] if len(helps) > 1 else []
            search.advice = " ".join([*opening, *helps])


def _slowdowns(request: RotationRequest) -> Iterator[tuple[RotationRequest, str]]:
    for more in (Decimal("0.1"), Decimal("0.3")):
        tolerance = Decimal(str(request.tolerance)) + more
        if tolerance <= MAX_TOLERANCE:
            percent = f"{(100 * tolerance - 100).normalize():f}"
            words = tr("Allow a slowdown of {percent}%.").format(percent=percent)
            yield replace(request, tolerance=tolerance), words


def _first_help(search: RotationSearch, trials: Iterable[tuple[RotationRequest, str]]) -> str:
    return next((words for request, words in trials if _helps(search, request)), "")


def _helps(search: RotationSearch, request: RotationRequest) -> bool:
    limits = search.share(search.clock.seconds * _TIME_SHARE)
    clock = Clock(limits.seconds, limits.control)
    trial = RotationSearch(request, search.lines, limits, clock, search.memory)
    runs = Runs(trial)
    for _ in range(_RUNS_A_TRIAL):
        if trial.is_stuck and not clock.expired:
            runs.vary(trial.random, lambda: 1.0 if clock.expired else clock.elapsed / clock.seconds)
    return not trial.is_stuck or bool(trial.best and not search.best)
