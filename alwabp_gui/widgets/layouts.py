"""Rows and columns of widgets, and the order in which Tab visits them."""

from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QLayout, QScrollArea, QSplitter, QWidget


class Stretch(NamedTuple):
    """A part that takes the spare room, or empty space that does."""

    part: QWidget | QLayout | None = None
    factor: int = 1


Part = QWidget | QLayout | Stretch | int  # a number is a gap, in pixels
Margins = int | tuple[int, int, int, int]  # left, top, right, bottom


def hbox(
    *parts: Part, on: QWidget | None = None, margins: Margins | None = None, spacing: int = -1
) -> QBoxLayout:
    """The parts side by side, as the layout of `on` or to be nested in another."""
    return _filled(QBoxLayout(QBoxLayout.Direction.LeftToRight, on), parts, margins, spacing)


def vbox(
    *parts: Part, on: QWidget | None = None, margins: Margins | None = None, spacing: int = -1
) -> QBoxLayout:
    """The parts from top to bottom, as the layout of `on` or to be nested in another."""
    return _filled(QBoxLayout(QBoxLayout.Direction.TopToBottom, on), parts, margins, spacing)


def _filled(
    box: QBoxLayout, parts: tuple[Part, ...], margins: Margins | None, spacing: int
) -> QBoxLayout:
    if isinstance(margins, int):
        margins = (margins, margins, margins, margins)
    if margins:
        box.setContentsMargins(*margins)
    box.setSpacing(spacing)
    for entry in parts:
        part, factor = entry if isinstance(entry, Stretch) else (entry, 0)
        if isinstance(part, QWidget):
            box.addWidget(part, factor)
        elif isinstance(part, QLayout):
            box.addLayout(part, factor)
        elif part is None:
            box.addStretch(factor)
        else:
            box.addSpacing(part)
    return box


def split(
    name: str, orientation: Qt.Orientation, first: QWidget, second: QWidget, share: float
) -> QSplitter:
    """`first` gets `share` of the room, until the user moves the handle."""
    splitter = QSplitter(orientation, first.parentWidget(), childrenCollapsible=False)
    splitter.setObjectName(name)
    splitter.addWidget(first)
    splitter.addWidget(second)
    splitter.setSizes([round(10_000 * share), round(10_000 * (1 - share))])
    return splitter


class Scroller(QScrollArea):
    """Scroll bars for what outgrows its place, with no frame and no stop for Tab."""

    def __init__(self, parent: QWidget, content: QWidget | None = None) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        if content:
            self.setWidget(content)


def tab_order(*widgets: QWidget) -> None:
    for first, second in pairwise(widgets):
        QWidget.setTabOrder(first, second)


def characters(widget: QWidget, count: int) -> int:
    """The width of so many characters in the widget's font."""
    return count * widget.fontMetrics().averageCharWidth()
