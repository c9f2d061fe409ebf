"""Columns of predecessors, known by what they hold: other rows' labels, without a cycle."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind
from solver.formats.spreadsheet.cells.link_columns import finder_for, read_links
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.shapes import is_figure
from solver.formats.spreadsheet.cells.words import MARKS, NONE_WORDS, folded
from solver.formats.spreadsheet.detection.profile import Profile
from solver.formats.spreadsheet.roles import LIST_ROLES, Role
from solver.model.instance import numbered
from solver.model.precedence import find_cycle

_ANNOUNCED = dict(zip(LINK_KINDS, LIST_ROLES, strict=True))
_MOST_KEYS = 3
_CELLS_SAMPLED = 20


class Linking(NamedTuple):
    resolved: int  # cells that list tasks, with a bonus for those that list earlier ones
    key: Profile | None
    roles: dict[int, Role]


def link_columns(
    profiles: Sequence[Profile],
    name: Profile | None,
    keys: Sequence[Profile],
    given: Mapping[int, Role],
) -> Linking:
    """The reading, of those with each column of numbers as the key, that explains most cells."""
    names = name.labels if name else numbered(len(profiles[0].cells))
    choices: list[Profile | None] = list(keys[:_MOST_KEYS])
    if not choices or (name and not name.is_wording and Role.NUMBER not in given.values()):
        choices.append(None)
    others = [p for p in profiles if p is not name]
    readings = (_linking([p for p in others if p is not key], names, key, given) for key in choices)
    return max(readings, key=lambda linking: linking.resolved)


def _linking(
    profiles: Sequence[Profile],
    names: Sequence[str],
    key: Profile | None,
    given: Mapping[int, Role],
) -> Linking:
    numbers = key.labels if key else ()
    finder = TaskFinder(names, numbers)
    roles = {p.column: given.get(p.column) or _ANNOUNCED.get(p.kind) for p in profiles}
    found = {c: role for c, role in roles.items() if role in LIST_ROLES}
    is_announced = any(p.filled for p in profiles if p.column in found)
    is_announced |= Role.PREDECESSORS in found.values() and len(names) < 5
    free = [p for p in profiles if not roles[p.column] and p.filled]
    found |= dict.fromkeys(_matrix_columns(profiles, finder, given), Role.MATRIX)
    for profile in (p for p in free if p.column not in found):
        if found.get(profile.column - 1) == Role.PREDECESSORS and _goes_on(profile, finder, names):
            found[profile.column] = Role.PREDECESSORS
        elif not is_announced and (role := _role(profile, names, numbers, finder)):
            found[profile.column] = role
    _settle(found, profiles, finder, names)
    resolved = sum(_resolved(p, finder, found[p.column]) for p in profiles if p.column in found)
    return Linking(resolved, key, found)


def _resolved(profile: Profile, finder: TaskFinder, role: Role) -> int:
    if role == Role.MATRIX:
        return 2
    cells = profile.sample
    listing = [task for task, cell in enumerate(cells) if cell != "" and finder.is_list(cell)]
    singles = ((task, finder.find(cells[task])) for task in listing)
    in_order = (o is None or (o > task) == (role == Role.SUCCESSORS) for task, o in singles)
    return 2 * len(listing) + sum(in_order) - 2 * len(listing) * (role == Role.UNSURE)


def _settle(
    found: dict[int, Role], profiles: Sequence[Profile], finder: TaskFinder, names: Sequence[str]
) -> None:
    """Beside a clear column of links a doubtful one lapses, and two must not contradict."""
    unheaded = [p for p in profiles if p.column in found and p.kind not in LINK_KINDS]
    clear = [p for p in unheaded if found[p.column] in LIST_ROLES]
    for profile in unheaded:
        if clear and found[profile.column] == Role.UNSURE and profile.is_numeric:
            del found[profile.column]
    headed = [p for p in clear if p.heading.text]
    if len(headed) > 1 and len({p.words[:1] for p in headed}) > 1:
        graphs = set()
        for profile in headed:
            is_forward = found[profile.column] == Role.SUCCESSORS
            arcs = read_links(profile.cells, finder, names, is_forward).arcs
            graphs.add(frozenset(arc[::-1] if is_forward else arc for arc in arcs))
        if len(graphs) > 1:
            fullest = max(headed, key=lambda p: len(p.filled))
            found |= {p.column: Role.UNSURE for p in headed if p is not fullest}


def _role(
    profile: Profile, names: Sequence[str], numbers: Sequence[str], finder: TaskFinder
) -> Role | None:
    cells = [cell for cell in profile.filled if folded(cell) not in NONE_WORDS][:_CELLS_SAMPLED]
    is_time = profile.kind in (Kind.WORKER, Kind.TIME, Kind.READING) or profile.says_cannot
    is_time |= profile.kind == Kind.LABEL and profile.words != ("p",)
    # Some task has no predecessor.
    is_full = len(cells) == len(profile.sample) < _CELLS_SAMPLED and min(profile.numbers or [1]) > 0
    if not cells or (all(map(is_figure, cells)) and (is_time or is_full)):
        return None
    if not any(map(finder.is_list, cells[:6])):
        finder, is_counted = finder_for(names, numbers, profile.cells)
        if not is_counted:
            return None
    backward = read_links(profile.cells, finder, names)
    ahead = sum(other > task for other, task in backward.arcs)
    is_forward = 2 * ahead > len(backward.arcs)
    links = read_links(profile.cells, finder, names, forward=True) if is_forward else backward
    arcs, listing = links.arcs, [task for task, others in enumerate(links.lists) if others]
    if len(listing) <= 2 * len(links.faults) or all(other == task for other, task in arcs):
        return None
    role = Role.SUCCESSORS if is_forward else Role.PREDECESSORS
    in_order = fmean(other != task and (other > task) == is_forward for other, task in arcs)
    spread = len({other for other, _ in arcs})
    is_other = profile.kind in (Kind.OTHER, Kind.PERSON, Kind.PACE) and profile.is_sure
    is_remark = profile.kind in (Kind.NOTE, Kind.DESCRIPTION) or not profile.heading.text
    is_dense = 3 * len(listing) >= len(names)
    if not all(is_figure(profile.cells[task]) for task in listing):  # names, codes or lists
        if (is_other or is_remark) and not is_dense:
            return None
        is_clear = is_dense and (in_order >= 0.8 or not find_cycle(arcs))
        return (role if in_order >= 0.8 else Role.PREDECESSORS) if is_clear else Role.UNSURE
    has_lists = len(arcs) > len(listing)
    is_spread = spread >= 2 + (len(listing) < len(names) - 1) and 5 * spread >= 2 * len(listing)
    if in_order == 1 and not links.faults and (is_spread or has_lists) and is_dense:
        return role if not is_other or has_lists or spread > 4 else None
    if is_other or not is_dense or (not profile.heading.text and not is_spread):
        return None
    is_possible = not links.faults and not find_cycle(arcs)
    return Role.UNSURE if is_possible or (in_order >= 0.8 and is_spread) or in_order == 1 else None


def _goes_on(profile: Profile, finder: TaskFinder, names: Sequence[str]) -> bool:
    """A column without a heading, into which the lists of predecessors run over."""
    if profile.heading.text:
        return False
    links = read_links(profile.cells, finder, names)
    return not links.faults and bool(links.arcs) and all(o < task for o, task in links.arcs)


def _matrix_columns(
    profiles: Sequence[Profile], finder: TaskFinder, given: Mapping[int, Role]
) -> list[int]:
    """A column for each task, of nothing but 0, 1 and marks."""
    columns = [
        p.column
        for p in profiles
        if p.column not in given
        and p.kind != Kind.WORKER
        and finder.knows(p.heading.text)
        and all(folded(cell) in MARKS for cell in p.filled)
    ]
    count = len(profiles[0].cells) if profiles else 0
    return columns if len(columns) >= max(3, count - 1) else []
