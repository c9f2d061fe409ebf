"""A role for each column: first the tasks' names, then the links, then the times."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from solver.formats.spreadsheet.cells import Cell, Rows, Sheet, filled, is_empty
from solver.formats.spreadsheet.cells.headings import (
    LINK_KINDS,
    Kind,
    is_total,
    meaning,
    pair_order,
)
from solver.formats.spreadsheet.cells.shapes import Shape, is_data, shape_of, usual_shapes
from solver.formats.spreadsheet.cells.words import is_marked, tidy
from solver.formats.spreadsheet.detection.header import are_headings, rows_under
from solver.formats.spreadsheet.detection.linking import link_columns
from solver.formats.spreadsheet.detection.naming import key_columns, name_column
from solver.formats.spreadsheet.detection.profile import Profile, profiles_of
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.detection.standards import preferring
from solver.formats.spreadsheet.detection.timing import TimeColumns
from solver.formats.spreadsheet.layout import Doubt, Layout
from solver.formats.spreadsheet.roles import LIST_ROLES, PLAIN_COLUMNS, Role
from solver.text import tr

_SAMPLED = 12
_MANY = 200
_TELLING = (Kind.TASK, Kind.NAME, Kind.DESCRIPTION, Kind.PREDECESSORS, Kind.TIME, Kind.PERSON)
_OWN_LAYOUT = [(Kind.TASK, True), (Kind.PREDECESSORS, True)]
_TIME_ROLES = (Role.STANDARD, Role.WORKER, Role.READING)


def with_roles(sheet: Sheet, layout: Layout, is_bare: bool) -> Layout:
    """Totals and remarks blur what a column holds, and only the columns' roles tell which rows
    those are. So the typical rows give a first answer, and the tasks that it finds a second.

    `is_bare`: the user says that there are no headings, so none is missing."""
    rows = _typical_rows(sheet, layout.header)
    first = _assigned(sheet, layout, rows, is_bare)
    if len(rows) > _MANY and len(rows) == rows[-1] - layout.header:
        return first  # a few rows that are no tasks would change nothing
    tasks = task_rows(sheet, first).tasks
    return first if tasks == rows or not tasks else _assigned(sheet, layout, tasks, is_bare)


def _typical_rows(sheet: Sheet, header: int) -> list[int]:
    grid = sheet.rows
    body = [row for row in rows_under(grid, header) if not is_empty(grid[row])]
    rows = list(takewhile(lambda row: not _heads_a_block(grid, row, header), body)) or body
    rows = preferring(rows, lambda row: any(map(is_data, grid[row])))
    rows = preferring(rows, lambda row: not any(map(_says_total, grid[row][:3])))
    columns = range(min(len(grid[0]), _SAMPLED) if grid else 0)
    usual = usual_shapes([grid[row] for row in rows[:_SAMPLED]], columns)

    def is_typical(row: int) -> bool:
        alike = sum(shape_of(grid[row][column]) == shape for column, shape in usual.items())
        return alike >= 0.7 * len(usual)

    return preferring(rows, is_typical)


def _says_total(cell: Cell) -> bool:
    return shape_of(cell) == Shape.TEXT and is_total(tidy(cell))


def _heads_a_block(grid: Rows, row: int, header: int) -> bool:
    """Words of its own, after a gap."""
    if any(grid[row - 1][:_SAMPLED]) or row <= header + (1 if are_headings(grid[row]) else 3):
        return False
    words = set(filled(grid[row]))
    is_own = len(words) > 1 and grid[row][:3] != grid[header][:3] and "" not in grid[row][:2]
    return is_own and not any(map(is_data, words))


def _assigned(sheet: Sheet, layout: Layout, rows: Sequence[int], is_bare: bool) -> Layout:
    profiles = profiles_of(sheet, layout.header, rows)
    given = {column: role for column, role in layout.hints.roles.items() if column < len(profiles)}
    table = _of_the_table(profiles, given)
    roles = dict(given)
    doubts = _name_and_link(table, roles) if table else []
    for profile in table:
        if profile.column not in roles and (role := _text_role(profile, roles)):
            roles[profile.column] = role
    known = {p.kind for p in table if meaning(p.heading.text).is_known and len(p.heading.text) > 3}
    is_familiar = is_bare or len(known) > 1 or any(p.is_sure and p.kind in _TELLING for p in table)
    is_own = [(p.kind, p.is_sure) for p in table[:2]] == _OWN_LAYOUT
    open_columns = [p for p in table if roles.get(p.column) in (None, *_TIME_ROLES)]
    times = TimeColumns(open_columns, layout.hints, is_familiar)
    times.decide(is_own)
    roles |= times.roles
    listed = tuple(roles.get(column, Role.IGNORE) for column in range(len(profiles)))
    return replace(layout, roles=listed, doubts=(*doubts, *times.doubts))


def _of_the_table(profiles: list[Profile], given: dict[int, Role]) -> list[Profile]:
    """Without merged repeats, and without another table that stands beside it after a gap."""
    groups: list[list[Profile]] = [[]]
    for profile in profiles:
        if not (profile.filled or profile.heading.text):
            groups.append([])
        elif profile.column in given or not _is_repeat(profile, profiles):
            groups[-1].append(profile)
    groups = [group for group in groups if group]
    start = next((at for at, group in enumerate(groups) if _may_be_tasks(group)), len(groups))
    beside = [group for group in groups[start + 1 :] if _stands_apart(group, groups[start])]
    return [p for group in groups for p in group if group not in beside or p.column in given]


def _may_be_tasks(group: list[Profile]) -> bool:
    return any(not p.is_sparse for p in group) and not (len(group) > 1 and _is_paces(group))


def _is_repeat(profile: Profile, profiles: list[Profile]) -> bool:
    before = profiles[profile.column - 1].heading.text if profile.column else None
    return profile.heading.text in ("", before) and profile.column > 0 and profile.is_copy


def _stands_apart(group: list[Profile], first: list[Profile]) -> bool:
    if any(p.kind == Kind.WORKER for p in group):
        return False
    is_pairs = len(group) == 2 and is_pair(*group)
    is_pairs &= all(p.filled == p.sample[: len(p.filled)] for p in group)  # a list has no gaps
    is_unheaded = any(p.heading.text for p in first) and not any(p.heading.text for p in group)
    is_short = len(group) > 1 and group[0].is_wording and all(p.is_sparse for p in group)
    is_short &= not any(p.kind in LINK_KINDS for p in group)
    return is_pairs or is_unheaded or is_short or _is_paces(group)


def is_pair(left: Profile, right: Profile) -> bool:
    return pair_order(left.heading.text, right.heading.text) is not None


def _is_paces(group: list[Profile]) -> bool:
    return group[0].kind in (Kind.PERSON, Kind.NAME) and Kind.PACE in [p.kind for p in group[1:2]]


def _name_and_link(table: list[Profile], roles: dict[int, Role]) -> list[Doubt]:
    def holding(role: Role) -> Profile | None:
        return next((p for p in table if roles.get(p.column) == role), None)

    free = [p for p in table if p.column not in roles and not is_marked(p.heading.text)]
    name, key = holding(Role.TASK) or name_column(free), holding(Role.NUMBER)
    keys = [key] if key else key_columns(free, name)
    linking = link_columns(table, name, keys, roles)
    roles |= {p.column: Role.IGNORE for p in keys if p.column not in linking.roles}
    roles |= linking.roles
    roles |= {p.column: role for p, role in ((linking.key, Role.NUMBER), (name, Role.TASK)) if p}
    unsure = (column for column, role in linking.roles.items() if role == Role.UNSURE)
    return [Doubt((column,), (*LIST_ROLES, Role.IGNORE)) for column in unsure]


def _text_role(profile: Profile, roles: dict[int, Role]) -> Role | None:
    is_varied = profile.is_wording and profile.variety > 0.6
    is_name = profile.kind == Kind.TASK or (profile.kind == Kind.NAME and not profile.is_numeric)
    is_note = profile.kind in (Kind.NOTE, Kind.DESCRIPTION) or (is_name and is_varied)
    if profile.is_sure and is_note:
        return Role.NOTE
    for column in PLAIN_COLUMNS:  # one that the vocabulary does not know, by its own heading
        is_headed = profile.heading.text in (column.heading, tr(column.heading))
        is_taken = column.is_single and column.role in roles.values()
        if is_headed and profile.kind != Kind.TIME and not is_taken:
            return column.role
    return None
