"""Sections to pages of placed text and rectangles, in points. Nothing is ever cut off."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Literal, NamedTuple

from alwabp_gui.reports.content import Box, Grid, Section, Words
from alwabp_gui.reports.typeset import Picture, Text, TextLine, height_of, placed, set_lines
from solver.text import tr

MARGIN = 40

_A4_WIDTH = 595.3
_FOOTER = 18
_SPACE = 12  # under the heading and between grids
_UNDER_TITLE = 3
_BAR = 9
_SHORT_SECTION = 12  # pages
_USUAL_HEADING = 100  # a taller one, with a very long name, is set smaller
_MOST_FOR_HEADINGS = 0.25  # of a page, for the section's and for a grid's


class Rectangle(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    kind: Literal["frame", "shaded", "bar"]


@dataclass
class PrintedPage:
    width: float
    height: float
    texts: list[Text] = field(default_factory=list)
    rectangles: list[Rectangle] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)

    def write(self, lines: Sequence[TextLine], x: float, y: float) -> float:
        """Returns where the lines end."""
        for piece in placed(lines, x, y):
            if isinstance(piece, Text):
                self.texts.append(piece)
            else:
                self.pictures.append(piece)
        return y + height_of(lines)


def paginate(
    sections: Iterable[Section], paper: tuple[float, float], footer: str
) -> list[PrintedPage]:
    """`paper` is upright. Pages are numbered within their section, as each is handed out alone."""
    pages: list[PrintedPage] = []
    for section in sections:
        own = _fewest_pages(section, paper)
        for number, page in enumerate(own, 1):
            count = tr("Page {number} of {count}").format(number=number, count=len(own))
            words = Words(footer, 8, faint=True, aside=count if len(own) > 1 else "")
            first_line = set_lines([words], page.width - 2 * MARGIN)[:1]
            page.write(first_line, MARGIN, page.height - MARGIN - first_line[0].height)
        pages += own
    return pages


def _fewest_pages(section: Section, paper: tuple[float, float]) -> list[PrintedPage]:
    versions = (section, *section.briefer)
    for version in versions:
        if pages := _on_one_page(version, paper):
            return pages
    return _shrunk(versions[-1], paper)


def _on_one_page(section: Section, paper: tuple[float, float]) -> list[PrintedPage] | None:
    """In the largest print that allows it."""
    least, most = section.smallest_scale, section.largest_scale
    thirds = (1 + (limit - 1) * step / 3 for limit in (least, most) for step in range(4))
    scales = sorted(set(thirds))
    smallest = _Flow(section, paper, scales.pop(0), most_pages=1).pages
    if len(smallest) > 1:
        return None
    larger = (_Flow(section, paper, scale, most_pages=1).pages for scale in reversed(scales))
    return next((pages for pages in larger if len(pages) == 1), smallest)


def _shrunk(section: Section, paper: tuple[float, float]) -> list[PrintedPage]:
    """Smaller print, if that saves a quarter of a short section's pages."""
    best = _Flow(section, paper, 1.0).pages
    for scale in ((1 + section.smallest_scale) / 2, section.smallest_scale):
        if scale < 1 and 2 < len(best) <= _SHORT_SECTION:
            pages = _Flow(section, paper, scale).pages
            best = pages if len(pages) <= 0.75 * len(best) else best
    return best


def _fitting(lines: list[TextLine], room: float) -> int:
    return sum(end <= room + 1e-6 for end in accumulate(line.height for line in lines))


class _Row:
    """A row of boxes with the lines that are still to be placed."""

    def __init__(self, boxes: Sequence[Box], widths: list[float], padding: float, scale: float):
        self.boxes, self.widths, self.padding = boxes, widths, padding
        self.lines = [
            set_lines(box.words, width - 2 * padding, scale)
            for box, width in zip(boxes, widths, strict=True)
        ]

    @property
    def height(self) -> float:
        return 2 * self.padding + max(
            height_of(lines) + _BAR * (box.bar is not None)
            for box, lines in zip(self.boxes, self.lines, strict=True)
        )

    def place(self, page: PrintedPage, top: float, room: float) -> float:
        """Place as many lines as fit, and return where the row ends."""
        height, x = min(self.height, room), float(MARGIN)
        for box, width, lines in zip(self.boxes, self.widths, self.lines, strict=True):
            page.rectangles.append(
                Rectangle(x, top, width, height, "shaded" if box.shaded else "frame")
            )
            count = max(1, _fitting(lines, height - 2 * self.padding))
            end = page.write(lines[:count], x + self.padding, top + self.padding)
            if box.bar and lines:
                length = box.bar * (width - 2 * self.padding)
                page.rectangles.append(
                    Rectangle(x + self.padding, end + 2, length, _BAR - 2, "bar")
                )
            del lines[:count]
            x += width
        return top + height


class _Flow:
    """Gives up once it has begun a page past `most_pages`."""

    def __init__(
        self,
        section: Section,
        paper: tuple[float, float],
        scale: float,
        most_pages: float = math.inf,
    ) -> None:
        self._most_pages = most_pages
        self.pages: list[PrintedPage] = []
        size = (paper[1], paper[0]) if section.landscape else paper
        zoom = max(1, paper[0] / _A4_WIDTH) if section.is_poster else 1
        self._size, self._scale = size, scale * zoom
        self._width, self._bottom = size[0] - 2 * MARGIN, size[1] - MARGIN - _FOOTER
        self._heading = set_lines(section.heading, self._width, zoom)
        shrink = 1.0
        while height_of(self._heading) > _USUAL_HEADING * zoom and shrink > 0.4:
            shrink *= 0.9
            self._heading = set_lines(section.heading, self._width, shrink * zoom)
        del self._heading[_fitting(self._heading, _MOST_FOR_HEADINGS * size[1]) :]
        self._y = self._new_page()
        for grid in section.grids:
            self._add(grid)
            self._y += _SPACE

    def _new_page(self) -> float:
        self.pages.append(PrintedPage(*self._size))
        return self.pages[-1].write(self._heading, MARGIN, MARGIN) + _SPACE

    def _add(self, grid: Grid) -> None:
        widths = [self._width * weight / sum(grid.weights) for weight in grid.weights]

        def row_of(boxes: Sequence[Box]) -> _Row:
            return _Row(boxes, widths, grid.padding * self._scale, self._scale)

        title = set_lines(grid.title, self._width, self._scale)
        del title[_fitting(title, _MOST_FOR_HEADINGS * self._size[1]) :]

        def under_headings(top: float) -> float:
            top = self.pages[-1].write(title, MARGIN, top) + _UNDER_TITLE * bool(title)
            room = _MOST_FOR_HEADINGS * self._size[1]
            return row_of(grid.headings).place(self.pages[-1], top, room) if grid.headings else top

        # A later grid, such as a day's, starts a page rather than be split, if little is lost.
        whole = (row_of(boxes).height for boxes in (grid.headings, *grid.rows) if boxes)
        opening = self._y + height_of(title) + _UNDER_TITLE
        if title and self._y > 0.7 * self._bottom and opening + sum(whole) > self._bottom:
            self._y = self._new_page()
        self._y = first = under_headings(self._y)
        for row in map(row_of, grid.rows):
            if len(self.pages) > self._most_pages:
                return
            if self._y + row.height > self._bottom + 1e-6 and self._y > first:
                self._y = first = under_headings(self._new_page())
            self._y = row.place(self.pages[-1], self._y, self._bottom - self._y)
            while any(row.lines):  # taller than a page: it goes on under its own label
                if not row.lines[0]:
                    row.lines[0] = row_of(row.boxes).lines[0][:3] if len(widths) > 1 else []
                first = under_headings(self._new_page())
                self._y = row.place(self.pages[-1], first, self._bottom - first)
