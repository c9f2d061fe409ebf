"""Precedences in a table of their own: pairs, lists or a matrix."""

from solver.formats.spreadsheet.cells import filled
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.words import MARKS, NONE_WORDS, folded, shown, tidy
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.tasks.links import Links
from solver.model.errors import InputError
from solver.text import tr

_END_MARKS = ("-1", "-1,-1", "-1;-1", "-1 -1")


def add_links(side: Side, links: Links, findings: Findings) -> None:
    if not filled(side.cells.values()):
        findings.fault(side.rows[0], side.values[0], tr("the column names no task"))
    elif side.holds == Holds.LINK_MATRIX:
        _add_matrix(side, links, findings)
    elif side.task is None:
        _add_pair_cells(side, links, findings)
    else:
        _add_lists(side, side.task, links, findings)


def _add_matrix(side: Side, links: Links, findings: Findings) -> None:
    def task_at(row: int, column: int) -> int | None:
        return links.task_named(side.grid[row][column], (row, column), findings)

    rows: dict[int, int | None] = {row: task for task, row in enumerate(side.rows)}
    columns: dict[int, int | None] = {column: task for task, column in enumerate(side.values)}
    if side.task is not None and side.header is not None:
        rows = {row: task_at(row, side.task) for row in rows}
        columns = {column: task_at(side.header, column) for column in columns}
    for place, cell in side.cells.items():
        if cell != "" and folded(cell) not in MARKS:
            findings.fault(*place, tr("{text} is neither 0 nor 1").format(text=shown(cell)))
    links.add_matrix(side.grid, rows, columns, findings)


def _add_pair_cells(side: Side, links: Links, findings: Findings) -> None:
    for place, cell in side.cells.items():
        if pair := links.finder.pair_in(cell):
            links.add(pair, findings, place)
        elif cell != "" and tidy(cell) not in _END_MARKS:
            fault = tr("{text} is not a pair of known tasks, such as 1;2")
            findings.fault(*place, fault.format(text=shown(cell)))


def _add_lists(side: Side, key: int, links: Links, findings: Findings) -> None:
    def tasks_at(row: int, column: int) -> list[int]:
        cell = side.grid[row][column]
        try:
            return [] if tidy(cell) in _END_MARKS else links.finder.find_all(cell)
        except InputError as error:
            if len(pairs := links.finder.pairs_in_number(cell)) == 1:
                return list(pairs[0])
            if folded(cell) not in NONE_WORDS | {"end", "fim", "fin"}:
                findings.fault(row, column, error)
            return []

    for row in side.rows:
        own = tasks_at(row, key)
        for column in side.values:
            for other in tasks_at(row, column):
                if side.grid[row][key] == "":
                    findings.fault(row, key, tr("the task has no name"))
                for task in own:
                    arc = (task, other) if side.is_forward else (other, task)
                    links.add(arc, findings, (row, column))
