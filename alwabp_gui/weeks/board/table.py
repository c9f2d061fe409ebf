"""The board's table, which shows a roster, and its ticks by mouse and keyboard."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QModelIndex, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QWidget

from alwabp_gui.weeks.board.painting import MARGIN, DutyDelegate, tick_area
from alwabp_gui.weeks.board.roster import Duty, Roster, Row
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.grid import LEFT, Cell, Grid, group_fill
from alwabp_gui.widgets.layouts import characters

Cells = list[tuple[int, int]]  # of (person's id, period's index)

_MOST_LINES = 6


class Board(Grid):
    """It only shows, and asks for menus."""

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(name, parent)
        self.roster: Roster
        self.rows: list[Row] = []
        self.painter = DutyDelegate(self)
        self.setItemDelegate(self.painter)
        self.setCornerButtonEnabled(False)
        self.setShowGrid(False)  # the style's lines vanish on a dark ground
        self.stretch_columns(15)
        names, days = self.verticalHeader(), self.horizontalHeader()
        names.setSectionResizeMode(names.ResizeMode.Fixed)
        names.setMinimumSectionSize(1)
        names.setMinimumWidth(characters(self, 16))
        for header in (names, days):
            header.setHighlightSections(False)
            header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            header.customContextMenuRequested.connect(partial(self._ask_menu_for_section, header))

    def present(self, roster: Roster) -> None:
        """When people change rows, the selection stays with the person."""
        index, old = self.currentIndex(), [row.person for row in self.rows]
        self.roster, self.rows = roster, roster.rows
        names = [
            Cell(f" {row.name} ", row.name, group_fill(), alignment=LEFT, is_bold=True)
            if row.person is None
            else Cell(f"   {row.name} ", row.name, alignment=LEFT)
            for row in roster.rows
        ]
        self.cells.fill(names, roster.headings, roster.cell)
        self._fit_rows()
        people = [row.person for row in self.rows]
        if index.isValid() and people != old and old[index.row()] in people:
            self.setCurrentIndex(self.cells.index(people.index(old[index.row()]), index.column()))

    def duty_at(self, row: int, column: int) -> Duty | None:
        """None in the heading of a group."""
        detail = self.cells.cell(row, column).detail
        return detail if isinstance(detail, Duty) else None

    def people_in(self, places: Iterable[tuple[int, int]]) -> Cells:
        """Of these (row, column), without headings and holidays."""
        return [
            (person, self.roster.periods[column])
            for row, column in places
            if (person := self.rows[row].person) is not None
            and not self.roster.week.periods[self.roster.periods[column]].holiday
        ]

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_rows()

    def _ask_menu_for_section(self, header: QHeaderView, at: QPoint) -> None:
        if (section := header.logicalIndexAt(at)) >= 0:
            (self.selectRow if header is self.verticalHeader() else self.selectColumn)(section)
            self.menu_wanted.emit(header.mapToGlobal(at))

    def _fit_rows(self) -> None:
        """Share the height out, so that everyone shows whenever they can."""
        line, groups = self.fontMetrics().height(), sum(row.person is None for row in self.rows)
        height = self.viewport().height()
        heading = max(line + 2, min(line + 2 * MARGIN, height // max(1, len(self.rows))))
        share = (height - groups * heading) // max(1, len(self.rows) - groups)
        most = (_MOST_LINES if self.rows and self.roster.week.has_plans else 2) * line + MARGIN
        for at, row in enumerate(self.rows):
            self.setRowHeight(
                at, heading if row.person is None else max(line + 2, min(most, share))
            )


class TickBoard(Board):
    """A click on an empty cell marks the person away. A cell with work offers a box for it."""

    ticked = Signal(object, bool)  # Cells, and whether they are away
    opened = Signal(int, int)  # a row and a column

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(name, parent)
        self._pressed = QModelIndex()
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)

    def tick(self, places: Iterable[tuple[int, int]], is_away: bool | None = None) -> None:
        """Mark these (row, column); by default as away, unless they all are."""
        cells, periods = self.people_in(places), self.roster.week.periods
        if is_away is None:
            is_away = not all(person in periods[index].absent for person, index in cells)
        if cells:
            self.ticked.emit(cells, is_away)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        if event.key() == Qt.Key.Key_Space and not event.modifiers():
            self.tick(self.selected_cells())
        elif event.key() in ENTER and index.isValid():
            self.opened.emit(index.row(), index.column())
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._pressed = self._tick_under(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        pressed, self._pressed = self._pressed, QModelIndex()
        if pressed.isValid() and pressed == self._tick_under(event):
            self.tick([(pressed.row(), pressed.column())])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if index.isValid() and not self._tick_under(event).isValid():
            self.opened.emit(index.row(), index.column())

    def _tick_under(self, event: QMouseEvent) -> QModelIndex:
        point = event.position().toPoint()
        index = self.indexAt(point)
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        if is_plain and index.isValid() and (duty := self.duty_at(index.row(), index.column())):
            box = tick_area(self.visualRect(index), self.fontMetrics())
            if not duty.station or box.adjusted(-MARGIN, 0, 0, MARGIN).contains(point):
                return index
        return QModelIndex()
