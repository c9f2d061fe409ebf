"""The standing absences of part-timers."""

from datetime import date

from alwabp_gui.project.planning.week_edits import set_patterns
from alwabp_gui.project.weeks import WEEKDAYS, Part, Pattern, Period
from alwabp_gui.weeks.current import Panel, WeekDialog
from alwabp_gui.weeks.parts.board import Board
from alwabp_gui.weeks.parts.board_cells import Duty
from alwabp_gui.weeks.parts.grid import Cell
from alwabp_gui.weeks.words import HALVES, PARTS
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import check_box
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver.text import tr


class PatternsDialog(WeekDialog):
    def __init__(self, panel: Panel) -> None:
        super().__init__(tr("Part-timers"), panel)
        schedule = self.current.schedule
        self._away = {
            (pattern.worker, day, half)
            for pattern in schedule.patterns
            for half, days in zip(HALVES, (pattern.mornings, pattern.afternoons), strict=True)
            for day in days
        }
        periods = [period for week in schedule.weeks[-2:] for period in week.periods]
        self._days = _working_days(periods, {day for _, day, _ in self._away})
        self.board = Board(tr("Standing absences"), self)
        self.board.stretch_columns(11)
        has_halves = any(each.mornings != each.afternoons for each in schedule.patterns)
        are_apart = has_halves or any(period.part != "day" for period in periods)
        self.halves = check_box(tr("Mornings and afternoons apart"), self, ticked=are_apart)
        self.halves.setEnabled(not has_halves)
        opening = tr(
            "Tick when someone is away every week. New weeks start with these ticks, and drafts "
            "take them from today on. Half a day away counts as away for a whole-day period."
        )
        footer = hbox(self.halves, self.button_box())
        vbox(hint(self, opening), Stretch(self.board), footer, on=self)
        self.board.ticked.connect(self._tick)
        self.halves.toggled.connect(self._present)
        self.resize_for_text(140, 32)
        self._present()

    def accept(self) -> None:
        patterns = [
            Pattern(worker.id, *(self._days_away(worker.id, half) for half in HALVES))
            for worker in self.current.line.workers
        ]
        schedule = set_patterns(self.current.schedule, patterns, date.today())
        self.current.document.edit(tr("Change part-timers"), schedule=schedule)
        super().accept()

    def _days_away(self, worker: int, half: Part) -> tuple[int, ...]:
        return tuple(day for day in self._days if (worker, day, half) in self._away)

    def _columns(self) -> list[tuple[int, Part]]:
        parts: tuple[Part, ...] = HALVES if self.halves.isChecked() else ("day",)
        return [(day, part) for day in self._days for part in parts]

    def _slots(self, worker: int, column: int) -> set[tuple[int, int, Part]]:
        day, part = self._columns()[column]
        return {(worker, day, half) for half in HALVES if part in (half, "day")}

    def _present(self) -> None:
        workers = self.current.line.workers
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
