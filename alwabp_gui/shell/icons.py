"""The icons of resources/icons. Line icons take any colour, and stay sharp at any scale."""

from functools import cache

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QIcon, QPainter
from PySide6.QtSvg import QSvgRenderer

from alwabp_gui.system.resource_files import RESOURCES


def application_icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "alwabp-planner.svg"))


def draw_icon(painter: QPainter, name: str, place: QRectF, colour: QColor) -> None:
    coloured = _drawing(name).replace(b"currentColor", colour.name().encode())
    QSvgRenderer(coloured).render(painter, place)


@cache
def _drawing(name: str) -> bytes:
    return (RESOURCES / "icons" / f"{name}.svg").read_bytes()
