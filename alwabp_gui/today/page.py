"""The Today page: who is where, and what to do when somebody is not."""

from datetime import date
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QMenu, QStackedLayout, QWidget

from alwabp_gui.project.editing.weeks import monday_of, put_on_job
from alwabp_gui.project.weeks.period import WEEKDAYS
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.today.side import Side
from alwabp_gui.weeks.board.roster import Roster
from alwabp_gui.weeks.board.table import Board, Cells
from alwabp_gui.weeks.changes import ChangesDialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.frame.week_bar import step_button
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import ENTER, add_entry, button
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from alwabp_gui.widgets.numbers import long_date
from alwabp_gui.widgets.page import Invitation, Page
from solver.text import tr


class DayBoard(Board):
    """A click on a person, or Enter or Space, asks for their menu."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Who is where"), parent)
        self.painter.offers_tick = False
        self.setSelectionMode(Board.SelectionMode.SingleSelection)
        self.clicked.connect(self._ask_for_menu)
        self.verticalHeader().sectionClicked.connect(self._choose_name)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (*ENTER, Qt.Key.Key_Space):
            self._ask_for_menu()
        else:
            super().keyPressEvent(event)

    def _choose_name(self, row: int) -> None:
        self.setCurrentIndex(self.cells.index(row, 0))
        self._ask_for_menu()

    def _ask_for_menu(self) -> None:
        corner = self.visualRect(self.currentIndex()).bottomLeft()
        self.menu_wanted.emit(self.viewport().mapToGlobal(corner))


class TodayPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.current = CurrentWeek(document, self)
        self._chosen: date | None = None
        self.day = date.today()  # on show
        title, words = tr("No week is published"), tr("Publish one, and its days appear here.")
        self.invitation = Invitation(title, words, tr("Plan the week"), self)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(self._workspace())
        self.setFocusProxy(self.board)
        self.invitation.button.clicked.connect(lambda: self.page_wanted.emit("weeks"))
        self.board.menu_wanted.connect(self._open_menu)
        document.replaced.connect(lambda: self.show_day(None))
        document.changed.connect(self._refresh)
        self.current.assessed.connect(self._refresh)

    def show_day(self, day: date | None) -> None:
        """None is today, or else the next published day, or else the last."""
        self._chosen = day
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def menu(self, person: int) -> QMenu:
        menu, week, periods = QMenu(self), self.current.week, self.board.roster.periods
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        today = [(person, index) for index in periods]
        rest = [(person, index) for index in range(periods[0], len(week.periods))]
        away = tr("Away today") if self.day == date.today() else tr("Away on this day")
        entries = [(away, today, True), (tr("Away for the rest of the week"), rest, True)]
        for _, index in today if today[1:] else ():
            words = tr("Away on {period}").format(period=week.periods[index].title)
            entries.append((words, [(person, index)], True))
        entries.append((tr("Back"), today, False))
        if week.with_absences(rest, False) != week.with_absences(today, False):
            entries.append((tr("Back for the rest of the week"), rest, False))
        for words, cells, is_away in entries:
            if (edited := week.with_absences(cells, is_away)) != week:
                add_entry(menu, words, partial(self._remedy, words, cells, edited))
        self._add_jobs(menu, today)
        return menu

    def _add_jobs(self, menu: QMenu, cells: Cells) -> None:
        centre, week, (person, index) = self.current.centre, self.current.week, cells[0]
        menu.addSeparator()
        for job, shift in week.periods[index].shifts.items():
            is_free = person not in week.periods[index].absent and person in centre.job(job).workers
            if is_free and shift.plan and person not in shift.plan.crew:
                words = tr('Put on "{job}"').format(job=centre.job_name(job))
                add_entry(
                    menu, words, partial(self._remedy, words, cells, put_on_job(week, cells, job))
                )

    def _workspace(self) -> QWidget:
        sheet = QWidget(self)
        self.earlier = step_button("◀", tr("The day before"), sheet, lambda: self._step(-1))
        self.later = step_button("▶", tr("Next day"), sheet, lambda: self._step(1))
        self.title = theme.label(parent=sheet, scale=1.3, bold=True)
        self.back_button = button(tr("Today"), sheet, lambda: self.show_day(None))
        self.hint = hint(sheet)
        self.board = DayBoard(sheet)
        self.side = Side(self.current, sheet)
        top = hbox(self.earlier, self.later, self.title, self.back_button, 12, Stretch(self.hint))
        sides = split("today", Qt.Orientation.Horizontal, self.board, self.side, 0.62)
        vbox(top, Stretch(sides), on=sheet, margins=6, spacing=4)
        return sheet

    def _days(self) -> list[date]:
        weeks = (week for week in self.document.centre.weeks if week.published)
        return sorted({slot.day for week in weeks for slot in week.slots if not slot.holiday})

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        days, current = self._days(), self.current
        self._stack.setCurrentIndex(1 if days else 0)
        if not days:
            return
        self.day = day = next((d for d in days if d >= (self._chosen or date.today())), days[-1])
        if current.week.start != monday_of(day):
            current.choose(monday_of(day))
        title = f"{tr(WEEKDAYS[day.weekday()])}, {long_date(day)}"
        self.title.setText(tr("Today: {day}").format(day=title) if day == date.today() else title)
        self.earlier.setEnabled(day != days[0])
        self.later.setEnabled(day != days[-1])
        self.back_button.setVisible(day != date.today() and date.today() in days)
        words = tr("Click a name when someone is away, or back.")
        if current.assessment.is_outdated:
            words = "⚠ " + tr("Something has changed since this was printed. Re-plan it on Weeks.")
        self.hint.setText(words)
        periods = [at for at, period in enumerate(current.week.periods) if period.day == day]
        self.board.present(Roster(current.centre, current.week, current.assessment, periods))
        self.side.present(day)

    def _step(self, step: int) -> None:
        days = self._days()
        self.show_day(days[days.index(self.day) + step])

    def _open_menu(self, at: QPoint) -> None:
        for person, _ in self.board.people_in(self.board.selected_cells())[:1]:
            self.menu(person).popup(at)

    def _remedy(self, words: str, cells: Cells, week: Week) -> None:
        person, first = cells[0]
        name = next(row.name for row in self.board.rows if row.person == person)
        ChangesDialog(self.document, f"{name}: {words}", week, first, self).open_once()
