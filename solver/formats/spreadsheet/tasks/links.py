"""The precedences of a table, gathered from its own columns and from other sheets."""

from collections.abc import Mapping, Sequence
from itertools import product

from solver.formats.spreadsheet.cells import Cell, Place, Rows
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.links import TaskFinder, read_links
from solver.formats.spreadsheet.cells.words import TICKED, folded, name_in, shown
from solver.model.precedence import Arc, Precedence, find_cycle
from solver.text import tr

Heads = Mapping[int, int | None]  # the task of each row or column of a matrix


def task_named(finder: TaskFinder, cell: Cell, place: Place, findings: Findings) -> int | None:
    """Reports a name that is no task's."""
    if (task := finder.find(cell)) is None:
        fault = tr("there is no task {name}").format(name=shown(name_in(cell), 80))
        findings.fault(*place, fault if cell != "" else tr("the task has no name"))
    return task


class Links:
    """Each link remembers its cell, so that a cycle can be shown where it closes."""

    def __init__(self, names: Sequence[str], finder: TaskFinder) -> None:
        self.names, self.finder = names, finder
        self.arcs: dict[Arc, tuple[Findings, Place] | None] = {}

    def add_column(
        self, grid: Rows, rows: list[int], column: int, forward: bool, findings: Findings
    ) -> None:
        """`rows` has one for each task."""
        read = read_links([grid[row][column] for row in rows], self.finder, self.names, forward)
        for other, task in read.arcs:
            self.arcs[(task, other) if forward else (other, task)] = findings, (rows[task], column)
        for task, fault in read.faults.items():
            findings.fault(rows[task], column, fault)
        for task, remark in read.remarks.items():
            findings.note(rows[task], column, remark)

    def add_matrix(self, grid: Rows, rows: Heads, columns: Heads, findings: Findings) -> None:
        """Tasks are mostly listed in working order, which tells the way that a mark points."""
        marks = {
            (task, other): (row, column)
            for (row, task), (column, other) in product(rows.items(), columns.items())
            if task is not None and other is not None and task != other
            if grid[row][column] != "" and folded(grid[row][column]) in TICKED
        }
        is_forward = 2 * sum(task < other for task, other in marks) >= len(marks)
        for arc, place in marks.items():
            self.arcs[arc if is_forward else (arc[1], arc[0])] = findings, place
        if marks:
            before, after = next(iter(marks))[:: 1 if is_forward else -1]
            remark = tr('this mark was read as "{before}" before "{after}", and the others alike')
            names = {"before": self.names[before], "after": self.names[after]}
            findings.note(*next(iter(marks.values())), remark.format(**names))

    def predecessors(self) -> list[tuple[int, ...]]:
        """Reports a cycle."""
        graph = Precedence(len(self.names), self.arcs)
        if len(graph.order) < len(self.names) and (cycle := find_cycle(self.arcs)):
            path = " → ".join(self.names[task] for task in cycle[:12])
            sources = (self.arcs[arc] for arc in zip(cycle[-2::-1], cycle[::-1], strict=False))
            if source := next(filter(None, sources), None):
                fault = tr("the precedences form a cycle: {path}").format(path=path)
                source[0].fault(*source[1], fault)
        return list(map(tuple, graph.before))
