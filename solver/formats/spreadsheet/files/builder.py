"""Collecting the rows of a sheet in order, until they are more than any line could need."""

from solver.formats.spreadsheet.cells import (
    LONG_SIDE,
    MARGIN,
    MAX_ROWS,
    Area,
    Cell,
    Place,
    Sheet,
    is_empty,
)
from solver.model.instance import MAX_WORKERS

MAX_COLUMNS = 16_384
NARROW = 12  # columns of a log or a list of links, which may be longer than any list of tasks
_SHORT_SIDE = MAX_WORKERS + MARGIN
_MAX_CELLS = 5_000_000


class SheetBuilder:
    def __init__(self) -> None:
        self.too_large = False
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merges: list[Area] = []
        self.rows: dict[int, list[Cell]] = {}
        self._merged: set[Place] = set()
        self._width = self._wide_rows = 0

    def add(self, index: int, cells: list[Cell]) -> None:
        if is_empty(cells):
            return
        while cells[-1] == "":
            cells.pop()
        width = max(self._width, len(cells))
        self._wide_rows += len(cells) > NARROW
        short, long = sorted((width, self._wide_rows))
        self.too_large |= short > _SHORT_SIDE or long > LONG_SIDE or not 0 <= index < MAX_ROWS
        self.too_large |= width * len(self.rows) > _MAX_CELLS
        if not self.too_large:
            self.rows[index], self._width = cells, width

    def sheet(self, name: str, hidden: bool = False) -> Sheet:
        for area in self.merges:
            self._merge(area)
        empty: tuple[Cell, ...] = ("",) * self._width
        rows = [empty] * (max(self.rows, default=-1) + 1)
        for index, cells in self.rows.items():
            rows[index] = (*cells, *empty[len(cells) :])
        unseen = frozenset(self.hidden_rows), frozenset(self.hidden_columns)
        return Sheet(name, rows, self.too_large, hidden, *unseen, frozenset(self._merged))

    def _merge(self, area: Area) -> None:
        """What merged cells show holds for each of them."""
        top, left = area.rows.start, area.columns.start
        first = self.rows.get(top, [])
        if left >= len(first) or first[left] == "" or (top, left) in self._merged:
            return
        columns = range(left, min(area.columns.stop, self._width))
        for index in range(top, min(area.rows.stop, MAX_ROWS)):
            if row := self.rows.get(index):
                if (index, columns[-1]) in self._merged:  # only in a damaged file
                    break
                row += [""] * (columns.stop - len(row))
                row[left : columns.stop] = [first[left]] * len(columns)
                self._merged.update((index, column) for column in columns)
        self._merged.discard((top, left))
