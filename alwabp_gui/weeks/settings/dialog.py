"""The settings of a week. The next week starts with the same."""

from dataclasses import replace

from PySide6.QtWidgets import QTabWidget, QWidget

from alwabp_gui.project.editing.weeks import store_week
from alwabp_gui.project.weeks.settings import MAX_LEARN_AFTER, MAX_SLOWDOWN, Settings
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.settings.days import DaysTab
from alwabp_gui.weeks.settings.method import MethodTab
from alwabp_gui.weeks.settings.stations import StationsTab
from alwabp_gui.weeks.words import STYLES
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import check_box, choose, combo_box
from alwabp_gui.widgets.dialogs import FormDialog
from alwabp_gui.widgets.forms import OptionalBox, WholeBox, align_fields, form_rows
from alwabp_gui.widgets.layouts import Scroller, Stretch, hbox, vbox
from solver.model.instance import MAX_TASKS, MAX_WORKERS
from solver.text import tr


class PlanningTab(QWidget):
    def __init__(self, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self.slowdown = WholeBox(0, MAX_SLOWDOWN, self, settings.slowdown)
        self.slowdown.setSuffix(self.locale().percent())
        self.steadiness = combo_box("", self, {style: tr(each) for style, each in STYLES.items()})
        choose(self.steadiness, settings.style)
        self.few_moves = WholeBox(1, MAX_TASKS, self, settings.few_moves)
        words = tr("Start from the stations as last week left them")
        self.follows = check_box(words, self, ticked=not settings.starts_afresh)
        self.learners = OptionalBox(
            0, MAX_WORKERS, tr("By the coaches"), self, settings.max_learners
        )
        self.max_new = OptionalBox(0, MAX_TASKS, tr("No limit"), self, settings.max_new)
        self.learn_after = WholeBox(1, MAX_LEARN_AFTER, self, settings.learn_after)
        words = tr("Prefer what has not been practised lately")
        self.history = check_box(words, self, ticked=settings.use_history)
        pace = form_rows((tr("Allowed slowdown"), self.slowdown, ""))
        slowing = tr("How much longer a unit may take than on the fastest line. It buys variety.")
        steady = form_rows(
            (tr("How much the stations may change"), self.steadiness, ""),
            (tr("Tasks that may move before a day"), self.few_moves, ""),
        )
        moving = tr(
            "A task moves with its tools and parts. The tasks of someone who is away have to move, "
            "and come on top."
        )
        coaching = tr("Four for each coach present, or a third of the people without coaches")
        learning = form_rows(
            (tr("People with a new task in a day"), self.learners, coaching),
            (
                tr("New tasks for one person in a day"),
                self.max_new,
                tr("Unless they have their own limit"),
            ),
            (tr("Days of practice until a task is known"), self.learn_after, ""),
        )
        align_fields(pace, steady, learning)
        stations = steady, hint(self, moving), self.follows
        vbox(
            pace, hint(self, slowing), 12, *stations, 12, learning, self.history, Stretch(), on=self
        )
        self.steadiness.currentIndexChanged.connect(self._enable)
        self._enable()

    def applied_to(self, settings: Settings) -> Settings:
        return replace(
            settings,
            slowdown=self.slowdown.value(),
            style=self.steadiness.currentData(),
            few_moves=self.few_moves.value(),
            starts_afresh=not self.follows.isChecked(),
            max_learners=self.learners.number(),
            max_new=self.max_new.number(),
            learn_after=self.learn_after.value(),
            use_history=self.history.isChecked(),
        )

    def _enable(self) -> None:
        self.few_moves.setEnabled(self.steadiness.currentData() == "few_changes")


class SettingsDialog(FormDialog):
    """All its changes are one undo step."""

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(tr("Settings of the week"), parent)
        self._current = current
        self.tabs = QTabWidget(self)
        self.planning = PlanningTab(current.week.settings, self)
        self.days = DaysTab(current, self)
        self.stations = StationsTab(current, self)
        self.method = MethodTab(current, self)
        for tab, title in (
            (self.planning, tr("Planning")),
            (self.days, tr("Days")),
            (self.stations, tr("Stations and rules")),
            (self.method, tr("Method")),
        ):
            self.tabs.addTab(Scroller(self, tab), title)
        closing = hint(self, tr("Next week starts with the same settings."))
        vbox(Stretch(self.tabs), self.notice, hbox(Stretch(closing), self.button_box()), on=self)
        self.resize_for_text(115, 32)

    def submit(self) -> None:
        current = self._current
        settings = self.method.applied_to(self.planning.applied_to(current.week.settings))
        centre, settings = self.stations.applied_to(current.centre, settings)
        week = replace(self.days.applied_to(current.week), settings=settings)
        if week != current.week:
            centre = store_week(centre, week)
        current.document.edit(tr("Change settings"), centre)
