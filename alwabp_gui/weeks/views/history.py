"""What each worker has practised and when, and coverage growing over the published weeks."""

from collections import Counter
from datetime import date

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.planning import history
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import JobWeek, Pair
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.grid import Cell, Grid, text_cell
from alwabp_gui.widgets.layouts import split, vbox
from alwabp_gui.widgets.numbers import percent, short_date
from alwabp_gui.widgets.plot_widget import Plot
from solver.text import tr

_MOST_DATES_ON_AXIS = 4


class HistoryPanel(JobPanel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._weeks: list[JobWeek] = []
        self._days: dict[Pair, list[date]] = {}
        self._possible: set[Pair] = set()
        self.workers = Grid(tr("Coverage by worker"), self, by_rows=True)
        self.plot = Plot(tr("Coverage over the weeks"), self)
        self._legend = self.plot.addLegend(offset=(-4, -4), verSpacing=-6)
        self.tasks = Grid(tr("The worker's days at each task, week by week"), self)
        left = split("coverage", Qt.Orientation.Vertical, self.workers, self.plot, 0.54)
        vbox(split("history", Qt.Orientation.Horizontal, left, self.tasks, 0.4), on=self, margins=0)
        self.workers.selectionModel().currentRowChanged.connect(self._present_worker)

    def present(self, review: Review) -> None:
        line, today = self.current.line, date.today()
        self._weeks = history.published_before(self.current.schedule)
        self._days = history.practice_days(self._weeks, today)
        self._possible = history.possible_pairs(line)
        rows = [self._row(worker.name, self._pairs_of(worker)) for worker in line.workers]
        self.workers.fill_rows(
            [tr("Worker"), tr("Tasks practised"), tr("Coverage"), tr("Goals met")],
            [*rows, self._row(tr("Everyone"), self._possible)],
        )
        if not self.workers.currentIndex().isValid():
            self.workers.selectRow(0)
        self._present_worker()

    def _pairs_of(self, worker: Worker) -> set[Pair]:
        return {Pair(worker.id, t.id) for t in self.current.line.tasks if worker.id in t.times}

    def _row(self, name: str, possible: set[Pair]) -> list[Cell | str]:
        done, goals = possible & self._days.keys(), possible & set(self.current.schedule.goals)
        some_of = tr("{some} of {all}")
        return [
            text_cell(name),
            some_of.format(some=len(done), all=len(possible)),
            percent(round(len(done) / len(possible), 2)) if possible else "—",
            some_of.format(some=len(goals & done), all=len(goals)) if goals else "—",
        ]

    def _present_worker(self) -> None:
        self.plot.clear()
        self.tasks.cells.fill([], [], lambda row, column: Cell())
        starts = [week.start for week in self._weeks][
            :: 1 + len(self._weeks) // _MOST_DATES_ON_AXIS
        ]
        self.plot.getAxis("bottom").setTicks([[(s.toordinal(), short_date(s)) for s in starts]])
        self.plot.getAxis("left").setTicks([[(s, percent(s / 100)) for s in range(0, 101, 25)]])
        self.plot.setYRange(0, 100, padding=0.05)
        self._legend.setLabelTextColor(theme.text())
        self._draw_curve(tr("Everyone"), self._possible, theme.accent(), "o")
        for worker in self.current.line.workers[self.workers.currentIndex().row() :][:1]:
            self._list_tasks(worker)
            self._draw_curve(tr("Selected worker"), self._pairs_of(worker), theme.series(1), "s")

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
            if column == 0:
                return Cell(short_date(max(its_days)) if its_days else tr("Never"))
            if column == 1:
                return Cell(str(len(its_days)))
            count = by_week[row][starts[column - 2]]
            return Cell(str(count), fill=theme.tint(theme.accent(), 0.38)) if count else Cell()

        names = [("★ " if (worker.id, task.id) in goals else "") + task.name for task in tasks]
        headings = [tr("Last practised"), tr("Days"), *map(short_date, starts)]
        self.tasks.cells.fill(names, headings, cell)

    def _draw_curve(self, name: str, wanted: set[Pair], colour: QColor, symbol: str) -> None:
        if wanted and (points := history.coverage(self._weeks, wanted, date.today())):
            self.plot.plot(
                [point.start.toordinal() for point in points],
                [100 * point.covered / len(wanted) for point in points],
                name=name,
                pen=pg.mkPen(colour, width=2),
                symbol=symbol,
                symbolSize=6,
                symbolBrush=colour,
                symbolPen=None,
            )
