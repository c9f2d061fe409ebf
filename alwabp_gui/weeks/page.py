"""The Weeks page: "Next week", tick the absences, plan, print."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QStackedLayout, QTabWidget, QWidget

from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.frame.notes import NoteStrip, notes
from alwabp_gui.weeks.frame.summary import Summary
from alwabp_gui.weeks.frame.week_actions import WeekActions
from alwabp_gui.weeks.frame.week_bar import WeekBar
from alwabp_gui.weeks.frame.week_list import WeekList
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.tabs.board import BoardPanel
from alwabp_gui.weeks.tabs.dependence import DependencePanel
from alwabp_gui.weeks.tabs.history import HistoryPanel
from alwabp_gui.weeks.tabs.practice import PracticePanel
from alwabp_gui.weeks.tabs.stations import StationsPanel
from alwabp_gui.weeks.tabs.trade_off import TradeOffPanel
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint, make_primary
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.page import Page
from alwabp_gui.widgets.sharing_box import PeoplePerStation
from alwabp_gui.widgets.stopwatch.timing_panel import TimingPanel
from solver.text import tr


class WeeksPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.current = CurrentWeek(document, self)
        self.runner = Runner(self.current, self)
        self.week_actions = WeekActions(self.current, self)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self._empty_state())
        self._stack.addWidget(self._workspace())
        self.current.changed.connect(self._refresh)
        self.runner.changed.connect(self._refresh)
        self.week_actions.announced.connect(self.announced)
        self.week_actions.added.connect(self._start_on_attendance)
        self.week_list.next_button.clicked.connect(self.week_actions.add_next)
        self.notes.notice.line_button.clicked.connect(lambda: self.page_wanted.emit("line"))
        self.timing.print_requested.connect(self.week_actions.print_timing)
        self.board_panel.board.opened.connect(self._show_stations)

    def file_actions(self) -> list[QAction]:
        return [self.week_actions.print]

    def is_busy(self) -> bool:
        return self.runner.job.is_running or self.dependence.job.is_running

    def finish_work(self) -> None:
        self.runner.job.finish()
        self.dependence.job.finish()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _empty_state(self) -> QWidget:
        sheet = QWidget(self)
        self._invitation = hint(sheet)
        self.first_button = button("", sheet, self._begin)
        make_primary(self.first_button)
        title = theme.label(tr("Plan who does what, week by week"), sheet, scale=1.5, bold=True)
        for label in (title, self._invitation):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        middle = title, self._invitation, hbox(Stretch(), self.first_button, Stretch())
        vbox(Stretch(factor=2), *middle, Stretch(factor=3), on=sheet, spacing=12)
        return sheet

    def _workspace(self) -> QWidget:
        sheet, current = QWidget(self), self.current
        self.week_list = WeekList(current, sheet)
        self.bar = WeekBar(current, self.runner, self.week_actions, sheet)
        self.summary = Summary(current, self.runner, sheet)
        self.notes = NoteStrip(sheet)
        self.timing = TimingPanel(self.document, sheet)
        self.tabs = QTabWidget(sheet)
        self.board_panel = BoardPanel(current, self.tabs)
        self.stations = StationsPanel(current, self.tabs)
        self.practice = PracticePanel(current, self.tabs)
        self.trade_off = TradeOffPanel(current, self.runner, self.tabs)
        self.history = HistoryPanel(current, self.tabs)
        self.dependence = DependencePanel(current, self.tabs)
        self.tabs.addTab(self.board_panel, tr("Board"))
        self.tabs.addTab(self.stations, tr("Stations"))
        self.tabs.addTab(self.practice, tr("Who practises what"))
        self.tabs.addTab(self.trade_off, tr("Cost of variety"))
        self.tabs.addTab(self.history, tr("History"))
        self.tabs.addTab(self.dependence, tr("Who we depend on"))
        self.sharing = PeoplePerStation(self.document, self.tabs)
        self.tabs.setCornerWidget(self.sharing)
        # With the notes above, a tick would push the board from under the pointer.
        column = vbox(self.bar, self.summary, Stretch(self.tabs), self.timing, self.notes)
        hbox(self.week_list, Stretch(column), on=sheet, spacing=8)
        return sheet

    def _has_line(self) -> bool:
        return bool(self.current.line.tasks and self.current.line.workers)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        review = self.current.review
        self._stack.setCurrentIndex(1 if review else 0)
        if review is None:
            self._invite()
            return
        self.timing.show_plans(review.week.plans)
        found = filter(None, [self.runner.refusal, *notes(review, self.current.schedule)])
        self.notes.present("\n".join(dict.fromkeys(found)), about_line=bool(review.line_fault))

    def _invite(self) -> None:
        if self._has_line():
            words = tr("Add a week, tick who is away and plan it. Everyone gets varied tasks.")
            self.first_button.setText(tr("Add the first week"))
        else:
            words = tr("Enter the line's tasks, workers and times first.")
            self.first_button.setText(tr("Edit the line"))
        self._invitation.setText(words)

    def _begin(self) -> None:
        if self._has_line():
            self.week_actions.add_next()
        else:
            self.page_wanted.emit("line")

    def _start_on_attendance(self) -> None:
        self.tabs.setCurrentWidget(self.board_panel)
        self.board_panel.board.setFocus()

    def _show_stations(self, period: int) -> None:
        self.tabs.setCurrentWidget(self.stations)
        self.stations.period.setCurrentIndex(period)
