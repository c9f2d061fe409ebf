"""What a period asks of the forecast: its hours, its appointments, and who is new to what."""

from collections.abc import Iterable, Iterator
from datetime import date, time
from itertools import pairwise

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.people.learning import Learning
from alwabp_gui.project.weeks import JobPeriod, JobWeek, Pair


def hours_of(centre: Centre, period: JobPeriod) -> float | None:
    """Without the breaks. None while the working day has not been asked for."""
    if period.hours:
        return float(period.hours)
    return float(centre.day.working_hours) * _days(period) if centre.day else None


def stretches(
    centre: Centre, period: JobPeriod, crew: Iterable[int]
) -> dict[frozenset[int], float]:
    """For each set of people who are at appointments at the same time, its share of the period."""
    people = (centre.person(worker) for worker in crew if worker in centre.person_by_id)
    visits = [(p.id, each) for p in people for each in p.appointments_on(period.day)]
    if not (visits and centre.day):
        return {frozenset(): 1.0}
    whole = centre.day.minutes_between(time.min, time.max, period.part)
    marks = {time.min, time.max, *(mark for _, v in visits for mark in (v.start, v.end))}
    shares: dict[frozenset[int], float] = {}
    for start, end in pairwise(sorted(marks)):
        if minutes := centre.day.minutes_between(start, end, period.part):
            away = frozenset(worker for worker, v in visits if v.start <= start < v.end)
            shares[away] = shares.get(away, 0) + minutes / whole
    return shares or {frozenset(): 1.0}


def slowness_after(learning: Learning, days: float) -> float:
    """The factor on the time of a task after so many days of practice."""
    return 1 + learning.slower / 100 * max(0, 1 - days / learning.days)


def slowness(
    centre: Centre, job: int, week: JobWeek, index: int, pairs: set[Pair]
) -> dict[Pair, float]:
    """The factor on the time of those pairs that are still new in this period of the week."""
    learning = centre.learning
    if not (pairs and learning.slower):
        return {}
    practice = dict.fromkeys(pairs.difference(centre.schedule(job).known), 0.0)
    for period in _latest_first(centre, job, week, index):
        for pair in period.pairs.intersection(practice):
            practice[pair] += _days(period)
            if practice[pair] >= learning.days:
                del practice[pair]
        if not practice:
            break
    return {pair: slowness_after(learning, days) for pair, days in practice.items()}


def days_run(centre: Centre, job: int, before: date) -> float:
    """In published weeks."""
    periods = (p for week in centre.schedule(job).weeks if week.published for p in week.periods)
    return sum(_days(period) for period in periods if period.plan and period.day < before)


def _latest_first(centre: Centre, job: int, week: JobWeek, index: int) -> Iterator[JobPeriod]:
    yield from reversed(week.periods[:index])
    for earlier in reversed(centre.schedule(job).weeks):
        if earlier.published and earlier.start < week.start:
            yield from reversed(earlier.periods)


def _days(period: JobPeriod) -> float:
    return 1.0 if period.part == "day" else 0.5
