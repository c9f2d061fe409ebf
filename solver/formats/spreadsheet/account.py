"""An account of a reading for the planner: questions with their answers, and what was left out."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from solver.formats.spreadsheet.cells import Book, Place, Sheet, filled, runs_of
from solver.formats.spreadsheet.cells.findings import Answer, Findings
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, is_total_time, kind_of
from solver.formats.spreadsheet.cells.shapes import amount, is_figure
from solver.formats.spreadsheet.cells.words import folded, name_in, shown, tidy
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.detection.rows import TaskRows, Why
from solver.formats.spreadsheet.layout import NO_HEADER, Layout
from solver.formats.spreadsheet.roles import HEADINGS, LIST_ROLES, STANDARD_ROLES, Role
from solver.formats.spreadsheet.table import Table, TablePerson
from solver.text import listed, shortened, tr, tr_count, tr_later

_BUTTONS = HEADINGS | {
    Role.STANDARD: tr_later("Standard: {names}"),
    Role.PART: tr_later("Sum: {names}"),
    Role.READING: tr_later("Readings: {names}"),
    Role.WORKER: tr_later("Workers: {names}"),
    Role.IGNORE: tr_later("Leave Out: {names}"),
}
_CONVERSIONS = (1, 60, 1 / 60, 1 / 3600)  # a total may be in minutes or hours


class Account:
    """`sheet` is `layout.view(book)`."""

    def __init__(self, sheet: Sheet, layout: Layout, rows: TaskRows, findings: Findings) -> None:
        self.sheet, self.layout, self.rows, self.findings = sheet, layout, rows, findings
        headings = headings_of(sheet.rows, layout.header)
        self.headings = [name_in(heading.text) for heading in headings]
        self._headings = {"", *(text for heading in headings for text in heading)}

    def ask(self) -> None:
        """Each answer may make the later questions needless, so they come in this order."""
        layout, rows, findings = self.layout, self.rows, self.findings
        top, left = max(layout.header, 0), (layout.columns(Role.TASK) or [0])[0]
        if layout.rivals:
            titles = {at: findings.book.sheets[at].name for at in (layout.sheet, *layout.rivals)}
            question = tr("each of the sheets {names} could be the line")
            question = question.format(names=listed([*titles.values()]))
            answers = (Answer(title, "sheet", (at,)) for at, title in titles.items())
            findings.ask(top, left, question, "sheet", *answers)
        if not layout.hints.repeats and (later := sorted(chain(*rows.repeats.values()))):
            words = tr("an earlier task is repeated, perhaps for another person or share: {rows}")
            findings.ask(later[0], left, words.format(rows=self._row_names(later)), "repeats")
        for doubt in layout.doubts:
            if columns := [c for c in doubt.columns if c in layout.columns(Role.UNSURE)]:
                question = tr(doubt.question).format(columns=self._names(columns))
                answers = (self._column_answer(*each) for each in doubt.answers)
                findings.ask(top, columns[0], question, "column", *answers)
        for run in rows.doubtful:
            question = tr("it is not clear whether these are tasks: {rows}")
            question = question.format(rows=self._row_names(run))
            kept = Answer(tr("Keep"), "row", tuple(run), Role.TASK)
            dropped = Answer(tr("Leave Out"), "row", tuple(run), Role.IGNORE)
            findings.ask(run[0], left, question, "row", kept, dropped)

    def check_totals(self) -> None:
        """A total on the sheet that disagrees with ours is a question; once answered, a notice."""
        layout, findings, grid = self.layout, self.findings, self.sheet.rows
        standard = layout.columns(*STANDARD_ROLES)
        summed = [] if layout.columns(Role.READING) or not standard else [standard]
        for columns in summed + [[column] for column in layout.columns(Role.WORKER)]:
            places = list(self._stated_totals(columns, columns is standard))
            stated = [amount(grid[row][column]) or 0 for row, column in places]
            if not places or self._adds_up(columns, stated):
                continue
            row, column = places[-1]
            ours, names = self._total(columns, self.rows.tasks), self._names(columns)
            fault = tr("the sheet's total is {text}, but {names} adds up to {total}")
            fault = fault.format(text=shown(grid[row][column]), names=names, total=f"{ours:.10g}")
            others = layout.columns(Role.IGNORE) if columns is standard else []
            readings = [((*columns, other), Role.PART) for other in others]
            readings += [((other,), Role.STANDARD) for other in others]
            answers = [self._column_answer(*r) for r in readings if self._adds_up(r[0], stated)]
            answers.append(Answer(tr("Disregard the Total"), "row", (row,), Role.IGNORE))
            if layout.hints.rows or not set(standard).isdisjoint(layout.hints.roles):
                findings.note(row, column, fault)
            else:
                findings.ask(row, column, fault, "row", *answers)
            return

    def notices(self, table: Table, read_otherwise: set[int]) -> Iterator[str]:
        layout, sheet = self.layout, self.sheet
        if layout.header_row == NO_HEADER and self.rows.tasks:
            yield tr("The table has no headings.")
        ignored = layout.columns(Role.IGNORE)
        if used := list(filter(self._has_content, ignored)):
            yield tr("Left out: {names}.").format(names=self._names(used, 30))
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
                yield words.format(rows=self._row_names(rows))
        hidden = sorted(sheet.hidden_columns.intersection(range(len(layout.roles))))
        before, after = (list(filter(self._is_guessed, layout.columns(r))) for r in LIST_ROLES)
        for words, columns in (
            (tr("Hidden in the file, and read: {names}."), [c for c in hidden if c not in ignored]),
            (tr("Taken for predecessors, by what they hold: {names}."), before),
            (tr("Taken for successors, by what they hold: {names}."), after),
        ):
            if columns:
                yield words.format(names=self._names(columns))
        if not table.has_predecessors:
            yield tr("No column of predecessors was found.")

    def source_of_times(self) -> str:
        if columns := self.layout.columns(Role.STANDARD)[:1]:
            name = self.headings[columns[0]] or self.findings.column_name(columns[0])
            return tr("times from column {name}").format(name=name[:40])
        columns = self.layout.columns(Role.PART, Role.READING)
        return tr("times from {names}").format(names=self._names(columns, 3)) if columns else ""

    def _names(self, columns: Sequence[int], most: int = 8) -> str:
        names = (
            shown(self.headings[c])
            if self.headings[c] and self.headings.count(self.headings[c]) == 1
            else tr("column {name}").format(name=self.findings.column_name(c))
            for c in columns
        )
        return shortened(list(names), most)

    def _row_names(self, rows: Sequence[int]) -> str:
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

    def _column_answer(self, columns: tuple[int, ...], role: Role) -> Answer:
        titles = [self.headings[c][:24] or self.findings.column_name(c) for c in columns]
        joint = " + " if role == Role.PART else ", "
        names = joint.join(titles) if len(titles) < 4 else f"{titles[0]} … {titles[-1]}"
        return Answer(tr(_BUTTONS[role]).format(names=names), "column", columns, role)

    def _stated_totals(self, columns: Sequence[int], is_standard: bool) -> Iterator[Place]:
        """Under the column, or for the standard also beside a label such as "Total time"."""
        grid, header = self.sheet.rows, self.layout.header
        for row in sorted(set(range(len(grid))) - {header, *self.rows.tasks}):
            cells = grid[row]
            for label in [c for c, cell in enumerate(cells[:40]) if is_total_time(tidy(cell))][:1]:
                beside = [c for c in range(label + 1, len(cells)) if amount(cells[c])][:1]
                is_loose = row < header or (len(filled(cells)) == 2 and " " in tidy(cells[label]))
                if len(columns) == 1 and amount(cells[columns[0]]) and row > header:
                    yield row, columns[0]
                elif is_standard and beside and is_loose:
                    yield row, beside[0]

    def _adds_up(self, columns: Sequence[int], stated: Sequence[float]) -> bool:
        """To one of these totals, or to their sum if each closes a section. Repeats may be counted.

        A total may be rounded itself, or add up figures that are shown rounded.
        """
        tasks = self.rows.tasks
        with_repeats = [*{*tasks, *chain(*self.rows.repeats.values())}]
        return any(
            abs(total * factor - figure) <= max(figure / 100, 0.5 if figure > 20 else 0.005)
            for total in (self._total(columns, rows) for rows in (tasks, with_repeats))
            for figure in (*stated, sum(stated))
            for factor in _CONVERSIONS
        )

    def _total(self, columns: Sequence[int], rows: Sequence[int]) -> float:
        return sum(amount(self.sheet.rows[row][column]) or 0 for row in rows for column in columns)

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


def limit_notices(
    people: Mapping[str, TablePerson], work: Iterable[str], names: Iterable[str]
) -> Iterator[str]:
    """What the planner must see of these people. `work` is the tasks and the kinds they need."""
    unknown = tr("{name} cannot do {entries}, which is no task here and which none needs.")
    unlisted = tr("{name} must not work with {entries}, who is not on the list.")
    known_work, known_names = set(map(folded, work)), set(map(folded, names))
    for name, person in people.items():
        for words, entries in (
            (unknown, [entry for entry in person.cannot if folded(entry) not in known_work]),
            (unlisted, [other for other in person.not_with if folded(other) not in known_names]),
            (tr("The note on {name} is not taken as a limit: {entries}."), [person.note]),
        ):
            if any(entries):
                yield words.format(name=name, entries=shortened([shown(e, 200) for e in entries]))
