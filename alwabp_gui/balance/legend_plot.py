"""A plot under a legend that wraps, for curves that are redrawn many times a second."""

from html import escape
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.plot_widget import Plot
from solver.model.times import Floats

_SYMBOLS = (("t", "▼"), ("t1", "▲"), ("d", "◆"), ("s", "■"), ("o", "●"))
_MOST_IN_LEGEND = 12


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
