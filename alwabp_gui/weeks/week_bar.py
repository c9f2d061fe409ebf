"""The buttons above a week: plan it, re-plan it, publish and print it."""

from dataclasses import replace

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.weeks.advanced_dialog import AdvancedDialog
from alwabp_gui.weeks.controls import add_button, add_entry, run_dialog
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.limit_controls import LimitControls
from alwabp_gui.weeks.replan_dialog import ReplanDialog
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.week_actions import WeekActions
from alwabp_gui.widgets.basics import make_primary
from solver.text import tr


class WeekBar(Panel):
    def __init__(
        self, current: CurrentWeek, runner: Runner, actions: WeekActions, parent: QWidget
    ) -> None:
        super().__init__(current, parent)
        self._runner, self._actions = runner, actions
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        explanation = tr("Give everyone as many different tasks as the slowdown allows (F5)")
        self.plan = add_button(row, self, tr("Plan the week"), explanation, self._plan)
        make_primary(self.plan)
        explanation = tr("End the search and keep its best plan (Shift+F5)")
        self.stop = add_button(row, self, tr("Stop"), explanation, runner.stop)
        self.limits = LimitControls(self)
        self.limits.edited.connect(self._set_limits)
        row.addWidget(self.limits)
        row.addStretch(1)
        explanation = tr("Someone is away: change as little as possible, from a period on")
        self.replan = add_button(row, self, tr("Re-plan…"), explanation, self._replan)
        self.print = add_button(row, self, "", "", actions.publish_and_print.trigger)
        self.more = QPushButton(tr("More"), self)
        self.more.setMenu(self._more_menu())
        row.addWidget(self.more)
        QShortcut(QKeySequence("F5"), self, self.plan.click)
        QShortcut(QKeySequence("Shift+F5"), self, self.stop.click)
        QShortcut(QKeySequence.StandardKey.Print, self, self.print.click)
        runner.changed.connect(self.invalidate)

    def _more_menu(self) -> QMenu:
        menu, actions = QMenu(self), self._actions
        self.advanced = add_entry(menu, tr("Advanced Settings…"), self._open_advanced)
        menu.addAction(actions.details)
        menu.addSeparator()
        menu.addActions([actions.publish, actions.reopen, actions.print])
        menu.addSeparator()
        menu.addActions([actions.add_other, actions.delete])
        return menu

    def present(self, review: Review) -> None:
        week, is_running = review.week, self._runner.activity is not None
        had_focus = self.plan.hasFocus() or self.stop.hasFocus()
        is_open = not (week.published or is_running)
        self.plan.setEnabled(is_open and not review.line_fault)
        self.stop.setEnabled(is_running)
        if had_focus:
            (self.stop if is_running else self.plan).setFocus()
        self.limits.setEnabled(is_open)
        self.limits.present(week.settings)
        self.advanced.setEnabled(not is_running)
        for button in (self.replan, self.print):
            button.setEnabled(bool(week.plans) and not is_running)
        self.print.setText(tr("Print…") if week.published else tr("Publish and print…"))

    def _plan(self) -> None:
        self.limits.slowdown.interpretText()  # F5 may come in the middle of typing
        if week := self.current.week:
            self._runner.plan(week)

    def _set_limits(self, label: str) -> None:
        if week := self.current.week:
            self.current.edit(label, replace(week, settings=self.limits.applied_to(week.settings)))

    def _replan(self) -> None:
        if week := self.current.week:
            run_dialog(ReplanDialog(self.current, self._runner, week, self))

    def _open_advanced(self) -> None:
        if week := self.current.week:
            run_dialog(AdvancedDialog(self.current, week, self))
