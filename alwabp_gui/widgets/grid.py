"""A table whose cells come from a function, so that large ones cost nothing."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QContextMenuEvent, QFont, QMouseEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import characters

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_Role = Qt.ItemDataRole
DETAIL = _Role.UserRole
_WIDEST = 32  # characters, of a column
_ROWS_MEASURED = 40
_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked, None: None}


class Cell(NamedTuple):
    text: str = ""
    explanation: str = ""  # the tooltip, and what a screen reader says
    fill: QColor | None = None
    colour: QColor | None = None
    alignment: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignCenter
    detail: Any = None  # for a delegate, or to sort by
    is_bold: bool = False
    is_struck: bool = False
    is_editable: bool = False
    tick: bool | None = None  # None has no box


Heading = Cell | str


def group_fill() -> QColor:
    return theme.tint(theme.text(), 0.1)


def text_cell(words: str) -> Cell:
    """At the left, and in full in the tooltip."""
    return Cell(words, words, alignment=LEFT)


class GridModel(QAbstractTableModel):
    typed = Signal(int, int, str)  # the row, the column and the text. The owner fills it anew.
    ticked = Signal(int, int, bool)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: Sequence[Heading] = ()
        self.columns: Sequence[Heading] = ()
        self.cell: Callable[[int, int], Cell] = lambda row, column: Cell()

    def fill(
        self, rows: Sequence[Heading], columns: Sequence[Heading], cell: Callable[[int, int], Cell]
    ) -> None:
        """A table of the same shape, or a wider one, keeps its selection and scroll position."""
        if len(rows) == len(self.rows) and len(columns) > len(self.columns):
            self.beginInsertColumns(ROOT, len(self.columns), len(columns) - 1)
            self.columns, self.cell = columns, cell
            self.endInsertColumns()
        is_reshaped = (len(rows), len(columns)) != (len(self.rows), len(self.columns))
        if is_reshaped:
            self.beginResetModel()
        self.rows, self.columns, self.cell = rows, columns, cell
        if is_reshaped:
            self.endResetModel()
        elif rows and columns:
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(columns) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role in _READERS and index.isValid():
            return _READERS[role](self.cell(index.row(), index.column()))
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index) | Qt.ItemFlag.ItemIsUserCheckable
        is_editable = index.isValid() and self.cell(index.row(), index.column()).is_editable
        return flags | Qt.ItemFlag.ItemIsEditable if is_editable else flags

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            self.ticked.emit(index.row(), index.column(), Qt.CheckState(value) == _TICKS[True])
        elif value != self.data(index):
            self.typed.emit(index.row(), index.column(), value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        is_row = orientation == Qt.Orientation.Vertical
        headings = self.rows if is_row else self.columns
        if role not in _READERS or not 0 <= section < len(headings):
            return None
        heading = headings[section]
        if isinstance(heading, str):
            heading = text_cell(heading) if is_row else Cell(heading, heading)
        return _READERS[role](heading)


def _font(cell: Cell) -> QFont:
    font = QFont()
    font.setBold(cell.is_bold)
    font.setStrikeOut(cell.is_struck)
    return font


_READERS: dict[int, Callable[[Cell], Any]] = {
    _Role.DisplayRole: lambda cell: cell.text,
    DETAIL: lambda cell: cell.detail,
    _Role.EditRole: lambda cell: cell.text,
    _Role.ToolTipRole: lambda cell: theme.tooltip(cell.explanation) or None,
    _Role.AccessibleTextRole: lambda cell: cell.explanation or cell.text,
    _Role.FontRole: lambda cell: _font(cell) if cell.is_bold or cell.is_struck else None,
    _Role.CheckStateRole: lambda cell: _TICKS[cell.tick],
    _Role.BackgroundRole: lambda cell: cell.fill,
    _Role.ForegroundRole: lambda cell: cell.colour,
    _Role.TextAlignmentRole: lambda cell: cell.alignment,
}


class _RowHeader(QHeaderView):
    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Qt keeps a row's edges for resizing, so a press counts as one on its middle."""
        row = self.logicalIndexAt(event.position().toPoint())
        middle = QPoint(0, self.sectionViewportPosition(row) + self.sectionSize(row) // 2)
        rest = event.globalPosition(), event.button(), event.buttons(), event.modifiers()
        if row >= 0:
            super().mousePressEvent(QMouseEvent(event.type(), middle, *rest))


class Grid(QTableView):
    menu_wanted = Signal(QPoint)  # on the screen, about the selection

    def __init__(
        self, name: str, parent: QWidget, *, by_rows: bool = False, **options: Any
    ) -> None:
        super().__init__(parent, **options)
        self.cells = GridModel(self)
        self.setModel(self.cells)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        rows = _RowHeader(Qt.Orientation.Vertical, self, sectionsClickable=True)
        self.setVerticalHeader(rows)
        rows.setMaximumWidth(characters(self, _WIDEST))
        rows.setDefaultSectionSize(self.fontMetrics().height() + 9)
        for header in (rows, self.horizontalHeader()):
            header.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.horizontalHeader().setResizeContentsPrecision(_ROWS_MEASURED)
        if by_rows:
            self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
            self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
            self.setWordWrap(True)
            self.horizontalHeader().setStretchLastSection(True)
            self.horizontalHeader().sectionResized.connect(self.resizeRowsToContents)
            rows.setMinimumSectionSize(rows.defaultSectionSize())
            rows.hide()

    def fill_rows(self, columns: Sequence[Heading], rows: Sequence[Sequence[Heading]]) -> None:
        """A table without row headings. Its columns fit what they hold."""
        cells = [[Cell(each) if isinstance(each, str) else each for each in row] for row in rows]
        self.cells.fill([""] * len(rows), columns, lambda row, column: cells[row][column])
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        for column in range(len(columns) - header.stretchLastSection()):
            wanted = max(self.sizeHintForColumn(column) + 8, header.sectionSizeHint(column))
            self.setColumnWidth(column, min(wanted, characters(self, _WIDEST)))
        if self.wordWrap():
            self.resizeRowsToContents()

    def stretch_columns(self, least_characters: int) -> None:
        header = self.horizontalHeader()
        header.setMinimumSectionSize(characters(self, least_characters))
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def go_to(self, row: int, column: int) -> None:
        self.setCurrentIndex(self.cells.index(row, column))

    def selected_cells(self) -> list[tuple[int, int]]:
        """(row, column); the current cell where nothing is selected."""
        indexes = self.selectedIndexes() or [self.currentIndex()]
        return [(index.row(), index.column()) for index in indexes if index.isValid()]

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        position = event.globalPos()
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            position = self.viewport().mapToGlobal(self.visualRect(self.currentIndex()).center())
        if self.selected_cells():
            self.menu_wanted.emit(position)
