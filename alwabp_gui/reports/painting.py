"""Pages onto a screen, a printer or a PDF file."""

import re
from collections.abc import Iterable, Sequence

from PySide6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QPen,
)
from PySide6.QtWidgets import QListWidget, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from alwabp_gui.reports.content import Section
from alwabp_gui.reports.pagination import PrintedPage, paginate
from alwabp_gui.reports.typeset import DOTS_PER_POINT, font
from alwabp_gui.widgets.grid import Index
from alwabp_gui.widgets.pictures.signs import draw_picture
from solver.text import tr

PAPERS = {
    "A4": QPageSize.PageSizeId.A4,
    "Letter": QPageSize.PageSizeId.Letter,
    "A3": QPageSize.PageSizeId.A3,
    "Legal": QPageSize.PageSizeId.Legal,
}
_LETTER_REGION = re.compile("_(US|CA|MX|CL|CO|CR|DO|GT|NI|PA|PH|PR|SV|VE)$")
# Paper is white whatever the theme.
_INK, _FAINT_INK, _RULE = "#000000", "#444444", "#8c8c8c"
_FILLS = {"frame": "#ffffff", "shaded": "#eeeeee", "bar": "#0072B2"}
_BASELINE = 0.96  # below a line's top, in font sizes

_GAP = 10


def usual_paper() -> str:
    return "Letter" if _LETTER_REGION.search(QLocale().name()) else "A4"


def pages_of(sections: Iterable[Section], paper: str, footer: str) -> list[PrintedPage]:
    size = QPageSize(PAPERS[paper]).size(QPageSize.Unit.Point)
    return paginate(sections, (size.width(), size.height()), footer)


def paint_page(painter: QPainter, page: PrintedPage, area: QRectF) -> None:
    scale = min(area.width() / page.width, area.height() / page.height)
    painter.save()
    painter.translate(area.topLeft())
    painter.scale(scale, scale)
    painter.setPen(QPen(QColor(_RULE), 0.6))
    for x, y, width, height, kind in page.rectangles:
        painter.setBrush(QColor(_FILLS[kind]))
        painter.drawRect(QRectF(x, y, width, height))
    for x, y, side, content in page.pictures:
        draw_picture(painter, content, QRectF(x, y, side, side))
    painter.scale(1 / DOTS_PER_POINT, 1 / DOTS_PER_POINT)
    for text in page.texts:
        painter.setFont(font(text.size, text.bold))
        painter.setPen(QColor(_FAINT_INK if text.faint else _INK))
        corner = QPointF(text.x, text.y + _BASELINE * text.size)
        painter.drawText(corner * DOTS_PER_POINT, text.text)
    painter.restore()


def print_pages(device: QPagedPaintDevice, pages: Sequence[PrintedPage]) -> bool:
    """On the device's paper, each page turned its own way. False if the device refuses."""
    turn = QPageLayout.Orientation
    painter = QPainter()
    for page in pages:
        device.setPageOrientation(turn.Landscape if page.width > page.height else turn.Portrait)
        if not (device.newPage() if painter.isActive() else painter.begin(device)):
            if painter.isActive():
                painter.end()
            return False
        area = device.pageLayout().fullRectPixels(device.logicalDpiX())
        paint_page(painter, page, QRectF(area))
    return painter.isActive() and painter.end()


def pdf_bytes(pages: Sequence[PrintedPage], paper: str, title: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("ALWABP Planner")
    writer.setPageSize(QPageSize(PAPERS[paper]))
    writer.setPageMargins(QMarginsF())
    print_pages(writer, pages)
    return bytes(buffer.data().data())


class Preview(QListWidget):
    """The pages as they will print, one below the other."""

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
