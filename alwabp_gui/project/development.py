"""What the records show of a person across jobs: practice, hours, stopwatch readings and goals.

The records are the published weeks, so hours are as planned. No estimate enters a pace.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.periods import hours_of
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Reading, Task
from alwabp_gui.project.people import Person
from alwabp_gui.project.weeks.period import JobPeriod
from solver.model.estimates import median_time


class Skill(NamedTuple):
    """A person's record at one task."""

    job: Job
    task: Task
    days: int  # of practice
    learned: date | None  # when the practice first sufficed
    is_marked: bool  # as known, by the planner
    is_goal: bool
    timings: list[Reading]  # the median of each day's readings, oldest first

    @property
    def is_known(self) -> bool:
        return self.is_marked or self.learned is not None


class Development(NamedTuple):
    """A person's record over a span of dates."""

    days: int  # with work
    new: list[Skill]  # the tasks that they were taught
    timed: list[Skill]  # with one or two timings: then and now
    goals: list[Skill]
    by_job: dict[int, float]  # hours, or else days while the working day is not known
    by_kind: dict[str, float]  # likewise. A task counts for each kind that it needs, or else for ""


def skills_of(centre: Centre, person: Person, until: date) -> list[Skill]:
    """At each task of the jobs that they belong to or have worked on, to the end of a day."""
    skills = []
    for job in centre.jobs:
        days, learned = defaultdict(list), {}
        for week in centre.schedule(job.id).weeks:
            if week.published and week.start <= until:
                for _, task, day in week.practice[week.practice[:, 0] == person.id].tolist():
                    if day <= until.toordinal():
                        days[task].append(day)
                        if task not in learned and len(days[task]) >= week.settings.learn_after:
                            learned[task] = date.fromordinal(day)
        skills += [
            Skill(
                job,
                task,
                len(set(days[task.id])),
                learned.get(task.id),
                task.id in person.known,
                task.id in person.goals,
                _timings(task, person.id, until),
            )
            for task in job.tasks
            if person.id in job.workers or days[task.id]
        ]
    return skills


def development_of(
    centre: Centre, person: Person, first: date, last: date, today: date
) -> Development:
    """Days that have not come yet do not count."""
    last = min(last, today)
    skills = skills_of(centre, person, last)
    needs = {skill.task.id: skill.task.needs for skill in skills}
    days, taught = set(), set()
    by_job: dict[int, float] = defaultdict(float)
    by_kind: dict[str, float] = defaultdict(float)
    for job, period, times in _work(centre, person, first, last):
        days.add(period.day)
        new_pairs = period.briefing.new_pairs if period.briefing else ()
        taught |= {task for worker, task in new_pairs if worker == person.id}
        length = _length(centre, person, period)
        by_job[job] += length
        for task, time in times.items():
            for kind in needs.get(task) or ("",):
                by_kind[kind] += length * time / (sum(times.values()) or 1)
    return Development(
        len(days),
        [skill for skill in skills if skill.task.id in taught],
        [s._replace(timings=pair) for s in skills if (pair := _then_and_now(s.timings, first))],
        [skill for skill in skills if skill.is_goal],
        dict(by_job),
        dict(by_kind),
    )


def _then_and_now(timings: list[Reading], since: date) -> list[Reading]:
    """The last timing, after the last one before `since` or else the first. None that are older."""
    if not timings or timings[-1].day < since:
        return []
    earlier = [each for each in timings if each.day < since] or timings[:1]
    return sorted({earlier[-1], timings[-1]})


def _timings(task: Task, person: int, until: date) -> list[Reading]:
    by_day: dict[date, list[Decimal]] = defaultdict(list)
    for day, time in task.readings.get(person, ()):
        if day <= until:
            by_day[day].append(time)
    return [Reading(day, median_time(times)) for day, times in sorted(by_day.items())]


def _work(
    centre: Centre, person: Person, first: date, last: date
) -> Iterator[tuple[int, JobPeriod, dict[int, float]]]:
    """Each period in which they had tasks: the job's id, and their time for each task."""
    for week in centre.weeks:
        if not (week.published and week.start <= last and first <= week.end):
            continue
        for job in filter(centre.job_by_id.__contains__, week.running_jobs):
            for period in week.of_job(job).periods:
                if period.plan and first <= period.day <= last and person.id not in period.absent:
                    stations = (each for each in period.plan.stations if person.id in each.team)
                    work = (step for s in stations for who, step in s.work() if who == person.id)
                    if times := {step.task: float(step.time or 0) for step in work}:
                        yield job, period, times


def _length(centre: Centre, person: Person, period: JobPeriod) -> float:
    if not centre.day:
        return 1 if period.part == "day" else 0.5
    visits = person.appointments_on(period.day)
    away = sum(centre.day.minutes_between(each.start, each.end, period.part) for each in visits)
    return max(0, (hours_of(centre, period) or 0) - away / 60)
