"""Output that may be uncertain, and its words, with no more digits than are known."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from alwabp_gui.project.orders import MAX_QUANTITY
from alwabp_gui.project.weeks.period import Units
from solver.forecast.draws import DRAWS, Range
from solver.model.times import Floats
from solver.text import tr

_ROUNDING = 1 + 1e-12  # so that 899.9999999999999 units are 900
_MOST_DIGITS = 3
_STEPS_IN_RANGE = 5  # at least


@dataclass(frozen=True, eq=False)
class Output:
    """Units, or units an hour, in each possible world.

    A sum adds world by world, so an estimate that is too short is too short on every day.
    """

    draws: Floats

    @classmethod
    def within(cls, amounts: Iterable[float]) -> "Output":
        """A range that was kept as its low, likely and high amounts, to be worded."""
        return cls(np.fromiter(amounts, float))

    @cached_property
    def range(self) -> Range:
        return Range.of(self.draws)

    @property
    def low(self) -> float:
        """Reached nine times in ten."""
        return self.range.low

    @property
    def likely(self) -> float:
        return self.range.likely

    @property
    def high(self) -> float:
        return self.range.high

    @property
    def is_exact(self) -> bool:
        return self.low == self.high

    @property
    def units(self) -> Units:
        """The range in whole units."""
        return Units(*(int(min(each * _ROUNDING, MAX_QUANTITY)) for each in self.range))

    def floored(self) -> "Output":
        """An unfinished unit does not count."""
        return Output(np.floor(self.draws * _ROUNDING))

    def __add__(self, other: "Output") -> "Output":
        return Output(self.draws + other.draws)

    def __mul__(self, factor: float) -> "Output":
        return Output(self.draws * factor) if factor else Output(np.zeros(DRAWS))


def total(outputs: Iterable[Output | None]) -> Output:
    """None counts as nothing."""
    return sum((each for each in outputs if each), Output(np.zeros(DRAWS)))


def per_hour_text(output: Output, mark: str = ".") -> str:
    """As "about 68 an hour (61 to 74)", or "68.4 an hour" on measured times."""
    words = tr("{likely} an hour")
    if not output.is_exact:
        words = tr("about {likely} an hour ({low} to {high})")
    return words.format(**_texts(output, mark))


def units_text(output: Output, mark: str = ".") -> str:
    """As "about 410 (370 to 440)", or "412" on measured times."""
    words = "{likely}" if output.is_exact else tr("about {likely} ({low} to {high})")
    return words.format(**_texts(output, mark))


def likely_text(output: Output, mark: str = ".") -> str:
    """As "≈68" or "68.4", for a cell or a large figure that has `range_text` beside it."""
    return ("" if output.is_exact else "≈") + _texts(output, mark)["likely"]


def range_text(output: Output, mark: str = ".") -> str:
    """As "61 to 74". Empty on measured times."""
    return "" if output.is_exact else tr("{low} to {high}").format(**_texts(output, mark))


def per_hour_record(output: Output | None, *, is_estimated: bool) -> dict[str, dict[str, Decimal]]:
    """The JSON key `units_per_hour`, which a line of measured times has only after counts."""
    if not output or math.isinf(output.high) or (output.is_exact and not is_estimated):
        return {}
    return {"units_per_hour": _rounded(output)}


def _texts(output: Output, mark: str) -> dict[str, str]:
    if math.isinf(output.high):
        return dict.fromkeys(output.range._fields, "∞")
    return {name: f"{each:f}".replace(".", mark) for name, each in _rounded(output).items()}


def _rounded(output: Output) -> dict[str, Decimal]:
    decimals = 1
    if not output.is_exact:
        finest = output.high / 10 ** (_MOST_DIGITS - 1)
        step = max((output.high - output.low) / _STEPS_IN_RANGE, finest)
        decimals = -math.floor(math.log10(step))
        if output.low >= 10:
            decimals = min(decimals, 0)
    return {
        name: Decimal(f"{round(Decimal(amount), decimals).normalize():f}")
        for name, amount in output.range._asdict().items()
    }
