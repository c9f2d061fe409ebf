"""How a job's plans came about: the search as it runs, its stages, and each day's source."""

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.week import Figures, JobWeek
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import against_bound, dotted
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.grid import Grid
from alwabp_gui.widgets.layouts import Stretch, split, vbox
from alwabp_gui.widgets.numbers import duration, seconds
from alwabp_gui.widgets.plot_widget import Plot
from solver import ROTATION_METHODS
from solver.rotating import RotationProgress
from solver.text import tr, tr_count


class SearchPanel(JobPanel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self.opening = hint(self)
        self.plot = Plot(tr("The last search"), self)
        self.stages = Grid(tr("Stages"), self, by_rows=True)
        self.periods = Grid(tr("Days"), self, by_rows=True)
        tables = split("stages", Qt.Orientation.Vertical, self.stages, self.periods, 0.5)
        sides = split("search", Qt.Orientation.Horizontal, self.plot, tables, 0.5)
        vbox(self.opening, Stretch(sides), on=self, margins=0)
        runner.progressed.connect(self._draw)

    def present(self, review: Review) -> None:
        week, found = review.week, review.week.figures
        self.opening.setText(_opening(found, review.has_bases) if week.plans else "")
        self.stages.fill_rows(
            [tr("Stage"), tr("Variety"), tr("Ended after")],
            [
                [tr(name), "—" if variety is None else str(variety), seconds(time, 2)]
                for name, variety, time in (found.stages if found else ())
            ],
        )
        self.periods.fill_rows(
            [tr("Day"), tr("Cycle time"), tr("Fastest line"), tr("Supplied by")],
            [_row(period, week) for period in week.periods if period.plan],
        )
        self._draw()

    def _draw(self) -> None:
        """A curve for each job that was searched: its clock starts anew."""
        if not self.isVisible():
            return
        self.plot.clear()
        self.plot.name_axis("bottom", tr("Seconds"))
        self.plot.name_axis("left", tr("Pairs of person and task"))
        curves: list[list[tuple[float, int]]] = []
        for each in self._runner.progress if self._runner.is_on_show else ():
            if isinstance(each, RotationProgress) and each.variety:
                if not curves or each.seconds < curves[-1][-1][0]:
                    curves.append([])
                curves[-1].append((each.seconds, each.variety))
        for index, curve in enumerate(curves):
            times, varieties = zip(*curve, strict=True)
            pen = pg.mkPen(theme.series(index), width=2)
            self.plot.plot(times, varieties, pen=pen, stepMode="right")


def _opening(found: Figures | None, is_same_line: bool) -> str:
    if found is None:
        return tr("The plans were changed after the search.")
    method, pool = ROTATION_METHODS.get(found.method), found.pool_size
    return dotted(
        tr(method.title) if method else found.method,
        against_bound(found.variety, found.value, found.upper_bound),
        seconds(found.seconds, 1),
        tr_count("{count} plan in the pool", "{count} plans in the pool", pool) if pool else "",
        "" if is_same_line else tr("The line has changed since."),
    )


def _row(period: JobPeriod, week: JobWeek) -> list[str]:
    times = (period.plan.cycle_time if period.plan else None, period.base_cycle)
    shown = ["—" if time is None else duration(time, week.unit) for time in times]
    return [period.title, *shown, tr(period.source)]
