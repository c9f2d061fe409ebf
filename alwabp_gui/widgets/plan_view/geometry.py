"""Where the bars, their blocks and the workers' names lie in the viewport."""

import math
from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QFontMetrics

from alwabp_gui.project.plans.plan import Station, Step
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.plan_view.scene import Scene, Spot

# In lines of text, so that large fonts get room.
_NARROWEST_NAMED = 3.1
_NARROWEST_SHARED = 4.4  # a name has one row only
_WIDEST = 13
_NAME_ROW = 0.95
_CANNOT_SHARE = 0.12  # of the scale, for a block that has no time


def paced_times(station: Station) -> list[float]:
    """By step: its part of the time from one unit to the next. They add up to the load."""
    # Someone who makes the share s of the units needs s * time of each cycle for a step, and it
    # counts with the weight s. People with a load of 0 make every unit.
    shares = [float(station.exact_load) / float(p.load) if p.load else 0 for p in station.people]
    by_step = zip(*(person.times for person in station.people), strict=True)
    return [
        sum(share**2 * float(time or 0) for share, time in zip(shares, times, strict=True))
        for times in by_step
    ]


class Geometry:
    def __init__(
        self, scene: Scene, size: QSize, metrics: QFontMetrics, scrolled: int, squeezed: bool
    ) -> None:
        self._scene = scene
        self.text_height = line = metrics.height()
        self.name_height = _NAME_ROW * line
        self._unknown = _CANNOT_SHARE * (float(scene.plan.cycle_time) or 1.0)
        stacks = (
            float(each.load) + self._unknown * len(each.undoable) for each in scene.plan.stations
        )
        self.top_time = max(stacks) or 1.0
        self._tick = _round_step(self.top_time, max(2, size.height() // (4 * line)))
        left = line + metrics.horizontalAdvance(number(self.top_time, 0) + "00")
        width = max(1.0, size.width() - left - line / 2)
        count = scene.column_count
        needed = (_NARROWEST_SHARED if scene.has_teams else _NARROWEST_NAMED) * line
        self.is_crowded = width / count < needed
        narrowest = 0 if squeezed else needed
        self.pitch = min(max(width / count, narrowest), _WIDEST * line)
        self.has_names = not (squeezed and self.is_crowded)
        rows = max(2, *map(len, scene.plan.teams)) if self.has_names else 2
        height = size.height() - 4.6 * line - rows * self.name_height
        self.plot = QRectF(left, 2.9 * line, width, max(1.0, height))
        self.overflow = max(0, round(self.pitch * count - width))
        margin = max(0.0, (width - self.pitch * count) / 2)
        self._origin = left + margin - min(scrolled, self.overflow)
        self._bottom = size.height()

    def y(self, time: float) -> float:
        return self.plot.bottom() - time / self.top_time * self.plot.height()

    def ticks(self) -> list[float]:
        return [self._tick * count for count in range(int(self.top_time / self._tick) + 1)]

    def bench_at(self, x: float) -> int:
        """May lie outside the line."""
        return math.floor((x - self._origin) / self.pitch)

    def seat_at(self, y: float) -> int:
        """May be beyond a station's people."""
        return max(0, math.floor((y - self._first_name_top()) / self.name_height))

    def visible_benches(self) -> range:
        last = min(self.bench_at(self.plot.right()), self._scene.column_count - 1)
        return range(max(0, self.bench_at(self.plot.left())), last + 1)

    def column(self, bench: int) -> QRectF:
        return QRectF(self._origin + bench * self.pitch, 0, self.pitch, self._bottom)

    def name_plate(self, bench: int) -> QRectF:
        return self._in_bar(bench, self.plot.bottom() + 5, self._bottom - 3, self.pitch * 0.025)

    def name_row(self, bench: int, seat: int) -> QRectF:
        """Of one person in a team."""
        top = self._first_name_top() + seat * self.name_height
        return self._in_bar(bench, top, top + self.name_height, self.pitch * 0.025)

    def bar(self, bench: int, top_time: float, bottom_time: float = 0.0) -> QRectF:
        gap = max(0.5, self.pitch * 0.045)
        return self._in_bar(bench, self.y(top_time), self.y(bottom_time), gap)

    def blocks(self, bench: int) -> Iterator[tuple[Step, QRectF]]:
        """From the bottom up, in working order."""
        station, top = self._scene.stations[bench], 0.0
        for step, time in zip(station.steps, paced_times(station), strict=True):
            bottom, top = top, top + time + self._unknown * (step.task in station.undoable)
            yield step, self.bar(bench, top, bottom)

    def rectangle(self, spot: Spot) -> QRectF:
        if spot.task is None and self.has_names and self._scene.stations[spot.bench].partners:
            return self.name_row(spot.bench, spot.seat)
        found = (block for step, block in self.blocks(spot.bench) if step.task == spot.task)
        return next(found, self.name_plate(spot.bench))

    def spot_at(self, point: QPointF) -> Spot | None:
        bench = self.bench_at(point.x())
        station = self._scene.stations.get(bench)
        if not station or bench not in self.visible_benches() or point.x() < self.plot.left():
            return None
        if point.y() > self.plot.bottom():
            return Spot(bench, seat=min(self.seat_at(point.y()), len(station.partners)))
        hit = (step for step, block in self.blocks(bench) if block.top() <= point.y())
        return next((Spot(bench, step.task) for step in hit), None)

    def _first_name_top(self) -> float:
        return self.plot.bottom() + 7 + self.text_height

    def _in_bar(self, bench: int, top: float, bottom: float, gap: float) -> QRectF:
        return QRectF(self.column(bench).left() + gap, top, self.pitch - 2 * gap, bottom - top)


def _round_step(span: float, most_steps: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most_steps))
    return next(power * size for size in (1, 2, 5, 10, 20) if power * size * most_steps >= span)
