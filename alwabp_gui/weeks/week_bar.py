"""The buttons above a week: plan it, re-plan it, publish and print it."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QPushButton, QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import MAX_SLOWDOWN, Settings
from alwabp_gui.weeks.advanced_dialog import AdvancedDialog
from alwabp_gui.weeks.controls import add_button, add_entry, run_dialog
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.replan_dialog import ReplanDialog
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.week_actions import WeekActions
from alwabp_gui.weeks.words import STYLES
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary
from alwabp_gui.widgets.parameter_form import whole_box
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
        self._add_slowdown(row)
        self.steadiness = QComboBox(self)
        self.steadiness.setAccessibleName(tr("How much the benches may change"))
        for style, words in STYLES.items():
            self.steadiness.addItem(tr(words), style)
        self.steadiness.activated.connect(self._set_style)
        row.addWidget(self.steadiness)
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

    def _add_slowdown(self, row: QHBoxLayout) -> None:
        self.slowdown = whole_box(0, MAX_SLOWDOWN, self)
        self.slowdown.setSuffix(self.locale().percent())
        label = theme.label(tr("Allowed slowdown"), self)
        label.setBuddy(self.slowdown)
        explanation = tr(
            "How much longer a unit may take, on average over the week, than on the fastest line. "
            "More slowdown buys more variety."
        )
        row.addSpacing(10)
        for widget in (label, self.slowdown):
            widget.setToolTip(theme.tooltip(explanation))
            row.addWidget(widget)
        self.slowdown.valueChanged.connect(self._set_slowdown)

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
        week, is_running = review.week, self._runner.errand is not None
        had_focus = self.plan.hasFocus() or self.stop.hasFocus()
        is_open = not (week.published or is_running)
        self.plan.setEnabled(is_open and not review.line_fault)
        self.stop.setEnabled(is_running)
        if had_focus:
            (self.stop if is_running else self.plan).setFocus()
        self.slowdown.setEnabled(is_open)
        self.steadiness.setEnabled(is_open)
        self.steadiness.setCurrentIndex(self.steadiness.findData(week.settings.style))
        self.steadiness.setToolTip(theme.tooltip(_explain_styles(week.settings)))
        self.advanced.setEnabled(not is_running)
        with QSignalBlocker(self.slowdown):
            self.slowdown.setValue(week.settings.slowdown)
        for button in (self.replan, self.print):
            button.setEnabled(bool(week.plans) and not is_running)
        self.print.setText(tr("Print…") if week.published else tr("Publish and print…"))

    def _plan(self) -> None:
        self.slowdown.interpretText()  # F5 may come in the middle of typing
        if week := self.current.week:
            self._runner.plan(week)

    def _set_slowdown(self, slowdown: int) -> None:
        if week := self.current.week:
            settings = replace(week.settings, slowdown=slowdown)
            self.current.edit(tr("Change the allowed slowdown"), replace(week, settings=settings))

    def _set_style(self) -> None:
        if week := self.current.week:
            settings = replace(week.settings, style=self.steadiness.currentData())
            self.current.edit(tr("Change the benches"), replace(week, settings=settings))

    def _replan(self) -> None:
        if week := self.current.week:
            run_dialog(ReplanDialog(self.current, self._runner, week, self))

    def _open_advanced(self) -> None:
        if week := self.current.week:
            run_dialog(AdvancedDialog(self.current, week, self))


def _explain_styles(settings: Settings) -> str:
    return tr(
        "Same benches: every task stays at its bench, and only people rotate.\n"
        "Few changes: up to {count} tasks move to another bench before a period.\n"
        "Most variety: any number of tasks may move."
    ).format(count=settings.few_moves)
