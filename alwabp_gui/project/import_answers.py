"""What the user answered in an import, kept for the next file of the same layout."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from solver.formats.spreadsheet import NO_HEADER, Area, Book, Hints, Layout, Role, detect_layout
from solver.formats.spreadsheet.cells import Cell, Rows
from solver.formats.spreadsheet.cells.shapes import is_figure
from solver.formats.spreadsheet.cells.times import Clock, DecimalMark
from solver.formats.spreadsheet.cells.words import tidy
from solver.formats.spreadsheet.layout import EmptyCells, Listed, MatrixNumbers, Repeats

_MOST_KEPT = 20
_ROWS_SEARCHED = 200
_SETTINGS = ("matrix", "empty", "repeats", "listed")  # kept as the hints have them


@dataclass(frozen=True)
class ImportAnswers:
    """A layout is known by its headings. Rows go by their words, since they move."""

    headings: tuple[str, ...]  # all empty where there are none
    sheet: str = ""
    transposed: bool = False
    roles: dict[int, Role] = field(default_factory=dict)  # by column, from 0
    rows: dict[str, bool] = field(default_factory=dict)  # whether it is a task
    columns: tuple[int, int] | None = None  # the first and the last of a range that was set
    end: str = ""  # the row after that range
    skipped_sheets: tuple[str, ...] = ()
    decimal_mark: DecimalMark | None = None
    clock: Clock | None = None
    matrix: MatrixNumbers | None = None
    empty: EmptyCells | None = None
    encoding: str | None = None
    repeats: Repeats | None = None
    listed: Listed | None = None
    read_sheets: tuple[str, ...] = ()


def remembered(
    earlier: Sequence[ImportAnswers], book: Book, layout: Layout, encoding: str | None
) -> tuple[ImportAnswers, ...]:
    """With these answers first, in place of any for the same layout."""
    sheet, hints = book.sheets[layout.sheet], layout.hints
    grid = sheet.grid(layout.transposed)
    if not grid or layout.header >= len(grid):
        return tuple(earlier)
    answers = ImportAnswers(
        _headings(grid, layout.header),
        sheet.name,
        layout.transposed,
        dict(hints.roles),
        {_words(grid[row]): is_task for row, is_task in hints.rows.items()},
        skipped_sheets=tuple(book.title(index) for index in sorted(hints.skipped_sheets)),
        decimal_mark=layout.decimal_mark,
        clock=layout.clock,
        encoding=encoding,
        read_sheets=tuple(book.title(index) for index in sorted(hints.read_sheets)),
        **{name: getattr(hints, name) for name in _SETTINGS},
    )
    if hints.area:
        rows, columns = reversed(hints.area) if layout.transposed else hints.area
        below = (_words(row[columns.start : columns.stop]) for row in grid[rows.stop :])
        end = next(filter(None, below), "")
        answers = replace(answers, columns=(columns[0], columns[-1]), end=end)
    others = (each for each in earlier if each.headings != answers.headings)
    return (answers, *others)[:_MOST_KEPT]


def recalled(
    earlier: Sequence[ImportAnswers], book: Book, hints: Hints
) -> tuple[ImportAnswers, Layout] | None:
    """The latest answers for a layout that this book has."""
    own = [at for at, sheet in enumerate(book.sheets) if not (sheet.file or sheet.hidden)]
    for answers in earlier:
        for index in sorted(own, key=lambda at: book.sheets[at].name != answers.sheet):
            grid = book.sheets[index].grid(answers.transposed)
            if (header := _header_row(answers, book, index, grid)) is not None:
                given = _hints(answers, book, grid, header, hints)
                layout = detect_layout(book, index, answers.transposed, header, given)
                layout = replace(layout, decimal_mark=answers.decimal_mark, clock=answers.clock)
                return answers, layout
    return None


def _header_row(answers: ImportAnswers, book: Book, sheet: int, grid: Rows) -> int | None:
    if any(answers.headings):
        rows = range(min(len(grid), _ROWS_SEARCHED))
        return next((row for row in rows if _headings(grid, row) == answers.headings), None)
    is_as_wide = bool(grid) and len(grid[0]) == len(answers.headings)
    is_alike = is_as_wide and detect_layout(book, sheet, answers.transposed).header == NO_HEADER
    return NO_HEADER if is_alike else None


def _hints(answers: ImportAnswers, book: Book, grid: Rows, header: int, hints: Hints) -> Hints:
    body = range(header + 1, len(grid))
    area = None
    if answers.columns:
        left, right = max(0, answers.columns[0]), max(0, *answers.columns) + 1
        ends = (row for row in body if answers.end and _words(grid[row][left:right]) == answers.end)
        sides = range(max(header, 0), next(ends, len(grid))), range(left, right)
        area = Area(*reversed(sides)) if answers.transposed else Area(*sides)
    words = {row: _words(grid[row]) for row in body} if answers.rows else {}
    titles = [(at, book.title(at)) for at in range(len(book.sheets))]
    return replace(
        hints,
        roles={c: role for c, role in answers.roles.items() if c >= 0 and role != Role.UNSURE},
        rows={row: answers.rows[text] for row, text in words.items() if text in answers.rows},
        area=area,
        skipped_sheets=frozenset(at for at, title in titles if title in answers.skipped_sheets),
        read_sheets=frozenset(at for at, title in titles if title in answers.read_sheets),
        **{name: getattr(answers, name) for name in _SETTINGS},
    )


def _headings(grid: Rows, header: int) -> tuple[str, ...]:
    if header == NO_HEADER:
        return ("",) * len(grid[0])
    texts = [tidy(cell).casefold() for cell in grid[header]]
    while texts and not texts[-1]:
        texts.pop()
    return tuple(texts)


def _words(row: Sequence[Cell]) -> str:
    """The texts of a row, or else its first number."""
    filled = [cell for cell in row if cell != ""]
    return " | ".join(map(tidy, [cell for cell in filled if not is_figure(cell)][:3] or filled[:1]))
