"""Which methods and goals a line allows."""

from alwabp_gui.project.line import Line
from alwabp_gui.project.plan_check import instance_of
from solver import METHODS, InputError
from solver.balancing.solving import why_unavailable


def unavailable_methods(line: Line) -> dict[str, str]:
    """The reason, by method name. An unfinished line is refused when it is run."""
    try:
        instance = instance_of(line)
    except InputError:
        return {}
    reasons = {name: why_unavailable(method, instance) for name, method in METHODS.items()}
    return {name: reason for name, reason in reasons.items() if reason}


def has_identical_workers(line: Line) -> bool:
    return all(
        len(task.times) == len(line.workers) and len(set(task.times.values())) == 1
        for task in line.tasks
    )
