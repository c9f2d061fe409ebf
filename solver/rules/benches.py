"""The most stations that have tasks. Somebody without work needs none."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import listed, tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" gives everyone a station, so it cannot make do with fewer.')

    def applies(self) -> bool:
        return self.line.station_count < self.line.worker_count

    def violations(self, balance: Balance) -> Iterator[Violation]:
        count, limit = len(set(balance.station_of)), self.rules.benches
        if limit is not None and count > limit:
            fault = tr("The plan needs {count} stations; the limit is {limit}.")
            yield Violation(fault.format(count=count, limit=limit))

    def conflicts(self, allowed: Allowed, no_later: Flags) -> Iterator[Violation]:
        tied = list({station: task for task, station in self.rules.task_stations}.values())
        if len(tied) > self.line.station_count:
            fault = tr("{tasks} are tied to {count} different stations; the limit is {limit}.")
            names = listed([self.line.tasks[task] for task in tied])
            message = fault.format(tasks=names, count=len(tied), limit=self.line.station_count)
            yield Violation(message, tuple(tied))
