"""The precedences of a table, gathered from its own columns and from other sheets."""

from collections.abc import Sequence

from solver.formats.spreadsheet.cells import Cell, Place, Rows
from solver.formats.spreadsheet.cells.link_columns import read_links
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import TICKS, tidy
from solver.formats.spreadsheet.findings import Findings
from solver.model.precedence import Arc, Precedence, find_cycle
from solver.text import tr

_LINKED = TICKS | {"1", "x"}


class Links:
    """Each link remembers its cell, so that a cycle can be shown where it closes."""

    def __init__(self, names: Sequence[str], finder: TaskFinder) -> None:
        self.names, self.finder = names, finder
        self.arcs: dict[Arc, tuple[Findings, Place] | None] = {}

    def add(self, arc: Arc, findings: Findings, place: Place) -> None:
        self.arcs[arc] = findings, place

    def add_column(
        self, grid: Rows, rows: Sequence[int], column: int, forward: bool, findings: Findings
    ) -> None:
        """`rows` has one for each task."""
        read = read_links([grid[row][column] for row in rows], self.finder, self.names, forward)
        for other, task in read.arcs:
            self.add((task, other) if forward else (other, task), findings, (rows[task], column))
        for task, fault in read.faults.items():
            if task in read.unclear:
                findings.ask(rows[task], column, fault, "cell")
            else:
                findings.fault(rows[task], column, fault)
        for task, remark in read.remarks.items():
            findings.note(rows[task], column, remark)

    def add_matrix(
        self, grid: Rows, rows: dict[int, int], columns: dict[int, int], findings: Findings
    ) -> None:
        """`rows` and `columns` give the task of each. Tasks are mostly listed in working order,
        so the side of the diagonal with more marks tells which way a mark points."""
        marks = {
            (task, other): (row, column)
            for row, task in rows.items()
            for column, other in columns.items()
            if task != other and _is_linked(grid[row][column])
        }
        is_forward = 2 * sum(task < other for task, other in marks) >= len(marks)
        for arc, place in marks.items():
            self.add(arc if is_forward else (arc[1], arc[0]), findings, place)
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


def _is_linked(cell: Cell) -> bool:
    return cell != "" and tidy(cell).casefold() in _LINKED
