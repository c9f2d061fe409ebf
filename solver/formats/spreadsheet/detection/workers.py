"""The evidence that a column is a worker's: a name, a series, or times like the other workers'."""

from collections import Counter
from collections.abc import Callable, Sequence

from solver.formats.spreadsheet.cells import vocabulary
from solver.formats.spreadsheet.cells.given_names import NAMES_OR_HEADINGS
from solver.formats.spreadsheet.cells.headings import Kind, are_known, is_label, kind_of
from solver.formats.spreadsheet.cells.words import Words, has, name_in
from solver.formats.spreadsheet.detection.profile import (
    Profile,
    agreement,
    by_row,
    follows,
    is_in_scale,
    is_mean,
    typical,
)
from solver.formats.spreadsheet.detection.standards import is_derived
from solver.formats.spreadsheet.roles import Role

_EXTREMES: dict[Words, Callable[[list[float]], float]] = {("min",): min, ("max",): max}
_NO_WORKER = 20  # times as long as the others
_WIDELY = 12
_ENOUGH = 5  # rows to show a habit


def named_workers(profiles: Sequence[Profile], names: Sequence[str]) -> list[Profile]:
    known = {name.casefold() for name in names}

    def is_named(profile: Profile) -> bool:
        has_times = profile.is_numeric or profile.numbers or len(profile.filled) == 1
        if not has_times or profile.is_in_other_group:
            return False
        is_under_title = kind_of(profile.heading.group) == Kind.PERSON and profile.is_open
        is_listed = name_in(profile.heading.text).casefold() in known
        return profile.kind == Kind.WORKER or is_listed or is_under_title

    named = list(filter(is_named, profiles))
    return named + _namesakes([p for p in profiles if p.is_numeric and p not in named], named)


def _namesakes(profiles: Sequence[Profile], workers: Sequence[Profile]) -> list[Profile]:
    """Sam and Max are people beside other people, unless Max has the largest of their times."""
    found = [p for p in profiles if p.heading.text in NAMES_OR_HEADINGS]
    others = workers or [p for p in profiles if p.is_open and p.heading.text and not p.is_counter]
    found = [p for p in found if not _is_statistic(p, [*others, *found])]
    if not others:
        return [p for p in found if p.says_cannot]
    return [p for p in found if workers or p.words != ("sam",) or is_in_scale(p, typical(others))]


def _is_statistic(profile: Profile, profiles: Sequence[Profile]) -> bool:
    """Min beside Max, or either with the least or the most of the others' times."""
    others = [p for p in profiles if p.words not in _EXTREMES]
    if (pick := _EXTREMES.get(profile.words)) is None:
        return False
    is_telling = len(others) > 1 and len(profile.sample) >= _ENOUGH
    is_one_of_two = _EXTREMES.keys() <= {p.words for p in profiles}
    return is_one_of_two or (is_telling and profile.series == by_row(others, pick))


def is_name(profile: Profile) -> bool:
    """Whether no word of its heading is known as anything else."""
    is_word = (len(word) > 1 and word.isalpha() and are_known([word]) for word in profile.words)
    return profile.kind == Kind.UNKNOWN and not any(is_word)


def largest_series(profiles: Sequence[Profile]) -> list[Profile]:
    """Headings that differ only in a last number or letter."""
    stems = {p: p.words[:-1] for p in profiles if is_label(p.words[-1:])}
    commonest = Counter(stems.values()).most_common(1)
    return [p for p in stems if stems[p] == commonest[0][0]]


def may_be_readings(series: Sequence[Profile]) -> bool:
    """The readings of a time study are numbered too, as in 1, 2, 3 and T1, T2, T3."""
    is_numbered = all(p.words[-1].isdigit() and p.words[0] not in ("w", "p", "o") for p in series)
    return len(series) > 1 and is_numbered


def is_own_crew(profiles: Sequence[Profile], named: Sequence[Profile]) -> bool:
    """Whether all are workers, as in our own layout: names, and too few rows to tell otherwise."""
    others = [p for p in profiles if p not in named]
    if not all(_may_be_name(p) and (p.is_numeric or not p.filled) for p in others):
        return False
    if any(_is_statistic(profile, profiles) for profile in others):
        return False
    series = largest_series(others)
    telling = [p for p in others if len(p.numbers) >= _ENOUGH and not (p in series and series[1:])]
    return len(profiles) == 1 or _are_people(telling, profiles, named)


def _may_be_name(profile: Profile) -> bool:
    text, words = profile.heading.text, profile.words
    if profile.kind == Kind.LABEL:
        return words[0] != "t"  # for "time"
    is_particle = len(words) == 1 and text.istitle() and has(words, vocabulary.FILLER)  # "Al"
    is_namesake = text.title() in NAMES_OR_HEADINGS and text != "SAM" and not text.islower()
    return profile.kind == Kind.WORKER or is_name(profile) or is_particle or is_namesake


def plain_crew(profiles: Sequence[Profile], known: Sequence[Profile]) -> list[Profile]:
    """In a sheet with no clutter, people may differ widely."""
    others = [p for p in profiles if p not in known]
    is_plain = all(p.is_numeric and (is_name(p) or p.kind == Kind.LABEL) for p in others)
    is_crew = len(profiles) > 1 or [p.words for p in profiles] == [("1",)]
    return others if is_plain and is_crew and _are_people(others, profiles, known) else []


def _are_people(
    doubted: Sequence[Profile], profiles: Sequence[Profile], known: Sequence[Profile]
) -> bool:
    """Whether none of the doubted columns counts, follows from others, or is unlike them."""
    crew = Crew(list(known or profiles), [], is_familiar=True)
    for profile in doubted:
        rest = [p for p in profiles if p is not profile]
        is_other = profile.is_counter or is_derived(profile, rest) or crew.is_unrelated(profile)
        if is_other or not is_in_scale(profile, crew.usual, _WIDELY):
            return False
        if len(profile.numbers) >= _ENOUGH:
            is_cost = any(profile.ratio_to(p) not in (None, 1) for p in rest[:9])
            is_odd = is_mean(profile, rest) or not _is_written_like(profile, rest)
            if is_cost or (len(rest) > 1 and is_odd):
                return False
    return True


def unnamed_crew(profiles: Sequence[Profile], standards: Sequence[Profile]) -> list[Profile]:
    """The longest run of neighbours with unknown names whose times are alike."""
    runs: list[list[Profile]] = []
    for profile in profiles:
        if not (profile.is_open and profile.heading.text) or is_derived(profile, standards):
            continue
        last = runs[-1][-1] if runs else None
        if last and profile.column == last.column + 1 and _are_alike(profile, runs[-1]):
            runs[-1].append(profile)
        else:
            runs.append([profile])
    run = max(runs, key=len, default=[])
    if len(run) < 2 or _are_multiples(run, standards or run[:1]):
        return []
    for standard in standards:
        is_like = len(run) > 2 or all(follows(p, standard.series) for p in run)
        if not is_like or not all(is_in_scale(p, standard.series) for p in run):
            return []
    return run


def _are_alike(profile: Profile, others: Sequence[Profile]) -> bool:
    return is_in_scale(profile, typical(others), 3) and _is_written_like(profile, others)


def _is_written_like(profile: Profile, others: Sequence[Profile]) -> bool:
    """With their number of decimals, and not rising from row to row."""
    styles = {other.decimals for other in others[:9]}
    is_telling = len(styles) == 1 and (len(others) > 1 or profile.decimals > 1)
    is_odd_one = is_telling and profile.decimals not in styles
    return len(profile.numbers) < _ENOUGH or not (is_odd_one or profile.is_rising)


def _are_multiples(profiles: Sequence[Profile], of: Sequence[Profile]) -> bool:
    """As costs are of times. Workers' times may be too, if they were worked out from paces."""
    return len(profiles) < 3 and all(p.ratio_to(of[0]) for p in profiles)


class Crew:
    """Judges the columns with unknown headings beside those that are surely workers'."""

    def __init__(self, workers: list[Profile], standards: list[Profile], is_familiar: bool) -> None:
        self.workers, self.standards, self.is_familiar = workers, standards, is_familiar
        self.timed = [p for p in workers if p.numbers and not p.has_percentages] or standards
        self.usual = typical(self.timed or workers)
        self.are_titled = len(workers) > 1 and all(
            is_label(p.words[-1:]) or has(p.words, vocabulary.PERSON) for p in workers
        )

    def verdicts(self, others: list[Profile]) -> dict[Profile, Role]:
        found = {profile: self._at_a_glance(profile, others) for profile in others}
        block = {p.column for p in self.workers}
        first, last = min(block), max(block)
        for profile in sorted(others, key=lambda p: max(first - p.column, p.column - last)):
            if found[profile] is None:
                is_inside = first < profile.column < last
                is_beside = bool({profile.column - 1, profile.column + 1} & block)
                found[profile] = self._by_likeness(profile, is_inside, is_beside)
            block |= {profile.column} if found[profile] == Role.WORKER else set()
        return {profile: role or Role.UNSURE for profile, role in found.items()}

    def _at_a_glance(self, profile: Profile, others: list[Profile]) -> Role | None:
        if not profile.heading.text:  # among the workers it is reported; elsewhere it is a note
            headed = (p.column for p in self.workers + others if p.heading.text)
            is_among = any(abs(column - profile.column) == 1 for column in headed)
            is_telling = profile.is_between_commas or not profile.is_sparse
            return Role.WORKER if is_among and is_telling else Role.IGNORE
        if not profile.numbers:
            return Role.WORKER if profile.says_cannot and self.is_familiar else Role.IGNORE
        may_be_average = len(self.workers) > 1 and len(profile.numbers) > 3
        is_average = may_be_average and is_mean(profile, self.workers)
        if profile.is_counter or is_average or is_derived(profile, self.standards or self.timed):
            return Role.IGNORE
        if is_in_scale(profile, self.usual):
            return None
        is_grade = profile.is_graded and not (self.is_familiar and is_name(profile))
        is_possible = is_in_scale(profile, self.usual, _NO_WORKER) and profile.is_open
        return Role.UNSURE if is_possible and not (is_grade or self.are_titled) else Role.IGNORE

    def _by_likeness(self, profile: Profile, is_inside: bool, is_beside: bool) -> Role:
        if self.are_titled and not is_inside:
            is_possible = self.is_familiar and (is_name(profile) or follows(profile, self.usual))
            return Role.UNSURE if is_possible else Role.IGNORE
        if not profile.is_open or profile.is_constant or self.is_unrelated(profile):
            return Role.UNSURE
        if is_inside:
            return Role.WORKER
        is_multiple = any(
            profile.ratio_to(s) and not self.timed[0].ratio_to(s) for s in self.standards
        )
        is_like = is_beside and self.is_familiar and _are_alike(profile, self.timed or self.workers)
        return Role.WORKER if is_like and not is_multiple else Role.UNSURE

    def is_unrelated(self, profile: Profile) -> bool:
        """The workers agree on which tasks are long, and this column does not."""
        if len(self.timed) < 2 or len(profile.numbers) <= _ENOUGH:
            return False
        together = agreement(self.timed[0].series, self.timed[-1].series) or 0
        return together > 0.8 and (agreement(profile.series, self.usual) or 0) < 0.3
