"""A table that tells more about the tasks: where it is, and what it holds."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum

from solver.formats.spreadsheet.cells import Cell, Rows
from solver.formats.spreadsheet.cells.headings import Kind, meaning
from solver.formats.spreadsheet.cells.times import is_percentage
from solver.text import tr_later


class Holds(StrEnum):
    """Each is the notice that says so."""

    PAIRS = tr_later("Precedences were read from {place}.")
    LINK_MATRIX = tr_later("A matrix of precedences was read from {place}.")
    PACES = tr_later("Paces were read from {place}.")
    SKILLS = tr_later("A skill matrix was read from {place}.")
    LOG = tr_later("Stopwatch readings were read from {place}.")


@dataclass
class Side:
    holds: Holds
    sheet: int
    grid: Rows = field(repr=False)
    header: int | None  # the row of its headings
    rows: list[int]
    # What the columns hold depends on `holds`:
    key: int | None  # the task or the worker that a row is about
    values: list[int]  # links, paces, times or marks
    worker: int | None = None  # of a log, whose key is the task
    date: int | None = None
    superseded: int | None = None
    is_forward: bool = True  # the key comes before its values; in skills, the key is a worker
    is_turned: bool = False  # `grid` holds the columns of the sheet

    @property
    def columns(self) -> set[int]:
        named = (self.key, self.worker, self.date, self.superseded)
        return {*self.values, *(column for column in named if column is not None)}

    @property
    def is_list_of_skills(self) -> bool:
        """Laid out as a log, with a pace in place of each time."""
        is_headed = meaning(self.heading(self.values[0])).kind == Kind.PACE
        return self.holds == Holds.LOG and (
            is_headed or any(is_percentage(c) for *_, c in self.cells())
        )

    def heading(self, column: int) -> Cell:
        return "" if self.header is None else self.grid[self.header][column]

    def cells(self) -> Iterator[tuple[int, int, Cell]]:
        """The values, row by row."""
        return ((row, c, self.grid[row][c]) for row in self.rows for c in self.values)
