"""Which columns of numbers are times: the standard, workers', or a time study's readings.

The rest are sequence numbers, stations, grades, targets, costs and the like. A heading decides
where it is known. Otherwise the numbers must look like the times beside them, or there is a doubt.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from solver.formats.spreadsheet import vocabulary
from solver.formats.spreadsheet.detection.naming import is_letter_n
from solver.formats.spreadsheet.detection.profile import (
    Profile,
    Series,
    agreement,
    is_in_scale,
    is_mean,
    typical,
)
from solver.formats.spreadsheet.given_names import NAMES_OR_HEADINGS
from solver.formats.spreadsheet.headings import (
    PARTIAL,
    USUAL,
    VAGUE,
    Kind,
    is_known,
    is_label,
    meaning,
)
from solver.formats.spreadsheet.layout import Doubt, Hints
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.words import has, name_in, plain

_OPEN = (Kind.UNKNOWN, Kind.LABEL, Kind.EMPTY)
_NEAR, _FAR = 4, 20  # times as long as the others: a worker may be; no worker is
_ALIKE = 0.6  # correlation
_MOST_COMPARED = 12


def time_columns(
    profiles: Sequence[Profile], hints: Hints, is_familiar: bool
) -> tuple[dict[int, Role], list[Doubt]]:
    """`is_familiar`: other headings are known, so an unknown one is more likely a name."""
    judge = _Judge(profiles, hints, is_familiar)
    judge.decide()
    return judge.roles, judge.doubts


class _Judge:
    def __init__(self, profiles: Sequence[Profile], hints: Hints, is_familiar: bool) -> None:
        self.all, self.hints, self.is_familiar = profiles, hints, is_familiar
        self.roles: dict[int, Role] = {}
        self.doubts: list[Doubt] = []
        self.free = [p for p in profiles if p.column not in hints.roles]
        self.numeric = [p for p in self.free if p.is_numeric]
        self._names = {name.casefold() for name in hints.workers}

    def decide(self) -> None:
        if not any(p.is_numeric for p in self.all):
            self._give(filter(self._may_be_unfilled_worker, self.free), Role.WORKER)
            return
        named = [p for p in self.free if p.filled and self._is_named_worker(p)]
        named += self._namesakes(named)
        rest = [p for p in self.numeric if p not in named and not p.has_percentages]
        readings = [p for p in rest if self._is_reading(p)]
        rest = [p for p in rest if p not in readings]
        unknown = [p for p in rest if self._is_unknown(p)]
        workers = self._given(Role.WORKER) + named
        standard = next(iter(self._given(Role.STANDARD)), None)
        if not standard:
            times = [p for p in rest if p.kind == Kind.TIME and p not in unknown]
            standard = self._standard(
                times, unknown, has_workers=bool(workers) and not self.hints.identical
            )
        unknown = [p for p in unknown if p.column not in self.roles]
        if self.hints.identical and (standard or self.doubts or readings):
            workers, named, unknown = [], [], []
        self._give(named, Role.WORKER)
        if workers:
            self._beside_workers(unknown, workers, standard)
        elif standard:
            self._beside_standard(unknown, standard)
        elif readings:
            self._give(readings, Role.READING)
        elif not self.doubts and not self._given(Role.READING):
            self._on_their_own(unknown, [p for p in rest if p.kind in (Kind.TIME, Kind.PERSON)])

    def _given(self, role: Role) -> list[Profile]:
        return [p for p in self.all if self.hints.roles.get(p.column) == role]

    def _give(self, profiles: Iterable[Profile], role: Role) -> None:
        self.roles |= {profile.column: role for profile in profiles}

    def _doubt(self, profiles: Sequence[Profile], *roles: Role) -> None:
        if profiles:
            self._give(profiles, Role.UNSURE)
            self.doubts.append(Doubt(tuple(p.column for p in profiles), roles))

    def _may_be_unfilled_worker(self, profile: Profile) -> bool:
        """In a template, or a list of tasks that is not timed yet."""
        is_name = profile.kind in (Kind.WORKER, Kind.LABEL) or (
            profile.kind == Kind.UNKNOWN and not profile.sample
        )
        return is_name and len(profile.filled) <= 1

    def _is_named_worker(self, profile: Profile) -> bool:
        group = meaning(profile.heading.group).kind
        is_named = (
            profile.kind == Kind.WORKER
            or name_in(profile.heading.text).casefold() in self._names
            or (group == Kind.PERSON and profile.kind in _OPEN and bool(profile.heading.text))
        )
        is_counted = group == Kind.OTHER and meaning(profile.heading.group).is_sure
        return (
            is_named
            and not is_counted
            and (profile.is_numeric or bool(profile.numbers) or len(profile.filled) == 1)
        )

    def _namesakes(self, workers: Sequence[Profile]) -> list[Profile]:
        """Sam and Max are people beside other people, unless Min is there too."""
        found = [p for p in self.numeric if " ".join(p.words) in NAMES_OR_HEADINGS]
        found = [p for p in found if p.heading.text.istitle() and p not in workers]
        if {("min",), ("max",)} <= {p.words for p in found}:
            found = [p for p in found if p.words not in (("min",), ("max",))]
        others = workers or [p for p in self.numeric if p.kind == Kind.UNKNOWN and p.says_cannot]
        if not others:
            return [p for p in found if p.says_cannot]
        rows = list(zip(*(p.series for p in others), strict=True))
        extremes = [
            [pick((n for n in row if n), default=None) for row in rows] for pick in (min, max)
        ]
        return [p for p in found if len(others) == 1 or len(rows) < 3 or p.series not in extremes]

    def _is_reading(self, profile: Profile) -> bool:
        is_grouped = has(plain(profile.heading.group), vocabulary.READING)
        return profile.kind == Kind.READING or (is_grouped and profile.kind == Kind.LABEL)

    def _is_unknown(self, profile: Profile) -> bool:
        if is_letter_n(profile, self.all) or (
            profile.says_cannot and profile.numbers and profile.kind != Kind.TIME
        ):
            return True
        if profile.kind == Kind.TIME:
            is_one_of_many = sum(p.kind == Kind.TIME and p.fit == VAGUE for p in self.numeric) > 1
            return profile.fit == VAGUE and is_one_of_many
        group = meaning(profile.heading.group)
        if group.kind == Kind.OTHER and group.is_sure:
            return False
        return profile.kind in _OPEN or not profile.is_sure or profile.kind == Kind.TASK

    def _standard(
        self, times: list[Profile], unknown: list[Profile], has_workers: bool
    ) -> Profile | None:
        """The best-fitting heading, among the columns that differ from task to task."""
        has_crew = has_workers or sum(p.says_cannot for p in unknown) > 0
        fitting = [
            p
            for p in times
            if (p.fit >= (USUAL if has_crew else VAGUE) and p.numbers) or p.fit >= USUAL
        ]
        if len(unknown) > 1 and not self.hints.identical:
            fitting = [
                p
                for p in fitting
                if p.fit > PARTIAL or not is_mean(p, unknown) or _is_numbered(unknown)
            ]
        fitting = [p for p in fitting if not self._is_by_product(p, fitting)] or fitting
        fitting = [p for p in fitting if not p.is_hidden] or fitting
        best = [p for p in fitting if p.fit == max(other.fit for other in fitting)]
        best = _without_other_units(best)
        if len(best) > 1 and not has_workers:
            self._doubt(best, Role.STANDARD)
        if len(best) != 1:
            return None
        twins = [p for p in fitting if p.is_in_another_unit_than(best[0])]
        if best[0].decimals > 4 and twins:  # worked out from the other, which is exact
            best = _without_other_units(best + twins)
        self._give(best[:1], Role.STANDARD)
        return best[0]

    def _is_by_product(self, profile: Profile, others: Sequence[Profile]) -> bool:
        """The same for all tasks or for a station's, or added up down the rows."""
        is_total = any(profile.is_running_total_of(p) for p in others if p is not profile)
        return is_total or profile.is_constant or profile.is_sparse

    def _is_derived(self, profile: Profile, times: Sequence[Profile]) -> bool:
        return any(
            profile.is_in_another_unit_than(p)
            or profile.is_inverse_of(p)
            or profile.is_running_total_of(p)
            for p in times[:_MOST_COMPARED]
            if p is not profile
        )

    def _is_counter(self, profile: Profile) -> bool:
        is_unused = bool(profile.numbers) and not any(profile.numbers)
        return is_unused or (profile.is_sequence and len(profile.numbers) > 4) or profile.is_stepped

    def _beside_workers(
        self, unknown: list[Profile], workers: list[Profile], standard: Profile | None
    ) -> None:
        usual = typical([p for p in workers if not p.has_percentages] or [standard or workers[0]])
        together = agreement(workers[0].series, workers[-1].series) if len(workers) > 1 else None
        are_titled = all(has(p.words, vocabulary.PERSON) for p in workers)
        unclear = []
        for profile in unknown:
            alike = agreement(profile.series, usual)
            if not profile.heading.text:
                self._give([profile] * _is_next_to(profile, workers + unknown), Role.WORKER)
            elif profile.says_cannot or (not profile.numbers and self.is_familiar):
                self._give([profile], Role.WORKER)
            elif (
                self._is_counter(profile)
                or self._is_derived(profile, [standard] if standard else workers)
                or (len(workers) > 1 and is_mean(profile, workers) and len(profile.numbers) > 3)
            ):
                continue
            elif not is_in_scale(profile, usual, _NEAR):
                unclear += [profile] * (
                    is_in_scale(profile, usual, _FAR)
                    and not profile.is_graded
                    and profile.kind in _OPEN
                )
            elif (
                profile.kind not in _OPEN
                or profile.is_constant
                or (are_titled and (alike or 0) < _ALIKE)
            ) or (
                alike is not None
                and alike < 0.3
                and (together or 0) > 0.8
                and len(profile.numbers) > 5
            ):
                unclear.append(profile)
            else:
                self._give([profile], Role.WORKER)
        self._doubt(unclear, Role.WORKER, Role.IGNORE)

    def _beside_standard(self, unknown: list[Profile], standard: Profile) -> None:
        self._give((p for p in unknown if self._spills(p, standard)), Role.WORKER)
        able = [p for p in unknown if p.says_cannot and p.numbers and p.heading.text]
        if able:
            self._give(able, Role.WORKER)
            self._beside_workers([p for p in unknown if p not in able], able, standard)
            return
        near = [
            p
            for p in unknown
            if p.heading.text
            and p.numbers
            and not (self._is_counter(p) or p.is_constant or self._is_derived(p, [standard]))
            and is_in_scale(p, standard.series, _NEAR)
            and (_follows(p, standard.series) or not p.is_graded)
        ]
        if self._given(Role.STANDARD) and not self.is_familiar:
            return
        following = [p for p in near if _follows(p, standard.series) and p.kind in _OPEN]
        series = _largest_series(near)
        if len(series) > 1 and any(is_mean(p, series) for p in self.numeric if p not in series):
            return  # the readings of a time study, and their average
        if len(series) > 1 and _is_numbered(series):
            self._doubt(series, Role.WORKER, Role.IGNORE)
        elif (
            len(following) > 1
            and (self.is_familiar or len(following) > 2)
            and not all(p.ratio_to(standard) for p in following)
        ):
            self._give(following, Role.WORKER)
            self._beside_workers([p for p in near if p not in following], following, standard)
        elif len(series) > 1 or (
            len(near) > 2 and all(p.kind in _OPEN for p in near) and self.is_familiar
        ):
            self._give(series if len(series) > 1 else near, Role.WORKER)
        elif following or sum(p.kind in _OPEN for p in near) > 1:
            self._doubt([p for p in near if p.kind in _OPEN], Role.WORKER, Role.IGNORE)

    def _spills(self, profile: Profile, standard: Profile) -> bool:
        """Whole numbers with no heading, as a decimal comma leaves between commas."""
        return (
            self.all[0].is_between_commas
            and not profile.heading.text
            and profile.is_whole
            and profile.column == self._last_headed() + 1 > standard.column
        )

    def _last_headed(self) -> int:
        return max((p.column for p in self.all if p.heading.text), default=-2)

    def _on_their_own(self, unknown: list[Profile], unfit: list[Profile]) -> None:
        """No heading says where the times are."""
        series = _largest_series(unknown)
        if len(series) > 1 and series[0].kind != Kind.TIME:
            means = [
                p for p in unknown if p not in series and len(series) > 2 and is_mean(p, series)
            ]
            if means and self.hints.identical:
                self._give(means[:1], Role.STANDARD)
            elif means and not self.is_familiar:
                self._doubt([*series, *means], Role.STANDARD, Role.WORKER)
            else:
                self._give(series, Role.WORKER)
                self._beside_workers([p for p in unknown if p not in series], series, None)
            return
        times = self._possible_times(unknown)
        if len(times) == 1:
            [only] = times
            is_name = self.is_familiar and only.kind == Kind.UNKNOWN and _is_like_a_name(only)
            is_worker = only.says_cannot or (is_name and not self.hints.identical)
            self._give(times, Role.WORKER if is_worker else Role.STANDARD)
        elif times and not self.hints.identical and self._are_a_crew(times):
            self._give(times, Role.WORKER)
            self._beside_workers([p for p in unknown if p not in times], times, None)
        else:
            self._doubt(times or unknown or unfit, Role.STANDARD, Role.WORKER)

    def _possible_times(self, unknown: list[Profile]) -> list[Profile]:
        if len(unknown) > _MOST_COMPARED or len(unknown) == 1:
            return [p for p in unknown if len(unknown) == 1 or not self._is_counter(p)]
        times = [p for p in unknown if p.says_cannot or not (self._is_counter(p) or p.is_constant)]
        times = [p for p in times if p.heading.text] or times
        times = [p for p in times if p.kind in _OPEN or p.kind == Kind.TIME] or times
        times = [p for p in times if not any(p.is_running_total_of(o) for o in times if o is not p)]
        times = [
            p
            for p in times
            if not any(p.middle > 4 * o.middle and p.is_inverse_of(o) for o in times)
        ]
        varied = [p for p in times if p.numbers and not p.is_graded]
        if varied and (all(not p.is_whole or p.middle > 9 for p in varied)):
            times = [p for p in times if p.says_cannot or not p.is_graded]
        return _without_other_units(times)

    def _are_a_crew(self, profiles: list[Profile]) -> bool:
        usual = typical(profiles)
        first, last = profiles[0], profiles[-1]
        if any(p.says_cannot for p in profiles):
            return all(p.says_cannot or is_in_scale(p, usual, 2 * _NEAR) for p in profiles)
        factor = _NEAR if len(profiles) > 2 else _NEAR**0.5
        if not all(is_in_scale(p, usual, factor) and p.kind in _OPEN for p in profiles):
            return False
        if self.is_familiar:
            return True
        is_copied = len(profiles) == 2 and first.ratio_to(last) is not None
        return not is_copied and all(
            _follows(p, o.series) for p, o in zip(profiles, [last, *profiles], strict=False)
        )


def _follows(profile: Profile, times: Series) -> bool:
    alike = agreement(profile.series, times)
    return alike >= _ALIKE if alike is not None else is_in_scale(profile, times, 2)


def _without_other_units(profiles: list[Profile]) -> list[Profile]:
    """Of the same times in several units, or twice, the ones with the fewest decimals."""
    kept: list[Profile] = []
    for profile in sorted(profiles, key=lambda p: p.decimals):
        is_same = (p.kind == Kind.TIME and profile.series == p.series for p in kept)
        if not any(is_same) and not any(map(profile.is_in_another_unit_than, kept)):
            kept.append(profile)
    return sorted(kept, key=lambda p: p.column)


def _largest_series(profiles: Sequence[Profile]) -> list[Profile]:
    """Headings that differ only in a last number or letter."""
    stems = {p: p.words[:-1] for p in profiles if is_label(p.words[-1:])}
    stem = Counter(stems.values()).most_common(1)
    return [p for p in stems if stems[p] == stem[0][0]]


def _is_numbered(profiles: Sequence[Profile]) -> bool:
    """ "1, 2, 3" and "T1, T2, T3" head the readings of a time study as often as they do workers."""
    return all(
        p.words[-1:] and p.words[-1].isdigit() and p.words[0] not in ("w", "p", "o")
        for p in profiles
    )


def _is_like_a_name(profile: Profile) -> bool:
    return not any(word.isalpha() and is_known((word,)) for word in profile.words)


def _is_next_to(profile: Profile, others: Sequence[Profile]) -> bool:
    """Numbers with no heading among the workers' are reported, and others are side notes."""
    is_near = any(abs(p.column - profile.column) == 1 and p.heading.text for p in others)
    return is_near and (profile.is_between_commas or not profile.is_sparse)
