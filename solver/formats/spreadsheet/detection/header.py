"""Finding the row of headings under titles and forms, and the heading of each column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from solver.formats.spreadsheet.cells import Cell, Rows, Sheet, cell_text, filled, is_empty
from solver.formats.spreadsheet.cells.headings import Kind, field_of, is_total, kind_of, meaning
from solver.formats.spreadsheet.cells.shapes import date_in, is_data, is_figure, is_percentage
from solver.formats.spreadsheet.cells.times import unit_named
from solver.formats.spreadsheet.cells.words import is_marked, tidy
from solver.formats.spreadsheet.layout import NO_HEADER

_ROWS_SEARCHED = 100
_ROWS_NUMBERED = 12
_COLUMNS_SAMPLED = 40


class Heading(NamedTuple):
    text: str
    group: str = ""  # what stands over it and its neighbours, such as "Times"
    unit: str = ""  # what stands under it, such as "(s)"


@dataclass
class _Candidate:
    row: int
    known: int  # how many of a task's name, time and links its headings announce
    above: int  # rows with figures before it
    below: int = 0  # and under it, up to the next candidate


def counts_up(cells: Sequence[Cell]) -> bool:
    return [tidy(cell) for cell in cells] == [str(n + 1) for n in range(len(cells))]


def find_header(grid: Rows) -> int | None:
    """Known headings beat unknown ones. Among equals, those that head the most rows count."""
    rows = (at for at, row in enumerate(grid[: 2 * _ROWS_SEARCHED]) if _is_table_row(row))
    if (first := next(rows, None)) is None:
        return _lone_heading(grid)
    candidates = _candidates(grid)
    if known := [each for each in candidates if each.known > 1]:
        # Readings and skills under the tasks begin with the worker.
        known[1:] = [each for each in known[1:] if kind_of(grid[each.row][0]) != Kind.PERSON]
        return max(known, key=lambda each: (each.known, each.below)).row
    best = max(candidates, key=lambda each: (each.below, each.known), default=None)
    if best and best.below >= best.above:
        return best.row
    return NO_HEADER if _is_numbered(grid, first) else None


def is_transposed(sheet: Sheet) -> bool:
    """Whether the headings run down a column, or the corner says "Worker"."""
    across = _candidates(sheet.rows)
    first = [cell for each in across[:1] for cell in filled(sheet.rows[each.row])]
    kinds = list(map(kind_of, first))
    is_of_people = Kind.PACE in kinds or "cannot" in map(field_of, first)
    if is_of_people or any(each.known > 1 for each in across):
        return False
    if any(each.known > 1 and each.below for each in _candidates(sheet.columns)):
        return True
    return kinds[:1] == [Kind.PERSON] and not {Kind.TIME, Kind.TASK} & set(kinds)


def _candidates(grid: Rows) -> list[_Candidate]:
    """The rows of words that may begin a table. Headings that are repeated begin none."""
    sampled = ((index, row[:_COLUMNS_SAMPLED]) for index, row in enumerate(grid))
    rows = dict(islice((pair for pair in sampled if _is_table_row(pair[1])), _ROWS_SEARCHED))
    found: list[_Candidate] = []
    figures = 0
    for index, row in rows.items():
        if found and (index <= found[-1].row or repeats_headings(grid, found[-1].row, index)):
            continue
        known, before = _known(row), rows.get(index - 1, ())
        if list(map(kind_of, row[:2])) == [Kind.TASK, Kind.PREDECESSORS] and not found:
            return [_Candidate(index + _is_second_header(grid, index), 3, 0, 1)]  # our own layout
        is_amid_table = any(map(is_data, before)) and len(filled(before)) > len(filled(row))
        if _are_words(row, known) and (known > 1 or not is_amid_table):
            found.append(_Candidate(index + _is_second_header(grid, index), known, figures))
        elif any(map(is_data, row)):
            figures += 1
            if found and _heads(grid[found[-1].row], row, grid[found[-1].row - 1]):
                found[-1].below += 1
    return found


def _heads(headings: Sequence[Cell], row: Sequence[Cell], groups: Sequence[Cell]) -> bool:
    """Whether most cells of the row have a heading, or the heading of a group, over them."""
    over = [headings[c] != "" or groups[c] != "" for c, cell in enumerate(row) if cell != ""]
    return 2 * sum(over) > len(over)


def headings_of(grid: Rows, header: int) -> list[Heading]:
    width = len(grid[0]) if grid else 0
    if not 0 <= header < len(grid):
        return [Heading("")] * width
    own = [tidy(cell) for cell in grid[header]]
    above = [tidy(cell) for cell in grid[header - 1]] if header else [""] * width
    if not _is_second_header(grid, header - 1) and not _has_groups(above, own):
        above = [""] * width
    units = list(map(tidy, grid[header + 1])) if _has_units_row(grid, header) else [""] * width
    headings, group = [], ""
    for text, over, unit in zip(own, above, units, strict=True):
        group = over or (group if text else "")
        if unit_named(text) and group and group != text:
            headings.append(Heading(group, "", text))
        else:
            headings.append(Heading(text or over, group if text and group != text else "", unit))
    return headings


def rows_under(grid: Rows, header: int) -> range:
    """Up to an empty row that is followed by the known headings of another table."""
    start = header + 1 + _has_units_row(grid, header)
    for row in range(start + 1, len(grid)):
        if is_empty(grid[row - 1]) and len(cells := set(filled(grid[row]))) > 1:
            are_headings = all(meaning(cell).is_known or field_of(cell) for cell in cells)
            if are_headings and not repeats_headings(grid, header, row):
                return range(start, row)
    return range(start, len(grid))


def repeats_headings(grid: Rows, header: int, row: int) -> bool:
    """Most of them, in their places."""
    for above in grid[max(0, header - 1) : header + 1]:
        pairs = [pair for pair in zip(above[:9], grid[row], strict=False) if pair[0] != ""]
        known = (pair for pair in pairs if meaning(pair[1]).is_known and pair[0] != pair[1])
        same = sum(one == other and not is_figure(one) for one, other in pairs)
        same += sum(kind_of(one) == kind_of(other) for one, other in known)
        if same > 1 and 3 * same >= 2 * len(pairs):
            return True
    return False


def _has_units_row(grid: Rows, header: int) -> bool:
    if not 0 <= header < len(grid) - 1:
        return False
    pairs = zip(grid[header], grid[header + 1], strict=True)
    own = [below for above, below in pairs if below not in ("", "-", above)]
    return bool(own) and all(map(unit_named, own))


def _is_table_row(row: Sequence[Cell]) -> bool:
    """A title has one cell, or one text merged over many."""
    return len(set(row) - {""}) > 1 or sum(map(is_figure, row)) > 1


def _known(row: Sequence[Cell]) -> int:
    """Labels in a form, such as "Operation:", have their values beside them, not below."""
    texts = [cell for cell in row if isinstance(cell, str)]
    texts = [text for text in texts if not text.endswith(":")] or texts
    texts = [text for text in texts if not is_total(text) and not re.match(r"(?i)op ?\d", text)]
    meanings = [found for found in map(meaning, texts) if found.is_sure]
    kinds = {found.kind for found in meanings if found.kind != Kind.TIME or found.fit}
    groups = (Kind.TIME, Kind.READING, Kind.WORKER), (Kind.PREDECESSORS, Kind.SUCCESSORS)
    return any(kind.names_tasks for kind in kinds) + sum(not kinds.isdisjoint(g) for g in groups)


def _are_words(row: Sequence[Cell], known: int) -> bool:
    """Headings are words, or numbers that count up. A note may stand beside them, after a gap."""
    cells = filled(row)
    is_apart = len(cells) > 2 and row[len(row) - 2 - row[::-1].index(cells[-1])] == ""
    if is_apart and (known or not is_figure(cells[-1])):
        cells.pop()
    figures = [cell for cell in cells if is_figure(cell) or date_in(cell)]
    if not figures:
        return known > 0 or not all(map(is_data, cells[1:]))
    is_numbered = counts_up(figures) and (len(figures) > 1 or known > 0)
    has_corner = not is_figure(cells[0]) or row[0] == ""
    return has_corner and (is_numbered or (known > 1 and 2 * len(figures) < len(cells) - 1))


def _is_second_header(grid: Rows, index: int) -> bool:
    """Whether the next row has headings too, as workers' names have under "Times"."""
    if not 0 <= index < len(grid) - 1 or _has_units_row(grid, index):
        return False
    upper, lower = grid[index], grid[index + 1]
    own = [c for c, cell in enumerate(lower) if cell not in ("", upper[c])]
    kept = [c for c, cell in enumerate(upper) if cell != "" and c not in own]
    is_spanned = any(c and upper[c] in ("", upper[c - 1]) and c - 1 in own for c in own)
    names = [lower[c] for c in own]
    figures = [cell for cell in names if is_data(cell) and not is_percentage(cell)]
    return (
        is_spanned
        and not all(map(is_percentage, names))
        and (2 * len(set(names)) > len(names) or bool(unit_named(names[0])))
        and bool(kept)
        and kept[0] < own[0]
        and not _names_tasks(upper, own[0])
        and (not figures or (len(figures) > 1 and counts_up(figures)))
    )


def _names_tasks(headings: Sequence[Cell], column: int) -> bool:
    """Whether a text under this heading is a task or the title of a section."""
    is_spanning = list(headings[column + 1 : column + 2]) == [headings[column]]
    return kind_of(headings[column]) in (Kind.TASK, Kind.DESCRIPTION) and not is_spanning


def _has_groups(above: list[str], own: list[str]) -> bool:
    """Whether the row above heads some of these columns, and is no title over all of them."""
    first = next((column for column, text in enumerate(own) if text), 0)
    return any(above) and (not any(above[: first + 1]) or above[first] == own[first])


def _is_numbered(grid: Rows, first: int) -> bool:
    """A table whose very first row is number 1 of several has no headings."""
    column = next(c for c, cell in enumerate(grid[first]) if cell != "")
    cells = [row[column] for row in grid[first:] if _is_table_row(row)][:_ROWS_NUMBERED]
    letters = [chr(ord("A") + at) for at in range(len(cells))]
    return len(cells) > 3 and (counts_up(cells) or cells == letters)


def _lone_heading(grid: Rows) -> int | None:
    """Over a mere list of tasks or of times."""
    texts = ("".join(map(cell_text, row)) for row in grid[:_ROWS_SEARCHED])
    kinds = (None if is_marked(text) else kind_of(text) for text in texts)
    return next((index for index, kind in enumerate(kinds) if kind in (Kind.TASK, Kind.TIME)), None)
