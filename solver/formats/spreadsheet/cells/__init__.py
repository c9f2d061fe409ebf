"""Sheets of cells from any file, and in the modules what one says. Places count from 0."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import groupby, zip_longest
from typing import Literal, NamedTuple

from solver.model.errors import InputError
from solver.text import tr

UNCALCULATED = "#UNCALCULATED"  # a formula that was saved without its value
_ADDRESS = r"\$?([A-Z]{1,3})\$?([1-9][0-9]{0,6})"
_FILLER = re.compile(r"[-\u2010-\u2014\u2212 0.,:%]+(s|min)?|#[A-Z].*")
_AREA = re.compile(rf"{_ADDRESS}(?::{_ADDRESS})?")


@dataclass(frozen=True)
class Duration:
    """A cell that the workbook formats as a time."""

    seconds: Decimal
    # Excel takes a typed "1:30" as an hour and a half, whatever the typist meant.
    may_be_minutes: bool = False


Cell = str | Decimal | Duration  # an empty cell is ""; a percentage is text, such as "80%"
Rows = Sequence[Sequence[Cell]]
Place = tuple[int, int]  # row, column
Unit = Literal["ms", "s", "min", "h"]
Time = tuple[Decimal | None, Unit | None]  # a value of None is "cannot"
SECONDS = {"ms": Decimal("0.001"), "s": Decimal(1), "min": Decimal(60), "h": Decimal(3600)}


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Decimal):
        text = str(cell)  # several times quicker than formatting
        return f"{cell:f}" if "E" in text else text
    minutes, seconds = divmod(cell.seconds, 60)
    shown = f"{minutes // 60}:{minutes % 60:02}"
    return shown if cell.may_be_minutes else f"{shown}:{'0' * (seconds < 10)}{seconds:f}"


def filled(cells: Iterable[Cell]) -> list[Cell]:
    return [cell for cell in cells if cell != ""]


def is_empty(cells: Sequence[Cell]) -> bool:
    return not any(cells) and cells.count("") == len(cells)  # a zero is not empty


def is_filler(cells: Iterable[Cell]) -> bool:
    """Whether they hold only what formulas give in unused rows: zeros, dashes and errors."""
    return all(_FILLER.fullmatch(cell_text(cell)) for cell in cells if cell != "")


def share(test: Callable[[Cell], bool], cells: Sequence[Cell]) -> float:
    """How many of the cells pass the test, from 0 to 1."""
    return sum(map(test, cells)) / max(1, len(cells))


def runs_of(places: Iterable[int]) -> list[list[int]]:
    """Of rows or columns that follow each other."""
    runs = groupby(enumerate(places), lambda at: at[1] - at[0])
    return [[place for _, place in run] for _, run in runs]


def column_name(column: int) -> str:
    higher, letter = divmod(column, 26)
    return (column_name(higher - 1) if higher else "") + chr(ord("A") + letter)


@lru_cache(maxsize=4096)
def column_index(name: str) -> int:
    index = 0
    for letter in name.upper():
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1


class Area(NamedTuple):
    """A rectangle of a sheet's cells."""

    rows: range
    columns: range

    @classmethod
    def named(cls, text: str) -> "Area | None":
        """From "B4:H40" or "B4"; None if it is neither."""
        if not (parts := _AREA.fullmatch(text.replace(" ", "").upper())):
            return None
        top, bottom = sorted((int(parts[2]), int(parts[4] or parts[2])))
        left, right = sorted((column_index(parts[1]), column_index(parts[3] or parts[1])))
        return cls(range(top - 1, bottom), range(left, right + 1))

    def __str__(self) -> str:
        left, right = column_name(self.columns[0]), column_name(self.columns[-1])
        return f"{left}{self.rows[0] + 1}:{right}{self.rows[-1] + 1}"


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Rows  # all of one length, when read from a file
    too_large: bool = False  # then `rows` is only its beginning
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    merged: frozenset[Place] = frozenset()  # cells that repeat the one they are merged with
    delimiter: str | None = None  # of a text file
    encoding: str | None = None
    file: str = ""  # where it came from another file than the tasks

    @cached_property
    def columns(self) -> Rows:
        return list(zip_longest(*self.rows, fillvalue=""))

    def grid(self, transposed: bool) -> Rows:
        """The cells with a task in each row."""
        return self.columns if transposed else self.rows

    def turned(self) -> "Sheet":
        merged = frozenset((column, row) for row, column in self.merged)
        sheet = replace(self, hidden_rows=self.hidden_columns, hidden_columns=self.hidden_rows)
        return replace(sheet, rows=self.columns, merged=merged)

    def cropped(self, area: Area | None) -> "Sheet":
        """Empty outside the area. Each cell keeps its place."""
        if area is None:
            return self
        rows = [
            [cell if r in area.rows and c in area.columns else "" for c, cell in enumerate(row)]
            for r, row in enumerate(self.rows)
        ]
        return replace(self, rows=rows)


@dataclass(frozen=True)
class Book:
    sheets: tuple[Sheet, ...]

    def joined(self, other: "Book", file: str) -> "Book":
        """With the sheets of another file, which tell more about the same tasks."""
        added = (replace(sheet, file=file) for sheet in other.sheets)
        return replace(self, sheets=(*self.sheets, *added))

    def corrected(self, sheet: int, texts: Mapping[Place, str]) -> "Book":
        """As if these had been typed into the cells."""
        sheets, rows = list(self.sheets), list(self.sheets[sheet].rows)
        for (row, column), text in texts.items():
            if not (row < len(rows) and column < len(rows[row])):
                fault = tr("Cell {cell} is past the end of the sheet.")
                raise InputError(fault.format(cell=f"{column_name(column)}{row + 1}"))
            rows[row] = (*rows[row][:column], text.strip(), *rows[row][column + 1 :])
        merged = sheets[sheet].merged - texts.keys()
        sheets[sheet] = replace(sheets[sheet], rows=rows, merged=merged)
        return replace(self, sheets=tuple(sheets))

    def title(self, sheet: int) -> str:
        """What messages call a sheet. Nothing, where it is the only one of the tasks' file."""
        name, file = self.sheets[sheet].name, self.sheets[sheet].file
        has_others = sum(other.file == file for other in self.sheets) > 1
        return ": ".join(filter(None, (file, name if has_others else "")))
