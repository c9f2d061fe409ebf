"""`alwabp plan`: the window's button, for one week of a project."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import nullcontext
from dataclasses import replace
from datetime import date, time
from pathlib import Path

from alwabp_gui.cli.allocation_output import describe_allocation
from alwabp_gui.cli.arguments import Options, amount, find_absence
from alwabp_gui.cli.output import NO_PLAN, OK, json_line
from alwabp_gui.cli.running import Watch
from alwabp_gui.cli.week_output import week_record
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of, new_week
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.lock import locked
from alwabp_gui.project.people.attendance import WorkingDay
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.status import first_open
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.weeks import Week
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
            week = _planned(centre, printed, _absences(centre, printed, arguments.absent), today)
            record = week_record(centre, week, printed, today)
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


def _absences(centre: Centre, week: Week, texts: list[str]) -> list[tuple[int, int]]:
    people, cells = centre.current_people, []
    for text in texts:
        with naming(f"--absent {text}"):
            titles = [period.title for period in week.periods]
            row, periods = find_absence(text, [person.name for person in people], titles)
        cells += [(people[row].id, index) for index in periods]
    return cells


def _planned(centre: Centre, week: Week, absences: list[tuple[int, int]], today: date) -> Week:
    watch, week = Watch(Limits()), week.with_absences(absences, True)
    planner = CentrePlanner(
        centre,
        today,
        watch.limits.control,
        on_progress=lambda progress: watch.tell(progress.seconds, tr("Planning the week…")),
    )
    first = min([first_open(week, today), *(index for _, index in absences)])
    return watch.run(
        lambda: planner.replan(week, first) if week.published else planner.plan(week), None
    )
