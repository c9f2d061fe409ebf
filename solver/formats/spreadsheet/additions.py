"""A book with no table of tasks: links, paces, skills or readings for a line that exists."""

from dataclasses import replace

from solver.formats.spreadsheet.account import other_sheets, summary
from solver.formats.spreadsheet.cells import Book, vocabulary
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind
from solver.formats.spreadsheet.cells.shapes import amount, is_figure
from solver.formats.spreadsheet.cells.words import name_in, says, tidy
from solver.formats.spreadsheet.detection import sheet_merit
from solver.formats.spreadsheet.importing import Review, check_encoding
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.sides import add_sides, find_sides
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.table import Table
from solver.formats.spreadsheet.tasks import Draft
from solver.text import tr


def review_additions(book: Book, layout: Layout, line: Table) -> Review:
    """The table has the tasks of `line`, and the workers that the book names.

    Of `layout`, only the answers count. Its hints name the workers of the line.
    """
    findings = Findings(book, layout.sheet)
    found, draft = Review(findings.problems), Draft.of(line.without_workers())
    with findings.catching():
        check_encoding(book, findings)
        sheets = dict(enumerate(book.sheets))
        found.sides = sides = find_sides(sheets, draft, layout, findings, are_expected=True)
        table = add_sides(sides, draft, layout, findings)
        if any(map(_numbers_tasks, sides)) and not any(task.name.isdigit() for task in line.tasks):
            notice = tr("Numbers of tasks were taken for the rows of the line's table.")
            findings.notices.append(notice)
        notices = (*findings.notices, *other_sheets(book, None, {side.sheet for side in sides}))
        sentence = summary(table, "", has_columns=False)
        found.table = replace(table, notices=notices, summary=sentence, adds_links=True)
    return found


def _numbers_tasks(side: Side) -> bool:
    if side.is_of_workers:
        return side.holds == Holds.SKILLS and is_figure(side.heading(side.values[0]))
    return tidy(side.grid[side.rows[0]][side.read_columns[0]])[:1].isdigit()


def is_addition(book: Book, layout: Layout, line: Table) -> bool:
    """Whether what `layout` takes for a table of tasks is rather about the tasks of `line`."""
    if not line.tasks or book.sheets[layout.sheet].too_large:
        return False
    if layout.has_links and layout.columns(Role.TASK) and len(layout.columns(Role.WORKER)) > 1:
        return False
    sheets, draft = dict(enumerate(book.sheets)), Draft.of(line.without_workers())
    sides = find_sides(sheets, draft, layout, Findings(book, layout.sheet), are_expected=True)
    own = [side for side in sides if side.sheet == layout.sheet]
    if not own:
        return bool(sides) and sheet_merit(book.sheets[layout.sheet]) < 3
    side = own[0]
    if side.is_of_links:
        is_list_of_tasks = side.task is not None and side.kind(side.task) == Kind.TASK
        is_list_of_tasks &= side.holds == Holds.PAIRS
        return not (is_list_of_tasks or {Kind.TIME, Kind.WORKER} & side.kinds)
    if side.kinds.intersection(LINK_KINDS):
        return False
    if side.holds == Holds.SKILLS:
        is_named = says(book.sheets[side.sheet].name, vocabulary.SKILL)
        return Kind.TIME not in side.kinds and (is_named or _may_be_skills(side, line))
    return side.holds == Holds.PACES or _is_log(side, layout)


def _is_log(side: Side, layout: Layout) -> bool:
    """And no list of tasks that also says who does each."""
    assert side.task is not None and side.worker is not None
    tasks = [side.grid[row][side.task] for row in side.rows]
    known = {name.casefold() for name in layout.hints.workers}
    names = (name_in(side.grid[row][side.worker]).casefold() for row in side.rows)
    return side.worker < side.task or len(set(tasks)) < len(tasks) or not known.isdisjoint(names)


def _may_be_skills(side: Side, line: Table) -> bool:
    """Marks and percentages are. So may be plain numbers around 100 or 1."""
    numbers = [number for number in map(amount, side.cells.values()) if number is not None]
    if not numbers:
        return bool(set(side.cells.values()) - {"", "x"})
    are_percentages = all(30 <= n <= 200 for n in numbers)
    are_factors = all(0.3 <= n <= 2 for n in numbers) or set(numbers) <= {0, 1, 2, 3, 4}
    return line.has_standards and (are_percentages or are_factors)
