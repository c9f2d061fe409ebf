"""Drawing pictures, symbols and benches' signs. Each is an image file's bytes; empty is none."""

from functools import cache, lru_cache

from PySide6.QtCore import QByteArray, QRectF, QSizeF, Qt
from PySide6.QtGui import QIcon, QImage, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from alwabp_gui.project.pictures import Pictures, Sign
from alwabp_gui.system.resource_files import RESOURCES
from alwabp_gui.widgets.pictures.intake import decoded
from solver import InputError

_ICON_SIDE = 96
_FILLS = {
    "red": "#D7263D",
    "blue": "#1F6FD0",
    "green": "#1B9E4B",
    "yellow": "#FFD91F",
    "purple": "#7B3FB3",
    "orange": "#FF8C1A",
    "pink": "#FF9CC8",
    "black": "#262626",
}
_OUTLINES = {
    "circle": "M6 50a44 44 0 1 0 88 0a44 44 0 1 0-88 0z",
    "square": "M10 10h80v80h-80z",
    "triangle": "M50 8L95 90H5z",
    "star": "M50 5L62 37L96 38L69 59L78 92L50 73L22 92L31 59L4 38L38 37z",
    "heart": "M50 92C-22 42 22-14 50 27C78-14 122 42 50 92z",
    "diamond": "M50 4L84 50L50 96L16 50z",
    "cross": "M36 6h28v30h30v28h-30v30h-28v-30h-30v-28h30z",
    "ring": "M6 50a44 44 0 1 0 88 0a44 44 0 1 0-88 0zM28 50a22 22 0 1 0 44 0a22 22 0 1 0-44 0z",
    "arrow": "M50 5L92 52H66V94H34V52H8z",
    "hexagon": "M4 50L27 12H73L96 50L73 88H27z",
    "arch": "M6 88V54a44 44 0 0 1 88 0V88H68V56a18 18 0 0 0-36 0V88z",
    "bolt": "M64 4L16 56H44L34 96L86 40H56z",
}


@cache
def symbol_picture(symbol: str) -> bytes:
    return (RESOURCES / "symbols" / f"{symbol}.svg").read_bytes().strip()


def sign_picture(sign: Sign) -> bytes:
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">'
        f'<path d="{_OUTLINES[sign.shape]}" fill="{_FILLS[sign.colour]}" fill-rule="evenodd" '
        'stroke="#000" stroke-width="4" stroke-linejoin="round"/></svg>'
    ).encode()


def worker_picture(pictures: Pictures, worker: int) -> bytes:
    symbol = pictures.symbols.get(worker)
    return pictures.photos.get(worker) or (symbol_picture(symbol) if symbol else b"")


def bench_picture(pictures: Pictures, bench: int) -> bytes:
    return sign_picture(sign) if (sign := pictures.benches.get(bench)) else b""


def icon_of(picture: bytes) -> QIcon:
    icon = QIcon(pixmap := pixmap_of(picture, _ICON_SIDE))
    icon.addPixmap(pixmap, QIcon.Mode.Selected)  # Qt would tint it, and colours mean something
    return icon


def pixmap_of(picture: bytes, side: int) -> QPixmap:
    """On white, as on paper."""
    pixmap = QPixmap(side, side)
    pixmap.fill(Qt.GlobalColor.white if picture else Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_picture(painter, picture, QRectF(pixmap.rect()))
    return pixmap


def draw_picture(painter: QPainter, picture: bytes, square: QRectF) -> None:
    if picture.startswith(b"<svg"):  # only ever our own: a project holds none
        QSvgRenderer(QByteArray(picture)).render(painter, square)
    elif picture and not (image := _image(picture)).isNull():
        area = QRectF()
        area.setSize(QSizeF(image.size()).scaled(square.size(), Qt.AspectRatioMode.KeepAspectRatio))
        area.moveCenter(square.center())
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(area, image)


@lru_cache(maxsize=256)  # the same object also makes a PDF hold a picture once
def _image(picture: bytes) -> QImage:
    try:
        return decoded(picture).toqimage().copy()
    except InputError:  # damaged inside the project file: the name still stands beside it
        return QImage()
