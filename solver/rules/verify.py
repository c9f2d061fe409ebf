"""The verifier: plain Python that shares nothing with the kernels."""

from collections.abc import Collection, Iterator
from itertools import pairwise

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import CANNOT
from solver.rules.registry import rules_of
from solver.rules.rule import Violation, about_pair
from solver.text import tr


def violations(
    instance: Instance, balance: Balance, crew: Collection[int] | None = None
) -> list[Violation]:
    """Every way in which the plan breaks the line or its rules. `crew` defaults to everyone."""
    present = range(instance.worker_count) if crew is None else crew
    stations = range(len(balance.worker_at))
    if len(balance.partners) not in (0, len(stations)) or sorted(balance.crew) != sorted(present):
        return [Violation(tr("The plan does not give each worker present one station."))]
    if len(balance.station_of) != instance.task_count or any(
        station not in stations for station in balance.station_of
    ):
        return [Violation(tr("The plan does not give each task one station."))]
    benches = balance.bench_at
    if len(benches) != len(stations) or any(a >= b for a, b in pairwise((-1, *benches))):
        return [Violation(tr("The plan does not give each station a number, in line order."))]
    return [
        *_line_violations(instance, balance),
        *(fault for rule in rules_of(instance) for fault in rule.violations(balance)),
    ]


def _line_violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    for worker, task in balance.pairs:
        if instance.times[worker, task] == CANNOT:
            yield about_pair(tr('"{worker}" cannot do "{task}".'), instance, task, worker)
    for before, after in instance.arcs:
        if balance.station_of[before] > balance.station_of[after]:
            message = tr('"{before}" must be done before "{after}", but is at a later station.')
            names = {"before": instance.tasks[before], "after": instance.tasks[after]}
            yield Violation(message.format(**names), (before, after))
