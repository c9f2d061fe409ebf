"""A person whose companion is at their station or the next. It lapses if either is away."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.rules.rule import Allowed, LineRule, Violation, about_workers
from solver.text import tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" cannot keep a person beside their companion.')

    def in_words(self, *pair: int) -> Violation:
        message = tr('"{first}" needs "{second}" at the same station or the next.')
        return about_workers(message, self.line, *pair)

    def violations(self, balance: Balance) -> Iterator[Violation]:
        for pair in self.rules.companions:
            if balance.distance(*pair) not in (None, 0, 1):
                yield self.in_words(*pair)

    def restrict(self, allowed: Allowed) -> None:
        for worker, companion in self.rules.companions:
            allowed.close[worker, companion] = allowed.close[companion, worker] = True
