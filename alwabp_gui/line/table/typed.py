"""What typing and pasting do to the line, and what copying takes from it."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cache
from itertools import zip_longest

from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.cells import Place
from alwabp_gui.line.table.columns import Column
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs import estimate_edits as edits_estimates
from alwabp_gui.project.jobs.edits import Cell
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.paces import ABOUT, parse_pace
from alwabp_gui.project.jobs.variants import set_once_per, tick_variants
from alwabp_gui.project.people import USUAL_KINDS, kind_title
from alwabp_gui.widgets.numbers import decimal_mark
from solver import InputError
from solver.formats.spreadsheet import parse_time
from solver.formats.spreadsheet.cells.headings import Kind, meaning
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.shapes import is_time
from solver.formats.spreadsheet.cells.words import unescaped
from solver.formats.spreadsheet.files.delimited import delimited_text
from solver.formats.spreadsheet.limits import size_error
from solver.model.instance import MAX_FILE_BYTES, MAX_TASKS, MAX_WORKERS
from solver.text import tr


def write(line: Line, texts: Mapping[Place, str]) -> Line:
    """As if each were typed. Rows past the end become new tasks. One bad cell refuses them all."""
    before, known = line, len(line.tasks)
    if (missing := max((row + 1 for row, _ in texts), default=0) - known) > 0:
        line = edits.add_tasks(line, missing)
    ids, workers = list(line.task_index), columns.of_workers(line)
    times: dict[Cell, str] = {}
    others: dict[Column, dict[int, str]] = {}
    for (row, column), typed in texts.items():
        if row >= known and not typed.strip():
            continue
        if column in workers:
            times[ids[row], line.workers[column - workers.start].id] = typed.strip()
        else:
            others.setdefault(columns.at(line, column), {})[ids[row]] = typed.strip()
    ticks: dict[tuple[int, str], bool] = {}
    for described in sorted(others, key=lambda each: each.kind != "name"):  # links refer to names
        if described.kind == "variant":
            typed_in = others[described].items()
            ticks |= {(task, described.words): _is_tick(typed) for task, typed in typed_in}
        else:
            line = _write_column(line, described, others[described])
    line = tick_variants(line, ticks) if ticks else line
    line = _write_times(line, times)
    if line.uses_standards and not any(map(str.strip, texts.values())) and line == before:
        # Only when nothing else is left to clear, lest a wide sweep make people able unnoticed.
        return edits_estimates.set_estimated(line, times)
    return line


def _write_column(line: Line, column: Column, texts: Mapping[int, str]) -> Line:
    if column.kind == "name":
        return edits.rename_tasks(line, texts)
    if column.kind == "links":
        return _write_links(line, texts)
    if column.kind == "needs":
        return edits.with_field(line, "needs", {t: _kinds(line, w) for t, w in texts.items()})
    if column.kind == "once_per":  # what is no whole number is refused as 0 is
        counts = {t: int(w[:12]) if w.isdecimal() else int(not w) for t, w in texts.items()}
        return set_once_per(line, counts)
    if column.kind == "standard":
        times = {task: _plain_time(line, column, task, typed) for task, typed in texts.items()}
        return edits_estimates.set_standards(line, times)
    return edits.with_field(line, "note", texts)


def _is_tick(typed: str) -> bool:
    return typed not in ("", "-", "0")


def _kinds(line: Line, typed: str) -> tuple[str, ...]:
    """A kind that the line knows keeps its spelling, or the marks would miss it."""
    known = {*USUAL_KINDS, *(kind for worker in line.workers for kind in worker.lacks)}
    known |= {kind for task in line.tasks for kind in task.needs}
    spelt = {edits.name_key(name): kind for kind in known for name in (kind, kind_title(kind))}
    names = filter(None, map(str.strip, typed.replace(";", ",").split(",")))
    return tuple(dict.fromkeys(spelt.get(edits.name_key(name), name) for name in names))


def _plain_time(line: Line, column: Column, task: int, typed: str) -> Decimal | None:
    try:
        return None if typed.startswith(ABOUT) else parse_time(typed, decimal_mark(), line.unit)
    except InputError as error:
        fault = tr('Task "{task}", column "{column}": {fault}.')
        names = {"task": line.task(task).name, "column": column.heading}
        raise InputError(fault.format(**names, fault=error)) from error


def _write_links(line: Line, texts: Mapping[int, str]) -> Line:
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


def _write_times(line: Line, texts: Mapping[Cell, str]) -> Line:
    mark = decimal_mark()
    parsed = cache(lambda typed: parse_time(typed, mark, line.unit))
    times: dict[Cell, Decimal | None] = {}
    skills: dict[Cell, Decimal | None] = {}
    cleared = []
    for cell, typed in texts.items():
        try:
            if not typed:
                cleared.append(cell)
            elif typed.startswith(ABOUT):
                skills[cell] = None
            elif typed.endswith("%"):
                skills[cell] = parse_pace(typed)
            else:
                times[cell] = parsed(typed)
        except InputError as error:
            raise edits.cell_error(line, cell, str(error)) from error
    line = edits.set_times(line, times)
    if skills:
        line = edits_estimates.set_estimated(edits_estimates.set_skills(line, skills), skills)
    return edits_estimates.clear_times(line, cleared) if cleared else line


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
        headings = map(meaning, row.replace(";", "\t").replace(",", "\t").split("\t"))
        kinds = [heading.kind if heading.is_sure else None for heading in headings]
        if len(kinds) > 2 and (kinds[0] == Kind.TASK or Kind.PREDECESSORS in kinds[:4]):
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


def _time_columns(block: Sequence[Sequence[str]], others: int) -> int:
    """How many columns hold times. The last may be the table's `others`, such as the notes."""
    across = list(zip_longest(*block, fillvalue=""))
    while across and others and not (any(across[-1]) and all(map(_is_time, across[-1]))):
        across, others = across[:-1], others - 1
    return len(across)


def _is_time(cell: str) -> bool:
    return is_time(cell.strip().removeprefix(ABOUT).removesuffix("%"))
