"""What more variety costs in units per hour. A click on a point adopts its plans."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from alwabp_gui.project.line import UNITS_PER_HOUR, TimeUnit
from alwabp_gui.project.planning.running import adopt, trade_off_seconds
from alwabp_gui.project.planning.status import Review, can_adopt
from alwabp_gui.project.weeks import TradeOff, Week
from alwabp_gui.weeks.controls import Hint, add_button, empty_state, split
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.grid import Cell, Grid
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import percent, units_per_hour
from alwabp_gui.widgets.plot_widget import Plot
from solver.text import tr


class TradeOffPanel(Panel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self._points: Sequence[TradeOff] = ()
        self._adoptable: list[bool] = []
        self.hint = Hint(self)
        top = QHBoxLayout()
        top.addWidget(self.hint, 1)
        explanation = tr("Plan the week with several allowed slowdowns")
        self.run_button = add_button(top, self, tr("Compare slowdowns"), explanation, self._run)
        self.adopt_button = add_button(
            top, self, tr("Use this plan"), tr("Adopt the selected row"), self._adopt_selected
        )
        self.plot = Plot(tr("Variety against units per hour"), self)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.scatter = pg.ScatterPlotItem(hoverable=True, hoverSize=19, tip=None)
        self.scatter.setCursor(Qt.CursorShape.PointingHandCursor)
        self.grid = Grid(tr("Slowdowns"), self, by_rows=True)
        self.grid.stretch_columns(9)
        self._sides = split("trade-off", Qt.Orientation.Horizontal, self.plot, self.grid, 0.6)
        self._empty = empty_state(
            self,
            tr(
                "Compare slowdowns to see the week's variety against its units per hour, "
                "then click the plan that you prefer."
            ),
        )
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self._sides, 1)
        layout.addWidget(self._empty, 1)
        self.scatter.sigClicked.connect(self._adopt_clicked)
        self.grid.activated.connect(self._adopt_selected)
        self.grid.selectionModel().selectionChanged.connect(self._enable)
        runner.changed.connect(self.invalidate)

    def present(self, review: Review) -> None:
        week, runner = self.current.week or review.week, self._runner
        is_live = runner.errand == "trade-offs" and runner.start == week.start
        self._points = points = tuple(runner.points) if is_live else week.trade_offs
        self._adoptable = [not is_live and can_adopt(week, p, self.current.line) for p in points]
        in_use = [_is_in_use(point, week) for point in points]
        self._sides.setVisible(bool(points))
        self._empty.setVisible(not points)
        self._draw(review.week)
        self.grid.fill_rows(
            [tr("Allowed\nslowdown"), tr("Units\nper hour"), tr("Output\nlost"), tr("Variety")],
            [self._row(*each, review.week.unit) for each in zip(points, in_use, strict=True)],
        )
        self.hint.setText(self._hint(week, is_live))
        self.run_button.setEnabled(not (runner.errand or week.published or review.line_fault))
        self._enable()

    def adopt(self, index: int) -> None:
        if (week := self.current.week) and self._adoptable[index]:
            self.current.edit(tr("Adopt a slowdown"), adopt(week, self._points[index]))

    def _hint(self, week: Week, is_live: bool) -> str:
        if is_live:
            return tr("Planning the week at each slowdown in turn…")
        if week.published:
            return tr("A published week stays as it is. Compare slowdowns on a draft.")
        if not self._points:
            words = tr("What does more variety cost? Comparing takes up to {seconds} s.")
            return words.format(seconds=round(trade_off_seconds(week)))
        if not any(self._adoptable):
            return "⚠ " + tr("The week or the line has changed since. Compare again.")
        return tr("Click a point to use its plan. ◇ is the week as it is now.")

    def _row(self, point: TradeOff, is_in_use: bool, unit: TimeUnit) -> list[Cell]:
        fastest = min(each.mean_cycle_time for each in self._points)
        loss = 1 - fastest / point.mean_cycle_time if point.mean_cycle_time else 0
        texts = (
            ("◇ " if is_in_use else "") + percent(point.slowdown / 100),
            units_per_hour(point.mean_cycle_time, unit),
            percent(float(loss)),
            str(point.figures.variety),
        )
        fill = theme.tint(theme.series(1), 0.22) if is_in_use else None
        return [Cell(text, fill=fill) for text in texts]

    def _draw(self, week: Week) -> None:
        self.plot.clear()
        self.plot.name_axis("bottom", tr("Units per hour"))
        self.plot.name_axis("left", tr("Variety"))
        colour = theme.accent() if any(self._adoptable) or self._runner.errand else theme.muted()
        hour = UNITS_PER_HOUR[week.unit]
        places = {
            index: (hour / float(point.mean_cycle_time), point.figures.variety)
            for index, point in enumerate(self._points)
            if point.mean_cycle_time
        }
        if not places:
            return
        rates, varieties = zip(*places.values(), strict=True)
        self.plot.plot(rates, varieties, pen=pg.mkPen(colour, width=2), antialias=True)
        if cycle_time := week.mean_cycle_time:
            outline = pg.mkPen(theme.warning(), width=2)
            now = [(hour / float(cycle_time), len(week.pairs))]
            self.plot.addItem(
                pg.ScatterPlotItem(pos=now, symbol="d", size=30, pen=outline, brush=None)
            )
        self.scatter.setData(rates, varieties, data=list(places), size=13, brush=colour, pen=None)
        self.plot.addItem(self.scatter)
        for index, place in places.items():
            words = percent(self._points[index].slowdown / 100)
            label = pg.TextItem(words, theme.text(), anchor=(-0.2, 1.1))
            label.setPos(*place)
            self.plot.addItem(label, ignoreBounds=True)
        self.plot.getViewBox().autoRange(padding=0.14)

    def _run(self) -> None:
        if week := self.current.week:
            self._runner.compare(week)

    def _selected(self) -> list[int]:
        return [index.row() for index in self.grid.selectionModel().selectedRows()]

    def _enable(self) -> None:
        self.adopt_button.setEnabled(any(self._adoptable[row] for row in self._selected()))

    def _adopt_selected(self) -> None:
        for row in self._selected():
            self.adopt(row)

    def _adopt_clicked(self, _item: Any, spots: Sequence[Any], _event: Any) -> None:
        self.adopt(min(spot.data() for spot in spots))


def _is_in_use(point: TradeOff, week: Week) -> bool:
    return point.figures == week.figures and point.slowdown == week.settings.slowdown
