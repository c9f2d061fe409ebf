"""Finding the row of headings under titles and forms, and the heading of each column."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain, islice
from typing import NamedTuple

from solver.formats.spreadsheet.cells import Cell, Rows, Sheet, cell_text, filled
from solver.formats.spreadsheet.cells.headings import (
    LINK_KINDS,
    UNFIT,
    USUAL,
    Kind,
    kind_of,
    meaning,
)
from solver.formats.spreadsheet.cells.shapes import (
    date_in,
    is_data,
    is_figure,
    is_percentage,
    is_time,
)
from solver.formats.spreadsheet.cells.times import unit_named
from solver.formats.spreadsheet.cells.words import is_marked, tidy
from solver.formats.spreadsheet.layout import NO_HEADER

_ROWS_SEARCHED = 80
_ROWS_BELOW = 12
_COLUMNS_SAMPLED = 40


class Heading(NamedTuple):
    text: str
    group: str = ""  # what stands over it and its neighbours, such as "Times"
    unit: str = ""  # what stands under it, such as "(s)"


class Candidate(NamedTuple):
    merit: float
    known: int  # the part of the merit that is due to known headings
    row: int
    is_words: bool = False  # it has no figures, unless they count up


def counts_up(cells: Sequence[Cell]) -> bool:
    return [tidy(cell) for cell in cells] == [str(n + 1) for n in range(len(cells))]


def are_headings(row: Sequence[Cell]) -> bool:
    """Whether these are several known headings and nothing else."""
    cells = set(filled(row))
    return len(cells) > 1 and all(meaning(cell).is_known for cell in cells)


def best_header(grid: Rows) -> Candidate:
    """The row that reads most like headings, and heads most of the rows under it."""
    sampled = ((index, row[:_COLUMNS_SAMPLED]) for index, row in enumerate(grid))
    table = ((index, row) for index, row in sampled if _is_table_row(row))
    rows = list(islice(table, _ROWS_SEARCHED + _ROWS_BELOW))
    figures = [any(map(is_data, row)) for _, row in rows]
    columns = [{c for c, cell in enumerate(row) if cell != ""} for _, row in rows]
    best, best_at = Candidate(0, 0, 0), 0
    for at, (index, row) in enumerate(rows[:_ROWS_SEARCHED]):
        if best.known >= 4 and best.is_words and sum(figures[best_at + 1 : at]) > _ROWS_BELOW:
            break
        below = slice(at + 1, at + 1 + _ROWS_BELOW)
        candidate = _candidate(index, row, columns[below], figures[below])
        has_table = best.is_words and sum(figures[best_at + 1 : at]) > 2
        is_larger = sum(figures[at:]) > sum(figures[best_at:at])
        is_repeat = len(set(row) & set(rows[best_at][1]) - {""}) > 0.7 * len(columns[at])
        is_outranked = is_repeat or not (is_larger or candidate.known > best.known + 1)
        if candidate.merit > best.merit + 0.3 and not (has_table and is_outranked):
            best, best_at = candidate, at
    return best


def _candidate(
    index: int, row: Sequence[Cell], columns: list[set[int]], figures: list[bool]
) -> Candidate:
    """`columns` and `figures` tell what the next rows fill, and whether they have figures."""
    own = {column for column, cell in enumerate(row) if cell != ""}
    uses = Counter(chain(*columns))
    usual = {column for column, count in uses.items() if 2 * count > len(columns)}
    coverage = len(usual & own) / len(usual) if usual else 0.5
    support = sum(figures[:4]) / 4 + any(figures[:1]) / 2
    notes = {c for c in own if c > min(own) and c - 1 not in own and uses[c] < 2 < len(columns)}
    heads = ["" if column in notes else cell for column, cell in enumerate(row)]
    known, words = _known(heads), _share_of_words(heads)
    merit = known * words**2 + 3 * coverage + support + 4 * words + min(len(own), 8) / 8
    return Candidate(merit, known if words > 0.6 else 0, index, words == 1)


def find_header(grid: Rows) -> int | None:
    _, known, index, is_words = best_header(grid)
    rows = (at for at, row in enumerate(grid[: 2 * _ROWS_SEARCHED]) if _is_table_row(row))
    if (first := next(rows, None)) is None:
        return _lone_heading(grid)
    cells = filled(grid[index])
    is_header = (is_words and not _says_cannot(cells)) or kind_of(cells[0]) == Kind.PERSON
    if not known and (not is_header or _has_data_between(grid, first, index)):
        return NO_HEADER if _is_numbered(grid, first) else None
    return index + _is_second_header(grid, index)


def is_transposed(sheet: Sheet) -> bool:
    across = best_header(sheet.rows)
    if across.known >= 4 or best_header(sheet.columns).known >= 4:
        return across.known < 4
    if across.known >= 2 or not sheet.rows:
        return False
    kinds = list(map(kind_of, filled(sheet.rows[across.row])))
    return kinds[:1] == [Kind.PERSON] and not {Kind.PACE, Kind.TIME} & set(kinds)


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
    return range(header + 1 + _has_units_row(grid, header), len(grid))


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
    texts = [cell for cell in row if isinstance(cell, str) and not cell.endswith(":")]
    meanings = [found for found in map(meaning, texts or row) if found.is_sure]
    kinds = {found.kind for found in meanings if found.kind != Kind.TIME or found.fit > UNFIT}
    names = 2 if Kind.TASK in kinds else bool(kinds & {Kind.NAME, Kind.DESCRIPTION})
    is_timed = any(found.fit >= USUAL for found in meanings)
    times = 2 if is_timed else bool(kinds & {Kind.TIME, Kind.READING, Kind.WORKER})
    return names + times + 2 * bool(kinds.intersection(LINK_KINDS)) + (Kind.NUMBER in kinds)


def _share_of_words(row: Sequence[Cell]) -> float:
    """Headings are words, or numbers that count up."""
    cells = filled(row)
    figures = [cell for cell in cells if is_figure(cell) or date_in(cell)]
    if list(map(kind_of, cells[:2])) == [Kind.TASK, Kind.PREDECESSORS]:
        return 1  # workers may go by any numbers
    if row[0] == "" and len(cells) > 2 and counts_up(cells):
        return 1  # of a matrix
    if not figures or (counts_up(figures) and not is_figure(cells[0])):
        return 0.5 if len(figures) == 1 and not _known(cells) else 1
    return 0.6 * (1 - len(figures) / len(cells)) + 0.3 * (_known(cells) >= 4)


def _says_cannot(cells: Sequence[Cell]) -> bool:
    return len(cells) > 1 and all(is_time(cell) and not is_figure(cell) for cell in cells[1:])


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


def _has_data_between(grid: Rows, first: int, index: int) -> bool:
    """Whether the supposed headings are only a remark under a table that has none."""
    above = sum(any(map(is_figure, row)) for row in grid[first:index])
    return above > 3 and not any(any(map(is_figure, row)) for row in grid[index + 1 : index + 4])


def _is_numbered(grid: Rows, first: int) -> bool:
    """A table whose very first row is number 1 of several has no headings."""
    column = next(c for c, cell in enumerate(grid[first]) if cell != "")
    cells = [row[column] for row in grid[first:] if _is_table_row(row)]
    letters = [chr(ord("A") + at) for at in range(min(len(cells), _ROWS_BELOW))]
    return len(cells) > 3 and (counts_up(cells[:_ROWS_BELOW]) or cells[:_ROWS_BELOW] == letters)


def _lone_heading(grid: Rows) -> int | None:
    """Over a mere list of tasks."""
    texts = ("".join(map(cell_text, row)) for row in grid[:_ROWS_SEARCHED])
    kinds = (None if is_marked(text) else kind_of(text) for text in texts)
    return next((index for index, kind in enumerate(kinds) if kind == Kind.TASK), None)
