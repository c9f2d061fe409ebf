"""Whether a team keeps a limit on its load, decided exactly inside a kernel."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel
from solver.model.rules import MAX_SHARE
from solver.model.times import CANNOT, Ints, Ticks

SLACK = 1e-10  # far above the rounding error of any sum here
_DIGIT_BITS = 12  # a digit times a load fits 64 bits


class Limit(NamedTuple):
    value: float
    is_strict: bool
    digits: Ints  # [numerator, denominator, and a scratch row for each], lowest digit first


def new_limit(limit: Ticks, *, is_strict: bool) -> Limit:
    parts = Fraction(limit).as_integer_ratio()
    bits = max(parts).bit_length() + MAX_SHARE * CANNOT.bit_length() + _DIGIT_BITS
    rows = [
        [part >> bit & (1 << _DIGIT_BITS) - 1 for bit in range(0, bits, _DIGIT_BITS)]
        for part in parts
    ]
    return Limit(float(limit), is_strict, np.array(rows * 2, dtype=np.int64))


@inner_kernel
def keeps(limit: Limit, loads: Ints, size: int) -> bool:
    """Whether people with the first `size` loads, side by side, keep the limit."""
    rate = 0.0
    for index in range(size):
        if loads[index] == 0:
            return limit.value > 0 or not limit.is_strict
        rate += limit.value / loads[index]
    if abs(rate - 1) > SLACK:
        return rate > 1
    sign = _sign_of_shortfall(limit.digits, loads, size)
    return sign < 0 or (sign == 0 and not limit.is_strict)


@inner_kernel
def _sign_of_shortfall(digits: Ints, loads: Ints, size: int) -> int:
    """The sign of q - p/L1 - p/L2 - ... for the limit p/q, by long multiplication."""
    mask, sign = (1 << _DIGIT_BITS) - 1, 0
    for index in range(size):
        source = 2 if index else 0
        scale = shortfall = sign = 0  # the first two carry over from digit to digit
        for place in range(digits.shape[1]):
            shortfall += digits[source + 1, place] * loads[index] - digits[source, place]
            scale += digits[source, place] * loads[index]
            digits[2, place], digits[3, place] = scale & mask, shortfall & mask
            sign |= shortfall & mask
            scale, shortfall = scale >> _DIGIT_BITS, shortfall >> _DIGIT_BITS
        if shortfall < 0:
            return -1
    return 1 if sign else 0
