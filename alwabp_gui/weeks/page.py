"""The Weeks page: tick who is away, plan, print."""

from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QStackedLayout, QStackedWidget, QWidget

from alwabp_gui.project.planning.history import NEW_MARK
from alwabp_gui.weeks.board.panel import BoardPanel
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.frame.notes import NoteStrip, notes
from alwabp_gui.weeks.frame.summary import Summary
from alwabp_gui.weeks.frame.week_actions import WeekActions
from alwabp_gui.weeks.frame.week_bar import WeekBar
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.views.practice import PracticePanel
from alwabp_gui.weeks.views.search import SearchPanel
from alwabp_gui.weeks.views.stations import StationsPanel
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.page import Invitation, Page
from solver.text import tr


class WeeksPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.current = CurrentWeek(document, self)
        self.runner = Runner(self.current, self)
        self.week_actions = WeekActions(self.current, self.runner, self)
        self._remark = ""
        title = tr("Plan who does what, week by week")
        words = tr("Enter a job's tasks, workers and times first.")
        self.invitation = Invitation(title, words, tr("Edit the job"), self)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(self._workspace())
        self.setFocusProxy(self.board_panel)
        self.current.changed.connect(self._refresh)
        self.current.assessed.connect(self._refresh)
        self.invitation.button.clicked.connect(self._edit_job)
        self.notes.line_button.clicked.connect(self._edit_job)
        self.board_panel.opened.connect(self._show_stations)
        self.board_panel.remarked.connect(self._show_remark)
        self.bar.view.currentIndexChanged.connect(self.views.setCurrentIndex)
        self.views.currentChanged.connect(self._refresh)

    def file_actions(self) -> list[QAction]:
        return [self.week_actions.print]

    def is_busy(self) -> bool:
        return self.runner.work.is_running

    def finish_work(self) -> None:
        self.runner.work.finish()
        self.board_panel.effects.cancel()

    def show_view(self, view: QWidget) -> None:
        self.bar.view.setCurrentIndex(self.views.indexOf(view))

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _workspace(self) -> QWidget:
        sheet, current, runner = QWidget(self), self.current, self.runner
        self.bar = WeekBar(current, runner, self.week_actions, sheet)
        self.summary = Summary(current, runner, sheet)
        self.views = views = QStackedWidget(sheet)
        self.board_panel = BoardPanel(current, runner, views)
        self.stations = StationsPanel(current, views)
        self.practice = PracticePanel(current, views)
        self.search = SearchPanel(current, runner, views)
        for view, title in (
            (self.board_panel, tr("Board")),
            (self.stations, tr("Stations")),
            (self.practice, tr("Who practises what")),
            (self.search, tr("How it was planned")),
        ):
            views.addWidget(view)
            self.bar.view.addItem(title)
        self.notes = NoteStrip(sheet)
        vbox(self.bar, self.summary, Stretch(views), self.notes, on=sheet, margins=6, spacing=4)
        return sheet

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        current, centre = self.current, self.current.centre
        has_job = any(job.tasks and job.workers for job in centre.jobs) or current.week.published
        self._stack.setCurrentIndex(1 if has_job else 0)
        if has_job:
            refusal = self.runner.refusal if self.runner.is_on_show else ""
            found = filter(None, [*self._remark.splitlines(), refusal, *notes(current.assessment)])
            about_line = self._unfinished_job() is not None
            self.notes.present(list(dict.fromkeys(found)), self._hint(), about_line=about_line)

    def _hint(self) -> str:
        if self.views.currentWidget() is not self.board_panel:
            return tr('Choose "Board" above to see everyone again.')
        words = tr("For a whole week away, click the name and press Space.")
        if self.current.week.has_plans:
            words = tr(
                "The number is the station, and {mark} is new to the person. "
                "Point at a day to tick Away. Double-click it to adjust it."
            ).format(mark=NEW_MARK)
        moving = tr("Drag a name or a day to put someone on another job.")
        return f"{words} {moving}" if self.current.centre.active_jobs[1:] else words

    def _unfinished_job(self) -> int | None:
        reviews = self.current.assessment.reviews
        return next((job for job, review in reviews.items() if review.line_fault), None)

    def _edit_job(self) -> None:
        if (job := self._unfinished_job()) is not None:
            self.document.choose_job(job)
        self.page_wanted.emit("line")

    def _show_remark(self, words: str) -> None:
        if words != self._remark:
            self._remark = words
            self._refresh()

    def _show_stations(self, period: int) -> None:
        self.show_view(self.stations)
        self.stations.period.setCurrentIndex(period)
