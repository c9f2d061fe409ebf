"""A person whose companion is at their station or the next. It lapses if either is away."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.rules.rule import Allowed, LineRule, Violation, about_workers
from solver.text import tr, tr_later


def _said(instance: Instance, *pair: int) -> Violation:
    message = tr('"{first}" needs "{second}" at the same station or the next.')
    return about_workers(message, instance, *pair)


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    for pair in instance.rules.companions:
        if balance.distance(*pair) not in (None, 0, 1):
            yield _said(instance, *pair)


def _restrict(instance: Instance, allowed: Allowed) -> None:
    for worker, companion in instance.rules.companions:
        allowed.close[worker, companion] = allowed.close[companion, worker] = True


RULE = LineRule(
    "companions",
    _violations,
    _restrict,
    _said,
    refusal=tr_later('"{method}" cannot keep a person beside their companion.'),
)
