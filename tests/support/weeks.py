"""Weeks on lines small enough to plan in a moment."""

from datetime import date, timedelta

from alwabp_gui.project.file import load_project
from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_standards
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning import status
from alwabp_gui.project.planning.week_edits import publish
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.settings import Settings
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from alwabp_gui.system.resource_files import EXAMPLES
from solver import generate

MONDAY = date(2100, 1, 4)  # so that no period is ever past
QUICK = {"seconds": 30.0, "options": {"iterations": "8"}}  # ends by work done, not by the clock


def example_line(name="kit-packing"):
    return load_project(EXAMPLES / f"{name}.alwabp").line()


def estimated_line():
    """Twelve tasks for four people. Every second task is measured, and the others are estimates."""
    line = Line.from_instance(generate(12, 4, cannot=0))
    line = set_standards(line, {task.id: min(task.times.values()) for task in line.tasks})
    return set_estimated(line, [(task.id, w) for task in line.tasks[::2] for w in task.times])


def quick_week(weeks_later=0, **settings):
    start = MONDAY + timedelta(weeks=weeks_later)
    periods = tuple(JobPeriod(start + timedelta(day)) for day in range(5))
    return JobWeek(start, periods, Settings(**QUICK | settings))


def week_of(plans, weeks_later=0, **settings):
    """A period for each plan, each taken as the fastest possible."""
    start = MONDAY + timedelta(weeks=weeks_later)
    periods = (
        JobPeriod(start + timedelta(day), plan=plan, base_cycle=plan.cycle_time)
        for day, plan in enumerate(plans)
    )
    return JobWeek(start, tuple(periods), Settings(**QUICK | settings))


def published(line, plans, weeks_later=0):
    return publish(week_of(plans, weeks_later), line)


def review(week, line, *earlier, **schedule):
    return status.review(week, line, JobSchedule(earlier, **schedule))


def disturbed(periods):
    """The ids of those with another station or other tasks in any of these `changes`."""
    return {each.worker for period in periods for each in period.people}
