"""What can be done about a sick call, and what each choice costs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.status import stale_periods, stale_shifts
from alwabp_gui.project.staffing.outlook import DateChange, date_changes
from alwabp_gui.project.staffing.states import shift_units
from alwabp_gui.project.weeks.period import Period
from alwabp_gui.project.weeks.week import Week
from solver.text import tr_later

Kind = Literal["least_change", "best_output", "coach", "anew"]

TITLES: dict[Kind, str] = {
    "least_change": tr_later("The least change"),
    "best_output": tr_later("The best output"),
    "coach": tr_later("A coach steps in"),
    "anew": tr_later("Planned anew"),
}


class Remedy(NamedTuple):
    kind: Kind
    week: Week
    disturbed: tuple[int, ...]  # who is present, and has another job, station or task than printed
    units: dict[int, int]  # by job: how many more than printed are likely; fewer is negative
    dates: tuple[DateChange, ...]  # the worst first


def remedies(planner: CentrePlanner, week: Week, first: int) -> Iterator[Remedy]:
    """Up to three, as each is found. `week` has the new attendance and the printed plans."""
    least = None
    for kind, mended in _mended_weeks(planner, week, first):
        remedy = _remedy(planner, kind, week, mended)
        least = least or remedy
        if kind != "best_output" or _delivery(remedy) > _delivery(least):
            yield remedy


def planned_anew(planner: CentrePlanner, week: Week, first: int) -> Remedy:
    """With no regard for what was printed, as after a new order."""
    return _remedy(planner, "anew", week, planner.plan(week, first))


def _remedy(planner: CentrePlanner, kind: Kind, before: Week, after: Week) -> Remedy:
    dates = tuple(date_changes(planner.centre, before, after, planner.today))
    gains = _gains(planner.centre, before, after)
    return Remedy(kind, after, disturbed(before, after), gains, dates)


def _delivery(remedy: Remedy) -> tuple[int, int]:
    """More is better: first what the orders lack, then the units."""
    shortfall = sum(change.after.short - change.before.short for change in remedy.dates)
    return -shortfall, sum(remedy.units.values())


def disturbed(before: Week, after: Week) -> tuple[int, ...]:
    """Those who work in some period of `after` at another job, station or task than before."""
    people = set()
    for old, new in zip(before.periods, after.periods, strict=True):
        was, now = _places(old), _places(new)
        people |= {person for person in now if person in was and now[person] != was[person]}
        people |= was.keys() - now.keys() - set(new.absent)
    return tuple(sorted(people))


def _places(period: Period) -> dict[int, tuple[int, int, frozenset[int]]]:
    return {
        person: (job, number, frozenset(step.task for step in station.steps))
        for job, shift in period.shifts.items()
        if shift.plan
        for number, station in shift.plan.numbered
        for person in station.team
    }


def _mended_weeks(planner: CentrePlanner, week: Week, first: int) -> Iterator[tuple[Kind, Week]]:
    centre = planner.centre
    yield "least_change", planner.replan(week, first)
    if not (stale := stale_periods(centre, week, first)) or planner.control.stopped:
        return
    # Coaches are left for the third remedy.
    spare = [(coach, at) for at in stale for coach in _free_coaches(centre, week.periods[at])]
    borrowed = planner.restaffed(week.with_absences(spare, True), stale).with_absences(spare, False)
    yield "best_output", planner.mend(borrowed, first, best_output=True)
    if (helped := _with_coaches(centre, week, first)) != week and not planner.control.stopped:
        yield "coach", planner.replan(helped, first)


def _free_coaches(centre: Centre, period: Period) -> list[int]:
    busy = {*period.absent, *period.job_of}
    return [each.id for each in centre.current_people if each.is_coach and each.id not in busy]


def _with_coaches(centre: Centre, week: Week, first: int) -> Week:
    """For each person who is missing, the free coach who can do most of their tasks."""
    for index, job in sorted(stale_shifts(centre, week, first)):
        line, period = centre.line(job), week.periods[index]
        shift = period.shifts[job]
        for missing in sorted({worker for worker, _ in shift.pairs}.intersection(period.absent)):
            tasks = [task for task in line.tasks if (missing, task.id) in shift.pairs]
            coaches = [each for each in _free_coaches(centre, period) if each in line.worker_index]
            if coaches:
                coach = max(coaches, key=lambda each: sum(each in task.times for task in tasks))
                staff = None if shift.staff is None else (*shift.staff, coach)
                shift = replace(shift, staff=staff, tied=(*shift.tied, coach))
                period = period.with_shift(job, shift)
        week = week.with_period(index, period)
    return week


def _gains(centre: Centre, before: Week, after: Week) -> dict[int, int]:
    gains: Counter[int] = Counter()
    for index, (old, new) in enumerate(zip(before.periods, after.periods, strict=True)):
        for job in {*old.shifts, *new.shifts}:
            if old.of_job(job).plan != new.of_job(job).plan:
                then, now = (shift_units(centre, week, index, job) for week in (before, after))
                gains[job] += now.likely - then.likely
    return dict(gains)
