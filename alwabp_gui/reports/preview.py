"""The pages as they will print, one below the other."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QWidget

from alwabp_gui.reports.pagination import PrintedPage
from alwabp_gui.reports.painting import paint_page
from alwabp_gui.widgets import theme
from solver.text import tr

_GAP = 14


class Preview(QAbstractScrollArea):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.pages: Sequence[PrintedPage] = ()
        self._areas: list[QRectF] = []
        self.setAccessibleName(tr("Print preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(40)

    def show_pages(self, pages: Sequence[PrintedPage]) -> None:
        self.pages = pages
        self._arrange()

    def _arrange(self) -> None:
        view, bar = self.viewport(), self.verticalScrollBar()
        longest = max((max(page.width, page.height) for page in self.pages), default=1)
        scale, top = max(1, view.width() - 2 * _GAP) / longest, float(_GAP)
        self._areas = []
        for page in self.pages:
            width, height = page.width * scale, page.height * scale
            self._areas.append(QRectF((view.width() - width) / 2, top, width, height))
            top += height + _GAP
        bar.setRange(0, max(0, round(top) - view.height()))
        bar.setPageStep(view.height())
        view.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar = self.verticalScrollBar()
            bar.setValue(bar.maximum() if event.key() == Qt.Key.Key_End else 0)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view = QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(view, theme.blend(theme.background(), theme.text(), 0.2))
            if not self.pages:
                painter.setPen(theme.text())
                painter.drawText(
                    view,
                    Qt.AlignmentFlag.AlignCenter,
                    tr("There is nothing to print with these choices."),
                )
            for page, area in zip(self.pages, self._areas, strict=True):
                shown = area.translated(0, -self.verticalScrollBar().value())
                if shown.intersects(view):
                    painter.fillRect(shown, Qt.GlobalColor.white)
                    paint_page(painter, page, shown)
