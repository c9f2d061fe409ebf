"""Variety against what it costs: units per hour, or moves."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.jobs.line import UNITS_PER_HOUR
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import Cost, TradeOff
from alwabp_gui.weeks.words import STYLES
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import percent
from alwabp_gui.widgets.plot_widget import Plot
from solver.text import tr


def limit_words(point: TradeOff) -> str:
    """What set the point apart from the others."""
    if point.cost == "slowdown":
        return percent(point.slowdown / 100)
    if point.max_moves:
        return f"≤ {point.max_moves}"
    return tr(STYLES["most_variety" if point.max_moves is None else "same_benches"])


class TradeOffPlot(Plot):
    chosen = Signal(int)  # a point's index

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Cost of variety"), parent)
        self._spots = pg.ScatterPlotItem(hoverable=True, hoverSize=19, tip=None)
        self._spots.setCursor(Qt.CursorShape.PointingHandCursor)
        self._spots.sigClicked.connect(self._choose)

    def present(
        self, points: Sequence[TradeOff], cost: Cost, review: Review, colour: QColor
    ) -> None:
        week = review.week
        self.clear()
        self.name_axis(
            "bottom", tr("Moves in the week") if cost == "moves" else tr("Units per hour")
        )
        self.name_axis("left", tr("Variety"))

        def along(cycle_time: Decimal | None, moves: int | None) -> float | None:
            if cost == "moves":
                return None if cycle_time is None else moves
            return UNITS_PER_HOUR[week.unit] / float(cycle_time) if cycle_time else None

        places = {
            index: (x, point.figures.variety)
            for index, point in enumerate(points)
            if (x := along(point.mean_cycle_time, point.moves)) is not None
        }
        if not places:
            return
        costs, varieties = zip(*places.values(), strict=True)
        self.plot(costs, varieties, pen=pg.mkPen(colour, width=2), antialias=True)
        if (x := along(week.mean_cycle_time, sum(map(len, review.moves)))) is not None:
            now, outline = [(x, len(week.pairs))], pg.mkPen(theme.warning(), width=2)
            self.addItem(pg.ScatterPlotItem(pos=now, symbol="d", size=30, pen=outline, brush=None))
        self._spots.setData(costs, varieties, data=list(places), size=13, brush=colour, pen=None)
        self.addItem(self._spots)
        for index, place in places.items():
            anchor = (-0.2, 1.1)  # clear of the line, and inside the plot
            if cost == "moves":
                anchor = (0.7, 1.3) if index == max(places) else (-0.1, -0.1)
            label = pg.TextItem(limit_words(points[index]), theme.text(), anchor=anchor)
            label.setPos(*place)
            self.addItem(label, ignoreBounds=True)
        self.getViewBox().autoRange(padding=0.14)

    def _choose(self, _item: Any, spots: Sequence[Any], _event: Any) -> None:
        self.chosen.emit(min(spot.data() for spot in spots))
