"""One period on the stacked bars, to look at or to adjust by hand."""

from dataclasses import replace
from datetime import date

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.changeover import bench_count, empty_benches, empty_words
from alwabp_gui.project.planning.status import Review, cap_faults
from alwabp_gui.project.planning.week_edits import adjust
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import roster
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.words import dotted, move_count, move_words, pace_words, period_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice, hint
from alwabp_gui.widgets.controls import check_box, combo_box
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import duration
from alwabp_gui.widgets.plan_view import PlanView
from solver.text import tr


class StationsPanel(Panel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._start: date | None = None
        self.period = combo_box(tr("Period"), self)
        self.period.setSizeAdjustPolicy(self.period.SizeAdjustPolicy.AdjustToContents)
        self.figures = hint(self)
        tip = tr("Change this published period by hand")
        self.adjustable = check_box(tr("Allow changes"), self, tip=tip)
        tip = tr("Planning leaves a locked period alone. Adjusting one locks it.")
        self.lock = check_box(tr("Locked"), self, tip=tip)
        self.view = PlanView(self)
        self.notice = Notice(self)
        top = hbox(self.period, Stretch(self.figures), self.adjustable, self.lock)
        vbox(top, Stretch(self.view), self.notice, on=self)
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
        self._list_periods([period_title(period) for period in week.periods], index)
        period = week.periods[index]
        self.adjustable.setVisible(week.published)
        self.adjustable.setEnabled(week.unit == line.unit)
        self.lock.setEnabled(period.plan is not None)
        self.lock.setChecked(period.locked)
        self.figures.setText(_figures(review, index))
        self.figures.setToolTip(theme.tooltip("\n".join(map(move_words, review.moves[index]))))
        empty = tr("Holiday") if period.holiday else tr("Plan the week to see its stations.")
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

    def _list_periods(self, titles: list[str], index: int) -> None:
        if titles != [self.period.itemText(at) for at in range(self.period.count())]:
            with QSignalBlocker(self.period):
                self.period.clear()
                self.period.addItems(titles)
                self.period.setCurrentIndex(index)

    def _set_locked(self, is_locked: bool) -> None:
        index = self.period.currentIndex()
        period = replace(self.week.periods[index], locked=is_locked)
        self.current.edit(tr("Lock the Period"), self.week.with_period(index, period))

    def _adjust(self, label: str, plan: Plan, line: Line) -> None:
        week = adjust(self.week, self.period.currentIndex(), plan, line)
        if week.published:
            week = replace(week, workers=roster(week.workers, week.periods))
        self.current.edit(label, week, line)


def _figures(review: Review, index: int) -> str:
    week, period = review.week, review.week.periods[index]
    if period.plan is None:
        return ""
    parts = list(pace_words(period.plan, week.unit))
    if period.base_cycle is not None and review.has_base[index]:
        fastest = duration(period.base_cycle, week.unit)
        parts.append(tr("Fastest line found: {time}").format(time=fastest))
    moves = move_count(len(review.moves[index]))
    return dotted(*parts, moves, empty_words(empty_benches(week, index)))
