"""A block of cells that may be a table: its headings, and which columns name tasks or workers."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from solver.formats.spreadsheet.cells import Cell, Rows, cell_text
from solver.formats.spreadsheet.cells.headings import Kind, meaning, pair_order
from solver.formats.spreadsheet.cells.link_columns import lists_a_task
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import NONE_WORDS, name_in, tidy
from solver.formats.spreadsheet.detection.header import is_data, is_figure
from solver.formats.spreadsheet.sides.side import Holds, Side

TITLE_ROWS = 10
_ROWS_SAMPLED = 40
_ARROW = re.compile(r"\s*(?:-+>|→|=>|>)\s*")
_DATE = re.compile(r"\d{4}-\d\d?-\d\d?|\d\d?[./-]\d\d?[./-]\d{2,4}")
OPEN = (Kind.UNKNOWN, Kind.EMPTY, Kind.LABEL)


def pair_in(cell: Cell, finder: TaskFinder) -> list[int] | None:
    """ "1;2", "Fold -> Seal" or the number 1.2, as two tasks."""
    if finder.find(cell) is not None:
        return None
    text = tidy(cell).strip("()[]")
    for pieces in (_ARROW.split(text), *(text.split(mark) for mark in ";,-|: ")):
        tasks = [task for task in map(finder.find, pieces) if task is not None]
        if len(tasks) == len(pieces) == 2:
            return tasks
    pairs = finder.pairs_in_number(cell)
    pairs = [pair for pair in pairs if pair[0] < pair[1]] or pairs
    return list(pairs[0]) if len(pairs) == 1 else None


class Block:
    """Rows that follow one another, with any titles above them."""

    def __init__(
        self, sheet: int, grid: Rows, rows: list[int], finder: TaskFinder, workers: set[str]
    ) -> None:
        self.sheet, self.grid, self.rows = sheet, grid, rows
        self.finder, self.workers = finder, workers
        self.used: set[int] = set()

    @cached_property
    def header(self) -> int | None:
        """The fullest row of words above the first that has a figure or a task."""
        words: list[tuple[bool, int, int]] = []
        for row in self.rows[:TITLE_ROWS]:
            cells = [cell for cell in self.grid[row] if cell != ""]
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
        known = [m for m in map(meaning, texts) if m.is_sure]
        return sum(found.kind not in (Kind.WORKER, Kind.LABEL) for found in known) > 1

    @cached_property
    def body(self) -> list[int]:
        return self.under(self.header)

    def under(self, header: int | None) -> list[int]:
        return [row for row in self.rows if header is None or row > header]

    @property
    def columns(self) -> list[int]:
        return [c for c in range(len(self.grid[0])) if c not in self.used and self.filled(c)]

    def filled(self, column: int, rows: Sequence[int] | None = None) -> list[Cell]:
        cells = (self.grid[row][column] for row in (rows or self.body)[:_ROWS_SAMPLED])
        return [cell for cell in cells if cell != ""]

    def heading(self, column: int) -> Cell:
        return "" if self.header is None else self.grid[self.header][column]

    def kind(self, column: int) -> Kind:
        return meaning(self.heading(column)).kind

    def is_about_tasks(self, cell: Cell) -> bool:
        return self.finder.find(cell) is not None or pair_in(cell, self.finder) is not None

    def share_of_tasks(self, column: int, rows: Sequence[int] | None = None) -> float:
        cells = [
            c
            for c in self.filled(column, rows)
            if self.finder.find(c) is not None or tidy(c).casefold() not in NONE_WORDS | {"-1"}
        ]
        return sum(lists_a_task(cell, self.finder) for cell in cells) / max(1, len(cells))

    def mostly(self, column: int, test: Callable[[Cell], bool]) -> bool:
        cells = self.filled(column)
        return 2 * sum(map(test, cells)) > len(cells)

    def side(self, holds: Holds, key: int | None, values: list[int], **more: Any) -> Side:
        return Side(holds, self.sheet, self.grid, self.header, self.body, key, values, **more)

    def task_column(self) -> int | None:
        kinds = (Kind.TASK, Kind.NUMBER, Kind.DESCRIPTION, Kind.NAME, *OPEN)
        shares = {c: self.share_of_tasks(c) for c in self.columns if self.kind(c) in kinds}
        columns = [
            c
            for c, share in shares.items()
            if share >= 0.5 or (share and self.kind(c) == Kind.TASK)
        ]
        return max(
            columns,
            key=lambda c: (self.kind(c) == Kind.TASK, not self.mostly(c, is_figure), shares[c]),
            default=None,
        )

    def worker_column(self, besides: int | None = None) -> int | None:
        def merit(column: int) -> int:
            kind, is_words = self.kind(column), not self.mostly(column, is_data)
            is_known = self.mostly(column, lambda cell: name_in(cell).casefold() in self.workers)
            if kind in (Kind.PERSON, Kind.NAME):
                return 2 + 2 * is_known + is_words
            is_open = kind in OPEN or not meaning(self.heading(column)).is_sure
            is_names = is_words and not self.is_dates(column) and self.share_of_tasks(column) < 0.5
            return (is_open and is_names) * (1 + 3 * is_known)

        columns = [c for c in self.columns if c != besides and merit(c)]
        return max(columns, key=merit, default=None)

    def is_dates(self, column: int) -> bool:
        return self.mostly(column, lambda cell: bool(_DATE.match(cell_text(cell))))
