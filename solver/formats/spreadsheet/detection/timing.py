"""Which columns of numbers are times: the standard, its parts or readings, or workers'.

A column is left out if its heading says what else it is, or if the sheet's arithmetic explains it.
Of those that are left, two that could be the time make a question, and so does one that may be a
person's.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from statistics import fmean

from solver.formats.spreadsheet.cells import runs_of, vocabulary
from solver.formats.spreadsheet.cells.headings import Fit, Kind, is_label, is_summary, meaning
from solver.formats.spreadsheet.cells.words import folded, has, name_in, says
from solver.formats.spreadsheet.detection.profile import Profile, Profiles, preferring
from solver.formats.spreadsheet.layout import Doubt, Hints
from solver.formats.spreadsheet.roles import STANDARD_ROLES, TIME_ROLES, Role
from solver.text import tr_later

_WHICH = tr_later("it is not clear which of {columns} is the standard time")
_WHOSE = tr_later("it is not clear whether there are workers' times in {columns}")
_STUDY = tr_later("it is not clear whether {columns} are workers or readings of one time")
_MOST_COMPARED = 12
_MOST_OFFERED = 6
_ALIKE, _POSSIBLE = 4, 20  # times as long as the other times


class TimeColumns:
    """`is_familiar`: the sheet's language is known, so an unknown heading is likely a name."""

    def __init__(self, profiles: Sequence[Profile], hints: Hints, is_familiar: bool) -> None:
        self.all, self.hints, self.is_familiar = profiles, hints, is_familiar
        self.roles: dict[int, Role] = {}
        self.doubts: list[Doubt] = []
        free = [p for p in profiles if p.column not in hints.roles]
        if not any(p.is_numeric for p in profiles):
            self._give(filter(_may_be_unfilled_worker, free), Role.WORKER)
            return
        self.named = list(filter(self._is_named, free))
        self.numeric = [p for p in free if p.numbers and p.is_numeric and p not in self.named]
        self.numeric = [p for p in self.numeric if not p.has_percentages]
        self.series = _largest_series(self.numeric)
        if self._given(*STANDARD_ROLES) or not self._takes_spread_times():
            self._decide()

    def _decide(self) -> None:
        readings = list(filter(_is_reading, self.numeric))
        given = self._given(*STANDARD_ROLES)
        standards = given or self._headed()
        others = [p for p in self.numeric if p not in standards + readings]
        others = _unexplained(list(filter(self._may_be_times, others)), standards + self.named)
        workers = self._given(Role.WORKER) + self.named
        if self.hints.identical and (standards or readings or others):
            workers = self._given(Role.WORKER)
        elif not (readings and not standards and not workers):
            workers += self._crew(others, workers, standards)
        others = [p for p in others if p not in workers]
        self._give(workers, Role.WORKER)
        if len(standards) > 1 and not given and not workers:
            self._ask_which(standards)
        elif standards or workers or readings:
            is_mean = workers and any(is_summary(p.heading.text) for p in standards)
            if len(standards) == 1 and not given and not is_mean:
                self._give(standards, Role.STANDARD)
            self._give([] if standards else readings, Role.READING)
            self._ask_whose(others, workers, standards or readings)
        elif len(others) == 1:
            is_worker = self.is_familiar and self._is_name(others[0]) and not self.hints.identical
            self._give(others, Role.WORKER if is_worker else Role.STANDARD)
        else:
            self._ask_which(others or [p for p in self.numeric if p.kind != Kind.NUMBER])

    def _given(self, *roles: Role) -> Profiles:
        return [p for p in self.all if self.hints.roles.get(p.column) in roles]

    def _give(self, profiles: Iterable[Profile], role: Role) -> None:
        self.roles |= {profile.column: role for profile in profiles}

    def _is_named(self, profile: Profile) -> bool:
        """As a worker: by a title or a known name, or by an x among the times."""
        has_times = profile.is_numeric or profile.numbers or len(profile.filled) == 1
        if profile.kind == Kind.WORKER:
            return bool(has_times) or profile.heading.text.startswith("'") or profile.has_marks
        if not has_times or _is_in_other_group(profile):
            return False
        is_under_title = meaning(profile.heading.group).kind == Kind.PERSON and profile.is_open
        is_unable = profile.says_cannot and not (profile.is_sure and profile.fit)
        is_rated = profile.has_percentages and self.is_familiar and _is_name(profile)
        return self._is_listed(profile) or is_under_title or is_unable or is_rated

    def _is_listed(self, profile: Profile) -> bool:
        return folded(name_in(profile.heading.text)) in map(folded, self.hints.workers)

    def _is_name(self, profile: Profile) -> bool:
        return _is_name(profile) or self._is_namesake(profile)

    def _is_namesake(self, profile: Profile) -> bool:
        """Sam and Max are people, unless they go with a time or are the largest of others."""
        if profile.heading.text not in vocabulary.ALSO_NAMES or self.hints.identical:
            return False
        others = [p for p in self.numeric + self.named if p is not profile]
        has_people = bool(self.named) or any(map(_is_name, others))
        has_times = any(p.fit and p.heading.text != "Sam" for p in others)
        is_extreme = profile.equals(min, others) or profile.equals(max, others)
        return profile.heading.text == "Sam" or (not is_extreme and (has_people or not has_times))

    def _headed(self) -> Profiles:
        """Those that could be the time by their headings. One that says "standard" beats others."""
        headed = [p for p in self.numeric if p.fit and not self._is_namesake(p)]
        headed = preferring(headed, lambda p: not (p.is_constant or _adds_up(p, self.numeric)))
        headed = preferring(headed, lambda p: p.fit == Fit.STANDARD)
        headed = _in_one_unit(headed)
        if len(headed) != 1 or self.named:
            return headed
        rivals = [p for p in self.numeric if p not in headed and _completes(p, headed[0])]
        return sorted(headed + rivals[:1], key=lambda p: p.column) if rivals[1:] == [] else headed

    def _may_be_times(self, profile: Profile) -> bool:
        """Whether its heading leaves that open. Like columns are treated alike."""
        if _is_in_other_group(profile) or has(profile.words, vocabulary.COST):
            return False
        people = {p.column for p in self.named + list(filter(_is_name, self.numeric))}
        is_alike = profile in self.series or {profile.column - 1, profile.column + 1} <= people
        return is_alike or profile.is_open or not profile.is_sure or self._is_namesake(profile)

    def _crew(self, others: Profiles, workers: Profiles, standards: Profiles) -> Profiles:
        """Those beyond doubt: headings in a series, or names side by side over like times."""
        if len(series := [p for p in self.series if p in others]) > 1:
            is_study = series[0].words[0] == "t" or (standards and series[0].words[0].isdigit())
            has_mean = any(p.equals(fmean, series) for p in self.numeric if p not in series)
            is_other = standards and not series[0].is_open
            return [] if is_study or has_mean or is_other else series
        if not any(p.heading.text for p in self.all):
            return others if workers or (self.is_familiar and len(others) > 1) else []
        are_known = sum(is_label(p.words[-1:]) or self._is_listed(p) for p in workers) > 1
        if are_known or not self.is_familiar:
            return []  # beside "Worker A" or the centre's people, a stranger is a question
        names = {p.column: p for p in (*filter(self._is_name, others), *workers)}
        crew = [names[column] for column in max(runs_of(sorted(names)), key=len, default=[])]
        crew = [p for p in crew if p in workers or p.is_in_scale(workers or crew, _POSSIBLE)]
        times = standards + [p for p in self.numeric if p.fit and p not in crew]
        if standards and not workers and not any(p.is_in_scale(crew, _ALIKE) for p in times):
            return []
        if len(crew) > 2 and (crew[-1].equals(fmean, crew[:-1]) or crew[-1].equals(sum, crew[:-1])):
            crew.pop()
        return [p for p in crew if p not in workers] if len(crew) > 1 else []

    def _takes_spread_times(self) -> bool:
        """A yamazumi table has a column for each station, and each task's time in one of them."""
        partial = [p for p in self.numeric + self.named if p.numbers and None in p.series]
        partial = [p for p in partial if not p.says_cannot]
        if any(p.fit and None not in p.series for p in self.numeric):
            return False
        for columns in (_largest_series(partial), partial):
            rows = zip(*(p.series for p in columns), strict=True)
            if len(columns) > 1 and all(len(row) - row.count(None) == 1 for row in rows):
                if self.hints.identical or not any(p in self.named or p.is_open for p in columns):
                    self._give(columns, Role.READING)
                    return True
                if len(columns[0].sample) > 4 and not self._given(Role.WORKER):
                    self._ask(columns, _STUDY, (columns, Role.WORKER), (columns, Role.READING))
                    return True
        return False

    def _ask_which(self, times: Profiles) -> None:
        """Each could be the standard, or their sum, or they are workers' or readings."""
        span = range(times[0].column, times[-1].column) if times else ()
        times = [p for p in self.numeric if p in times or (p.column in span and p.is_varied)]
        spans = combinations(range(len(times)), 2) if len(times) < 5 else [(0, len(times) - 1)]
        answers = [([p], Role.STANDARD) for p in times[:_MOST_OFFERED]]
        answers += [(times[first : last + 1], Role.PART) for first, last in spans]
        if series := [p for p in self.series if p in times]:
            answers.append((series, Role.READING))
        if crew := [p for p in times if p in series or not p.is_sure or self._is_name(p)]:
            answers.append((crew, Role.WORKER))
        self._ask(times, _WHICH, *answers)

    def _ask_whose(self, others: Profiles, workers: Profiles, standards: Profiles) -> None:
        spilled = [p for p in others if self._is_spilled(p, workers)]
        self._give(spilled, Role.WORKER)  # without a name, so that it is reported
        if self.hints.identical or (self._given(*TIME_ROLES) and not self.is_familiar):
            return
        headed = [p for p in others if p.heading.text and (workers or not p.fit)]
        headed = [p for p in headed if p.is_in_scale(workers or standards, 10 * _POSSIBLE)]
        possible = [
            p for p in headed if (workers and _is_name(p)) or not (p.is_graded or p.is_sparse)
        ]
        answers = [(possible, Role.WORKER), (possible, Role.IGNORE)]
        if len(possible) == 1 and workers and not standards:
            answers.append((possible, Role.STANDARD))
        self._ask(possible, _WHOSE, *answers)

    def _is_spilled(self, profile: Profile, workers: Profiles) -> bool:
        """Numbers without a heading: beside workers, or where a decimal comma cut a cell."""
        last = max((p.column for p in self.all if p.heading.text), default=-2)
        is_cut = profile.is_between_commas and profile.is_whole and profile.column == last + 1
        is_beside = any(abs(p.column - profile.column) == 1 for p in workers) and last >= 0
        return not profile.heading.text and (is_cut or (is_beside and not profile.is_sparse))

    def _ask(self, about: Profiles, words: str, *answers: tuple[Profiles, Role]) -> None:
        if about:
            self._give(about, Role.UNSURE)
            # Leaving out one column narrows the question, so every reading can be reached.
            singles = [([p], Role.IGNORE) for p in about if about[1 if words == _WHOSE else 2 :]]
            offered = ((tuple(p.column for p in some), r) for some, r in (*answers, *singles))
            self.doubts.append(Doubt(tuple(p.column for p in about), words, tuple(offered)))


def _unexplained(profiles: Profiles, times: Profiles) -> Profiles:
    """Without those that count, or are worked out from the times or from each other."""
    if len(profiles) == 1 and not times:
        return profiles
    left = [p for p in profiles if not (p.is_counter or (times and p.is_constant))]
    left = [p for p in left if not any(map(p.follows_from, times[:_MOST_COMPARED]))]
    if times or len(left) > _MOST_COMPARED:
        return left
    left = preferring(left, lambda p: not _adds_up(p, profiles))
    left = preferring(left, lambda p: bool(p.heading.text) or p.is_between_commas)
    return _in_one_unit(left)


def _adds_up(profile: Profile, others: Sequence[Profile]) -> bool:
    return any(profile.is_running_total_of(p) for p in others[:_MOST_COMPARED] if p is not profile)


def _is_in_other_group(profile: Profile) -> bool:
    group = meaning(profile.heading.group)
    return group.kind == Kind.OTHER and group.is_sure


def _in_one_unit(profiles: Profiles) -> Profiles:
    """Of the same times in several units, or twice, the ones with the fewest decimals."""
    kept: Profiles = []
    for profile in sorted(profiles, key=lambda p: p.decimals):
        is_same = any(p.kind == Kind.TIME and profile.series == p.series for p in kept)
        if not is_same and not any(map(profile.is_in_another_unit_than, kept[:_MOST_COMPARED])):
            kept.append(profile)
    return sorted(kept, key=lambda p: p.column)


def _completes(profile: Profile, time: Profile) -> bool:
    """Whether it has the time with an allowance on top."""
    if has(profile.words, vocabulary.COST, "[$€£]") or profile.is_counter:
        return False
    # Rounding would hide any ratio of small whole numbers.
    is_rough = profile.is_whole and max(profile.numbers) < 20 and profile.kind != Kind.TIME
    return 1.01 < (profile.ratio_to(time) or 0) < 1.6 and not is_rough and not _is_name(profile)


def _largest_series(profiles: Sequence[Profile]) -> Profiles:
    """Headings that differ only in a last number or letter."""
    stems = {p: p.words[:-1] for p in profiles if is_label(p.words[-1:])}
    commonest = Counter(stems.values()).most_common(1)
    return [p for p in stems if stems[p] == commonest[0][0] and commonest[0][1] > 1]


def _is_name(profile: Profile) -> bool:
    """Whether its heading has no known word, and is written as names are."""
    text = profile.heading.text.partition("(")[0]
    is_phrase = text[:1].isupper() and any(w.islower() and len(w) > 3 for w in text.split()[-1:])
    is_titled = profile.kind == Kind.PERSON and not profile.is_sure  # "Operator Ana"
    is_unknown = meaning(text).kind in (Kind.UNKNOWN, Kind.LABEL) and profile.words[:1] != ("t",)
    return (is_unknown or is_titled) and not is_phrase and "%" not in profile.heading.text


def _is_reading(profile: Profile) -> bool:
    is_grouped = says(profile.heading.group, vocabulary.READING)
    return profile.kind == Kind.READING or (is_grouped and profile.kind == Kind.LABEL)


def _may_be_unfilled_worker(profile: Profile) -> bool:
    """In a template, or a list of tasks that is not timed yet."""
    is_unknown = profile.kind == Kind.UNKNOWN and not profile.sample
    return (is_unknown or profile.kind in (Kind.WORKER, Kind.LABEL)) and len(profile.filled) <= 1
