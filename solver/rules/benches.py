"""The most stations that have tasks. Somebody without work needs none."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import listed, tr, tr_later


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    count, limit = len(set(balance.station_of)), instance.rules.benches
    if limit is not None and count > limit:
        fault = tr("The plan needs {count} stations; the limit is {limit}.")
        yield Violation(fault.format(count=count, limit=limit))


def _conflicts(instance: Instance, _allowed: Allowed, _no_later: Flags) -> Iterator[Violation]:
    tied = list({station: task for task, station in instance.rules.task_stations}.values())
    if len(tied) > instance.station_count:
        fault = tr("{tasks} are tied to {count} different stations; the limit is {limit}.")
        names = listed([instance.tasks[task] for task in tied])
        message = fault.format(tasks=names, count=len(tied), limit=instance.station_count)
        yield Violation(message, tuple(tied))


RULE = LineRule(
    "benches",
    _violations,
    conflicts=_conflicts,
    refusal=tr_later('"{method}" gives everyone a station, so it cannot make do with fewer.'),
    binds=lambda instance: instance.station_count < instance.worker_count,
)
