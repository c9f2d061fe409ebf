"""A book and a layout to a table, with the cell named in every complaint."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from solver.formats.decoding import looks_garbled
from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import (
    Ambiguity,
    Book,
    Cell,
    Places,
    cell_text,
    size_error,
)
from solver.formats.spreadsheet.layout import NO_HEADER, Layout, detect_layout, sheet_merit
from solver.formats.spreadsheet.links import TaskFinder
from solver.formats.spreadsheet.table import Table, TableTask, Unit
from solver.formats.spreadsheet.times import (
    SECONDS,
    Reading,
    UnclearTime,
    checked,
    evident_mark,
    read_cell,
    unit_named,
)
from solver.formats.spreadsheet.words import CANNOT_WORDS, Role, is_total, tidy, unescaped
from solver.model.errors import InputError
from solver.model.instance import check_size, numbered
from solver.model.precedence import find_cycle
from solver.model.times import MAX_DECIMALS
from solver.text import listed, tr

Place = tuple[int, int]


def read_table(book: Book, layout: Layout | None = None) -> Table:
    """Raises CellError at the first bad cell, or Ambiguity where a choice would settle it."""
    return _Reader(book, layout or detect_layout(book)).read()


class _Reader:
    def __init__(self, book: Book, layout: Layout) -> None:
        self.book, self.layout = book, layout
        self.sheet = book.sheets[layout.sheet]
        self.grid = self.sheet.grid(layout.transposed)
        self.places = Places(self.sheet.name if len(book.sheets) > 1 else "", layout.transposed)
        self.header = NO_HEADER if layout.header_row is None else layout.header_row
        self.notices: list[str] = []
        self.stated_unit: Unit | None = None  # in a row under the headings

    def read(self) -> Table:
        self._check_layout()
        self._check_encoding()
        [task_column] = self._columns(Role.TASK)
        rows = self._task_rows(task_column)
        workers = self._workers()
        check_size(len(rows), len(workers))
        names = self._names(
            [(row, task_column) for row in rows],
            tr("the task has no name"),
            tr("the task {name} is also in cell {cell}"),
        )
        times, unit = self._times(rows)
        tasks = map(TableTask, names, times, self._links(rows, names), map(self._note, rows))
        return Table(
            tuple(workers),
            tuple(tasks),
            unit,
            has_predecessors=bool(self._columns(Role.PREDECESSORS, Role.SUCCESSORS)),
            has_notes=bool(self._columns(Role.NOTE)),
            notices=(*self._layout_notices(), *self.notices),
        )

    def _columns(self, *roles: Role) -> list[int]:
        known = self.layout.roles[: len(self.grid[0])]
        return [column for column, role in enumerate(known) if role in roles]

    def _check_layout(self) -> None:
        if self.sheet.too_large:
            raise size_error()
        if not self.grid:
            raise InputError(tr("The sheet is empty."))
        if self.layout.header_row is None:
            fault = tr('no row of headings was found, such as "Task, Predecessors, Ana, Ben"')
            raise Ambiguity(self.places.error(0, 0, fault), "header_row")
        if self.header >= len(self.grid):
            raise InputError(tr("The row of headings is past the end of the sheet."))
        if len(self._columns(Role.TASK)) != 1:
            raise InputError(tr("Exactly one column must hold the names of the tasks."))

    def _check_encoding(self) -> None:
        if not self.book.encoding_assumed:
            return
        for row, cells in enumerate(self.grid):
            for column, text in enumerate(map(cell_text, cells)):
                if looks_garbled(text):
                    fault = tr("{text} looks garbled; choose the file's encoding")
                    error = self.places.error(row, column, fault.format(text=quoted(text)))
                    raise Ambiguity(error, "encoding")

    def _layout_notices(self) -> Iterator[str]:
        if self.book.encoding_assumed:
            yield tr("The text was read as Western European (Windows). Check the accents.")
        merit = sheet_merit(self.sheet)
        if rivals := [
            other.name
            for other in self.book.sheets
            if other is not self.sheet and sheet_merit(other) >= merit
        ]:
            notice = tr('The sheet "{sheet}" was read, and not {others}.')
            yield notice.format(sheet=self.sheet.name, others=listed(rivals))
        ignored = self._columns(Role.IGNORE) if self.header != NO_HEADER else []
        if names := [name for c in ignored if (name := tidy(self.grid[self.header][c]))]:
            yield tr("Left out: {names}.").format(names=listed(names))
        if not self._columns(Role.PREDECESSORS, Role.SUCCESSORS):
            yield tr("No column of predecessors was found.")

    def _task_rows(self, task_column: int) -> list[int]:
        """Without empty rows, repeated headings, a row of units and a closing row of totals."""
        columns = self._columns(*set(Role) - {Role.IGNORE})
        headings = self.grid[self.header] if self.header != NO_HEADER else None
        rows = [
            row
            for row in range(self.header + 1, len(self.grid))
            if any(tidy(self.grid[row][column]) for column in columns)
            and self.grid[row] != headings
        ]
        first = self.grid[rows[0]] if rows else None
        if first and first[task_column] == "" and self._take_units([first[c] for c in columns]):
            del rows[0]
        if len(rows) > 1 and self._is_total(self.grid[rows[-1]], task_column):
            fault = tr("this looks like a total, and was left out")
            self.notices.append(self.places.message(rows.pop(), task_column, fault))
        return rows

    def _take_units(self, cells: Sequence[Cell]) -> bool:
        """Whether the row says at most which one unit the times are in."""
        units = {unit_named(cell) for cell in cells if tidy(cell).casefold() not in CANNOT_WORDS}
        if None in units or len(units) > 1:
            return False
        self.stated_unit = next(iter(units), None)
        return True

    def _is_total(self, cells: Sequence[Cell], task_column: int) -> bool:
        has_links = any(cells[column] for column in self._columns(Role.PREDECESSORS))
        return is_total(tidy(cells[task_column])) and not has_links

    def _workers(self) -> list[str]:
        columns = self._columns(Role.WORKER)
        if self.header == NO_HEADER:
            return list(numbered(len(columns)))
        for column in columns:
            if not tidy(self.grid[self.header][column]):
                self._refuse_unheaded(column)
        return self._names(
            [(self.header, column) for column in columns],
            tr("the worker has no name"),
            tr("the worker {name} is also in cell {cell}"),
        )

    def _refuse_unheaded(self, column: int) -> None:
        """Often the sign of a decimal comma in a file with commas between its cells."""
        for row in range(self.header + 1, len(self.grid)):
            if text := tidy(self.grid[row][column]):
                fault = tr("{text} has no worker's name in cell {cell}").format(
                    text=quoted(text), cell=self.places.address(self.header, column)
                )
                raise self.places.error(row, column, fault)

    def _names(self, places: list[Place], missing: str, repeated: str) -> list[str]:
        seen: dict[str, Place] = {}
        for row, column in places:
            name = unescaped(tidy(self.grid[row][column]))
            if not name:
                raise self.places.error(row, column, missing)
            if name in seen:
                fault = repeated.format(name=quoted(name), cell=self.places.address(*seen[name]))
                raise self.places.error(row, column, fault)
            seen[name] = row, column
        return list(seen)

    def _times(self, rows: list[int]) -> tuple[list[tuple[Decimal | None, ...]], Unit | None]:
        """Each distinct cell is read once, and an error names its first place."""
        columns = self._columns(Role.WORKER)
        first: dict[Cell, Place] = {}
        for row in rows:
            cells = self.grid[row]
            for column in columns:
                if cells[column] not in first:
                    first[cells[column]] = row, column
        mark = self.layout.decimal_mark or evident_mark(first, self.book.delimiter)
        readings: dict[Cell, Reading] = {}
        for cell, place in first.items():
            try:
                time, unit = read_cell(cell, mark, self.layout.clock)
                readings[cell] = Reading(time, unit or self.stated_unit)
            except UnclearTime as error:
                raise Ambiguity(self.places.error(*place, str(error)), error.choice) from None
            except InputError as error:
                raise self.places.error(*place, str(error)) from None
        unit = self._common_unit(readings, first)
        times = self._in_unit(readings, first, unit)
        return [tuple(times[self.grid[row][c]] for c in columns) for row in rows], unit

    def _common_unit(self, readings: dict[Cell, Reading], first: dict[Cell, Place]) -> Unit | None:
        units = {reading.unit for reading in readings.values() if reading.unit}
        bare = next((cell for cell, (time, unit) in readings.items() if time and not unit), None)
        if bare is not None and len(units) > 1:
            fault = tr("{text} has no unit, while other cells have different ones")
            raise self.places.error(*first[bare], fault.format(text=quoted(cell_text(bare))))
        unit = "s" if len(units) > 1 else next(iter(units), None)
        if bare is not None and unit:
            fault = tr("numbers without a unit, like this one, were read in {unit}")
            self.notices.append(self.places.message(*first[bare], fault.format(unit=unit)))
        return unit

    def _in_unit(
        self, readings: dict[Cell, Reading], first: dict[Cell, Place], unit: Unit | None
    ) -> dict[Cell, Decimal | None]:
        times: dict[Cell, Decimal | None] = dict.fromkeys(readings)
        rounded = []
        for cell, (time, own_unit) in readings.items():
            if time is None:
                continue
            if own_unit and own_unit != unit:
                time *= SECONDS[own_unit]
            try:
                times[cell] = checked(time)
            except InputError as error:
                raise self.places.error(*first[cell], str(error)) from None
            if times[cell] != time:
                rounded.append(first[cell])
        if rounded:
            fault = tr("times like this one were rounded to {limit} decimal places")
            self.notices.append(self.places.message(*rounded[0], fault.format(limit=MAX_DECIMALS)))
        return times

    def _links(self, rows: list[int], names: list[str]) -> list[tuple[int, ...]]:
        numbers = [tidy(self.grid[row][c]) for c in self._columns(Role.NUMBER)[:1] for row in rows]
        finder = TaskFinder(names, numbers)
        arcs: dict[tuple[int, int], Place] = {}
        for column in self._columns(Role.PREDECESSORS, Role.SUCCESSORS):
            is_forward = self.layout.roles[column] == Role.SUCCESSORS
            for task, row in enumerate(rows):
                try:
                    others = finder.find_all(self.grid[row][column])
                except InputError as error:
                    raise self.places.error(row, column, str(error)) from None
                for other in others:
                    arcs[(task, other) if is_forward else (other, task)] = row, column
        if cycle := find_cycle(arcs):
            path = " → ".join(names[task] for task in cycle)
            fault = tr("the precedences form a cycle: {path}").format(path=path)
            raise self.places.error(*arcs[cycle[-2], cycle[-1]], fault)
        predecessors: list[list[int]] = [[] for _ in rows]
        for before, after in arcs:
            predecessors[after].append(before)
        return list(map(tuple, predecessors))

    def _note(self, row: int) -> str:
        notes = (unescaped(cell_text(self.grid[row][c])) for c in self._columns(Role.NOTE))
        return "\n".join(filter(None, notes))
