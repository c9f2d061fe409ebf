"""What each row under the headings looks like, beside the rows that are plainly tasks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from solver.formats.spreadsheet.cells import Cell, Sheet
from solver.formats.spreadsheet.cells.link_columns import read_links
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.shapes import (
    Shape,
    is_data,
    is_figure,
    shape_of,
    usual_shapes,
)
from solver.formats.spreadsheet.cells.words import DASHES, folded, is_marked, name_in, tidy
from solver.formats.spreadsheet.detection.header import are_headings, rows_under
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import LIST_ROLES, Role

_COLUMNS_SAMPLED = 12
_ROWS_SAMPLED = 40


class RowShapes:
    """`sheet` is `layout.view(book)`."""

    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self.grid, self.merged, self.layout = sheet.rows, sheet.merged, layout
        width = len(self.grid[0]) if self.grid else 0
        columns = replace(layout, roles=layout.roles[:width]).columns
        self.labels = columns(Role.TASK) + columns(Role.NUMBER)
        self.times = columns(Role.STANDARD) + columns(Role.WORKER)
        self.times = self.times or columns(Role.READING, Role.UNSURE)
        self.links = columns(*LIST_ROLES)
        read = [*self.labels, *self.times, *self.links, *columns(Role.NOTE)]
        self.filled = [
            row
            for row in rows_under(self.grid, layout.header)
            if any(tidy(self.grid[row][c]) and (row, c) not in self.merged for c in read)
        ]
        self._filled = set(self.filled)
        self.other_tables = self._other_tables()

    def _other_tables(self) -> set[int]:
        """The rows from an empty one and other known headings to the next empty one."""
        found: set[int] = set()
        for row in self.filled[1:]:
            is_new = self.is_gap(row - 1) and are_headings(self.grid[row])
            if row - 1 in found or (is_new and not self.repeats_headings(row)):
                found.add(row)
        return found

    def label(self, row: int) -> str:
        """What the row calls itself. A total often says so outside the column of names."""
        cells = [self.grid[row][column] for column in self.labels] + list(self.grid[row][:4])
        return next((tidy(c) for c in cells if shape_of(c) in (Shape.TEXT, Shape.CODE)), "")

    def has_name(self, row: int) -> bool:
        return all(self.grid[row][column] != "" for column in self.labels[:1])

    def is_timed(self, row: int) -> bool:
        cells = self.grid[row]
        return not self.times or any(_is_time_or_slip(cells[column]) for column in self.times)

    def has_all_times(self, row: int) -> bool:
        """Of several workers, as no remark or setting has."""
        return len(self.times) > 1 and all(is_data(self.grid[row][c]) for c in self.times)

    def has_words_for_times(self, row: int) -> bool:
        return not self.is_timed(row) and any(self.grid[row][c] != "" for c in self.times)

    def repeats_headings(self, row: int) -> bool:
        header, cells = self.layout.header, self.grid[row]
        columns = [*self.labels, *self.links, *self.times[:_COLUMNS_SAMPLED]]
        if header < 0 or any(is_marked(cells[c]) for c in self.labels):
            return False
        return any(
            all(folded(cells[c]) == folded(above[c]) for c in columns)
            and any(cells[c] != "" for c in columns)
            for above in self.grid[max(0, header - 1) : header + 1]
        )

    def is_banner(self, row: int) -> bool:
        """One text merged across the table, or a row of dashes."""
        first = next(cell for cell in self.grid[row] if cell != "")
        if not isinstance(first, str) or is_figure(first):
            return False
        if "---" in first and not first.strip(":-"):
            return True
        if all(cell == "" or cell in DASHES for cell in self.grid[row]):
            return True
        is_spanning = any((row, column) in self.merged for column in self.times[:1] + self.links)
        read = (self.grid[row][column] for column in self.labels + self.times + self.links)
        return is_spanning and set(read) <= {first, ""}

    def is_gap(self, row: int) -> bool:
        return row not in self._filled and not any((row, c) in self.merged for c in self.labels)

    @cached_property
    def usual(self) -> dict[int, Shape]:
        """The columns that nearly all of the first tasks fill, and what they put there."""
        rows: list[int] = []
        for row in filter(self.is_timed, self.filled[:_ROWS_SAMPLED]):
            is_after_gap = len(rows) > 3 and any(map(self.is_gap, range(rows[-1] + 1, row)))
            is_short_run = any(map(self.is_gap, range(row, row + 8)))  # a block under the table
            if row in self.other_tables or (is_after_gap and is_short_run):
                break
            rows.append(row)
        if len(rows) < 3:
            return {}
        rows = rows[1:-1] if len(rows) > 5 else rows  # totals stand at the ends
        columns = [c for c in range(len(self.grid[0])) if c not in self.links + self.times]
        return usual_shapes([self.grid[row] for row in rows], columns[:_COLUMNS_SAMPLED])

    @cached_property
    def keys(self) -> list[int]:
        """The columns that give each task a number or a code."""
        return [c for c in self.labels if self.usual.get(c) in (Shape.FIGURE, Shape.CODE)]

    @cached_property
    def details(self) -> list[int]:
        """The usual columns that are neither names, times nor links."""
        return [column for column in self.usual if column not in self.labels]

    def lacks_key(self, row: int) -> bool:
        cells = (self.grid[row][column] for column in self.keys)
        return any(shape_of(cell) in (Shape.EMPTY, Shape.TEXT) for cell in cells)

    def has_key(self, row: int) -> bool:
        return bool(self.keys) and not self.lacks_key(row)

    def is_odd(self, row: int) -> bool:
        """Whether it lacks the name or number that tasks have, or their words in other columns."""
        shapes = {column: shape_of(self.grid[row][column]) for column in self.details}
        words = [c for c in self.details if self.usual[c] != Shape.FIGURE]
        lacks_words = bool(words) and all(shapes[c] in (Shape.EMPTY, Shape.FIGURE) for c in words)
        is_bare = 2 * list(shapes.values()).count(Shape.EMPTY) > len(shapes)
        lacks_label = self.lacks_key(row) or not self.has_name(row)
        return lacks_label or is_bare or (lacks_words and not self.keys)

    def is_certain(self, row: int) -> bool:
        """Whether the user vouches for it, or a link ties it to the other tasks."""
        is_vouched = any(is_marked(self.grid[row][column]) for column in self.labels[:1])
        return is_vouched or self.layout.hints.rows.get(row, False) or row in self._linked

    @cached_property
    def _linked(self) -> set[int]:
        rows = [r for r in self.filled if any(self.grid[r][c] != "" for c in self.labels)]
        rows = [row for row in rows if not (row in self.other_tables or self.is_banner(row))]
        rows = [row for row in rows if self.is_timed(row) or not self.lacks_key(row)]
        finder, linked = TaskFinder([], *(self._labels_in(c, rows) for c in self.labels)), set()
        for column in self.links:
            cells = [self.grid[row][column] for row in rows]
            for other, task in read_links(cells, finder, [""] * len(rows)).arcs:
                if other != task and self._may_link(rows[task], column):
                    linked |= {rows[task], rows[other]}
        return linked

    def _labels_in(self, column: int, rows: Sequence[int]) -> list[str]:
        """Without the repeats that a block under the table may hold."""
        first = {name_in(self.grid[row][column]): row for row in reversed(rows)}
        by_row = {row: label for label, row in first.items()}
        return [by_row.get(row, "") for row in rows]

    def _may_link(self, row: int, column: int) -> bool:
        """A number in a block under the table, or a list of links there, only looks the same."""
        if is_figure(self.grid[row][column]):
            return not self.is_odd(row) and self.is_timed(row)
        if self.is_timed(row):
            return True
        start = next((r for r in range(row, self.filled[0], -1) if self.is_gap(r - 1)), None)
        return start is None or any(map(self.is_timed, range(start, row)))


def _is_time_or_slip(cell: Cell) -> bool:
    return is_data(cell) or (isinstance(cell, str) and cell != "" and cell[0] in "0123456789#?=")
