"""One person's readings that are not accepted yet: a row for each task, a column for each cycle."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from alwabp_gui.project.jobs.line import Lap, Line
from alwabp_gui.project.jobs.stopwatch import laps_by_cell, times_if_accepted
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.estimate_texts import explain_time, time_text
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import number, short_date
from alwabp_gui.widgets.task_checklist import ENTER
from solver.text import tr

TASK, IN_USE, NEW_TIME, FIRST_LAP = range(4)
_FEWEST_CYCLES = 5
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class LapsTable(QTableWidget):
    typed = Signal(int, object, str)  # the task, the position of the lap typed over, the text
    strike_wanted = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.tasks: list[int] = []
        self._positions: dict[tuple[int, int], int] = {}  # in `line.laps`, by row and column
        self.setAccessibleName(tr("Readings"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setMinimumSectionSize(characters(self, 7))
        header.setMaximumSectionSize(characters(self, 28))
        header.setHighlightSections(False)
        self.itemChanged.connect(self._pass_on)

    @property
    def current_task(self) -> int | None:
        return self.tasks[self.currentRow()] if 0 <= self.currentRow() < len(self.tasks) else None

    def selected_laps(self) -> list[int]:
        places = ((index.row(), index.column()) for index in self.selectedIndexes())
        return [self._positions[place] for place in places if place in self._positions]

    def go_to_lap(self, position: int) -> None:
        for place, each in self._positions.items():
            if each == position:
                self.setCurrentCell(*place)

    def present(self, line: Line, worker: int, tasks: Sequence[int]) -> None:
        laps, new_times = laps_by_cell(line), times_if_accepted(line)
        self.tasks = list(tasks)
        self._positions = {
            (row, column): position
            for row, task in enumerate(tasks)
            for column, position in enumerate(laps.get((task, worker), ()), FIRST_LAP)
        }
        cycles = max([_FEWEST_CYCLES, *(column - FIRST_LAP + 2 for _, column in self._positions)])
        with QSignalBlocker(self):
            self.setRowCount(len(tasks))
            self.setColumnCount(FIRST_LAP + cycles)
            headings = [tr("Task"), tr("In use"), tr("New time")]
            self.setHorizontalHeaderLabels(headings + [str(n + 1) for n in range(cycles)])
            for row, task in enumerate(tasks):
                new_time, name = new_times.get((task, worker)), line.task(task).name
                self._put(row, TASK, name, name)
                in_use = time_text(line.task(task), worker)
                self._put(row, IN_USE, in_use, explain_time(line, task, worker))
                tip = tr("The median of the recent readings")
                self._put(row, NEW_TIME, "" if new_time is None else number(new_time), tip)
                for column in range(FIRST_LAP, self.columnCount()):
                    position = self._positions.get((row, column))
                    self._put_lap(row, column, None if position is None else line.laps[position])
            if self.currentRow() < 0 and tasks:
                self.setCurrentCell(0, FIRST_LAP)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter goes on to the next task, unless it ends a reading."""
        if event.key() == Qt.Key.Key_Delete or event.text().lower() == "x":
            self.strike_wanted.emit()
        elif event.key() not in ENTER:
            super().keyPressEvent(event)
        elif self.state() != QTableWidget.State.EditingState:
            self.setCurrentCell(min(self.currentRow() + 1, self.rowCount() - 1), FIRST_LAP)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Enter moves along the row, as readings are copied from paper."""
        super().closeEditor(editor, hint)
        is_filled = (self.currentRow(), self.currentColumn()) in self._positions
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and is_filled:
            self.setCurrentCell(self.currentRow(), self.currentColumn() + 1)

    def _put(self, row: int, column: int, words: str, tip: str) -> QTableWidgetItem:
        if (item := self.item(row, column)) is None:
            item = QTableWidgetItem()
            self.setItem(row, column, item)
            if column != TASK:
                item.setTextAlignment(_RIGHT)
            if column < FIRST_LAP:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
        font = self.font()
        font.setBold(column == NEW_TIME)
        item.setFont(font)
        item.setText(words)
        item.setToolTip(tip and theme.tooltip(tip))
        return item

    def _put_lap(self, row: int, column: int, lap: Lap | None) -> None:
        words, is_struck = number(lap.time) if lap else "", bool(lap and lap.struck)
        item = self._put(row, column, words, short_date(lap.day) if lap else "")
        font = item.font()
        font.setStrikeOut(is_struck)
        item.setFont(font)
        item.setForeground(theme.danger() if is_struck else theme.text())
        spoken = tr("{time}, struck out").format(time=words) if is_struck else words
        item.setData(Qt.ItemDataRole.AccessibleTextRole, spoken)

    def _pass_on(self, item: QTableWidgetItem) -> None:
        position = self._positions.get((item.row(), item.column()))
        self.typed.emit(self.tasks[item.row()], position, item.text())
