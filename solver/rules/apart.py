"""Two people who are not at one station, nor at neighbouring ones. It lapses if either is away."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation, about_workers
from solver.text import tr, tr_later


def _said(instance: Instance, *pair: int) -> Violation:
    message = tr('"{first}" and "{second}" must not be at the same station or the next.')
    return about_workers(message, instance, *pair)


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    for pair in instance.rules.apart:
        if balance.distance(*pair) in (0, 1):
            yield _said(instance, *pair)


def _restrict(instance: Instance, allowed: Allowed) -> None:
    for first, second in instance.rules.apart:
        allowed.apart[first, second] = allowed.apart[second, first] = True


def _conflicts(instance: Instance, allowed: Allowed, _: Flags) -> Iterator[Violation]:
    for pair in instance.rules.apart:
        if allowed.close[pair]:
            reason = tr("But one of them is the other's companion.")
        elif instance.worker_count == len(pair):
            reason = tr("There is nobody to stand between them.")
        else:
            continue
        yield Violation(f"{_said(instance, *pair).message} {reason}", workers=pair)


RULE = LineRule(
    "apart",
    _violations,
    _restrict,
    _said,
    _conflicts,
    refusal=tr_later('"{method}" cannot keep two people apart.'),
)
