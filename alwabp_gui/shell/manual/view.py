"""Shows one page of the manual, styled for reading, with pictures that fit."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import (
    QImage,
    QPalette,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QFrame, QTextBrowser, QTextEdit, QWidget

from alwabp_gui.shell.manual.text import anchor
from alwabp_gui.widgets import theme
from solver.text import tr

_MARGIN = 22


class ManualView(QTextBrowser):
    link_followed = Signal(Path, str)  # a page and an anchor in it

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, openLinks=False)
        self.setAccessibleName(tr("Manual"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        font = self.font()
        font.setPointSizeF(1.1 * font.pointSizeF())
        self.setFont(font)
        self.page = Path()
        self.anchorClicked.connect(self._follow)

    def display(self, page: Path, heading: str = "") -> None:
        self.page = page
        self.setExtraSelections([])
        self.setMarkdown(page.read_text(encoding="utf-8"))
        self.document().setDocumentMargin(_MARGIN)
        everything = QTextCursor(self.document())
        everything.beginEditBlock()  # lay out once
        for block in self._blocks():
            _style_block(block)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                _style_table(frame)
        everything.endEditBlock()
        self._fit_pictures()
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self._scroll_to(heading)

    def highlight(self, words: list[str]) -> None:
        marks = []
        for word in words:
            found = self.document().find(word)
            while not found.isNull():
                mark = QTextEdit.ExtraSelection()
                mark.cursor = found
                mark.format.setBackground(theme.tint(theme.series(1), 0.45))
                marks.append(mark)
                found = self.document().find(word, found)
        self.setExtraSelections(marks)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _follow(self, link: QUrl) -> None:
        page = (self.page.parent / link.path()).resolve() if link.path() else self.page
        if link.isRelative() and page.suffix == ".md" and page.is_file():
            self.link_followed.emit(page, link.fragment())

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _scroll_to(self, heading: str) -> None:
        for block in self._blocks():
            if block.blockFormat().headingLevel() > 1 and anchor(block.text()) == heading:
                layout = self.document().documentLayout()
                self.verticalScrollBar().setMaximum(round(layout.documentSize().height()))
                self.verticalScrollBar().setValue(round(layout.blockBoundingRect(block).top()) - 8)
                return

    def _fit_pictures(self) -> None:
        """Qt scales pictures coarsely and lets them overflow, so it gets them ready-made."""
        room, ratio = self.viewport().width() - 2 * _MARGIN - 4, self.devicePixelRatioF()
        document = self.document()
        for name in {f.toImageFormat().name() for f in document.allFormats() if f.isImageFormat()}:
            picture = QImage(self.page.parent / name)
            if not picture.isNull():
                width = round(max(min(room, picture.width()), 50) * ratio)
                picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
                picture.setDevicePixelRatio(ratio)
                document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        document.markContentsDirty(0, document.characterCount())


def _style_block(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), block.blockFormat()
    if style.hasProperty(QTextFormat.Property.BlockCodeFence):
        style.setBackground(theme.tint(theme.text(), 0.06))
        style.setNonBreakableLines(False)
    elif style.headingLevel():
        style.setTopMargin(20)
        style.setBottomMargin(8)
    elif not cursor.currentTable():
        style.setTopMargin(3 if block.textList() else 9)
        style.setBottomMargin(3 if block.textList() else 9)
    cursor.setBlockFormat(style)


def _style_table(table: QTextTable) -> None:
    style = table.format()
    style.setBorderCollapse(True)
    style.setBorder(1)
    style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    style.setBorderBrush(theme.role(QPalette.ColorRole.Mid))
    style.setCellPadding(5)
    style.setTopMargin(8)
    style.setBottomMargin(8)
    table.setFormat(style)
    for column in range(table.columns()):
        cell = table.cellAt(0, column)
        heading = cell.format()
        heading.setBackground(theme.tint(theme.text(), 0.06))
        cell.setFormat(heading)
