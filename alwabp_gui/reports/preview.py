"""The pages as they will print, one below the other."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QPainter, QPalette
from PySide6.QtWidgets import QListWidget, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from alwabp_gui.reports.pagination import PrintedPage
from alwabp_gui.reports.painting import paint_page
from solver.text import tr

Index = QModelIndex | QPersistentModelIndex

_GAP = 10


class Preview(QListWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName(tr("Print preview"))
        self.pages: Sequence[PrintedPage] = ()
        self.setItemDelegate(_PagePainter(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)
        self.viewport().setBackgroundRole(QPalette.ColorRole.Mid)

    def show_pages(self, pages: Sequence[PrintedPage]) -> None:
        self.clear()
        self.pages = pages
        self.addItems([page.texts[0].text for page in pages])  # for screen readers


class _PagePainter(QStyledItemDelegate):
    def __init__(self, preview: Preview) -> None:
        super().__init__(preview)
        self._preview = preview

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        page, longest = self._preview.pages[index.row()], self._preview.viewport().width()
        return QSize(round(page.width), round(page.height)).scaled(
            longest, longest, Qt.AspectRatioMode.KeepAspectRatio
        )

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        area = option.rect.toRectF()
        area.setSize(self.sizeHint(option, index).toSizeF() * (1 - 2 * _GAP / area.width()))
        area.moveCenter(option.rect.toRectF().center())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(area, Qt.GlobalColor.white)
        paint_page(painter, self._preview.pages[index.row()], area)
