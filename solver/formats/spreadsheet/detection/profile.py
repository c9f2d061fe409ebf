"""What a column holds, whatever its heading says, and how its numbers follow from another's."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from math import isclose
from operator import mul, truediv
from statistics import median, median_high, median_low
from typing import TypeVar

from solver.formats.spreadsheet.cells import Cell, Sheet, cell_text, filled, share
from solver.formats.spreadsheet.cells.headings import OPEN_KINDS, meaning
from solver.formats.spreadsheet.cells.shapes import Shape, amount, is_data, is_percentage, shape_of
from solver.formats.spreadsheet.cells.words import CANNOT_MARKS, MARKS, folded, name_in, plain
from solver.formats.spreadsheet.detection.header import Heading, headings_of

Series = Sequence[float | None]
_Item = TypeVar("_Item")

_ROWS_SAMPLED = 60
_ENOUGH = 4  # rows for a pattern to be more than chance
# Seconds, minutes, hours, hundredths of a minute and TMU, against each other.
_UNIT_RATIOS = (60, 100, 1000, 3600, 6000, 60_000, 1 / 0.036, 1 / 0.0006)


class Profile:
    def __init__(self, sheet: Sheet, column: int, heading: Heading, rows: Sequence[int]) -> None:
        self._sheet, self._rows, self._sampled = sheet, rows, rows[:_ROWS_SAMPLED]
        self.column, self.heading = column, heading
        self.kind, self.fit, self.is_sure = meaning(heading.text)
        self.words = plain(heading.text)
        self.sample = [sheet.rows[row][column] for row in self._sampled]
        self.filled = filled(self.sample) or filled(self.cells)[:_ROWS_SAMPLED]
        self.series: Series = list(map(amount, self.sample))
        self.numbers = [number for number in map(amount, self.filled) if number is not None]
        self.is_open = self.kind in OPEN_KINDS  # its heading says nothing that we know
        self.is_whole = bool(self.numbers) and all(number.is_integer() for number in self.numbers)
        self.is_constant = len(self.numbers) >= _ENOUGH and len(set(self.numbers)) == 1
        self.is_varied = 2 * len(set(self.filled)) > len(self.sample)  # most rows have their own
        self.is_unique = len(set(self.filled)) >= 0.8 * len(self.sample)  # but for a stray row
        self.is_between_commas = sheet.delimiter == ","

    @cached_property
    def cells(self) -> list[Cell]:
        return [self._sheet.rows[row][self.column] for row in self._rows]

    @cached_property
    def labels(self) -> list[str]:
        return list(map(name_in, self.cells))

    @property
    def is_copy(self) -> bool:
        """Merged with the column before it, all the way down."""
        grid, merged, column = self._sheet.rows, self._sheet.merged, self.column
        rows = [row for row in self._sampled if grid[row][column] != ""]
        is_same = ((r, column) in merged and grid[r][column - 1] == grid[r][column] for r in rows)
        return bool(rows) and all(is_same)

    @property
    def is_sparse(self) -> bool:
        """With a value for a group of tasks at most, as a station's time is."""
        own = sum((row, self.column) not in self._sheet.merged for row in self._sampled)
        return 3 * min(len(self.filled), own) < 2 * len(self.sample)

    @cached_property
    def is_numeric(self) -> bool:
        """Anything like a number counts, so that a slip in a column of times is reported."""
        return share(lambda cell: is_data(cell) or _is_slip(cell), self.filled) >= 0.5

    @property
    def is_text(self) -> bool:
        return bool(self.filled) and not self.is_numeric

    @property
    def has_percentages(self) -> bool:
        return share(is_percentage, self.filled) > 0.5

    @property
    def has_marks(self) -> bool:
        """And nothing else: x, ticks, 0 and 1."""
        return bool(self.filled) and all(folded(cell) in MARKS for cell in self.filled)

    @cached_property
    def says_cannot(self) -> bool:
        """Whether it has an x among its numbers, as only a worker's column does."""
        return bool(self.numbers) and any(folded(cell) in CANNOT_MARKS for cell in self.filled)

    @cached_property
    def is_wording(self) -> bool:
        return share(lambda cell: shape_of(cell) == Shape.TEXT, self.filled) > 0.5

    @cached_property
    def is_codes(self) -> bool:
        is_coded = share(lambda cell: shape_of(cell) == Shape.CODE, self.filled) > 0.5
        has_lists = any(set(cell_text(cell)) & set(";,") for cell in self.filled)
        return is_coded and self.is_unique and not has_lists

    @cached_property
    def is_sequence(self) -> bool:
        """1, 2, 3 or 10, 20, 30, with a few gaps or in another order."""
        numbers = sorted(self.numbers)
        if not self.is_whole or len(numbers) < 3 or not self.is_unique:
            return False
        steps = [b - a for a, b in pairwise(numbers)]
        if numbers != self.numbers:
            return len(numbers) > 5 and numbers[0] <= 1 and set(steps) == {1}
        step = median(steps)
        is_regular = 3 * steps.count(step) >= 2 * len(steps) and step in (1, 5, 10, 100)
        return is_regular and (len(numbers) > 5 or numbers[0] in (0, step) or numbers[0] > 99)

    @property
    def is_counter(self) -> bool:
        """Of rows (1, 2, 3), of stations (1, 1, 2), or of nothing at all."""
        if len(self.numbers) < _ENOUGH:
            return False
        first, steps = self.numbers[0], {b - a for a, b in pairwise(self.numbers)}
        is_stepped = first in (0, 1, 10, 100) and steps == {0, first}
        return is_stepped or (self.is_sequence and len(self.numbers) > _ENOUGH)

    @property
    def is_graded(self) -> bool:
        """A few small whole numbers, as grades and counts of machines are."""
        repeats = len(set(self.numbers)) < len(self.numbers) >= _ENOUGH
        return self.is_whole and max(self.numbers) <= 5 and repeats

    @cached_property
    def decimals(self) -> int:
        return max((len(f"{n:.6f}".rstrip("0").partition(".")[2]) for n in self.numbers), default=0)

    def is_running_total_of(self, other: "Profile") -> bool:
        """Over the whole line, or starting again at each station."""
        pairs = _pairs(self.series, other.series)
        if len(pairs) < _ENOUGH or not isclose(*pairs[0], rel_tol=0.02):
            return False
        steps = [(a - before, a, b) for (before, _), (a, b) in pairwise(pairs)]
        added = [isclose(step, b, rel_tol=0.05) for step, _, b in steps]
        restarts = [isclose(a, b, rel_tol=0.02) for _, a, b in steps]
        return 3 * sum(added) >= len(steps) and all(map(max, added, restarts))

    def ratio_to(self, other: "Profile") -> float | None:
        """If one is a multiple of the other, but for rounding."""
        return _constant(truediv, self, other)

    def is_in_another_unit_than(self, other: "Profile") -> bool:
        ratio = self.ratio_to(other) or 1
        return any(isclose(max(ratio, 1 / ratio), unit, rel_tol=0.03) for unit in _UNIT_RATIOS)

    def follows_from(self, other: "Profile") -> bool:
        """Whether it has the other's times in another unit, as a rate per hour, or added up."""
        is_rate = len(set(other.numbers)) > 2 and _constant(mul, self, other) is not None
        return is_rate or self.is_running_total_of(other) or self.is_in_another_unit_than(other)

    def is_in_scale(self, others: Sequence["Profile"], factor: float) -> bool:
        """Of two ratios in the middle the nearer counts, so that one odd time decides nothing."""
        ratios = [a / b for a, b in _pairs(self.series, _by_row(others[:9], median))]
        return not ratios or (median_high(ratios) >= 1 / factor and median_low(ratios) <= factor)

    def equals(self, pick: Callable[[list[float]], float], others: Sequence["Profile"]) -> bool:
        """Whether each row has the mean, the sum or the largest of the others, but for rounding."""
        pairs = _pairs(self.series, _by_row(others, pick))
        is_near = (abs(a - b) <= max(b / 100, 0.51 / 10**self.decimals) for a, b in pairs)
        return len(others) > 1 and len(pairs) >= _ENOUGH and all(is_near)


Profiles = list[Profile]


def profiles_of(sheet: Sheet, header: int, rows: Sequence[int]) -> list[Profile]:
    headings = enumerate(headings_of(sheet.rows, header))
    return [Profile(sheet, column, heading, rows) for column, heading in headings]


def preferring(items: list[_Item], test: Callable[[_Item], bool]) -> list[_Item]:
    """Those that pass the test, if any does."""
    return list(filter(test, items)) or items


def _by_row(profiles: Sequence[Profile], pick: Callable[[list[float]], float]) -> Series:
    rows = zip(*(profile.series for profile in profiles), strict=True)
    return [pick(known) if (known := [n for n in row if n]) else None for row in rows]


def _pairs(one: Series, other: Series) -> list[tuple[float, float]]:
    return [(a, b) for a, b in zip(one, other, strict=False) if a and b and a > 0 < b]


def _constant(join: Callable[[float, float], float], one: Profile, other: Profile) -> float | None:
    """The ratio or product of all rows, if they differ no more than rounding a column explains."""
    pairs = _pairs(one.series, other.series)
    if len(pairs) < 3:
        return None
    middle, are_alike = median(join(a, b) for a, b in pairs), one.is_whole == other.is_whole
    for a, b in pairs:
        # Beside decimals, small whole numbers are taken to be exact.
        rounded = [
            (p, n) for p, n in ((one, a), (other, b)) if are_alike or n >= 20 or not p.is_whole
        ]
        rounding = max(0.51 / 10**p.decimals / n for p, n in rounded)
        if abs(join(a, b) / middle - 1) > min(0.08, 0.004 + 1.5 * rounding):
            return None
    return middle


def _is_slip(cell: Cell) -> bool:
    """An error value, or a number with something wrong. Dates, prices and lists are not."""
    text = cell_text(cell)
    is_number = text.lstrip("-+")[:1].isdigit() and len(text) < 8 and "-" not in text[1:]
    return text[:1] in "#=?" or (is_number and text[-1] not in "$€£")
