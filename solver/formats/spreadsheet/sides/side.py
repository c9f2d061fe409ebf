"""A table that tells more about the tasks: where it is, and what it holds."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from solver.formats.spreadsheet.cells import Cell, Place
from solver.formats.spreadsheet.cells.headings import Kind
from solver.formats.spreadsheet.cells.shapes import is_percentage
from solver.formats.spreadsheet.sides.block import Block
from solver.text import tr_later


class Holds(StrEnum):
    """Each is the notice that says so."""

    PAIRS = tr_later("Precedences were read from {place}.")
    LINK_MATRIX = tr_later("A matrix of precedences was read from {place}.")
    PACES = tr_later("Paces were read from {place}.")
    SKILLS = tr_later("A skill matrix was read from {place}.")
    LOG = tr_later("Stopwatch readings were read from {place}.")


@dataclass(kw_only=True)
class Side(Block):
    """A task or a worker that has no column heads the values. Pairs may also share a cell."""

    holds: Holds
    values: list[int]  # the columns of links, paces, times or marks
    task: int | None = None  # the column of the task that a row is about
    worker: int | None = None
    date: int | None = None
    superseded: int | None = None
    is_forward: bool = True  # the task comes before those in its values
    is_turned: bool = False  # `grid` holds the columns of the sheet

    @classmethod
    def of(cls, block: Block, holds: Holds, values: list[int], **more: Any) -> "Side":
        return cls(**vars(block), holds=holds, values=values, **more)

    @property
    def read_columns(self) -> list[int]:
        """What a row is about, and then its values."""
        return [column for column in (self.task, self.worker, *self.values) if column is not None]

    @property
    def columns(self) -> set[int]:
        return {*self.read_columns, *(c for c in (self.date, self.superseded) if c is not None)}

    @property
    def cells(self) -> dict[Place, Cell]:
        """The values, row by row."""
        return {(row, c): self.grid[row][c] for row in self.rows for c in self.values}

    @property
    def is_of_links(self) -> bool:
        return self.holds in (Holds.PAIRS, Holds.LINK_MATRIX)

    @property
    def is_of_workers(self) -> bool:
        """With a row for each."""
        return self.task is None and self.worker is not None

    @property
    def is_list_of_skills(self) -> bool:
        """Laid out as a log, with a pace in place of each time."""
        return self.holds == Holds.LOG and (
            self.kind(self.values[0]) == Kind.PACE or any(map(is_percentage, self.cells.values()))
        )
