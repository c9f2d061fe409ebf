"""Where the bars, their blocks and the workers' names lie in the viewport."""

import math
from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QFontMetrics

from alwabp_gui.project.plan import Plan, Step
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.plan_view.scene import Spot

# In lines of text, so that large fonts get room.
_NARROWEST_NAMED = 3.1
_WIDEST = 13
_CANNOT_SHARE = 0.12  # of the scale, for a block that has no time


def _height_of(step: Step, scale: float) -> float:
    return _CANNOT_SHARE * scale if step.time is None else float(step.time)


def highest_stack(plan: Plan) -> float:
    scale = float(plan.cycle_time) or 1.0
    stacks = (
        float(each.load) + _CANNOT_SHARE * scale * sum(step.time is None for step in each.steps)
        for each in plan.stations
    )
    return max(stacks, default=0.0) or 1.0


class Geometry:
    def __init__(
        self, plan: Plan, size: QSize, metrics: QFontMetrics, scrolled: int, squeezed: bool
    ) -> None:
        self.plan = plan
        self.text_height = line = metrics.height()
        self.top_time = highest_stack(plan)
        self._scale = float(plan.cycle_time) or 1.0
        self._tick = _round_step(self.top_time, max(2, size.height() // (4 * line)))
        left = line + metrics.horizontalAdvance(number(self.top_time, 0) + "00")
        width = max(1.0, size.width() - left - line / 2)
        self.plot = QRectF(left, 2.9 * line, width, max(1.0, size.height() - 6.5 * line))
        count = max(1, len(plan.stations))
        self.is_crowded = width / count < _NARROWEST_NAMED * line
        narrowest = 0 if squeezed else _NARROWEST_NAMED * line
        self.pitch = min(max(width / count, narrowest), _WIDEST * line)
        self.has_names = not (squeezed and self.is_crowded)
        self.overflow = max(0, round(self.pitch * count - width))
        margin = max(0.0, (width - self.pitch * count) / 2)
        self._origin = left + margin - min(scrolled, self.overflow)
        self._bottom = size.height()

    def y(self, time: float) -> float:
        return self.plot.bottom() - time / self.top_time * self.plot.height()

    def ticks(self) -> list[float]:
        return [self._tick * count for count in range(int(self.top_time / self._tick) + 1)]

    def station_at(self, x: float) -> int:
        """May lie outside the line."""
        return math.floor((x - self._origin) / self.pitch)

    def visible_stations(self) -> range:
        last = min(self.station_at(self.plot.right()), len(self.plan.stations) - 1)
        return range(max(0, self.station_at(self.plot.left())), last + 1)

    def column(self, station: int) -> QRectF:
        return QRectF(self._origin + station * self.pitch, 0, self.pitch, self._bottom)

    def name_plate(self, station: int) -> QRectF:
        return self._in_bar(station, self.plot.bottom() + 5, self._bottom - 3, self.pitch * 0.025)

    def blocks(self, station: int) -> Iterator[tuple[Step, QRectF]]:
        """From the bottom up, in working order."""
        time = 0.0
        for step in self.plan.stations[station].steps:
            bottom, time = self.y(time), time + _height_of(step, self._scale)
            yield step, self._in_bar(station, self.y(time), bottom, max(0.5, self.pitch * 0.045))

    def rectangle(self, spot: Spot) -> QRectF:
        found = (block for step, block in self.blocks(spot.station) if step.task == spot.task)
        return next(found, self.name_plate(spot.station))

    def spot_at(self, point: QPointF) -> Spot | None:
        station = self.station_at(point.x())
        if station not in self.visible_stations() or point.x() < self.plot.left():
            return None
        if point.y() > self.plot.bottom():
            return Spot(station)
        hit = (step for step, block in self.blocks(station) if block.top() <= point.y())
        return next((Spot(station, step.task) for step in hit), None)

    def _in_bar(self, station: int, top: float, bottom: float, gap: float) -> QRectF:
        return QRectF(self.column(station).left() + gap, top, self.pitch - 2 * gap, bottom - top)


def _round_step(span: float, most_steps: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most_steps))
    return next(power * size for size in (1, 2, 5, 10, 20) if power * size * most_steps >= span)
