"""One period on the stacked bars, to look at or to adjust by hand."""

from dataclasses import replace
from datetime import date

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.history import bench_count
from alwabp_gui.project.planning.status import Review, cap_faults
from alwabp_gui.project.planning.week_edits import adjust
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.weeks.words import dotted, move_words, period_title, rough
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice, hint
from alwabp_gui.widgets.controls import check_box, combo_box
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.plan_view.view import PlanView
from alwabp_gui.widgets.stopwatch.dialog import TimingPanel
from solver.text import tr, tr_count


class StationsPanel(JobPanel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._start: date | None = None
        self.period = combo_box(tr("Day"), self)
        self.figures = hint(self)
        tip = tr("Change this published day by hand")
        self.adjustable = check_box(tr("Allow changes"), self, tip=tip)
        tip = tr("Planning leaves a locked day alone. Adjusting one locks it.")
        self.lock = check_box(tr("Locked"), self, tip=tip)
        self.view = PlanView(self)
        self.notice = Notice(self)
        self.timing = TimingPanel(current.document, self)
        top = hbox(self.period, Stretch(self.figures), self.adjustable, self.lock)
        vbox(top, Stretch(self.view), self.notice, self.timing, on=self, margins=0)
        self.period.currentIndexChanged.connect(self.invalidate)
        self.adjustable.clicked.connect(self.invalidate)
        self.lock.clicked.connect(self._set_locked)
        self.view.edited.connect(self._adjust)

    def present(self, review: Review) -> None:
        week, line = review.week, self.current.line
        if week.start != self._start:
            self._start = week.start
            self.adjustable.setChecked(False)
        index = min(max(self.period.currentIndex(), 0), len(week.periods) - 1)
        self.period.refill(dict(enumerate(map(period_title, week.periods))), index)
        period = week.periods[index]
        self.adjustable.setVisible(week.published)
        self.adjustable.setEnabled(week.unit == line.unit)
        self.lock.setEnabled(period.plan is not None)
        self.lock.setChecked(period.locked)
        self.figures.setText(_figures(review, index))
        self.figures.setToolTip(theme.tooltip("\n".join(map(move_words, review.moves[index]))))
        self.timing.show_plans(week.plans)
        empty = tr("Plan the week to see its stations.")
        if self.current.week.has_plans:
            empty = tr("The job does not run on this day.")
        self.view.set_empty_text(review.problems[index] or empty)
        benches = bench_count(week)
        is_amended = week.published and self.adjustable.isChecked() and week.unit == line.unit
        faults = cap_faults(week, line, self.current.schedule) if is_amended else ()
        self.notice.present("\n".join(faults))  # a draft's are under the page
        if week.published and not is_amended:
            as_published = replace(line, unit=week.unit)
            self.view.show_plan(
                period.plan, as_published, editable=False, checked=False, benches=benches
            )
        else:
            self.view.show_plan(period.plan, line, period.day, period.crew(line), benches=benches)

    def _set_locked(self, is_locked: bool) -> None:
        index = self.period.currentIndex()
        period = replace(self.week.periods[index], locked=is_locked)
        self.edit(tr("Lock the day"), self.week.with_period(index, period))

    def _adjust(self, label: str, plan: Plan, line: Line) -> None:
        self.edit(label, adjust(self.week, self.period.currentIndex(), plan, line), line)


def _figures(review: Review, index: int) -> str:
    week, period = review.week, review.week.periods[index]
    if period.plan is None:
        return ""
    fastest = ""
    if period.base_cycle is not None and review.has_base[index]:
        fastest = tr("Fastest line found: {time}").format(time=rough(period.base_cycle, week.unit))
    moves = tr_count("{count} task moves", "{count} tasks move", len(review.moves[index]))
    return dotted(fastest, moves)
