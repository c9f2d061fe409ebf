"""An account of a reading that a planner can check: what was left out, a summary."""

from collections.abc import Iterator, Sequence

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Book, Sheet, filled, runs_of
from solver.formats.spreadsheet.cells.findings import Findings, shortened
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, kind_of
from solver.formats.spreadsheet.cells.shapes import is_figure
from solver.formats.spreadsheet.cells.words import name_in, shown, tidy
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.detection.rows import TaskRows, Why
from solver.formats.spreadsheet.layout import NO_HEADER, Layout
from solver.formats.spreadsheet.roles import LIST_ROLES, Role
from solver.formats.spreadsheet.table import Table
from solver.text import listed, tr, tr_count


class Account:
    """`sheet` is `layout.view(book)`."""

    def __init__(self, sheet: Sheet, layout: Layout, rows: TaskRows, findings: Findings) -> None:
        self.sheet, self.layout, self.rows, self.findings = sheet, layout, rows, findings
        headings = headings_of(sheet.rows, layout.header)
        self.headings = [name_in(heading.text) for heading in headings]
        self._headings = {"", *(text for heading in headings for text in heading)}

    def notices(self, table: Table, read_otherwise: set[int]) -> Iterator[str]:
        layout, sheet = self.layout, self.sheet
        if layout.header_row == NO_HEADER and self.rows.tasks:
            yield tr("The table has no headings.")
        ignored = layout.columns(Role.IGNORE)
        if used := list(filter(self._has_content, ignored)):
            yield tr("Left out: {names}.").format(names=self.columns(used, 30))
        above = [r for r in range(layout.header) if set(map(tidy, sheet.rows[r])) - self._headings]
        left_out = sorted(self.rows.left_out.keys() - read_otherwise)
        reasons = {why: [r for r in left_out if self.rows.left_out[r] == why] for why in Why}
        hidden = [row for row in self.rows.tasks if row in sheet.hidden_rows]
        for words, rows in (
            (tr("Above the headings, left out: {rows}."), above),
            *((tr(why.value), rows) for why, rows in reasons.items()),
            (tr("Hidden in the file, and read as tasks: {rows}."), hidden),
        ):
            if rows:
                yield words.format(rows=self.row_names(rows))
        hidden = sorted(sheet.hidden_columns.intersection(range(len(layout.roles))))
        before, after = (list(filter(self._is_guessed, layout.columns(r))) for r in LIST_ROLES)
        for words, columns in (
            (tr("Hidden in the file, and read: {names}."), [c for c in hidden if c not in ignored]),
            (tr("Taken for predecessors, by what they hold: {names}."), before),
            (tr("Taken for successors, by what they hold: {names}."), after),
        ):
            if columns:
                yield words.format(names=self.columns(columns))
        if not table.has_predecessors:
            yield tr("No column of predecessors was found.")

    def source_of_times(self) -> str:
        if columns := self.layout.columns(Role.STANDARD)[:1]:
            name = self.headings[columns[0]] or self.findings.column_name(columns[0])
            return tr("times from column {name}").format(name=name[:40])
        columns = self.layout.columns(Role.PART, Role.READING)
        return tr("times from {names}").format(names=self.columns(columns, 3)) if columns else ""

    def columns(self, columns: Sequence[int], most: int = 8) -> str:
        names = (
            quoted(self.headings[c])
            if self.headings[c] and self.headings.count(self.headings[c]) == 1
            else tr("column {name}").format(name=self.findings.column_name(c))
            for c in columns
        )
        return shortened(list(names), most)

    def row_names(self, rows: Sequence[int]) -> str:
        """Each run of rows, with the words that begin it."""
        parts = []
        for run in runs_of(rows):
            cells = self.sheet.rows[run[0]]
            named = [cells[column] for column in self.layout.columns(Role.TASK)]
            label = min(filled((*named, *cells)), key=is_figure, default="")
            place = "-".join(dict.fromkeys(map(self.findings.row_name, (run[0], run[-1]))))
            words = tr("rows {name}") if run[1:] else tr("row {name}")
            words = tr("column {name}") if self.layout.transposed else words
            parts.append(f"{words.format(name=place)} ({shown(label, 30)})")
        return shortened(parts, 6)

    def _has_content(self, column: int) -> bool:
        header, grid = self.layout.header, self.sheet.rows
        rows = [row for row in range(header + 1, len(grid)) if grid[row][column] != ""]
        rows += [header] if self.headings[column] else []
        return any((row, column) not in self.sheet.merged for row in rows)

    def _is_guessed(self, column: int) -> bool:
        is_announced = kind_of(self.headings[column]) in LINK_KINDS
        return not is_announced and column not in self.layout.hints.roles


def unread_sheets(book: Book, used: set[int]) -> Iterator[str]:
    others = [at for at, sheet in enumerate(book.sheets) if at not in used and sheet.rows]
    for words, is_hidden in (
        (tr("Sheets that were not read: {names}."), False),
        (tr("Hidden sheets were skipped: {names}."), True),
    ):
        if titles := [book.title(at) for at in others if book.sheets[at].hidden == is_hidden]:
            yield words.format(names=listed(titles, 20))


def summary(table: Table, source_of_times: str) -> str:
    """Such as: 35 tasks, 36 links, times from column SAM, no workers' columns."""
    links = sum(len(task.predecessors) for task in table.tasks)
    parts = [
        tr_count("{count} task", "{count} tasks", len(table.tasks)),
        tr_count("{count} link", "{count} links", links),
    ]
    if table.has_standards:
        parts.append(source_of_times)
    if table.variants:
        parts.append(tr("variants {names}").format(names=listed(table.variants)))
    if table.workers:
        workers = tr_count("{count} worker", "{count} workers", len(table.workers))
        parts.append(f"{workers}: {listed(table.workers, 30)}")
    elif source_of_times:
        parts.append(tr("no workers' columns"))
    return ", ".join(filter(None, parts))
