"""Recognising a matrix: of precedences, or of tasks and workers."""

from collections.abc import Sequence

from solver.formats.spreadsheet.cells import Cell
from solver.formats.spreadsheet.cells.headings import Kind, is_total, meaning
from solver.formats.spreadsheet.cells.times import is_percentage
from solver.formats.spreadsheet.cells.words import MARKS, TICKS, name_in, tidy
from solver.formats.spreadsheet.detection.header import is_data, is_figure
from solver.formats.spreadsheet.sides.block import TITLE_ROWS, Block
from solver.formats.spreadsheet.sides.side import Holds, Side


def matrix_under_tasks(block: Block) -> Side | None:
    """Tasks across the top: of precedences, or of skills with a row for each worker."""
    for header in block.rows[:TITLE_ROWS]:
        cells, rows = block.grid[header], block.under(header)
        tasks = {
            c: task for c, cell in enumerate(cells) if (task := block.finder.find(cell)) is not None
        }
        is_list = {Kind.PERSON, Kind.TASK} <= {meaning(cell).kind for cell in cells}
        if is_list or not rows or not tasks or len(set(tasks.values())) < len(tasks):
            continue
        people = [c for c, cell in enumerate(cells) if meaning(cell).kind == Kind.PERSON]
        labels = [c for c in range(min(tasks)) if block.filled(c, rows)] or people[:1]
        values = [cell for column in tasks for cell in block.filled(column, rows)]
        if not labels or 2 * sum(is_data(c) or tidy(c).casefold() in TICKS for c in values) <= len(
            values
        ):
            continue
        key = max(labels, key=lambda column: block.share_of_tasks(column, rows))
        corners = {meaning(cells[column]).kind for column in labels}
        if (
            len(tasks) > 1
            and block.share_of_tasks(key, rows) > 0.8
            and Kind.PERSON not in corners
            and all(tidy(c).casefold() in MARKS for c in values)
        ):
            return Side(Holds.LINK_MATRIX, block.sheet, block.grid, header, rows, key, list(tasks))
        key = max(
            labels,
            key=lambda c: (
                not all(map(is_figure, block.filled(c, rows))),
                meaning(cells[c]).kind in (Kind.PERSON, Kind.NAME),
                -c,
            ),
        )
        is_row_of_data = (
            tidy(cells[key]).casefold() in block.workers
            or any(map(is_percentage, cells))
            or meaning(cells[key]).kind == Kind.WORKER
        )
        is_wide = len(tasks) > 1 + all(is_figure(cells[c]) for c in tasks)
        if (
            block.share_of_tasks(key, rows) < 0.5
            and not is_row_of_data
            and (is_wide or Kind.PERSON in corners)
        ):
            others = [
                c
                for c in range(min(key + 1, *tasks), len(cells))
                if c in tasks or _may_be_name(block, cells[c], c, rows)
            ]
            return Side(Holds.SKILLS, block.sheet, block.grid, header, rows, key, others)
    return None


def _may_be_name(block: Block, heading: Cell, column: int, rows: Sequence[int]) -> bool:
    """Of a task or a worker, in a matrix. Totals and the like are not."""
    found, cells = meaning(heading), block.filled(column, rows)
    is_name = found.kind in (Kind.WORKER, Kind.LABEL) or not found.is_sure
    is_name |= name_in(heading).casefold() in block.workers or tidy(heading) in ("Sam", "Max")
    is_marks = 2 * sum(is_data(c) or tidy(c).casefold() in TICKS for c in cells) >= len(cells)
    return heading != "" and is_name and is_marks and not is_total(tidy(heading))


def bare_matrix(block: Block) -> Side | None:
    """Nothing but a 0 or a 1 for each pair of tasks."""
    rows = [row for row in block.rows if sum(map(is_figure, block.grid[row])) > 2]
    columns = [c for c in range(len(block.grid[0])) if rows and block.grid[rows[0]][c] != ""]
    is_square = len(rows) == len(columns) == block.finder.count
    if is_square and all(tidy(block.grid[r][c]) in MARKS for r in rows for c in columns):
        return Side(Holds.LINK_MATRIX, block.sheet, block.grid, None, rows, None, columns)
    return None


def skills_beside_tasks(block: Block) -> Side | None:
    """With a row for each task."""
    if block.header is None or (task := block.task_column()) is None:
        return None
    columns = range(task + 1, len(block.grid[0]))
    names = [
        c
        for c in columns
        if c not in block.used and _may_be_name(block, block.heading(c), c, block.body)
    ]
    names = [c for c in names if block.filled(c) or block.kind(c) == Kind.WORKER]
    are_links = all(block.share_of_tasks(c) == 1 and block.kind(c) != Kind.WORKER for c in names)
    if not names or (are_links and len(names) == 1) or not any(map(block.filled, names)):
        return None
    return block.side(Holds.SKILLS, task, names, is_forward=False)
