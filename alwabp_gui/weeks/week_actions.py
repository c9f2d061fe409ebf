"""What can be done to a week as a whole: add, publish, reopen, delete, print and export."""

from collections.abc import Callable
from datetime import date

from PySide6.QtCore import QDate, QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCalendarWidget, QDialog, QMessageBox, QVBoxLayout, QWidget

from alwabp_gui.project.planning import week_edits
from alwabp_gui.project.weeks import FIRST_WEEK, LAST_WEEK, Week
from alwabp_gui.weeks.controls import Hint, ok_and_cancel, run_dialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.details_dialog import DetailsDialog
from alwabp_gui.weeks.notes import notes
from alwabp_gui.weeks.words import week_title
from solver import InputError
from solver.text import tr


class WeekActions(QObject):
    announced = Signal(str)
    added = Signal()

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self._current, self._widget = current, parent
        self.print = self._action(tr("Print or Export the &Week…"), self._print)
        self.print_timing = self._action("", self._print_timing)
        self.publish = self._action(
            tr("Publish"), lambda week: self._publish(week, and_print=False)
        )
        self.publish_and_print = self._action("", lambda week: self._publish(week, and_print=True))
        self.reopen = self._action(tr("Reopen as a Draft"), self._reopen)
        self.details = self._action(tr("How It Was Planned…"), self._show_details)
        self.add_other = self._action(tr("Add Another Week…"), self._ask_for_week)
        self.delete = self._action(tr("Delete the Week"), self._delete)
        current.changed.connect(self._enable)
        self._enable()

    def add_next(self) -> None:
        self.add(week_edits.next_start(self._current.schedule, date.today()))

    def add(self, start: date) -> None:
        """Or go to it, if the project has it."""
        current = self._current
        if not current.schedule.week(start):
            try:
                current.edit(tr("Add a week"), week_edits.new_week(current.schedule, start))
            except InputError as error:
                self.announced.emit(str(error))
                return
        current.choose(start)
        self.added.emit()

    def _action(self, words: str, act: Callable[[Week], None]) -> QAction:
        def act_on_current() -> None:
            if week := self._current.week:
                act(week)

        action = QAction(words, self)
        action.triggered.connect(act_on_current)
        return action

    def _enable(self) -> None:
        week = self._current.week
        for action in (self.print, self.publish, self.publish_and_print, self.details):
            action.setEnabled(bool(week and week.plans))
        self.publish.setVisible(not (week and week.published))
        self.reopen.setVisible(bool(week and week.published))

    def _publish(self, week: Week, *, and_print: bool) -> None:
        review = self._current.review
        if not week.published:
            if review and not review.is_sound:
                reasons = "\n".join(list(notes(review, self._current.schedule))[:4])
                question = tr("This draft is outdated or breaks a rule. Publish it as it is?")
                if not self._confirm(question, reasons, tr("Publish")):
                    return
            self._current.edit(tr("Publish the week"), week_edits.publish(week, self._current.line))
        if and_print:
            self.print.trigger()

    def _print(self, week: Week) -> None:
        from alwabp_gui.reports.dialog import print_week  # slow to import, and seldom needed

        print_week(self._current.document, week, self._widget)

    def _print_timing(self, week: Week) -> None:
        from alwabp_gui.reports.dialog import print_week
        from alwabp_gui.reports.subject import Part

        print_week(self._current.document, week, self._widget, only=Part.TIMING)

    def _reopen(self, week: Week) -> None:
        self._current.edit(tr("Reopen the week"), week_edits.reopen(week))

    def _show_details(self, week: Week) -> None:
        if review := self._current.review:
            run_dialog(DetailsDialog(review, self._widget))

    def _delete(self, week: Week) -> None:
        question = tr("Delete this published week? It will no longer count as history.")
        if not week.published or self._confirm(question, week_title(week.start), tr("Delete")):
            schedule = self._current.schedule.without_week(week.start)
            self._current.document.edit(tr("Delete the week"), schedule=schedule)

    def _confirm(self, question: str, explanation: str, answer: str) -> bool:
        box = QMessageBox(QMessageBox.Icon.Warning, answer, question, parent=self._widget)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setInformativeText(explanation)
        yes = box.addButton(answer, QMessageBox.ButtonRole.AcceptRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        box.exec()
        box.deleteLater()
        return box.clickedButton() is yes

    def _ask_for_week(self, week: Week) -> None:
        dialog = QDialog(self._widget)
        dialog.setWindowTitle(tr("Add a week"))
        calendar = QCalendarWidget(dialog, firstDayOfWeek=Qt.DayOfWeek.Monday)
        calendar.setDateRange(*(QDate(d.year, d.month, d.day) for d in (FIRST_WEEK, LAST_WEEK)))
        calendar.activated.connect(dialog.accept)
        layout = QVBoxLayout(dialog)
        for widget in (Hint(dialog, tr("Choose any day of the week.")), calendar):
            layout.addWidget(widget)
        layout.addWidget(ok_and_cancel(dialog))

        def add_chosen() -> None:
            day = calendar.selectedDate()
            self.add(week_edits.monday_of(date(day.year(), day.month(), day.day())))

        dialog.accepted.connect(add_chosen)
        run_dialog(dialog)
