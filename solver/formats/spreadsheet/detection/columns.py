"""A role for each column: first the tasks' names, then the links, then the times."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from solver.formats.spreadsheet.cells import Sheet
from solver.formats.spreadsheet.detection.header import has_units_row, headings_of, is_data
from solver.formats.spreadsheet.detection.linking import link_columns
from solver.formats.spreadsheet.detection.naming import key_columns, name_column
from solver.formats.spreadsheet.detection.profile import Profile
from solver.formats.spreadsheet.detection.row_shapes import Shape, shape_of
from solver.formats.spreadsheet.detection.rows import task_rows
from solver.formats.spreadsheet.detection.timing import time_columns
from solver.formats.spreadsheet.headings import Kind, is_total, meaning, pair_order
from solver.formats.spreadsheet.layout import Doubt, Layout
from solver.formats.spreadsheet.roles import COLUMNS, PLAIN_COLUMNS, Role
from solver.formats.spreadsheet.words import is_marked, tidy
from solver.text import tr

_SAMPLED = 12
_LINK_ROLES = (Role.PREDECESSORS, Role.SUCCESSORS, Role.IGNORE)
_TIME_ROLES = (Role.STANDARD, Role.WORKER, Role.READING)


def with_roles(sheet: Sheet, layout: Layout) -> Layout:
    """Totals and remarks blur what a column holds, and only the columns' roles tell which rows
    those are. So the typical rows give a first answer, and the tasks that it finds a second."""
    rows = _typical_rows(sheet, layout.header)
    first = _assigned(sheet, layout, rows)
    tasks = task_rows(sheet, first).tasks
    return first if tasks == rows or not tasks else _assigned(sheet, layout, tasks)


def _typical_rows(sheet: Sheet, header: int) -> list[int]:
    grid = sheet.rows
    body = range(header + 1 + has_units_row(grid, header), len(grid))
    filled = [row for row in body if any(cell != "" for cell in grid[row])]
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


def _assigned(sheet: Sheet, layout: Layout, rows: Sequence[int]) -> Layout:
    headings = headings_of(sheet.rows, layout.header)
    profiles = [Profile(sheet, column, heading, rows) for column, heading in enumerate(headings)]
    given = {column: role for column, role in layout.hints.roles.items() if column < len(profiles)}
    table = _of_the_table(profiles, given)
    roles = dict(given)
    doubts = _name_and_link(table, roles) if table else []
    for profile in table:
        if profile.column not in roles and (role := _text_role(profile, roles)):
            roles[profile.column] = role
    is_familiar = any(p.is_sure and p.kind != Kind.LABEL and p.heading.text for p in table)
    hints = replace(layout.hints, roles=given)
    open_columns = [p for p in table if roles.get(p.column) in (None, *_TIME_ROLES)]
    times, unclear = time_columns(open_columns, hints, is_familiar) if open_columns else ({}, [])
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
    main = max(groups, key=_weight, default=[])
    return [
        profile
        for group in groups
        for profile in group
        if group is main or profile.column in given or not _stands_apart(group, main)
    ]


def _weight(group: list[Profile]) -> tuple[bool, int]:
    has_tasks = any(p.kind == Kind.TASK for p in group) and not _is_list_of_its_own(group)
    return has_tasks, sum(len(p.filled) for p in group)


def _is_repeat(profile: Profile, profiles: list[Profile]) -> bool:
    before = profiles[profile.column - 1].heading.text if profile.column else None
    return profile.heading.text in ("", before) and profile.column > 0 and profile.is_copy


def _stands_apart(group: list[Profile], main: list[Profile]) -> bool:
    if any(p.kind == Kind.WORKER for p in group):
        return False
    is_headed = any(p.heading.text for p in main)
    is_unheaded = (
        is_headed and not all(p.heading.text for p in group) and group[0].column > main[0].column
    )
    rows = len(main[0].sample)
    is_short = all(len(p.filled) < rows for p in group) and len(group) > 1 and group[0].is_wording
    is_short &= not any(p.kind in (Kind.PREDECESSORS, Kind.SUCCESSORS) for p in group)
    return (
        (is_unheaded and not any(p.is_sure and p.heading.text for p in group))
        or is_short
        or _is_list_of_its_own(group)
    )


def _is_list_of_its_own(group: list[Profile]) -> bool:
    """Of links, or of people's paces."""
    kinds = [meaning(p.heading.text).kind for p in group]
    is_pairs = len(group) == 2 and pair_order(*(p.heading.text for p in group)) is not None
    return (is_pairs and Kind.TASK not in kinds) or (
        Kind.PACE in kinds[1:] and kinds[0] in (Kind.PERSON, Kind.NAME)
    )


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
