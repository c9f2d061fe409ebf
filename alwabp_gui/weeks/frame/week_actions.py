"""What can be done to a week as a whole: plan, publish, print, re-plan, reopen and delete."""

from datetime import date

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.editing.weeks import reopen
from alwabp_gui.project.scheduling.status import first_open
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.weeks.changes import ChangesDialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.frame.notes import notes
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import week_title
from alwabp_gui.widgets.controls import action
from alwabp_gui.widgets.dialogs import ask
from alwabp_gui.widgets.working_day import has_working_day
from solver.text import tr


class WeekActions(QObject):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(parent)
        self._current, self._runner, self._widget = current, runner, parent
        self.print = action(parent, tr("Print or Export the &Week…"), self.print_week)
        self.publish = action(parent, tr("Publish"), self._publish)
        self.replan = action(parent, tr("Re-plan with the Fewest Changes…"), self._replan)
        self.reopen = action(parent, tr("Reopen as a Draft"), self._reopen)
        self.delete = action(parent, tr("Delete the Week"), self._delete)
        current.changed.connect(self._enable)
        self._enable()

    def plan(self) -> None:
        """Only several jobs, or orders, need the hours of a day."""
        centre = self._current.centre
        if self._current.week.published:
            self._replan()
        elif not (centre.orders or centre.active_jobs[1:]) or has_working_day(
            self._current.document, self._widget
        ):
            self._runner.plan()

    def publish_and_print(self) -> None:
        self._runner.work.finish()
        week = self._current.week
        if week.has_plans and (week.published or self._publish()):
            self.print_week()

    def print_week(self) -> None:
        from alwabp_gui.reports.dialog import print_week  # slow to import, and seldom needed

        print_week(self._current.document, self._current.week, self._widget)

    def _enable(self) -> None:
        week, is_idle = self._current.week, not self._runner.work.is_running
        for needs_plans in (self.print, self.publish, self.replan):
            needs_plans.setEnabled(is_idle and week.has_plans)
        self.delete.setEnabled(is_idle and self._current.centre.week(week.start) is not None)
        self.publish.setVisible(not week.published)
        self.reopen.setVisible(week.published)

    def _publish(self) -> bool:
        """False if the user thinks better of it."""
        current = self._current
        if not (found := current.assess_now()).is_sound:
            question = tr("This draft is outdated or breaks a rule. Publish it as it is?")
            if ask(self._widget, question, "\n".join(notes(found)[:4]), [tr("Publish")]) != 0:
                return False
        current.document.edit(tr("Publish the week"), publish(current.centre, current.week))
        return True

    def _replan(self) -> None:
        """In a week that is over, from the last period: no more is rewritten unless asked for."""
        document, week = self._current.document, self._current.week
        first = min(first_open(week, date.today()), len(week.periods) - 1)
        ChangesDialog(document, tr("Re-plan"), week, first, self._widget).open_once()

    def _reopen(self) -> None:
        self._current.edit(tr("Reopen the week"), reopen(self._current.week))

    def _delete(self) -> None:
        week = self._current.week
        question = tr("Delete this published week? It will no longer count as history.")
        title = week_title(week.start)
        if not week.published or ask(self._widget, question, title, [tr("Delete")]) == 0:
            centre = self._current.centre.without_week(week.start)
            self._current.document.edit(tr("Delete the week"), centre)
