"""A table to a spreadsheet that reads back as the same table."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import chain

from solver.formats.spreadsheet.cells import Book, Cell, Sheet, cell_text
from solver.formats.spreadsheet.cells.headings import Kind, is_setting, is_total, kind_of, role_of
from solver.formats.spreadsheet.cells.links import list_text
from solver.formats.spreadsheet.cells.times import DecimalMark, evident_mark
from solver.formats.spreadsheet.cells.words import ESTIMATE, defused, escaped, is_marked
from solver.formats.spreadsheet.detection import detect_layout
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.files.delimited import delimited_text
from solver.formats.spreadsheet.files.writing import book_bytes, delimiter_for
from solver.formats.spreadsheet.roles import COLUMNS, TABLE_COLUMNS, Column, Role
from solver.formats.spreadsheet.table import Table, TableTask
from solver.model.estimates import recent_median
from solver.model.times import decimals_of
from solver.text import tr

Grid = list[list[Cell]]
_CANNOT, _NO_TIME = "x", "-"
_NAMES = (Kind.WORKER, Kind.UNKNOWN, Kind.LABEL)


def table_bytes(table: Table, suffix: str, decimal_mark: DecimalMark = ".") -> bytes:
    """The content of a file with one of SUFFIXES."""
    is_text = suffix.lower() in (".csv", ".tsv")
    delimiter = delimiter_for(suffix, decimal_mark) if is_text else None
    sheets = _Writer(table, decimal_mark, delimiter).sheets()
    return book_bytes(sheets, suffix, decimal_mark)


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
        self.columns = [column for column in TABLE_COLUMNS if self._is_used(column)]

    def sheets(self) -> list[Sheet]:
        rows = self._tasks()
        if self._mark_misread(rows):
            rows = self._tasks()
        if self.unit:
            timed = {*self.workers, tr(COLUMNS[Role.STANDARD].heading)}
            rows.insert(1, [self.unit if heading in timed else "" for heading in rows[0]])
        others = (self._paces(), self._readings(), self._skills())
        return [Sheet(tr("Line"), rows), *(sheet for sheet in others if sheet.rows[1:])]

    def _is_used(self, column: Column) -> bool:
        if not column.is_plain or (not self.table.tasks and column.kind == "text"):
            return True
        return any(getattr(task, column.field) != column.blank for task in self.table.tasks)

    def _tasks(self) -> Grid:
        tasks = self.table.tasks
        timed = [column.field for column in self.columns if column.kind == "time"]
        times = self._time_cells(set().union(*(task.times for task in tasks)))
        plain = self._time_cells({getattr(task, field) for task in tasks for field in timed})

        def cells(index: int, task: TableTask, column: Column) -> list[Cell]:
            value = getattr(task, column.field)
            if column.kind == "times":
                row = [times.get(time, _CANNOT) for time in value]
                for worker in task.estimated:
                    row[worker] = ESTIMATE + self._text(value[worker])
                return row
            if column.kind == "links":
                return [escaped(list_text([tasks[before].name for before in value]))]
            if column.kind == "time":
                return [plain.get(value, _NO_TIME)]
            return [self.tasks[index] if column.kind == "name" else escaped(value)]

        headings = (self.workers if c.kind == "times" else [tr(c.heading)] for c in self.columns)
        extras = list(self._extra_columns())
        return [
            [*chain(*headings), *(column[0] for column in extras)],
            *(
                [*chain(*(cells(at, task, c) for c in self.columns)), *(e[at + 1] for e in extras)]
                for at, task in enumerate(tasks)
            ),
        ]

    def _extra_columns(self) -> Iterator[list[Cell]]:
        """Needs, "once per" and the variants, each with its heading."""
        tasks = self.table.tasks
        if any(task.needs for task in tasks):
            lists = ("; ".join(task.needs) for task in tasks)
            closed = (f"{text};" if "," in text and ";" not in text else text for text in lists)
            yield [tr(COLUMNS[Role.NEEDS].heading), *map(escaped, closed)]
        if any(task.once_per > 1 for task in tasks):
            counts = (Decimal(task.once_per) if task.once_per > 1 else "" for task in tasks)
            yield [tr(COLUMNS[Role.ONCE_PER].heading), *counts]
        for variant in self.table.variants:
            marks = ("" if variant in task.skipped_by else "x" for task in tasks)
            yield [f"{tr(COLUMNS[Role.VARIANT].heading)}: {variant}", *marks]

    def _mark_misread(self, rows: Grid) -> bool:
        """Put an apostrophe before the names that reading would take for something else."""
        if self.delimiter:
            rows = [[defused(c) if isinstance(c, str) else c for c in row] for row in rows]
        sheet = Sheet("", rows, delimiter=self.delimiter)
        layout = detect_layout(Book((sheet,)), 0, False, 0)
        first = [column.kind for column in self.columns].index("times")
        found = task_rows(sheet, layout)
        before = self.workers + self.tasks
        if layout.columns(Role.WORKER) != list(range(first, first + len(self.workers))):
            self.workers = [_name(n, kind_of(n) != Kind.WORKER) for n in self.table.workers]
        unseen = set(range(1, len(rows))) - set(found.tasks)
        for row in chain(unseen, *found.doubtful, *found.repeats.values()):
            self.tasks[row - 1] = _name(self.table.tasks[row - 1].name, True)
        return before != self.workers + self.tasks

    def _paces(self) -> Sheet:
        paces = sorted(self.table.paces.items())
        rows: Grid = [[self.workers[worker], self._share(pace)] for worker, pace in paces]
        return Sheet(tr("Paces"), [[tr("Worker"), tr("Pace")], *rows])

    def _skills(self) -> Sheet:
        """As a list, since an empty cell of a matrix would say "cannot"."""
        rows: Grid = [
            [self.workers[worker], self.tasks[index], self._share(pace)]
            for index, task in enumerate(self.table.tasks)
            for worker, pace in sorted(task.paces.items())
        ]
        return Sheet(tr("Skills"), [[tr("Worker"), tr("Task"), tr("Pace")], *rows])

    def _readings(self) -> Sheet:
        """Those that no longer give the time are marked, so that they do not displace it."""
        readings, current = self.table.readings, self._current_pairs()
        times = self._time_cells({each.time for each in readings})
        rows: Grid = [
            [
                self.workers[each.worker],
                self.tasks[each.task],
                times[each.time],
                each.day.isoformat() if each.day else "",
                "" if (each.task, each.worker) in current else tr("yes"),
            ]
            for each in readings
        ]
        headings = [
            tr("Worker"),
            tr("Task"),
            f"{tr('Time')} {self.unit}".strip(),
            tr("Date"),
            tr("Superseded"),
        ]
        return Sheet(tr("Readings"), [headings, *rows])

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

    def _share(self, pace: Decimal) -> str:
        return f"{self._text(pace)}%"


def _reads_as_heading(name: str) -> bool:
    return is_total(name) or is_setting(name) or role_of(name) not in (None, Role.IGNORE)


def _name(name: str, could_mislead: bool) -> str:
    return f"'{name}" if could_mislead or is_marked(name) else name
