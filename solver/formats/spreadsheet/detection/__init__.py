"""Finding the table of tasks in a book: the sheet, the headings, and a role for each column.

The sheet's own references and arithmetic decide first, then the headings. Where two readings are
left, the layout holds a doubt, and reading it asks.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from solver.formats.spreadsheet.cells import Book, Sheet, vocabulary
from solver.formats.spreadsheet.cells.headings import Kind, field_of
from solver.formats.spreadsheet.cells.words import folded, name_in, says
from solver.formats.spreadsheet.detection.columns import layout_of
from solver.formats.spreadsheet.detection.profile import preferring, profiles_of
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.layout import Hints, Layout
from solver.formats.spreadsheet.roles import TIME_ROLES, Role

_SAMPLED = 120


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


@dataclass(frozen=True)
class _Listing:
    """A sheet that has something like times."""

    names: frozenset[str]
    labels: frozenset[str]  # the names and the codes
    is_clear: bool  # its headings or its links say that its rows are tasks
    is_bare: bool  # it has no headings, or nothing that tells its rows apart
    has_links: bool
    has_standard: bool  # under a heading that says so
    has_workers: bool  # a column for each
    lists_people: bool  # as a log or an allocation does

    def is_about(self, other: "_Listing") -> bool:
        """Whether it tells more about the other's tasks, and is no second version of them."""
        is_version = self.has_standard or (self.has_workers and other.has_workers)
        if self.has_links or (is_version and not self.lists_people):
            return False
        return 2 * len(self.names & other.labels) > len(self.names)


def line_sheets(book: Book, skipped: Collection[int] = (), only_clear: bool = False) -> list[int]:
    """More than one is a question, or several jobs."""
    own = (at for at, sheet in enumerate(book.sheets) if not (sheet.file or at in skipped))
    found = {at: listing for at in own if (listing := _listing(book.sheets[at]))}
    sheets = preferring(list(found), lambda at: not _is_set_aside(book.sheets[at]))

    def yields(one: _Listing, other: _Listing) -> bool:
        if one.is_about(other) and not other.is_about(one):
            return True
        if len(one.names) < len(other.names):
            return not one.is_clear and (other.is_clear or one.is_bare)
        return other.is_clear and not (one.is_clear or one.has_standard)

    sheets = preferring(sheets, lambda at: not any(yields(found[at], found[o]) for o in sheets))
    return [at for at in sheets if found[at].is_clear or not only_clear]


def are_different_jobs(book: Book, sheets: Sequence[int]) -> bool:
    """And no versions or excerpts of one."""
    listings = [listing for at in sheets if (listing := _listing(book.sheets[at]))]
    pairs = combinations((listing.names for listing in listings), 2)
    is_any_alike = any(2 * len(a & b) > min(len(a), len(b)) for a, b in pairs)
    return all(listing.is_clear for listing in listings) and not is_any_alike


def _is_set_aside(sheet: Sheet) -> bool:
    is_log = any(says(cell, vocabulary.SUPERSEDED) for cell in sheet.rows[0][:5])
    return is_log or says(sheet.name, vocabulary.OUTDATED, vocabulary.SKILL)


def _listing(sheet: Sheet) -> _Listing | None:
    if sheet.hidden or not sheet.rows:
        return None
    book = Book((replace(sheet, rows=[row[:_SAMPLED] for row in sheet.rows[:_SAMPLED]]),))
    layout = layout_of(book, 0, None, None, Hints())
    view = layout.view(book)
    profiles = profiles_of(view, layout.header, task_rows(view, layout).tasks)
    times = [profiles[column] for column in layout.columns(*TIME_ROLES, Role.UNSURE)]
    times = [p for p in times if set(p.numbers) - {0, 1} and not p.has_percentages]
    named = [profiles[column] for column in layout.columns(Role.TASK) + layout.columns(Role.NUMBER)]
    fields = {field_of(p.heading.text) for p in profiles}
    is_of_people = not fields.isdisjoint({"cannot", "not_with", "role"})
    is_of_people |= any(p.kind == Kind.PACE for p in profiles)
    is_of_orders = {"job", "quantity", "due"} <= fields or {"job", "day", "good"} <= fields
    has_standard = any(p.fit for p in times)
    if not times or (is_of_orders and not has_standard):
        return None
    workers = layout.columns(Role.WORKER)
    is_headed = any(p.kind in (Kind.TASK, Kind.DESCRIPTION) for p in named)
    is_timed_list = any(p.kind != Kind.OTHER for p in named) and (has_standard or len(workers) > 1)
    people = [p for p in profiles if p.kind == Kind.PERSON and p not in named]
    rows = sheet.grid(layout.transposed)[layout.header + 1 :]
    columns = [p.column for p in named or times[:1]]
    labels = [frozenset(folded(name_in(row[c])) for row in rows) - {""} for c in columns]
    return _Listing(
        labels[0],
        frozenset().union(*labels),
        is_clear=is_headed or (is_timed_list and not is_of_people) or layout.has_links,
        is_bare=layout.header_row is None or not named,
        has_links=layout.has_links,
        has_standard=has_standard,
        has_workers=bool(workers),
        lists_people=any(p.is_text or p.column == 0 for p in people),
    )
