"""A person who shares a station with nobody."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import tr, tr_later


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    for team in balance.teams:
        for worker in team:
            if len(team) > 1 and worker in instance.rules.alone:
                message = tr('"{worker}" works alone.').format(worker=instance.workers[worker])
                yield Violation(message, workers=(worker,))


def _restrict(instance: Instance, allowed: Allowed) -> None:
    allowed.people_with_worker[list(instance.rules.alone)] = 1


RULE = LineRule(
    "alone",
    _violations,
    _restrict,
    refusal=tr_later('"{method}" cannot keep a person working alone.'),
    binds=lambda instance: bool(instance.rules.alone) and instance.rules.share > 1,
)
