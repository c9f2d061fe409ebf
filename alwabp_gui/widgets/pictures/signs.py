"""Drawing pictures, symbols and benches' signs. Each is an image file's bytes; empty is none."""

from functools import cache, lru_cache

from PySide6.QtCore import QByteArray, QRectF, QSizeF, Qt
from PySide6.QtGui import QIcon, QImage, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from alwabp_gui.project.pictures import Pictures, Sign
from alwabp_gui.system.resource_files import RESOURCES
from alwabp_gui.widgets.pictures.intake import decoded
from alwabp_gui.widgets.theme import COLOURS
from solver import InputError

_ICON_SIDE = 96


@cache
def symbol_picture(symbol: str) -> bytes:
    return (RESOURCES / "symbols" / f"{symbol}.svg").read_bytes().strip()


@cache
def sign_picture(sign: Sign) -> bytes:
    outline = (RESOURCES / "signs" / f"{sign.shape}.svg").read_bytes().strip()
    return outline.replace(b"currentColor", COLOURS["signs"][sign.colour].encode())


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
