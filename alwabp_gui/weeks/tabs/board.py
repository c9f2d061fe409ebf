"""The board with its edits: attendance, holidays, locks and rules."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from alwabp_gui.project.editing.people import set_known
from alwabp_gui.project.planning.changeover import empty_benches
from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.weeks import JobPeriod, Pair
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.dialogs.benches import BenchesDialog
from alwabp_gui.weeks.dialogs.learning import LearningDialog
from alwabp_gui.weeks.dialogs.periods import PeriodsDialog
from alwabp_gui.weeks.parts.board import Board
from alwabp_gui.weeks.parts.board_cells import duty_cell, period_heading, station_at
from alwabp_gui.weeks.parts.grid import Cell
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import add_entry, button
from alwabp_gui.widgets.dialogs import Dialog
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.rule_dialogs import RulesDialog, rule_actions
from solver.text import tr

_MOST_TASKS_IN_MENU = 25


class BoardPanel(Panel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self.board = Board(tr("Workers and periods"), self)
        self.hint = hint(self)
        self.periods_button = self._opener(
            tr("Periods…"), PeriodsDialog, tr("Working days, half days and holidays")
        )
        self.benches_button = self._opener(
            tr("Benches…"), BenchesDialog, tr("How many tasks may move, or a layout to keep to")
        )
        self.learning_button = self._opener(
            tr("Learning…"), LearningDialog, tr("How many tasks may be new to a person at once")
        )
        rules = self._opener(
            tr("Rules…"), partial(RulesDialog, current.document), tr("What every plan must keep to")
        )
        timetable = (self.periods_button,)
        limits = self.benches_button, self.learning_button, rules
        vbox(Stretch(self.board), hbox(Stretch(self.hint), *timetable, *limits), on=self)
        self.board.ticked.connect(self._set_absent)
        self.board.menu_wanted.connect(lambda at: self.menu().popup(at))

    def present(self, review: Review) -> None:
        week = review.week
        doubtful = [bool(each and each.state is State.OUTDATED) for each in review.verdicts]

        def cell(row: int, column: int) -> Cell:
            worker, period = week.workers[row], week.periods[column]
            can_tick = not (week.published or period.locked)
            away = (each for each in week.workers if each.id in period.absent)
            is_first_away = worker == next(away, None) and not doubtful[column]
            return duty_cell(
                worker,
                period,
                week.unit,
                can_tick=can_tick,
                is_doubtful=doubtful[column],
                new_pairs=review.new_pairs[column],
                empty_benches=empty_benches(week, column) if is_first_away else (),
            )

        states = zip(week.periods, review.verdicts, review.problems, review.moves, strict=True)
        headings = [period_heading(*state, week.unit) for state in states]
        self.board.present(week.workers, headings, cell, shows_tasks=bool(week.plans))
        self.periods_button.setEnabled(not week.published)
        if any(review.new_pairs):
            words = tr("{mark} is new to the person. Double-click a period to adjust it.")
            self.hint.setText(words.format(mark=NEW_MARK))
        elif week.plans:
            self.hint.setText(tr("Double-click a period to adjust it. Right-click to set a rule."))
        else:
            self.hint.setText(tr("For a whole week away, click the name and press Space."))

    def menu(self) -> QMenu:
        """About the selected cells."""
        menu, cells = QMenu(self), self.board.selected_cells()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if any(self.board.duty_at(*cell).can_tick for cell in cells):
            add_entry(menu, tr("Away"), partial(self.board.tick, cells, True))
            add_entry(menu, tr("Present"), partial(self.board.tick, cells, False))
            menu.addSeparator()
        if pairs := self._unknown_in(cells):
            add_entry(menu, tr("Mark the New Tasks as Known"), partial(self._mark_known, pairs))
        rows, columns = map(set, zip(*cells, strict=True))
        period = self.week.periods[min(columns)] if len(columns) == 1 else None
        if period:
            self._add_period_entries(menu, min(columns), period)
        if len(rows) == 1:
            self._add_rules(menu, self.board.workers[min(rows)].id, period)
        return menu

    def _opener(self, words: str, dialog: Callable[[Panel], Dialog], tip: str) -> QPushButton:
        return button(words, self, lambda: dialog(self).open_once(), tip=tip)

    def _unknown_in(self, cells: list[tuple[int, int]]) -> set[Pair]:
        review, workers = self.current.review, self.board.workers
        if review is None or review.week.published:
            return set()
        new = review.new_pairs
        return {pair for row, at in cells for pair in new[at] if pair.worker == workers[row].id}

    def _mark_known(self, pairs: set[Pair]) -> None:
        centre = set_known(self.current.document.centre, pairs, True)
        self.current.document.edit(tr("Change known tasks"), centre)

    def _add_period_entries(self, menu: QMenu, index: int, period: JobPeriod) -> None:
        def add_switch(label: str, is_on: bool, switched: JobPeriod) -> None:
            add_entry(menu, label, partial(self._set_period, label, index, switched), ticked=is_on)

        if period.plan:
            add_entry(menu, tr("Show the Stations"), partial(self.board.opened.emit, index))
            locked = replace(period, locked=not period.locked)
            add_switch(tr("Lock the Period"), period.locked, locked)
        if not self.week.published:
            closed = replace(period, holiday=not period.holiday)
            add_switch(tr("Holiday"), period.holiday, closed)
        menu.addSeparator()

    def _add_rules(self, menu: QMenu, worker: int, period: JobPeriod | None) -> None:
        document, line = self.current.document, self.current.line
        if worker not in line.worker_index:
            return
        found = period and station_at(period, worker)
        for step in found[1].steps[:_MOST_TASKS_IN_MENU] if found else ():
            if step.task in line.task_index:
                rules = QMenu(line.task(step.task).name.replace("&", "&&"), self)
                menu.destroyed.connect(rules.deleteLater)  # its parent is its dialogs' parent too
                menu.addMenu(rules)
                rule_actions(rules, document, [step.task], worker)
        menu.addSeparator()
        rule_actions(menu, document, worker=worker)

    def _set_absent(self, cells: list[tuple[int, int]], is_absent: bool) -> None:
        self.current.edit(tr("Change attendance"), self.week.with_absences(cells, is_absent))

    def _set_period(self, label: str, index: int, period: JobPeriod) -> None:
        period = period.unplanned() if period.holiday else period
        self.current.edit(label, self.week.with_period(index, period))
