"""What a change of crews does to the orders, quickly enough for a drag or a remedy."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import instance_of
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.staffing.outlook import outlook
from alwabp_gui.project.staffing.states import OrderState
from alwabp_gui.project.staffing.words import WriteDate, order_title, state_words
from alwabp_gui.project.weeks import Week
from solver import InputError, Limits, solve
from solver.text import tr

_SECONDS, _LEAST_SECONDS = 0.2, 0.02  # to balance all changed crews, and one


class DateChange(NamedTuple):
    before: OrderState
    after: OrderState

    @property
    def is_worse(self) -> bool:
        return _standing(self.after) > _standing(self.before)

    def words(self, centre: Centre, write_date: WriteDate = date.isoformat) -> str:
        title = order_title(centre, self.after.order)
        now, then = (state_words(state, write_date) for state in (self.after, self.before))
        return tr('"{order}". {now} Before: {then}').format(order=title, now=now, then=then)


def date_changes(centre: Centre, before: Week, after: Week, today: date) -> list[DateChange]:
    """The orders whose dates or shortfall differ, the worst first.

    Where a crew has no plan yet, its fastest line is compared with the old crew's fastest.
    """
    if not centre.orders:
        return []
    changed = _unplanned_shifts(centre, after)
    weeks = (_balanced(centre, week, changed) for week in (before, after))
    then, now = (outlook(centre, today, week).orders for week in weeks)
    changes = (DateChange(then[order], now[order]) for order in now)
    different = (each for each in changes if _standing(each.before) != _standing(each.after))
    return sorted(different, key=lambda change: (not change.is_worse, -change.after.short))


def _standing(state: OrderState) -> tuple[int, date, date]:
    short = 0 if state.verdict == "later" else state.short
    return short, state.likely or date.max, state.safe or date.max


def _unplanned_shifts(centre: Centre, week: Week) -> set[tuple[int, int]]:
    """As (period, job)."""
    return {
        (index, job)
        for job in week.running_jobs
        for index, period in enumerate(week.of_job(job).periods)
        if {*period.crew(centre.line(job))} != {*(period.plan.crew if period.plan else ())}
    }


def _balanced(centre: Centre, week: Week, shifts: Collection[tuple[int, int]]) -> Week:
    periods, plans = list(week.periods), {}
    seconds = max(_LEAST_SECONDS, _SECONDS / max(1, len(shifts)))
    for index, job in shifts:
        if shift := periods[index].shifts.get(job):
            line, day = centre.line(job).as_run(shift.mix), periods[index].day
            crew = week.of_job(job).periods[index].crew(line)
            key = job, shift.mix, crew, line.rules_on(day)
            if key not in plans:
                plans[key] = _quick_plan(line, crew, day, seconds)
            planned = replace(shift.unplanned(), plan=plans[key])
            periods[index] = periods[index].with_shift(job, planned)
    return replace(week, periods=tuple(periods))


def _quick_plan(line: Line, crew: tuple[int, ...], day: date, seconds: float) -> Plan | None:
    rows = [line.worker_index[worker] for worker in crew]
    try:
        instance = instance_of(line, day).with_crew(rows).sharing(line.team_size(len(crew)))
    except InputError:  # the job is unfinished, or has nobody
        return None
    balance = solve(instance, limits=Limits(seconds, threads=1)).balance
    return Plan.from_balance(line, balance.in_full_line(rows)) if balance else None
