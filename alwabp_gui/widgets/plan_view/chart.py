"""The scrolling bars, and their mouse and keyboard gestures."""

from PySide6.QtCore import QEvent, QPointF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QToolTip, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import announce
from alwabp_gui.widgets.plan_view.geometry import Geometry
from alwabp_gui.widgets.plan_view.gesture import Change, Gesture, stepped
from alwabp_gui.widgets.plan_view.painting import BarPainter
from alwabp_gui.widgets.plan_view.scene import Scene, Spot
from solver.text import tr

Key = Qt.Key
_SIDEWAYS: dict[int, int] = {Key.Key_Left: -1, Key.Key_Right: 1}
_UPWARDS: dict[int, int] = {Key.Key_Down: -1, Key.Key_Up: 1}
_TO_THE_END: dict[int, int] = {Key.Key_Home: -1000, Key.Key_End: 1000}
_PICK_UP = (Key.Key_Space, Key.Key_Return, Key.Key_Enter)
_EDGE_PIXELS = 24


class Chart(QAbstractScrollArea):
    dropped = Signal(object)  # a Change
    changed = Signal()  # the gesture, the selection or the room for the bars
    menu_wanted = Signal(object, object)  # a Spot and a global position

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.scene: Scene | None = None
        self.gesture: Gesture | None = None
        self.selected: Spot | None = None
        self.empty_text = ""
        self._squeezed = False
        self._pressed_at: QPointF | None = None
        self._pointer, self._is_swapping = QPointF(), False
        self._edge_timer = QTimer(self, interval=30)
        self._edge_timer.timeout.connect(self._scroll_at_edge)
        self.setFrameShape(self.Shape.NoFrame)
        self.setAccessibleName(tr("Stations and their tasks"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setMouseTracking(True)

    def show_scene(self, scene: Scene | None) -> None:
        earlier, spot = self.scene, self.selected
        self.scene = scene
        self.selected = scene.find(spot, earlier) if scene and earlier and spot else None
        self._end_gesture()
        self._lay_out()

    def set_squeezed(self, squeezed: bool) -> None:
        self._squeezed = squeezed
        self._lay_out()

    def geometry_of(self, scene: Scene) -> Geometry:
        size, scrolled = self.viewport().size(), self.horizontalScrollBar().value()
        return Geometry(scene, size, self.fontMetrics(), scrolled, self._squeezed)

    def select(self, spot: Spot, news: str = "") -> None:
        """`news` is what brought the selection there. Broken rules are told with it."""
        if self.scene:
            self.selected = spot
            self._reveal(self.scene, spot.bench)
            faults = self.scene.verdict.reasons[:1] if news and self.scene.verdict else ()
            self._say("\n".join(filter(None, [news, *faults, self.scene.describe(spot)])))
            self._refresh()

    def minimumSizeHint(self) -> QSize:
        return QSize(12, 9) * self.fontMetrics().height()

    def sizeHint(self) -> QSize:
        return QSize(36, 20) * self.fontMetrics().height()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            area = self.viewport().rect()
            painter.fillRect(area, theme.background())
            if self.gesture:
                preview, source = self.gesture.preview, self.gesture.source
                bars = BarPainter(painter, preview, self.geometry_of(preview), self.gesture)
                bars.paint(preview.find(source, self.gesture.scene))
            elif self.scene:
                bars = BarPainter(painter, self.scene, self.geometry_of(self.scene), None)
                bars.paint(self.selected if self.hasFocus() else None)
            else:
                painter.setPen(theme.muted())
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area.adjusted(32, 8, -32, -8), flags, self.empty_text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def wheelEvent(self, event: QWheelEvent) -> None:
        QApplication.sendEvent(self.horizontalScrollBar(), event)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or event.type() != QEvent.Type.ToolTip:
            return super().viewportEvent(event)
        spot = self._spot_at(QPointF(event.pos()))
        words = theme.tooltip(self.scene.describe(spot)) if self.scene and spot else ""
        QToolTip.showText(event.globalPos(), words, self)
        return True

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self.scene and self.selected is None:
            self.selected = self.scene.nearest(self.geometry_of(self.scene).visible_benches().start)
        self._refresh()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._end_gesture()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if not (self.scene and self.scene.editable) or self.gesture:
            return
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            spot, position = self._spot_at(QPointF(event.pos())), event.globalPos()
        else:
            spot = self.selected or self.scene.nearest(0)
            centre = self.geometry_of(self.scene).rectangle(spot).center()
            position = self.viewport().mapToGlobal(centre.toPoint())
        if spot:
            self.select(spot)
            self.menu_wanted.emit(spot, position)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._end_gesture()
        spot = self._spot_at(event.position())
        if spot and event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = event.position()
            self.select(spot)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        self._is_swapping = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if self._pressed_at is None:
            can_grab = self.scene and self.scene.editable and self._spot_at(self._pointer)
            shape = Qt.CursorShape.OpenHandCursor if can_grab else Qt.CursorShape.ArrowCursor
            self.viewport().setCursor(shape)
            return
        distance = (self._pointer - self._pressed_at).manhattanLength()
        if not self.gesture and distance >= QApplication.startDragDistance() and self._pick_up():
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self._edge_timer.start()
        self._aim_at_pointer()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._drop()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        sideways = (_SIDEWAYS | _TO_THE_END).get(key, 0)
        if self.gesture:
            self._steer(self.gesture, key, sideways)
        elif key in _PICK_UP:
            if gesture := self._pick_up():
                self._say(gesture.describe())
        elif key == Key.Key_Delete:
            self.leave_team()
        elif sideways and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            if gesture := self._pick_up():
                gesture.steer(sideways, 0)
                self._drop()
        elif self.scene and (sideways or key in _UPWARDS):
            self._walk(self.scene, sideways, _UPWARDS.get(key, 0))
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Key.Key_Shift:
            self._set_swapping(False)
        super().keyReleaseEvent(event)

    def _steer(self, gesture: Gesture, key: int, sideways: int) -> None:
        if key in _PICK_UP:
            self._drop()
        elif key == Key.Key_Escape:
            self._end_gesture()
            self._say(tr("The move is cancelled."))
        elif key == Key.Key_Shift:
            self._set_swapping(True)
        else:
            gesture.steer(sideways, -_UPWARDS.get(key, 0))
            self._reveal(gesture.scene, gesture.target.bench)
            self._say(gesture.describe())
            self._refresh()

    def _set_swapping(self, is_swapping: bool) -> None:
        self._is_swapping = is_swapping
        if self._pressed_at is not None:
            self._aim_at_pointer()

    def _walk(self, scene: Scene, sideways: int, upwards: int) -> None:
        """Sideways, a name leads to a name, and a task to the task as far up."""
        spot = self.selected or scene.nearest(0)
        bench = stepped([*scene.stations], spot.bench, sideways)
        row = scene.spots(spot.bench).index(spot) + upwards
        row += len(scene.stations[bench].people) - len(scene.stations[spot.bench].people)
        spots = scene.spots(bench)
        self.select(spots[max(0, min(row, len(spots) - 1))])

    def leave_team(self) -> None:
        gesture = self._pick_up()
        self._end_gesture()
        self._finish(gesture.leaving() if gesture else None)

    def _pick_up(self) -> Gesture | None:
        if self.scene and self.scene.editable and self.selected:
            self.gesture = Gesture(self.scene, self.selected)
            self._refresh()
        return self.gesture

    def _aim_at_pointer(self) -> None:
        if gesture := self.gesture:
            geometry, at = self.geometry_of(gesture.preview), self._pointer
            bench, seat = geometry.bench_at(at.x()), geometry.seat_at(at.y())
            gesture.point_at(bench, seat, swapping=self._is_swapping)
            self._refresh()

    def _scroll_at_edge(self) -> None:
        x, bar = round(self._pointer.x()), self.horizontalScrollBar()
        right = self.viewport().width() - _EDGE_PIXELS
        if beyond := min(0, x - 2 * _EDGE_PIXELS) + max(0, x - right):
            bar.setValue(bar.value() + beyond)
            self._aim_at_pointer()

    def _drop(self) -> None:
        gesture = self.gesture
        self._end_gesture()
        self._finish(gesture.change() if gesture and gesture.has_moved else None)

    def _finish(self, change: Change | None) -> None:
        """The owner shows the changed plan, and the selection follows what was moved."""
        if change:
            self.dropped.emit(change)
            if self.selected:
                self.select(self.selected, change.label)

    def _end_gesture(self) -> None:
        self.gesture = self._pressed_at = None
        self._edge_timer.stop()
        self.viewport().unsetCursor()
        self._refresh()

    def _spot_at(self, point: QPointF) -> Spot | None:
        return self.geometry_of(self.scene).spot_at(point) if self.scene else None

    def _reveal(self, scene: Scene, bench: int) -> None:
        geometry, bar = self.geometry_of(scene), self.horizontalScrollBar()
        column, plot = geometry.column(bench), geometry.plot
        hidden = min(0.0, column.left() - plot.left()) + max(0.0, column.right() - plot.right())
        bar.setValue(bar.value() + round(hidden))

    def _lay_out(self) -> None:
        bar = self.horizontalScrollBar()
        bar.setRange(0, self.geometry_of(self.scene).overflow if self.scene else 0)
        bar.setPageStep(self.viewport().width())
        bar.setSingleStep(2 * self.fontMetrics().height())
        self._refresh()

    def _say(self, words: str) -> None:
        self.setAccessibleDescription(words)
        announce(self, words)

    def _refresh(self) -> None:
        self.viewport().update()
        self.changed.emit()
