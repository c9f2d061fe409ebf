"""Draw a diagram of the graph, on the canvas or into a file."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from alwabp_gui.line.graph.diagram import ARROW_LENGTH, Diagram
from alwabp_gui.project.jobs.edits import Link
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.plan_view.lettering import fitted_rows
from solver.text import tr

TEXT_PIXELS = 13
_LEAST_SCALE_FOR_TEXT = 0.35
_ARROW = QPolygonF([QPointF(0, -3.5), QPointF(ARROW_LENGTH, 0), QPointF(0, 3.5)])


class Colours(NamedTuple):
    paper: QColor
    ink: QColor
    selected: QColor
    before: QColor
    after: QColor
    fault: QColor

    @classmethod
    def of_screen(cls) -> "Colours":
        marks = theme.accent(), theme.warning(), theme.good(), theme.danger()
        return cls(theme.background(), theme.text(), *marks)

    @classmethod
    def of_print(cls) -> "Colours":
        return cls.of_screen()._replace(paper=QColor("white"), ink=QColor("black"))

    def faded(self, colour: QColor, strength: float) -> QColor:
        return theme.blend(self.paper, colour, strength)


@dataclass(frozen=True)
class Labels:
    names: Mapping[int, str] = field(default_factory=dict)
    stations: Mapping[int, int] = field(default_factory=dict)  # from 0
    faulty: Collection[int] = ()
    redundant: Collection[Link] = ()


@dataclass(frozen=True)
class Highlight:
    tasks: Collection[int] = ()
    links: Collection[Link] = ()
    before: Collection[int] = ()
    after: Collection[int] = ()
    cycle: tuple[int, ...] = ()


def station_tag(station: int) -> str:
    return tr("S{number}").format(number=station + 1)


@dataclass(frozen=True)
class GraphPainter:
    diagram: Diagram
    labels: Labels
    highlight: Highlight
    colours: Colours
    scale: float

    @property
    def _is_detailed(self) -> bool:
        return self.scale >= _LEAST_SCALE_FOR_TEXT

    def paint(self, painter: QPainter, area: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_links(painter, area)
        tasks = self.diagram.tasks_in(area, reach=12 + 2 / self.scale)
        by_mark = defaultdict(list)
        for task in tasks:
            by_mark[self._task_mark(task)].append(self.diagram.box(task))
        for mark, boxes in by_mark.items():
            self._paint_boxes(painter, mark, boxes)
        if self._is_detailed:
            self._paint_names(painter, tasks)
            self._paint_stations(painter, tasks)

    def _task_mark(self, task: int) -> str:
        highlight = self.highlight
        if task in highlight.cycle:
            return "fault"
        if task in highlight.tasks:
            return "selected"
        if task in self.labels.faulty:
            return "fault"
        if task in highlight.before:
            return "before"
        return "after" if task in highlight.after else "ink"

    def _link_mark(self, link: Link) -> str:
        (one, other), highlight = link, self.highlight
        if link in highlight.links:
            return "selected"
        if one in highlight.before and (other in highlight.before or other in highlight.tasks):
            return "before"
        if other in highlight.after and (one in highlight.after or one in highlight.tasks):
            return "after"
        return "ink"

    def _paint_links(self, painter: QPainter, area: QRectF) -> None:
        cycle = set(pairwise(self.highlight.cycle))
        groups = defaultdict(list)
        for link in self.diagram.links_near(area):
            mark = "fault" if link in cycle else self._link_mark(link)
            groups[mark != "ink", link not in self.labels.redundant, mark].append(link)
        for (_, is_needed, mark), links in sorted(groups.items()):  # the marked ones on top
            pen = self._link_pen(mark, is_needed)
            wires = [self.diagram.wires[link] for link in links]
            for wire in wires:
                painter.strokePath(wire.path, pen)
            if self._is_detailed:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(pen.color())
                for tip in {wire.points[-1] for wire in wires}:
                    painter.drawPolygon(_ARROW.translated(*tip))

    def _link_pen(self, mark: str, is_needed: bool) -> QPen:
        is_chosen = mark in ("selected", "fault")
        plain = 0.55 if self._is_detailed else 0.3
        strength = (plain if mark == "ink" else 1.0) * (1 if is_needed or is_chosen else 0.55)
        pen = QPen(self.colours.faded(getattr(self.colours, mark), strength), 3 if is_chosen else 1)
        pen.setCosmetic(True)  # hairlines draw many times faster
        if not is_needed:
            pen.setDashPattern([4, 3])
        return pen

    def _paint_boxes(self, painter: QPainter, mark: str, boxes: list[QRectF]) -> None:
        colours, colour = self.colours, getattr(self.colours, mark)
        if not self._is_detailed:
            fill = colours.faded(colour, 0.55) if mark == "ink" else colour
            for box in boxes:
                painter.fillRect(box, fill)
            return
        is_plain = mark == "ink"
        width = 2.5 if mark in ("selected", "fault") else 1
        painter.setPen(QPen(colours.faded(colour, 0.5 if is_plain else 1), width))
        painter.setBrush(colours.faded(colour, 0.05 if is_plain else 0.2))
        for box in boxes:
            painter.drawRoundedRect(box, 5, 5)

    def _paint_names(self, painter: QPainter, tasks: list[int]) -> None:
        painter.setFont(font := _font(TEXT_PIXELS))
        painter.setPen(self.colours.ink)
        for task in tasks:
            rows = fitted_rows(self.labels.names[task], font, self.diagram.size.width - 6, 2)
            words = "\n".join(row for row, _ in rows)
            painter.drawText(self.diagram.box(task), Qt.AlignmentFlag.AlignCenter, words)

    def _paint_stations(self, painter: QPainter, tasks: list[int]) -> None:
        painter.setFont(_font(11, bold=True))
        for task in filter(self.labels.stations.__contains__, tasks):
            station, box = self.labels.stations[task], self.diagram.box(task)
            words = station_tag(station)
            tag = QRectF(box.left() - 4, box.top() - 9, 5 + 8 * len(words), 13)
            painter.setPen(theme.series(station))
            painter.setBrush(self.colours.faded(theme.series(station), 0.4))
            painter.drawRoundedRect(tag, 4, 4)
            painter.setPen(self.colours.ink)
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, words)


def _font(pixels: int, bold: bool = False) -> QFont:
    font = QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # one width at every zoom
    return font
