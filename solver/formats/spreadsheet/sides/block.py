"""A block of cells that may be a table: its headings, and which columns name tasks or workers."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from solver.formats.spreadsheet.cells import Cell, Rows, filled, share
from solver.formats.spreadsheet.cells.headings import (
    NAMING_KINDS,
    OPEN_KINDS,
    Kind,
    kind_of,
    meaning,
    pair_order,
)
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.shapes import date_in, is_data, is_figure
from solver.formats.spreadsheet.cells.words import NONE_WORDS, folded, name_in

TITLE_ROWS = 10
ROWS_SAMPLED = 40
_NO_TASK = NONE_WORDS | {"-1"}


@dataclass
class Block:
    """Rows that follow one another, and the tasks and workers that they may name."""

    sheet: int
    grid: Rows = field(repr=False)
    finder: TaskFinder
    workers: set[str]  # folded
    rows: list[int]
    header: int | None = None  # the row of its headings
    used: frozenset[int] = frozenset()  # the columns of other tables

    def under(self, header: int | None) -> "Block":
        rows = [row for row in self.rows if header is None or row > header]
        return replace(self, header=header, rows=rows)

    def find_header(self) -> int | None:
        """The fullest row of words above the first that has a figure or a task."""
        words: list[tuple[bool, int, int]] = []
        for row in self.rows[:TITLE_ROWS]:
            cells = filled(self.grid[row])
            texts = [cell for cell in cells if not is_figure(cell)]
            is_headed = self._are_headings(texts)
            if not is_headed and any(map(self.is_about_tasks, texts)):
                break
            if texts == cells or (is_headed and not is_figure(cells[0])):
                words.append((is_headed, len(set(cells)), row))
            elif words and len(cells) >= max(words)[1]:
                break
        return max(words)[2] if words else None

    def _are_headings(self, texts: list[Cell]) -> bool:
        """Though a task may have the same name as one of them."""
        if len(texts) == 2 and pair_order(*texts) is not None:
            return not all(map(self.is_about_tasks, texts))
        return sum(meaning(text).is_known for text in texts) > 1

    @property
    def all_columns(self) -> range:
        return range(len(self.grid[0]))

    @property
    def free_columns(self) -> list[int]:
        return [c for c in self.all_columns if c not in self.used and self.sample(c)]

    def sample(self, column: int) -> list[Cell]:
        return filled(self.grid[row][column] for row in self.rows[:ROWS_SAMPLED])

    def mostly(self, column: int, test: Callable[[Cell], bool]) -> bool:
        return share(test, self.sample(column)) > 0.5

    def heading(self, column: int) -> Cell:
        return "" if self.header is None else self.grid[self.header][column]

    def kind(self, column: int) -> Kind:
        return kind_of(self.heading(column))

    @property
    def kinds(self) -> set[Kind]:
        return set(map(self.kind, self.all_columns))

    def is_open(self, column: int) -> bool:
        """Whether its heading may mean anything."""
        return self.kind(column) in OPEN_KINDS or not meaning(self.heading(column)).is_sure

    def is_dates(self, column: int) -> bool:
        return self.mostly(column, lambda cell: bool(date_in(cell)))

    def is_worker(self, cell: Cell) -> bool:
        return name_in(cell).casefold() in self.workers

    def is_about_tasks(self, cell: Cell) -> bool:
        return self.finder.knows(cell) or bool(self.finder.pair_in(cell))

    def share_of_tasks(self, column: int) -> float:
        cells = self.sample(column)
        cells = [c for c in cells if self.finder.knows(c) or folded(c) not in _NO_TASK]
        return share(self.finder.is_list, cells)

    def task_column(self) -> int | None:
        merits = {}
        for column in self.free_columns:
            if self.kind(column) in NAMING_KINDS + OPEN_KINDS:
                is_headed, known = self.kind(column) == Kind.TASK, self.share_of_tasks(column)
                if known >= 0.5 or (known and is_headed):
                    merits[column] = is_headed, not self.mostly(column, is_figure), known
        return max(merits, key=merits.__getitem__, default=None)

    def worker_column(self, besides: int | None = None) -> int | None:
        def merit(column: int) -> int:
            is_words = not self.mostly(column, is_data)
            is_known = self.mostly(column, self.is_worker)
            if self.kind(column) in (Kind.PERSON, Kind.NAME):
                return 2 + 2 * is_known + is_words
            is_names = is_words and not self.is_dates(column) and self.share_of_tasks(column) < 0.5
            return (self.is_open(column) and is_names) * (1 + 3 * is_known)

        columns = [c for c in self.free_columns if c != besides and merit(c)]
        return max(columns, key=merit, default=None)
