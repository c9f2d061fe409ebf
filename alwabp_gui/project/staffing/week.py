"""Give each job of a week its crews, with notes on them, before `planning` gives them tasks."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.staffing.capacity import instance_for, spans_of, why_not_ready
from alwabp_gui.project.staffing.request import WeekStaffing, ledger_before
from alwabp_gui.project.staffing.words import order_title
from alwabp_gui.project.weeks.period import Period, Shift
from alwabp_gui.project.weeks.week import Week
from solver import Allocation, AllocationProgress, InputError, Limits, allocate
from solver.allocation.results import Advice, JobLine
from solver.text import listed, tr

_RESERVE = Fraction(11, 10)  # of output that learning leaves in hand for a sick call, if it can
_CAP_DECIMALS = 9
_ASKED = ("staff", "mix", "cycle_cap", "start_plan")  # of a shift
_PATIENCE, _LEAST_PATIENCE = 0.004, 0.2  # seconds without a gain: for each person and period


def staff_week(
    centre: Centre,
    week: Week,
    today: date,
    first: int = 0,
    *,
    keep_close: bool = False,
    limits: Limits | None = None,
    on_progress: Callable[[AllocationProgress], None] | None = None,
    on_week: Callable[[Week], None] | None = None,
) -> Week:
    """The week with a shift for each job that runs, from the period `first` on, and new notes.

    Locked shifts and the planner's ties stay. So does an old plan, for the caller to replace.
    With `keep_close`, as few people as possible get another job than they have. `on_week` gets
    a first staffing, before the search improves it.
    """
    if all(period.holiday for period in week.periods[first:]):
        return week
    jobs = centre.active_jobs or centre.jobs[:1] * (centre.job().state == "active")
    if len(jobs) == 1 and not ledger_before(centre, week, 0, today).waiting.get(jobs[0].id):
        return _with_everyone(centre, week, first, jobs[0].id)
    reasons = {job.id: why_not_ready(centre, job.id) for job in centre.active_jobs}
    notes = [
        tr('"{job}" is left out: {reason}').format(job=centre.job_name(job), reason=reason)
        for job, reason in reasons.items()
        if reason
    ]
    if not (ready := [job for job, reason in reasons.items() if not reason]):
        raise InputError(" ".join(notes) or tr("Every job is paused or finished, or has no tasks."))
    staffing = WeekStaffing(centre, week, ready, first, today, keep_close)
    if not staffing.runs:  # the week's orders are done, and there is no standing work
        return _with_lines(staffing, [()] * len(staffing.indices))
    request = staffing.request
    allocation = allocate(
        request,
        limits or Limits(week.settings.seconds, week.settings.seed),
        on_progress,
        patience=max(_LEAST_PATIENCE, _PATIENCE * len(request.workers) * len(request.periods)),
        on_first=on_week and (lambda first: on_week(_with_lines(staffing, first.lines))),
    )
    notes += _notes(staffing, allocation)
    return replace(_with_lines(staffing, allocation.lines), notes=tuple(notes))


def _with_lines(staffing: WeekStaffing, by_period: Sequence[Sequence[JobLine]]) -> Week:
    week = staffing.week
    for index, lines in zip(staffing.indices, by_period, strict=True):
        shifts = {staffing.runs[line.job].job: _shift(staffing, line) for line in lines}
        week = week.with_period(index, _with_shifts(week.periods[index], shifts))
    return week


def _with_everyone(centre: Centre, week: Week, first: int, job: int) -> Week:
    line = centre.line(job)
    for index, period in enumerate(week.periods):
        if index >= first and not period.holiday:
            shift = Shift(staff=_with_fill_ins(line, period, period.shifts.get(job, Shift()).tied))
            week = week.with_period(index, _with_shifts(period, {job: shift}))
    return replace(week, notes=())


def _with_fill_ins(line: Line, period: Period, tied: tuple[int, ...]) -> tuple[int, ...] | None:
    """The workers, and coaches for the tasks that none of them can do. None if there are none."""
    workers = [w.id for w in line.workers if not w.is_coach or w.id in tied]
    coaches = [w.id for w in line.workers if w.id not in workers and w.id not in period.absent]
    present, staff = set(workers).difference(period.absent), workers.copy()
    uncovered = [task for task in line.tasks if coaches and present.isdisjoint(task.times)]
    while uncovered := [task for task in uncovered if not task.times.keys().isdisjoint(coaches)]:
        staff.append(max(coaches, key=lambda coach: sum(coach in t.times for t in uncovered)))
        uncovered = [task for task in uncovered if staff[-1] not in task.times]
    return None if staff == workers else tuple(sorted(staff))


def _shift(staffing: WeekStaffing, line: JobLine) -> Shift:
    run, cap = staffing.runs[line.job], None
    if line.slowest_cycle is not None:
        ticks = max(line.cycle_time, line.slowest_cycle / _RESERVE)
        # Rounded up, so that the starting plan never counts as too slow.
        exact = Fraction(ticks) * 10 ** (_CAP_DECIMALS - instance_for(run.line).decimals)
        cap = min(Decimal(math.ceil(exact)) / 10**_CAP_DECIMALS, Decimal(10**11))
    return Shift(
        staff=tuple(sorted(staffing.people[row].id for row in line.crew)),
        mix=run.mix,
        cycle_cap=cap,
        start_plan=Plan.from_balance(run.line, line.plan),
    )


def _with_shifts(period: Period, new: dict[int, Shift]) -> Period:
    """A job that people are tied to keeps them, even where it cannot run."""
    shifts = {}
    for job in sorted({*period.shifts, *new}):
        old = period.shifts.get(job, Shift())
        if old.locked and old.plan:
            shifts[job] = old
        elif job in new:
            kept, asked = old if old.mix == new[job].mix else old.unplanned(), new[job]
            shifts[job] = replace(kept, **{name: getattr(asked, name) for name in _ASKED})
        elif old.tied:
            shifts[job] = Shift(staff=old.tied, tied=old.tied)
    return replace(period, shifts=shifts)


def _notes(staffing: WeekStaffing, allocation: Allocation) -> Iterator[str]:
    """What a planner should know about the crews, a sentence or two for each matter."""
    yield from dict.fromkeys(_late_words(staffing, allocation, each) for each in allocation.advice)
    yield from _stopped_jobs(staffing, allocation)
    yield from _people_notes(staffing, allocation)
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


def _stopped_jobs(staffing: WeekStaffing, allocation: Allocation) -> Iterator[str]:
    for run, job in zip(staffing.runs, staffing.request.jobs, strict=True):
        days: dict[str, list[str]] = {}
        for period, lines in zip(staffing.request.periods, allocation.lines, strict=True):
            present = {staffing.people[row].id for row in period.present}
            if present and all(staffing.runs[line.job].job != run.job for line in lines):
                for task in (task for task in run.line.tasks if present.isdisjoint(task.times)):
                    days.setdefault(task.name, []).append(period.name)
        for name, titles in list(days.items())[:1] if run.needs or job.standing else ():
            words = tr('{days}: "{job}" cannot run, because nobody present can do "{task}".')
            job_name = staffing.centre.job_name(run.job)
            yield words.format(days=", ".join(titles), job=job_name, task=name)


def _people_notes(staffing: WeekStaffing, allocation: Allocation) -> Iterator[str]:
    days: dict[tuple[str, tuple[int, ...]], list[str]] = {}
    for index, period in enumerate(staffing.request.periods):
        placed = {row for line in allocation.lines[index] for row in line.crew}
        coaches = set(staffing.request.coaches)
        tied = {row for row, _ in period.tied if row in period.present}
        idle = set(allocation.idle[index]) - coaches - tied
        is_done = all(state.finished in range(index) for state in allocation.orders)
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
