"""One person's readings that are not accepted yet: a row for each task, a column for each cycle."""

from collections.abc import Sequence
from decimal import Decimal

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.stopwatch import laps_by_cell, times_if_accepted
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.estimate_texts import explain_time, time_text
from alwabp_gui.widgets.grid import RIGHT, Cell, Grid, text_cell
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import number, short_date
from solver.text import tr

TASK, IN_USE, NEW_TIME, FIRST_LAP = range(4)
_FEWEST_CYCLES = 5


class LapsTable(Grid):
    typed = Signal(int, object, str)  # the task, the position of the lap typed over, the text
    strike_wanted = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Readings"), parent)
        self.tasks: list[int] = []
        self._positions: dict[tuple[int, int], int] = {}  # in `line.laps`, by row and column
        self.horizontalHeader().setMinimumSectionSize(characters(self, 7))
        self.cells.typed.connect(self._pass_on)

    @property
    def current_task(self) -> int | None:
        row = self.currentIndex().row()
        return self.tasks[row] if 0 <= row < len(self.tasks) else None

    def selected_laps(self) -> list[int]:
        return [self._positions[at] for at in self.selected_cells() if at in self._positions]

    def go_to_lap(self, position: int) -> None:
        for place, each in self._positions.items():
            if each == position:
                self.go_to(*place)

    def present(self, line: Line, worker: int, tasks: Sequence[int]) -> None:
        laps, new_times = laps_by_cell(line), times_if_accepted(line)
        self.tasks = list(tasks)
        self._positions = {
            (row, column): position
            for row, task in enumerate(tasks)
            for column, position in enumerate(laps.get((task, worker), ()), FIRST_LAP)
        }
        cycles = max([_FEWEST_CYCLES, *(column - FIRST_LAP + 2 for _, column in self._positions)])
        columns = range(FIRST_LAP, FIRST_LAP + cycles)
        rows = [
            [
                text_cell(line.task(task).name),
                *_times(line, task, worker, new_times.get((task, worker))),
                *(_lap_cell(line, self._positions.get((row, at))) for at in columns),
            ]
            for row, task in enumerate(tasks)
        ]
        headings = [tr("Task"), tr("In use"), tr("New time")]
        self.fill_rows([*headings, *(str(n + 1) for n in range(cycles))], rows)
        if not self.currentIndex().isValid():
            self.go_to(0, FIRST_LAP)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter goes on to the next task, unless it ends a reading."""
        if event.key() == Qt.Key.Key_Delete or event.text().lower() == "x":
            self.strike_wanted.emit()
        elif event.key() not in ENTER:
            super().keyPressEvent(event)
        elif self.state() != self.State.EditingState:
            self.go_to(min(self.currentIndex().row() + 1, len(self.tasks) - 1), FIRST_LAP)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Enter moves along the row, as readings are copied from paper."""
        super().closeEditor(editor, hint)
        row, column = self.currentIndex().row(), self.currentIndex().column()
        if hint == hint.SubmitModelCache and (row, column) in self._positions:
            self.go_to(row, column + 1)

    def _pass_on(self, row: int, column: int, text: str) -> None:
        self.typed.emit(self.tasks[row], self._positions.get((row, column)), text)


def _times(line: Line, task: int, worker: int, new_time: Decimal | None) -> tuple[Cell, Cell]:
    in_use, why = time_text(line.task(task), worker), explain_time(line, task, worker)
    new = "" if new_time is None else number(new_time)
    tip = f"{new}\n" + tr("The median of the recent readings")
    return Cell(in_use, why, alignment=RIGHT), Cell(new, tip.strip(), alignment=RIGHT, is_bold=True)


def _lap_cell(line: Line, position: int | None) -> Cell:
    if position is None:
        return Cell(is_editable=True)
    lap = line.laps[position]
    words = number(lap.time)
    spoken = tr("{time}, struck out").format(time=words) if lap.struck else words
    tip, colour = f"{spoken}\n{short_date(lap.day)}", theme.danger() if lap.struck else None
    return Cell(words, tip, colour=colour, alignment=RIGHT, is_struck=lap.struck, is_editable=True)
