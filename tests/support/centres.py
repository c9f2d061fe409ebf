"""Centres made from one job's parts."""

from dataclasses import replace

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.weeks.period import Period, Slot, values_of
from alwabp_gui.project.weeks.week import JobSchedule, Week


def centre_of(line=None, balancing=None, schedule=None, **fields):
    centre, schedule = Centre.of(line or Line(), **fields), schedule or JobSchedule()
    if balancing:
        centre = centre.with_job(replace(centre.job(), balancing=balancing))
    people = tuple(
        replace(
            person,
            goals=tuple(task for worker, task in schedule.goals if worker == person.id),
            known=tuple(task for worker, task in schedule.known if worker == person.id),
            max_new=next((c.most for c in schedule.new_task_caps if c.worker == person.id), None),
        )
        for person in centre.people
    )
    return replace(centre, people=people, weeks=tuple(map(whole_week, schedule.weeks)))


def whole_week(week, job=0):
    periods = tuple(Period(**values_of(Slot, p)).with_shift(job, p) for p in week.periods)
    whole = Week(week.start, periods, week.settings, week.published, week.workers)
    return whole.with_job(job, week)
