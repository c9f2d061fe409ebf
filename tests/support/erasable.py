"""A made-up centre in which one person has left a trace everywhere."""

from dataclasses import replace
from datetime import date, time
from decimal import Decimal

from alwabp_gui.project.editing.weeks import reopen
from alwabp_gui.project.import_answers import ImportAnswers
from alwabp_gui.project.jobs.line import Lap, Reading
from alwabp_gui.project.jobs.rules import Bar, LineRules, Pin, WorksAlone
from alwabp_gui.project.people import Appointment
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.project.plans.plan import Plan, Station
from alwabp_gui.project.plans.runs import Balancing, Run
from alwabp_gui.project.weeks.week import TradeOff
from tests.support.large_centre import large_centre

ID, NAME, FORMER_NAME = 3, "Zuleika Quaresma", "Person 003 Surname"
PHOTO = b"\x89PNG\r\n\x1a\n her face"
DAY = date(2026, 12, 1)


def erasable_centre():
    centre = large_centre(people=8, jobs=2, weeks=11, tasks=6)
    first, second, she, *rest = centre.people
    visit = Appointment(DAY, time(9), time(10), note="With ZULEIKA")
    people = (
        replace(
            first, not_with=(ID, second.id), note="Argues with quaresma.", appointments=(visit,)
        ),
        replace(second, companion=ID),
        replace(she, name=NAME, note="Epilepsy", known=(centre.job().tasks[0].id,), left=DAY),
        *rest,
    )
    line = centre.line()
    shared = Plan((Station.of([line.worker(1), line.worker(ID)], line.tasks),))
    hers_not = Plan((Station.of([line.worker(1)], line.tasks),))
    return replace(
        centre,
        description=f"Ask {NAME}",
        people=people,
        jobs=(_job(centre.job(), shared, hers_not), centre.jobs[1]),
        weeks=(_published(centre, shared), *centre.weeks[1:-1], _draft(centre, shared)),
        pictures=Pictures(photos={ID: PHOTO}, symbols={ID: "fish", 1: "sun"}),
        imports=(ImportAnswers(("task", NAME.casefold())), ImportAnswers(("task", "time"))),
    )


def _job(job, shared, hers_not):
    task, other, *tasks = job.tasks
    task = replace(
        task,
        name=f"Hand to {NAME}",
        note="Zuleika sits down",
        paces={ID: Decimal(50)},
        readings={ID: (Reading(DAY, Decimal(9)),)},
        ruled_out={ID: None},
    )
    runs = Run(1, plan=shared), Run(2, plan=hers_not), Run(3, message=f'Only "{NAME}" can.')
    return replace(
        job,
        tasks=(task, replace(other, estimated=(ID,)), *tasks),
        rules=LineRules.of([Pin(other.id, ID), Bar(task.id, ID, DAY, None), WorksAlone(ID)]),
        laps=(Lap(task.id, ID, DAY, Decimal(9)),),
        balancing=Balancing(shared, runs=runs, shown_run=1, next_id=4),
    )


def _published(centre, shared):
    week, job = centre.weeks[0], centre.job().id
    period = week.periods[0]
    shift = replace(period.shifts[job], plan=shared, tied=(ID,), problem=f"{FORMER_NAME} is away")
    week = week.with_period(0, replace(period, shifts={job: shift}, spare=(ID,)))
    return replace(week, notes=(f"{NAME} is idle.", "Two moves.")).with_absences([(ID, 1)], True)


def _draft(centre, shared):
    week, job = reopen(centre.weeks[-1]), centre.job().id
    own = week.of_job(job)
    periods = tuple(replace(period, plan=shared, start_plan=shared) for period in own.periods)
    point = TradeOff(5, Decimal(60), own.figures, periods)
    return week.with_job(job, replace(own, periods=periods, trade_offs=(point,)))
