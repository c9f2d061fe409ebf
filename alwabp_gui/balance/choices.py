"""The goals and methods to choose from, and which of them a line allows."""

from collections import Counter
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import instance_of
from alwabp_gui.project.plans.runs import Settings
from solver import METHODS, InputError
from solver.balancing.registry import DEFAULT_METHOD
from solver.balancing.solving import why_unavailable
from solver.engine.method import Method
from solver.text import tr, tr_later


class GoalWords(NamedTuple):
    title: str
    explanation: str
    terms: str  # what the literature calls it


GOALS = {
    "fastest": GoalWords(
        tr_later("Fastest line"),
        tr_later("The shortest cycle time with all workers."),
        "ALWABP-2, SALBP-2",
    ),
    "fewest": GoalWords(
        tr_later("Fewest workers"),
        tr_later("How few workers reach the target, and which."),
        "ALWABP-1, SALBP-1",
    ),
    "reach": GoalWords(
        tr_later("Reach a target"),
        tr_later("Whether all the workers together reach the target."),
        "SALBP-F",
    ),
    "efficient": GoalWords(
        tr_later("Most efficient crew"),
        tr_later("The number of identical workers with the least idle time."),
        "SALBP-E",
    ),
}


def method_of(settings: Settings) -> Method:
    """The other goals, and a method that this version lacks, use the default method."""
    name = settings.method if settings.goal == "fastest" else DEFAULT_METHOD
    return METHODS.get(name) or METHODS[DEFAULT_METHOD]


def line_to_balance(centre: Centre, job: Job) -> Line:
    """With the chosen variant. By default a mixed job has the shares of its orders."""
    line, chosen = centre.line(job.id), job.balancing.settings.variant
    if line.variants and (chosen in line.variants or not job.is_mixed):
        return line.as_run(((chosen if chosen in line.variants else line.variants[0], 1),))
    ordered: Counter[str] = Counter()
    for order in centre.orders:
        if order.job == job.id and order.variant in line.variants:
            ordered[order.variant] += order.quantity
    return line.as_run(tuple(ordered.items()))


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
    stations = line.rules.bench_limit or len(line.workers)
    if line.rules.people_per_station > 1 or stations < len(line.workers):
        return {"efficient": tr("This needs a station for each person.")}
    return {}


def _has_identical_workers(line: Line) -> bool:
    return all(
        len(task.times) == len(line.workers) and len(set(task.times.values())) == 1
        for task in line.tasks
    )
