"""Precedences in a table of their own: pairs, lists or a matrix."""

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells.words import MARKS, NONE_WORDS, tidy
from solver.formats.spreadsheet.findings import Findings
from solver.formats.spreadsheet.sides.block import pair_in
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.tasks.links import Links
from solver.model.errors import InputError
from solver.text import tr

_END_MARKS = ("-1", "-1,-1", "-1;-1", "-1 -1")


def add_links(side: Side, links: Links, findings: Findings) -> None:
    if not any(cell != "" for _, _, cell in side.cells()):
        findings.fault(side.rows[0], side.values[0], tr("the column names no task"))
    elif side.holds == Holds.LINK_MATRIX:
        _add_matrix(side, links, findings)
    elif side.key is None:
        _add_pair_cells(side, links, findings)
    else:
        _add_lists(side, side.key, links, findings)


def _add_matrix(side: Side, links: Links, findings: Findings) -> None:
    rows = {row: task for task, row in enumerate(side.rows)}
    columns = {column: task for task, column in enumerate(side.values)}
    if side.key is not None:
        found = {row: links.finder.find(side.grid[row][side.key]) for row in side.rows}
        rows = {row: task for row, task in found.items() if task is not None}
        columns = {column: links.finder.find(side.heading(column)) or 0 for column in side.values}
        for row in (row for row in side.rows if row not in rows):
            fault = tr("there is no task {name}").format(
                name=quoted(tidy(side.grid[row][side.key]))
            )
            findings.fault(row, side.key, fault)
    for row, column, cell in side.cells():
        if cell != "" and tidy(cell).casefold() not in MARKS:
            findings.fault(
                row, column, tr("{text} is neither 0 nor 1").format(text=quoted(tidy(cell)))
            )
    links.add_matrix(side.grid, rows, columns, findings)


def _add_pair_cells(side: Side, links: Links, findings: Findings) -> None:
    for row, column, cell in side.cells():
        if pair := pair_in(cell, links.finder):
            links.add((pair[0], pair[1]), findings, (row, column))
        elif cell != "" and tidy(cell) not in _END_MARKS:
            fault = tr("{text} is not a pair of known tasks, such as 1;2")
            findings.fault(row, column, fault.format(text=quoted(tidy(cell))))


def _add_lists(side: Side, key: int, links: Links, findings: Findings) -> None:
    def tasks_at(row: int, column: int) -> list[int]:
        cell = side.grid[row][column]
        try:
            return [] if tidy(cell) in _END_MARKS else links.finder.find_all(cell)
        except InputError as error:
            if len(pairs := links.finder.pairs_in_number(cell)) == 1:
                return list(pairs[0])
            if tidy(cell).casefold() not in NONE_WORDS | {"end", "fim", "fin"}:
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
