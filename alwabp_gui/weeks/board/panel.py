"""The board with its edits: attendance, jobs, holidays, locks and rules."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.background.work import LatestWork
from alwabp_gui.project.editing.people import set_known
from alwabp_gui.project.editing.weeks import put_on_job, set_locked, set_periods
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.weeks.board.dragging import Drag, effect_words
from alwabp_gui.weeks.board.roster import Roster
from alwabp_gui.weeks.board.table import Cells, TickBoard
from alwabp_gui.weeks.changes import ChangesDialog
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.widgets.controls import add_entry
from alwabp_gui.widgets.layouts import vbox
from alwabp_gui.widgets.rule_dialogs import rule_actions
from solver.text import listed, tr

_MOST_TASKS_IN_MENU, _MOST_NAMES = 25, 3


class BoardPanel(Panel):
    opened = Signal(int)  # a period of the chosen job
    remarked = Signal(str)  # on a move to another job

    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner, self._remark = runner, ""
        self.board = TickBoard(tr("People and days"), self)
        self.drag, self.effects = Drag(self.board), LatestWork(self)
        vbox(self.board, on=self, margins=0)
        self.setFocusProxy(self.board)
        self.board.ticked.connect(self._set_absent)
        self.board.opened.connect(self._open)
        self.board.menu_wanted.connect(lambda at: self.menu().popup(at))
        self.drag.entered.connect(
            lambda cells, job: self._tell_effect(self.current.week, cells, job)
        )
        self.drag.dropped.connect(self._put_on_job)
        self.drag.cancelled.connect(self._drop_remark)
        self.effects.succeeded.connect(self._add_effect)
        current.assessed.connect(self.invalidate)
        current.changed.connect(self._drop_remark)

    def redraw(self) -> None:
        current, periods = self.current, range(len(self.current.week.periods))
        self.board.present(Roster(current.centre, current.week, current.assessment, periods))

    def menu(self) -> QMenu:
        """About the selected cells."""
        menu, board, places = QMenu(self), self.board, self.board.selected_cells()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        cells = board.people_in(places)
        if cells:
            add_entry(menu, tr("Away"), partial(board.tick, places, True))
            add_entry(menu, tr("Present"), partial(board.tick, places, False))
        if board.roster.jobs[1:]:
            self._add_jobs(menu, cells or board.people_in(self._group_of(places)))
        if pairs := self._unknown_in(cells):
            add_entry(menu, tr("Mark the New Tasks as Known"), partial(self._mark_known, pairs))
        menu.addSeparator()
        if len({column for _, column in places}) == 1:
            self._add_day_entries(menu, *places[0], is_one_job=len(places) == 1)
        if len({person for person, _ in cells}) == 1:
            self._add_rules(menu, *places[0], with_tasks=len(cells) == 1)
        return menu

    def _group_of(self, places: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """A group's heading stands for all its people."""
        rows = self.board.rows
        return [(at, c) for r, c in places for at, row in enumerate(rows) if row.job == rows[r].job]

    def _job_in(self, row: int, column: int) -> int | None:
        duty = self.board.duty_at(row, column)
        return self.board.rows[row].job if duty is None or duty.job is None else duty.job

    def _add_jobs(self, menu: QMenu, cells: Cells) -> None:
        jobs, centre = menu.addMenu(tr("Put on a Job")), self.current.centre
        jobs.setEnabled(bool(cells))
        for job in centre.active_jobs:
            add_entry(jobs, centre.job_name(job.id), partial(self._put_on_job, cells, job.id))
        jobs.addSeparator()
        add_entry(jobs, tr("Let Planning Decide"), partial(self._put_on_job, cells, None))

    def _unknown_in(self, cells: Cells) -> set[Pair]:
        reviews = () if self.current.week.published else self.current.assessment.reviews.values()
        new = (
            (at, pair) for r in reviews for at, pairs in enumerate(r.new_pairs) for pair in pairs
        )
        return {pair for at, pair in new if (pair.worker, at) in cells}

    def _mark_known(self, pairs: set[Pair]) -> None:
        centre = set_known(self.current.centre, pairs, True)
        self.current.document.edit(tr("Change known tasks"), centre)

    def _add_day_entries(self, menu: QMenu, row: int, index: int, *, is_one_job: bool) -> None:
        week, job = self.current.week, self._job_in(row, index)
        period = week.periods[index]
        planned = {
            j: s for j, s in period.shifts.items() if s.plan and (j == job or not is_one_job)
        }
        if planned:
            add_entry(menu, tr("Show the Stations"), partial(self._open, row, index))
            is_locked = all(shift.locked for shift in planned.values())
            edited = set_locked(week, index, planned, not is_locked)
            lock = partial(self.current.edit, tr("Lock the day"), edited)
            add_entry(menu, tr("Locked"), lock, ticked=is_locked)
        if not week.published:
            closed = week.with_period(index, replace(period, holiday=not period.holiday))
            close = partial(self.current.edit, tr("Holiday"), set_periods(week, closed.periods))
            add_entry(menu, tr("Holiday"), close, ticked=period.holiday)
        menu.addSeparator()

    def _add_rules(self, menu: QMenu, row: int, index: int, *, with_tasks: bool) -> None:
        document, job = self.current.document, self._job_in(row, index)
        person = self.board.rows[row].person
        if job is None or person is None or person not in document.centre.line(job).worker_index:
            return
        document.choose_job(job)
        found = self.board.roster.station_at(person, index) if with_tasks else None
        for step in found[1].steps[:_MOST_TASKS_IN_MENU] if found else ():
            if step.task in document.line.task_index:
                rules = QMenu(document.line.task(step.task).name.replace("&", "&&"), self)
                menu.destroyed.connect(rules.deleteLater)  # its parent is its dialogs' parent too
                menu.addMenu(rules)
                rule_actions(rules, document, [step.task], person)
        menu.addSeparator()
        rule_actions(menu, document, worker=person)

    def _open(self, row: int, index: int) -> None:
        if (job := self._job_in(row, index)) is not None:
            self.current.document.choose_job(job)
            self.opened.emit(index)

    def _set_absent(self, cells: Cells, is_absent: bool) -> None:
        self._runner.work.finish()
        week = self.current.week.with_absences(cells, is_absent)
        self._change(tr("Away") if is_absent else tr("Present"), week, cells)

    def _put_on_job(self, cells: Cells, job: int | None) -> None:
        self._runner.work.finish()
        before = self.current.week
        if self._strangers(cells, job):
            self._tell_effect(before, cells, job)
            return
        self._change(tr("Put on a job"), put_on_job(before, cells, job), cells)
        if not before.published:
            self._tell_effect(before, cells, job)

    def _change(self, label: str, week: Week, cells: Cells) -> None:
        """A published week changes only together with a remedy."""
        label = f"{self._names_in(cells)}: {label}"
        if not week.published:
            self.current.edit(label, week)
        elif week != self.current.week:
            self._drop_remark()
            first = min(index for _, index in cells)
            ChangesDialog(self.current.document, label, week, first, self).open_once()

    def _names_in(self, cells: Cells) -> str:
        people = {person for person, _ in cells}
        names = [row.name for row in self.board.rows if row.person in people]
        return ", ".join(names[:_MOST_NAMES]) + ("…" if names[_MOST_NAMES:] else "")

    def _strangers(self, cells: Cells, job: int | None) -> list[str]:
        """Those who have no times for the job."""
        known = None if job is None else self.current.centre.line(job).worker_index
        people = {person for person, _ in cells if known is not None and person not in known}
        return [row.name for row in self.board.rows if row.person in people]

    def _tell_effect(self, before: Week, cells: Cells, job: int | None) -> None:
        centre, names = self.current.centre, self._names_in(cells)
        target = tr("Planning decides") if job is None else centre.job_name(job)
        self._remark = remark = f"{names} → {target}."
        if strangers := self._strangers(cells, job):
            words = tr('"{job}" has no times for {names}. Add them to the job first.')
            self._remark = words.format(job=target, names=listed(strangers))
        elif centre.orders and before.has_plans:
            asked = centre, before, put_on_job(before, cells, job)
            self.effects.ask(lambda control, report: (remark, effect_words(*asked, control)))
        self.remarked.emit(self._remark)

    def _add_effect(self, found: tuple[str, str]) -> None:
        """Unless the planner has gone on to something else."""
        if found[0] == self._remark and not self.effects.waiting:
            self.remarked.emit(" ".join(found))

    def _drop_remark(self) -> None:
        self._remark = ""
        self.remarked.emit("")
