"""What a drag on the canvas does. A gesture changes the line once, when it finishes."""

from PySide6.QtCore import QLineF, QPoint, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from alwabp_gui.line.graph.view import GraphView
from alwabp_gui.project.jobs import edits
from alwabp_gui.widgets import theme
from solver.text import tr


class Gesture:
    """Points are in the view's pixels."""

    def __init__(self, view: GraphView, start: QPoint) -> None:
        self.view, self.last = view, start
        self.origin = self.point = view.mapToScene(start)

    def move(self, to: QPoint) -> None:
        self.point = self.view.mapToScene(to)

    def finish(self) -> None:
        pass

    def cancel(self) -> None:
        pass

    def paint(self, painter: QPainter) -> None:
        pass


class Pan(Gesture):
    def move(self, to: QPoint) -> None:
        self.view.pan_by(to - self.last)
        self.last = to


class RubberBand(Gesture):
    def __init__(self, view: GraphView, start: QPoint) -> None:
        super().__init__(view, start)
        self._kept = view.selection

    def move(self, to: QPoint) -> None:
        super().move(to)
        self.view.choose([*self._kept, *self.view.diagram.tasks_in(self._band())])
        self.view.viewport().update()

    def cancel(self) -> None:
        self.view.choose(self._kept)

    def paint(self, painter: QPainter) -> None:
        fill = theme.accent()
        fill.setAlphaF(0.12)
        painter.setPen(QPen(theme.accent(), 0))
        painter.setBrush(fill)
        painter.drawRect(self._band())

    def _band(self) -> QRectF:
        return QRectF(self.origin, self.point).normalized()


class MoveTasks(Gesture):
    def __init__(self, view: GraphView, start: QPoint) -> None:
        super().__init__(view, start)
        self._before = view.diagram.centres

    def move(self, to: QPoint) -> None:
        super().move(to)
        self.view.preview(self.view.shifted(self._before, self.point - self.origin))

    def finish(self) -> None:
        if self.view.diagram.centres != self._before:
            self.view.place(self.view.diagram.centres)

    def cancel(self) -> None:
        self.view.preview(self._before)


class PullLink(Gesture):
    def __init__(self, view: GraphView, start: QPoint, source: int) -> None:
        super().__init__(view, start)
        self._source = source
        self._target: int | None = None

    def move(self, to: QPoint) -> None:
        super().move(to)
        target = self.view.diagram.task_at(self.point, reach=4)
        target = None if target == self._source else target
        if target != self._target:
            self._target, line = target, self.view.editor.line
            path = [] if target is None else edits.path_between(line, target, self._source)
            self.view.show_cycle([*path, *path[:1]])
        self.view.viewport().update()

    def finish(self) -> None:
        if self._target is not None:
            links = [(self._source, self._target)]
            self.view.editor.apply(tr("Link tasks"), edits.add_links, links)

    def cancel(self) -> None:
        self.view.show_cycle([])

    def paint(self, painter: QPainter) -> None:
        diagram = self.view.diagram
        pen = QPen(theme.danger() if self.view.highlight.cycle else theme.accent(), 2)
        pen.setCosmetic(True)
        painter.setPen(pen)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawLine(QLineF(diagram.handle(self._source), self.point))
        if self._target is not None:
            painter.drawRoundedRect(diagram.box(self._target).adjusted(-3, -3, 3, 3), 7, 7)
