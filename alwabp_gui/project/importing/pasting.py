"""A list of people from the clipboard."""

from dataclasses import replace

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import hire, with_people
from alwabp_gui.project.importing.tables import warnings_on, with_details
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.project.people.person import Person
from solver.formats.spreadsheet import Book, Layout, Table, TableTask, parse_delimited, review
from solver.formats.spreadsheet.cells import filled
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import Kind, meaning
from solver.formats.spreadsheet.cells.shapes import is_figure
from solver.formats.spreadsheet.importing import Review
from solver.formats.spreadsheet.sides import add_sides
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.tasks import Draft

_NO_TASKS = Layout(0, False, None, ())


def with_pasted_people(centre: Centre, text: str) -> tuple[Centre, list[str]]:
    """Also what could not be applied. Someone who is there already keeps their other limits."""
    names = dict.fromkeys(task.name for job in centre.jobs for task in job.tasks)
    book = parse_delimited(text, "\t" if "\t" in text else ";")
    table = _read(book, Table((), tuple(TableTask(name, ()) for name in names)))
    known = {name_key(person.name): person for person in centre.people}
    pasted = [Person(0, name, table.paces.get(at)) for at, name in enumerate(table.workers)]
    again = [(known[name_key(p.name)], p.pace) for p in pasted if name_key(p.name) in known]
    centre = with_people(centre, (replace(p, pace=pace or p.pace) for p, pace in again))
    centre = hire(centre, (person for person in pasted if name_key(person.name) not in known))
    centre = with_details(centre, table.people)
    return centre, warnings_on(centre, table.people)


def _read(book: Book, line: Table) -> Table:
    """Without headings, the names come first, numbers are paces, and the rest is "cannot do"."""
    grid, draft, findings = book.sheets[0].rows, Draft.of(line), Findings(book, 0)
    rows = [row for row, cells in enumerate(grid) if filled(cells)]
    first = [meaning(cell) for row in rows[:1] for cell in grid[row]]
    if any(each.is_sure and each.kind in (Kind.NAME, Kind.PERSON) for each in first):
        if len(first) > 1:
            return review(book, _NO_TASKS, line).result()
        del rows[0]
    others = range(1, len(first))
    paces = [column for column in others if any(is_figure(grid[r][column]) for r in rows)][:1]
    limits = {"cannot": [column for column in others if column not in paces]}
    side = Side(0, grid, draft.links.finder, None, rows, Holds.PEOPLE, paces, None, 0, limits)
    table = add_sides([side] if rows else [], draft, _NO_TASKS, findings)
    return Review(findings.problems, table).result()
