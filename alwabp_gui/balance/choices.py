"""Which methods and goals a line allows."""

import math

from alwabp_gui.project.line import Line
from alwabp_gui.project.plan_check import instance_of
from solver import METHODS, InputError
from solver.doors.methods import why_unavailable
from solver.text import tr


def unavailable_methods(line: Line) -> dict[str, str]:
    """The reason, by method name. An unfinished line is refused when it is run."""
    try:
        instance = instance_of(line)
    except InputError:
        return {}
    reasons = {name: why_unavailable(method, instance) for name, method in METHODS.items()}
    return {name: reason for name, reason in reasons.items() if reason}


def unavailable_goals(line: Line) -> dict[str, str]:
    """The reason, by goal."""
    if not _has_identical_workers(line):
        return {"efficient": tr("This needs workers who all have the same times.")}
    if line.rules.people_per_station > 1 or (line.rules.bench_limit or math.inf) < len(
        line.workers
    ):
        return {"efficient": tr("This needs a station for each person.")}
    return {}


def _has_identical_workers(line: Line) -> bool:
    return all(
        len(task.times) == len(line.workers) and len(set(task.times.values())) == 1
        for task in line.tasks
    )
