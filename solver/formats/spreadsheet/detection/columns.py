"""A role for each column: first the tasks' names, then the links, then the times."""

from collections.abc import Sequence
from dataclasses import replace

from solver.formats.spreadsheet.cells import Book, Rows, Sheet, filled, headings, is_filler
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind, field_of, is_total
from solver.formats.spreadsheet.cells.shapes import is_data, shape_of, usual_shapes
from solver.formats.spreadsheet.cells.words import TICKED, folded, is_marked, tidy
from solver.formats.spreadsheet.detection.header import find_header, is_transposed, rows_under
from solver.formats.spreadsheet.detection.linking import link_columns, name_column
from solver.formats.spreadsheet.detection.profile import Profile, Profiles, preferring, profiles_of
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.detection.timing import TimeColumns
from solver.formats.spreadsheet.layout import NO_HEADER, Doubt, Hints, Layout
from solver.formats.spreadsheet.limits import LONG_SIDE
from solver.formats.spreadsheet.roles import HEADINGS, LIST_ROLES, TIME_ROLES, Role
from solver.text import tr, tr_later

_LINKS = tr_later("it is not clear whether {columns} lists predecessors")
_SAMPLED = 12
_MANY = 200
_TELLING = (Kind.TASK, Kind.NAME, Kind.DESCRIPTION, Kind.PREDECESSORS, Kind.TIME, Kind.PERSON)
_FIELDS = {"needs": Role.NEEDS, "once_per": Role.ONCE_PER, "variant": Role.VARIANT}


def layout_of(
    book: Book, index: int, transposed: bool | None, header_row: int | None, hints: Hints
) -> Layout:
    """Totals and remarks blur what a column holds, and only the columns' roles tell which rows
    those are. So the typical rows give a first answer, and the tasks that it finds a second."""
    if transposed is None:
        transposed = is_transposed(book.sheets[index].cropped(hints.area))
    layout = Layout(index, transposed, header_row, (), hints=hints)
    sheet, is_bare = layout.view(book), header_row == NO_HEADER
    if header_row is None:
        layout = replace(layout, header_row=find_header(sheet.rows))
    sheet = replace(sheet, rows=sheet.rows[:LONG_SIDE])  # the rest is refused, or is a log
    rows = _typical_rows(sheet.rows, layout.header)
    first = _assigned(sheet, layout, rows, is_bare)
    if len(rows) > _MANY and len(rows) == rows[-1] - layout.header:
        return first  # a few rows that are no tasks would change nothing
    tasks = task_rows(sheet, first).tasks
    return first if tasks == rows or not tasks else _assigned(sheet, layout, tasks, is_bare)


def _typical_rows(grid: Rows, header: int) -> list[int]:
    rows = [row for row in rows_under(grid, header) if not is_filler(grid[row])]
    rows = preferring(rows, lambda row: any(map(is_data, grid[row])))
    rows = preferring(rows, lambda row: not any(is_total(tidy(cell)) for cell in grid[row][:3]))
    columns = range(min(len(grid[0]), _SAMPLED) if grid else 0)
    usual = usual_shapes([grid[row] for row in rows[:_SAMPLED]], columns)

    def is_typical(row: int) -> bool:
        alike = sum(shape_of(grid[row][column]) == shape for column, shape in usual.items())
        return alike >= 0.7 * len(usual)

    return preferring(rows, is_typical)


def _assigned(sheet: Sheet, layout: Layout, rows: Sequence[int], is_bare: bool) -> Layout:
    """`is_bare`: the user says that there are no headings, so none is missing."""
    profiles = profiles_of(sheet, layout.header, rows)
    roles = {column: role for column, role in layout.hints.roles.items() if column < len(profiles)}
    table = _of_the_table(profiles, roles)
    roles = _announced(table) | roles
    free = [p for p in table if p.column not in roles and not is_marked(p.heading.text)]
    name = next((p for p in table if roles.get(p.column) == Role.TASK), None) or name_column(free)
    linked = link_columns(table, name, roles) if table else {}
    roles |= linked | ({name.column: Role.TASK} if name else {})
    roles |= {p.column: Role.NOTE for p in table if p.column not in roles and _is_note(p)}
    roles |= _variants([p for p in table if p.column not in roles])
    known = [
        p for p in table if headings.meaning(p.heading.text).is_known and len(p.heading.text) > 3
    ]
    is_familiar = is_bare or len(known) > 1 or any(p.is_sure and p.kind in _TELLING for p in table)
    open_columns = [p for p in table if roles.get(p.column) in (None, *TIME_ROLES)]
    times = TimeColumns(open_columns, layout.hints, is_familiar)
    roles |= times.roles
    unsure = [(column,) for column, role in linked.items() if role == Role.UNSURE]
    offered = (*LIST_ROLES, Role.IGNORE)
    doubts = (Doubt(at, _LINKS, tuple((at, role) for role in offered)) for at in unsure)
    listed = tuple(roles.get(column, Role.IGNORE) for column in range(len(profiles)))
    return replace(layout, roles=listed, doubts=(*doubts, *times.doubts))


def _of_the_table(profiles: Profiles, given: dict[int, Role]) -> Profiles:
    """Without merged repeats, and without another table that stands beside it after a gap."""
    groups: list[Profiles] = [[]]
    for profile in profiles:
        before = profiles[profile.column - 1].heading.text
        is_repeat = profile.column > 0 and profile.heading.text in ("", before) and profile.is_copy
        if not (profile.filled or profile.heading.text):
            groups.append([])
        elif profile.column in given or not is_repeat:
            groups[-1].append(profile)
    groups = [group for group in groups if group]
    full = (at for at, g in enumerate(groups) if not (all(p.is_sparse for p in g) or _is_paces(g)))
    start = next(full, len(groups))
    beside = [group for group in groups[start + 1 :] if _stands_apart(group, groups[start])]
    return [p for group in groups for p in group if group not in beside or p.column in given]


def _stands_apart(group: Profiles, first: Profiles) -> bool:
    if any(p.kind == Kind.WORKER for p in group):
        return False
    is_pairs = len(group) == 2 and headings.pair_order(*(p.heading.text for p in group)) is not None
    is_pairs &= all(p.filled == p.sample[: len(p.filled)] for p in group)  # a list has no gaps
    is_unheaded = any(p.heading.text for p in first) and not any(p.heading.text for p in group)
    is_short = len(group) > 1 and group[0].is_wording and all(p.is_sparse for p in group)
    is_short &= not any(p.kind in LINK_KINDS for p in group)
    return is_pairs or is_unheaded or is_short or _is_paces(group)


def _is_paces(group: Profiles) -> bool:
    return group[0].kind in (Kind.PERSON, Kind.NAME) and Kind.PACE in [p.kind for p in group[1:2]]


def _announced(table: Profiles) -> dict[int, Role]:
    """The columns that their heading alone tells. "Needs" may also head the predecessors."""
    own = {tr(HEADINGS[role]): role for role in (Role.NEEDS, Role.ONCE_PER)}
    keys = [p for p in table if p.is_unique and p.is_text and field_of(p.heading.text) != "needs"]
    labels = {label for p in keys for label in p.labels}
    has_links = any(p.kind in LINK_KINDS and not field_of(p.heading.text) for p in table)
    roles = {}
    for p in table:
        role = own.get(p.heading.text) or _FIELDS.get(field_of(p.heading.text) or "")
        may_link = p.kind in LINK_KINDS or not labels.isdisjoint(filled(p.labels))
        is_needs = not p.numbers and (has_links or not may_link)
        is_variant = len(p.words) > 1 and (p.has_marks or (not p.filled and ":" in p.heading.text))
        if role and {Role.NEEDS: is_needs, Role.VARIANT: is_variant}.get(role, True):
            roles[p.column] = role
    return roles


def _is_note(profile: Profile) -> bool:
    is_name = profile.kind in (Kind.TASK, Kind.NAME) and profile.is_wording and profile.is_varied
    return profile.is_sure and (is_name or profile.kind in (Kind.NOTE, Kind.DESCRIPTION))


def _variants(free: Profiles) -> dict[int, Role]:
    """Columns of marks are not people. Several of them that cover all tasks are variants."""
    marked = [p for p in free if p.has_marks and p.kind not in (Kind.WORKER, Kind.TIME)]
    if not any(p.fit for p in free) or any(len(p.sample) < 3 for p in free):
        marked = [p for p in marked if not p.numbers]  # 0 and 1 may be times
    named = [p for p in marked if p.heading.text and (p.is_open or not p.is_sure)]
    ticks = zip(*([folded(cell) in TICKED for cell in p.sample] for p in named), strict=True)
    are_variants = len(named) > 1 and all(map(any, ticks))
    return {p.column: Role.VARIANT if are_variants and p in named else Role.IGNORE for p in marked}
