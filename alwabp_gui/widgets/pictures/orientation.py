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
            exif = _exif(content, is_png=kind == "png").removeprefix(b"Exif\0\0")
            if matrix := _UPRIGHT.get(_orientation(exif)):
                return image.transformed(QTransform(*matrix, 0, 0))
    return image


def _exif(content: bytes, *, is_png: bool) -> bytes:
    """A PNG's chunk ends in a checksum, and a WebP's is padded to an even length."""
    at = 8 if is_png else 12
    for _ in range(_MOST_CHUNKS):
        head = struct.unpack_from(">I4s" if is_png else "<4sI", content, at)
        size, name = head if is_png else reversed(head)
        if name.upper() == b"EXIF":
            return content[at + 8 : at + 8 + size]
        at += 8 + size + (4 if is_png else size % 2)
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
