"""What typing or pasting text into cells does to the line."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache

from alwabp_gui.line.table import columns
from alwabp_gui.line.table.cells import Place
from alwabp_gui.line.table.columns import Column
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs import estimate_edits as edits_estimates
from alwabp_gui.project.jobs.edits import Cell
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.paces import ABOUT, parse_pace
from alwabp_gui.project.jobs.variants import set_once_per, tick_variants
from alwabp_gui.project.people.person import USUAL_KINDS, kind_title
from alwabp_gui.widgets.numbers import decimal_mark
from solver import InputError
from solver.formats.spreadsheet import parse_time
from solver.formats.spreadsheet.cells.links import TaskFinder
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
