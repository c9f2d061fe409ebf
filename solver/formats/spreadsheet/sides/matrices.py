"""Recognising a matrix: of precedences, or of tasks and workers."""

from collections.abc import Iterable
from dataclasses import replace

from solver.formats.spreadsheet.cells import Cell, share
from solver.formats.spreadsheet.cells.headings import Kind, is_total, meaning
from solver.formats.spreadsheet.cells.shapes import is_data, is_figure, is_percentage
from solver.formats.spreadsheet.cells.words import MARKS, TICKS, folded, tidy
from solver.formats.spreadsheet.sides.block import TITLE_ROWS, Block
from solver.formats.spreadsheet.sides.side import Holds, Side


def matrix_under_tasks(block: Block) -> Side | None:
    """Tasks across the top: of precedences, or of skills with a row for each worker."""
    sides = (_matrix(block.under(header)) for header in block.rows[:TITLE_ROWS])
    return next(filter(None, sides), None)


def _matrix(block: Block) -> Side | None:
    tasks = [c for c in block.all_columns if block.finder.knows(block.heading(c))]
    distinct = {block.finder.find(block.heading(column)) for column in tasks}
    if not tasks or len(distinct) < len(tasks) or {Kind.PERSON, Kind.TASK} <= block.kinds:
        return None
    people = [c for c in block.all_columns if block.kind(c) == Kind.PERSON]
    labels = [column for column in range(tasks[0]) if block.sample(column)] or people[:1]
    values = [cell for column in tasks for cell in block.sample(column)]
    if not labels or share(_is_entry, values) <= 0.5:
        return None
    is_of_people = not set(labels).isdisjoint(people)
    task = max(labels, key=block.share_of_tasks)
    is_of_tasks = len(tasks) > 1 and not is_of_people and block.share_of_tasks(task) > 0.8
    if is_of_tasks and _are_marks(values):
        if len(tasks) < block.finder.count:  # a misspelt heading must not lose its links
            tasks = [c for c in _named_columns(block, task, tasks) if _are_marks(block.sample(c))]
        return Side.of(block, Holds.LINK_MATRIX, tasks, task=task)

    def merit(column: int) -> tuple[bool, bool]:
        has_words = not all(map(is_figure, block.sample(column)))
        return has_words, block.kind(column) in (Kind.PERSON, Kind.NAME)

    worker = max(labels, key=merit)
    is_row_of_data = (
        block.is_worker(block.heading(worker))
        or block.kind(worker) == Kind.WORKER
        or any(is_percentage(block.heading(column)) for column in block.all_columns)
    )
    is_wide = len(tasks) > 1 + all(is_figure(block.heading(column)) for column in tasks)
    if block.share_of_tasks(worker) < 0.5 and not is_row_of_data and (is_wide or is_of_people):
        return Side.of(block, Holds.SKILLS, _named_columns(block, worker, tasks), worker=worker)
    return None


def bare_matrix(block: Block) -> Side | None:
    """Nothing but a 0 or a 1 for each pair of tasks."""
    rows = [row for row in block.rows if sum(map(is_figure, block.grid[row])) > 2]
    columns = [c for c in block.all_columns if rows and block.grid[rows[0]][c] != ""]
    is_square = len(rows) == len(columns) == block.finder.count
    if is_square and _are_marks(block.grid[row][column] for row in rows for column in columns):
        return Side.of(replace(block, rows=rows), Holds.LINK_MATRIX, columns)
    return None


def skills_beside_tasks(block: Block) -> Side | None:
    """With a row for each task."""
    if block.header is None or (task := block.task_column()) is None:
        return None
    names = [c for c in _named_columns(block, task, []) if c not in block.used]
    names = [c for c in names if block.sample(c) or block.kind(c) == Kind.WORKER]
    are_links = all(block.share_of_tasks(c) == 1 and block.kind(c) != Kind.WORKER for c in names)
    if (are_links and len(names) == 1) or not any(map(block.sample, names)):
        return None
    return Side.of(block, Holds.SKILLS, names, task=task)


def _named_columns(block: Block, label: int, known: list[int]) -> list[int]:
    """Those that a task or a worker may head, from the labels on. Totals and the like are not."""

    def may_be_named(column: int) -> bool:
        heading, cells = block.heading(column), block.sample(column)
        is_name = not meaning(heading).is_known or block.is_worker(heading)
        is_name |= tidy(heading) in ("Sam", "Max")
        has_entries = not cells or share(_is_entry, cells) >= 0.5
        return is_name and has_entries and not is_total(tidy(heading))

    columns = block.all_columns[min([label + 1, *known]) :]
    return [column for column in columns if column in known or may_be_named(column)]


def _is_entry(cell: Cell) -> bool:
    return is_data(cell) or folded(cell) in TICKS


def _are_marks(cells: Iterable[Cell]) -> bool:
    return all(folded(cell) in MARKS for cell in cells)
