"""The course of one run, or the best cycle times of several against time."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QFrame, QWidget

from alwabp_gui.balance.run_table import title_of
from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.plans.curve import (
    FEASIBLE,
    FIRST_WEIGHT,
    ITERATION,
    SECONDS,
    VALUE,
    Curve,
    Table,
)
from alwabp_gui.project.plans.runs import Run
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.plot_widget import LegendPlot
from solver.model.times import Floats
from solver.text import tr

Style = Qt.PenStyle
_DASHES = ((Style.SolidLine, "━━"), (Style.DashLine, "╍╍"), (Style.DotLine, "┅┅"))
_COLOURS = (0, 1, 2, 3, 4, 5, 7)  # of the theme's series, whose yellow is faint on white
_MOST_OVERLAID = 30
# A wild start must not flatten the rest of the curves.
_SHOWN_PERCENTILE = 97
_SHOWN_ABOVE_BEST = 1.15


class Plots(QFrame):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._runs: list[Run] = []
        self._unit: TimeUnit = "s"
        self._is_zoomed = False
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setToolTip(tr("Scroll to zoom, drag to pan, double-click to see the whole run"))
        self.title = theme.label(parent=self, bold=True, shrinks=True)
        self.title.setContentsMargins(10, 6, 4, 0)
        self.times = LegendPlot(tr("Cycle time during the search"), self)
        self.weights = LegendPlot(tr("Penalty weights"), self, logarithmic=True)
        self.weights.plot.setXLink(self.times.plot)
        self._empty = hint(self, tr("The search draws its course here while it runs."))
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        charts = Stretch(self.times, 5), Stretch(self.weights, 4), Stretch(self._empty)
        vbox(self.title, *charts, on=self, margins=0, spacing=0)
        for chart in (self.times, self.weights):
            chart.plot.getViewBox().sigRangeChangedManually.connect(self._note_zoom)
            chart.plot.scene().sigMouseClicked.connect(self._unzoom_on_double_click)

    def present(self, runs: list[Run], unit: TimeUnit) -> None:
        """Numbers of workers do not share an axis with cycle times, which come first."""
        runs = ([run for run in runs if not _counts_workers(run)] or runs)[-_MOST_OVERLAID:]
        if [run.id for run in runs] != [run.id for run in self._runs]:
            self._is_zoomed = False
        self._runs, self._unit = runs, unit
        self._draw()

    def _draw(self) -> None:
        runs = self._runs
        is_single = len(runs) == 1
        has_weights = is_single and bool(runs[0].curve.weight_names)
        has_curves = any(run.curve.best.packed or run.curve.samples.packed for run in runs)
        x = ITERATION if has_weights else SECONDS
        self.times.setVisible(has_curves)
        self.weights.setVisible(has_weights and has_curves)
        self._empty.setVisible(not has_curves)
        self.title.setText(_title(runs) if has_curves else "")
        self._name_axes(x, has_weights)
        if has_curves:
            self._fit_x(x)
            if is_single:
                self._draw_run(runs[0].curve, x)
            else:
                self._draw_overlay()
        self.times.finish()
        self.weights.finish()

    def _name_axes(self, x: int, has_weights: bool) -> None:
        cycle_time = tr("Cycle time ({unit})").format(unit=self._unit)
        counts_workers = any(map(_counts_workers, self._runs))
        self.times.plot.name_axis("left", tr("Workers") if counts_workers else cycle_time)
        self.times.plot.getAxis("left").setTickSpacing(levels=[(1, 0)] if counts_workers else None)
        self.weights.plot.name_axis("left", tr("Penalty"))
        self.times.plot.getAxis("bottom").setStyle(showValues=not has_weights)
        across = tr("Iteration") if x == ITERATION else tr("Seconds")
        self.times.plot.name_axis("bottom", "" if has_weights else across)
        self.weights.plot.name_axis("bottom", across)

    def _fit_x(self, x: int) -> None:
        ends = [run.iterations if x == ITERATION else run.seconds for run in self._runs]
        end = max(*ends, 1 if x == ITERATION else 0.001)
        for chart in (self.times, self.weights):
            chart.plot.setLimits(xMin=-0.01 * end, xMax=1.01 * end)
        if not self._is_zoomed:
            self.times.plot.setXRange(0, end, padding=0.01)

    def _draw_run(self, curve: Curve, x: int) -> None:
        samples, chart = curve.samples.rows, self.times
        at, current, feasible = samples[:, x], samples[:, VALUE], samples[:, FEASIBLE] > 0
        known = np.isfinite(current)
        joined = known & np.append(known[1:], False)
        stays_valid = feasible & np.append(feasible[1:], False)
        blue, orange = theme.accent(), theme.series(1)
        if (known & ~feasible).any():
            thin = pg.mkPen(theme.tint(orange, 0.8))
            name = tr("Current, breaks a rule")
            chart.line(name, at, np.nan_to_num(current), thin, "──", connect=joined & ~stays_valid)
        if feasible.any():
            chart.line("stretches", at, np.nan_to_num(current), pg.mkPen(blue), connect=stays_valid)
            chart.points(tr("Current, valid"), at[feasible], current[feasible], blue, -1, 4)
        self._steps(tr("Best"), curve.best, x, theme.good(), 0)
        self._steps(tr("Lower bound"), curve.bound, x, theme.muted(), 1)
        self._fit_y([curve], current[known])
        self._draw_marks(curve, x)
        self._draw_weights(curve, at, samples[:, FIRST_WEIGHT:])

    def _draw_marks(self, curve: Curve, x: int) -> None:
        """A row for each kind along the top, since two may fall on one iteration."""
        low, high = self.times.plot.viewRange()[1]
        for kind, label in enumerate(sorted(curve.marks)):
            places = curve.marks[label].rows[:, x]
            heights = np.full(len(places), high - (0.04 + 0.06 * kind) * (high - low))
            colour = (theme.series(3), theme.text(), theme.danger())[kind % 3]
            self.times.points(tr(label), places, heights, colour, kind, 11)

    def _draw_weights(self, curve: Curve, at: Floats, weights: Floats) -> None:
        powers = np.log10(np.where(weights > 0, weights, np.nan))
        for index, name in enumerate(curve.weight_names):
            style, sign = _DASHES[index % len(_DASHES)]
            colour = (theme.series(3), theme.accent(), theme.danger())[index % 3]
            self.weights.line(tr(name), at, powers[:, index], pg.mkPen(colour, style=style), sign)
        if np.isfinite(powers).any():
            self.weights.plot.setYRange(
                np.floor(np.nanmin(powers)), np.ceil(np.nanmax(powers) + 0.01)
            )

    def _draw_overlay(self) -> None:
        """Runs that outnumber the colours share that of their method."""
        methods = list(dict.fromkeys(map(title_of, self._runs)))
        by_method = len(self._runs) > len(_COLOURS) and len(methods) > 1
        for position, run in enumerate(self._runs):
            index = methods.index(title_of(run)) if by_method else position
            colour = theme.series(_COLOURS[index % len(_COLOURS)])
            name = f"{title_of(run)}\n{run.id}" if by_method else _title([run])
            self._steps(name, run.curve.best, SECONDS, colour, index)
        self._fit_y([run.curve for run in self._runs], np.empty(0), with_bound=False)

    def _steps(self, name: str, steps: Table, x: int, colour: QColor, dashes: int) -> None:
        if len(rows := steps.rows):
            style, sign = _DASHES[dashes % len(_DASHES)]
            places, values = np.repeat(rows[:, x], 2)[1:], np.repeat(rows[:, VALUE], 2)[:-1]
            self.times.line(name, places, values, pg.mkPen(colour, width=2, style=style), sign)

    def _fit_y(self, curves: list[Curve], current: Floats, *, with_bound: bool = True) -> None:
        bests = [curve.best.rows[:, VALUE] for curve in curves]
        bounds = [curve.bound.rows[:, VALUE] for curve in curves if with_bound]
        everything = np.concatenate([current, *bests, *bounds])
        if not np.isfinite(everything).any():
            return
        low = float(np.nanmin(everything))
        highs = [min(best[0], _SHOWN_ABOVE_BEST * best[-1]) for best in bests if len(best)]
        if len(current):
            highs.append(np.percentile(current, _SHOWN_PERCENTILE, method="lower"))
        span = (float(np.nanmax([low, *highs])) - low) or 0.1 * low or 1.0
        self.times.plot.setYRange(low - 0.06 * span, low + 1.14 * span, padding=0)

    def _note_zoom(self) -> None:
        self._is_zoomed = True

    def _unzoom_on_double_click(self, event: Any) -> None:
        if event.double():
            self._is_zoomed = False
            self._draw()


def _counts_workers(run: Run) -> bool:
    return run.settings.goal == "fewest"


def _title(runs: list[Run]) -> str:
    if len(runs) > 1:
        return tr("The best plans of {count} runs").format(count=len(runs))
    [run] = runs
    if not run.id:
        return title_of(run)
    return tr("Run {number}: {method}").format(number=run.id, method=title_of(run))
