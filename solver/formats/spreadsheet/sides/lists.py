"""Recognising a list: of pairs of tasks, of paces, or of readings."""

from itertools import combinations

from solver.formats.spreadsheet.cells import vocabulary
from solver.formats.spreadsheet.cells.headings import (
    LINK_KINDS,
    NAMING_KINDS,
    OPEN_KINDS,
    Kind,
    kind_of,
    meaning,
    pair_order,
)
from solver.formats.spreadsheet.cells.shapes import is_data, is_figure, is_percentage
from solver.formats.spreadsheet.cells.words import plain, says, tidy
from solver.formats.spreadsheet.sides.block import Block
from solver.formats.spreadsheet.sides.side import Holds, Side


def headed_pairs(block: Block) -> Side | None:
    headed = [column for column in block.all_columns if block.heading(column) != ""]
    orders = {pair: pair_order(*map(block.heading, pair)) for pair in combinations(headed[:20], 2)}
    found = [pair for pair, order in orders.items() if order is not None]
    if not found:
        return None
    left, right = max(found, key=lambda pair: _merit_as_pairs(block, *pair))
    is_forward = orders[left, right]
    if not block.share_of_tasks(left) and not block.share_of_tasks(right):
        return None
    if block.kind(right) in (Kind.TASK, Kind.NUMBER) and block.kind(left) in LINK_KINDS:
        left, right, is_forward = right, left, not is_forward
    values = [right]
    if block.kind(right) in LINK_KINDS:  # its lists may run on into the next columns
        kinds = (block.kind(right), Kind.EMPTY)
        more = [c for c in block.free_columns if c > right and block.kind(c) in kinds]
        more = [column for at, column in enumerate(more, right + 1) if column == at]
        values += [column for column in more if block.share_of_tasks(column) > 0.9]
    return Side.of(block, Holds.PAIRS, values, task=left, is_forward=is_forward)


def _merit_as_pairs(block: Block, left: int, right: int) -> tuple[float, int, int]:
    """Predecessors and successors side by side are pairs only if neither has a gap."""
    cells = (block.grid[row][column] for row in block.rows for column in (left, right))
    are_links = block.kind(left) in LINK_KINDS and block.kind(right) in LINK_KINDS
    fullness = are_links and (1 if all(map(block.finder.knows, cells)) else -1)
    return min(block.share_of_tasks(left), block.share_of_tasks(right)), fullness, left - right


def log(block: Block) -> Side | None:
    task = block.task_column()
    if task is None:  # every task may be unknown
        task = next((c for c in block.free_columns if block.kind(c) == Kind.TASK), None)
    if task is None or (worker := block.worker_column(besides=task)) is None:
        return None
    others = [column for column in block.free_columns if column not in (task, worker)]
    times = _reading_columns(block, others)
    if not times or Kind.WORKER in map(block.kind, others):
        return None
    is_counted = block.kind(task) != Kind.TASK and block.mostly(task, is_figure)
    if is_counted and (block.kind(times[0]) == Kind.PACE or block.mostly(times[0], is_percentage)):
        return None  # a numbered list of people
    day = next(filter(block.is_dates, others), None)
    old = next((c for c in others if says(block.heading(c), vocabulary.SUPERSEDED)), None)
    return Side.of(block, Holds.LOG, times, task=task, worker=worker, date=day, superseded=old)


def _reading_columns(block: Block, columns: list[int]) -> list[int]:
    if readings := [column for column in columns if block.kind(column) == Kind.READING]:
        return readings
    headed = [c for c in columns if block.kind(c) == Kind.PACE or meaning(block.heading(c)).fit]
    if not (headed := [column for column in headed if not block.is_dates(column)]):
        return [c for c in columns if block.kind(c) in OPEN_KINDS and block.mostly(c, is_data)]

    def demerit(column: int) -> tuple[bool, bool]:
        heading = block.heading(column)
        return kind_of(heading) != Kind.TIME, says(heading, vocabulary.STANDARD_TIME)

    numbered = [column for column in headed if plain(tidy(block.heading(column)))[-1].isdigit()]
    return numbered or [min(headed, key=demerit)]


def paces(block: Block) -> Side | None:
    if (worker := block.worker_column()) is None:
        return None
    others = [c for c in block.free_columns if c != worker]
    headed = [c for c in others if block.kind(c) == Kind.PACE]
    headed.sort(key=lambda c: not block.mostly(c, is_figure))
    unheaded = [c for c in others if block.mostly(c, is_percentage)]
    unheaded = [c for c in unheaded if block.kind(c) != Kind.OTHER or block.heading(c) == "%"]
    if headed or len(unheaded) == 1:
        return Side.of(block, Holds.PACES, (headed or unheaded)[:1], worker=worker)
    return None


def _pair_cells(block: Block) -> Side | None:
    """Pairs in one cell each. A column of lists after a column of tasks is none."""
    columns = block.free_columns
    for column in (c for c in columns if block.mostly(c, block.is_about_tasks)):
        are_figures = block.mostly(column, is_figure)
        if block.kind(column) != Kind.NUMBER or not are_figures:
            are_pairs = block.mostly(column, lambda cell: bool(block.finder.pair_in(cell)))
            is_found = are_pairs and (len(columns) == 1 or not are_figures)
            return Side.of(block, Holds.PAIRS, [column]) if is_found else None
    return None


def pairs(block: Block) -> Side | None:
    """Without headings that say so: pairs in one cell, or two columns of tasks."""
    if side := _pair_cells(block):
        return side
    columns = [c for c in block.free_columns if block.share_of_tasks(c) > 0.8]
    columns = [c for c in columns if block.kind(c) in LINK_KINDS + NAMING_KINDS or block.is_open(c)]
    if len(columns) == 3 and block.kind(columns[0]) == Kind.NUMBER:
        del columns[0]
    if len(columns) != 2:
        return None
    pairs = [[block.finder.find(block.grid[row][c]) for c in columns] for row in block.rows]
    steps = [right - left for left, right in pairs if left is not None and right is not None]
    if 4 * steps.count(0) > len(steps):
        return None
    is_forward = 2 * sum(step > 0 for step in steps) >= len(steps)
    return Side.of(block, Holds.PAIRS, columns[1:], task=columns[0], is_forward=is_forward)
