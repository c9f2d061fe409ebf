"""The columns that say which task a row is: its name, and the numbers that links may use."""

from collections.abc import Sequence

from solver.formats.spreadsheet.cells.headings import Kind
from solver.formats.spreadsheet.cells.link_columns import lists_a_task
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.detection.profile import Profile

_VARIED = 0.6


def name_column(profiles: Sequence[Profile]) -> Profile | None:
    """None where the rows have nothing to tell them apart, as in a yamazumi table."""
    headed = [p for p in profiles if p.kind == Kind.TASK]
    headed.sort(key=lambda p: (not p.is_sure, not p.is_wording))
    described = [p for p in profiles if p.kind in (Kind.NAME, Kind.DESCRIPTION) and p.is_wording]
    unheaded = [p for p in profiles if (p.is_open or not p.is_sure) and p.is_wording]
    unheaded = [p for p in unheaded if not _lists_others(p, profiles)]
    varied = [p for p in headed if p.is_sure or not p.is_numeric] + described + unheaded
    choices = (
        [p for p in headed if p.is_sure and not p.sample]
        + [
            p
            for p in varied
            if p.variety >= _VARIED and not (p in unheaded and _is_later(p, headed))
        ]
        + [p for p in headed if p.is_sure and p.filled]
        + described
        + key_columns(profiles, None)
    )
    if choices:
        return choices[0]
    first = next((p for p in profiles if p.filled or p.heading.text), None)
    is_open = first and (
        first.is_open or first.kind in (Kind.PERSON, Kind.TASK) or not first.is_sure
    )
    has_others = first and any(p.is_numeric or not p.sample for p in profiles if p is not first)
    return first if first and is_open and has_others and _may_name(first) else None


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
    is_first = {p.column: name is not None and p.column < name.column for p in others}
    unheaded = [
        p
        for p in others
        if p not in headed
        and (p.is_open or not p.is_sure)
        and (p.is_codes or p.is_sequence or (p.is_rising and is_first[p.column] and p is others[0]))
        and (p.kind != Kind.LABEL or is_first[p.column] or p is others[0])
        and (
            name is None or is_first[p.column] or p.is_codes or (p.is_rising and len(p.numbers) > 5)
        )
    ]
    return sorted(headed + unheaded, key=lambda p: (p.variety < 0.9, not p.is_codes))


def _lists_others(profile: Profile, profiles: Sequence[Profile]) -> bool:
    """Lists of predecessors look like wording too."""
    keys = (TaskFinder(key.labels) for key in key_columns(profiles, profile)[:3])
    cells = profile.filled
    return any(3 * sum(lists_a_task(cell, key) for cell in cells) > len(cells) for key in keys)


def _is_later(profile: Profile, headed: Sequence[Profile]) -> bool:
    """Remarks of any kind are no better names than the ones that repeat under "Task"."""
    return any(other.is_sure and other.filled and other is not profile for other in headed)


def _may_name(profile: Profile) -> bool:
    is_whole_or_text = profile.is_whole or not profile.is_numeric
    return not profile.sample or (profile.variety == 1 and is_whole_or_text)


def is_letter_n(profile: Profile, profiles: Sequence[Profile]) -> bool:
    """Of the workers A to N."""
    return profile.words == ("n",) and any(other.words == ("m",) for other in profiles)
