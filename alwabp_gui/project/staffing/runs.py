"""What each job's line runs in a week: one variant after another, or mixes of them."""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Mix
from alwabp_gui.project.orders import Order


class Need(NamedTuple):
    """What an order asks of a week, in its open periods' numbers."""

    order: Order
    left: int
    start: int
    due: int  # past the last period if it is due after the week
    by_end: int  # the units to have by its due period, or by the last


def runs_of(job: Job, needs: list[Need], periods: int) -> dict[Mix, list[Need]]:
    """By the mix that the line is set up for. A job that has no variants has the one mix ()."""
    runs: dict[Mix, list[Need]] = {}
    for need in needs:
        runs.setdefault(_mix_of(job, [(need, 1)]), []).append(need)
    return _mixed_runs(job, needs, periods) if job.is_mixed and len(runs) > 1 else runs


def _mixed_runs(job: Job, needs: list[Need], periods: int) -> dict[Mix, list[Need]]:
    """Each order goes at an even pace, so the mix changes whenever one starts or is due."""
    runs: dict[Mix, list[Need]] = {}
    spans = {
        need: range(need.start, max(need.start, min(need.due, periods - 1)) + 1) for need in needs
    }
    marks = sorted({mark for span in spans.values() for mark in (span.start, span.stop)})
    for first, stop in pairwise(marks):
        shares = [
            (need, math.ceil(need.by_end * (stop - first) / len(span)))
            for need, span in spans.items()
            if first in span and need.by_end
        ]
        if shares:
            urgent = min((need for need, _ in shares), key=lambda need: need.due)
            start, units = max(need.start for need, _ in shares), sum(n for _, n in shares)
            due = urgent.due if stop == periods else stop - 1
            part = Need(urgent.order, units, start, due, units)
            runs.setdefault(_mix_of(job, shares), []).append(part)
    if rest := [(need, need.left - need.by_end) for need in needs if need.left > need.by_end]:
        start, units = min(need.start for need, _ in rest), sum(n for _, n in rest)
        is_alike = runs and {v for v, _ in [*runs][-1]} == {v for v, _ in _mix_of(job, rest)}
        mix = [*runs][-1] if is_alike else _mix_of(job, rest)
        runs.setdefault(mix, []).append(Need(rest[0][0].order, units, start, periods, 0))
    return runs


def _mix_of(job: Job, shares: Iterable[tuple[Need, int]]) -> Mix:
    """In the least whole numbers, to about a percent. An order without a variant has all alike."""
    units: Counter[str] = Counter()
    for need, count in shares:
        variants = [need.order.variant] if need.order.variant in job.variants else job.variants
        units.update({variant: count * len(job.variants) // len(variants) for variant in variants})
    percents = {name: max(1, round(100 * units[name] / units.total())) for name in sorted(units)}
    return tuple((name, part // math.gcd(*percents.values())) for name, part in percents.items())
