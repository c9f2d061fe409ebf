"""A made-up centre with years of published weeks. No solver is run: its plans are only valid."""

import random
from datetime import date, timedelta
from decimal import Decimal

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Task, Worker
from alwabp_gui.project.orders import Count, Order
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Plan, Station
from alwabp_gui.project.staffing.states import with_orders_settled
from alwabp_gui.project.weeks.period import Briefing, Move, Pair, Period, Shift, Units
from alwabp_gui.project.weeks.week import Figures, Outcome, Week

LAST_MONDAY = date(2026, 12, 21)
_ABSENCE = 0.12
_VERBS = ("Fold", "Insert", "Fasten", "Check", "Label", "Pack")
_PARTS = ("the carton", "the leaflet", "four screws", "the cable", "the housing")


def large_centre(people=150, jobs=20, weeks=260, tasks=25, seed=0, last_monday=LAST_MONDAY):
    """Everyone has a time in every job, and every job runs on every day."""
    rng = random.Random(seed)
    staff = tuple(
        Person(id, f"Person {id:03} Surname", Decimal(rng.randint(40, 110)))
        for id in range(1, people + 1)
    )
    ids = range(people + 1, people + 1 + jobs * (tasks + 1), tasks + 1)
    made = tuple(_job(id, tasks, staff, rng) for id in ids)
    starts = [last_monday - timedelta(weeks=ago) for ago in reversed(range(weeks))]
    years = tuple(_week(start, staff, made, rng) for start in starts)
    counts = tuple(
        Count(job, period.day, shift.promised.likely + rng.randint(-30, 30))
        for week in years
        for period in week.periods
        for job, shift in period.shifts.items()
    )
    due = [(job.id, start + timedelta(4)) for start in starts[3::4] for job in made]
    orders = tuple(
        Order(id, job, 5000, day, f"Order {id}", entered=day - timedelta(25))
        for id, (job, day) in enumerate(due, ids.stop)
    )
    centre = Centre(
        "Made-up centre",
        people=staff,
        jobs=made,
        orders=orders,
        counts=counts,
        weeks=years,
        next_id=ids.stop + len(orders),
    )
    return with_orders_settled(centre, last_monday)  # as publishing does


def _job(id, count, staff, rng):
    tasks = []
    for task in range(id + 1, id + 1 + count):
        standard = Decimal(rng.randint(50, 400)) / 10
        times = {p.id: round(standard * rng.randint(80, 120) / p.pace, 1) for p in staff}
        name = f"{rng.choice(_VERBS)} {rng.choice(_PARTS)} {task - id}"
        before = (rng.randint(max(id + 1, task - 4), task - 1),) if task > id + 1 else ()
        tasks.append(Task(task, name, times, before, standard=standard))
    return Job(id, f"Job {id}", workers=tuple(p.id for p in staff), tasks=tuple(tasks))


def _week(start, staff, jobs, rng):
    workers = tuple(Worker(p.id, p.name, p.pace) for p in staff)
    periods = []
    for day in range(5):
        absent = {worker.id for worker in workers if rng.random() < _ABSENCE}
        present = [worker for worker in workers if worker.id not in absent]
        rng.shuffle(present)
        crews = {job.id: present[at :: len(jobs)] for at, job in enumerate(jobs)}
        shifts = {job.id: _shift(job, crews[job.id], rng) for job in jobs if crews[job.id]}
        periods.append(Period(start + timedelta(day), absent=tuple(sorted(absent)), shifts=shifts))
    outcome = Outcome(stamp="0" * 16, figures=Figures("auto", 100, 100, 120, seconds=0.5))
    outcomes = {job: outcome for period in periods for job in period.shifts}
    return Week(start, tuple(periods), published=True, workers=workers, jobs=outcomes)


def _shift(job, crew, rng):
    crew = crew[: len(job.tasks)]
    cuts = [0, *sorted(rng.sample(range(1, len(job.tasks)), len(crew) - 1)), len(job.tasks)]
    plan = Plan(
        tuple(Station.of([w], job.tasks[cuts[at] : cuts[at + 1]]) for at, w in enumerate(crew)),
        "0" * 16,
    )
    moves = tuple(Move(task.id, task.name, 1, 2) for task in rng.sample(job.tasks, 3))
    units = rng.randint(200, 400)
    return Shift(
        staff=tuple(sorted(worker.id for worker in crew)),
        plan=plan,
        base_cycle=Decimal(rng.randint(60, 120)),
        source="Annealing",
        briefing=Briefing(moves, (Pair(*plan.pairs[0]),)),
        promised=Units(units - 30, units, units + 30),
    )


def is_packed(week):
    """Of a centre that was opened from its file: whether nobody has looked at its plans."""
    return type(week) is not Week and "unpacked" not in vars(week)
