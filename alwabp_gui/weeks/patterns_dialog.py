"""The standing absences of part-timers."""

from datetime import date

from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QVBoxLayout, QWidget

from alwabp_gui.project.planning.week_edits import set_patterns
from alwabp_gui.project.weeks import WEEKDAYS, Part, Pattern, Period
from alwabp_gui.weeks.board import Board
from alwabp_gui.weeks.board_cells import Duty
from alwabp_gui.weeks.controls import Hint, ok_and_cancel, size_dialog
from alwabp_gui.weeks.grid import Cell
from alwabp_gui.weeks.words import PARTS
from alwabp_gui.widgets.document import Document
from solver.text import tr

_HALVES: tuple[Part, Part] = ("morning", "afternoon")


class PatternsDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Part-timers"))
        self._document = document
        schedule = document.project.schedule
        self._away = {
            (pattern.worker, day, half)
            for pattern in schedule.patterns
            for half, days in zip(_HALVES, (pattern.mornings, pattern.afternoons), strict=True)
            for day in days
        }
        periods = [period for week in schedule.weeks[-2:] for period in week.periods]
        self._days = _working_days(periods, {day for _, day, _ in self._away})
        self.board = Board(tr("Standing absences"), self)
        self.board.stretch_columns(11)
        self.halves = QCheckBox(tr("Mornings and afternoons apart"), self)
        has_halves = any(each.mornings != each.afternoons for each in schedule.patterns)
        self.halves.setChecked(has_halves or any(period.part != "day" for period in periods))
        self.halves.setEnabled(not has_halves)
        opening = tr(
            "Tick when someone is away every week. New weeks start with these ticks, and drafts "
            "take them from today on. Half a day away counts as away for a whole-day period."
        )
        footer = QHBoxLayout()
        footer.addWidget(self.halves)
        footer.addWidget(ok_and_cancel(self))
        layout = QVBoxLayout(self)
        layout.addWidget(Hint(self, opening))
        layout.addWidget(self.board, 1)
        layout.addLayout(footer)
        self.board.ticked.connect(self._tick)
        self.halves.toggled.connect(self._present)
        size_dialog(self, 140, 32)
        self._present()

    def accept(self) -> None:
        project = self._document.project
        patterns = [
            Pattern(worker.id, *(self._days_away(worker.id, half) for half in _HALVES))
            for worker in project.line.workers
        ]
        schedule = set_patterns(project.schedule, patterns, date.today())
        self._document.edit(tr("Change part-timers"), schedule=schedule)
        super().accept()

    def _days_away(self, worker: int, half: Part) -> tuple[int, ...]:
        return tuple(day for day in self._days if (worker, day, half) in self._away)

    def _columns(self) -> list[tuple[int, Part]]:
        parts: tuple[Part, ...] = _HALVES if self.halves.isChecked() else ("day",)
        return [(day, part) for day in self._days for part in parts]

    def _slots(self, worker: int, column: int) -> set[tuple[int, int, Part]]:
        day, part = self._columns()[column]
        return {(worker, day, half) for half in _HALVES if part in (half, "day")}

    def _present(self) -> None:
        workers = self._document.project.line.workers
        titles = [f"{tr(WEEKDAYS[day])}\n{tr(PARTS[part])}" for day, part in self._columns()]

        def cell(row: int, column: int) -> Cell:
            is_away = bool(self._slots(workers[row].id, column) & self._away)
            words = [workers[row].name, titles[column], tr("Away") if is_away else tr("Present")]
            return Cell(explanation="\n".join(words), detail=Duty(is_away, can_tick=True))

        self.board.present(workers, titles, cell, shows_tasks=False)

    def _tick(self, cells: list[tuple[int, int]], is_away: bool) -> None:
        slots = {slot for cell in cells for slot in self._slots(*cell)}
        self._away = self._away | slots if is_away else self._away - slots
        self._present()


def _working_days(periods: list[Period], also: set[int]) -> list[int]:
    used = {period.day.weekday() for period in periods} | also
    return [day for day in range(len(WEEKDAYS)) if day < 5 or day in used]
