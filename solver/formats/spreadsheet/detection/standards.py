"""Choosing the standard time among columns of times, and telling what is worked out from it."""

from collections.abc import Callable, Sequence
from math import isclose
from typing import TypeVar

from solver.formats.spreadsheet.cells.headings import USUAL, Kind
from solver.formats.spreadsheet.detection.profile import Profile

_Item = TypeVar("_Item")
_MOST_COMPARED = 12


def best_headed(times: Sequence[Profile], least_fit: int) -> list[Profile]:
    """Those whose heading fits best, among the ones that differ from task to task."""
    fitting = [p for p in times if p.fit >= least_fit and (p.numbers or p.fit >= USUAL)]
    fitting = preferring(fitting, lambda p: not _is_by_product(p, times))
    fitting = preferring(fitting, lambda p: not p.is_hidden)
    best = _without_other_units([p for p in fitting if p.fit == max(o.fit for o in fitting)])
    if len(best) == 1 and best[0].decimals > 4:  # worked out from another, which is exact
        twins = [p for p in fitting if p.is_in_another_unit_than(best[0])]
        return _without_other_units(best + twins)[:1]
    is_weak = all(_is_by_product(p, times) for p in best) and least_fit >= USUAL
    return [] if is_weak and len(times) > len(fitting) else best


def possible_times(unknown: Sequence[Profile]) -> list[Profile]:
    """Of columns whose headings say nothing, those that are not plainly something else."""
    if len(unknown) == 1:
        return list(unknown)
    times = [p for p in unknown if not (p.is_counter or p.is_constant)]
    times = preferring(times, lambda p: bool(p.heading.text))
    times = preferring(times, lambda p: p.is_open or p.kind == Kind.TIME)
    if len(times) > _MOST_COMPARED:
        return times
    backed = [p for p in times if any(_bears_out(other, p) for other in unknown if other is not p)]
    times = [p for p in times if not any(p.is_running_total_of(o) for o in times if o is not p)]
    times = [p for p in times if not any(_is_target_for(p, other) for other in times)]
    varied = [p for p in times if p.numbers and not p.is_graded]
    if varied and all(not p.is_whole or max(p.numbers) > 9 for p in varied):
        times = varied
    times = _without_other_units(times)
    backed = [p for p in times if p in backed]
    is_source = len(backed) == 1 and all(
        p.ratio_to(backed[0]) or p.is_inverse_of(backed[0]) for p in times if p not in backed
    )
    return backed if is_source else times


def _bears_out(profile: Profile, times: Profile) -> bool:
    """Sheets add times up, convert them, and work out a target per hour. Costs get none of it."""
    is_hourly = profile.is_inverse_of(times) and any(
        isclose(profile.middle * times.middle, hour, rel_tol=0.1) for hour in (60, 3600)
    )
    is_converted = profile.is_in_another_unit_than(times)
    is_added_up = profile.is_running_total_of(times)
    return is_converted or is_added_up or (is_hourly and _is_target_for(profile, times))


def is_derived(profile: Profile, times: Sequence[Profile]) -> bool:
    """The same times in another unit, as a rate, or added up."""
    return any(
        profile.is_in_another_unit_than(other)
        or profile.is_inverse_of(other)
        or profile.is_running_total_of(other)
        for other in times[:_MOST_COMPARED]
        if other is not profile
    )


def _is_by_product(profile: Profile, others: Sequence[Profile]) -> bool:
    """The same for all tasks or for a station's, or added up down the rows."""
    is_total = any(profile.is_running_total_of(p) for p in others if p is not profile)
    return is_total or profile.is_constant or profile.is_sparse


def _is_target_for(profile: Profile, times: Profile) -> bool:
    """Where each could be worked out from the other, a target is in whole pieces, and many."""
    if not profile.is_rate_of(times):
        return False
    is_pieces = profile.is_whole and (not times.is_whole or profile.middle > 4 * times.middle)
    return is_pieces or (profile.is_whole >= times.is_whole and not times.is_rate_of(profile))


def preferring(items: list[_Item], test: Callable[[_Item], bool]) -> list[_Item]:
    """Those that pass the test, if any does."""
    return list(filter(test, items)) or items


def _without_other_units(profiles: list[Profile]) -> list[Profile]:
    """Of the same times in several units, or twice, the ones with the fewest decimals."""
    kept: list[Profile] = []
    for profile in sorted(profiles, key=lambda p: p.decimals):
        is_same = (p.kind == Kind.TIME and profile.series == p.series for p in kept)
        if not any(is_same) and not any(map(profile.is_in_another_unit_than, kept)):
            kept.append(profile)
    return sorted(kept, key=lambda p: p.column)
