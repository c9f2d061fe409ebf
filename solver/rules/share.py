"""How many people may work side by side at a station."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.rules.rule import LineRule, Violation
from solver.text import tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" puts one person at each station, so it cannot share them.')

    def applies(self) -> bool:
        return self.rules.share > 1

    def violations(self, balance: Balance) -> Iterator[Violation]:
        for station, team in enumerate(balance.teams, 1):
            if len(team) > self.rules.share:
                fault = tr("Station {station} has {count} people; the limit is {limit}.")
                message = fault.format(station=station, count=len(team), limit=self.rules.share)
                yield Violation(message, workers=team)
