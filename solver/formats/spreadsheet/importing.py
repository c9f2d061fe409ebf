"""A book and a layout to a table: the tasks, then what other sheets add to them."""

from dataclasses import dataclass, field, replace
from itertools import groupby, islice

from solver.formats.decoding import WESTERN
from solver.formats.spreadsheet.account import Account, summary, unread_sheets
from solver.formats.spreadsheet.cells import (
    LONG_SIDE,
    Area,
    Book,
    Sheet,
    is_empty,
    is_filler,
    size_error,
    vocabulary,
)
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind
from solver.formats.spreadsheet.cells.shapes import amount
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.detection import detect_layout
from solver.formats.spreadsheet.detection.rows import TaskRows, task_rows
from solver.formats.spreadsheet.detection.sheets import line_sheets
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.questions import ask_about_table, check_totals
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.sides import add_sides, find_sides, rest_of
from solver.formats.spreadsheet.sides.limits import limit_notices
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


def review(book: Book, layout: Layout) -> Review:
    """Reads as far as it can, and lists every problem."""
    findings = Findings(book, layout.sheet, layout.transposed)
    found = Review(findings.problems)
    with findings.catching():
        _read(book, layout, findings, found)
    return found


def review_additions(book: Book, layout: Layout, line: Table) -> Review:
    """Of a book with no table of tasks, but links, people, skills or readings for those of `line`.

    Of `layout`, only the answers count. Its hints name the workers of the line.
    """
    findings = Findings(book, layout.sheet)
    found, draft = Review(findings.problems), Draft.of(line.without_workers())
    with findings.catching():
        check_encoding(book, findings)
        found.sides = find_sides(dict(enumerate(book.sheets)), draft, layout, findings, True)
        table = add_sides(found.sides, draft, layout, findings)
        table = replace(table, summary=summary(table, "", has_columns=False), adds_links=True)
        _finish(found, table, findings, set())
    return found


def is_addition(book: Book, layout: Layout, line: Table) -> bool:
    """Whether what `layout` takes for a table of tasks is rather about people, or about the tasks
    of `line`. Times under the heading of a time or of a worker update the line instead."""
    if len(layout.columns(Role.WORKER)) > 1 and layout.has_links:
        return False
    sides = review_additions(book, layout, line).sides
    if not (own := [side for side in sides if side.sheet == layout.sheet]):
        return bool(sides) and not line_sheets(book, only_clear=True)
    side = own[0]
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
    is_named = says(book.sheets[side.sheet].name, vocabulary.SKILL)
    is_rated = not numbers or (line.has_standards and are_paces)
    return Kind.TIME not in side.kinds and (is_named or is_rated)


def _read(book: Book, layout: Layout, findings: Findings, found: Review) -> None:
    sheet = layout.view(book)
    layout = replace(layout, roles=layout.roles[: len(sheet.rows[0]) if sheet.rows else 0])
    if not _is_readable(sheet, layout, findings):
        return
    check_encoding(book, findings)
    found.rows = rows = task_rows(sheet, layout)
    account = Account(sheet, layout, rows, findings)
    ask_about_table(account)
    draft = TaskReader(sheet.rows, rows, layout, findings).read()
    if not findings.problems:
        check_totals(account)
    sheets = dict(enumerate(book.sheets)) | {layout.sheet: rest_of(book, layout, rows.tasks)}
    found.sides = find_sides(sheets, draft, layout, findings, False) if rows.tasks else []
    table = add_sides(found.sides, draft, layout, findings)
    own = [side for side in found.sides if side.sheet == layout.sheet]
    findings.notices[:0] = account.notices(
        table, {r for s in own for r in (s.header or 0, *s.rows)}
    )
    table = replace(table, summary=summary(table, account.source_of_times(), has_columns=True))
    _finish(found, table, findings, {layout.sheet})


def _finish(found: Review, table: Table, findings: Findings, used: set[int]) -> None:
    work = (word for task in table.tasks for word in (task.name, *task.needs))
    unread = unread_sheets(findings.book, used | {side.sheet for side in found.sides})
    notices = (*findings.notices, *limit_notices(table.people, work, table.workers), *unread)
    found.table, found.notices = replace(table, notices=notices), findings.notices


def _is_readable(sheet: Sheet, layout: Layout, findings: Findings) -> bool:
    if is_too_large(sheet, layout.hints.area):
        raise size_error()
    if not sheet.rows:
        raise InputError(tr("The sheet is empty."))
    if layout.header >= len(sheet.rows):
        raise InputError(tr("The row of headings is past the end of the sheet."))
    if len(layout.columns(Role.TASK)) > 1:
        raise InputError(tr("Only one column can hold the names of the tasks."))
    if layout.header_row is None:
        fault = tr('no row of headings was found, such as "Task, Predecessors, Ana, Ben"')
        findings.ask(0, 0, fault, "header_row")
    elif set(layout.roles) <= {Role.IGNORE, Role.NOTE}:
        raise InputError(tr("No column of tasks or times was found."))
    return layout.header_row is not None


def is_too_large(sheet: Sheet, area: Area | None = None) -> bool:
    """For a table of tasks. A log under it, after an empty row, may be longer."""
    runs = (run for is_gap, run in islice(groupby(sheet.rows, is_empty), 2) if not is_gap)
    used = (sum(not is_filler(row[1:]) for row in run) for run in runs)
    is_cut = sheet.too_large and not (area and area.rows.stop <= len(sheet.rows))
    return is_cut or (len(sheet.rows) > LONG_SIDE and max(used, default=0) > LONG_SIDE)


def check_encoding(book: Book, findings: Findings) -> None:
    if any(sheet.encoding == WESTERN for sheet in book.sheets):
        notice = tr("The text was read as Western European (Windows). Check the accents.")
        findings.notices.append(notice)
