"""A table to a spreadsheet that reads back as the same table."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import chain

from solver.formats.spreadsheet.cells import Book, Cell, Sheet, cell_text
from solver.formats.spreadsheet.cells.headings import Kind, is_summary, kind_of, meaning
from solver.formats.spreadsheet.cells.links import list_text
from solver.formats.spreadsheet.cells.times import DecimalMark, evident_mark
from solver.formats.spreadsheet.cells.words import ESTIMATE, defused, escaped, is_marked
from solver.formats.spreadsheet.detection import detect_layout
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.files.delimited import delimited_text
from solver.formats.spreadsheet.files.writing import book_bytes, delimiter_for
from solver.formats.spreadsheet.roles import HEADINGS, Role
from solver.formats.spreadsheet.table import Table
from solver.model.estimates import recent_median
from solver.model.times import decimals_of
from solver.text import tr

Grid = list[list[Cell]]
_NAMES = (Kind.WORKER, Kind.UNKNOWN, Kind.LABEL)


def table_bytes(table: Table, suffix: str, decimal_mark: DecimalMark = ".") -> bytes:
    """The content of a file with one of SUFFIXES."""
    is_text = suffix.lower() in (".csv", ".tsv")
    delimiter = delimiter_for(suffix, decimal_mark) if is_text else None
    return book_bytes(_Writer(table, decimal_mark, delimiter).sheets(), suffix, decimal_mark)


def table_text(table: Table, decimal_mark: DecimalMark = ".") -> str:
    """For the clipboard."""
    sheets = _Writer(table, decimal_mark, "\t").sheets()
    return "\r\n".join(delimited_text(sheet.rows, "\t", decimal_mark) for sheet in sheets)


def template() -> Table:
    """Headings to fill in."""
    return Table(tuple(tr("Worker {letter}").format(letter=letter) for letter in "ABC"), ())


class _Writer:
    def __init__(self, table: Table, mark: DecimalMark, delimiter: str | None) -> None:
        self.table, self.mark, self.delimiter = table, mark, delimiter
        self.workers = [_name(name, kind_of(name) not in _NAMES) for name in table.workers]
        self.tasks = [_name(task.name, _reads_as_heading(task.name)) for task in table.tasks]
        self.unit = "" if table.unit in (None, "s") else f"({table.unit})"

    def sheets(self) -> list[Sheet]:
        self._mark_misread(list(map(list, zip(*self._columns(), strict=True))))
        rows = list(map(list, zip(*self._columns(), strict=True)))
        if self.unit:
            timed = {*self.workers, tr(HEADINGS[Role.STANDARD])}
            rows.insert(1, [self.unit if heading in timed else "" for heading in rows[0]])
        others = (self._paces(), self._readings(), self._skills())
        return [Sheet(tr("Line"), rows), *(sheet for sheet in others if sheet.rows[1:])]

    def _columns(self) -> Iterator[list[Cell]]:
        """Those that are in use, each with its heading."""
        tasks, heading = self.table.tasks, {role: tr(words) for role, words in HEADINGS.items()}
        yield [heading[Role.TASK], *self.tasks]
        lists = (list_text([tasks[before].name for before in task.predecessors]) for task in tasks)
        yield [heading[Role.PREDECESSORS], *map(escaped, lists)]
        if self.table.has_standards:
            cells = self._time_cells({task.standard for task in tasks})
            yield [heading[Role.STANDARD], *(cells.get(task.standard, "-") for task in tasks)]
        cells = self._time_cells(set().union(*(task.times for task in tasks)))
        for at, name in enumerate(self.workers):
            times = ((task.times[at], at in task.estimated) for task in tasks)
            yield [name, *(ESTIMATE + self._text(t) if e else cells.get(t, "x") for t, e in times)]
        if not tasks or any(task.note for task in tasks):
            yield [heading[Role.NOTE], *(escaped(task.note) for task in tasks)]
        if any(task.needs for task in tasks):
            lists = ("; ".join(task.needs) for task in tasks)
            yield [heading[Role.NEEDS], *(escaped(t + ";" if "," in t else t) for t in lists)]
        if any(task.once_per > 1 for task in tasks):
            yield [heading[Role.ONCE_PER], *(Decimal(task.once_per) for task in tasks)]
        for variant in self.table.variants:
            marks = ("" if variant in task.skipped_by else "x" for task in tasks)
            yield [f"{heading[Role.VARIANT]}: {variant}", *marks]

    def _mark_misread(self, rows: Grid) -> None:
        """Put an apostrophe before the names that reading would take for something else."""
        if self.delimiter:
            rows = [[defused(c) if isinstance(c, str) else c for c in row] for row in rows]
        sheet = Sheet("", rows, delimiter=self.delimiter)
        layout = detect_layout(Book((sheet,)), 0, False, 0)
        first, found = 2 + self.table.has_standards, task_rows(sheet, layout)
        if layout.columns(Role.WORKER) != list(range(first, first + len(self.workers))):
            self.workers = [_name(n, kind_of(n) != Kind.WORKER) for n in self.table.workers]
        unseen = set(range(1, len(rows))) - set(found.tasks)
        for row in chain(unseen, *found.doubtful, *found.repeats.values()):
            self.tasks[row - 1] = _name(self.table.tasks[row - 1].name, True)

    def _paces(self) -> Sheet:
        paces = sorted(self.table.paces.items())
        rows: Grid = [[self.workers[worker], f"{self._text(pace)}%"] for worker, pace in paces]
        return Sheet(tr("Paces"), [[tr("Worker"), tr("Pace")], *rows])

    def _skills(self) -> Sheet:
        """As a list, since an empty cell of a matrix would say "cannot"."""
        rows: Grid = [
            [self.workers[worker], self.tasks[index], f"{self._text(pace)}%"]
            for index, task in enumerate(self.table.tasks)
            for worker, pace in sorted(task.paces.items())
        ]
        return Sheet(tr("Skills"), [[tr("Worker"), tr("Task"), tr("Pace")], *rows])

    def _readings(self) -> Sheet:
        """Those that no longer give the time are marked, so that they do not displace it."""
        readings, current = self.table.readings, self._current_pairs()
        times = self._time_cells({each.time for each in readings})
        time = f"{tr('Time')} {self.unit}".strip()
        rows: Grid = [[tr("Worker"), tr("Task"), time, tr("Date"), tr("Superseded")]]
        for task, worker, taken, day in readings:
            names = self.workers[worker], self.tasks[task]
            mark = "" if (task, worker) in current else tr("yes")
            rows.append([*names, times[taken], str(day or ""), mark])
        return Sheet(tr("Readings"), rows)

    def _current_pairs(self) -> set[tuple[int, int]]:
        groups = defaultdict(list)
        for each in self.table.readings:
            groups[each.task, each.worker].append((each.day, each.time))
        tasks = self.table.tasks
        return {
            (task, worker)
            for (task, worker), readings in groups.items()
            if worker not in tasks[task].estimated
            and recent_median(readings) == tasks[task].times[worker]
        }

    def _time_cells(self, times: set[Decimal | None]) -> dict[Decimal | None, Cell]:
        """Where nothing else would show that 1.234 is not a thousand, it is written 1.2340."""
        known = [time for time in times if time is not None]
        cells: dict[Decimal | None, Cell] = {time: round(time, decimals_of(time)) for time in known}
        has_estimates = any(task.estimated for task in self.table.tasks)
        written = (cell_text(cell).replace(".", self.mark) for cell in cells.values())
        if has_estimates or evident_mark(written, self.delimiter) is None:
            cells |= {time: round(time, 4) for time in known if decimals_of(time) == 3}
        return cells

    def _text(self, number: Decimal | None) -> str:
        return "" if number is None else f"{number.normalize():f}".replace(".", self.mark)


def _reads_as_heading(name: str) -> bool:
    return is_summary(name) or (meaning(name).is_known and kind_of(name) != Kind.OTHER)


def _name(name: str, could_mislead: bool) -> str:
    return f"'{name}" if could_mislead or is_marked(name) else name
