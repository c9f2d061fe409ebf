"""A pyqtgraph plot in the theme's colours, with numbers as the user's locale writes them."""

import math
from html import escape
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import number

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_POWERS = range(-2, 5)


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
