"""An amount of output that may be uncertain."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from alwabp_gui.project.orders.order import MAX_QUANTITY
from alwabp_gui.project.weeks import Units
from solver.forecast.draws import DRAWS, Range
from solver.model.times import Floats

_ROUNDING = 1 + 1e-12  # so that 899.9999999999999 units are 900


@dataclass(frozen=True, eq=False)
class Output:
    """Units, or units an hour, in each possible world.

    A sum adds world by world, so an estimate that is too short is too short on every day.
    """

    draws: Floats

    @classmethod
    def exactly(cls, amount: float) -> "Output":
        return cls(np.full(DRAWS, float(amount)))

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
        return Output(self.draws * factor) if factor else Output.exactly(0)


def total(outputs: Iterable[Output | None]) -> Output:
    """None counts as nothing."""
    return sum((each for each in outputs if each), Output.exactly(0))
