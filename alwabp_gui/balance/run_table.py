"""A sortable table whose rows stand for runs: one each, or a series."""

from collections.abc import Collection

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.balance.run_rows import Row
from alwabp_gui.widgets.grid import Grid, Heading


class RunTable(Grid):
    def __init__(self, name: str, headings: list[Heading], parent: QWidget) -> None:
        super().__init__(name, parent, showGrid=False, sortingEnabled=True)
        self._headings = headings
        self._rows: list[Row] = []
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.horizontalHeader().setStretchLastSection(True)
        self.fill_rows(headings, [])
        self.horizontalHeader().sortIndicatorChanged.connect(lambda: self.show_rows(self._rows))

    def selected_rows(self) -> list[Row]:
        return [self._rows[index.row()] for index in self.selectionModel().selectedRows()]

    def select(self, run_ids: Collection[int]) -> None:
        """The rows that stand for any of these runs."""
        wanted, flag = QItemSelection(), QItemSelectionModel.SelectionFlag
        for position, row in enumerate(self._rows):
            if any(run in run_ids for run in row.run_ids):
                wanted.select(self.cells.index(position, 0), self.cells.index(position, 0))
        self.selectionModel().select(wanted, flag.ClearAndSelect | flag.Rows)

    def show_rows(self, rows: list[Row]) -> None:
        """In the chosen order. The selected runs stay selected."""
        selected = {run for row in self.selected_rows() for run in row.run_ids}
        column = self.horizontalHeader().sortIndicatorSection()
        is_falling = self.horizontalHeader().sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        self.clearSelection()
        self._rows = sorted(rows, key=lambda row: row.cells[column].detail, reverse=is_falling)
        self.fill_rows(self._headings, [row.cells for row in self._rows])
        self.select(selected)
