"""The whole graph as a picture file, dark on white whatever the theme."""

import math

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtGui import QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from alwabp_gui.line.graph.painting import Colours, GraphPainter, Highlight
from alwabp_gui.line.graph.view import GraphView

_SHARPNESS = 2
_MOST_PIXELS = 40_000_000
_LONGEST_SIDE = 30_000


def graph_bytes(view: GraphView, suffix: str) -> bytes:
    output, size = QBuffer(), view.diagram.bounds.size()
    if suffix == ".png":
        width, height = size.width(), size.height()
        most = math.sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE / max(width, height)
        scale = min(_SHARPNESS, *most)
        pixels = QSize(math.ceil(width * scale), math.ceil(height * scale))
        image = QImage(pixels, QImage.Format.Format_RGB32)
        image.fill(Colours.of_print().paper)
        _paint(image, view, scale)
        QImageWriter(output, b"png").write(image)
    else:
        drawing = QSvgGenerator()
        drawing.setOutputDevice(output)
        drawing.setSize(size.toSize())
        drawing.setViewBox(QRectF(0, 0, size.width(), size.height()))
        _paint(drawing, view, 1)
    return bytes(output.data().data())


def _paint(device: QPaintDevice, view: GraphView, scale: float) -> None:
    colours, bounds = Colours.of_print(), view.diagram.bounds
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        painter.translate(-bounds.topLeft())
        painter.fillRect(bounds, colours.paper)
        GraphPainter(view.diagram, view.labels, Highlight(), colours, scale).paint(painter, bounds)
