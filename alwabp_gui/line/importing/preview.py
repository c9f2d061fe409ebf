"""A sheet's cells as the import reads them."""

from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, QTimer
from PySide6.QtGui import QColor, QFont

from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.widgets import theme
from solver.formats.spreadsheet import Ambiguity, CellError, Role, cell_text
from solver.formats.spreadsheet.cells import Place, Rows, column_name
from solver.formats.spreadsheet.roles import HEADINGS
from solver.text import tr

_Data = Qt.ItemDataRole
_ROOT = QModelIndex()


class PreviewModel(QAbstractTableModel):
    """What is not read is struck through. A cell with a problem has a sign before its text."""

    def __init__(self, session: ImportSession, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self.sheet = session.layout.sheet
        self._grid: Rows = ()
        self._problems: dict[Place, CellError] = {}
        self._headers: set[int] = set()
        self._read: dict[int, set[int]] = {}  # the columns that are read, by row

    @property
    def has_tasks(self) -> bool:
        return self.sheet == self._session.task_sheet

    def show_sheet(self, sheet: int) -> None:
        self.beginResetModel()
        session, self.sheet = self._session, sheet
        self._grid, self._headers, self._read = session.grid(sheet), set(), {}
        cells = (each for _, each in session.outcome.problems if isinstance(each, CellError))
        self._problems = {(each.row, each.column): each for each in cells if each.sheet == sheet}
        if self.has_tasks:
            layout = session.layout
            read = {column for column, role in enumerate(layout.roles) if role != Role.IGNORE}
            self._add(layout.header, session.review.rows.tasks, read)
        for side in (side for side in session.review.sides if side.sheet == sheet):
            if side.is_turned:
                self._add(None, side.columns, {side.header or 0, *side.rows})
            else:
                self._add(side.header, side.rows, set(side.columns))
        if sheet in session.records and sheet not in session.layout.hints.skipped_sheets:
            self._add(None, list(range(len(self._grid))), set(range(len(self._grid[0]))))
        self.endResetModel()

    def _add(self, header: int | None, rows: list[int], columns: set[int]) -> None:
        headers = [] if header is None or header < 0 else [header]
        self._headers.update(headers)
        for row in headers + rows:
            self._read[row] = self._read[row] | columns if row in self._read else columns

    def rowCount(self, parent: Any = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._grid)

    def columnCount(self, parent: Any = _ROOT) -> int:
        return 0 if parent.isValid() or not self._grid else len(self._grid[0])

    def flags(self, index: Any) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def setData(self, index: Any, value: Any, role: int = _Data.EditRole) -> bool:
        """The book is read again once the cell's editor has closed."""
        if value != self.data(index, _Data.EditRole):
            is_turned = self._session.is_turned(self.sheet)
            place = (index.column(), index.row()) if is_turned else (index.row(), index.column())
            QTimer.singleShot(0, self, partial(self._session.set_cell, self.sheet, place, value))
        return True

    def data(self, index: Any, role: int = _Data.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        problem = self._problems.get((row, column))
        if role == _Data.EditRole:
            return cell_text(self._grid[row][column])
        if role == _Data.DisplayRole:
            if row not in self._read and self._is_merged(row, column):
                return ""  # a title is shown once
            text = " ".join(cell_text(self._grid[row][column])[:200].split())
            return f"{sign_of(problem)} {text}" if problem else text
        if role == _Data.ToolTipRole:
            return theme.tooltip(str(problem)) if problem else None
        if role == _Data.BackgroundRole:
            return self._fill(row, column, problem)
        is_left_out = column not in self._read.get(row, ()) and not problem
        if role == _Data.FontRole and (is_left_out or row in self._headers):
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
        is_lettered = is_column != self._session.is_turned(self.sheet)
        place = column_name(section) if is_lettered else str(section + 1)
        if not (is_column and (held := self.role_at(section))):
            return place
        return f"{place}: {'? ' * (held == Role.UNSURE)}{tr(HEADINGS[held])} ▾"

    def role_at(self, column: int) -> Role | None:
        roles = self._session.layout.roles
        return roles[column] if self.has_tasks and 0 <= column < len(roles) else None

    def _is_merged(self, row: int, column: int) -> bool:
        place = (column, row) if self._session.is_turned(self.sheet) else (row, column)
        return place in self._session.book.sheets[self.sheet].merged

    def _fill(self, row: int, column: int, problem: CellError | None) -> QColor | None:
        if problem and not isinstance(problem, Ambiguity):
            return theme.tint(theme.danger(), 0.4)
        if problem or (self.role_at(column) == Role.UNSURE and row in self._read):
            return theme.tint(theme.warning(), 0.4 if problem else 0.18)
        return theme.tint(theme.accent(), 0.15) if row in self._headers else None


def sign_of(problem: Exception) -> str:
    return "?" if isinstance(problem, Ambiguity) else "✕"
