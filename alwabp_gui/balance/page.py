"""The Balance page: wires its parts to the document and to the runner."""

from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QAbstractSpinBox, QMenu, QWidget

from alwabp_gui.balance.advanced import AdvancedPanel
from alwabp_gui.balance.compare_dialog import CompareDialog
from alwabp_gui.balance.goal_bar import GoalBar
from alwabp_gui.balance.headline import Headline
from alwabp_gui.balance.plots import Plots
from alwabp_gui.balance.request import Request, line_to_balance
from alwabp_gui.balance.run_bar import RunBar
from alwabp_gui.balance.runner import Runner
from alwabp_gui.balance.runs_panel import RunsPanel
from alwabp_gui.balance.standing import failure_notice, failure_standing, plan_standing
from alwabp_gui.project.forecasting.job_forecast import JobForecast, forecast_of
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.questions import NEED_A_TARGET
from alwabp_gui.project.plans.runs import Balancing, Run, Settings, problem_of
from alwabp_gui.system.settings import settings as stored
from alwabp_gui.widgets.basics import Notice, Standing
from alwabp_gui.widgets.controls import action, add_entry
from alwabp_gui.widgets.counts import CountsDialog
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from alwabp_gui.widgets.page import Page
from alwabp_gui.widgets.plan_view.figures import figures_of
from alwabp_gui.widgets.plan_view.view import PlanView
from alwabp_gui.widgets.stopwatch.dialog import TimingPanel
from alwabp_gui.widgets.working_day import WorkingDayDialog, has_working_day
from solver.balancing.registry import DEFAULT_METHOD
from solver.text import tr

# Live plots are drawn this long after the bars, so that input is handled in between.
_PLOT_LAG_MILLISECONDS = 40
_DETAILS = "balance_details"


class BalancePage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._on_bars: tuple[object, ...] = ()
        self.runner = Runner(document, self)
        self.goal_bar, self.run_bar = GoalBar(document, self), RunBar(self.runner, self)
        self.headline, self.notice = Headline(self), Notice(self)
        self.bars, self.plots = PlanView(self), Plots(self)
        self.timing = TimingPanel(document, self)
        self.runs, self.advanced = RunsPanel(document, self), AdvancedPanel(self)
        self._print = action(self, tr("Print the &Balance…"), self._open_report)
        menu = QMenu(self)
        add_entry(menu, tr("Working Day and Learners…"), self._ask_working_day)
        add_entry(menu, tr("Counted Output…"), self._count)
        self.run_bar.forecast.setMenu(menu)
        self._plot_timer = QTimer(self, interval=_PLOT_LAG_MILLISECONDS, singleShot=True)
        self._lay_out()
        self._connect()
        self.goal_bar.details.setChecked(stored().value(_DETAILS, False, bool) is True)
        self.goal_bar.present(self._balancing.settings, self._line)  # hides the other goals' fields
        self._redraw()

    def file_actions(self) -> list[QAction]:
        return [self._print]

    def is_busy(self) -> bool:
        return self.runner.request is not None

    def finish_work(self) -> None:
        self.runner.finish()

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._redraw()

    @property
    def _balancing(self) -> Balancing:
        return self.document.balancing

    @property
    def _line(self) -> Line:
        return self.document.line

    @property
    def _forecast(self) -> JobForecast:
        return forecast_of(self.document.centre, self.document.job_id)

    @property
    def _in_detail(self) -> bool:
        return self.goal_bar.details.isChecked()

    @property
    def _live(self) -> Run | None:
        """The search under way, unless it is another job's."""
        request = self.runner.request
        return self.runner.live if request and request.job == self.document.job_id else None

    @property
    def _state(self) -> State | None:
        """Of the plan on the bars."""
        return self.bars.verdict.state if self.bars.verdict else None

    def _lay_out(self) -> None:
        views = split("balance_views", Qt.Orientation.Horizontal, self.bars, self.plots, 0.6)
        results = split("balance_results", Qt.Orientation.Vertical, views, self.runs, 0.77)
        for splitter in (views, results):
            splitter.setHandleWidth(6)
            splitter.setCollapsible(1, True)
        heading = self.goal_bar, self.run_bar, self.headline, self.timing, self.notice
        vbox(*heading, Stretch(hbox(Stretch(results), self.advanced)), on=self, spacing=6)
        self.setFocusProxy(self.run_bar.run)

    def _connect(self) -> None:
        self.document.changed.connect(self._redraw)
        self.runner.changed.connect(self._redraw_run)
        self._plot_timer.timeout.connect(self._redraw_plots)
        self.runner.compared.connect(self.runs.show_comparison)
        self.goal_bar.edited.connect(self._change_settings)
        self.goal_bar.details.toggled.connect(self._remember_details)
        self.advanced.edited.connect(self._change_settings)
        self.run_bar.run.clicked.connect(self._run)
        self.run_bar.step.clicked.connect(self._step)
        self.run_bar.pace_chosen.connect(self._change_pace)
        self.run_bar.improve.clicked.connect(self._improve)
        self.run_bar.report.clicked.connect(self._print.trigger)
        self.bars.edited.connect(self._adjust)
        self.runs.compare.clicked.connect(self._compare)
        self.runs.selection_changed.connect(self._redraw_plots)
        self.runs.edited.connect(self._change_settings)

    def _run(self) -> None:
        self._submit([self._typed_settings()])

    def _step(self) -> None:
        if self.is_busy():
            self.runner.step()
        else:
            self._submit([self._typed_settings()], steps=True)

    def _improve(self) -> None:
        """Always with the default method: most others would build their own start."""
        settings = replace(self._typed_settings(), goal="fastest", method=DEFAULT_METHOD)
        if self._state is State.BROKEN:
            self.announced.emit(tr("The plan breaks a rule, so the search starts afresh."))
        self._submit([settings], self._balancing.plan)

    def _compare(self) -> None:
        dialog = CompareDialog(self._balancing.settings, self._line, self)
        dialog.accepted.connect(lambda: self._submit(dialog.chosen(), competes=True))
        dialog.open_once()

    def _ask_working_day(self) -> None:
        WorkingDayDialog(self.document, self).open_once()

    def _count(self) -> None:
        if has_working_day(self.document, self):
            CountsDialog(self.document, self).open_once()

    def _remember_details(self, is_on: bool) -> None:
        stored().setValue(_DETAILS, is_on)
        self.runs.select([])
        self._redraw()

    def _open_report(self) -> None:
        from alwabp_gui.reports.dialog import print_balance  # slow to import, and seldom needed

        print_balance(self.document, self)

    def _typed_settings(self) -> Settings:
        """A shortcut leaves the focus in a box, whose number has not been entered yet."""
        if isinstance(box := self.focusWidget(), QAbstractSpinBox):
            box.interpretText()
        return self._balancing.settings

    def _line_to_balance(self) -> Line:
        return line_to_balance(self.document.centre, self.document.job)

    def _submit(
        self,
        each: list[Settings],
        start: Plan | None = None,
        *,
        competes: bool = False,
        steps: bool = False,
    ) -> None:
        has_demand = any(s.goal in NEED_A_TARGET and s.target_kind == "demand" for s in each)
        if has_demand and not has_working_day(self.document, self):
            return
        line = self._line.as_run(start.mix) if start else self._line_to_balance()
        job, factor = self.document.job_id, self._forecast.steady_factor
        self.runs.select([])
        self.runner.submit([Request(line, s, start, competes, steps, job, factor) for s in each])

    def _change_settings(self, settings: Settings) -> None:
        balancing = replace(self._balancing, settings=settings)
        self.document.edit(tr("Change the search's settings"), balancing=balancing)

    def _change_pace(self, pace: float | None) -> None:
        self._change_settings(replace(self._balancing.settings, pace=pace))

    def _adjust(self, label: str, plan: Plan, line: Line) -> None:
        self.document.edit(label, line=line, balancing=replace(self._balancing, plan=plan))

    def _redraw(self) -> None:
        self._print.setEnabled(self._balancing.plan is not None)
        if self.isVisible():
            self.goal_bar.present(self._balancing.settings, self._line)
            self.advanced.present(self._balancing.settings)
            self.advanced.setVisible(self._in_detail)
            self.runs.setVisible(self._in_detail)
            if self._in_detail:
                self.runs.present()
            self._redraw_run()

    def _redraw_run(self) -> None:
        if not self.isVisible():
            return
        live, is_idle = self._live, not self.is_busy()
        run = live or self._balancing.run(self._balancing.shown_run)
        plan = live.plan if live else self._balancing.plan
        self._redraw_bars(plan, is_idle)
        line = self._line.as_run(run.plan.mix) if run and run.plan else self._line_to_balance()
        self._redraw_headline(plan, run if run and run.problem == problem_of(line) else None)
        if not live:
            self._redraw_plots()
        elif not self._plot_timer.isActive():
            self._plot_timer.start()
        self.run_bar.present(
            self._balancing.settings.pace, can_run=self.goal_bar.can_run, in_detail=self._in_detail
        )
        self.run_bar.improve.setEnabled(is_idle and self._state in (State.VALID, State.BROKEN))
        self.run_bar.report.setEnabled(is_idle and plan is not None)
        self.timing.show_plans([plan] if plan and self._state is State.VALID else [])

    def _redraw_bars(self, plan: Plan | None, is_idle: bool) -> None:
        crew = plan.crew if plan and self._live else self._balancing.chosen_crew
        if self._on_bars != (plan, self._line, crew, is_idle):
            self._on_bars = (plan, self._line, crew, is_idle)
            self.bars.show_plan(plan, self._line, crew=crew, editable=is_idle)
        if not is_idle:
            self.bars.set_empty_text(tr("Looking for a first plan…"))
        elif self._line.tasks and self._line.workers:
            self.bars.set_empty_text(
                tr('Press "Balance the line" to give every worker a station and their tasks.')
            )
        else:
            self.bars.set_empty_text(tr("First enter the tasks and workers on the Line page."))

    def _redraw_headline(self, plan: Plan | None, run: Run | None) -> None:
        """`run` is the live one or the one on show, if it is about today's problem."""
        verdict, line = self.bars.verdict, self._line
        ended = None if self.is_busy() else run
        if plan and verdict:
            line = line.as_run(plan.mix)
            bounds = [self._balancing.lower_bound(plan, problem_of(line))]
            if run and run is self._live:
                bounds.append(run.exact_bound)
            bound = max((bound for bound in bounds if bound is not None), default=None)
            maker = run if run and run.plan == plan else None
            standing = plan_standing(plan, verdict, line, bound, maker, in_detail=self._in_detail)
        elif ended and not ended.plan:
            standing = failure_standing(ended, line)
        else:
            standing = Standing(tr("Searching…") if self.is_busy() else tr("No plan yet"))
        self.headline.present(
            figures_of(plan, self._forecast), standing, is_valid=self._state is State.VALID
        )
        to_line = {tr("Edit the line"): lambda: self.page_wanted.emit("line")}
        if self.runner.refusal:
            self.notice.present(self.runner.refusal, to_line)
        elif ended and not ended.plan:
            self.notice.present(failure_notice(ended, line), to_line)
        else:
            self.notice.present(ended.message if ended else "")

    def _redraw_plots(self) -> None:
        balancing, live = self._balancing, self._live
        chosen = [run for run in map(balancing.run, self.runs.selected()) if run]
        if live:
            chosen.append(live)
        elif not chosen and (shown := balancing.run(balancing.shown_run)):
            chosen = [shown]
        self.plots.present(chosen, self._line.unit)
