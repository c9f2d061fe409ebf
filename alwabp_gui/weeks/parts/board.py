"""Workers x periods: who is away, and who does what at which station."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QWidget

from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.weeks.parts.board_cells import Duty
from alwabp_gui.weeks.parts.board_painting import MARGIN, DutyDelegate, tick_area
from alwabp_gui.weeks.parts.grid import LEFT, Cell, Grid, Heading
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.layouts import characters

_MOST_LINES = 6


class Board(Grid):
    ticked = Signal(object, bool)  # a list of (worker id, period index), and whether they are away
    opened = Signal(int)  # a period's index

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(name, parent)
        self.workers: Sequence[Worker] = ()
        self._least_lines = 1
        self.setItemDelegate(DutyDelegate(self.duty_at, self))
        self.setCornerButtonEnabled(False)
        self.setShowGrid(False)  # the style's lines vanish on a dark ground
        self.stretch_columns(21)
        rows, columns = self.verticalHeader(), self.horizontalHeader()
        rows.setSectionResizeMode(rows.ResizeMode.Fixed)
        rows.setMaximumWidth(characters(self, 22))
        columns.sectionDoubleClicked.connect(self.opened)
        for header in (rows, columns):
            header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            header.customContextMenuRequested.connect(partial(self._ask_menu_for_section, header))

    def present(
        self,
        workers: Sequence[Worker],
        periods: Sequence[Heading],
        cell: Callable[[int, int], Cell],
        *,
        shows_tasks: bool,
    ) -> None:
        self.workers, self._least_lines = workers, 2 if shows_tasks else 1
        names = [Cell(f" {worker.name} ", worker.name, alignment=LEFT) for worker in workers]
        self.cells.fill(names, periods, cell)
        self._fit_rows()

    def duty_at(self, row: int, column: int) -> Duty:
        return self.cells.cell(row, column).detail

    def tick(self, cells: Sequence[tuple[int, int]], is_away: bool | None = None) -> None:
        """Mark these (row, column); by default as away, unless they all are."""
        cells = [cell for cell in cells if self.duty_at(*cell).can_tick]
        if is_away is None:
            is_away = not all(self.duty_at(*cell).is_away for cell in cells)
        if cells:
            self.ticked.emit([(self.workers[row].id, column) for row, column in cells], is_away)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.modifiers():
            self.tick(self.selected_cells())
        elif event.key() in ENTER and self.currentIndex().isValid():
            self.opened.emit(self.currentIndex().column())
            event.ignore()  # in a dialog, on to its default button
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._tick_under(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if not self._tick_under(event) and index.isValid():
            self.opened.emit(index.column())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_rows()

    def _ask_menu_for_section(self, header: QHeaderView, at: QPoint) -> None:
        if (section := header.logicalIndexAt(at)) >= 0:
            (self.selectRow if header is self.verticalHeader() else self.selectColumn)(section)
            self.menu_wanted.emit(header.mapToGlobal(at))

    def _tick_under(self, event: QMouseEvent) -> bool:
        point = event.position().toPoint()
        index = self.indexAt(point)
        if event.button() != Qt.MouseButton.LeftButton or event.modifiers() or not index.isValid():
            return False
        duty = self.duty_at(index.row(), index.column())
        area = tick_area(self.visualRect(index), duty, self.fontMetrics())
        is_hit = duty.can_tick and area.adjusted(-8, -6, 8, 6).contains(point)
        if is_hit:
            self.tick([(index.row(), index.column())])
        return is_hit

    def _fit_rows(self) -> None:
        """Share the height out, so that the whole crew shows whenever it can."""
        line = self.fontMetrics().height()
        least = self._least_lines * line + 2 * MARGIN - 2
        most = (_MOST_LINES if self._least_lines > 1 else 2) * line + 2 * MARGIN
        share = self.viewport().height() // max(1, len(self.workers))
        self.verticalHeader().setDefaultSectionSize(max(least, min(most, share)))
