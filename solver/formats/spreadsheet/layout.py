"""Where in a book the line is. `detect_layout` proposes it; the user may correct any part."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.formats.spreadsheet.cells import Book, Cell, Rows, Sheet, cell_text
from solver.formats.spreadsheet.links import TaskFinder
from solver.formats.spreadsheet.times import Clock, DecimalMark, is_time
from solver.formats.spreadsheet.words import (
    Role,
    heads_plain_times,
    heads_workers,
    role_of,
    tidy,
    unescaped,
)
from solver.model.errors import InputError

NO_HEADER = -1
_ROWS_SEARCHED = 50
_CELLS_SAMPLED = 40
_ONCE_ONLY = (Role.TASK, Role.NUMBER)


@dataclass(frozen=True)
class Layout:
    """Rows and columns are those of `book.sheets[sheet].grid(transposed)`."""

    sheet: int
    transposed: bool  # the file has a task in each column
    header_row: int | None  # None: not found; NO_HEADER: there is none, and workers get numbers
    roles: tuple[Role, ...]  # by column
    decimal_mark: DecimalMark | None = None  # None: as the cells show
    clock: Clock | None = None  # what 1:30 means


def detect_layout(
    book: Book,
    sheet: int | None = None,
    transposed: bool | None = None,
    header_row: int | None = None,
) -> Layout:
    """Detect whatever is not given. This never fails: `read_table` says what is wrong."""
    if sheet is None:
        sheet = max(range(len(book.sheets)), key=lambda index: sheet_merit(book.sheets[index]))
    chosen = book.sheets[sheet]
    if transposed is None:
        transposed = _is_transposed(chosen)
    grid = chosen.grid(transposed)
    if header_row is None:
        header_row = _find_header(grid)
    return Layout(sheet, transposed, header_row, _roles(grid, header_row))


def sheet_merit(sheet: Sheet) -> tuple[bool, int, bool]:
    """Higher for a sheet that looks more like a line."""
    headings = max(_best_header(sheet.rows)[0], _best_header(sheet.columns)[0])
    has_table = sum(_filled(row) > 1 for row in sheet.rows[:_ROWS_SEARCHED]) > 1
    return has_table and not sheet.hidden, headings, has_table


def _filled(row: Sequence[Cell]) -> int:
    return len(row) - row.count("")


def _best_header(grid: Rows) -> tuple[int, int]:
    """The merit and index of the row with the most telling headings; of those, the fullest."""
    best = (0, 0, 0)
    for index, row in enumerate(grid[:_ROWS_SEARCHED]):
        roles = {role_of(cell) for cell in row if isinstance(cell, str) and not cell[:1].isdigit()}
        has_links = bool(roles & {Role.PREDECESSORS, Role.SUCCESSORS})
        merit = 2 * (Role.TASK in roles) + 2 * has_links
        if merit and _filled(row) > 1:
            # A task may be named like a heading, but its row has times.
            words = sum(not is_time(cell) for cell in row[:_CELLS_SAMPLED])
            best = max(best, (merit, min(words, 3), -index))
    return best[0], -best[2]


def _is_transposed(sheet: Sheet) -> bool:
    across, down = _best_header(sheet.rows)[0], _best_header(sheet.columns)[0]
    if across >= 4 or down >= 4:
        return down > across
    if across:
        return False
    first_row = next((row for row in sheet.rows if _filled(row) > 1), [""])
    return heads_workers(next((cell for cell in first_row if cell != ""), ""))


def _find_header(grid: Rows) -> int | None:
    merit, index = _best_header(grid)
    if merit:
        return index + _is_second_header(grid, index)
    widest = max(map(_filled, grid[:_ROWS_SEARCHED]), default=0)
    for index, row in enumerate(grid[:_ROWS_SEARCHED]):
        if _filled(row) >= max(2, widest - 1):
            first, *others = (cell for cell in row if cell != "")
            has_names = not any(map(is_time, others))
            return index if has_names or _counts_up(others) or heads_workers(first) else None
    return None


def _is_second_header(grid: Rows, index: int) -> bool:
    """Whether workers' names stand under a common heading, such as "Times"."""
    if index + 1 == len(grid):
        return False
    pairs = list(zip(grid[index], grid[index + 1], strict=True))
    names = [below for _, below in pairs if below != ""]
    return (
        all(
            below == ""
            for above, below in pairs
            if role_of(above) in (Role.TASK, Role.PREDECESSORS)
        )
        and any(above == "" != below for above, below in pairs)
        and not any(map(is_time, names))
    )


def _roles(grid: Rows, header_row: int | None) -> tuple[Role, ...]:
    header_row = NO_HEADER if header_row is None else min(header_row, len(grid) - 1)
    width = len(grid[0]) if grid else 0
    headings = [_heading(grid, header_row, column) for column in range(width)]
    body = list(zip(*grid[header_row + 1 :], strict=True)) or [()] * width
    announced = _announced_roles(headings, body)
    task_column = _task_column(announced, body)
    if task_column is None:
        return (Role.IGNORE,) * width
    announced[task_column] = Role.TASK
    for column in range(task_column):
        announced[column] = announced[column] or _role_in_margin(headings[column], body[column])
    finder = TaskFinder([unescaped(tidy(cell)) for cell in body[task_column]])
    may_link = Role.PREDECESSORS not in announced
    roles = [
        role or _role_by_content(cells, finder if may_link else None, heading != "")
        for role, cells, heading in zip(announced, body, headings, strict=True)
    ]
    if Role.WORKER not in roles:  # a standard time is no worker, unless it is all there is
        return tuple(
            Role.WORKER if role == Role.IGNORE and heads_plain_times(heading) else role
            for role, heading in zip(roles, headings, strict=True)
        )
    return tuple(roles)


def _announced_roles(headings: list[Cell], body: Rows) -> list[Role | None]:
    roles: list[Role | None] = []
    for heading, cells in zip(headings, body, strict=True):
        role = role_of(heading)
        if role == Role.TASK and role in roles and _has_words(cells):
            first = roles.index(role)
            if not _has_words(body[first]):  # "Step, Task": a number, then a name
                roles[first] = Role.NUMBER
        is_letter = tidy(heading) in ("N", "n") and Role.TASK in roles  # workers A to N
        if is_letter or (role in _ONCE_ONLY and role in roles):
            role = None
        roles.append(Role.IGNORE if heading == "" and not _filled(cells) else role)
    return roles


def _has_words(cells: Sequence[Cell]) -> bool:
    return not all(map(is_time, cells[:_CELLS_SAMPLED]))


def _counts_up(cells: Sequence[Cell]) -> bool:
    texts = [tidy(cell) for cell in cells if cell != ""]
    return texts == [str(number) for number in range(1, len(texts) + 1)]


def _role_in_margin(heading: Cell, cells: Sequence[Cell]) -> Role | None:
    """Before the tasks' names stand row numbers, and the titles of a table that runs sideways."""
    if heading == "" or not any(cell != "" and is_time(cell) for cell in cells):
        return Role.IGNORE
    return Role.NUMBER if _filled(cells) > 2 and _counts_up(cells) else None


def _heading(grid: Rows, header_row: int, column: int) -> Cell:
    if header_row < 0:
        return ""
    above = grid[header_row - 1][column] if header_row else ""
    heading = grid[header_row][column]
    return above if heading == "" and role_of(above) else heading


def _task_column(roles: list[Role | None], body: Rows) -> int | None:
    """Without a heading that says so: the first column of words, or else the first of any."""
    if Role.TASK in roles:
        return roles.index(Role.TASK)
    open_columns = [c for c, role in enumerate(roles) if role in (None, Role.NUMBER, Role.NOTE)]
    for column in open_columns[:2]:
        if _has_words(body[column]):
            return column
        if roles[column] != Role.NUMBER:
            break
    return open_columns[0] if open_columns else None


def _role_by_content(cells: Sequence[Cell], finder: TaskFinder | None, has_heading: bool) -> Role:
    """A column with anything like a number stays a worker's, so a slip in it is reported."""
    sample = [cell for cell in cells if cell != ""][:_CELLS_SAMPLED]
    words = [cell for cell in sample if not is_time(cell)]
    if finder and any(_lists_tasks(cell, finder) for cell in words):
        return Role.PREDECESSORS
    has_numbers = any(cell_text(cell).lstrip("-+.,")[:1] in "0123456789#=" for cell in sample)
    return Role.IGNORE if has_heading and len(words) > 1 and not has_numbers else Role.WORKER


def _lists_tasks(cell: Cell, finder: TaskFinder) -> bool:
    try:
        return bool(finder.find_all(cell))
    except InputError:
        return False
