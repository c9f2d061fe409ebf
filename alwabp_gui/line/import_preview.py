"""A sheet's cells as the import reads them."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QColor, QFont

from alwabp_gui.line.table.model import Index
from alwabp_gui.widgets import theme
from solver.formats.spreadsheet import NO_HEADER, Layout, Role, cell_text
from solver.formats.spreadsheet.cells import Rows, column_name
from solver.text import tr, tr_later

ROLES = {
    Role.TASK: tr_later("Task"),
    Role.PREDECESSORS: tr_later("Predecessors"),
    Role.WORKER: tr_later("Worker"),
    Role.NOTE: tr_later("Notes"),
    Role.NUMBER: tr_later("Task number"),
    Role.SUCCESSORS: tr_later("Successors"),
    Role.IGNORE: tr_later("Left out"),
}
_Data = Qt.ItemDataRole
_ROOT = QModelIndex()


class PreviewModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._grid: Rows = ()
        self._layout = Layout(0, False, None, ())
        self._fault: tuple[int, int] | None = None

    def show_cells(self, grid: Rows, layout: Layout, fault: tuple[int, int] | None) -> None:
        self.beginResetModel()
        self._grid, self._layout, self._fault = grid, layout, fault
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._grid)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._layout.roles)

    def data(self, index: Index, role: int = _Data.DisplayRole) -> Any:
        row, column, layout = index.row(), index.column(), self._layout
        header = NO_HEADER if layout.header_row is None else layout.header_row
        if role == _Data.DisplayRole:
            return cell_text(self._grid[row][column])[:200]
        if role == _Data.BackgroundRole:
            return self._fill((row, column), header)
        is_left_out = row < header or layout.roles[column] == Role.IGNORE
        if role == _Data.FontRole and (is_left_out or row == header):
            font = QFont()
            font.setStrikeOut(is_left_out)
            font.setBold(not is_left_out)
            return font
        return theme.muted() if role == _Data.ForegroundRole and is_left_out else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole
    ) -> Any:
        """Letters and numbers are those of the file, also when it is shown turned."""
        if role != _Data.DisplayRole:
            return None
        is_column = orientation == Qt.Orientation.Horizontal
        place = column_name(section) if is_column != self._layout.transposed else str(section + 1)
        return f"{place}: {tr(ROLES[self._layout.roles[section]])} ▾" if is_column else place

    def _fill(self, place: tuple[int, int], header: int) -> QColor | None:
        if place == self._fault:
            return theme.tint(theme.danger(), 0.4)
        return theme.tint(theme.accent(), 0.15) if place[0] == header else None
