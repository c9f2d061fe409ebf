"""Sheets of orders and of counted output. A fault names its cell, and nothing changes."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Generic, Literal, NamedTuple, NoReturn, TypeVar

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.counts import with_count
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.project.orders.order import MAX_QUANTITY, Order
from solver import InputError
from solver.formats.spreadsheet import Book, Cell, Sheet
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import field_of, is_total
from solver.formats.spreadsheet.cells.shapes import read_days
from solver.formats.spreadsheet.cells.vocabulary import PRIORITIES
from solver.formats.spreadsheet.cells.words import folded, name_in, shown, tidy
from solver.text import listed, tr

Kind = Literal["orders", "counts"]
When = TypeVar("When", date, int)

# The columns that make a sheet one of its kind, each with another heading that will do.
_NEEDED: dict[Kind, dict[str, str]] = {
    "orders": {"quantity": "good", "due": "day"},
    "counts": {"good": "quantity", "day": "day"},
}
_TITLE_ROWS = 20
_WHOLE = re.compile(r"([0-9]{1,3}(?:([ .,'])[0-9]{3})(?:\2[0-9]{3})*|[0-9]{1,12})(?:[.,]00?)?")


class OrderRow(NamedTuple, Generic[When]):
    job: str  # as the caller spells it
    quantity: int
    due: When
    start: When | None = None
    priority: int = 0
    variant: str = ""
    name: str = ""


def with_orders(centre: Centre, book: Book, today: date, sheet: int | None = None) -> Centre:
    """An order that the centre has under that name is updated, so a sheet can be read again."""
    table = _Records(book, "orders", sheet)
    jobs = {centre.job_name(job.id): job for job in centre.jobs}
    rows = table.orders({name: job.variants for name, job in jobs.items()}, table.days)
    orders, next_id, unmatched = {o.id: o for o in centre.orders}, centre.next_id, [*centre.orders]
    for row, read in rows.items():
        job = jobs[read.job].id
        key = job, read.variant, read.name
        same = [order for order in unmatched if (order.job, order.variant, order.name) == key]
        same = [o for o in same if o.name or (o.due, o.quantity) == (read.due, read.quantity)]
        old = min(same, key=lambda order: order.due != read.due, default=None)
        if read.due < today and not (old and old.due == read.due):
            table.fault(row, "due", tr("{text} is in the past"))
        if old:
            unmatched.remove(old)
        else:
            old = Order(next_id, job, 1, read.due, read.name, read.variant, entered=today)
            next_id += 1
        start = read.start if "start" in table.columns else old.start and min(old.start, read.due)
        old = replace(old, priority=read.priority) if "priority" in table.columns else old
        orders[old.id] = replace(old, quantity=read.quantity, due=read.due, start=start)
    return replace(centre, orders=tuple(orders.values()), next_id=next_id)


def with_counts(
    centre: Centre, book: Book, today: date, sheet: int | None = None, job: int | None = None
) -> Centre:
    """Each replaces the count of its job and day. `job` serves where the sheet names none."""
    table = _Records(book, "counts", sheet)
    jobs = {centre.job_name(each.id): each.id for each in centre.jobs}
    names = table.jobs(list(jobs), None if job is None else centre.job_name(job))
    days, seen = table.days("day"), set[tuple[str, date]]()
    for row in (row for row in table.rows if table.cell(row, "good") != ""):
        day = table.needed(days, row, "day")
        if day > today:
            table.fault(row, "day", tr("{text} is in the future"))
        if (names[row], day) in seen:
            table.fault(row, "day", tr("this job has another count for {text}"))
        seen.add((names[row], day))
        centre = with_count(centre, jobs[names[row]], day, table.whole(row, "good", 0))
    return centre


def numbered_orders(book: Book, jobs: Sequence[str]) -> list[OrderRow[int]]:
    """Of a sheet whose Due and Start are the numbers of periods, from 1."""
    table = _Records(book, "orders", None)

    def periods(field: str) -> dict[int, int]:
        return {r: table.whole(r, field, 1) for r in table.rows if table.cell(r, field) != ""}

    return list(table.orders(dict.fromkeys(jobs, ()), periods).values())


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

    def __init__(self, book: Book, kind: Kind, sheet: int | None) -> None:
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

    def cell(self, row: int, field: str) -> Cell:
        return self.grid[row][self.columns[field][0]] if field in self.columns else ""

    def fault(self, row: int, field: str, words: str, **names: str) -> NoReturn:
        """`words` may have the cell's {text}."""
        cause = words.format(text=shown(self.cell(row, field)), **names)
        self.findings.fault(row, self.columns.get(field, [0])[0], cause)
        raise self.findings.problems[0]

    def needed(self, values: Mapping[int, When], row: int, field: str) -> When:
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

    def days(self, field: str) -> dict[int, date]:
        cells = {row: cell for row in self.rows if (cell := self.cell(row, field)) != ""}
        try:
            days = read_days(cells)
        except InputError as error:
            self.fault(min(cells), field, str(error))
        for row in sorted(cells.keys() - days.keys()):
            self.fault(row, field, tr("{text} is not a date; write it as 2027-03-31"))
        return days

    def jobs(self, names: Sequence[str], default: str | None = None) -> dict[int, str]:
        """By row. Of several columns that may name the job, the one that does so counts."""
        known = {name_key(name): name for name in names}

        def job_at(row: int, column: int) -> str | None:
            return known.get(name_key(name_in(self.grid[row][column])))

        def matches(column: int) -> int:
            return sum(bool(job_at(row, column)) for row in self.rows)

        columns = self.columns.get("job", []) + list(filter(matches, self.columns.get("order", [])))
        if not columns and (default or len(names) == 1):
            return dict.fromkeys(self.rows, default or names[0])
        if not columns:
            self.fault(self.header, "job", tr('no column is headed "Job"'))
        self.columns["job"] = [column := max(columns, key=matches)]
        words = tr("there is no job {text}; the jobs are {names}")
        jobs = listed(names, 12)
        return {r: job_at(r, column) or self.fault(r, "job", words, names=jobs) for r in self.rows}

    def orders(
        self, variants: Mapping[str, Sequence[str]], read: Callable[[str], Mapping[int, When]]
    ) -> dict[int, OrderRow[When]]:
        """By row. `variants` are those of each job, and `read` gives a column of dates."""
        jobs, dues, starts, rows = self.jobs(list(variants)), read("due"), read("start"), {}
        for row in self.rows:
            known = {"": ""} | {name_key(name): name for name in variants[jobs[row]]}
            if (variant := known.get(name_key(name_in(self.cell(row, "variant"))))) is None:
                self.fault(row, "variant", tr("this job has no variant {text}"))
            quantity, due = self.whole(row, "quantity", 1), self.needed(dues, row, "due")
            if starts.get(row, due) > due:
                self.fault(row, "start", tr("the order cannot start after it is due"))
            priority = PRIORITIES.get(folded(self.cell(row, "priority")) or "normal")
            priority = self.whole(row, "priority", 0) if priority is None else priority
            name = name_in(self.cell(row, "order"))
            rows[row] = OrderRow(jobs[row], quantity, due, starts.get(row), priority, variant, name)
        return rows
