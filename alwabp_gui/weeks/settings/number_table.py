"""A list of names, each with a whole number to type in or to leave out."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QLocale, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from alwabp_gui.project.jobs.line import Task
from alwabp_gui.weeks.grid import Index
from alwabp_gui.widgets.forms import OptionalBox

_VALUE = Qt.ItemDataRole.EditRole


class _NumberDelegate(QStyledItemDelegate):
    """As in an OptionalBox, no number is the one below the allowed ones."""

    def __init__(self, allowed: range, none_words: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._allowed, self._none_words = allowed, none_words

    def displayText(self, value: Any, locale: QLocale | QLocale.Language) -> str:
        return self._none_words if value < self._allowed.start else str(value)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        most = max(self._allowed[-1], index.data())
        box = OptionalBox(self._allowed.start, most, self._none_words, parent)
        box.setKeyboardTracking(True)  # the table reads it while it is still open
        return box


class NumberTable(QTableWidget):
    """A name without a number shows `none_words`. Delete goes back to that."""

    def __init__(
        self, names: str, numbers: str, allowed: range, none_words: str, parent: QWidget
    ) -> None:
        super().__init__(0, 2, parent)
        self._none = allowed.start - 1
        self._ids: list[int] = []
        self.setAccessibleName(numbers)
        self.setHorizontalHeaderLabels([names, numbers])
        self.setItemDelegateForColumn(1, _NumberDelegate(allowed, none_words, self))
        self.setTabKeyNavigation(False)
        self.setEditTriggers(self.editTriggers() | self.EditTrigger.SelectedClicked)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def fill(self, named: Sequence[Task], numbers: Mapping[int, int]) -> None:
        """`numbers` goes by id."""
        self._ids = [each.id for each in named]
        with QSignalBlocker(self):
            self.setRowCount(len(named))
            for row, each in enumerate(named):
                label, field = QTableWidgetItem(each.name), QTableWidgetItem()
                label.setFlags(Qt.ItemFlag.ItemIsEnabled)
                field.setData(_VALUE, numbers.get(each.id, self._none))
                field.setData(Qt.ItemDataRole.AccessibleDescriptionRole, each.name)
                field.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                self.setItem(row, 0, label)
                self.setItem(row, 1, field)
        self.setCurrentCell(0, 1)

    def numbers(self) -> dict[int, int]:
        """By id, of those that have one."""
        typed = {key: self.model().index(row, 1).data(_VALUE) for row, key in enumerate(self._ids)}
        return {key: number for key, number in typed.items() if number != self._none}

    def commit(self) -> None:
        """Take in a number that is still being typed."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete:
            for field in self.selectedItems():
                field.setData(_VALUE, self._none)
        else:
            super().keyPressEvent(event)
