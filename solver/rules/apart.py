"""Two people who are not at one station, nor at neighbouring ones. It lapses if either is away."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation, about_workers
from solver.text import tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" cannot keep two people apart.')

    def in_words(self, *pair: int) -> Violation:
        message = tr('"{first}" and "{second}" must not be at the same station or the next.')
        return about_workers(message, self.line, *pair)

    def violations(self, balance: Balance) -> Iterator[Violation]:
        for pair in self.rules.apart:
            if balance.distance(*pair) in (0, 1):
                yield self.in_words(*pair)

    def restrict(self, allowed: Allowed) -> None:
        for first, second in self.rules.apart:
            allowed.apart[first, second] = allowed.apart[second, first] = True

    def conflicts(self, allowed: Allowed, no_later: Flags) -> Iterator[Violation]:
        for pair in self.rules.apart:
            if allowed.close[pair]:
                reason = tr("But one of them is the other's companion.")
            elif self.line.worker_count == len(pair):
                reason = tr("There is nobody to stand between them.")
            else:
                continue
            yield Violation(f"{self.in_words(*pair).message} {reason}", workers=pair)
