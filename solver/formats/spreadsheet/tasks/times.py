"""The times in the table of tasks: the standard, and each worker's."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import product

from solver.formats.spreadsheet.cells import Cell, Rows, Unit
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import unit_in
from solver.formats.spreadsheet.cells.shapes import is_percentage, is_rating
from solver.formats.spreadsheet.cells.times import unit_named
from solver.formats.spreadsheet.cells.words import shown
from solver.formats.spreadsheet.detection.header import Heading, headings_of
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.tasks.pace_cells import read_paces
from solver.formats.spreadsheet.tasks.time_cells import (
    Units,
    are_in_another_unit,
    first_places,
    read_times,
)
from solver.model.paces import median_time
from solver.text import tr


class TaskTimes:
    """`rows` has one for each task, and so has each list here."""

    def __init__(self, grid: Rows, rows: Sequence[int], layout: Layout, findings: Findings) -> None:
        self._grid, self._rows, self._layout, self._findings = grid, rows, layout, findings
        self.standards: list[Decimal | None] = [None] * len(rows)
        self.estimated: list[set[int]] = [set() for _ in rows]
        self.skills: list[dict[int, Decimal]] = [{} for _ in rows]
        headings, workers = headings_of(grid, layout.header), layout.columns(Role.WORKER)
        standard = layout.columns(Role.STANDARD)[:1] or layout.columns(Role.READING)
        units = {column: _stated_unit(headings[column]) for column in workers}
        places = first_places(grid, product(rows, workers), units)
        timed = {written: place for written, place in places.items() if not is_rating(written[0])}
        others = [grid[row][column] for row in rows for column in standard]
        times, self.unit = read_times(timed, layout, findings, others)
        self.measured = [
            tuple([times.get((grid[row][column], unit)) for column, unit in units.items()])
            for row in rows
        ]
        if len(timed) < len(places):
            self._add_ratings(workers)
        if standard:
            units = {c: _stated_unit(headings[c]) or unit_in(headings[c].text) for c in standard}
            self._add_standards(units, [cell for cell, _ in timed])

    def _add_ratings(self, workers: list[int]) -> None:
        """A worker's cell may hold an estimate, or their pace at that task."""
        grid, places = self._grid, product(self._rows, workers)
        shares = {(r, c): grid[r][c] for r, c in places if is_percentage(grid[r][c])}
        paces = read_paces(shares, self._findings)
        for (task, row), (worker, column) in product(enumerate(self._rows), enumerate(workers)):
            if is_rating(grid[row][column]):
                self.estimated[task].add(worker)
            if (row, column) in paces:
                self.skills[task][worker] = paces[row, column]

    def _add_standards(self, units: Units, others: list[Cell]) -> None:
        """Beside workers' own times a standard is a help, and no reason to refuse them."""
        grid, rows, findings, column = self._grid, self._rows, self._findings, next(iter(units))
        is_optional = any(map(any, self.measured)) and not any(self.estimated)
        own = findings.apart() if is_optional else findings
        places = first_places(grid, product(rows, units), units)
        times, unit = read_times(places, self._layout, own, others, self.unit)
        read = ([times[grid[row][c], u] for c, u in units.items()] for row in rows)
        known = ([time for time in row if time is not None] for row in read)
        standards = [median_time(row) if row else None for row in known]
        firsts = (next(filter(None, row), None) for row in self.measured)
        if is_optional and (
            own.problems or are_in_another_unit(zip(firsts, standards, strict=True))
        ):
            remark = tr("{name} was left out, since it does not read as times like the workers'")
            header = max(self._layout.header, 0)
            findings.note(header, column, remark.format(name=shown(grid[header][column])))
            return
        self.standards, self.unit = standards, unit
        if is_optional:
            findings.notices.extend(own.notices)
        elif None in standards and not own.problems:
            findings.note(rows[standards.index(None)], column, tr("the task has no standard time"))


def _stated_unit(heading: Heading) -> Unit | None:
    """In brackets, under the heading or over it."""
    remark = heading.text[max(heading.text.rfind("("), heading.text.rfind("["), 0) :]
    in_brackets = unit_named(remark) if remark != heading.text else None
    return unit_named(heading.unit) or in_brackets or unit_in(heading.group)
