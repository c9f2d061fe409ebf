"""A person who shares a station with nobody."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" cannot keep a person working alone.')

    def applies(self) -> bool:
        return bool(self.rules.alone) and self.rules.share > 1

    def violations(self, balance: Balance) -> Iterator[Violation]:
        for team in balance.teams:
            for worker in team:
                if len(team) > 1 and worker in self.rules.alone:
                    message = tr('"{worker}" works alone.').format(worker=self.line.workers[worker])
                    yield Violation(message, workers=(worker,))

    def restrict(self, allowed: Allowed) -> None:
        allowed.people_with_worker[list(self.rules.alone)] = 1
