"""Whether a kept plan is valid, breaks a rule, or has been outdated by the line.

A plan is outdated when what it says is no longer so: its tasks, its people, a time that it uses or
the order of work at a station. Any other change leaves it to be judged by today's links and rules,
and costs it only its proof.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import date
from enum import Enum, auto
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan, line_stamp, remember_last
from solver import InputError, Instance, Rules, violations
from solver.model.rules import MAX_SHARE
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
    is_about_the_line: bool = False  # it is unfinished, which no change to the plan mends


def instance_of(line: Line, day: date | None = None) -> Instance:
    """`line.to_instance(day)`, kept for the next caller."""
    return _instance_under(line.as_run(), line.as_run().rules_on(day or date.today()))


@remember_last
def _instance_under(line: Line, rules: Rules) -> Instance:
    return replace(line.to_instance(), rules=rules)


def judging_instance(line: Line, day: date | None = None) -> Instance:
    """To check plans against. Until the planner has chosen a size, no team is too large."""
    instance = instance_of(line, day)
    return instance if line.rules.sharing else _with_any_teams(line, instance)


@remember_last
def _with_any_teams(line: Line, instance: Instance) -> Instance:
    return instance.sharing(MAX_SHARE)


def is_proof_current(stamp: str, line: Line) -> bool:
    """Whether what a search found out for the line with this stamp holds for today's."""
    return stamp == line_stamp(line)


def is_current(plan: Plan, line: Line) -> bool:
    """The quick test: whether the plan is not outdated, for its own people. Rules are not read."""
    line = line.as_run(plan.mix)
    return is_proof_current(plan.stamp, line) or not any(_changes(plan, line, plan.crew))


def check_plan(
    plan: Plan, line: Line, day: date | None = None, crew: Collection[int] | None = None
) -> Verdict:
    """Judge by the rules of `day`. `crew` holds the ids of those present.

    By default that is everyone, but for those whom a plan made for this very line leaves out.
    """
    line = line.as_run(plan.mix)
    if crew is None:
        crew = plan.crew if is_proof_current(plan.stamp, line) else line.worker_index
    changes, balance = tuple(_changes(plan, line, crew)), plan.to_balance(line)
    if changes or balance is None:
        return Verdict(State.OUTDATED, changes)
    try:
        faults = violations(judging_instance(line, day or date.today()), balance, set(balance.crew))
    except InputError as error:
        return Verdict(State.BROKEN, (str(error),), is_about_the_line=True)
    return Verdict(
        State.BROKEN if faults else State.VALID,
        tuple(fault.message for fault in faults),
        frozenset(line.tasks[task].id for fault in faults for task in fault.tasks),
        frozenset(line.workers[worker].id for fault in faults for worker in fault.workers),
    )


def _changes(plan: Plan, line: Line, crew: Collection[int]) -> Iterator[str]:
    tasks, here = line.task_index, set(crew)
    present = {worker.id: worker.name for worker in line.workers if worker.id in here}
    placed, staffed, steps, people = plan.station_of, set(plan.crew), plan.steps, plan.people
    for words, names in (
        (tr("New on the line: {names}."), [t.name for t in line.tasks if t.id not in placed]),
        (tr("No longer on the line: {names}."), [s.name for s in steps if s.task not in tasks]),
        (tr("Not present: {names}."), [p.name for p in people if p.worker not in present]),
        (tr("Without a station: {names}."), [n for w, n in present.items() if w not in staffed]),
        (tr("The time has changed for {names}."), list(_retimed(plan, line, present))),
        (tr("The order of work has changed for {names}."), list(_out_of_order(plan, line))),
    ):
        if names:
            yield words.format(names=listed(list(dict.fromkeys(names)), 4))


def _retimed(plan: Plan, line: Line, present: Collection[int]) -> Iterator[str]:
    for station in plan.stations:
        for worker, step in station.work():
            task = line.task(step.task) if step.task in line.task_index else None
            if task and worker in present and task.times.get(worker) != step.time:
                yield task.name


def _out_of_order(plan: Plan, line: Line) -> Iterator[str]:
    """Tasks that their station lists ahead of one that must come first."""
    for station in plan.stations:
        later = {step.task for step in station.steps}
        for step in station.steps:
            later.remove(step.task)
            task = line.task(step.task) if step.task in line.task_index else None
            if task and not later.isdisjoint(task.predecessors):
                yield task.name
