"""Finding the table of tasks in a book: the sheet, the headings, and a role for each column."""

from dataclasses import replace
from itertools import pairwise

from solver.formats.spreadsheet.cells import LONG_SIDE, Book, Sheet, vocabulary
from solver.formats.spreadsheet.cells.headings import Kind
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.detection.columns import is_pair, with_roles
from solver.formats.spreadsheet.detection.header import best_header, find_header, is_transposed
from solver.formats.spreadsheet.detection.profile import profiles_of
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.layout import NO_HEADER, Hints, Layout
from solver.formats.spreadsheet.roles import Role

_SAMPLED = 120
_TIMES = (Role.STANDARD, Role.WORKER, Role.READING, Role.UNSURE)


def detect_layout(
    book: Book,
    sheet: int | None = None,
    transposed: bool | None = None,
    header_row: int | None = None,
    hints: Hints | None = None,
) -> Layout:
    """Detect whatever is not given. This never fails: `read_table` says what is wrong."""
    hints = hints or Hints()
    if sheet is None:
        sheet = _best_sheet(book)
    if transposed is None:
        transposed = is_transposed(book.sheets[sheet].cropped(hints.area))
    layout = Layout(sheet, transposed, header_row, (), hints=hints)
    view = layout.view(book)
    if header_row is None:
        layout = replace(layout, header_row=find_header(view.rows))
    if len(view.rows) > 2 * LONG_SIDE:  # it will be refused, or is a log
        view = replace(view, rows=view.rows[:_SAMPLED])
    return with_roles(view, layout, is_bare=header_row == NO_HEADER)


def sheet_merit(sheet: Sheet) -> float:
    """From 1 up for a sheet that may be a line's, and higher the more it looks like one."""
    if sheet.hidden or not sheet.rows:
        return -1 if sheet.hidden else -2
    book = Book((replace(sheet, rows=[row[:_SAMPLED] for row in sheet.rows[:_SAMPLED]]),))
    layout = detect_layout(book, 0)
    view = layout.view(book)
    rows = task_rows(view, layout).tasks
    profiles = profiles_of(view, layout.header, rows)
    times = [profiles[column] for column in layout.columns(*_TIMES)]
    names = [profiles[column] for column in layout.columns(Role.TASK)]
    known = best_header(view.rows).known if layout.header >= 0 else 0
    has_task_heading = any(p.kind in (Kind.TASK, Kind.NUMBER, Kind.DESCRIPTION) for p in names)
    if not any(set(p.numbers) - {0, 1} and not p.has_percentages for p in times):
        return known / 10
    if not names and any(is_pair(*pair) for pair in pairwise(profiles)):
        return known / 10
    has_people = any(p.kind == Kind.PERSON and not p.is_numeric for p in profiles)
    is_log = has_people and not layout.has_links
    is_repetitive = any(p.variety < 0.6 for p in names)
    is_other = says(sheet.name, vocabulary.OUTDATED, vocabulary.SKILL)
    has_standard = any(p.kind == Kind.TIME for p in times)
    merit = 2.0 + 4 * layout.has_links + 2 * has_task_heading + (has_standard or len(times) > 1)
    merit += (len(rows) > 4) + has_standard / 4 + any(p.is_wording for p in names) / 2
    return max(0.9, merit - 3 * is_repetitive - is_log - 3 * is_other - 2 * (len(rows) < 3))


def _best_sheet(book: Book) -> int:
    own = [index for index, sheet in enumerate(book.sheets) if not sheet.file]
    if len(own) == 1:
        return own[0]
    merits = {index: sheet_merit(book.sheets[index]) for index in own}
    best = [index for index in own if merits[index] > max(merits.values()) - 0.8]
    longest = max(len(book.sheets[index].rows) for index in best)
    best = [index for index in best if 3 * len(book.sheets[index].rows) > longest]
    return max(best or own, key=lambda index: merits[index])
