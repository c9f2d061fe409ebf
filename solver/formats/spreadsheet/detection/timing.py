"""Which columns of numbers are times: the standard, workers', or a time study's readings.

The rest are sequence numbers, stations, grades, targets, costs and the like. A heading decides
where it is known. Otherwise the numbers must look like the times beside them, or there is a doubt.
"""

from collections.abc import Iterable, Sequence

from solver.formats.spreadsheet.cells import vocabulary
from solver.formats.spreadsheet.cells.headings import USUAL, VAGUE, Kind, meaning
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.detection.naming import is_letter_n
from solver.formats.spreadsheet.detection.profile import (
    Profile,
    follows,
    is_in_scale,
    is_mean,
    typical,
)
from solver.formats.spreadsheet.detection.standards import best_headed, is_derived, possible_times
from solver.formats.spreadsheet.detection.workers import (
    Crew,
    is_name,
    is_own_crew,
    largest_series,
    may_be_readings,
    named_workers,
    plain_crew,
    unnamed_crew,
)
from solver.formats.spreadsheet.layout import Doubt, Hints
from solver.formats.spreadsheet.roles import Role


class TimeColumns:
    """`is_familiar`: the sheet's language is known, so an unknown heading is likely a name."""

    def __init__(self, profiles: Sequence[Profile], hints: Hints, is_familiar: bool) -> None:
        self.all, self.hints, self.is_familiar = profiles, hints, is_familiar
        self.roles: dict[int, Role] = {}
        self.doubts: list[Doubt] = []
        self.free = [p for p in profiles if p.column not in hints.roles]
        self.named = named_workers(self.free, hints.workers)
        numeric = [p for p in self.free if p.is_numeric and not p.has_percentages]
        self.numeric = [p for p in numeric if p not in self.named]
        self.readings = list(filter(_is_reading, self.numeric))
        self.unknown = [p for p in self.numeric if p not in self.readings and self._is_unknown(p)]
        self.headed = [p for p in self.numeric if p.kind == Kind.TIME and p not in self.unknown]

    def decide(self, is_own_layout: bool) -> None:
        """`is_own_layout`: the table begins with the headings "Task" and "Predecessors"."""
        if not any(p.is_numeric for p in self.all):
            self._give(filter(_may_be_unfilled_worker, self.free), Role.WORKER)
            return
        may_be_crew = is_own_layout and not (self.hints.identical or self._given(Role.STANDARD))
        if may_be_crew and is_own_crew(self.free, self.named):
            self._give(self.free, Role.WORKER)
            return
        standards = self._given(Role.STANDARD) or best_headed(self.headed, USUAL)
        if not standards and self._takes_spread_times():
            return
        workers = [] if self.hints.identical and standards else self._workers(standards)
        if not workers:
            standards = standards or best_headed(self.headed, VAGUE)
        if workers:
            self._give(standards * (len(standards) == 1), Role.STANDARD)
            self._with_workers(workers, standards[:1])
        elif len(standards) > 1:
            self._doubt(standards, Role.STANDARD)
        elif standards:
            self._give(standards, Role.STANDARD)
            self._beside_standard(standards[0])
        elif self.readings or self._given(Role.READING):
            self._give(self.readings, Role.READING)
        else:
            self._without_headings()

    def _given(self, role: Role) -> list[Profile]:
        return [p for p in self.all if self.hints.roles.get(p.column) == role]

    def _give(self, profiles: Iterable[Profile], role: Role) -> None:
        self.roles |= {profile.column: role for profile in profiles}

    def _doubt(self, profiles: Sequence[Profile], *roles: Role) -> None:
        if profiles:
            self._give(profiles, Role.UNSURE)
            self.doubts.append(Doubt(tuple(p.column for p in profiles), roles))

    def _is_unknown(self, profile: Profile) -> bool:
        if profile.kind == Kind.TIME:  # "Time Xolani, Time Thandeka"
            is_one_of_many = sum(p.kind == Kind.TIME and p.fit == VAGUE for p in self.numeric) > 1
            return profile.fit == VAGUE and is_one_of_many
        if is_letter_n(profile, self.all) or (profile.says_cannot and profile.numbers):
            return True
        return profile.is_unknown and not profile.is_in_other_group

    def _takes_spread_times(self) -> bool:
        """A yamazumi table has a column for each station, and each task's time in one of them."""
        partial = [p for p in self.numeric + self.named if p.numbers and None in p.series]
        partial = [p for p in partial if not p.says_cannot]
        grouped = [p for p in partial if meaning(p.heading.group).fit >= USUAL]
        for columns in (grouped, largest_series(partial), partial):
            rows = zip(*(p.series for p in columns), strict=True)
            if len(columns) > 1 and all(len(row) - row.count(None) == 1 for row in rows):
                are_workers = any(p in self.named or p.is_open for p in columns)
                if not are_workers or self.hints.identical:
                    self._give(columns, Role.READING)
                    return True
                if len(columns[0].sample) > 4 and not self._given(Role.WORKER):
                    self._doubt(columns, Role.WORKER, Role.READING)
                    return True
        return False

    def _workers(self, standards: list[Profile]) -> list[Profile]:
        """Those beyond doubt: by their names, an x, headings in a series, or all being alike."""
        if not any(p.heading.text for p in self.all) and not self.hints.identical:
            return self._given(Role.WORKER) + self._unheaded_crew()
        able = [p for p in self.unknown if p.says_cannot and p.numbers and p.heading.text]
        known = self._given(Role.WORKER) + self.named + able
        series = largest_series(self.unknown)
        is_study = may_be_readings(series) and not set(series) & set(known)
        if is_study and self.is_familiar:
            is_study = bool(standards or self._means_of(series)) or series[0].words[0] == "t"
        if len(series) > 1 and not is_study:
            known += [profile for profile in series if profile not in known]
        if self.is_familiar and not (standards or is_study or self.hints.identical):
            known += [p for p in plain_crew(self.free, known) if p not in known]
        if known or is_study or self.hints.identical or not self.is_familiar:
            return known
        return unnamed_crew([p for p in self.unknown if not p.is_counter], standards[:1])

    def _unheaded_crew(self) -> list[Profile]:
        times = possible_times(self.unknown)
        is_likely = self.is_familiar or len(times) > 2 or any(p.says_cannot for p in times)
        is_alike = len(times) > 1 and all(is_in_scale(p, typical(times), 3) for p in times)
        return times if is_likely and is_alike and not self._given(Role.STANDARD) else []

    def _means_of(self, series: list[Profile]) -> list[Profile]:
        others = (p for p in self.numeric if p not in series)
        return [p for p in others if len(series) > 2 and is_mean(p, series)]

    def _with_workers(self, workers: list[Profile], standards: list[Profile]) -> None:
        others = [p for p in self.unknown if p not in workers]
        verdicts = Crew(workers, standards, self.is_familiar).verdicts(others)
        self._give(workers + [p for p in others if verdicts[p] == Role.WORKER], Role.WORKER)
        self._doubt([p for p in others if verdicts[p] == Role.UNSURE], Role.WORKER, Role.IGNORE)

    def _beside_standard(self, standard: Profile) -> None:
        self._give(filter(self._spills, self.unknown), Role.WORKER)
        is_settled = self.hints.identical or (self._given(Role.STANDARD) and not self.is_familiar)
        possible = [
            p
            for p in self.unknown
            if p.is_open and p.heading.text and p.numbers and not (p.is_counter or p.is_constant)
            if not is_derived(p, [standard])
        ]
        following = [p for p in possible if follows(p, standard.series)]
        near = [p for p in possible if is_in_scale(p, standard.series)]
        near = [p for p in near if p in following or not p.is_graded]
        near = near or unnamed_crew(following, [])  # in another unit than the standard
        if is_settled or self._means_of(largest_series(near)):
            return
        if len(near) > 1 or set(near) & set(following):
            self._doubt(near, Role.WORKER, Role.IGNORE)

    def _spills(self, profile: Profile) -> bool:
        """Whole numbers past the last heading, as a decimal comma leaves between commas.

        Taking them for a worker without a name has them reported.
        """
        last = max((p.column for p in self.all if p.heading.text), default=-2)
        return profile.is_between_commas and profile.is_whole and profile.column == last + 1

    def _without_headings(self) -> None:
        """No heading says where the times are."""
        series = largest_series(self.unknown)
        studied = self._means_of(series)
        times = possible_times([p for p in self.unknown if not (studied and p in series)])
        if len(times) == 1 and (not studied or self.hints.identical):
            [only] = times
            is_named = self.is_familiar and is_name(only) and not self.hints.identical
            self._give(times, Role.WORKER if is_named or only.says_cannot else Role.STANDARD)
        elif len(series) > 1 and not studied and set(series) >= set(times):
            self._doubt(series, Role.WORKER, Role.READING)
        else:
            unfit = [p for p in self.numeric if p.kind in (Kind.TIME, Kind.PERSON)]
            self._doubt(times or self.unknown or unfit, Role.STANDARD, Role.WORKER)


def _is_reading(profile: Profile) -> bool:
    is_grouped = says(profile.heading.group, vocabulary.READING)
    return profile.kind == Kind.READING or (is_grouped and profile.kind == Kind.LABEL)


def _may_be_unfilled_worker(profile: Profile) -> bool:
    """In a template, or a list of tasks that is not timed yet."""
    is_unknown = profile.kind == Kind.UNKNOWN and not profile.sample
    return (is_unknown or profile.kind in (Kind.WORKER, Kind.LABEL)) and len(profile.filled) <= 1
