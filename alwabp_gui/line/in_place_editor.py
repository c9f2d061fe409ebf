"""A box for typing a name or a pace in place, over a worker's heading or a task in the graph."""

from collections.abc import Callable

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QAbstractScrollArea, QLineEdit

from alwabp_gui.widgets.controls import ENTER
from solver.text import tr


class InPlaceEditor(QLineEdit):
    """Enter, or leaving it, calls `enter`. It stays open after an Enter that is refused."""

    def __init__(
        self, text: str, enter: Callable[[str], bool], view: QAbstractScrollArea, place: QRect
    ) -> None:
        super().__init__(text, view.viewport())
        self._enter: Callable[[str], bool] | None = enter
        self._home = view if view.focusPolicy() != Qt.FocusPolicy.NoFocus else view.parentWidget()
        self.setAccessibleName(tr("Name"))
        frame = QRect(place.topLeft(), place.size().expandedTo(self.sizeHint()))
        frame.moveCenter(place.center())
        frame.moveLeft(max(0, min(frame.left(), view.viewport().width() - frame.width())))
        self.setGeometry(frame)
        self.selectAll()
        self.show()
        self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER:
            if self._enter and self._enter(self.text()):
                self.dismiss()
        elif event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        else:
            super().keyPressEvent(event)
        event.accept()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self._enter and event.reason() != Qt.FocusReason.PopupFocusReason:
            self._enter(self.text())
            self.dismiss()

    def dismiss(self) -> None:
        self._enter = None
        if self.hasFocus() and self._home:
            self._home.setFocus()
        self.hide()
        self.deleteLater()
