"""A pyqtgraph plot in the theme's colours, with numbers as the user's locale writes them."""

import math
from html import escape
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.numbers import number
from solver.model.times import Floats

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_POWERS = range(-2, 5)
_SYMBOLS = (("t", "▼"), ("t1", "▲"), ("d", "◆"), ("s", "■"), ("o", "●"))
_MOST_IN_LEGEND = 12


class NumberAxis(pg.AxisItem):
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [number(value + 0.0, 6) for value in values]


class PowerAxis(pg.AxisItem):
    """A log axis, for values that are plotted as their base-10 logarithms."""

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[int]]]:
        step = max(1, math.ceil((high - low) / max(1.0, size / 24)))
        return [(step, list(range(math.ceil(low / step) * step, math.floor(high) + 1, step)))]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [
            number(10.0**power, 2)
            if power in _PLAIN_POWERS
            else "10" + str(round(power)).translate(_SUPERSCRIPTS)
            for power in values
        ]


class Plot(pg.PlotWidget):
    def __init__(self, name: str, parent: QWidget, *, logarithmic: bool = False) -> None:
        left = (PowerAxis if logarithmic else NumberAxis)("left", maxTickLength=-4)
        axes = {"left": left, "bottom": NumberAxis("bottom", maxTickLength=-4)}
        super().__init__(parent, axisItems=axes, enableMenu=False)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(False, False)
        self.hideButtons()
        self.getPlotItem().layout.setContentsMargins(2, 6, 12, 2)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=0, maxTextLevel=0)
        left.setGrid(40)
        self._take_colours()

    def name_axis(self, side: str, words: str) -> None:
        axis = self.getAxis(side)
        if axis.labelText != escape(words):
            axis.setLabel(escape(words), color=theme.muted().name())

    def changeEvent(self, event: Any) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.plotItem is not None:
            self._take_colours()

    def _take_colours(self) -> None:
        self.setBackground(theme.background())
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(theme.muted())
            self.getAxis(side).setTextPen(theme.muted())


class LegendPlot(QWidget):
    """Draw each line and set of points by its name, then call `finish`. Items are reused.

    The legend shows a name's first line, and shows it once.
    """

    def __init__(self, name: str, parent: QWidget, *, logarithmic: bool = False) -> None:
        super().__init__(parent)
        self.plot = Plot(name, self, logarithmic=logarithmic)
        self.plot.setFrameShape(QFrame.Shape.NoFrame)
        self.plot.setMouseEnabled(x=True, y=False)
        self.plot.disableAutoRange()
        self.plot.setMinimumHeight(3 * self.fontMetrics().height())
        self.plot.getAxis("left").setWidth(3.8 * self.fontMetrics().height())
        self.legend = theme.label(parent=self, scale=0.9, wrap=True)
        self.legend.setTextFormat(Qt.TextFormat.RichText)
        self.legend.setContentsMargins(10, 2, 6, 0)
        self.items: dict[str, Any] = {}
        self._drawn: dict[str, str] = {}
        vbox(self.legend, Stretch(self.plot), on=self, margins=0, spacing=0)

    def line(self, name: str, x: Floats, y: Floats, pen: Any, sign: str = "", **more: Any) -> None:
        item = self._item(name, pg.PlotCurveItem, sign, pen.color())
        item.setData(x, y, pen=pen, **{"connect": "finite", "antialias": True} | more)

    def points(self, name: str, x: Floats, y: Floats, colour: QColor, kind: int, size: int) -> None:
        symbol, sign = _SYMBOLS[kind % len(_SYMBOLS)]
        item = self._item(name, pg.ScatterPlotItem, sign, colour)
        item.setData(x, y, symbol=symbol, size=size, pen=None, brush=pg.mkBrush(colour))

    def finish(self) -> None:
        """Remove what this frame did not draw."""
        for name in self.items.keys() - self._drawn.keys():
            self.plot.removeItem(self.items.pop(name))
        entries = [entry for entry in dict.fromkeys(self._drawn.values()) if entry]
        more = ["…"] if len(entries) > _MOST_IN_LEGEND else []
        self.legend.setText(" &nbsp; ".join(entries[:_MOST_IN_LEGEND] + more))
        self._drawn = {}

    def _item(self, name: str, kind: type, sign: str, colour: QColor) -> Any:
        if name not in self.items:
            self.items[name] = kind()
            self.plot.addItem(self.items[name])
        self.items[name].setZValue(len(self._drawn))
        entry = f'<span style="color:{colour.name()}">{sign}</span>&nbsp;'
        self._drawn[name] = sign and entry + escape(name.splitlines()[0]).replace(" ", "&nbsp;")
        return self.items[name]
