"""The precedence graph as it is shown, with its labels and its selection, and as a picture file."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import QBuffer, QEvent, QPoint, QPointF, QRectF, QSize, Signal
from PySide6.QtGui import QHelpEvent, QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QToolTip, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.graph.arranger import Arranger
from alwabp_gui.line.graph.diagram import Diagram
from alwabp_gui.line.graph.painting import Colours, GraphPainter, Highlight, Labels
from alwabp_gui.line.graph.viewport import Viewport
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.edits import Link, Position
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import announce
from solver.text import tr

_SHARPNESS = 2
_MOST_PIXELS = 40_000_000
_LONGEST_SIDE = 30_000


class GraphView(Viewport):
    chosen = Signal()  # the user changed the selection here

    def __init__(self, editor: LineEditor, parent: QWidget) -> None:
        super().__init__(parent)
        self.editor = editor
        self.arranger = Arranger()
        self.labels, self.highlight = Labels(), Highlight()
        self.selection: list[int] = []  # in the order of choosing
        self._shape: object = None
        self.setAccessibleName(tr("Precedence graph"))

    @property
    def diagram(self) -> Diagram:
        return self.arranger.diagram

    def start_afresh(self) -> None:
        """Forget the layout; the next `refresh` makes a new one."""
        self.let_go()
        self.arranger, self._shape = Arranger(), None

    def let_go(self) -> None:
        """For a subclass that holds on to tasks: they are about to move, come or go."""

    def refresh(self) -> None:
        line = self.editor.line
        shape = [(task.id, task.name, task.predecessors, task.position) for task in line.tasks]
        if shape != self._shape:
            self._shape = shape
            self.let_go()
            self.arranger.arrange(line)
            self.show_content(self.diagram.bounds)
            links = [link for link in self.highlight.links if link in self.diagram.wires]
            self.select([task for task in self.selection if task in line.task_index], links)
            self.viewport().update()
        names, redundant = {t.id: t.name for t in line.tasks}, self.arranger.reachability.redundant
        self._label(replace(self.labels, names=names, redundant=redundant))

    def mark(self, stations: Mapping[int, int], faulty: Collection[int]) -> None:
        self._label(replace(self.labels, stations=stations, faulty=faulty))

    def select(self, tasks: Iterable[int], links: Iterable[Link] = ()) -> None:
        self.selection = list(dict.fromkeys(tasks))
        relatives = self.arranger.reachability.relatives(self.selection)
        self._show_highlight(Highlight(set(self.selection), set(links), *relatives))
        names = [self.editor.line.task(task).name for task in self.selection[:5]]
        self.setAccessibleDescription(", ".join(names))

    def choose(self, tasks: Iterable[int], links: Iterable[Link] = ()) -> None:
        """Select, on the user's behalf."""
        before = self.highlight
        self.select(tasks, links)
        if self.highlight != before:
            self.chosen.emit()
            announce(self, self._spoken())

    def show_cycle(self, path: Sequence[int]) -> None:
        self._show_highlight(replace(self.highlight, cycle=tuple(path)))

    def preview(self, centres: Mapping[int, Position]) -> None:
        self.hold_still()
        self.arranger.draw(centres, self.diagram.size)
        self.viewport().update()

    def place(self, centres: Mapping[int, Position]) -> None:
        positions = self.diagram.size.stored(centres)
        if self.editor.apply(tr("Move in the graph"), edits.set_positions, positions):
            announce(self, tr("Move in the graph"))

    def shifted(self, centres: Mapping[int, Position], shift: QPointF) -> dict[int, Position]:
        """With the selected tasks moved."""
        across, down = round(shift.x()), round(shift.y())
        moved = {t: (centres[t][0] + across, centres[t][1] + down) for t in self.selection}
        return {**centres, **moved}

    def item_at(self, at: QPoint) -> tuple[int | None, Link | None]:
        point = self.mapToScene(at)
        task = self.diagram.task_at(point)
        return task, self.diagram.link_at(point, 5 / self.zoom) if task is None else None

    def paint_area(self, painter: QPainter, area: QRectF) -> None:
        colours = Colours.of_screen()
        painter.fillRect(area, colours.paper)
        graph = GraphPainter(self.diagram, self.labels, self.highlight, colours, self.zoom)
        graph.paint(painter, area)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            words = self._explain(*self.item_at(event.pos()))
            QToolTip.showText(event.globalPos(), words and theme.tooltip(words), self)
            return True
        return super().viewportEvent(event)

    def _label(self, labels: Labels) -> None:
        if labels != self.labels:
            self.labels = labels
            self.viewport().update()

    def _show_highlight(self, highlight: Highlight) -> None:
        if highlight != self.highlight:
            self.highlight = highlight
            self.viewport().update()

    def _spoken(self) -> str:
        """The task chosen last, with the links that others see as arrows."""
        if not self.selection:
            return ", ".join(self._explain(None, link) for link in self.highlight.links)
        line, task = self.editor.line, self.selection[-1]
        parts = [self._explain(task, None)]
        if before := [line.task(each).name for each in line.task(task).predecessors]:
            parts.append(tr("After {tasks}").format(tasks=", ".join(before)))
        if after := [each.name for each in line.tasks if task in each.predecessors]:
            parts.append(tr("Before {tasks}").format(tasks=", ".join(after)))
        if len(self.selection) > 1:
            parts.append(tr("Tasks selected: {count}").format(count=len(self.selection)))
        return "\n".join(parts)

    def _explain(self, task: int | None, link: Link | None) -> str:
        line = self.editor.line
        if link:
            words = " → ".join(line.task(end).name for end in link)
            implied = tr("Redundant: other links already put these tasks in this order.")
            return f"{words}\n{implied}" if link in self.labels.redundant else words
        if task is None:
            return ""
        lines = [line.task(task).name, line.task(task).note]
        if task in self.labels.stations:
            lines.append(tr("Station {number}").format(number=self.labels.stations[task] + 1))
        return "\n".join(filter(None, lines))


def graph_bytes(view: GraphView, suffix: str) -> bytes:
    output, size = QBuffer(), view.diagram.bounds.size()
    if suffix == ".png":
        width, height = size.width(), size.height()
        most = math.sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE / max(width, height)
        scale = min(_SHARPNESS, *most)
        pixels = QSize(math.ceil(width * scale), math.ceil(height * scale))
        image = QImage(pixels, QImage.Format.Format_RGB32)
        image.fill(Colours.of_print().paper)
        _paint(image, view, scale)
        QImageWriter(output, b"png").write(image)
    else:
        drawing = QSvgGenerator()
        drawing.setOutputDevice(output)
        drawing.setSize(size.toSize())
        drawing.setViewBox(QRectF(0, 0, size.width(), size.height()))
        _paint(drawing, view, 1)
    return bytes(output.data().data())


def _paint(device: QPaintDevice, view: GraphView, scale: float) -> None:
    colours, bounds = Colours.of_print(), view.diagram.bounds
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        painter.translate(-bounds.topLeft())
        painter.fillRect(bounds, colours.paper)
        GraphPainter(view.diagram, view.labels, Highlight(), colours, scale).paint(painter, bounds)
