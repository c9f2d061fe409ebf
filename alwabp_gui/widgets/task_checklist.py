"""Tasks to tick, by mouse, by Space, or by typing a few letters and Enter."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import ENTER, list_box
from alwabp_gui.widgets.layouts import vbox
from solver.text import tr

_UP_DOWN = (Qt.Key.Key_Up, Qt.Key.Key_Down)
_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class TaskChecklist(QWidget):
    changed = Signal()
    clicked = Signal()  # comes after the `changed` of a tick by mouse
    finished = Signal()  # Enter, with nothing typed

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._names: dict[int, str] = {}
        self.heading = theme.label(parent=self, bold=True, wrap=True)
        self.finder = QLineEdit(self, placeholderText=tr("Type a few letters, then Enter"))
        self.finder.setAccessibleName(tr("Find a task"))
        self.list = list_box("", self)
        vbox(self.heading, self.finder, self.list, on=self, margins=0)
        for watched in (self.finder, self.list, self.list.viewport()):
            watched.installEventFilter(self)
        self.setFocusProxy(self.finder)
        self.finder.textChanged.connect(self._filter)
        self.list.itemChanged.connect(self.changed)

    @property
    def ticked(self) -> list[int]:
        """Task ids, in the order listed."""
        return [task for row, task in enumerate(self._names) if self._is_ticked(row)]

    def present(self, heading: str, names: Mapping[int, str], ticked: Collection[int]) -> None:
        self.heading.setText(heading)
        self.list.setAccessibleName(heading)
        self.finder.clear()
        self.list.setCurrentRow(-1)
        with QSignalBlocker(self.list):
            if names != self._names:
                self._names = dict(names)
                self.list.clear()
                self.list.addItems(list(names.values()))
            for row, task in enumerate(names):
                self.list.item(row).setCheckState(_TICKED if task in ticked else _CLEAR)
        first = next(filter(self._is_ticked, range(len(names))), 0)
        self.list.scrollTo(self.list.model().index(first, 0))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._takes_key(watched, event)
        if isinstance(event, QMouseEvent) and watched is self.list.viewport():
            return self._takes_click(event)
        return False

    def _takes_key(self, watched: QObject, event: QKeyEvent) -> bool:
        if watched is self.finder and event.key() in _UP_DOWN:
            if not self.finder.text():
                self.list.setFocus(Qt.FocusReason.TabFocusReason)
                self.list.setCurrentRow(max(self.list.currentRow(), 0))
                return True
            return QApplication.sendEvent(self.list, event)
        if event.key() == Qt.Key.Key_Escape and self.finder.text():
            self.finder.clear()
            return True
        if event.key() not in ENTER:
            return False
        if watched is not self.finder or not self.finder.text():
            self.finished.emit()
        elif (row := self.list.currentRow()) >= 0:
            self._toggle(row)
            self.finder.clear()
        return True

    def _takes_click(self, event: QMouseEvent) -> bool:
        """Anywhere on a task, not only on its small box."""
        row = self.list.indexAt(event.position().toPoint()).row()
        is_press = event.type() in (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)
        if is_press and row >= 0 and event.button() == Qt.MouseButton.LeftButton:
            self.list.setCurrentRow(row)
            self._toggle(row)
            self.clicked.emit()
        return is_press or event.type() == QEvent.Type.MouseButtonRelease

    def _toggle(self, row: int) -> None:
        self.list.item(row).setCheckState(_CLEAR if self._is_ticked(row) else _TICKED)

    def _is_ticked(self, row: int) -> bool:
        return self.list.item(row).checkState() == _TICKED

    def _filter(self, typed: str) -> None:
        wanted, names = name_key(typed), list(map(name_key, self._names.values()))
        for row, name in enumerate(names):
            self.list.setRowHidden(row, wanted not in name)
        if wanted:
            found = [row for row, name in enumerate(names) if wanted in name]
            found.sort(key=lambda row: (names[row] != wanted, self._is_ticked(row)))
            self.list.setCurrentRow(found[0] if found else -1)
        self.list.scrollTo(self.list.currentIndex())
