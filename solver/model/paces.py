"""Times from what a planner knows: a standard time, a pace, stopwatch readings."""

from collections.abc import Iterable
from decimal import Decimal
from statistics import median

from solver.model.times import MAX_DECIMALS, decimals_of
from solver.text import tr

# A pace is output as a percentage of the standard: at 80, a task of 20 s takes 25 s.
STANDARD_PACE = Decimal(100)
MIN_PACE, MAX_PACE = Decimal(5), Decimal(400)
_SPARE_DECIMALS = 2


def paced_time(standard: Decimal, pace: Decimal) -> Decimal:
    """Exact where a time can be; otherwise with two more decimals than the standard has."""
    time = standard * STANDARD_PACE / pace
    if decimals_of(time) > MAX_DECIMALS:
        time = round(time, min(decimals_of(standard) + _SPARE_DECIMALS, MAX_DECIMALS))
    return _plain(time)


def median_time(readings: Iterable[Decimal]) -> Decimal:
    return _plain(round(median(readings), MAX_DECIMALS))


def pace_fault(pace: Decimal) -> str | None:
    """Why this cannot be a pace, if it cannot. The caller names the place."""
    if pace.is_finite() and MIN_PACE <= pace <= MAX_PACE:
        return None
    fault = tr("a pace of {pace}% is not possible; paces are from {low}% to {high}%")
    return fault.format(pace=f"{pace.normalize():f}", low=MIN_PACE, high=MAX_PACE)


def _plain(time: Decimal) -> Decimal:
    """Without trailing zeros or an exponent."""
    return Decimal(f"{time.normalize():f}")
