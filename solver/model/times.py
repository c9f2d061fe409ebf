"""Exact times. Inside the solver a time is a whole number of ticks of 10^-decimals units."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from solver.text import tr

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Ticks = int | Fraction  # a fraction only at a shared station

MAX_DECIMALS = 4
MAX_TIME = 10_000_000
# Larger than any real load, yet 2,000 of them add up within 64 bits.
CANNOT = 1 << 50


def decimals_of(time: Decimal) -> int:
    return 0 if time == time.to_integral_value() else -int(time.normalize().as_tuple().exponent)


def time_fault(time: Decimal) -> str | None:
    """Why this cannot be a task time, if it cannot. The caller names the place."""
    if not time.is_finite():
        return tr("the time {time} is not a number").format(time=time)
    if time < 0:
        return tr("the time {time} is negative").format(time=time)
    if time > MAX_TIME:
        return tr("the time {time} is over the limit of {limit}").format(time=time, limit=MAX_TIME)
    if decimals_of(time) > MAX_DECIMALS:
        fault = tr("the time {time} has more than {limit} decimal places")
        return fault.format(time=time, limit=MAX_DECIMALS)
    return None


def as_written(number: Decimal | Fraction | float) -> Fraction:
    """The exact number. A float is its shortest decimal: 0.29, not 0.28999999999999998."""
    return Fraction(str(number))


def from_ticks(ticks: Ticks, decimals: int) -> Decimal:
    """The time without trailing zeros. A shared station's is rounded to 4 decimals."""
    if isinstance(ticks, Fraction):
        ticks, decimals = round(ticks * 10 ** (MAX_DECIMALS - decimals)), MAX_DECIMALS
    return Decimal(int(ticks)) / 10**decimals


def team_load(loads: Sequence[Ticks]) -> Ticks:
    """People side by side, each on their own units, pass one on every 1 / (1/L1 + 1/L2 + ...)."""
    if len(loads) == 1 or not all(loads):
        return min(loads)
    load = 1 / sum(Fraction(1, each) for each in loads)
    return int(load) if load == int(load) else Fraction(load)
