"""Where each task's box and each link lies on the canvas."""

from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPainterPathStroker

from alwabp_gui.project.jobs.edits import Link, Position
from alwabp_gui.project.jobs.line import Line

ARROW_LENGTH = 7
_CLEARANCE = 6
_MARGIN = 16


class BoxSize(NamedTuple):
    width: int
    height: int
    column: int  # from one box's centre to the next
    row: int

    def stored(self, centres: Mapping[int, Position]) -> dict[int, Position]:
        """Positions are kept as for usual boxes, so that they still fit when the boxes grow."""
        across, down = _USUAL.column / self.column, _USUAL.row / self.row
        return {
            task: (round(x * across, 2), round(y * down, 2)) for task, (x, y) in centres.items()
        }

    def centre(self, stored: Position) -> Position:
        x, y = stored[0] * self.column / _USUAL.column, stored[1] * self.row / _USUAL.row
        return round(x, 0), round(y, 0)


_USUAL, _SMALL = BoxSize(124, 40, 164, 54), BoxSize(44, 26, 100, 36)


def box_size(line: Line) -> BoxSize:
    """Lines whose tasks have only numbers or codes get small boxes."""
    return _SMALL if all(len(task.name) <= 4 for task in line.tasks) else _USUAL


class Wire:
    """A link's course between two boxes' centres, running level through each of its `lanes`."""

    def __init__(
        self, ends: tuple[Position, Position], lanes: list[Position], size: BoxSize
    ) -> None:
        self.ends = ends
        half = size.width / 2
        (start_x, start_y), (end_x, end_y) = ends
        self.points = [(start_x + half, start_y)]
        self.points += [(x + side, y) for x, y in lanes for side in (-half, half)]
        self.points.append((end_x - half - ARROW_LENGTH, end_y))
        xs, ys = zip(*self.points, strict=True)
        self.bounds = (min(xs) - 40, min(ys) - 8, max(xs) + 40, max(ys) + 8)

    @cached_property
    def path(self) -> QPainterPath:
        path = QPainterPath(QPointF(*self.points[0]))
        for (x, y), (next_x, next_y) in pairwise(self.points):
            bend = (next_x - x) / 2 if next_x > x else 80
            if y == next_y:
                path.lineTo(next_x, y)
            else:
                path.cubicTo(x + bend, y, next_x - bend, next_y, next_x, next_y)
        return path


class Diagram:
    def __init__(self, centres: Mapping[int, Position], size: BoxSize) -> None:
        self.centres, self.size = centres, size
        self.wires: dict[Link, Wire] = {}  # the arranger fills it in
        self._ids = list(centres)
        self._x, self._y = np.array(list(centres.values()), dtype=float).reshape(-1, 2).T

    def box(self, task: int) -> QRectF:
        (x, y), (width, height, _, _) = self.centres[task], self.size
        return QRectF(x - width / 2, y - height / 2, width, height)

    def handle(self, task: int) -> QPointF:
        """Where a new link is pulled from."""
        x, y = self.centres[task]
        return QPointF(x + self.size.width / 2, y)

    @cached_property
    def bounds(self) -> QRectF:
        if not self._ids:
            return QRectF(0, 0, 1, 1)
        ys = np.concatenate([self._y, self._wire_bounds[1], self._wire_bounds[3]])
        inner = QRectF(QPointF(self._x.min(), ys.min()), QPointF(self._x.max(), ys.max()))
        across, down = self.size.width / 2 + _MARGIN, self.size.height / 2 + _MARGIN
        return inner.adjusted(-across, -down, across, down)

    def tasks_in(self, area: QRectF, reach: float = 0) -> list[int]:
        centre = area.center()
        across = abs(self._x - centre.x()) <= (area.width() + self.size.width) / 2 + reach
        down = abs(self._y - centre.y()) <= (area.height() + self.size.height) / 2 + reach
        return [self._ids[index] for index in np.flatnonzero(across & down)]

    def task_at(self, point: QPointF, reach: float = 0) -> int | None:
        return next(reversed(self.tasks_in(QRectF(point, point), reach)), None)

    def links_near(self, area: QRectF) -> list[Link]:
        left, top, right, bottom = self._wire_bounds
        across = (left <= area.right()) & (right >= area.left())
        down = (top <= area.bottom()) & (bottom >= area.top())
        links = list(self.wires)
        return [links[index] for index in np.flatnonzero(across & down)]

    def link_at(self, point: QPointF, reach: float) -> Link | None:
        near = self.links_near(QRectF(point, point))
        stroker = QPainterPathStroker()
        for width in (reach / 2, 2 * reach):  # of two links within reach, the one right under it
            stroker.setWidth(width)
            for link in near:
                if stroker.createStroke(self.wires[link].path).contains(point):
                    return link
        return None

    def neighbour(self, task: int, across: int, down: int) -> int:
        """The nearest task in a direction, or `task` itself if there is none."""
        x, y = self._x - self.centres[task][0], self._y - self.centres[task][1]
        ahead, aside = x * across + y * down, abs(x * down + y * across)
        distance = np.where(ahead > 1, ahead + 2 * aside, np.inf)
        return self._ids[distance.argmin()] if np.isfinite(distance.min()) else task

    def detour(self, start: Position, end: Position) -> list[Position]:
        """Lanes that take a link round the boxes in its way."""
        width, half = self.size.width, self.size.height / 2 + _CLEARANCE
        if end[0] - start[0] < 2 * width:
            return []
        between = (self._x > start[0] + width) & (self._x < end[0] - width)
        between &= (self._y > min(start[1], end[1]) - half) & (
            self._y < max(start[1], end[1]) + half
        )
        lanes = [start]
        for x, y in sorted(zip(self._x[between].tolist(), self._y[between].tolist(), strict=True)):
            last_x, last_y = lanes[-1]
            slope = (end[1] - last_y) / (end[0] - last_x)
            miss = last_y + slope * (x - last_x) - y
            if x > last_x + width and abs(miss) < half + abs(slope) * width / 2:
                lanes.append((x, y + half if miss > 0 else y - half))
        return lanes[1:]

    @cached_property
    def _wire_bounds(self) -> np.ndarray:
        return np.array([wire.bounds for wire in self.wires.values()]).reshape(-1, 4).T
