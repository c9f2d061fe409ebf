"""The precedence graph under the mouse and the keys: hovering, and the start of each gesture."""

from PySide6.QtCore import QEvent, QLineF, QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.graph import gestures
from alwabp_gui.line.graph.view import GraphView
from alwabp_gui.widgets import theme

_HANDLE_PIXELS = 6
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
_DIRECTIONS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class Canvas(GraphView):
    double_clicked = Signal(object)  # the point in the scene
    menu_wanted = Signal(QPoint, object)  # where on the screen; a free point in the scene, or None

    def __init__(self, editor: LineEditor, parent: QWidget) -> None:
        super().__init__(editor, parent)
        self._gesture: gestures.Gesture | None = None
        self._pressed_at: QPoint | None = None  # until the mouse has moved enough for a drag
        self._hovered: int | None = None
        self.viewport().setMouseTracking(True)

    def let_go(self) -> None:
        self._gesture = self._hovered = None

    def paint_area(self, painter: QPainter, area: QRectF) -> None:
        super().paint_area(painter, area)
        if self._gesture:
            self._gesture.paint(painter)
        elif self._hovered is not None:
            painter.setPen(QPen(theme.background(), 0))
            painter.setBrush(theme.accent())
            radius = self._handle_radius()
            painter.drawEllipse(self.diagram.handle(self._hovered), radius, radius)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        at, button = event.position().toPoint(), event.button()
        self._cancel_gesture()
        self._pressed_at = at
        if button == Qt.MouseButton.MiddleButton:
            self._gesture = gestures.Pan(self, at)
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
        elif button == Qt.MouseButton.LeftButton:
            self._gesture = self._press(at, is_adding=bool(event.modifiers() & _ADDING))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        at = event.position().toPoint()
        if self._gesture is None:
            self._hover(at)
        elif self._pressed_at is None or (
            (at - self._pressed_at).manhattanLength() >= QApplication.startDragDistance() / 2
        ):
            self._pressed_at = None
            if not isinstance(self._gesture, gestures.Pan):
                self._scroll_towards(at)
            self._gesture.move(at)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, self._gesture = self._gesture, None
        if isinstance(gesture, gestures.MoveTasks) and self._pressed_at is not None:
            task, _ = self.item_at(self._pressed_at)
            self.choose([] if task is None else [task])  # a plain click on one of several
        elif gesture:
            gesture.finish()
            self.viewport().update()
        self._hover(event.position().toPoint())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and not event.modifiers() & _ADDING:
            self.double_clicked.emit(self.mapToScene(event.position().toPoint()))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        task, link = self.item_at(event.pos())
        if by_mouse and task not in self.selection and link not in self.highlight.links:
            self.choose([] if task is None else [task], [link] if link else [])
        is_free = by_mouse and task is None
        self.menu_wanted.emit(event.globalPos(), self.mapToScene(event.pos()) if is_free else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            if not self._cancel_gesture():
                self.choose([])
        elif event.key() in _DIRECTIONS and self.diagram.centres:
            self._step(_DIRECTIONS[event.key()], is_adding=bool(event.modifiers() & _ADDING))
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._cancel_gesture()
        super().focusOutEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._hover(QPoint(-100, -100))
        return super().viewportEvent(event)

    def _press(self, at: QPoint, is_adding: bool) -> gestures.Gesture | None:
        if (source := self._handle_at(at)) is not None:
            return gestures.PullLink(self, at, source)
        task, link = self.item_at(at)
        tasks, links = (self.selection, self.highlight.links) if is_adding else ([], ())
        if link:
            self.choose(tasks, set(links) ^ {link})
            return None
        if task is None:
            self.choose(tasks, links)
            return gestures.RubberBand(self, at)
        if is_adding:
            self.choose([t for t in tasks if t != task] if task in tasks else [*tasks, task], links)
            return None
        self.choose(self.selection if task in self.selection else [task])
        return gestures.MoveTasks(self, at)

    def _step(self, direction: tuple[int, int], is_adding: bool) -> None:
        if self.selection:
            task = self.diagram.neighbour(self.selection[-1], *direction)
        else:
            task = self.editor.line.tasks[0].id
        self.choose([*(t for t in self.selection if is_adding and t != task), task])
        self.reveal(self.diagram.box(task))

    def _cancel_gesture(self) -> bool:
        gesture, self._gesture = self._gesture, None
        if gesture:
            gesture.cancel()
            self.viewport().update()
        return gesture is not None

    def _scroll_towards(self, at: QPoint) -> None:
        """A drag past the edge takes the view along."""
        view = self.viewport().rect()
        inside = QPoint(min(max(at.x(), 0), view.right()), min(max(at.y(), 0), view.bottom()))
        if inside != at:
            self.pan_by((inside - at) / 2)

    def _handle_radius(self) -> float:
        return min(_HANDLE_PIXELS / self.zoom, self.diagram.size.width / 4)

    def _handle_at(self, at: QPoint) -> int | None:
        point, reach = self.mapToScene(at), 1.6 * self._handle_radius()
        near = self.diagram.tasks_in(QRectF(point, point), reach)
        return next(
            (t for t in near if QLineF(self.diagram.handle(t), point).length() <= reach), None
        )

    def _hover(self, at: QPoint) -> None:
        source = self._handle_at(at)
        hovered = self.diagram.task_at(self.mapToScene(at)) if source is None else source
        shapes = Qt.CursorShape
        self.viewport().setCursor(shapes.ArrowCursor if source is None else shapes.CrossCursor)
        if hovered != self._hovered:
            for task in (task for task in (hovered, self._hovered) if task is not None):
                centre = self.mapFromScene(self.diagram.handle(task))
                self.viewport().update(QRect(centre, centre).adjusted(-9, -9, 9, 9))
            self._hovered = hovered
