"""Turn a PNG or WebP picture upright. Qt reads the EXIF orientation only of JPEG and TIFF."""

import struct
from contextlib import suppress

from PySide6.QtGui import QImage, QTransform

_ORIENTATION_TAG = 0x112
_ENTRY_BYTES = 12
_MOST_CHUNKS = 100_000
_UPRIGHT = {  # by the tag's value: the matrix that undoes the camera's turn or mirroring
    2: (-1, 0, 0, 1),
    3: (-1, 0, 0, -1),
    4: (1, 0, 0, -1),
    5: (0, 1, 1, 0),
    6: (0, 1, -1, 0),
    7: (0, -1, -1, 0),
    8: (0, -1, 1, 0),
}


def upright(image: QImage, kind: str, content: bytes) -> QImage:
    """`content` is the file that the image came from. Damaged EXIF data turns nothing."""
    if kind in ("png", "webp"):
        with suppress(struct.error):
            exif = _exif_of_png(content) if kind == "png" else _exif_of_webp(content)
            if matrix := _UPRIGHT.get(_orientation(exif.removeprefix(b"Exif\0\0"))):
                return image.transformed(QTransform(*matrix, 0, 0))
    return image


def _exif_of_png(content: bytes) -> bytes:
    at = 8
    for _ in range(_MOST_CHUNKS):
        size, name = struct.unpack_from(">I4s", content, at)
        if name == b"eXIf":
            return content[at + 8 : at + 8 + size]
        at += 12 + size
    return b""


def _exif_of_webp(content: bytes) -> bytes:
    at = 12
    for _ in range(_MOST_CHUNKS):
        name, size = struct.unpack_from("<4sI", content, at)
        if name == b"EXIF":
            return content[at + 8 : at + 8 + size]
        at += 8 + size + size % 2
    return b""


def _orientation(exif: bytes) -> int:
    order = "<" if exif.startswith(b"II") else ">"
    [start] = struct.unpack_from(f"{order}I", exif, 4)
    [count] = struct.unpack_from(f"{order}H", exif, start)
    for entry in range(count):
        tag, value = struct.unpack_from(f"{order}H6xH", exif, start + 2 + entry * _ENTRY_BYTES)
        if tag == _ORIENTATION_TAG:
            return int(value)
    return 1
