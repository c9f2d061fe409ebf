"""What a cell looks like, for telling what a row or a column holds."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from enum import Enum, auto
from functools import lru_cache

from solver.formats.spreadsheet.cells import Cell, Rows, cell_text
from solver.formats.spreadsheet.cells.times import read_cell
from solver.formats.spreadsheet.cells.words import CANNOT_WORDS, ESTIMATE, folded, tidy
from solver.model.errors import InputError
from solver.text import tr

_DATE = re.compile(r"(\d{1,4})[./-](\d\d?)[./-](\d{1,4})")


class Shape(Enum):
    EMPTY = auto()
    FIGURE = auto()
    CODE = auto()  # "A", "L01"
    TEXT = auto()


@lru_cache(maxsize=8192)
def shape_of(cell: Cell) -> Shape:
    if not (text := tidy(cell)):
        return Shape.EMPTY
    if is_data(cell):
        return Shape.FIGURE
    has_digits = len(text) <= 12 and " " not in text and any(map(str.isdigit, text))
    return Shape.CODE if has_digits or (len(text) <= 2 and text.isascii()) else Shape.TEXT


def usual_shapes(rows: Rows, columns: Iterable[int]) -> dict[int, Shape]:
    """The columns that nearly all rows fill alike, and what they put there."""
    usual: dict[int, Shape] = {}
    for column in columns:
        for shape, count in Counter(shape_of(row[column]) for row in rows).most_common(1):
            if shape != Shape.EMPTY and count > 0.7 * len(rows):
                usual[column] = shape
    return usual


@lru_cache(maxsize=8192)
def is_time(cell: Cell) -> bool:
    """Whether it is a time or a word for "cannot"."""
    return amount(cell) is not None or folded(cell).removeprefix("'") in CANNOT_WORDS


@lru_cache(maxsize=8192)
def amount(cell: Cell) -> float | None:
    """Roughly the number in a cell. 1,234 is a decimal."""
    try:
        time = read_cell(cell, "," if "," in cell_text(cell) else ".", "mm:ss")[0]
    except InputError:
        return None
    return None if time is None else float(time)


def is_percentage(cell: Cell) -> bool:
    if not isinstance(cell, str) or "%" not in (cell[:1], cell[-1:]):  # Turkish has "%80"
        return False
    return amount(cell.strip("% ")) is not None


def is_rating(cell: Cell) -> bool:
    """What may stand in place of a worker's measured time."""
    return is_percentage(cell) or (isinstance(cell, str) and cell.startswith(ESTIMATE))


def is_figure(cell: Cell) -> bool:
    return amount(cell) is not None or is_rating(cell)


def is_data(cell: Cell) -> bool:
    """A figure, or a word for "cannot"."""
    return cell != "" and (is_time(cell) or is_rating(cell))


def date_in(cell: Cell) -> re.Match[str] | None:
    """Its groups are the three numbers. 1.2.3 is the code of a task."""
    parts = _DATE.match(cell_text(cell))
    return parts if parts and (len(parts[1]) == 4 or len(parts[3]) > 1) else None


def read_days(cells: Mapping[int, Cell]) -> dict[int, date]:
    """Of the cells that are dates. 01/02/2027 needs another that shows whether the day is first."""
    found = {row: match for row, cell in cells.items() if (match := date_in(cell))}
    parts = {row: tuple(map(int, match.groups())) for row, match in found.items()}
    short = [each for each in parts.values() if each[0] < 100]
    is_dotted = any("." in match[0] for match in found.values())
    is_day_first = is_dotted or any(first > 12 for first, _, _ in short)
    is_month_first = any(second > 12 for _, second, _ in short)
    if is_day_first == is_month_first and any(first != second for first, second, _ in short):
        raise InputError(tr("the day or the month could be first; write dates as 2027-03-31"))
    days = {}
    for row, (first, second, last) in parts.items():
        year = last + 2000 * (last < 100)
        with suppress(ValueError):
            if first >= 100:
                days[row] = date(first, second, last)
            else:
                days[row] = date(year, second, first) if is_day_first else date(year, first, second)
    return days
