"""A table that tells more about the tasks: what it holds, and the links that it gives."""

from dataclasses import dataclass, field
from enum import StrEnum
from itertools import product

from solver.formats.spreadsheet.cells import Cell, Place, Rows
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import Kind, kind_of
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import MARKS, NONE_WORDS, folded, shown, tidy
from solver.formats.spreadsheet.tasks.links import Links, task_named
from solver.model.errors import InputError
from solver.text import tr, tr_later

_ENDS = frozenset({"-1", "-1,-1", "-1;-1", "-1 -1", "end", "fim", "fin"})


class Holds(StrEnum):
    """Each is the notice that says so."""

    PAIRS = tr_later("Precedences were read from {place}.")
    LINK_MATRIX = tr_later("A matrix of precedences was read from {place}.")
    PEOPLE = tr_later("People were read from {place}.")
    SKILLS = tr_later("A skill matrix was read from {place}.")
    LOG = tr_later("Stopwatch readings were read from {place}.")


@dataclass
class Side:
    """A task or a worker that has no column heads the values. Pairs may also share a cell."""

    sheet: int
    grid: Rows = field(repr=False)
    finder: TaskFinder
    header: int | None
    rows: list[int]
    holds: Holds = Holds.PAIRS
    values: list[int] = field(default_factory=list)  # the columns of links, paces, times or marks
    task: int | None = None  # the column of the task that a row is about
    worker: int | None = None
    fields: dict[str, list[int]] = field(default_factory=dict)  # other columns: "day", "cannot"
    is_forward: bool = True  # the task comes before those in its values
    is_turned: bool = False  # `grid` has the sheet's columns for rows
    is_counted: bool = False  # it goes by the positions of the tasks

    def heading(self, column: int) -> Cell:
        return "" if self.header is None else self.grid[self.header][column]

    @property
    def kinds(self) -> set[Kind]:
        return {kind_of(self.heading(column)) for column in range(len(self.grid[0]))}

    @property
    def columns(self) -> list[int]:
        """What a row is about, and then all else that is read."""
        others = (column for columns in self.fields.values() for column in columns)
        return [c for c in (self.task, self.worker, *self.values, *others) if c is not None]

    @property
    def cells(self) -> dict[Place, Cell]:
        """The values, row by row."""
        return {(row, c): self.grid[row][c] for row in self.rows for c in self.values}

    @property
    def is_of_links(self) -> bool:
        return self.holds in (Holds.PAIRS, Holds.LINK_MATRIX)

    @property
    def has_limits(self) -> bool:
        return not self.fields.keys().isdisjoint({"cannot", "can", "listed", "not_with"})


def add_links(side: Side, links: Links, findings: Findings) -> None:
    if side.holds == Holds.LINK_MATRIX:
        _add_matrix(side, links, findings)
        return

    def tasks_at(row: int, column: int) -> list[int]:
        cell = side.grid[row][column]
        try:
            return side.finder.find_all(cell)
        except InputError as error:
            if len(pairs := side.finder.pairs_in_number(cell)) == 1:
                return list(pairs[0])
            if folded(cell) not in NONE_WORDS | _ENDS:
                findings.fault(row, column, error)
            return []

    for (row, column), cell in side.cells.items():
        if side.task is not None:
            if cell != "" and side.grid[row][side.task] == "":
                findings.fault(row, side.task, tr("the task has no name"))
            for arc in product(tasks_at(row, side.task), tasks_at(row, column)):
                links.arcs[arc if side.is_forward else (arc[1], arc[0])] = findings, (row, column)
        elif pair := side.finder.pair_in(cell):
            links.arcs[pair] = findings, (row, column)
        elif tidy(cell) not in _ENDS:
            fault = tr("{text} is not a pair of known tasks, such as 1;2")
            findings.fault(row, column, fault.format(text=shown(cell)))


def _add_matrix(side: Side, links: Links, findings: Findings) -> None:
    rows: dict[int, int | None] = {row: task for task, row in enumerate(side.rows)}
    columns: dict[int, int | None] = {column: task for task, column in enumerate(side.values)}
    if (left := side.task) is not None and (top := side.header) is not None:
        rows = {r: task_named(side.finder, side.grid[r][left], (r, left), findings) for r in rows}
        columns = {c: task_named(side.finder, side.heading(c), (top, c), findings) for c in columns}
    for place, cell in side.cells.items():
        if cell != "" and folded(cell) not in MARKS:
            findings.fault(*place, tr("{text} is neither 0 nor 1").format(text=shown(cell)))
    links.add_matrix(side.grid, rows, columns, findings)
