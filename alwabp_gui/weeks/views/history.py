"""What each worker has practised and when, and coverage growing over the published weeks."""

from collections import Counter
from datetime import date

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.planning.history import (
    coverage,
    possible_pairs,
    practice_days,
    published_before,
)
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import JobWeek, Pair
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.weeks.grid import Cell, Grid, text_cell
from alwabp_gui.weeks.words import week_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.layouts import Stretch, characters, split, vbox
from alwabp_gui.widgets.numbers import day_and_month, long_date, percent
from alwabp_gui.widgets.plot_widget import Plot
from solver.text import tr, tr_count

_MOST_DATES_ON_AXIS = 4
_MOST_POINTS_MARKED = 30


class HistoryPanel(JobPanel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._weeks: list[JobWeek] = []
        self._days: dict[Pair, list[date]] = {}
        self._possible: set[Pair] = set()
        self.hint = hint(self)
        self.workers = Grid(tr("Coverage by worker"), self, by_rows=True)
        self.workers.stretch_columns(9)
        self.plot = Plot(tr("Coverage over the weeks"), self)
        self._legend = self.plot.addLegend(offset=(-4, -4), verSpacing=-6)
        self.tasks = Grid(tr("The worker's tasks, week by week"), self)
        left = split("coverage", Qt.Orientation.Vertical, self.workers, self.plot, 0.54)
        sides = split("history", Qt.Orientation.Horizontal, left, self.tasks, 0.4)
        vbox(self.hint, Stretch(sides), on=self, margins=0)
        self.workers.selectionModel().currentRowChanged.connect(self._present_worker)

    def present(self, review: Review) -> None:
        line = self.current.line
        self._weeks = published_before(self.current.schedule)
        self._days, self._possible = practice_days(self._weeks, date.today()), possible_pairs(line)
        self.workers.fill_rows(
            [tr("Worker"), tr("Practised"), tr("Coverage"), tr("Goals met")],
            [self._row(worker) for worker in line.workers],
        )
        self.hint.setText(self._overall())
        if line.workers and not self.workers.currentIndex().isValid():
            self.workers.selectRow(0)  # which presents that worker
        else:
            self._present_worker()

    def _overall(self) -> str:
        if not self._weeks:
            return tr("Publish a week, and what everyone has practised appears here.")
        words = tr(
            "{weeks}: {covered} of the {possible} possible pairs of worker and task practised."
        )
        return words.format(
            weeks=tr_count("{count} published week", "{count} published weeks", len(self._weeks)),
            covered=len(self._possible & self._days.keys()),
            possible=len(self._possible),
        )

    def _pairs_of(self, worker: Worker) -> set[Pair]:
        return {Pair(worker.id, t.id) for t in self.current.line.tasks if worker.id in t.times}

    def _row(self, worker: Worker) -> list[Cell | str]:
        possible = self._pairs_of(worker)
        done, goals = possible & self._days.keys(), possible & set(self.current.schedule.goals)
        some_of = tr("{some} of {all}")
        return [
            text_cell(worker.name),
            some_of.format(some=len(done), all=len(possible)),
            percent(round(len(done) / len(possible), 2)) if possible else "—",
            some_of.format(some=len(goals & done), all=len(goals)) if goals else "—",
        ]

    def _present_worker(self) -> None:
        workers, row = self.current.line.workers, self.workers.currentIndex().row()
        self.plot.clear()
        if not 0 <= row < len(workers):
            self.tasks.cells.fill([], [], lambda row, column: Cell())
            return
        self._list_tasks(workers[row])
        self._draw_axes()
        self._draw_curve(tr("Everyone"), self._possible, theme.accent(), "o")
        self._draw_curve(tr("Selected worker"), self._pairs_of(workers[row]), theme.series(1), "s")

    def _list_tasks(self, worker: Worker) -> None:
        """The latest come first."""
        line, goals = self.current.line, self.current.schedule.goals
        days = {task.id: self._days.get(Pair(worker.id, task.id), []) for task in line.tasks}
        tasks = [task for task in line.tasks if worker.id in task.times or days[task.id]]
        tasks.sort(key=lambda task: max(days[task.id], default=date.min), reverse=True)
        by_week = [Counter(map(monday_of, days[task.id])) for task in tasks]
        starts = [week.start for week in reversed(self._weeks)]

        def cell(row: int, column: int) -> Cell:
            its_days = days[tasks[row].id]
            if column == 0 and its_days:
                return Cell(long_date(max(its_days)))
            if column == 0:
                return Cell(tr("Never"), colour=theme.muted())
            if column == 1:
                return Cell(str(len(its_days)))
            start = starts[column - 2]
            if count := by_week[row][start]:
                periods = tr_count("{count} day", "{count} days", count)
                explanation = f"{tasks[row].name}\n{week_title(start)}: {periods}"
                return Cell(str(count), explanation, theme.tint(theme.accent(), 0.38))
            return Cell()

        weeks = [
            Cell(f"{day_and_month(start)}\n{start.year}", week_title(start)) for start in starts
        ]
        starred = {goal.task for goal in goals if goal.worker == worker.id}
        names = [("★ " if task.id in starred else "") + task.name for task in tasks]
        self.tasks.cells.fill(names, [tr("Last practised"), tr("Days"), *weeks], cell)
        header = self.tasks.horizontalHeader()
        header.setDefaultSectionSize(characters(self, 9))
        for column in (0, 1):
            header.resizeSection(column, header.sectionSizeHint(column) + characters(self, 2))

    def _draw_axes(self) -> None:
        starts = [week.start for week in self._weeks]
        step = max(1, -(-len(starts) // _MOST_DATES_ON_AXIS))
        write = day_and_month if len(starts) < 40 else long_date
        ticks = [(start.toordinal(), write(start)) for start in starts[::step]]
        self.plot.getAxis("bottom").setTicks([ticks])
        self.plot.getAxis("left").setTicks([[(s, percent(s / 100)) for s in range(0, 101, 25)]])
        self.plot.setYRange(0, 100, padding=0.05)
        if starts:
            self.plot.setXRange(starts[0].toordinal() - 3, starts[-1].toordinal() + 3, padding=0.05)
        self._legend.setLabelTextColor(theme.text())

    def _draw_curve(self, name: str, wanted: set[Pair], colour: QColor, symbol: str) -> None:
        points = coverage(self._weeks, wanted, date.today())
        if points and wanted:
            self.plot.plot(
                [point.start.toordinal() for point in points],
                [100 * point.covered / len(wanted) for point in points],
                name=name,
                pen=pg.mkPen(colour, width=2),
                symbol=symbol if len(points) <= _MOST_POINTS_MARKED else None,
                symbolSize=7,
                symbolBrush=colour,
                symbolPen=None,
                antialias=True,
            )
