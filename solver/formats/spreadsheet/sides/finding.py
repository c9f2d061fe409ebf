"""Cutting a sheet into the tables that it holds."""

from collections.abc import Iterator
from dataclasses import replace

from solver.formats.spreadsheet.cells import Cell, Sheet, filled, is_empty, vocabulary
from solver.formats.spreadsheet.cells.headings import are_known
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.shapes import is_data
from solver.formats.spreadsheet.cells.words import has, is_marked, plain, tidy
from solver.formats.spreadsheet.sides import lists, matrices
from solver.formats.spreadsheet.sides.block import ROWS_SAMPLED, Block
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
        block = Block(index, sheet.rows, finder, workers, rows)
        found = list(_tables_in(block)) if at < _MOST_BLOCKS else []
        continued = [side for side in last if _goes_on(side, rows[:ROWS_SAMPLED])]
        if found and (not continued or _has_own_headings(found[0])):
            last = found
            sides += found
        else:
            for side in continued:
                side.rows = [*side.rows, *rows]
    for side in sides:
        side.rows = [row for row in side.rows if _belongs(side, row)]
    sides = [side for side in sides if side.rows]
    if sides or not 1 < len(sheet.rows) < 10:
        return sides
    # Names may run across, with their paces under them.
    rows = [at for at, column in enumerate(sheet.columns) if not is_empty(column)]
    turned = _tables_in(Block(index, sheet.columns, finder, workers, rows))
    return [replace(side, is_turned=True) for side in turned if side.holds == Holds.PACES]


def _tables_in(block: Block) -> Iterator[Side]:
    """Tables may stand side by side, so each column serves once."""
    if matrix := matrices.matrix_under_tasks(block) or matrices.bare_matrix(block):
        yield matrix
        return
    block = block.under(block.find_header())
    for recognise in _BY_COLUMNS:
        if block.rows and (side := recognise(block)):
            block.used |= side.columns
            yield side


def _blocks(sheet: Sheet) -> Iterator[list[int]]:
    """Rows between empty ones. A lone row goes with the rows that follow it."""
    rows: list[int] = []
    run = 0
    for at, row in enumerate(sheet.rows):
        if not is_empty(row):
            rows.append(at)
            run += 1
        elif run > 1:
            yield rows
            rows, run = [], 0
        else:
            run = 0
    if rows:
        yield rows


def _has_own_headings(side: Side) -> bool:
    """And not only the title of a section."""
    if side.header is None:
        return False
    return len(set(filled(side.grid[side.header]))) > 1 or len(side.read_columns) < 2


def _goes_on(side: Side, rows: list[int]) -> bool:
    return 2 * sum(_fits(side, row) for row in rows) >= len(rows)


def _fits(side: Side, row: int) -> bool:
    cells = side.grid[row]
    if side.task is not None:
        return side.finder.is_list(cells[side.task])
    if side.worker is None:
        return any(side.finder.pair_in(cells[column]) for column in side.values)
    is_timed = any(is_data(cells[column]) for column in side.values)
    return is_timed and cells[side.worker] != "" and not _is_summary(side, cells[side.worker])


def _belongs(side: Side, row: int) -> bool:
    """Not an empty row, a title, a remark, a total or the headings again."""
    cells = [side.grid[row][column] for column in side.read_columns]
    if is_empty(cells) or cells == list(map(side.heading, side.read_columns)):
        return False
    if _fits(side, row):
        return True
    cells = filled(cells)
    if any(_is_summary(side, cell) for cell in cells[:2]):
        return False
    first = tidy(cells[0])
    if side.task is None and side.worker is None:
        return first[:1].isdigit()
    if len(set(cells)) > 1 or is_data(cells[0]):
        return True
    is_remark = ":" in first or len(first.split()) > 4 or first[:1] in "*("
    is_after_gap = row - 1 not in side.rows and row - 1 != side.header
    is_name = is_marked(cells[0]) or not (is_remark or is_after_gap)
    return side.is_of_workers and len(cells) == 1 and is_name


def _is_summary(side: Side, cell: Cell) -> bool:
    words = plain(tidy(cell))
    if is_marked(cell) or side.is_worker(cell) or words == ("sam",):
        return False
    return has(words, vocabulary.TOTAL, vocabulary.MEAN, vocabulary.SETTING) and are_known(words)
