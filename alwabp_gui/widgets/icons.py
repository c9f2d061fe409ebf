"""The line icons of resources/icons, in any colour."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from alwabp_gui.system.resource_files import RESOURCES


def application_icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "alwabp-planner.svg"))


def glyph(name: str, colour: QColor, pixels: int) -> QPixmap:
    return _rendered(name, colour.name(), pixels)


def icon(name: str, colour: QColor) -> QIcon:
    made = QIcon()
    for pixels in (16, 32, 48, 96):
        made.addPixmap(glyph(name, colour, pixels))
    return made


@lru_cache(maxsize=512)
def _rendered(name: str, colour: str, pixels: int) -> QPixmap:
    drawing = (RESOURCES / "icons" / f"{name}.svg").read_text(encoding="utf-8")
    pixmap = QPixmap(pixels, pixels)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(drawing.replace("currentColor", colour).encode()).render(painter)
    return pixmap
