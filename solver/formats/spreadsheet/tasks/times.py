"""The times in the table of tasks: the standard, and each worker's."""

from dataclasses import replace
from decimal import Decimal
from itertools import chain, product

from solver.formats.spreadsheet.cells import Cell, Rows, Unit
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import meaning, unit_in
from solver.formats.spreadsheet.cells.shapes import amount, is_percentage, is_rating
from solver.formats.spreadsheet.cells.times import unit_named
from solver.formats.spreadsheet.cells.words import TICKS, folded, shown
from solver.formats.spreadsheet.detection.header import Heading, headings_of
from solver.formats.spreadsheet.detection.rows import TaskRows
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import HEADINGS, Role
from solver.formats.spreadsheet.tasks.figures import Units, are_far_apart, read_paces, read_times
from solver.model.paces import median_time
from solver.text import tr


class TaskTimes:
    """Each list here is by task."""

    def __init__(self, grid: Rows, found: TaskRows, layout: Layout, findings: Findings) -> None:
        self._grid, self._layout, self._findings = grid, layout, findings
        self._rows = rows = found.tasks
        self._repeats = found.repeats if layout.hints.repeats == "once" else {}
        self.standards: list[Decimal | None] = [None] * len(rows)
        self.estimated: list[set[int]] = [set() for _ in rows]
        self.skills: list[dict[int, Decimal]] = [{} for _ in rows]
        headings, workers = headings_of(grid, layout.header), layout.columns(Role.WORKER)
        standard = layout.columns(Role.PART) or layout.columns(Role.STANDARD)[:1]
        standard = standard or layout.columns(Role.READING)
        units = {column: _stated_unit(headings[column]) for column in workers}
        is_marked = standard and self._takes_marks(workers)
        places = [] if is_marked else list(product(rows, workers))
        ratings = set(filter(is_rating, {grid[row][column] for row, column in places}))
        timed = [(r, c) for r, c in places if grid[r][c] not in ratings] if ratings else places
        others = [grid[row][column] for row in rows for column in standard]
        times, self.unit = read_times(grid, timed, units, layout, findings, others)
        self.measured = [tuple([times.get((row, column)) for column in workers]) for row in rows]
        if ratings:
            self._add_ratings(workers)
        if standard:
            units = {c: _stated_unit(headings[c]) or unit_in(headings[c].text) for c in standard}
            units = {c: unit or self._unit_beside(c, headings) for c, unit in units.items()}
            self._add_standards(units, list({grid[r][c] for r, c in timed}))

    def _unit_beside(self, column: int, headings: list[Heading]) -> Unit | None:
        """A time with an allowance is in the unit of the "Time (min)" that it is near to."""
        rows = [self._grid[row] for row in self._rows[:20]]
        for other, (text, *_) in enumerate(headings):
            pairs = ((amount(row[column]) or 0, amount(row[other]) or 0) for row in rows)
            if meaning(text).fit and unit_in(text) and all(b <= a <= 2 * b for a, b in pairs):
                return unit_in(text)
        return None

    def _takes_marks(self, workers: list[int]) -> bool:
        """Beside a standard, workers' columns may only mark who can do a task, or who cannot."""
        places = list(product(self._rows, workers))
        is_marks = all(folded(self._grid[r][c]) in ("", "x", *TICKS) for r, c in places)
        words = {(r, c): folded(self._grid[r][c]) for r, c in places if is_marks}
        if "" not in words.values() or not any(words.values()):
            return False
        is_can = self._layout.hints.matrix == "marks" or "x" not in words.values()
        if not (is_can or self._layout.hints.matrix):
            place = next(place for place, word in words.items() if word)
            self._findings.ask(*place, tr('"x" could mean "can" or "cannot"'), "matrix")
        self.estimated = [
            {at for at, column in enumerate(workers) if bool(words[row, column]) == is_can}
            for row in self._rows
        ]
        return True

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
        own = replace(findings, problems=[], notices=[]) if is_optional else findings
        groups = [(row, *self._repeats.get(row, ())) for row in rows]
        places = product(chain(*groups), units)
        times, unit = read_times(grid, places, units, self._layout, own, others, self.unit)

        def standard(row: int) -> Decimal | None:
            known = [t for c in units if (t := times[row, c]) is not None]
            is_sum = self._layout.roles[column] == Role.PART
            return None if not known else sum(known, Decimal(0)) if is_sum else median_time(known)

        read = ([time for time in map(standard, group) if time is not None] for group in groups)
        standards = [median_time(known) if known else None for known in read]
        firsts = (next(filter(None, row), None) for row in self.measured)
        is_ours = grid[max(self._layout.header, 0)][column] == tr(HEADINGS[Role.STANDARD])
        is_far = not is_ours and are_far_apart(zip(firsts, standards, strict=True))
        if is_optional and (own.problems or is_far):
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
