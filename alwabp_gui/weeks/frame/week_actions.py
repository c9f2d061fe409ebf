"""What can be done to a week as a whole: add, publish, reopen, delete, print and export."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCalendarWidget, QMessageBox, QWidget

from alwabp_gui.project.editing import weeks
from alwabp_gui.project.planning import week_edits
from alwabp_gui.project.weeks import FIRST_WEEK, LAST_WEEK, JobWeek
from alwabp_gui.reports.subject import Part
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.dialogs.details import DetailsDialog
from alwabp_gui.weeks.frame.notes import notes
from alwabp_gui.weeks.words import week_title
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import action
from alwabp_gui.widgets.dialogs import Dialog, run_modal
from alwabp_gui.widgets.layouts import vbox
from alwabp_gui.widgets.messages import message_box
from alwabp_gui.widgets.numbers import python_date, qt_date
from solver import InputError
from solver.text import tr


class WeekActions(QObject):
    announced = Signal(str)
    added = Signal()

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self._current, self._widget = current, parent
        self.print = self._action(tr("Print or Export the &Week…"), self._print)
        self.publish = self._action(tr("Publish"), self._publish)
        self.reopen = self._action(tr("Reopen as a Draft"), self._reopen)
        self.details = self._action(tr("How It Was Planned…"), self._show_details)
        self.add_other = self._action(tr("Add Another Week…"), self._ask_for_week)
        self.delete = self._action(tr("Delete the Week"), self._delete)
        current.changed.connect(self._enable)
        self._enable()

    def add_next(self) -> None:
        self.add(weeks.next_start(self._current.document.centre, date.today()))

    def add(self, start: date) -> None:
        """Or go to it, if the project has it."""
        current = self._current
        if not current.schedule.week(start):
            try:
                current.edit(
                    tr("Add a week"),
                    weeks.new_week(current.document.centre, start).of_job(current.document.job_id),
                )
            except InputError as error:
                self.announced.emit(str(error))
                return
        current.choose(start)
        self.added.emit()

    def publish_and_print(self) -> None:
        if (week := self._current.week) and (week.published or self._publish(week)):
            self.print.trigger()

    def print_timing(self) -> None:
        if week := self._current.week:
            self._print(week, Part.TIMING)

    def _action(self, words: str, act: Callable[[JobWeek], object]) -> QAction:
        return action(self._widget, words, lambda: (week := self._current.week) and act(week))

    def _enable(self) -> None:
        week = self._current.week
        for needs_plans in (self.print, self.publish, self.details):
            needs_plans.setEnabled(bool(week and week.plans))
        self.publish.setVisible(not (week and week.published))
        self.reopen.setVisible(bool(week and week.published))

    def _publish(self, week: JobWeek) -> bool:
        """False if the user thinks better of it."""
        if (review := self._current.review) and not review.is_sound:
            reasons = "\n".join(list(notes(review, self._current.schedule))[:4])
            question = tr("This draft is outdated or breaks a rule. Publish it as it is?")
            if not self._confirm(question, reasons, tr("Publish")):
                return False
        self._current.edit(tr("Publish the week"), week_edits.publish(week, self._current.line))
        return True

    def _print(self, week: JobWeek, only: Part | None = None) -> None:
        from alwabp_gui.reports.dialog import print_week  # slow to import, and seldom needed

        document = self._current.document
        if whole := document.centre.week(week.start):
            print_week(document, whole, self._widget, only)

    def _reopen(self, week: JobWeek) -> None:
        self._current.edit(tr("Reopen the week"), replace(week, published=False))

    def _show_details(self, week: JobWeek) -> None:
        if review := self._current.review:
            DetailsDialog(review, self._widget).open_once()

    def _delete(self, week: JobWeek) -> None:
        question = tr("Delete this published week? It will no longer count as history.")
        if not week.published or self._confirm(question, week_title(week.start), tr("Delete")):
            centre = self._current.document.centre.without_week(week.start)
            self._current.document.edit(tr("Delete the week"), centre)

    def _confirm(self, question: str, explanation: str, answer: str) -> bool:
        """Cancel is the default."""
        box = message_box(self._widget, question, explanation)
        yes = box.addButton(answer, QMessageBox.ButtonRole.AcceptRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        run_modal(box)
        return box.clickedButton() is yes

    def _ask_for_week(self, week: JobWeek) -> None:
        dialog = Dialog(tr("Add a week"), self._widget)
        calendar = QCalendarWidget(dialog, firstDayOfWeek=Qt.DayOfWeek.Monday)
        calendar.setDateRange(qt_date(FIRST_WEEK), qt_date(LAST_WEEK))
        calendar.activated.connect(dialog.accept)
        opening = hint(dialog, tr("Choose any day of the week."))
        vbox(opening, calendar, dialog.button_box(), on=dialog)
        dialog.accepted.connect(
            lambda: self.add(weeks.monday_of(python_date(calendar.selectedDate())))
        )
        dialog.open_once()
