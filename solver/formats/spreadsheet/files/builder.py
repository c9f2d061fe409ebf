"""Collecting the rows of a sheet in order, until they are more than any line could need."""

from solver.formats.spreadsheet.cells import UNCALCULATED, Area, Cell, Place, Sheet, is_filler
from solver.formats.spreadsheet.limits import LONG_SIDE, MAX_ROWS, NARROW, SHORT_SIDE, Allowance


class SheetBuilder:
    def __init__(self, allowance: Allowance) -> None:
        allowance.spend(10_000)  # what even an empty sheet counts for
        self._allowance = allowance
        self.too_large = self.is_in_filler = False
        self.hides_zeros = False  # an option of the sheet's view
        self.is_stale = False  # the program that wrote it asks for its formulas to be calculated
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merges: list[Area] = []
        self.formulas: set[Place] = set()
        self.blank_formulas: set[Place] = set()  # whose saved value is 0, or in xls no text
        self.rows: dict[int, list[Cell]] = {}
        self._merged: set[Place] = set()
        self._width = self._wide_rows = 0

    def add(self, index: int, cells: list[Cell]) -> None:
        """Zeros that were filled down past any table are dropped."""
        self.is_in_filler = index >= LONG_SIDE and is_filler(cells)
        if self.is_in_filler or all(cell == "" for cell in cells):
            return
        while cells[-1] == "":
            cells.pop()
        width = max(self._width, len(cells))
        self._wide_rows += len(cells) > NARROW
        short, long = sorted((width, self._wide_rows))
        self.too_large |= short > SHORT_SIDE or long > LONG_SIDE or not 0 <= index < MAX_ROWS
        if not self.too_large:
            self._allowance.spend(width + (width - self._width) * len(self.rows))
            self.rows[index], self._width = cells, width

    def sheet(self, name: str, hidden: bool = False) -> Sheet:
        self._allowance.spend(len(self.hidden_rows) + len(self.hidden_columns))
        self._mark_uncalculated()
        for cells in self.rows.values() if self.hides_zeros else ():
            cells[:] = ["" if cell == 0 else cell for cell in cells]
        for area in self.merges:
            self._merge(area)
        empty: tuple[Cell, ...] = ("",) * self._width
        rows = [empty] * (max(self.rows, default=-1) + 1)
        for index, cells in self.rows.items():
            rows[index] = (*cells, *empty[len(cells) :])
        unseen = frozenset(self.hidden_rows), frozenset(self.hidden_columns)
        return Sheet(name, rows, self.too_large, hidden, *unseen, frozenset(self._merged))

    def _mark_uncalculated(self) -> None:
        """A program that cannot calculate saves the same blank value for every formula."""
        if self.is_stale or self.blank_formulas == self.formulas:
            for row, column in self.blank_formulas:
                if (cells := self.rows.get(row)) and column < self._width:
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = UNCALCULATED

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
