"""The columns that say which task a row is: its name, and the numbers that links may use."""

from collections.abc import Sequence

from solver.formats.spreadsheet.cells import share
from solver.formats.spreadsheet.cells.headings import Kind
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.detection.profile import Profile

_VARIED = 0.6


def name_column(profiles: Sequence[Profile]) -> Profile | None:
    """None where the rows have nothing to tell them apart, as in a yamazumi table."""
    headed = [p for p in profiles if p.kind == Kind.TASK]
    headed.sort(key=lambda p: (not p.is_sure, not p.is_wording))
    described = [p for p in profiles if p.kind in (Kind.NAME, Kind.DESCRIPTION) and p.is_wording]
    unheaded = [p for p in profiles if p.is_unknown and p.is_wording]
    unheaded = [p for p in unheaded if not _lists_others(p, profiles)]
    varied = [p for p in headed if p.is_sure or not p.is_numeric] + described + unheaded
    if any(p.is_sure and p.filled for p in headed):
        # Remarks of any kind are no better names than the ones that repeat under "Task".
        varied = [p for p in varied if p not in unheaded]
    choices = (
        [p for p in headed if p.is_sure and not p.sample]
        or [p for p in varied if p.variety >= _VARIED]
        or [p for p in headed if p.is_sure and p.filled]
        or described
        or key_columns(profiles, None)
    )
    if choices:
        return choices[0]
    first = next((p for p in profiles if p.filled or p.heading.text), None)
    has_others = any(p.is_numeric or not p.sample for p in profiles if p is not first)
    return first if first and has_others and _may_name(first) else None


def key_columns(profiles: Sequence[Profile], name: Profile | None) -> list[Profile]:
    """Codes come first, since other sheets are likelier to use them than a count of rows."""
    others = [p for p in profiles if p is not name and (p.filled or not p.sample)]
    headed = [
        p
        for p in others
        if p.kind in (Kind.NUMBER, Kind.TASK)
        and not p.is_wording
        and (p.is_sequence or p.is_codes or (p.is_sure and not is_letter_n(p, profiles)))
    ]

    def may_be_key(p: Profile) -> bool:
        is_before, is_first = name is not None and p.column < name.column, p is others[0]
        if not p.is_unknown or (p.kind == Kind.LABEL and not (is_before or is_first)):
            return False
        if is_before and is_first and p.is_rising:
            return True
        is_placed = name is None or is_before or (len(p.numbers) > 5 and p.is_rising)
        return p.is_codes or (is_placed and p.is_sequence)

    keys = headed + [p for p in others if p not in headed and may_be_key(p)]
    return sorted(keys, key=lambda p: (p.variety < 0.9, not p.is_codes))


def _lists_others(profile: Profile, profiles: Sequence[Profile]) -> bool:
    """Lists of predecessors look like wording too."""
    keys = (TaskFinder(key.labels) for key in key_columns(profiles, profile)[:3])
    return any(share(key.is_list, profile.filled) > 1 / 3 for key in keys)


def _may_name(profile: Profile) -> bool:
    if not profile.is_unknown and profile.kind not in (Kind.PERSON, Kind.TASK):
        return False
    is_whole_or_text = profile.is_whole or not profile.is_numeric
    return not profile.sample or (profile.variety == 1 and is_whole_or_text)


def is_letter_n(profile: Profile, profiles: Sequence[Profile]) -> bool:
    """Of the workers A to N."""
    return profile.words == ("n",) and any(other.words == ("m",) for other in profiles)
