"""Breaking text into lines, measured in points whatever the screen or printer."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF, QGuiApplication, QTextLayout, QTextOption

from alwabp_gui.reports.content import Paragraph, Tiles, Words

DOTS_PER_POINT = 10  # fonts come in whole dots
LEADING = 1.25

_GAP = 0.4  # beside a marker or an aside, in font sizes
_SMALLEST_FOR_A_WORD = 0.75
_AROUND_PICTURE = 1.08
_TALLEST_TILE = 120  # a row of tiles cannot break across pages


class Text(NamedTuple):
    """One unbroken piece, placed by its top left corner."""

    x: float
    y: float
    text: str
    size: float
    bold: bool = False
    faint: bool = False


class Picture(NamedTuple):
    x: float
    y: float
    side: float
    content: bytes


class TextLine(NamedTuple):
    height: float
    pieces: Sequence[Text | Picture]  # placed from the line's own corner


def placed(lines: Iterable[TextLine], x: float, y: float) -> Iterator[Text | Picture]:
    for line in lines:
        yield from (piece._replace(x=x + piece.x, y=y + piece.y) for piece in line.pieces)
        y += line.height


def height_of(lines: Iterable[TextLine]) -> float:
    return sum(line.height for line in lines)


@lru_cache(maxsize=256)
def font(size: float, bold: bool) -> QFont:
    made = QFont(QGuiApplication.font().family())
    made.setPixelSize(max(1, round(size * DOTS_PER_POINT)))
    made.setBold(bold)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return made


@lru_cache(maxsize=8192)
def text_width(text: str, size: float, bold: bool) -> float:
    return QFontMetricsF(font(size, bold)).horizontalAdvance(text) / DOTS_PER_POINT


def set_lines(paragraphs: Sequence[Paragraph], width: float, scale: float = 1.0) -> list[TextLine]:
    indent = _indent([each for each in paragraphs if isinstance(each, Words)], scale)
    lines = []
    for each in paragraphs:
        if isinstance(each, Tiles):
            lines += _tiled(each, width, scale)
        else:
            lines += _paragraph(each, width, indent, scale)
    return lines


def _indent(paragraphs: Sequence[Words], scale: float) -> float:
    marked = (words for words in paragraphs if words.marker)
    widths = (text_width(w.marker, w.size * scale, w.bold) + _GAP * w.size * scale for w in marked)
    return max(widths, default=0)


def _tiled(tiles: Tiles, width: float, scale: float) -> list[TextLine]:
    columns = max(1, int(width / (tiles.width * scale)))
    indent = _indent(tiles.tiles, scale)
    cells = [_paragraph(words, 0.97 * width / columns, indent, scale) for words in tiles.tiles]
    if any(height_of(cell) > _TALLEST_TILE for cell in cells):
        return set_lines(tiles.tiles, width, scale)
    lines = []
    for first in range(0, len(cells), columns):
        row = cells[first : first + columns]
        pieces = [p for at, cell in enumerate(row) for p in placed(cell, at * width / columns, 0)]
        lines.append(TextLine(max(map(height_of, row)), pieces))
    return lines


def _paragraph(words: Words, width: float, indent: float, scale: float) -> list[TextLine]:
    size, side, style = words.size * scale, words.picture_side * scale, (words.bold, words.faint)
    picture = Picture(indent if words.marker else 0, 0, side, words.picture)
    left = picture.x + (side + _GAP * size if side else 0)
    aside = text_width(words.aside, size, words.bold)
    room = width - left - (aside + _GAP * size if aside else 0)
    is_tall = side >= 2.2 * size
    flagged = f"{words.flag} {words.text}" if words.flag and not is_tall else words.text
    if words.is_one_line:
        metrics = QFontMetricsF(font(size, words.bold))
        flagged = metrics.elidedText(flagged, Qt.TextElideMode.ElideMiddle, room * DOTS_PER_POINT)
    fitted, texts = _wrap(flagged, size, words.bold, room)
    rows = [[Text(left, size - fitted, text, fitted, *style)] if text else [] for text in texts]
    lines = [TextLine(LEADING * size, pieces) for pieces in rows]
    first, *others = _beside(picture, lines) if side else lines
    edges = (
        (0, 0, words.marker.strip()),
        (width - aside, 0, words.aside),
        (0, 1.1 * size, words.flag * is_tall),
    )
    pieces = [*first.pieces, *(Text(x, y, text, size, *style) for x, y, text in edges if text)]
    return [first._replace(pieces=pieces), *others]


def _beside(picture: Picture, lines: list[TextLine]) -> list[TextLine]:
    """The picture and the lines next to it become one line, so that no page comes between."""
    room = _AROUND_PICTURE * picture.side
    count = math.ceil(room / lines[0].height)
    spare = max(0.0, room - height_of(lines[:count]))
    height = spare + height_of(lines[:count])
    top = (min(height, room) - picture.side) / 2
    pieces = [
        *placed(lines[:count], 0, spare / 2),
        *[picture._replace(y=top)] * bool(picture.content),
    ]
    return [TextLine(height, pieces), *lines[count:]]


@lru_cache(maxsize=8192)
def _wrap(text: str, size: float, bold: bool, width: float) -> tuple[float, tuple[str, ...]]:
    """The size and the lines. Text shrinks a little sooner than break inside a word."""
    widest = max(
        (text_width(word, size, bold) for word in text.replace("-", "- ").split()), default=0
    )
    if _SMALLEST_FOR_A_WORD * widest < width < widest:
        size *= 0.98 * width / widest
    paragraphs = (" ".join(part.split()) for part in text.splitlines() or [""])
    return size, tuple(line for part in paragraphs for line in _break(part, size, bold, width))


def _break(text: str, size: float, bold: bool, width: float) -> list[str]:
    if text_width(text, size, bold) <= width:
        return [text]
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(text, font(size, bold))
    layout.setTextOption(option)
    units, lines = text.encode("utf-16-le", "replace"), []  # Qt counts in these
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width * DOTS_PER_POINT)
        start, end = line.textStart(), line.textStart() + line.textLength()
        lines.append(units[2 * start : 2 * end].decode("utf-16-le", "replace").rstrip())
    layout.endLayout()
    return lines
