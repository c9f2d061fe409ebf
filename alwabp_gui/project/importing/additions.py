"""Whether a sheet adds to a job, or is a job itself."""

from solver.formats.spreadsheet import Book, Layout, Role, Table, review
from solver.formats.spreadsheet.cells import vocabulary
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind
from solver.formats.spreadsheet.cells.shapes import amount
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.detection.sheets import line_sheets
from solver.formats.spreadsheet.sides.side import Holds


def is_addition(book: Book, layout: Layout, line: Table) -> bool:
    """Times under the heading of a time or of a worker are no addition: they update the job."""
    if len(layout.columns(Role.WORKER)) > 1 and layout.has_links:
        return False
    sides = review(book, layout, line).sides
    if not (side := next((each for each in sides if each.sheet == layout.sheet), None)):
        return bool(sides) and not line_sheets(book, only_clear=True)
    if side.is_of_links:
        return not layout.columns(Role.WORKER) and {Kind.TIME, Kind.TASK}.isdisjoint(side.kinds)
    if side.holds == Holds.PEOPLE or not side.kinds.isdisjoint(LINK_KINDS):
        return side.holds == Holds.PEOPLE
    if side.task is not None and side.worker is not None:  # or a list of tasks and who does each
        tasks = [side.grid[row][side.task] for row in side.rows]
        is_known = side.grid[side.rows[0]][side.worker] in layout.hints.workers
        is_ours = 2 * sum(map(side.finder.knows, tasks)) > len(tasks)
        return is_ours and (side.worker < side.task or len(set(tasks)) < len(tasks) or is_known)
    # Marks and percentages are skills. So may be plain numbers around 100 or 1.
    numbers = [number for number in map(amount, side.cells.values()) if number is not None]
    are_paces = all(30 <= n <= 200 for n in numbers) or all(n <= 2 for n in numbers)
    is_rated = not numbers or (line.has_standards and are_paces)
    is_named = says(book.sheets[side.sheet].name, vocabulary.SKILL)
    return Kind.TIME not in side.kinds and (is_named or is_rated)
