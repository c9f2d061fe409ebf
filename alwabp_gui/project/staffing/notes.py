"""What a planner should know about a week's crews, a sentence or two for each matter."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from alwabp_gui.project.staffing.request import WeekStaffing
from alwabp_gui.project.staffing.words import order_title
from solver.allocation.request import AllocationRequest
from solver.allocation.results import Advice, Allocation
from solver.text import listed, tr


def staffing_notes(
    staffing: WeekStaffing, request: AllocationRequest, allocation: Allocation
) -> Iterator[str]:
    yield from dict.fromkeys(_late_words(staffing, allocation, each) for each in allocation.advice)
    yield from _stopped_jobs(staffing, request, allocation)
    yield from _people_notes(staffing, request, allocation)
    if staffing.centre.orders and not staffing.has_orders:
        yield tr("No order is open, so the week is planned as standing work.")


def _late_words(staffing: WeekStaffing, allocation: Allocation, advice: Advice) -> str:
    run, need = [(run, need) for run in staffing.runs for need in run.needs][advice.order]
    is_later = need.due >= len(staffing.periods)
    late = tr('"{order}" is {missing} short on {due}.')
    if is_later:
        late = tr('"{order}" falls {missing} behind the pace that it needs for {due}.')
    elif need.order.due < staffing.periods[0].day:
        late = tr('"{order}" was due on {due}, and {missing} are still to make.')
    title, missing = (
        order_title(staffing.centre, need.order),
        allocation.orders[advice.order].missing,
    )
    words = [late.format(order=title, missing=missing, due=need.order.due)]
    if advice.later_due is not None and not is_later:
        words.append(
            tr("It could be done by {day}.").format(day=_day_of(staffing, advice.later_due))
        )
    if advice.longer_minutes:
        words.append(
            tr("{minutes} minutes more a day would make it up.").format(
                minutes=advice.longer_minutes * _periods_a_day(staffing)
            )
        )
    if lesson := advice.lesson:
        teach = tr('Teaching "{task}" to "{worker}" would add about {units} units.')
        task, worker = run.line.tasks[lesson.task].name, staffing.people[lesson.worker].name
        words.append(teach.format(task=task, worker=worker, units=lesson.units))
    return " ".join(words)


def _periods_a_day(staffing: WeekStaffing) -> int:
    return round(len(staffing.periods) / len({period.day for period in staffing.periods}))


def _day_of(staffing: WeekStaffing, index: int) -> date:
    """Past the week, its working days are taken to repeat."""
    periods = staffing.periods
    if index < len(periods):
        return periods[index].day
    weekdays = {period.day.weekday() for period in staffing.week.periods}
    days = min(-((len(periods) - 1 - index) // _periods_a_day(staffing)), 100_000)
    mask = [weekday in weekdays for weekday in range(7)]
    day: date = np.busday_offset(periods[-1].day, days, weekmask=mask).item()
    return day


def _stopped_jobs(
    staffing: WeekStaffing, request: AllocationRequest, allocation: Allocation
) -> Iterator[str]:
    for run, job in zip(staffing.runs, request.jobs, strict=True):
        days: dict[str, list[str]] = {}
        for period, lines in zip(request.periods, allocation.lines, strict=True):
            present = {staffing.people[row].id for row in period.present}
            if present and all(staffing.runs[line.job].job != run.job for line in lines):
                for task in (task for task in run.line.tasks if present.isdisjoint(task.times)):
                    days.setdefault(task.name, []).append(period.name)
        for name, titles in list(days.items())[:1] if run.needs or job.standing else ():
            words = tr('{days}: "{job}" cannot run, because nobody present can do "{task}".')
            job_name = staffing.centre.job_name(run.job)
            yield words.format(days=", ".join(titles), job=job_name, task=name)


def _people_notes(
    staffing: WeekStaffing, request: AllocationRequest, allocation: Allocation
) -> Iterator[str]:
    days: dict[tuple[str, tuple[int, ...]], list[str]] = {}
    for index, period in enumerate(request.periods):
        job_of, coaches = allocation.job_of(index), set(request.coaches)
        tied = {row for row, _ in period.tied if row in period.present}
        idle = set(allocation.idle[index]) - coaches - tied
        is_done = all(
            state.finished is not None and state.finished < index for state in allocation.orders
        )
        no_work = tr("{days}: no work for {names}.")
        if is_done and not job_of and allocation.orders:
            no_work = tr("{days}: the orders are done. Add one, or make a job standing work.")
        for words, rows in (
            (no_work, idle),
            (tr("{days}: {names} cannot work on the job they are tied to."), tied - job_of.keys()),
            (tr("{days}: filling in: {names}."), coaches.intersection(job_of) - tied),
        ):
            if rows:
                named = tuple(sorted(rows)) if "{names}" in words else ()
                days.setdefault((words, named), []).append(period.name)
    for (words, named), titles in days.items():
        names = listed([staffing.people[row].name for row in named], 4)
        yield words.format(days=", ".join(titles), names=names)
