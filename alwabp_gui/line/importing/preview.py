"""A sheet's cells as the import reads them."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.grid import LEFT, Cell, GridModel, Index
from solver.formats.spreadsheet import Ambiguity, CellError, Role, cell_text
from solver.formats.spreadsheet.cells import Place, Rows, column_name
from solver.formats.spreadsheet.roles import HEADINGS
from solver.text import tr


class PreviewModel(GridModel):
    """What is not read is struck through. A cell with a problem has a sign before its text."""

    def __init__(self, session: ImportSession, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.sheet = session.layout.sheet
        self._grid: Rows = ()
        self._problems: dict[Place, CellError] = {}
        self._headers: set[int] = set()
        self._read: dict[int, set[int]] = {}  # the columns that are read, by row
        self.typed.connect(self._correct)

    @property
    def has_tasks(self) -> bool:
        return self.sheet == self._session.task_sheet

    def show_sheet(self, sheet: int) -> None:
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
        rows = [self._heading(row, False) for row in range(len(self._grid))]
        columns = [self._heading(at, True) for at in range(len(self._grid[0]) if rows else 0)]
        self.fill(rows, columns, self._cell)

    def _add(self, header: int | None, rows: list[int], columns: set[int]) -> None:
        headers = [] if header is None or header < 0 else [header]
        self._headers.update(headers)
        for row in headers + rows:
            self._read[row] = self._read[row] | columns if row in self._read else columns

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.EditRole:
            return cell_text(self._grid[index.row()][index.column()])
        return super().data(index, role)

    def _correct(self, row: int, column: int, text: str) -> None:
        """The book is read again once the cell's editor has closed."""
        if text != cell_text(self._grid[row][column]):
            place = self._in_file(row, column)
            QTimer.singleShot(0, self, partial(self._session.set_cell, self.sheet, place, text))

    def _cell(self, row: int, column: int) -> Cell:
        problem = self._problems.get((row, column))
        text = " ".join(cell_text(self._grid[row][column])[:200].split())
        merged = self._session.book.sheets[self.sheet].merged
        if row not in self._read and self._in_file(row, column) in merged:
            text = ""  # a title is shown once
        is_left_out = column not in self._read.get(row, ()) and not problem
        return Cell(
            f"{sign_of(problem)} {text}" if problem else text,
            str(problem or ""),
            self._fill(row, column, problem),
            theme.muted() if is_left_out else None,
            LEFT,
            is_bold=row in self._headers and not is_left_out,
            is_struck=is_left_out,
            is_editable=True,
        )

    def _heading(self, at: int, is_column: bool) -> str:
        """Letters and numbers are those of the file, also when it is shown turned."""
        place = column_name(at) if is_column != self._session.is_turned(self.sheet) else str(at + 1)
        if not (is_column and (held := self.role_at(at))):
            return place
        return f"{place}: {'? ' * (held == Role.UNSURE)}{tr(HEADINGS[held])} ▾"

    def role_at(self, column: int) -> Role | None:
        roles = self._session.layout.roles
        return roles[column] if self.has_tasks and 0 <= column < len(roles) else None

    def _in_file(self, row: int, column: int) -> Place:
        return (column, row) if self._session.is_turned(self.sheet) else (row, column)

    def _fill(self, row: int, column: int, problem: CellError | None) -> QColor | None:
        if problem and not isinstance(problem, Ambiguity):
            return theme.tint(theme.danger(), 0.4)
        if problem or (self.role_at(column) == Role.UNSURE and row in self._read):
            return theme.tint(theme.warning(), 0.4 if problem else 0.18)
        return theme.tint(theme.accent(), 0.15) if row in self._headers else None


def sign_of(problem: Exception) -> str:
    return "?" if isinstance(problem, Ambiguity) else "✕"
