"""`alwabp plan`: the window's button for one week of a project, printed as `allocate` prints."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import nullcontext
from dataclasses import replace
from datetime import date, time
from functools import partial
from pathlib import Path

from alwabp_gui.cli.allocate import absences, describe_allocation
from alwabp_gui.cli.arguments import Options, amount
from alwabp_gui.cli.output import NO_PLAN, OK, Record, json_line
from alwabp_gui.cli.running import Watch
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of, new_week
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.lock import locked
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import per_hour_record
from alwabp_gui.project.people import WorkingDay
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.scheduling.across_jobs import learner_note, learners
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.remedies import disturbed
from alwabp_gui.project.scheduling.status import (
    first_open,
    job_changes,
    planned_people,
    without_work,
)
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.staffing.outlook import outlook
from alwabp_gui.project.staffing.states import shift_units, week_orders
from alwabp_gui.project.weeks.week import Week
from solver import Limits
from solver.formats.files import naming
from solver.text import tr


def configure(parser: ArgumentParser) -> None:
    options = Options(parser)
    options.value("project", "PROJECT", Path, tr("a project file"))
    options.value("--week", "DATE", _day, tr("any day of it, as 2027-03-01"), required=True)
    words = tr("who is away, and when; without periods, in all of them")
    options.repeated("--absent", "WORKER@PERIOD,PERIOD", str, words)
    options.value("--hours", "H", amount, tr("sets the working day, without its breaks"))
    options.switch("--publish", tr("publish the week, and save the project"))
    options.switch("--json", tr("print one line of JSON"))


def run(arguments: Namespace) -> int:
    path, today = arguments.project, date.today()
    with locked(path) if arguments.publish else nullcontext():
        centre = load_project(path)
        with naming(path):
            if arguments.hours:
                centre = replace(centre, day=WorkingDay(time(8), arguments.hours))
            start = monday_of(arguments.week)
            printed = centre.week(start) or new_week(centre, start)
            week = _planned(centre, printed, arguments.absent, today)
            record = _week_record(centre, week, printed, today)
            if arguments.publish and week.has_plans:
                save_project(publish(centre, week), path, backup=True)
    print(json_line(record) if arguments.json else "\n".join(describe_allocation(record)))
    has_gap = any(shift.problem for period in week.periods for shift in period.shifts.values())
    return NO_PLAN if has_gap or not week.has_plans else OK


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(tr("Write a date as 2027-03-01.")) from None


def _planned(centre: Centre, week: Week, absent: list[str], today: date) -> Week:
    people, titles = centre.current_people, [period.title for period in week.periods]
    away = absences(absent, [person.name for person in people], titles)
    week = week.with_absences(((people[row].id, index) for row, index in away), True)
    watch = Watch(Limits())
    planner = CentrePlanner(
        centre,
        today,
        watch.limits.control,
        on_progress=lambda progress: watch.tell(progress.seconds, tr("Planning the week…")),
    )
    first = min([first_open(week, today), *(index for _, index in away)])
    plan = partial(planner.replan, week, first) if week.published else partial(planner.plan, week)
    return watch.run(plan, None)


def _week_record(centre: Centre, week: Week, before: Week, today: date) -> Record:
    notes = [*week.notes, *(note for job in week.running_jobs for note in week.of_job(job).notes)]
    notes += [s.problem for period in week.periods for s in period.shifts.values() if s.problem]
    notes += filter(None, [learner_note(centre, week, learners(centre, week, week.running_jobs))])
    if centre.day is None:
        notes.append(tr("The working day is not set, so units are for 8 hours. See --hours."))
    working = [index for index, period in enumerate(week.periods) if not period.holiday]
    record = {
        "orders": _order_records(centre, week, today),
        "periods": [_period_record(centre, week, index) for index in working],
        "without_work": sum(len(without_work(centre, p)) for p in week.periods if p.shifts),
        "job_changes": job_changes(week),
        "notes": notes,
    }
    if before.published:
        record["disturbed"] = [centre.person(each).name for each in disturbed(before, week)]
    return record


def _order_records(centre: Centre, week: Week, today: date) -> list[Record]:
    """`made` is by the end of the week. The rest looks further ahead."""
    states = week_orders(centre, week, today)
    ahead = outlook(centre, today, week).orders if states else {}
    return [
        {
            "job": centre.job_name(now.order.job),
            "name": now.order.name,
            "quantity": now.order.quantity,
            "due": now.order.due,
            "made": now.planned,
            "missing": final.short,
            "on_time": bool(final.safe and final.safe <= now.order.due),
            "likely": final.likely,
            "safe": final.safe,
        }
        for now, final in ((state, ahead.get(state.order.id, state)) for state in states)
    ]


def _period_record(centre: Centre, week: Week, index: int) -> Record:
    period, lines = week.periods[index], []
    for job, shift in period.shifts.items():
        if shift.plan:
            rate = forecast_of(centre, job).period_per_hour(week.of_job(job), index)
            lines.append(
                {
                    "job": centre.job_name(job),
                    "cycle_time": shift.plan.cycle_time,
                    "units": shift_units(centre, week, index, job).likely,
                    "stations": _station_records(shift.plan),
                }
                | per_hour_record(rate, is_estimated=centre.line(job).has_estimates)
            )
    elsewhere = {*period.absent, *planned_people(period)}
    idle = [person.name for person in centre.current_people if person.id not in elsewhere]
    return {"name": period.title, "date": period.day, "idle": idle, "lines": lines}


def _station_records(plan: Plan) -> list[Record]:
    return [
        {
            "worker": station.name,
            "people": [{"worker": each.name, "load": each.load} for each in station.people],
            "tasks": [step.name for step in station.steps],
            "load": station.load,
            "bench": number,
        }
        for number, station in plan.numbered
    ]
