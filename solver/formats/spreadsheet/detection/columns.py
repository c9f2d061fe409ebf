"""A role for each column: first the tasks' names, then the links, then the times."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from solver.formats.spreadsheet.cells import Rows, Sheet
from solver.formats.spreadsheet.cells.headings import Kind, is_total, pair_order
from solver.formats.spreadsheet.cells.words import is_marked, tidy
from solver.formats.spreadsheet.detection.header import (
    are_headings,
    has_units_row,
    headings_of,
    is_data,
)
from solver.formats.spreadsheet.detection.linking import link_columns
from solver.formats.spreadsheet.detection.naming import key_columns, name_column
from solver.formats.spreadsheet.detection.profile import Profile
from solver.formats.spreadsheet.detection.row_shapes import Shape, shape_of
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.detection.timing import time_columns
from solver.formats.spreadsheet.layout import Doubt, Layout
from solver.formats.spreadsheet.roles import COLUMNS, PLAIN_COLUMNS, Role
from solver.text import tr

_SAMPLED = 12
_MANY = 200
_LINK_ROLES = (Role.PREDECESSORS, Role.SUCCESSORS, Role.IGNORE)
_TELLING = (Kind.TASK, Kind.NAME, Kind.DESCRIPTION, Kind.PREDECESSORS, Kind.TIME, Kind.PERSON)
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
    body = range(header + 1 + has_units_row(grid, header), len(grid))
    filled = [row for row in body if any(cell != "" for cell in grid[row])]
    filled = list(takewhile(lambda row: not _heads_a_block(grid, row, header), filled)) or filled
    rows = [row for row in filled if any(map(is_data, grid[row]))] or filled
    rows = [
        row
        for row in rows
        if not any(is_total(tidy(c)) for c in grid[row][:3] if shape_of(c) == Shape.TEXT)
    ] or rows
    width = min(len(grid[0]), _SAMPLED) if grid else 0
    usual = {}
    for column in range(width):
        shapes = Counter(shape_of(grid[row][column]) for row in rows[:_SAMPLED])
        for shape, count in shapes.most_common(1):
            if shape != Shape.EMPTY and count > 0.7 * shapes.total():
                usual[column] = shape

    def is_typical(row: int) -> bool:
        return sum(shape_of(grid[row][c]) == shape for c, shape in usual.items()) >= 0.7 * len(
            usual
        )

    return list(filter(is_typical, rows)) or rows


def _heads_a_block(grid: Rows, row: int, header: int) -> bool:
    """Words of its own, after a gap."""
    words = set(grid[row]) - {""}
    is_after_gap = row > header + (1 if are_headings(grid[row]) else 3) and not any(
        grid[row - 1][:_SAMPLED]
    )
    is_own = len(words) > 1 and grid[row][:3] != grid[header][:3] and "" not in grid[row][:2]
    return is_after_gap and is_own and not any(map(is_data, words))


def _assigned(sheet: Sheet, layout: Layout, rows: Sequence[int], is_bare: bool) -> Layout:
    headings = headings_of(sheet.rows, layout.header)
    profiles = [Profile(sheet, column, heading, rows) for column, heading in enumerate(headings)]
    given = {column: role for column, role in layout.hints.roles.items() if column < len(profiles)}
    table = _of_the_table(profiles, given)
    roles = dict(given)
    doubts = _name_and_link(table, roles) if table else []
    for profile in table:
        if profile.column not in roles and (role := _text_role(profile, roles)):
            roles[profile.column] = role
    known = [p.kind for p in table if p.is_sure and len(p.heading.text) > 3]
    is_familiar = len({*known} - {Kind.WORKER, Kind.LABEL}) > 1 or any(
        p.is_sure and p.kind in _TELLING for p in table
    )
    hints = replace(layout.hints, roles=given)
    open_columns = [p for p in table if roles.get(p.column) in (None, *_TIME_ROLES)]
    times, unclear = (
        time_columns(open_columns, hints, is_familiar or is_bare) if open_columns else ({}, [])
    )
    roles |= times
    listed = tuple(roles.get(column, Role.IGNORE) for column in range(len(profiles)))
    return replace(layout, roles=listed, doubts=(*doubts, *unclear))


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
    is_pairs = len(group) == 2 and pair_order(*(p.heading.text for p in group)) is not None
    is_pairs &= all(p.filled == p.sample[: len(p.filled)] for p in group)  # a list has no gaps
    is_unheaded = any(p.heading.text for p in first) and not any(p.heading.text for p in group)
    is_short = len(group) > 1 and group[0].is_wording and all(p.is_sparse for p in group)
    is_short &= not any(p.kind in (Kind.PREDECESSORS, Kind.SUCCESSORS) for p in group)
    return is_pairs or is_unheaded or is_short or _is_paces(group)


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
    return [Doubt((c,), _LINK_ROLES) for c, role in linking.roles.items() if role == Role.UNSURE]


def _text_role(profile: Profile, roles: dict[int, Role]) -> Role | None:
    is_words = profile.is_sure and not (profile.is_numeric and profile.kind == Kind.NAME)
    if is_words and profile.kind in (Kind.NOTE, Kind.DESCRIPTION):
        return Role.NOTE
    if (
        is_words
        and profile.kind in (Kind.NAME, Kind.TASK)
        and profile.is_wording
        and profile.variety > 0.6
    ):
        return Role.NOTE
    for column in PLAIN_COLUMNS:  # one that the vocabulary does not know, by its own heading
        is_taken = COLUMNS[column.role].is_single and column.role in roles.values()
        if (
            profile.kind != Kind.TIME
            and profile.heading.text in (column.heading, tr(column.heading))
            and not is_taken
        ):
            return column.role
    return None
