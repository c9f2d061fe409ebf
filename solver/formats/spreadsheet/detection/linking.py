"""The columns that say which task a row is, and those that refer to other rows.

The column of codes is the one that the links refer to, whatever its heading.
"""

from collections.abc import Sequence

from solver.formats.spreadsheet.cells import share
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind
from solver.formats.spreadsheet.cells.links import TaskFinder, finder_for, read_links
from solver.formats.spreadsheet.cells.shapes import is_figure
from solver.formats.spreadsheet.cells.words import CANNOT_WORDS, NONE_WORDS, folded, is_marked
from solver.formats.spreadsheet.detection.profile import Profile, Profiles
from solver.formats.spreadsheet.roles import LIST_ROLES, Role
from solver.model.instance import numbered
from solver.model.precedence import find_cycle

_ANNOUNCED = dict(zip(LINK_KINDS, LIST_ROLES, strict=True))
_MOST_KEYS = 5
_CELLS_SAMPLED = 20
Roles = dict[int, Role]
_Found = tuple[Roles, tuple[int, int]]


def name_column(profiles: Profiles) -> Profile | None:
    """None where the rows have nothing to tell them apart, as in a yamazumi table."""
    headed = [p for p in profiles if p.kind == Kind.TASK and (p.is_sure or not p.is_numeric)]
    headed.sort(key=lambda p: (not p.is_sure, not p.is_wording))
    described = [p for p in profiles if p.kind in (Kind.NAME, Kind.DESCRIPTION) and p.is_wording]
    keys = _usual_keys(profiles, None)
    finders = [TaskFinder(key.labels) for key in keys[:_MOST_KEYS]]
    worded = [
        p
        for p in profiles
        if p.is_wording and (p.is_open or not p.is_sure) and p.kind not in LINK_KINDS
        if not any(share(finder.is_list, p.filled) > 1 / 3 for finder in finders)
    ]
    first = [p for p in profiles if p.filled or p.heading.text][:1]
    choices = (
        *(p for p in headed + described if p.is_varied or not p.sample),
        *(p for p in headed if p.is_sure and p.filled),
        *(p for p in worded if p.is_varied),
        *described,
        *(p for p in profiles if p.kind == Kind.TIME and p.is_wording and p.is_varied),
        *keys,
        *(p for p in first if _may_name(p, profiles)),
    )
    return next(iter(choices), None)


def _may_name(profile: Profile, profiles: Profiles) -> bool:
    has_times = any(p.is_numeric or not p.sample for p in profiles if p is not profile)
    is_label = profile.is_text or (profile.is_whole and profile.numbers == sorted(profile.numbers))
    is_open = profile.is_open or profile.kind in (Kind.PERSON, Kind.TASK)
    return has_times and is_open and (not profile.sample or (profile.is_unique and is_label))


def _usual_keys(profiles: Profiles, name: Profile | None) -> Profiles:
    """Codes come first, since other sheets are likelier to use them than a count of rows."""

    def is_key(p: Profile) -> bool:
        if p.kind in (Kind.NUMBER, Kind.TASK):
            is_letter = p.words == ("n",) and any(other.words == ("m",) for other in profiles)
            is_headed = p.is_sure and not is_letter
            return not p.is_wording and (p.is_sequence or is_headed or p.is_codes)
        if p.kind in (*LINK_KINDS, Kind.WORKER, Kind.PERSON) or (p.kind == Kind.TIME and not name):
            return False
        is_in_front = p.column < name.column if name else p is profiles[0] and len(profiles) > 1
        return p.is_codes or (is_in_front and p.is_sequence)

    keys = [p for p in profiles if p is not name and (p.filled or not p.sample) and is_key(p)]
    return sorted(keys, key=lambda p: (not p.is_unique, not p.is_codes, p.kind != Kind.NUMBER))


def link_columns(profiles: Profiles, name: Profile | None, given: Roles) -> Roles:
    """The roles of the codes and the links, for the codes that explain the most cells."""
    names = name.labels if name else numbered(len(profiles[0].cells))
    others = [p for p in profiles if p is not name and not is_marked(p.heading.text)]
    others += [p for p in profiles if is_marked(p.heading.text) and p.column in given]
    free = [p for p in others if p.column not in given]
    usual = _usual_keys(free, name)
    keys: list[Profile | None] = [p for p in others if given.get(p.column) == Role.NUMBER]
    if not keys:
        keys = [*usual[:_MOST_KEYS], None]
        if any(given.get(p.column, _ANNOUNCED.get(p.kind)) in LIST_ROLES for p in others):
            unique = (p for p in free if p.is_unique and p.kind not in (*LINK_KINDS, Kind.WORKER))
            whole = (p for p in unique if CANNOT_WORDS.isdisjoint(map(folded, p.filled)))
            keys += [p for p in whole if p not in usual][:_MOST_KEYS]
    readings = [(key, *_linking(others, names, key, given)) for key in keys]
    key, roles, _ = max(readings, key=lambda reading: reading[2])
    roles = {p.column: Role.IGNORE for p in usual} | roles
    return roles | ({key.column: Role.NUMBER} if key else {})


def _linking(profiles: Profiles, names: Sequence[str], key: Profile | None, given: Roles) -> _Found:
    """With this key: the columns of links, the cells that they explain, and those in order."""
    numbers, profiles = key.labels if key else (), [p for p in profiles if p is not key]
    finder = TaskFinder(names, numbers)
    stated = {p.column: given.get(p.column) or _ANNOUNCED.get(p.kind) for p in profiles}
    roles = {column: role for column, role in stated.items() if role in LIST_ROLES}
    is_stated = any(p.filled or p.is_sure for p in profiles if p.column in roles)
    matrix = [p for p in profiles if not stated[p.column] and _is_of_matrix(p, finder)]
    if len(matrix) >= max(3, len(names) - 1):
        return roles | {p.column: Role.MATRIX for p in matrix}, (len(names), 0)
    for p in (p for p in profiles if p.filled and not stated[p.column]):
        if roles.get(p.column - 1) == Role.PREDECESSORS and _goes_on(p, finder, names):
            roles[p.column] = Role.PREDECESSORS
        elif not is_stated and (role := _role_by_content(p, names, numbers)):
            roles[p.column] = role
    guessed = [p for p in profiles if p.heading.text and p.column in roles and not stated[p.column]]
    for role in LIST_ROLES:  # two candidates make a question
        if len({p.words[:1] for p in guessed if roles[p.column] == role}) > 1:
            roles |= {p.column: Role.UNSURE for p in guessed if roles[p.column] == role}
    explained = in_order = 0
    for p in (p for p in profiles if roles.get(p.column) in LIST_ROLES):
        is_forward = roles[p.column] == Role.SUCCESSORS
        links = read_links(p.sample, finder_for(names, numbers, p.sample), names, is_forward)
        explained += sum(bool(others) for others in links.lists)
        in_order += sum(other > task if is_forward else other < task for other, task in links.arcs)
    return roles, (explained, in_order)


def _role_by_content(profile: Profile, names: Sequence[str], numbers: Sequence[str]) -> Role | None:
    """Links refer to other rows without a cycle. Names, codes and lists can be nothing else.

    Plain numbers may be grades or counts, unless they point one way and reach most tasks.
    """
    cells = [cell for cell in profile.filled if folded(cell) not in NONE_WORDS][:_CELLS_SAMPLED]
    is_time = profile.kind in (Kind.WORKER, Kind.TIME, Kind.READING) or profile.says_cannot
    if not cells or (all(map(is_figure, cells)) and (is_time or all(profile.series))):
        return None  # some task has no predecessor
    finder = finder_for(names, numbers, profile.cells)
    if not any(map(finder.is_list, cells)):
        return None
    arcs = read_links(profile.cells, finder, names).arcs
    is_forward = 2 * sum(other > task for other, task in arcs) > len(arcs)
    links = read_links(profile.cells, finder, names, is_forward)
    arcs, listing = links.arcs, [task for task, others in enumerate(links.lists) if others]
    if len(listing) <= 2 * len(links.faults) or 2 * sum(a == b for a, b in arcs) >= len(arcs):
        return None
    role = Role.SUCCESSORS if is_forward else Role.PREDECESSORS
    is_one_way = all(other != task and (other > task) == is_forward for other, task in arcs)
    is_dense = 3 * len(listing) >= len(names)
    is_unknown = bool(profile.heading.text) and (profile.is_open or not profile.is_sure)
    if not all(is_figure(profile.cells[task]) for task in listing):
        if is_dense:
            return role if is_one_way else Role.PREDECESSORS
        return Role.UNSURE if is_unknown else None
    has_lists, reached = len(arcs) > len(listing), len({other for other, _ in arcs})
    if is_one_way and (has_lists or 2 * reached >= max(len(names), 5)):
        return role
    return Role.UNSURE if is_unknown and not (links.faults or find_cycle(arcs)) else None


def _goes_on(profile: Profile, finder: TaskFinder, names: Sequence[str]) -> bool:
    """A column without a heading, into which the lists of predecessors run over."""
    if profile.heading.text:
        return False
    links = read_links(profile.cells, finder, names)
    return not links.faults and bool(links.arcs) and all(o < task for o, task in links.arcs)


def _is_of_matrix(profile: Profile, finder: TaskFinder) -> bool:
    """Headed by a task, with nothing but 0, 1 and marks."""
    is_task = profile.kind != Kind.WORKER and finder.knows(profile.heading.text)
    return is_task and (profile.has_marks or not profile.filled)
