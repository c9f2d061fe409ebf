"""Finding the table of tasks in a book: the sheet, the headings, and a role for each column.

The sheet's own references and arithmetic decide first, then the headings. Where two readings are
left, the layout holds a doubt, and reading it asks.
"""

from dataclasses import replace

from solver.formats.spreadsheet.cells import Book
from solver.formats.spreadsheet.detection.columns import layout_of
from solver.formats.spreadsheet.detection.sheets import line_sheets
from solver.formats.spreadsheet.layout import Hints, Layout


def detect_layout(
    book: Book,
    sheet: int | None = None,
    transposed: bool | None = None,
    header_row: int | None = None,
    hints: Hints | None = None,
) -> Layout:
    """Detect whatever is not given. This never fails: `read_table` says what is wrong."""
    hints, rivals = hints or Hints(), list[int]()
    if sheet is None:
        own = [at for at, each in enumerate(book.sheets) if not each.file]
        own.sort(key=lambda at: (not book.sheets[at].rows, book.sheets[at].hidden))
        found = line_sheets(book, hints.skipped_sheets) if own[1:] else []
        sheet, *rivals = found or own[:1] or [0]
    return replace(layout_of(book, sheet, transposed, header_row, hints), rivals=tuple(rivals))
