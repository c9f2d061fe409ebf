"""Cutting a sheet into the tables that it holds."""

from collections.abc import Iterator
from itertools import islice

from solver.formats.spreadsheet.cells import Cell, Sheet, vocabulary
from solver.formats.spreadsheet.cells.headings import is_known, is_total
from solver.formats.spreadsheet.cells.link_columns import lists_a_task
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import has, is_marked, name_in, plain, tidy
from solver.formats.spreadsheet.detection.header import is_data
from solver.formats.spreadsheet.sides import lists, matrices
from solver.formats.spreadsheet.sides.block import Block, pair_in
from solver.formats.spreadsheet.sides.side import Holds, Side

_MOST_BLOCKS = 200
_BY_COLUMNS = (
    lists.headed_pairs,
    lists.log,
    matrices.skills_beside_tasks,
    lists.paces,
    lists.pairs,
)


def sides_of(index: int, sheet: Sheet, finder: TaskFinder, workers: set[str]) -> list[Side]:
    """After an empty row comes another table if it has headings, or else more of the last."""
    sides: list[Side] = []
    last: list[Side] = []
    for at, rows in enumerate(_blocks(sheet)):
        block = Block(index, sheet.rows, rows, finder, workers)
        found = list(_tables_in(block)) if at < _MOST_BLOCKS else []
        continued = [side for side in last if _goes_on(side, rows, finder, workers)]
        if found and (
            (found[0].header is not None and not _is_in(found[0], continued)) or not continued
        ):
            last = found
            sides += found
        else:
            for side in continued:
                side.rows = [*side.rows, *rows]
    for side in sides:
        side.rows = [row for row in side.rows if _belongs(side, row, finder, workers)]
    return [side for side in sides if side.rows] or _sideways_paces(index, sheet, finder, workers)


def _tables_in(block: Block) -> Iterator[Side]:
    """Tables may stand side by side, so each column serves once."""
    if matrix := matrices.matrix_under_tasks(block) or matrices.bare_matrix(block):
        yield matrix
        return
    for recognise in _BY_COLUMNS:
        if block.body and (side := recognise(block)):
            block.used |= side.columns
            yield side


def _blocks(sheet: Sheet) -> Iterator[list[int]]:
    """Rows between empty ones. A lone row goes with the rows that follow it."""
    rows: list[int] = []
    run = 0
    for at, row in enumerate(sheet.rows):
        if row.count("") < len(row):
            rows.append(at)
            run += 1
        elif run > 1:
            yield rows
            rows, run = [], 0
        else:
            run = 0
    if rows:
        yield rows


def _is_in(side: Side, earlier: list[Side]) -> bool:
    """Whether its headings are only the title of a section."""
    return bool(earlier) and len({*side.grid[side.header or 0]} - {""}) < 2 <= len(side.values) + (
        side.key is not None
    )


def _goes_on(side: Side, rows: list[int], finder: TaskFinder, workers: set[str]) -> bool:
    fitting = sum(_fits(side, row, finder, workers) for row in islice(rows, 40))
    return 2 * fitting >= min(len(rows), 40)


def _fits(side: Side, row: int, finder: TaskFinder, workers: set[str]) -> bool:
    cells = side.grid[row]
    if side.key is None:
        return any(pair_in(cells[column], finder) for column in side.values)
    if side.holds == Holds.PACES or (side.holds == Holds.SKILLS and side.is_forward):
        is_timed = any(is_data(cells[column]) for column in side.values)
        return is_timed and cells[side.key] != "" and not _is_summary(cells[side.key], workers)
    return lists_a_task(cells[side.key], finder)


def _belongs(side: Side, row: int, finder: TaskFinder, workers: set[str]) -> bool:
    """Not an empty row, a title, a remark, a total or the headings again."""
    cells = side.grid[row]
    columns = [column for column in (side.key, side.worker, *side.values) if column is not None]
    filled = [cells[column] for column in columns if cells[column] != ""]
    if not filled or all(cells[column] == side.heading(column) for column in columns):
        return False
    if _fits(side, row, finder, workers):
        return True
    if any(_is_summary(cell, workers) for cell in filled[:2]):
        return False
    if len(set(filled)) > 1 or is_data(filled[0]) or side.key is None:
        return side.key is not None or any(map(str.isdigit, tidy(filled[0])[:1]))
    is_of_workers = side.holds == Holds.PACES or (side.holds == Holds.SKILLS and side.is_forward)
    is_remark = (
        ":" in tidy(filled[0]) or len(tidy(filled[0]).split()) > 4 or tidy(filled[0])[0] in "*("
    )
    is_after_gap = row - 1 not in side.rows and row - 1 != side.header
    return (
        is_of_workers
        and len(filled) == 1
        and (is_marked(filled[0]) or not (is_remark or is_after_gap))
    )


def _is_summary(cell: Cell, workers: set[str]) -> bool:
    words = plain(tidy(cell))
    is_figure = is_total(tidy(cell)) or (
        is_known(words) and (has(words, vocabulary.MEAN) or has(words, vocabulary.SETTING))
    )
    return (
        is_figure
        and not is_marked(cell)
        and name_in(cell).casefold() not in workers
        and words != ("sam",)
    )


def _sideways_paces(index: int, sheet: Sheet, finder: TaskFinder, workers: set[str]) -> list[Side]:
    """Names across, and their paces under them."""
    if not 1 < len(sheet.rows) < 10:
        return []
    rows = [at for at, column in enumerate(sheet.columns) if column.count("") < len(column)]
    sides = _tables_in(Block(index, sheet.columns, rows, finder, workers))
    paces = [side for side in sides if side.holds == Holds.PACES]
    for side in paces:
        side.is_turned = True
    return paces
