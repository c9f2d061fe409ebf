"""How many people may work side by side at a station."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.rules.rule import LineRule, Violation
from solver.text import tr, tr_later


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    for station, team in enumerate(balance.teams, 1):
        if len(team) > instance.rules.share:
            fault = tr("Station {station} has {count} people; the limit is {limit}.")
            message = fault.format(station=station, count=len(team), limit=instance.rules.share)
            yield Violation(message, workers=team)


RULE = LineRule(
    "share",
    _violations,
    refusal=tr_later('"{method}" puts one person at each station, so it cannot share them.'),
    binds=lambda instance: instance.rules.share > 1,
)
