"""Whether a kept plan is valid, breaks a rule, or has been outdated by the line."""

from collections.abc import Collection, Iterator
from datetime import date
from enum import Enum, auto
from typing import NamedTuple

from alwabp_gui.project.line import Line
from alwabp_gui.project.plan import Plan, line_stamp, remember_last
from solver import InputError, Instance, violations
from solver.text import listed, tr


class State(Enum):
    VALID = auto()
    BROKEN = auto()
    OUTDATED = auto()


class Verdict(NamedTuple):
    state: State
    reasons: tuple[str, ...] = ()
    tasks: frozenset[int] = frozenset()  # the ids of the tasks and workers in a broken rule
    workers: frozenset[int] = frozenset()


_instance_on = remember_last(Line.to_instance)


def instance_of(line: Line, day: date | None = None) -> Instance:
    """`line.to_instance(day)`, kept for the next caller."""
    return _instance_on(line, day or date.today())


def is_current(plan: Plan, line: Line) -> bool:
    """The quick test: whether the plan was made for this line, its times and its rules."""
    return plan.stamp == line_stamp(line)


def check_plan(
    plan: Plan, line: Line, day: date | None = None, crew: Collection[int] | None = None
) -> Verdict:
    """Judge by the rules of `day`. `crew` holds the ids of those present; by default the plan's."""
    changes = tuple(_changes(plan, line, plan.crew if crew is None else crew))
    balance = plan.to_balance(line)
    if changes or balance is None or not is_current(plan, line):
        general = tr("The line or its rules have changed since the plan was made.")
        return Verdict(State.OUTDATED, changes or (general,))
    try:
        faults = violations(instance_of(line, day), balance, set(balance.crew))
    except InputError as error:
        return Verdict(State.BROKEN, (str(error),))
    return Verdict(
        State.BROKEN if faults else State.VALID,
        tuple(fault.message for fault in faults),
        frozenset(line.tasks[task].id for fault in faults for task in fault.tasks),
        frozenset(line.workers[worker].id for fault in faults for worker in fault.workers),
    )


def _changes(plan: Plan, line: Line, crew: Collection[int]) -> Iterator[str]:
    tasks = {task.id: task for task in line.tasks}
    present = {worker.id: worker.name for worker in line.workers if worker.id in crew}
    placed, staffed = plan.station_of, set(plan.crew)
    steps = [(station.worker, step) for station in plan.stations for step in station.steps]
    retimed = [
        tasks[step.task].name
        for worker, step in steps
        if step.task in tasks
        and worker in present
        and tasks[step.task].times.get(worker) != step.time
    ]
    for words, names in (
        (tr("New on the line: {names}."), [t.name for t in line.tasks if t.id not in placed]),
        (tr("No longer on the line: {names}."), [s.name for _, s in steps if s.task not in tasks]),
        (tr("Not present: {names}."), [s.name for s in plan.stations if s.worker not in present]),
        (tr("Without a station: {names}."), [n for w, n in present.items() if w not in staffed]),
        (tr("The time has changed for {names}."), retimed),
    ):
        if names:
            yield words.format(names=listed(names, 4))
