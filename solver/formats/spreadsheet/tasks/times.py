"""The times in the table of tasks: the standard, and each worker's."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from statistics import median

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, Place, Rows
from solver.formats.spreadsheet.cells.headings import unit_in
from solver.formats.spreadsheet.cells.times import is_estimate, is_percentage, unit_named
from solver.formats.spreadsheet.detection.header import Heading
from solver.formats.spreadsheet.findings import Findings
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.table import Unit
from solver.formats.spreadsheet.tasks.pace_cells import read_paces
from solver.formats.spreadsheet.tasks.time_cells import Written, read_times
from solver.model.paces import median_time
from solver.text import tr

Times = list[tuple[Decimal | None, ...]]  # by task, then column
_ANOTHER_UNIT = 25  # times as long


@dataclass
class TaskTimes:
    """Cells are (task, worker)."""

    measured: Times
    standards: list[Decimal | None]
    unit: Unit | None
    estimated: set[Place] = field(default_factory=set)
    skills: dict[Place, Decimal] = field(default_factory=dict)


def read_task_times(
    grid: Rows, rows: Sequence[int], headings: Sequence[Heading], layout: Layout, findings: Findings
) -> TaskTimes:
    workers = layout.columns(Role.WORKER)
    units = {column: _stated_unit(headings[column]) for column in workers}
    places = _first_places(grid, rows, units)
    rated = {cell for cell, _ in places if is_percentage(cell) or is_estimate(cell)}
    standard = layout.columns(Role.STANDARD)[:1] or layout.columns(Role.READING)
    others = [grid[row][column] for row in rows for column in standard]
    timed = {written: place for written, place in places.items() if written[0] not in rated}
    times, unit = read_times(timed, layout, findings, others)
    measured = [tuple([times.get((grid[row][c], u)) for c, u in units.items()]) for row in rows]
    found = TaskTimes(measured, [None] * len(rows), unit)
    if rated:
        _add_ratings(found, grid, rows, workers, rated, findings)
    if standard:
        stated = {c: _stated_unit(headings[c]) or unit_in(headings[c].text) for c in standard}
        _add_standards(found, grid, rows, stated, layout, findings, [cell for cell, _ in timed])
    return found


def _stated_unit(heading: Heading) -> Unit | None:
    """In brackets, under the heading or over it."""
    remark = heading.text[max(heading.text.rfind("("), heading.text.rfind("["), 0) :]
    in_brackets = unit_named(remark) if remark != heading.text else None
    return unit_named(heading.unit) or in_brackets or unit_in(heading.group)


def _first_places(
    grid: Rows, rows: Sequence[int], units: dict[int, Unit | None]
) -> dict[Written, Place]:
    places: dict[Written, Place] = {}
    for row in rows:
        cells = grid[row]
        for column, unit in units.items():
            if (cells[column], unit) not in places:
                places[cells[column], unit] = row, column
    return places


def _add_ratings(
    found: TaskTimes,
    grid: Rows,
    rows: Sequence[int],
    workers: list[int],
    rated: set[Cell],
    findings: Findings,
) -> None:
    """A worker's cell may hold an estimate, or their pace at that task."""
    cells = {
        (row, column): (task, worker)
        for task, row in enumerate(rows)
        for worker, column in enumerate(workers)
        if grid[row][column] in rated
    }
    found.estimated = set(cells.values())
    shares = {(r, c): grid[r][c] for r, c in cells if is_percentage(grid[r][c])}
    found.skills = {cells[place]: pace for place, pace in read_paces(shares, findings).items()}


def _add_standards(
    found: TaskTimes,
    grid: Rows,
    rows: Sequence[int],
    units: dict[int, Unit | None],
    layout: Layout,
    findings: Findings,
    others: list[Cell],
) -> None:
    """Beside workers' own times a standard is a help, and no reason to refuse them."""
    is_optional = any(map(any, found.measured)) and not found.estimated
    own = findings.apart() if is_optional else findings
    times, unit = read_times(_first_places(grid, rows, units), layout, own, others, found.unit)
    for task, row in enumerate(rows):
        known = [time for c, u in units.items() if (time := times[grid[row][c], u]) is not None]
        found.standards[task] = median_time(known) if known else None
    if is_optional and (own.problems or _is_in_another_unit(found)):
        found.standards = [None] * len(rows)
        column = next(iter(units))
        remark = tr("{name} was left out, since it does not read as times like the workers'")
        header = max(layout.header, 0)
        findings.note(header, column, remark.format(name=quoted(str(grid[header][column]))))
        return
    found.unit = unit
    missing = [row for row, time in zip(rows, found.standards, strict=True) if time is None]
    if missing and not (is_optional or own.problems):
        findings.note(missing[0], next(iter(units)), tr("the task has no standard time"))
    findings.notices.extend(own.notices * is_optional)


def _is_in_another_unit(found: TaskTimes) -> bool:
    pairs = zip(found.standards, found.measured, strict=True)
    ratios = [
        next(filter(None, row)) / standard for standard, row in pairs if standard and any(row)
    ]
    return bool(ratios) and not 1 / _ANOTHER_UNIT < median(ratios) < _ANOTHER_UNIT
