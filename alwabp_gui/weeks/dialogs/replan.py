"""Someone calls in sick: tick it, see the fewest changes that it takes, and accept them."""

from dataclasses import replace
from datetime import date

from PySide6.QtCore import Qt

from alwabp_gui.project.planning.changes import changes
from alwabp_gui.project.planning.request import open_periods
from alwabp_gui.project.planning.status import impossible_periods
from alwabp_gui.project.weeks import JobWeek
from alwabp_gui.weeks.current import Panel, WeekDialog
from alwabp_gui.weeks.parts.board import Board
from alwabp_gui.weeks.parts.board_cells import duty_cell
from alwabp_gui.weeks.parts.change_list import ChangeList, changes_in_words
from alwabp_gui.weeks.parts.grid import Cell
from alwabp_gui.weeks.parts.limit_controls import LimitControls
from alwabp_gui.weeks.parts.live import LiveSearch
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button, combo_box
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from solver import InputError
from solver.text import tr


def first_to_come(week: JobWeek, today: date) -> int:
    """In a week that is over, the last period: nothing more is rewritten unless asked for."""
    coming = (index for index, period in enumerate(week.periods) if period.day >= today)
    return next(coming, len(week.periods) - 1)


class ReplanDialog(WeekDialog):
    def __init__(self, panel: Panel, runner: Runner) -> None:
        super().__init__(tr("Re-plan with the fewest changes"), panel)
        self._runner = runner
        self._ticked = week = self.week
        self.proposal: JobWeek | None = None
        self.first = combo_box(tr("Re-plan from"), self, map(period_title, week.periods))
        self.first.setCurrentIndex(first_to_come(week, date.today()))
        self.limits = LimitControls(self)
        self.limits.present(week.settings)
        self.board = Board(tr("Attendance"), self)
        self.board.stretch_columns(11)
        self.changes = ChangeList(self)
        self.verdict = theme.label(parent=self, bold=True, wrap=True)
        self.live = LiveSearch(runner, self)
        self.find_button = button("", self, self._find_or_stop)
        buttons = self.button_box()
        self.accept_button = buttons.button(buttons.StandardButton.Ok)
        self.accept_button.setText(tr("Accept the changes"))
        label = theme.label(tr("Re-plan from"), self, buddy=self.first)
        staying = hint(self, tr("Earlier and locked periods stay as they are."))
        vbox(
            hbox(label, self.first, Stretch(staying), self.limits),
            Stretch(split("changes", Qt.Orientation.Horizontal, self.board, self.changes, 0.6)),
            hbox(Stretch(self.verdict), Stretch(self.live), self.find_button, buttons),
            on=self,
        )
        self.resize_for_text(180, 38)
        self.first.currentIndexChanged.connect(self._start_over)
        self.limits.edited.connect(self._start_over)
        self.board.ticked.connect(self._tick)
        runner.changed.connect(self._present)
        runner.proposed.connect(self._propose)
        self._start_over()

    def accept(self) -> None:
        if self.proposal:
            self.current.edit(tr("Re-plan"), self.proposal)
            super().accept()

    def done(self, result: int) -> None:
        self._runner.job.finish()
        self._runner.refusal = ""
        super().done(result)

    def _asked(self) -> JobWeek:
        """Ticks before the first re-planned period do not count."""
        first = self.first.currentIndex()
        periods = self.week.periods[:first] + self._ticked.periods[first:]
        settings = self.limits.applied_to(self.week.settings)
        return replace(self.week, periods=periods, settings=settings)

    def _tick(self, cells: list[tuple[int, int]], is_absent: bool) -> None:
        self._ticked = self._ticked.with_absences(cells, is_absent)
        self._start_over()

    def _start_over(self) -> None:
        self._runner.job.finish()
        self.proposal, self._runner.refusal = None, ""
        self.changes.clear()
        week, line = self._asked(), self.current.line
        changeable = open_periods(week, self.first.currentIndex())

        def cell(row: int, column: int) -> Cell:
            period = week.periods[column].unplanned()
            return duty_cell(line.workers[row], period, line.unit, can_tick=column in changeable)

        headings = [
            Cell(
                f"{period.title}\n{tr('Re-plan') if index in changeable else tr('Stays')}",
                period_title(period),
                colour=theme.text() if index in changeable else theme.muted(),
            )
            for index, period in enumerate(week.periods)
        ]
        self.board.present(line.workers, headings, cell, shows_tasks=False)
        self._present()

    def _find_or_stop(self) -> None:
        if self._runner.activity:
            self._runner.stop()
        else:
            self._start_over()
            self._runner.replan(self._asked(), self.first.currentIndex())

    def _propose(self, week: JobWeek) -> None:
        self.proposal = week
        line = self.current.line
        self.changes.present(changes(self.week.shown(line), week), line.unit)

    def _present(self) -> None:
        is_running = self._runner.activity is not None
        self.live.setVisible(is_running)
        self.verdict.setVisible(not is_running)
        self.verdict.setText("" if is_running else self._runner.refusal or self._verdict())
        self.find_button.setText(tr("Stop") if is_running else tr("Find the changes"))
        self.accept_button.setEnabled(self.proposal is not None)
        (self.accept_button if self.proposal else self.find_button).setDefault(True)

    def _verdict(self) -> str:
        if self.proposal:
            return changes_in_words(changes(self.week, self.proposal))
        try:
            impossible = impossible_periods(
                self.current.line, self._asked(), self.first.currentIndex()
            )
        except InputError as error:
            return str(error)
        return next(iter(impossible.values()), tr("Tick who is away, then find the changes."))
