"""Dragging people to another job, and what that would do to the orders' dates."""

from datetime import date

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from alwabp_gui.background import compiling
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.staffing.outlook import date_changes
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.weeks.board.table import Board, Cells
from alwabp_gui.widgets.numbers import day_and_month
from solver import Control
from solver.balancing.registry import DEFAULT_METHOD
from solver.text import tr


class Drag(QObject):
    """Along a row the mouse selects. Up or down it carries the selection to another group."""

    entered = Signal(object, object)  # Cells, and the group's job or None
    dropped = Signal(object, object)
    cancelled = Signal()

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._board = board
        self._row = -1  # that was pressed
        self._held: list[tuple[int, int]] = []  # the selection, if the press was inside it
        self._cells: Cells = []  # while they are carried
        self._job: int | None = None
        for widget in (board, board.viewport(), board.verticalHeader().viewport()):
            widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape and self._cells:
            self._end(is_dropped=False)
        elif isinstance(event, QMouseEvent) and watched is not self._board:
            return self._follow(event, is_on_names=watched is not self._board.viewport())
        return False

    def _follow(self, event: QMouseEvent, *, is_on_names: bool) -> bool:
        board, point = self._board, event.position().toPoint()
        row = board.rowAt(point.y())
        if event.type() == QEvent.Type.MouseButtonPress:
            is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
            self._row = row if is_plain and board.roster.jobs[1:] else -1
            selected = board.selected_cells()
            is_inside = not is_on_names and (row, board.columnAt(point.x())) in selected
            self._held = selected if is_inside and selected[1:] else []
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._end(is_dropped=row >= 0 and self._job != board.rows[self._row].job)
        elif min(row, self._row) >= 0 and (self._cells or row != self._row):
            if not self._cells:
                self._cells = board.people_in(self._held or board.selected_cells())
                self._job = board.rows[self._row].job
            if self._cells:
                self._carry_to(board.rows[row].job)
        return bool(self._cells)

    def _carry_to(self, job: int | None) -> None:
        self._board.setCursor(Qt.CursorShape.DragMoveCursor)
        if job != self._job:
            self._job = job
            self.entered.emit(self._cells, job)

    def _end(self, *, is_dropped: bool) -> None:
        cells, self._cells, self._row = self._cells, [], -1
        self._board.unsetCursor()
        if cells and is_dropped:
            self.dropped.emit(cells, self._job)
        elif cells:
            self.cancelled.emit()


def effect_words(centre: Centre, before: Week, after: Week, control: Control) -> str:
    """It balances the changed crews, so it belongs on a thread."""
    if not compiling.wait_for(control, balancing=[DEFAULT_METHOD]):
        return ""
    changes = date_changes(centre, before, after, date.today())
    words = "\n".join(change.words(centre, day_and_month) for change in changes)
    return words or tr("No order's date changes.")
