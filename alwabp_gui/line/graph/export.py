"""The whole graph as a picture file, dark on white whatever the theme."""

import math

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtGui import QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from alwabp_gui.line.graph.diagram import Diagram
from alwabp_gui.line.graph.painting import Colours, GraphPainter, Highlight, Labels
from alwabp_gui.line.graph.view import GraphView

_SHARPNESS = 2
_MOST_PIXELS = 40_000_000
_LONGEST_SIDE = 30_000


def graph_bytes(view: GraphView, suffix: str) -> bytes:
    draw = _png_bytes if suffix == ".png" else _svg_bytes
    return draw(view.diagram, view.labels)


def _png_bytes(diagram: Diagram, labels: Labels) -> bytes:
    width, height = diagram.bounds.width(), diagram.bounds.height()
    most = math.sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE / max(width, height)
    scale = min(_SHARPNESS, *most)
    size = QSize(math.ceil(width * scale), math.ceil(height * scale))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(Colours.of_print().paper)
    _paint(image, diagram, labels, scale)
    output = QBuffer()
    QImageWriter(output, b"png").write(image)
    return bytes(output.data().data())


def _svg_bytes(diagram: Diagram, labels: Labels) -> bytes:
    output, drawing = QBuffer(), QSvgGenerator()
    drawing.setOutputDevice(output)
    drawing.setSize(diagram.bounds.size().toSize())
    drawing.setViewBox(QRectF(0, 0, diagram.bounds.width(), diagram.bounds.height()))
    _paint(drawing, diagram, labels, 1)
    return bytes(output.data().data())


def _paint(device: QPaintDevice, diagram: Diagram, labels: Labels, scale: float) -> None:
    colours = Colours.of_print()
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        painter.translate(-diagram.bounds.topLeft())
        painter.fillRect(diagram.bounds, colours.paper)
        GraphPainter(diagram, labels, Highlight(), colours, scale).paint(painter, diagram.bounds)
