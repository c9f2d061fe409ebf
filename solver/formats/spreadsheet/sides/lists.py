"""Recognising a list: of pairs of tasks, of paces, or of readings."""

from solver.formats.spreadsheet.cells import vocabulary
from solver.formats.spreadsheet.cells.headings import UNFIT, Kind, meaning, pair_order
from solver.formats.spreadsheet.cells.times import is_percentage
from solver.formats.spreadsheet.cells.words import has, plain, tidy
from solver.formats.spreadsheet.detection.header import is_data, is_figure
from solver.formats.spreadsheet.sides.block import OPEN, Block, pair_in
from solver.formats.spreadsheet.sides.side import Holds, Side

_LINKS = (Kind.PREDECESSORS, Kind.SUCCESSORS)


def headed_pairs(block: Block) -> Side | None:
    columns = [c for c in range(len(block.grid[0])) if block.heading(c) != ""]
    found = [
        (min(block.share_of_tasks(left), block.share_of_tasks(right)), left, right, order)
        for left in columns[:20]
        for right in columns[:20]
        if left < right
        and (order := pair_order(block.heading(left), block.heading(right))) is not None
    ]
    if not found:
        return None
    _, left, right, order = max(found, key=lambda pair: (pair[0], *_as_pairs(block, *pair[1:3])))
    if not block.share_of_tasks(left) and not block.share_of_tasks(right):
        return None
    if block.kind(right) in (Kind.TASK, Kind.NUMBER) and block.kind(left) in _LINKS:
        left, right, order = right, left, not order
    more = [
        c for c in block.columns if c > right and block.kind(c) in (block.kind(right), Kind.EMPTY)
    ]
    more = [c for at, c in enumerate(more) if c == right + 1 + at and block.share_of_tasks(c) > 0.9]
    return block.side(
        Holds.PAIRS, left, [right, *more * (block.kind(right) in _LINKS)], is_forward=order
    )


def _as_pairs(block: Block, left: int, right: int) -> tuple[int, int]:
    """Predecessors and successors side by side are pairs only if neither has a gap."""
    cells = (block.grid[row][column] for row in block.body for column in (left, right))
    are_links = block.kind(left) in _LINKS and block.kind(right) in _LINKS
    is_full = all(block.finder.find(cell) is not None for cell in cells)
    return are_links * (1 if is_full else -1), left - right


def log(block: Block) -> Side | None:
    task = block.task_column()
    if task is None and block.worker_column() is not None:  # every task may be unknown
        task = next((c for c in block.columns if block.kind(c) == Kind.TASK), None)
    worker = block.worker_column(besides=task)
    if task is None or worker is None:
        return None
    others = [c for c in block.columns if c not in (task, worker)]
    meanings = {c: meaning(block.heading(c)) for c in others}
    times = [c for c in others if meanings[c].kind == Kind.READING] or [
        c for c in others if meanings[c].kind in (Kind.TIME, Kind.PACE) and _is_reading(block, c)
    ]
    times = times or [c for c in others if meanings[c].kind in OPEN and block.mostly(c, is_data)]
    if len(times) > 1 and any(meanings[c].kind in (Kind.TIME, Kind.PACE) for c in times):
        numbered = [c for c in times if plain(tidy(block.heading(c)))[-1].isdigit()]
        times = numbered or [
            min(times, key=lambda c: (meanings[c].kind != Kind.TIME, _is_standard(block, c)))
        ]
    if not times or any(meanings[c].kind == Kind.WORKER for c in others):
        return None
    is_counted = block.kind(task) != Kind.TASK and block.mostly(task, is_figure)
    if is_counted and (
        meanings[times[0]].kind == Kind.PACE or block.mostly(times[0], is_percentage)
    ):
        return None  # a numbered list of people
    day = next((c for c in others if block.is_dates(c)), None)
    words = {c: plain(tidy(block.heading(c))) for c in others}
    superseded = next((c for c in others if has(words[c], vocabulary.SUPERSEDED)), None)
    return block.side(Holds.LOG, task, times, worker=worker, date=day, superseded=superseded)


def _is_reading(block: Block, column: int) -> bool:
    found = meaning(block.heading(column))
    return (found.kind == Kind.PACE or found.fit > UNFIT) and not block.is_dates(column)


def _is_standard(block: Block, column: int) -> bool:
    return has(plain(tidy(block.heading(column))), vocabulary.STANDARD_TIME)


def paces(block: Block) -> Side | None:
    if (worker := block.worker_column()) is None:
        return None
    others = [c for c in block.columns if c != worker]
    headed = [c for c in others if block.kind(c) == Kind.PACE]
    headed.sort(key=lambda c: not block.mostly(c, is_figure))
    unheaded = [c for c in others if block.mostly(c, is_percentage)]
    unheaded = [c for c in unheaded if block.kind(c) != Kind.OTHER or block.heading(c) == "%"]
    if headed or len(unheaded) == 1:
        return block.side(Holds.PACES, worker, (headed or unheaded)[:1])
    return None


def pairs(block: Block) -> Side | None:
    """Without headings that say so: pairs in one cell, or two columns of tasks."""
    for column in block.columns:
        is_listed = block.mostly(column, lambda cell: pair_in(cell, block.finder) is not None)
        if (
            is_listed
            and (len(block.columns) == 1 or not block.mostly(column, is_figure))
            and column == _first_of_tasks(block)
        ):
            return block.side(Holds.PAIRS, None, [column])
    kinds = (*OPEN, *_LINKS, Kind.TASK, Kind.NUMBER, Kind.NAME, Kind.DESCRIPTION)
    columns = [c for c in block.columns if block.share_of_tasks(c) > 0.8]
    columns = [
        c for c in columns if block.kind(c) in kinds or not meaning(block.heading(c)).is_sure
    ]
    if len(columns) == 3 and block.kind(columns[0]) == Kind.NUMBER:
        del columns[0]
    if len(columns) != 2:
        return None
    pairs = [[block.finder.find(block.grid[row][c]) for c in columns] for row in block.body]
    steps = [right - left for left, right in pairs if left is not None and right is not None]
    if 4 * steps.count(0) > len(steps):
        return None
    is_forward = 2 * sum(step > 0 for step in steps) >= len(steps)
    return block.side(Holds.PAIRS, columns[0], columns[1:], is_forward=is_forward)


def _first_of_tasks(block: Block) -> int | None:
    """A column of lists after a column of tasks is no column of pairs."""
    named = (c for c in block.columns if block.mostly(c, block.is_about_tasks))
    return next(
        (c for c in named if block.kind(c) != Kind.NUMBER or not block.mostly(c, is_figure)),
        None,
    )
