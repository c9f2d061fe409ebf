"""Weeks on lines small enough to plan in a moment."""

from dataclasses import replace
from datetime import date, timedelta

from alwabp_gui.project.file import load_project
from alwabp_gui.project.planning import status
from alwabp_gui.project.planning.week_edits import new_week, publish
from alwabp_gui.project.weeks import Period, Schedule, Settings, Week
from alwabp_gui.system.resource_files import EXAMPLES

MONDAY = date(2100, 1, 4)  # so that no period is ever past
QUICK = {"seconds": 30.0, "options": {"iterations": "8"}}  # ends by work done, not by the clock


def example_line(name="kit-packing"):
    return load_project(EXAMPLES / f"{name}.alwabp").line


def quick_week(weeks_later=0, **settings):
    week = new_week(Schedule(), MONDAY + timedelta(weeks=weeks_later))
    return replace(week, settings=Settings(**QUICK | settings))


def week_of(plans, weeks_later=0, **settings):
    """A period for each plan, each taken as the fastest possible."""
    start = MONDAY + timedelta(weeks=weeks_later)
    periods = (
        Period(start + timedelta(day), plan=plan, base_cycle=plan.cycle_time)
        for day, plan in enumerate(plans)
    )
    return Week(start, tuple(periods), Settings(**QUICK | settings))


def published(line, plans, weeks_later=0):
    return publish(week_of(plans, weeks_later), line)


def review(week, line, *earlier, **schedule):
    return status.review(week, line, Schedule(earlier, **schedule))
