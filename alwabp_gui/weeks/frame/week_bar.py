"""The one row above a week: which week, which view of it, and its buttons."""

from datetime import date, timedelta

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from alwabp_gui.project.editing.weeks import next_start
from alwabp_gui.project.weeks.week import FIRST_WEEK, LAST_WEEK, Week
from alwabp_gui.weeks.current import CurrentWeek, Panel, job_chooser, list_jobs
from alwabp_gui.weeks.frame.week_actions import WeekActions
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.settings.dialog import SettingsDialog
from alwabp_gui.weeks.words import dotted, week_title
from alwabp_gui.widgets.basics import make_primary
from alwabp_gui.widgets.controls import Callback, button, combo_box, described
from alwabp_gui.widgets.layouts import Stretch, characters, hbox
from solver.text import tr


def step_button(sign: str, name: str, parent: QWidget, pressed: Callback) -> QPushButton:
    made = described(button(sign, parent, pressed), name, name)
    made.setFixedWidth(characters(parent, 5))
    return made


class WeekBar(Panel):
    def __init__(
        self, current: CurrentWeek, runner: Runner, actions: WeekActions, parent: QWidget
    ) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self.earlier = step_button("◀", tr("The week before"), self, lambda: self._step(-1))
        self.later = step_button("▶", tr("Next week"), self, lambda: self._step(1))
        self.weeks = combo_box(tr("Week"), self, (), self._choose)
        self.view = combo_box(tr("View"), self)
        self.job = job_chooser(current.document, self)
        self.settings = button(tr("Settings…"), self, self._open_settings)
        self.more = button(tr("More"), self)
        self.more.setMenu(menu := QMenu(self))
        menu.addActions([actions.replan, actions.publish, actions.reopen, actions.print])
        menu.addSeparator()
        menu.addAction(actions.delete)
        self.plan = button("", self, actions.plan, tip="F5")
        self.print = button("", self, actions.publish_and_print)
        for box in (self.weeks, self.view, self.job):
            box.setMinimumWidth(characters(self, 10))
        choosers = self.earlier, self.later, self.weeks, 8, self.view, self.job
        buttons = self.settings, self.more, 8, self.plan, self.print
        hbox(*choosers, Stretch(), *buttons, on=self, margins=0, spacing=4)
        QShortcut(QKeySequence("F5"), self, self.plan.click)
        QShortcut(QKeySequence("Shift+F5"), self, runner.stop)
        QShortcut(QKeySequence.StandardKey.Print, self, self.print.click)
        self.view.currentIndexChanged.connect(self.invalidate)
        current.assessed.connect(self.invalidate)

    def redraw(self) -> None:
        current, week, is_idle = self.current, self.current.week, not self._runner.work.is_running
        self._list_weeks()
        self.earlier.setEnabled(week.start > FIRST_WEEK)
        self.later.setEnabled(week.start < LAST_WEEK)
        list_jobs(self.job, current.document)
        self.job.setVisible(self.view.currentIndex() > 0 and self.job.count() > 1)
        self.settings.setEnabled(is_idle)
        self.plan.setEnabled(is_idle)
        self.plan.setText(tr("Re-plan…") if week.published else tr("Plan the week"))
        self.print.setEnabled(week.has_plans)
        self.print.setText(tr("Print…") if week.published else tr("Publish and print…"))
        is_ready = week.has_plans and not current.assessment.is_outdated
        (self.plan if is_ready else self.print).setStyleSheet("")
        make_primary(self.print if is_ready else self.plan)

    def _list_weeks(self) -> None:
        centre, shown = self.current.centre, self.current.week.start
        coming = min(next_start(centre, date.today()), LAST_WEEK)
        weeks = {coming: None, shown: None} | {week.start: week for week in centre.weeks}
        titles = {
            s.toordinal(): dotted(week_title(s), _state(weeks[s])) for s in sorted(weeks)[::-1]
        }
        self.weeks.refill(titles, shown.toordinal())

    def _choose(self) -> None:
        self.current.choose(date.fromordinal(self.weeks.currentData()))

    def _step(self, weeks: int) -> None:
        self.current.choose(self.current.week.start + timedelta(weeks=weeks))

    def _open_settings(self) -> None:
        SettingsDialog(self.current, self).open_once()


def _state(week: Week | None) -> str:
    if week and week.published:
        return tr("Published")
    return tr("Draft") if week and week.has_plans else ""
