"""The table widget: selection, and a spreadsheet's way with keys while typing."""

from collections.abc import Iterable
from itertools import groupby

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QItemSelectionRange,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPaintEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QLineEdit, QTableView, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.delegate import CellDelegate
from alwabp_gui.line.table.headers import ColumnHeader, RowHeader
from alwabp_gui.line.table.model import TimeModel
from alwabp_gui.line.table.painting import PADDING, CellPainter
from alwabp_gui.project.jobs.edits import Cell
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.estimate_texts import CANNOT
from alwabp_gui.widgets.grid import Index
from solver.text import tr

_Hint = QAbstractItemDelegate.EndEditHint
_Select = QItemSelectionModel.SelectionFlag
_UP_DOWN = (Qt.Key.Key_Up, Qt.Key.Key_Down)
_LEFT_RIGHT = (Qt.Key.Key_Left, Qt.Key.Key_Right)
_BY_TAB = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class TimeTable(QTableView):
    typed_everywhere = Signal(str)  # this text is for every selected cell

    def __init__(self, editor: LineEditor, parent: QWidget) -> None:
        super().__init__(parent)
        self.times = TimeModel(editor, self)
        self.look = CellPainter(self.times, self.font())
        self._is_overtyping = False
        self._row_start = QPersistentModelIndex()  # the cell from which Tab has run along this row
        self.row_header = RowHeader(self.look, self)
        self.column_header = ColumnHeader(self.look, self)
        self.setHorizontalHeader(self.column_header)
        self.setVerticalHeader(self.row_header)
        delegate = CellDelegate(self.look, self.end_typing, self)
        delegate.saving.connect(self.finish_typing)
        self.setItemDelegate(delegate)
        self.setModel(self.times)
        self.setShowGrid(False)  # the style's lines vanish in the dark theme: the cells draw theirs
        self.setAccessibleName(tr("Time table"))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.horizontalScrollBar().valueChanged.connect(self._keep_names_in_sight)
        self.pressed.connect(self._forget_row_start)
        self.clicked.connect(self.times.toggle)
        self.fit_columns()

    def show_line(self, line: Line) -> None:
        old = self.times.line
        self.times.show_line(line)
        is_reshaped = columns.leading(old) != columns.leading(line)
        if is_reshaped or line.workers != old.workers or line.rules != old.rules:
            self.column_header.fit_others()
        self.row_header.viewport().update()
        if is_reshaped or self.row_header.sizeHint().width() != self.row_header.width():
            self.updateGeometries()
        self.executeDelayedItemsLayout()  # or a new column has everything painted twice

    def fit_columns(self) -> None:
        self.row_header.setMinimumSectionSize(self.fontMetrics().height())
        self.row_header.setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.column_header.fit_names()
        self.column_header.fit_others()

    def selected_rows(self) -> list[int]:
        """Those that hold a task."""
        spans = (range(s.top(), s.bottom() + 1) for s in self._spans())
        return sorted({row for span in spans for row in span if row < len(self.times.line.tasks)})

    def selected_columns(self) -> list[int]:
        spans = (range(s.left(), s.right() + 1) for s in self._spans())
        return sorted({column for span in spans for column in span})

    def selected_places(self) -> list[cells.Place]:
        count = len(self.times.line.tasks)
        return [
            (row, column)
            for span in self._spans()
            for row in range(span.top(), min(span.bottom() + 1, count))
            for column in range(span.left(), span.right() + 1)
        ]

    def selected_cells(self) -> list[Cell]:
        line, places = self.times.line, self.selected_places()
        pairs = ((line.tasks[row].id, columns.worker_at(line, column)) for row, column in places)
        return [(task, worker) for task, worker in pairs if worker is not None]

    def selected_tasks(self) -> list[int]:
        """A click on a heading is about its column, not about every task."""
        rows = [] if self.has_whole_columns() else self.selected_rows()
        return [self.times.line.tasks[row].id for row in rows]

    def selected_workers(self) -> list[int]:
        workers = (columns.worker_at(self.times.line, column) for column in self.selected_columns())
        return [worker for worker in workers if worker is not None]

    def has_whole_columns(self) -> bool:
        """Down to the row for a new task, as a click on a heading selects them."""
        spans = self._spans()
        return bool(spans) and all(span.height() == self.times.rowCount() for span in spans)

    def select_cells(self, rows: Iterable[int], span: Iterable[int]) -> None:
        index, selection, across = self.times.index, QItemSelection(), _runs(span)
        for top, bottom in _runs(rows):
            for left, right in across:
                selection.select(index(top, left), index(bottom, right))
        if not selection.isEmpty() and not selection.contains(self.currentIndex()):
            self.selectionModel().setCurrentIndex(selection.first().topLeft(), _Select.NoUpdate)
        self.selectionModel().select(selection, _Select.ClearAndSelect)

    def go_to(self, row: int, column: int) -> None:
        index = self.times.index(row, column)
        self.selectionModel().setCurrentIndex(index, _Select.ClearAndSelect)
        self.scrollTo(index)

    def finish_typing(self, *, keep: bool = True) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            if keep:
                self.commitData(editor)
            super().closeEditor(editor, _Hint.NoHint)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, current = event.key(), self.currentIndex()
        is_time = columns.worker_at(self.times.line, current.column()) is not None
        is_last = current.column() == self.times.columnCount() - 1
        if key in _UP_DOWN + _LEFT_RIGHT or (key == Qt.Key.Key_Tab and is_last):
            self._forget_row_start()
        elif key == Qt.Key.Key_Tab and not self._row_start.isValid():
            self._row_start = QPersistentModelIndex(current)
        if key in ENTER:
            self._next_row(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif is_time and event.text().lower() == CANNOT:
            self.typed_everywhere.emit(CANNOT)
        elif key == Qt.Key.Key_Escape:
            self._leave()
        elif not (key == Qt.Key.Key_Space and self.times.toggle(current)):
            was_typing = self.state() == QTableView.State.EditingState
            super().keyPressEvent(event)
            if not was_typing:
                self._is_overtyping = bool(event.text())

    def commitData(self, editor: QWidget) -> None:
        """A time is never cut short: its column widens."""
        super().commitData(editor)
        current, metrics = self.currentIndex(), self.fontMetrics()
        if columns.holds_times(self.times.line, current.column()):
            width = metrics.horizontalAdvance(current.data() or "") + 2 * PADDING
            self.setColumnWidth(current.column(), max(width, self.columnWidth(current.column())))

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        self._is_overtyping = False
        super().closeEditor(editor, hint)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.column_header.viewport().update()
        self.row_header.viewport().update()

    def scrollTo(
        self, index: Index, hint: QTableView.ScrollHint = QTableView.ScrollHint.EnsureVisible
    ) -> None:
        names_width = self.row_header.names_width
        super().scrollTo(index, hint)
        if self.row_header.names_width > names_width:  # the names took the room that was made
            super().scrollTo(index, hint)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() in _BY_TAB and not self._spans():
            self.go_to(self.currentIndex().row(), self.currentIndex().column())

    def paintEvent(self, event: QPaintEvent) -> None:
        self.look.renew(self.font())
        super().paintEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self.look.renew(self.font())
        elif event.type() == QEvent.Type.FontChange:
            self.fit_columns()

    def end_typing(self, editor: QLineEdit, event: QKeyEvent) -> bool:
        """A key that moves on enters the text first. Refused text stays, to be corrected."""
        key = event.key()
        moving = (*ENTER, *_UP_DOWN, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
        if key not in moving and not (self._is_overtyping and key in _LEFT_RIGHT):
            return False
        is_filling = key in ENTER and event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if is_filling and len(self.selected_places()) > 1:
            typed = editor.text()
            self.finish_typing(keep=False)
            self.typed_everywhere.emit(typed)
            return True
        self.commitData(editor)
        if self.times.was_refused:
            self._is_overtyping = False
            editor.selectAll()
        else:
            self.closeEditor(editor, _Hint.NoHint)
            self.keyPressEvent(event)
        return True

    def _leave(self) -> None:
        """Tab moves between cells, so Escape is the keyboard's way out."""
        self.setTabKeyNavigation(False)
        self.focusNextChild()
        self.setTabKeyNavigation(True)

    def _spans(self) -> list[QItemSelectionRange]:
        selection = self.selectionModel().selection()
        return [selection.at(index) for index in range(selection.count())]

    def _next_row(self, step: int) -> None:
        current = self.currentIndex()
        column = (self._row_start if self._row_start.isValid() else current).column()
        self._forget_row_start()
        self.go_to(min(max(current.row() + step, 0), self.times.rowCount() - 1), max(column, 0))

    def _forget_row_start(self) -> None:
        self._row_start = QPersistentModelIndex()

    def _keep_names_in_sight(self, scrolled: int) -> None:
        width = min(self.columnWidth(columns.NAME), self.width() // 3) if scrolled else 0
        if width != self.row_header.names_width:
            self.row_header.names_width = width
            self.updateGeometries()


def _runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last of each unbroken run."""
    groups = groupby(enumerate(sorted(numbers)), key=lambda entry: entry[1] - entry[0])
    runs = ([number for _, number in group] for _, group in groups)
    return [(run[0], run[-1]) for run in runs]
