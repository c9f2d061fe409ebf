"""Small centres with orders, in which a worker makes 100 units a day of any job."""

from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.orders import add_orders
from alwabp_gui.project.editing.weeks import new_week
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Task
from alwabp_gui.project.orders import Order
from alwabp_gui.project.people import Person, WorkingDay
from alwabp_gui.project.staffing.week import staff_week
from solver import Limits

MONDAY = date(2027, 3, 1)
KIT, LAMP, COACH = 20, 40, 9


def day(offset):
    return MONDAY + timedelta(offset)


def two_jobs(*orders, workers=4):
    """Each order is (job, quantity, days from Monday). A unit: 12 tasks of 18 s, a day 6 hours."""
    people = [Person(id, f"Worker {chr(64 + id)}") for id in range(1, workers + 1)]
    people.append(Person(COACH, "Coach A", role="coach"))
    ids = tuple(person.id for person in people)
    jobs = tuple(
        Job(
            id,
            name,
            workers=ids,
            tasks=tuple(
                Task(id + n, f"Step {n}", dict.fromkeys(ids, Decimal(18))) for n in range(1, 13)
            ),
        )
        for id, name in ((KIT, "Kit"), (LAMP, "Lamp"))
    )
    centre = Centre(people=tuple(people), jobs=jobs, next_id=100, usual_absence=0)
    centre = replace(centre, day=WorkingDay(time(8), Decimal(6)))
    return add_orders(centre, [Order(0, job, n, day(due)) for job, n, due in orders], MONDAY)


def with_person(centre, id, **fields):
    people = tuple(replace(p, **fields) if p.id == id else p for p in centre.people)
    return replace(centre, people=people)


def with_job(centre, id, **fields):
    return centre.with_job(replace(centre.job(id), **fields))


def staffed(centre, week=None, first=0, **options):
    week = week or new_week(centre, MONDAY)
    limits = Limits(0.4, seed=0, threads=1)
    return staff_week(centre, week, week.periods[first].day, first, limits=limits, **options)


def planned(centre, week=None, first=0, **options):
    """With each crew's fastest line."""
    week = staffed(centre, week, first, **options)
    for index, period in enumerate(week.periods[first:], first):
        shifts = {
            job: replace(shift, plan=shift.start_plan or shift.plan, start_plan=None)
            for job, shift in period.shifts.items()
        }
        week = week.with_period(index, replace(period, shifts=shifts))
    return week
