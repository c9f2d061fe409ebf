"""A book and a layout to a table: the tasks, then what other sheets add to them."""

from dataclasses import dataclass, field, replace
from itertools import groupby, islice

from solver.formats.decoding import looks_garbled
from solver.formats.spreadsheet.account import Account, other_sheets, summary
from solver.formats.spreadsheet.cells import LONG_SIDE, Book, Sheet, cell_text, is_empty, size_error
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.words import shown
from solver.formats.spreadsheet.detection import detect_layout
from solver.formats.spreadsheet.detection.rows import TaskRows, task_rows
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.sides import add_sides, find_sides, rest_of
from solver.formats.spreadsheet.sides.side import Side
from solver.formats.spreadsheet.table import Table
from solver.formats.spreadsheet.tasks import TaskReader
from solver.model.errors import InputError
from solver.text import tr


@dataclass
class Review:
    """All that can be said of a reading. With problems, `table` is what there is so far."""

    problems: list[InputError]
    table: Table | None = None
    rows: TaskRows = field(default_factory=TaskRows)
    sides: list[Side] = field(default_factory=list)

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


def _read(book: Book, layout: Layout, findings: Findings, found: Review) -> None:
    sheet = layout.view(book)
    layout = replace(layout, roles=layout.roles[: len(sheet.rows[0]) if sheet.rows else 0])
    if not _is_readable(sheet, layout, findings):
        return
    check_encoding(book, findings)
    found.rows = rows = task_rows(sheet, layout)
    account = Account(sheet, layout, rows, findings)
    account.ask()
    draft = TaskReader(sheet.rows, rows.tasks, layout, findings).read()
    sheets = dict(enumerate(book.sheets)) | {layout.sheet: rest_of(book, layout, rows.tasks)}
    found.sides = find_sides(sheets, draft, layout, findings) if rows.tasks else []
    table = add_sides(found.sides, draft, layout, findings)
    own = [side for side in found.sides if side.sheet == layout.sheet]
    notices = (
        *account.notices(table, {row for s in own for row in (s.header or 0, *s.rows)}),
        *findings.notices,
        *other_sheets(book, layout.sheet, {side.sheet for side in found.sides}),
    )
    sentence = summary(table, account.source_of_times(), has_columns=True)
    found.table = replace(table, notices=notices, summary=sentence)


def _is_readable(sheet: Sheet, layout: Layout, findings: Findings) -> bool:
    if is_too_large(sheet):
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


def is_too_large(sheet: Sheet) -> bool:
    """For a table of tasks. A log under it, after an empty row, may be longer."""
    runs = groupby(map(is_empty, sheet.rows))
    longest = max((len(list(run)) for is_gap, run in islice(runs, 2) if not is_gap), default=0)
    return sheet.too_large or longest > LONG_SIDE


def check_encoding(book: Book, findings: Findings) -> None:
    if not any(sheet.is_encoding_assumed for sheet in book.sheets):
        return
    notice = tr("The text was read as Western European (Windows). Check the accents.")
    findings.notices.append(notice)
    for index, sheet in enumerate(book.sheets):
        cells = ((r, c, cell) for r, row in enumerate(sheet.rows) for c, cell in enumerate(row))
        for row, column, cell in cells if sheet.is_encoding_assumed else ():
            if looks_garbled(cell_text(cell)):
                fault = tr("{text} looks garbled; choose the file's encoding")
                findings.about(index).ask(row, column, fault.format(text=shown(cell)), "encoding")
                return
