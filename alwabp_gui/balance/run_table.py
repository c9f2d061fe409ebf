"""A sortable table whose rows stand for runs: one each, or a series."""

from collections.abc import Collection
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QTreeView, QWidget

from alwabp_gui.widgets import theme

_ORDER = Qt.ItemDataRole.UserRole
_KEY = _ORDER + 1
_COLUMN_PADDING = 14
_ROWS_MEASURED = 30
Cell = tuple[str, float | str]  # what it shows, and what it sorts by


class Row(NamedTuple):
    run_ids: tuple[int, ...]
    cells: list[Cell]
    is_bold: bool = False


class RunTable(QTreeView):
    def __init__(self, name: str, headings: dict[str, str], parent: QWidget) -> None:
        """`headings` gives each column's tooltip."""
        super().__init__(parent, rootIsDecorated=False, uniformRowHeights=True)
        self._rows: dict[int, Row] = {}  # by the id of the first run
        self._model = QStandardItemModel(self)
        self._model.setSortRole(_ORDER)
        self._model.setHorizontalHeaderLabels(list(headings))
        for column, explanation in enumerate(headings.values()):
            self._model.horizontalHeaderItem(column).setToolTip(explanation)
        self.setAccessibleName(name)
        self.setModel(self._model)
        self.setAlternatingRowColors(True)
        self.setAllColumnsShowFocus(True)
        self.header().setResizeContentsPrecision(_ROWS_MEASURED)
        self.setSortingEnabled(True)
        self.setEditTriggers(QTreeView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setMinimumHeight(3 * self.fontMetrics().height())
        self._fit_columns()

    def selected_rows(self) -> list[Row]:
        keys = sorted(index.data(_KEY) for index in self.selectionModel().selectedRows())
        return [self._rows[key] for key in keys]

    def select(self, run_ids: Collection[int]) -> None:
        """The rows that stand for any of these runs."""
        wanted, flag = QItemSelection(), QItemSelectionModel.SelectionFlag
        for position in range(self._model.rowCount()):
            index = self._model.index(position, 0)
            if any(run in run_ids for run in self._rows[index.data(_KEY)].run_ids):
                wanted.select(index, index)
        self.selectionModel().select(wanted, flag.ClearAndSelect | flag.Rows)

    def show_rows(self, shown: list[Row]) -> None:
        """Only those that differ are replaced: building them all would stall the end of a run."""
        rows = {row.run_ids[0]: row for row in shown}
        if rows == self._rows:
            return
        for position in reversed(range(self._model.rowCount())):
            key = self._model.index(position, 0).data(_KEY)
            if rows.get(key) != self._rows[key]:
                self._model.removeRow(position)
        earlier, self._rows = self._rows, rows
        for key, row in rows.items():
            if row != earlier.get(key):
                self._model.appendRow(self._items(row))
        self._model.sort(self.header().sortIndicatorSection(), self.header().sortIndicatorOrder())
        self._fit_columns()

    def _fit_columns(self) -> None:
        header = self.header()
        for column in range(self._model.columnCount() - 1):
            self.resizeColumnToContents(column)
            header.resizeSection(column, header.sectionSize(column) + _COLUMN_PADDING)

    def _items(self, row: Row) -> list[QStandardItem]:
        font = self.font()
        font.setBold(row.is_bold)
        items = [QStandardItem(words) for words, _ in row.cells]
        for item, (_, order) in zip(items, row.cells, strict=True):
            item.setData(order, _ORDER)
            item.setFont(font)
        items[0].setData(row.run_ids[0], _KEY)
        items[-1].setToolTip(theme.tooltip(items[-1].text()))
        return items
