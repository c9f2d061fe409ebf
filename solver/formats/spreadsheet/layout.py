"""Where in a book the line is. `detect_layout` proposes it; the user may correct any part."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from solver.formats.spreadsheet.cells import Area, Book, Sheet
from solver.formats.spreadsheet.cells.times import Clock, DecimalMark
from solver.formats.spreadsheet.roles import LIST_ROLES, Role

NO_HEADER = -1
MatrixNumbers = Literal["percent", "times", "marks"]
EmptyCells = Literal["cannot", "estimate"]
Repeats = Literal["once", "each"]
Listed = Literal["cannot", "can", "note"]


@dataclass(frozen=True)
class Hints:
    """What the user has said, beyond where the headings are."""

    roles: Mapping[int, Role] = field(default_factory=dict, hash=False)  # by column
    rows: Mapping[int, bool] = field(default_factory=dict, hash=False)  # whether it is a task
    area: Area | None = None  # of the table, with its headings; as the file has it, never turned
    identical: bool = False  # no column is a worker's
    workers: tuple[str, ...] = ()  # names that are known to be workers'
    skipped_sheets: frozenset[int] = frozenset()
    read_sheets: frozenset[int] = frozenset()  # that may or may not be about these tasks
    other_jobs: frozenset[int] = frozenset()  # sheets that are imported with this one
    matrix: MatrixNumbers | None = None  # what plain numbers are in a matrix of tasks and workers
    empty: EmptyCells | None = None  # in the column of a worker who has a pace
    repeats: Repeats | None = None  # how rows count that repeat one task
    listed: Listed | None = None  # what tasks are, that stand beside a person's name


class Doubt(NamedTuple):
    """Columns with more than one reading."""

    columns: tuple[int, ...]
    question: str  # in English, with {columns}
    answers: tuple[tuple[tuple[int, ...], Role], ...]  # each gives some of them a role


@dataclass(frozen=True)
class Layout:
    """Rows and columns are those of `book.sheets[sheet].grid(transposed)`."""

    sheet: int
    transposed: bool  # the file has a task in each column
    header_row: int | None  # None: not found; NO_HEADER: there is none, and workers get numbers
    roles: tuple[Role, ...]  # by column
    decimal_mark: DecimalMark | None = None  # None: as the cells show
    clock: Clock | None = None  # what 1:30 means
    hints: Hints = field(default_factory=Hints)
    doubts: tuple[Doubt, ...] = ()  # about the columns whose role is UNSURE
    rivals: tuple[int, ...] = ()  # other sheets that could be the line, until one is chosen

    @property
    def header(self) -> int:
        return NO_HEADER if self.header_row is None else self.header_row

    @property
    def has_links(self) -> bool:
        return bool(self.columns(*LIST_ROLES, Role.MATRIX))

    def columns(self, *roles: Role) -> list[int]:
        return [column for column, role in enumerate(self.roles) if role in roles]

    def view(self, book: Book) -> Sheet:
        """The table's part of its sheet, with a task in each row."""
        sheet = book.sheets[self.sheet].cropped(self.hints.area)
        return sheet.turned() if self.transposed else sheet
