"""Made-up projects with plans, for printing. No solver runs: tasks are dealt out in order."""

from dataclasses import replace
from datetime import date, timedelta

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.project.weeks import JobPeriod, JobSchedule, JobWeek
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


def right_of(text):
    return text.x + text_width(text.text, text.size, text.bold)
