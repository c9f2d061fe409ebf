"""The buttons above a week: plan it, re-plan it, publish and print it."""

from dataclasses import replace

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.dialogs.advanced import AdvancedDialog
from alwabp_gui.weeks.dialogs.replan import ReplanDialog
from alwabp_gui.weeks.frame.week_actions import WeekActions
from alwabp_gui.weeks.parts.limit_controls import LimitControls
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.widgets.basics import make_primary, show_running
from alwabp_gui.widgets.controls import add_entry, button
from alwabp_gui.widgets.layouts import Stretch, hbox
from solver.text import tr


class WeekBar(Panel):
    def __init__(
        self, current: CurrentWeek, runner: Runner, actions: WeekActions, parent: QWidget
    ) -> None:
        super().__init__(current, parent)
        self._runner = runner
        tip = tr("Give everyone as many different tasks as the slowdown allows (F5)")
        self.plan = button(tr("Plan the week"), self, self._plan, tip=tip)
        make_primary(self.plan)
        tip = tr("End the search and keep its best plan (Shift+F5)")
        self.stop = button(tr("Stop"), self, runner.stop, tip=tip)
        self.limits = LimitControls(self)
        self.limits.edited.connect(self._set_limits)
        tip = tr("Someone is away: change as little as possible, from a period on")
        self.replan = button(tr("Re-plan…"), self, self._replan, tip=tip)
        self.print = button("", self, actions.publish_and_print)
        self.more = button(tr("More"), self)
        self.more.setMenu(self._more_menu(actions))
        planning = self.plan, self.stop, self.limits
        hbox(*planning, Stretch(), self.replan, self.print, self.more, on=self, margins=0)
        QShortcut(QKeySequence("F5"), self, self.plan.click)
        QShortcut(QKeySequence("Shift+F5"), self, self.stop.click)
        QShortcut(QKeySequence.StandardKey.Print, self, self.print.click)
        runner.changed.connect(self.invalidate)

    def _more_menu(self, actions: WeekActions) -> QMenu:
        menu = QMenu(self)
        self.advanced = add_entry(menu, tr("Advanced Settings…"), self._open_advanced)
        menu.addAction(actions.details)
        menu.addSeparator()
        menu.addActions([actions.publish, actions.reopen, actions.print])
        menu.addSeparator()
        menu.addActions([actions.add_other, actions.delete])
        return menu

    def present(self, review: Review) -> None:
        week, is_running = review.week, self._runner.activity is not None
        is_open = not (week.published or is_running)
        can_plan = is_open and not review.line_fault
        show_running(self.plan, self.stop, can_start=can_plan, runs=is_running)
        self.limits.setEnabled(is_open)
        self.limits.present(week.settings)
        self.advanced.setEnabled(not is_running)
        for needs_plans in (self.replan, self.print):
            needs_plans.setEnabled(bool(week.plans) and not is_running)
        self.print.setText(tr("Print…") if week.published else tr("Publish and print…"))

    def _plan(self) -> None:
        self.limits.slowdown.interpretText()  # F5 may come in the middle of typing
        self._runner.plan(self.week)

    def _set_limits(self, label: str) -> None:
        settings = self.limits.applied_to(self.week.settings)
        self.current.edit(label, replace(self.week, settings=settings))

    def _replan(self) -> None:
        ReplanDialog(self, self._runner).open_once()

    def _open_advanced(self) -> None:
        AdvancedDialog(self).open_once()
