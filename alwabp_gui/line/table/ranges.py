"""Copying, pasting and filling ranges of cells."""

import csv
import io
from collections.abc import Iterable, Sequence
from functools import cache, partial
from itertools import zip_longest

from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.typed import write
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.widgets.numbers import decimal_mark
from solver import InputError
from solver.formats.spreadsheet import Role, role_of
from solver.formats.spreadsheet.cells.shapes import is_time
from solver.formats.spreadsheet.cells.words import unescaped
from solver.formats.spreadsheet.files.delimited import delimited_text
from solver.formats.spreadsheet.limits import size_error
from solver.model.instance import MAX_FILE_BYTES, MAX_TASKS, MAX_WORKERS
from solver.text import tr


def copied(line: Line, rows: Iterable[int], span: Sequence[int]) -> str:
    block = [[cells.value(line, row, column) for column in span] for row in rows]
    return delimited_text(block, "\t", decimal_mark())


def clipboard_block(content: str) -> list[list[str]]:
    """Unlike an import, a range keeps its empty cells: they clear what they are pasted over."""
    count = content.count("\t") + content.count("\n")
    if len(content) > MAX_FILE_BYTES or count > 2 * MAX_TASKS * MAX_WORKERS:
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


def paste(line: Line, block: Sequence[Sequence[str]], rows: range, span: range) -> Line:
    """The block repeats over a selection that it divides. Extra columns of times add workers."""
    height, width = len(block), max(map(len, block))
    if len(rows) % height or len(span) % width:
        rows, span = range(rows[0], rows[0] + height), range(span[0], span[0] + width)
    past_workers = columns.of_workers(line).stop
    if span[0] < past_workers <= span[-1] and width > 1:
        spill = [row[past_workers - span[0] :] for row in block]
        line = edits.add_workers(line, _time_columns(spill, columns.count(line) - past_workers))
    if span[-1] >= columns.count(line):
        raise InputError(tr("What was copied is too wide to be pasted here."))
    texts = {
        (row, column): source[across % width]
        for down, row in enumerate(rows)
        for source in [block[down % height]]
        for across, column in enumerate(span)
        if across % width < len(source)
    }
    return write(line, texts)


def fill(line: Line, places: Sequence[cells.Place], *, down: bool) -> Line:
    """From their first row or column; if they have only one, from the one before it."""
    along = {row if down else column for row, column in places}
    source, times = min(along) - (len(along) == 1), columns.of_workers(line)
    text = cache(partial(cells.text, line))
    if source < 0:
        return line
    if down:
        return write(line, {(r, c): text(source, c) for r, c in places if c != columns.NAME})
    if source not in times:
        raise InputError(tr("Only times can be filled to the right."))
    return write(line, {(r, c): text(r, source) for r, c in places if c in times})


def _time_columns(block: Sequence[Sequence[str]], others: int) -> int:
    """How many columns hold times. The last may be the table's `others`, such as the notes."""
    across = list(zip_longest(*block, fillvalue=""))
    while across and others and not (any(across[-1]) and all(map(_is_time, across[-1]))):
        across, others = across[:-1], others - 1
    return len(across)


def _is_time(cell: str) -> bool:
    return is_time(cell.strip().removeprefix(ABOUT).removesuffix("%"))
