"""What a planner should know about a week's crews, a sentence or two for each matter."""

from collections.abc import Iterator
from datetime import timedelta

from alwabp_gui.project.staffing.capacity import spans_of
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
    centre, days = staffing.centre, [period.day for period in staffing.periods]
    late, is_later = tr('"{order}" is {missing} short on {due}.'), need.due >= len(days)
    if is_later:
        late = tr('"{order}" falls {missing} behind the pace that it needs for {due}.')
    elif need.order.due < days[0]:
        late = tr('"{order}" was due on {due}, and {missing} are still to make.')
    title, missing = order_title(centre, need.order), allocation.orders[advice.order].missing
    words = [late.format(order=title, missing=missing, due=need.order.due)]
    minutes = (advice.longer_minutes or 0) * round(len(days) / len(set(days)))
    if advice.later_due is not None and not is_later:
        later = spans_of(centre, list(centre.weeks), staffing.week.end + timedelta(1))
        for day in [*days, *(span.day for span in later)][advice.later_due :][:1]:
            words.append(tr("It could be done by {day}.").format(day=day))
    if minutes:
        words.append(tr("{minutes} minutes more a day would make it up.").format(minutes=minutes))
    if lesson := advice.lesson:
        task, worker = run.line.tasks[lesson.task].name, staffing.people[lesson.worker].name
        words.append(lesson.words(task, worker))
    return " ".join(words)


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
        placed = {row for line in allocation.lines[index] for row in line.crew}
        coaches = set(request.coaches)
        tied = {row for row, _ in period.tied if row in period.present}
        idle = set(allocation.idle[index]) - coaches - tied
        is_done = all(
            state.finished is not None and state.finished < index for state in allocation.orders
        )
        no_work = tr("{days}: no work for {names}.")
        if is_done and not placed and allocation.orders:
            no_work = tr("{days}: the orders are done. Add one, or make a job standing work.")
        for words, rows in (
            (no_work, idle),
            (tr("{days}: {names} cannot work on the job they are tied to."), tied - placed),
            (tr("{days}: filling in: {names}."), (coaches & placed) - tied),
        ):
            if rows:
                named = tuple(sorted(rows)) if "{names}" in words else ()
                days.setdefault((words, named), []).append(period.name)
    for (words, named), titles in days.items():
        names = listed([staffing.people[row].name for row in named], 4)
        yield words.format(days=", ".join(titles), names=names)
