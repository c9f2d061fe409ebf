"""What stands on paper, before it is laid out. Sizes are in points. All text is plain text."""

from collections.abc import Sequence
from typing import NamedTuple


class Words(NamedTuple):
    text: str
    size: float = 10
    bold: bool = False
    faint: bool = False
    marker: str = ""  # hangs to the left, as the number of a step does
    aside: str = ""  # stands at the right, as its time does
    picture: bytes = b""  # stands between the marker and the text
    picture_side: float = 0  # the room kept for it, even where there is none
    flag: str = ""  # stands under the marker beside a tall picture, or else before the text
    is_one_line: bool = False  # shortened in the middle sooner than wrapped

    def beside(self, picture: bytes, side: float) -> "Words":
        return self._replace(picture=picture, picture_side=side) if picture else self


class Tiles(NamedTuple):
    """Paragraphs side by side, in as many columns of at least this width as fit."""

    tiles: Sequence[Words]
    width: float


Paragraph = Words | Tiles


class Box(NamedTuple):
    words: Sequence[Paragraph] = ()
    shaded: bool = False
    bar: float | None = None  # a share of the width, drawn under the words


class Grid(NamedTuple):
    weights: Sequence[float]  # the columns' relative widths
    rows: Sequence[Sequence[Box]]
    headings: Sequence[Box] = ()  # repeated on each page
    padding: float = 5
    title: Sequence[Words] = ()  # stands above the headings, and is repeated with them


class Section(NamedTuple):
    """Starts a page. Its heading is repeated on each further one."""

    heading: Sequence[Words]
    grids: Sequence[Grid]
    landscape: bool = False
    smallest_scale: float = 1.0  # how far its grids may shrink to save a page
    largest_scale: float = 1.0  # how far they may grow to fill a single one
    briefer: Sequence["Section"] = ()  # to try in turn, until one takes a single page
    is_poster: bool = False  # its sizes are for A4, and grow with the paper
