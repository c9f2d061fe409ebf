"""A book and a layout to a table: the tasks, then what other sheets add to them."""

from dataclasses import dataclass, field, replace
from itertools import chain

from solver.formats.files import WESTERN
from solver.formats.spreadsheet.account import Account, limit_notices, summary, unread_sheets
from solver.formats.spreadsheet.cells import Book, vocabulary
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind
from solver.formats.spreadsheet.cells.shapes import amount
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.detection import detect_layout, line_sheets
from solver.formats.spreadsheet.detection.rows import TaskRows, task_rows
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.limits import LONG_SIDE, size_error
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.sides import add_sides, find_sides, rest_of
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.table import Table
from solver.formats.spreadsheet.tasks import Draft, TaskReader
from solver.model.errors import InputError
from solver.text import tr


@dataclass
class Review:
    """All that can be said of a reading. With problems, `table` is what there is so far."""

    problems: list[InputError]
    table: Table | None = None
    rows: TaskRows = field(default_factory=TaskRows)
    sides: list[Side] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)  # the table's, but for people and other sheets

    def result(self) -> Table:
        if self.problems or self.table is None:
            raise self.problems[0]
        return self.table


def read_table(book: Book, layout: Layout | None = None) -> Table:
    """Raises CellError at the first bad cell, or Ambiguity where a choice would settle it."""
    return review(book, layout or detect_layout(book)).result()


def review(book: Book, layout: Layout, line: Table | None = None) -> Review:
    """Reads as far as it can, and lists every problem.

    With a `line`, the book has no table of tasks, but links, people, skills or readings for it.
    """
    findings = Findings(book, layout.sheet, layout.transposed and not line)
    found = Review(findings.problems, notices=findings.notices)
    if any(sheet.encoding == WESTERN for sheet in book.sheets):
        found.notices.append(tr("The text was read as Western European. Check the accents."))
    try:
        table = _added(line, layout, findings, found) if line else _read(layout, findings, found)
    except InputError as error:
        found.problems.insert(0, error)
        return found
    work = (word for task in table.tasks for word in (task.name, *task.needs))
    unread = unread_sheets(book, {layout.sheet, *(side.sheet for side in found.sides)})
    notices = (*found.notices, *limit_notices(table.people, work, table.workers), *unread)
    return replace(found, table=replace(table, notices=notices))


def _added(line: Table, layout: Layout, findings: Findings, found: Review) -> Table:
    draft, sheets = Draft.of(line.without_workers()), dict(enumerate(findings.book.sheets))
    found.sides = find_sides(sheets, draft, layout, findings, is_added=True)
    table = add_sides(found.sides, draft, layout, findings)
    return replace(table, summary=summary(table, ""), adds_links=True)


def _read(layout: Layout, findings: Findings, found: Review) -> Table:
    sheet, area, book = layout.view(findings.book), layout.hints.area, findings.book
    if sheet.too_large and not (area and area.rows.stop <= len(sheet.rows)):
        raise size_error()
    if not sheet.rows:
        raise InputError(tr("The sheet is empty."))
    if layout.header >= len(sheet.rows):
        raise InputError(tr("The row of headings is past the end of the sheet."))
    if layout.header_row is None:
        fault = tr('no row of headings was found, such as "Task, Predecessors, Ana, Ben"')
        findings.ask(0, 0, fault, "header_row")
        raise findings.problems.pop()
    layout = replace(layout, roles=layout.roles[: len(sheet.rows[0])])
    if set(layout.roles) <= {Role.IGNORE, Role.NOTE}:
        raise InputError(tr("No column of tasks or times was found."))
    found.rows = rows = task_rows(sheet, layout)
    if len(rows.tasks) > LONG_SIDE:
        raise size_error()
    account = Account(sheet, layout, rows, findings)
    account.ask()
    draft = TaskReader(sheet.rows, rows, layout, findings).read()
    if not findings.problems:
        account.check_totals()
    last = max(chain(rows.tasks, *rows.repeats.values()), default=0)
    sheets = dict(enumerate(book.sheets)) | {layout.sheet: rest_of(book, layout, last)}
    found.sides = find_sides(sheets, draft, layout, findings, is_added=False) if rows.tasks else []
    table = add_sides(found.sides, draft, layout, findings)
    read = {r for s in found.sides if s.sheet == layout.sheet for r in (s.header or 0, *s.rows)}
    findings.notices[:0] = account.notices(table, read)
    return replace(table, summary=summary(table, account.source_of_times()))


def is_addition(book: Book, layout: Layout, line: Table) -> bool:
    """Whether the book adds to the line. Times under a time's or a worker's heading update it."""
    if len(layout.columns(Role.WORKER)) > 1 and layout.has_links:
        return False
    sides = review(book, layout, line).sides
    if not (side := next((each for each in sides if each.sheet == layout.sheet), None)):
        return bool(sides) and not line_sheets(book, only_clear=True)
    if side.is_of_links:
        return not layout.columns(Role.WORKER) and {Kind.TIME, Kind.TASK}.isdisjoint(side.kinds)
    if side.holds == Holds.PEOPLE or not side.kinds.isdisjoint(LINK_KINDS):
        return side.holds == Holds.PEOPLE
    if side.task is not None and side.worker is not None:  # or a list of tasks and who does each
        tasks = [side.grid[row][side.task] for row in side.rows]
        is_known = side.grid[side.rows[0]][side.worker] in layout.hints.workers
        is_ours = 2 * sum(map(side.finder.knows, tasks)) > len(tasks)
        return is_ours and (side.worker < side.task or len(set(tasks)) < len(tasks) or is_known)
    # Marks and percentages are skills. So may be plain numbers around 100 or 1.
    numbers = [number for number in map(amount, side.cells.values()) if number is not None]
    are_paces = all(30 <= n <= 200 for n in numbers) or all(n <= 2 for n in numbers)
    is_rated = not numbers or (line.has_standards and are_paces)
    is_named = says(book.sheets[side.sheet].name, vocabulary.SKILL)
    return Kind.TIME not in side.kinds and (is_named or is_rated)
