"""A small plot of how one person's time at one task has developed."""

from collections.abc import Sequence
from datetime import date

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.jobs.line import Line, Reading
from alwabp_gui.project.jobs.stopwatch import good_readings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import duration, short_date
from alwabp_gui.widgets.plot_widget import Plot
from solver.model.estimates import recent_median
from solver.text import tr

_MOST_DATES = 5


class History(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.caption = theme.label(parent=self, bold=True, shrinks=True)
        self.forget_button = button(tr("&Forget the Accepted Readings"), self)
        self.plot = Plot(tr("How the time has developed"), self)
        self.plot.setMinimumHeight(6 * self.fontMetrics().height())
        key = tr("● accepted   ○ not accepted yet   — recent median   ┄ standard time")
        heading = hbox(Stretch(self.caption), self.forget_button)
        vbox(heading, self.plot, theme.label(key, self, scale=0.9), on=self, margins=0)

    def present(self, line: Line, task_id: int | None, worker: int) -> None:
        self.plot.clear()
        self.plot.getAxis("bottom").setTicks([[]])
        self.plot.name_axis("left", line.unit)
        self.forget_button.setEnabled(False)
        self.caption.clear()
        if task_id is None:
            return
        task = line.task(task_id)
        kept, new = task.readings.get(worker, ()), good_readings(line).get((task_id, worker), [])
        medians = _medians([*kept, *new])
        self.forget_button.setEnabled(bool(kept))
        self.caption.setText(_caption(task.name, medians, line))
        times = [float(each.time) for each in (*kept, *new)]
        if task.standard is not None:
            times.append(float(task.standard))
            dashed = pg.mkPen(theme.muted(), style=Qt.PenStyle.DashLine)
            self.plot.addItem(pg.InfiniteLine(times[-1], 0, dashed))
        self.plot.setYRange(0, 1.15 * max(times, default=1) or 1, padding=0)
        if medians:
            self._draw(medians, pen=pg.mkPen(theme.accent(), width=2), antialias=True)
            for readings, fill in ((kept, theme.accent()), (new, theme.background())):
                dots = {"symbol": "o", "symbolSize": 7, "symbolPen": theme.text()}
                self._draw(readings, pen=None, symbolBrush=fill, **dots)
            self._write_dates([median.day for median in medians])

    def _draw(self, readings: Sequence[Reading], **style: object) -> None:
        if readings:
            days = [each.day.toordinal() for each in readings]
            self.plot.plot(days, [float(each.time) for each in readings], **style)

    def _write_dates(self, days: list[date]) -> None:
        first, last = days[0].toordinal(), days[-1].toordinal()
        margin = max(1.0, 0.1 * (last - first))
        self.plot.setXRange(first - margin, last + margin, padding=0)
        ticks: list[tuple[int, str]] = []
        for day in reversed(days):
            if not ticks or ticks[-1][0] - day.toordinal() >= (last - first) / _MOST_DATES:
                ticks.append((day.toordinal(), short_date(day)))
        self.plot.getAxis("bottom").setTicks([ticks])


def _medians(readings: Sequence[Reading]) -> list[Reading]:
    """The time as it stood at the end of each day with readings."""
    return [
        Reading(day, recent_median(each for each in readings if each.day <= day))
        for day in sorted({reading.day for reading in readings})
    ]


def _caption(task: str, medians: Sequence[Reading], line: Line) -> str:
    if not medians:
        return tr("{task}: no readings yet").format(task=task)
    first, last = (duration(each.time, line.unit) for each in (medians[0], medians[-1]))
    if len(medians) == 1:
        return f"{task}: {last}"
    words = tr("{task}: from {first} on {day} to {last}")
    return words.format(task=task, first=first, day=short_date(medians[0].day), last=last)
