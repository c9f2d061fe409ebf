"""Sheets of cells, whatever file they came from. Rows and columns count from 0."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import zip_longest
from typing import Literal

from solver.model.errors import InputError
from solver.model.instance import MAX_TASKS, MAX_WORKERS
from solver.text import tr

_MARGIN = 100  # room for titles, headings and columns that are not workers
_LONG_SIDE = MAX_TASKS + _MARGIN
_SHORT_SIDE = MAX_WORKERS + _MARGIN
MAX_ROWS = 5 * _LONG_SIDE  # with the empty ones


@dataclass(frozen=True)
class Duration:
    """A cell that the workbook formats as a time."""

    seconds: Decimal
    # Excel takes a typed "1:30" as an hour and a half, whatever the typist meant.
    may_be_minutes: bool = False


Cell = str | Decimal | Duration  # an empty cell is ""
Rows = Sequence[Sequence[Cell]]
Choice = Literal["encoding", "header_row", "decimal_mark", "clock"]


def cell_text(cell: Cell) -> str:
    if isinstance(cell, Duration):
        minutes, seconds = divmod(cell.seconds, 60)
        shown = f"{minutes // 60}:{minutes % 60:02}"
        return shown if cell.may_be_minutes else f"{shown}:{'0' * (seconds < 10)}{seconds:f}"
    return cell if isinstance(cell, str) else f"{cell:f}"


def column_name(column: int) -> str:
    higher, letter = divmod(column, 26)
    return (column_name(higher - 1) if higher else "") + chr(ord("A") + letter)


def column_index(name: str) -> int:
    index = 0
    for letter in name.upper():
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Rows  # all of one length, when read from a file
    too_large: bool = False  # then `rows` is only its beginning
    hidden: bool = False

    @cached_property
    def columns(self) -> Rows:
        return list(zip_longest(*self.rows, fillvalue=""))

    def grid(self, transposed: bool) -> Rows:
        """The cells with a task in each row."""
        return self.columns if transposed else self.rows


@dataclass(frozen=True)
class Book:
    sheets: tuple[Sheet, ...]
    delimiter: str | None = None  # these three are for text files
    encoding: str | None = None
    encoding_assumed: bool = False


class CellError(InputError):
    """A fault at a cell. `row` and `column` are those of `Sheet.grid(layout.transposed)`."""

    def __init__(self, message: str, row: int, column: int) -> None:
        super().__init__(message)
        self.row, self.column = row, column


class Ambiguity(CellError):
    """A cell with two readings. `choice` names the setting that decides between them."""

    def __init__(self, error: CellError, choice: Choice) -> None:
        super().__init__(str(error), error.row, error.column)
        self.choice = choice


@dataclass(frozen=True)
class Places:
    """Names the cells of a grid as the spreadsheet program does."""

    sheet: str = ""  # empty where the book has no other
    transposed: bool = False

    def address(self, row: int, column: int) -> str:
        if self.transposed:
            row, column = column, row
        return f"{column_name(column)}{row + 1}"

    def message(self, row: int, column: int, fault: str) -> str:
        text = (
            tr('Sheet "{sheet}", cell {cell} (row {row}): {fault}.')
            if self.sheet
            else tr("Cell {cell} (row {row}): {fault}.")
        )
        number = (column if self.transposed else row) + 1
        return text.format(
            sheet=self.sheet, cell=self.address(row, column), row=number, fault=fault
        )

    def error(self, row: int, column: int, fault: str) -> CellError:
        return CellError(self.message(row, column, fault), row, column)


def size_error() -> InputError:
    fault = tr("The sheet is too large: the limits are {tasks} tasks and {workers} workers.")
    return InputError(fault.format(tasks=MAX_TASKS, workers=MAX_WORKERS))


class SheetBuilder:
    """Collects rows in order, until they are more than any line could need."""

    def __init__(self) -> None:
        self.too_large = False
        self._rows: dict[int, list[Cell]] = {}
        self._width = 0

    def add(self, index: int, cells: list[Cell]) -> None:
        if not any(cells) and all(cell == "" for cell in cells):  # a zero is not empty
            return
        while cells[-1] == "":
            cells.pop()
        width = max(self._width, len(cells))
        short, long = sorted((width, len(self._rows) + 1))
        self.too_large |= short > _SHORT_SIDE or long > _LONG_SIDE or not 0 <= index < MAX_ROWS
        if not self.too_large:
            self._rows[index], self._width = cells, width

    def merge(self, top: int, left: int, height: int, width: int) -> None:
        """A time in merged cells holds for each of them."""
        first = self._rows.get(top, [])
        if left >= len(first) or isinstance(first[left], str):
            return
        right = min(left + width, self._width)
        for index in range(top, min(top + height, MAX_ROWS)):
            if row := self._rows.get(index):
                row += [""] * (right - len(row))
                row[left:right] = [first[left]] * (right - left)

    def sheet(self, name: str, hidden: bool = False) -> Sheet:
        empty: tuple[Cell, ...] = ("",) * self._width
        rows = [empty] * (max(self._rows, default=-1) + 1)
        for index, cells in self._rows.items():
            rows[index] = (*cells, *empty[len(cells) :])
        return Sheet(name, rows, self.too_large, hidden)
