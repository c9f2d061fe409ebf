"""A list of names, each with a whole number to type in."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QLocale, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QSpinBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from alwabp_gui.weeks.grid import Index

_ID = Qt.ItemDataRole.UserRole
_VALUE = Qt.ItemDataRole.EditRole


class _NumberDelegate(QStyledItemDelegate):
    def __init__(self, unset_words: str, unset: int, most: int, parent: QWidget) -> None:
        super().__init__(parent)
        self._unset_words, self._unset, self._most = unset_words, unset, most

    def displayText(self, value: Any, locale: QLocale | QLocale.Language) -> str:
        return self._unset_words if value == self._unset else str(value)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        most = max(self._most, index.data())
        box = QSpinBox(parent, minimum=self._unset, maximum=most)
        box.setSpecialValueText(self._unset_words)
        return box


class NumberTable(QTableWidget):
    """The least number, `unset`, is shown as `unset_words`. Delete goes back to it."""

    edited = Signal()

    def __init__(
        self, names: str, numbers: str, unset_words: str, unset: int, most: int, parent: QWidget
    ) -> None:
        super().__init__(0, 2, parent)
        self._unset = unset
        self.setAccessibleName(numbers)
        self.setHorizontalHeaderLabels([names, numbers])
        self.setItemDelegateForColumn(1, _NumberDelegate(unset_words, unset, most, self))
        self.setTabKeyNavigation(False)
        self.setEditTriggers(self.editTriggers() | self.EditTrigger.SelectedClicked)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(self.edited)

    def fill(self, rows: Sequence[tuple[int, str, int]]) -> None:
        """Each is an id, a name and a number."""
        with QSignalBlocker(self):
            self.setRowCount(len(rows))
            for row, (key, name, number) in enumerate(rows):
                label, field = QTableWidgetItem(name), QTableWidgetItem()
                label.setFlags(Qt.ItemFlag.ItemIsEnabled)
                field.setData(_ID, key)
                field.setData(_VALUE, number)
                field.setData(Qt.ItemDataRole.AccessibleDescriptionRole, name)
                field.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                self.setItem(row, 0, label)
                self.setItem(row, 1, field)
        self.setCurrentCell(0, 1)

    def numbers(self) -> dict[int, int]:
        """By id."""
        fields = filter(None, (self.item(row, 1) for row in range(self.rowCount())))
        return {field.data(_ID): field.data(_VALUE) for field in fields}

    def commit(self) -> None:
        """Take in a number that is still being typed."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete:
            for field in self.selectedItems():
                field.setData(_VALUE, self._unset)
        else:
            super().keyPressEvent(event)
