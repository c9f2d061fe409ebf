"""Paints the table's cells and makes their editors."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import (
    QApplication,
    QCompleter,
    QLineEdit,
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from alwabp_gui.line.table import columns
from alwabp_gui.line.table.painting import RIGHT, CellPainter
from alwabp_gui.widgets.controls import ENTER
from alwabp_gui.widgets.grid import Index
from solver.formats.spreadsheet.cells.links import list_text

_SELECTED, _FOCUSED = QStyle.StateFlag.State_Selected, QStyle.StateFlag.State_HasFocus
_FINISHING = (*ENTER, Qt.Key.Key_Tab)


class CellDelegate(QStyledItemDelegate):
    """`takes_key` gets each key of an open editor first, and says whether it has used it."""

    saving = Signal()  # what is being typed is to be saved too

    def __init__(
        self, look: CellPainter, takes_key: Callable[[QLineEdit, QKeyEvent], bool], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self._times, self._look, self._takes_key = look.model, look, takes_key

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look, area, state = self._look, option.rect, option.state
        is_selected = _SELECTED in state
        if is_selected:
            painter.fillRect(area, look.paper)  # over the style's solid highlight
        look.paint_cell(painter, area, index.row(), index.column())
        if is_selected:
            look.paint_selection(painter, area, _FOCUSED in state)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        line, editor = self._times.line, QLineEdit(parent)
        editor.setAccessibleName(self._times.heading(index.column()))
        if columns.holds_times(line, index.column()):
            editor.setAlignment(RIGHT)
            editor.setPlaceholderText((index.data() or "") if line.uses_standards else "")
        elif index.column() == columns.LINKS:
            others = (task for row, task in enumerate(line.tasks) if row != index.row())
            editor.setCompleter(_ListCompleter([list_text([t.name]) for t in others], editor))
        return editor

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Save):
            self.saving.emit()
            return False
        if isinstance(editor, QLineEdit) and (key := _key_press(event)):
            return self._takes_key(editor, key) or super().eventFilter(editor, event)
        return super().eventFilter(editor, event)


def _key_press(event: QEvent) -> QKeyEvent | None:
    return event if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress else None


class _ListCompleter(QCompleter):
    """Completes the last name of a list."""

    def __init__(self, names: list[str], editor: QLineEdit) -> None:
        super().__init__(names, editor)
        self._editor = editor
        self.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.setFilterMode(Qt.MatchFlag.MatchContains)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Enter and Tab finish the cell also while the suggestions are open."""
        key = _key_press(event)
        if isinstance(watched, QListView) and key and key.key() in _FINISHING:
            watched.hide()
            return QApplication.sendEvent(self._editor, event)
        return super().eventFilter(watched, event)

    def splitPath(self, path: str) -> list[str]:
        return [path.rpartition(";")[2].strip()]

    def pathFromIndex(self, index: Index) -> str:
        done = self._editor.text().rpartition(";")[0]
        return f"{done}; {index.data()}" if done else index.data()
