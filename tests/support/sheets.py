"""Made-up projects with plans, for printing. No solver runs: tasks are dealt out in order."""

from dataclasses import replace
from datetime import date, timedelta

from alwabp_gui.project.editing.weeks import new_week, publish, store_week
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.project.weeks.period import JobPeriod, Shift
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from alwabp_gui.reports.form import sections
from alwabp_gui.reports.painting import pages_of
from alwabp_gui.reports.printouts import week_printout
from alwabp_gui.reports.typeset import text_width
from solver import Balance, generate
from tests.support.centres import centre_of

MONDAY = date(2027, 3, 1)
_WORKERS = (
    "Trabalhadora de Exemplo da Conceição Araújo Gonçalves",
    "Operario Núñez",
    "<b>Ölçü</b>",
)
_TASKS = ("Aparafusar a proteção térmica à carcaça", "Fold box", "=SUM(A1)", "Inspección & sellado")


def _dealt(line, shift, absent=()):
    crew = [index for index, worker in enumerate(line.workers) if worker.id not in absent]
    crew = crew[shift % len(crew) :] + crew[: shift % len(crew)]
    count = len(line.tasks)
    return Plan.from_balance(line, Balance.of(crew, (t * len(crew) // count for t in range(count))))


def planned_project(tasks=75, workers=19, periods=5):
    """The second worker is away in the second period, and the fourth period is a holiday."""
    instance = replace(
        generate(tasks, workers, cannot=0),
        tasks=tuple(f"{_TASKS[n % 4]} T{n + 1:03}" for n in range(tasks)),
        workers=tuple(f"{_WORKERS[n % 3]} W{n + 1:03}" for n in range(workers)),
        decimals=1,
    )
    line = Line.from_instance(instance)
    days = []
    for index in range(periods):
        absent = (line.workers[1].id,) if index == 1 else ()
        day = MONDAY + timedelta(index * min(periods, 5) // periods)
        part = ("morning", "afternoon")[index % 2] if periods > 5 else "day"
        plan = None if index == 3 else _dealt(line, index, absent)
        days.append(JobPeriod(day, part, holiday=index == 3, absent=absent, plan=plan))
    schedule = JobSchedule((JobWeek(MONDAY, tuple(days)),))
    return centre_of(line, Balancing(_dealt(line, 0)), schedule, title="Máquina de café <made up>")


def week_of(centre):
    return week_printout(centre, centre.weeks[0], "name")


def pages(printout, choices, paper="A4"):
    return pages_of(sections(printout, choices), paper, printout.title)


def text_of(printed):
    return " ".join(text.text for page in printed for text in page.texts)


def crewed_week(centre, crews, start=MONDAY):
    """`crews` gives, for each day, each job's people in line order. Everyone else is away."""
    week, periods = new_week(centre.without_week(start), start), []
    for period, by_job in zip(week.periods, crews, strict=False):
        shifts = {}
        for job, crew in by_job.items():
            line = centre.line(job)
            count, rows = len(line.as_run().tasks), [line.worker_index[each] for each in crew]
            balance = Balance.of(rows, (task * len(crew) // count for task in range(count)))
            shifts[job] = Shift(tuple(sorted(crew)), plan=Plan.from_balance(line, balance))
        placed = {person for crew in by_job.values() for person in crew}
        absent = tuple(p.id for p in centre.people if p.id not in placed and not p.is_coach)
        periods.append(replace(period, shifts=shifts, absent=absent))
    return replace(week, periods=tuple(periods))


def published(centre, week):
    return store_week(centre, publish(centre, week))


def right_of(text):
    return text.x + text_width(text.text, text.size, text.bold)
