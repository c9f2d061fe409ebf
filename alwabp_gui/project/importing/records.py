"""Sheets of orders and of counted output. A fault names its cell, and nothing changes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Literal, NoReturn

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.counts import with_count
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.project.orders import MAX_QUANTITY, Order
from solver import InputError
from solver.allocation import request
from solver.formats.spreadsheet import Book, Cell, Sheet
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import field_of, is_total
from solver.formats.spreadsheet.cells.shapes import read_days
from solver.formats.spreadsheet.cells.vocabulary import PRIORITIES
from solver.formats.spreadsheet.cells.words import folded, name_in, shown, tidy
from solver.text import listed, tr

Kind = Literal["orders", "counts"]
_Times = Mapping[int, int]  # days or periods, by row

# The columns that make a sheet one of its kind, each with another heading that will do.
_NEEDED: dict[Kind, dict[str, str]] = {
    "orders": {"quantity": "good", "due": "day"},
    "counts": {"good": "quantity", "day": "day"},
}
_TITLE_ROWS = 20
_WHOLE = re.compile(r"([0-9]{1,3}(?:([ .,'])[0-9]{3})(?:\2[0-9]{3})*|[0-9]{1,12})(?:[.,]00?)?")


def with_orders(centre: Centre, book: Book, today: date, sheet: int | None = None) -> Centre:
    """An order that the centre has under that name is updated, so a sheet can be read again."""
    table = _Records(book, "orders", sheet, [centre.job_name(job.id) for job in centre.jobs])
    orders, next_id, unmatched = {o.id: o for o in centre.orders}, centre.next_id, [*centre.orders]
    for row, read in table.orders(table.days("due"), table.days("start")):
        job, due = centre.jobs[read.job], date.fromordinal(read.due)
        name, variant = name_in(table.cell(row, "order")), table.variant(row, job.variants)
        same = [o for o in unmatched if (o.job, o.variant, o.name) == (job.id, variant, name)]
        same = [o for o in same if o.name or (o.due, o.quantity) == (due, read.quantity)]
        old = min(same, key=lambda order: order.due != due, default=None)
        if due < today and not (old and old.due == due):
            table.fault(row, "due", tr("{text} is in the past"))
        if old:
            unmatched.remove(old)
        else:
            old = Order(next_id, job.id, 1, due, name, variant, entered=today)
            next_id += 1
        start = date.fromordinal(read.start) if read.start else None
        start = start if "start" in table.columns else old.start and min(old.start, due)
        old = replace(old, priority=read.priority) if "priority" in table.columns else old
        orders[old.id] = replace(old, quantity=read.quantity, due=due, start=start)
    return replace(centre, orders=tuple(orders.values()), next_id=next_id)


def with_counts(centre: Centre, book: Book, today: date, sheet: int | None = None) -> Centre:
    """Each replaces the count of its job and day."""
    table = _Records(book, "counts", sheet, [centre.job_name(job.id) for job in centre.jobs])
    days, seen = table.days("day"), set[tuple[int, date]]()
    for row in (row for row in table.rows if table.cell(row, "good") != ""):
        job, day = centre.jobs[table.jobs[row]].id, date.fromordinal(table.needed(days, row, "day"))
        if day > today:
            table.fault(row, "day", tr("{text} is in the future"))
        if (job, day) in seen:
            table.fault(row, "day", tr("this job has another count for {text}"))
        seen.add((job, day))
        centre = with_count(centre, job, day, table.whole(row, "good", 0))
    return centre


def numbered_orders(book: Book, jobs: Sequence[str]) -> tuple[request.Order, ...]:
    """Of a sheet whose Due and Start are the numbers of periods, from 1."""
    table = _Records(book, "orders", None, jobs)
    for row in table.rows:
        table.variant(row, ())

    def periods(field: str) -> dict[int, int]:
        return {r: table.whole(r, field, 1) - 1 for r in table.rows if table.cell(r, field) != ""}

    return tuple(order for _, order in table.orders(periods("due"), periods("start")))


def record_sheets(book: Book) -> Iterator[tuple[int, Kind]]:
    """Those whose headings say beyond doubt that they hold orders or counts."""
    for index, sheet in enumerate(book.sheets):
        for kind, needed in _NEEDED.items():
            found = None if sheet.hidden else _header(sheet, dict.fromkeys(needed, ""))
            if found and ("job" in found[1] or ("order" in found[1] and kind == "orders")):
                yield index, kind
                break


def _header(sheet: Sheet, needed: Mapping[str, str]) -> tuple[int, dict[str, list[int]]] | None:
    """Its row, and the columns of each field."""
    for row, cells in enumerate(sheet.rows[:_TITLE_ROWS]):
        columns: dict[str, list[int]] = {}
        for column, cell in enumerate(cells):
            if field := field_of(cell):
                columns.setdefault(field, []).append(column)
        columns = {name: columns[o] for name, o in needed.items() if o in columns} | columns
        if columns.keys() >= needed.keys():
            return row, columns
    return None


class _Records:
    """The rows under the headings. The first fault is raised."""

    def __init__(self, book: Book, kind: Kind, sheet: int | None, jobs: Sequence[str]) -> None:
        sure = [index for index, each in record_sheets(book) if each == kind]
        shown_sheets = [at for at, each in enumerate(book.sheets) if not each.hidden]
        for index in sure or shown_sheets if sheet is None else [sheet]:
            if found := _header(book.sheets[index], _NEEDED[kind]):
                break
        else:
            if kind == "orders":
                raise InputError(tr('No headings like "Job, Quantity, Due" were found.'))
            raise InputError(tr('No headings like "Job, Day, Good units" were found.'))
        self.grid, self.findings = book.sheets[index].rows, Findings(book, index)
        self.header, self.columns = found
        self.rows = [
            row
            for row in range(self.header + 1, len(self.grid))
            if any(self.cell(row, field) != "" for field in _NEEDED[kind])
            if self.grid[row] != self.grid[self.header]
            if not any(is_total(tidy(cell)) for cell in self.grid[row][:2])
        ]
        self.jobs = self._jobs(jobs)

    def cell(self, row: int, field: str) -> Cell:
        return self.grid[row][self.columns[field][0]] if field in self.columns else ""

    def fault(self, row: int, field: str, words: str, **names: str) -> NoReturn:
        """`words` may have the cell's {text}."""
        cause = words.format(text=shown(self.cell(row, field)), **names)
        self.findings.fault(row, self.columns.get(field, [0])[0], cause)
        raise self.findings.problems[0]

    def needed(self, values: _Times, row: int, field: str) -> int:
        return values[row] if row in values else self.fault(row, field, tr("the date is missing"))

    def whole(self, row: int, field: str, least: int) -> int:
        cell = self.cell(row, field)
        parts = _WHOLE.fullmatch(tidy(cell))
        if parts and (isinstance(cell, str) or not parts[2]):
            number = int(re.sub("[^0-9]", "", parts[1]))
            if least <= number <= MAX_QUANTITY:
                return number
        words = tr("{text} is not a whole number from {least} to {most}")
        self.fault(row, field, words, least=str(least), most=str(MAX_QUANTITY))

    def days(self, field: str) -> dict[int, int]:
        """By row, as ordinals."""
        cells = {row: cell for row in self.rows if (cell := self.cell(row, field)) != ""}
        try:
            days = read_days(cells)
        except InputError as error:
            self.fault(min(cells), field, str(error))
        for row in sorted(cells.keys() - days.keys()):
            self.fault(row, field, tr("{text} is not a date; write it as 2027-03-31"))
        return {row: day.toordinal() for row, day in days.items()}

    def variant(self, row: int, names: Sequence[str]) -> str:
        known = {"": ""} | {name_key(name): name for name in names}
        if (variant := known.get(name_key(name_in(self.cell(row, "variant"))))) is None:
            self.fault(row, "variant", tr("this job has no variant {text}"))
        return variant

    def orders(self, dues: _Times, starts: _Times) -> Iterator[tuple[int, request.Order]]:
        for row in self.rows:
            quantity, due = self.whole(row, "quantity", 1), self.needed(dues, row, "due")
            if (start := starts.get(row, 0)) > due:
                self.fault(row, "start", tr("the order cannot start after it is due"))
            priority = PRIORITIES.get(folded(self.cell(row, "priority")) or "normal")
            priority = self.whole(row, "priority", 0) if priority is None else priority
            yield row, request.Order(self.jobs[row], quantity, due, start, priority)

    def _jobs(self, names: Sequence[str]) -> dict[int, int]:
        """Positions, by row. Of several columns that may name the job, the one that does counts."""
        known = {name_key(name): at for at, name in enumerate(names) if name}

        def jobs_in(column: int) -> dict[int, int]:
            keys = {row: name_key(name_in(self.grid[row][column])) for row in self.rows}
            return {row: known[key] for row, key in keys.items() if key in known}

        columns = self.columns.get("job", []) + list(filter(jobs_in, self.columns.get("order", [])))
        if not columns and len(names) == 1:
            return dict.fromkeys(self.rows, 0)
        if not columns:
            self.fault(self.header, "job", tr('no column is headed "Job"'))
        self.columns["job"] = [column := max(columns, key=lambda column: len(jobs_in(column)))]
        jobs, words = jobs_in(column), tr("there is no job {text}; the jobs are {names}")
        for row in sorted(set(self.rows) - jobs.keys()):
            self.fault(row, "job", words, names=listed(names, 12))
        return jobs
