"""The board with its edits: attendance, holidays, locks and rules."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QHBoxLayout, QMenu, QVBoxLayout, QWidget

from alwabp_gui.project.plan_check import State
from alwabp_gui.project.planning.changeover import empty_benches
from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.planning.week_edits import set_absent, set_known, set_periods
from alwabp_gui.project.weeks import Pair, Period
from alwabp_gui.weeks.benches_dialog import BenchesDialog
from alwabp_gui.weeks.board import Board
from alwabp_gui.weeks.board_cells import duty_cell, period_heading, station_at
from alwabp_gui.weeks.controls import Hint, add_button, add_entry, run_dialog
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.grid import Cell
from alwabp_gui.weeks.learning_dialog import LearningDialog
from alwabp_gui.weeks.patterns_dialog import PatternsDialog
from alwabp_gui.weeks.periods_dialog import PeriodsDialog
from alwabp_gui.widgets.rule_dialogs import RulesDialog, rule_actions
from solver.text import tr

_MOST_TASKS_IN_MENU = 25


class BoardPanel(Panel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self.board = Board(tr("Workers and periods"), self)
        self.hint = Hint(self)
        footer = QHBoxLayout()
        footer.addWidget(self.hint, 1)
        self.periods_button = add_button(
            footer, self, tr("Periods…"), tr("Working days, half days and holidays"), self._periods
        )
        self.patterns_button = add_button(
            footer, self, tr("Part-timers…"), tr("Who is away every week, and when"), self._patterns
        )
        self.benches_button = add_button(
            footer,
            self,
            tr("Benches…"),
            tr("How many tasks may move, or a layout to keep to"),
            self._benches,
        )
        self.learning_button = add_button(
            footer,
            self,
            tr("Learning…"),
            tr("How many tasks may be new to a person at once"),
            self._learning,
        )
        add_button(footer, self, tr("Rules…"), tr("What every plan must keep to"), self._rules)
        layout = QVBoxLayout(self)
        layout.addWidget(self.board, 1)
        layout.addLayout(footer)
        self.board.ticked.connect(self._set_absent)
        self.board.menu_wanted.connect(self._open_menu)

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
        week = self.current.week
        period = week.periods[min(columns)] if week and len(columns) == 1 else None
        if week and period:
            self._add_period_entries(menu, min(columns), period, week.published)
        if len(rows) == 1:
            self._add_rules(menu, self.board.workers[min(rows)].id, period)
        return menu

    def _unknown_in(self, cells: list[tuple[int, int]]) -> set[Pair]:
        review, workers = self.current.review, self.board.workers
        if review is None or review.week.published:
            return set()
        new = review.new_pairs
        return {pair for row, at in cells for pair in new[at] if pair.worker == workers[row].id}

    def _mark_known(self, pairs: set[Pair]) -> None:
        schedule = set_known(self.current.schedule, pairs, True)
        self.current.document.edit(tr("Change known tasks"), schedule=schedule)

    def _add_period_entries(self, menu: QMenu, index: int, period: Period, is_fixed: bool) -> None:
        if period.plan:
            add_entry(menu, tr("Show the Stations"), partial(self.board.opened.emit, index))
            label, locked = tr("Lock the Period"), replace(period, locked=not period.locked)
            add_entry(menu, label, partial(self._set_period, label, index, locked), period.locked)
        if not is_fixed:
            label, closed = tr("Holiday"), replace(period, holiday=not period.holiday)
            add_entry(menu, label, partial(self._set_period, label, index, closed), period.holiday)
        menu.addSeparator()

    def _add_rules(self, menu: QMenu, worker: int, period: Period | None) -> None:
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

    def _open_menu(self, position: QPoint) -> None:
        self.menu().popup(position)

    def _set_absent(self, cells: list[tuple[int, int]], is_absent: bool) -> None:
        if week := self.current.week:
            self.current.edit(tr("Change attendance"), set_absent(week, cells, is_absent))

    def _set_period(self, label: str, index: int, period: Period) -> None:
        if week := self.current.week:
            periods = [period if at == index else each for at, each in enumerate(week.periods)]
            self.current.edit(label, set_periods(week, periods))

    def _periods(self) -> None:
        if week := self.current.week:
            run_dialog(PeriodsDialog(self.current, week, self))

    def _benches(self) -> None:
        if week := self.current.week:
            run_dialog(BenchesDialog(self.current, week, self))

    def _learning(self) -> None:
        if week := self.current.week:
            run_dialog(LearningDialog(self.current, week, self))

    def _patterns(self) -> None:
        run_dialog(PatternsDialog(self.current.document, self))

    def _rules(self) -> None:
        run_dialog(RulesDialog(self.current.document, self))
