"""The line as a grid: name, predecessors, a time for each worker, note. Rows count from 0."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cache

from alwabp_gui.line.locale_mark import decimal_mark
from alwabp_gui.project import edits
from alwabp_gui.project.line import Line
from alwabp_gui.widgets.numbers import number
from solver import InputError
from solver.formats.spreadsheet import Role, parse_time
from solver.formats.spreadsheet.cells import size_error
from solver.formats.spreadsheet.delimited import delimited_text
from solver.formats.spreadsheet.links import TaskFinder, list_text
from solver.formats.spreadsheet.times import is_time
from solver.formats.spreadsheet.words import role_of, unescaped
from solver.model.instance import MAX_FILE_BYTES, MAX_TASKS, MAX_WORKERS
from solver.text import tr

Place = tuple[int, int]  # row, column
NAME, LINKS, FIRST_WORKER = 0, 1, 2
CANNOT = "x"


def note_column(line: Line) -> int:
    return FIRST_WORKER + len(line.workers)


def worker_at(line: Line, column: int) -> int | None:
    is_worker = FIRST_WORKER <= column < note_column(line)
    return line.workers[column - FIRST_WORKER].id if is_worker else None


def value(line: Line, row: int, column: int) -> str | Decimal:
    task = line.tasks[row]
    if (worker := worker_at(line, column)) is not None:
        return task.times.get(worker, CANNOT)
    if column == LINKS:
        return list_text([line.task(before).name for before in task.predecessors])
    return task.name if column == NAME else task.note


def text(line: Line, row: int, column: int) -> str:
    content = value(line, row, column)
    return content if isinstance(content, str) else number(content)


def write(line: Line, texts: Mapping[Place, str]) -> Line:
    """As if each were typed. Rows past the end become new tasks. One bad cell refuses them all."""
    known = len(line.tasks)
    if (missing := max((row + 1 for row, _ in texts), default=0) - known) > 0:
        line = edits.add_tasks(line, missing)
    ids, last = list(line.task_index), note_column(line)
    columns: dict[int, dict[int, str]] = {NAME: {}, LINKS: {}, last: {}}
    for (row, column), typed in texts.items():
        if typed.strip() or row < known:
            columns.setdefault(column, {})[ids[row]] = typed
    line = edits.rename_tasks(line, columns.pop(NAME))
    line = edits.set_notes(line, {task: note.strip() for task, note in columns.pop(last).items()})
    return _write_times(_write_links(line, columns.pop(LINKS)), columns)


def copied(line: Line, rows: Iterable[int], columns: Sequence[int]) -> str:
    block = [[value(line, row, column) for column in columns] for row in rows]
    return delimited_text(block, "\t", decimal_mark())


def clipboard_block(content: str) -> list[list[str]]:
    """Unlike an import, a range keeps its empty cells: they clear what they are pasted over."""
    cells = content.count("\t") + content.count("\n")
    if len(content) > MAX_FILE_BYTES or cells > 2 * MAX_TASKS * MAX_WORKERS:
        raise size_error()
    try:
        rows = csv.reader(io.StringIO(content, newline=None), delimiter="\t", strict=True)
        return [[unescaped(cell) for cell in row or [""]] for row in rows]
    except csv.Error:  # quotation marks that are part of the text
        return [row.split("\t") for row in content.splitlines()]


def has_headings(content: str) -> bool:
    """Whether this is a whole table, which is for the import preview."""
    for row in content[:20_000].splitlines()[:5]:
        roles = [role_of(cell) for cell in row.replace(";", "\t").replace(",", "\t").split("\t")]
        if len(roles) > 2 and (roles[0] == Role.TASK or Role.PREDECESSORS in roles[:4]):
            return True
    return False


def paste(line: Line, block: Sequence[Sequence[str]], rows: range, columns: range) -> Line:
    """The block repeats over a selection that it divides. Extra columns of times add workers."""
    height, width = len(block), max(map(len, block))
    if len(rows) % height or len(columns) % width:
        rows, columns = range(rows[0], rows[0] + height), range(columns[0], columns[0] + width)
    if columns[0] < note_column(line) <= columns[-1] and width > 1:
        spill = [row[note_column(line) - columns[0] :] for row in block]
        line = edits.add_workers(line, _time_columns(spill))
    if columns[-1] > note_column(line):
        raise InputError(tr("What was copied is too wide to be pasted here."))
    texts = {
        (row, column): source[across % width]
        for down, row in enumerate(rows)
        for source in [block[down % height]]
        for across, column in enumerate(columns)
        if across % width < len(source)
    }
    return write(line, texts)


def fill(line: Line, rows: Sequence[int], columns: Sequence[int], *, down: bool) -> Line:
    """From the first row or column of the range; if it has only one, from the one before it."""
    along = rows if down else columns
    source = along[0] - (len(along) == 1)
    if source < 0:
        return line
    if down:
        texts = {(row, c): text(line, source, c) for c in columns if c != NAME for row in rows}
    elif worker_at(line, source) is None:
        raise InputError(tr("Only times can be filled to the right."))
    else:
        times = [column for column in columns if worker_at(line, column) is not None]
        texts = {(row, column): text(line, row, source) for row in rows for column in times}
    return write(line, texts)


def find(line: Line, query: str, start: Place, step: int) -> Place | None:
    """The next cell after `start`, round the end. A time must match whole; row -1 is a heading."""
    wanted, last = edits.name_key(query), note_column(line)
    try:
        time = parse_time(query, decimal_mark(), line.unit)
    except InputError:
        time = None
    workers = list(enumerate(line.workers, FIRST_WORKER))
    found = [(-1, column) for column, worker in workers if wanted in edits.name_key(worker.name)]
    for row, task in enumerate(line.tasks):
        words = ((NAME, task.name), (last, task.note))
        found += [(row, column) for column, cell in words if wanted in edits.name_key(cell)]
        if time is not None and time in task.times.values():
            found += [(row, c) for c, worker in workers if task.times.get(worker.id) == time]
    found.sort(reverse=step < 0)
    ahead = (place for place in found if (place > start if step > 0 else place < start))
    return next(ahead, found[0]) if found and wanted else None


def _time_columns(block: Sequence[Sequence[str]]) -> int:
    """How many columns hold times. Only the last may be something else: the notes."""
    width = max(map(len, block))
    last = [row[-1] for row in block if len(row) == width > 0]
    return width if any(last) and all(map(is_time, last)) else max(0, width - 1)


def _write_links(line: Line, texts: Mapping[int, str]) -> Line:
    if not texts:
        return line
    names = [task.name for task in line.tasks]
    has_numbers = any(name.isdigit() for name in names)
    finder = TaskFinder(names, [] if has_numbers else [str(n + 1) for n in range(len(names))])
    lists = {}
    for task, typed in texts.items():
        try:
            lists[task] = [line.tasks[row].id for row in finder.find_all(typed.strip("; "))]
        except InputError as error:
            fault = tr('The predecessors of "{task}": {fault}.')
            raise InputError(fault.format(task=line.task(task).name, fault=error)) from error
    return edits.set_predecessors(line, lists)


def _write_times(line: Line, columns: Mapping[int, Mapping[int, str]]) -> Line:
    mark = decimal_mark()
    parsed = cache(lambda typed: parse_time(typed, mark, line.unit))
    times = {}
    for column, texts in columns.items():
        worker = line.workers[column - FIRST_WORKER]
        for task, typed in texts.items():
            try:
                times[task, worker.id] = parsed(typed)
            except InputError as error:
                fault = tr('Task "{task}", worker "{worker}": {fault}.')
                names = {"task": line.task(task).name, "worker": worker.name}
                raise InputError(fault.format(**names, fault=error)) from error
    return edits.set_times(line, times)
