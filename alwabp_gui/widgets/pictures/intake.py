"""From a camera's file or a pasted image to the small, clean picture that a project keeps."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QMimeData, QSize, Qt
from PySide6.QtGui import QColorSpace, QImage, QImageReader, QImageWriter, QPainter

from alwabp_gui.widgets.file_choice import local_files
from alwabp_gui.widgets.pictures.orientation import upright
from solver import InputError
from solver.formats.files import naming, read_bytes
from solver.text import tr

SIDE = 400  # pixels: sharp at the 3 cm that a card gives it
MAX_PIXELS = 64_000_000
SUFFIXES = ("jpg", "jpeg", "png", "bmp", "gif", "webp", "tif", "tiff")

_JPEG_QUALITY = 85
_LOSSLESS_BYTES = 40_000  # up to this, keep PNG: drawings are smaller and sharper that way


def picture_from_file(path: Path) -> bytes:
    """Raises InputError, naming the file and the cause."""
    with naming(path.name):
        return picture_from_image(decoded(read_bytes(path)))


def picture_from_clip(data: QMimeData) -> bytes:
    """What was pasted or dropped: a file or an image."""
    if files := local_files(data):
        return picture_from_file(files[0])
    if not data.hasImage() or (image := QImage(data.imageData())).isNull():
        raise InputError(tr("That is not a picture. Copy a picture or its file first."))
    _check_size(image.size())
    return picture_from_image(image)


def picture_from_image(image: QImage) -> bytes:
    """Only pixels reach the fresh canvas, so no place, date or camera is stored."""
    if max(image.width(), image.height()) > SIDE:
        size = _fitted(image.size(), SIDE)
        image = image.scaled(size, mode=Qt.TransformationMode.SmoothTransformation)
    if image.colorSpace().isValid():
        srgb = QColorSpace(QColorSpace.NamedColorSpace.SRgb)
        image = image.convertedToColorSpace(srgb, QImage.Format.Format_ARGB32)
    canvas = QImage(image.size(), QImage.Format.Format_RGB32)
    canvas.fill(Qt.GlobalColor.white)
    with QPainter(canvas) as painter:
        painter.drawImage(canvas.rect(), image)
    lossless = _encoded(canvas, b"png")
    return lossless if len(lossless) <= _LOSSLESS_BYTES else _encoded(canvas, b"jpeg")


def decoded(content: bytes) -> QImage:
    """Upright, and not much larger than is kept. The size is checked before any pixel is read."""
    buffer = QBuffer()
    buffer.setData(QByteArray(content))
    reader = QImageReader(buffer)
    try:
        return _read(reader, content)
    finally:  # the TIFF plugin crashes if its buffer is destroyed first
        reader.setDevice(None)  # type: ignore[arg-type]


def _read(reader: QImageReader, content: bytes) -> QImage:
    reader.setAutoTransform(True)
    kind = bytes(reader.format().data()).decode()
    if kind not in SUFFIXES:
        raise InputError(tr("It is not a JPEG, PNG, BMP, GIF, WebP or TIFF picture."))
    _check_size(size := reader.size())
    if max(size.width(), size.height()) > 2 * SIDE:
        reader.setScaledSize(_fitted(size, 2 * SIDE))
    if (kind == "jpeg" and _is_cut_off(content)) or (image := reader.read()).isNull():
        raise InputError(tr("The picture is damaged or incomplete."))
    return upright(image, kind, content)


def _check_size(size: QSize) -> None:
    if size.width() * size.height() > MAX_PIXELS:
        fault = tr("The picture has {width} x {height} pixels; the limit is {limit} megapixels.")
        limit = MAX_PIXELS // 1_000_000
        raise InputError(fault.format(width=size.width(), height=size.height(), limit=limit))


def _fitted(size: QSize, side: int) -> QSize:
    return size.scaled(side, side, Qt.AspectRatioMode.KeepAspectRatio).expandedTo(QSize(1, 1))


def _is_cut_off(jpeg: bytes) -> bool:
    """The decoder would fill the rest with grey. Skip the headers, which may hold a thumbnail."""
    at = 2
    while jpeg[at : at + 1] == b"\xff" and jpeg[at + 1 : at + 2] not in (b"\xda", b"\xff"):
        at += 2 + int.from_bytes(jpeg[at + 2 : at + 4])
    return jpeg.find(b"\xff\xd9", at) < 0


def _encoded(image: QImage, kind: bytes) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QImageWriter(buffer, kind)
    if kind == b"jpeg":
        writer.setQuality(_JPEG_QUALITY)
    writer.write(image)
    return bytes(buffer.data().data())
