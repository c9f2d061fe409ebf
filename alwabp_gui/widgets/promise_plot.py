"""A small plot of one job's promised output against what was counted, day by day."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.forecasting import counts
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.numbers import day_and_month
from alwabp_gui.widgets.plot_widget import Plot
from solver.text import tr

_MOST_DAYS, _MOST_DATES = 20, 5


class PromisePlot(QWidget):
    """It follows the document."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._job: int | None = None
        self.plot = Plot(tr("Promised against made"), self)
        self.plot.setMinimumHeight(6 * self.fontMetrics().height())
        self.caption = theme.label(parent=self, scale=0.9, wrap=True)
        vbox(Stretch(self.plot), self.caption, on=self, margins=0)
        document.changed.connect(self._redraw)

    def show_job(self, job_id: int) -> None:
        if job_id != self._job:
            self._job = job_id
            self._redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def _redraw(self) -> None:
        centre, job = self._document.centre, self._job
        if not self.isVisible() or job is None or job not in centre.job_by_id:
            return
        made = dict(sorted(centre.counted[job].items())[-_MOST_DAYS:])
        promises = [counts.promised(centre, job, day) or (np.nan,) * 3 for day in made]
        low, likely, high = np.array(promises, float).reshape(-1, 3).T
        places, units = np.arange(len(made)), np.array(list(made.values()), float)
        self.plot.clear()
        if (has := ~np.isnan(likely)).any():
            band = {"y0": low[has], "y1": high[has], "brush": theme.tint(theme.accent(), 0.35)}
            self.plot.addItem(pg.BarGraphItem(x=places[has], width=0.6, pen=pg.mkPen(None), **band))
            ends, pen = np.add.outer(places[has], (-0.3, 0.3)), pg.mkPen(theme.accent(), width=2)
            self.plot.plot(ends.ravel(), likely[has].repeat(2), pen=pen, connect="pairs")
        self.plot.plot(places, units, pen=None, symbol="o", symbolSize=8, symbolBrush=theme.text())
        self.plot.setYRange(0, 1.1 * np.nanmax([1, *units, *high]), padding=0)
        self.plot.setXRange(-0.7, max(len(made), _MOST_DATES) - 0.3, padding=0)
        dates = list(enumerate(map(day_and_month, made)))[:: 1 + len(made) // (_MOST_DATES + 1)]
        self.plot.getAxis("bottom").setTicks([dates])
        words = tr(
            "● made   ▬ promised, with its range. The low end was met on {met} of {days} days."
        )
        words = words.format(met=(units >= low).sum(), days=(low >= 0).sum())
        self.caption.setText(words if made else tr("No day has been counted yet."))
        self.plot.setAccessibleDescription(self.caption.text())
