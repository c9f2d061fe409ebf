"""What stops a line from being planned, and what makes it fragile."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from alwabp_gui.project.jobs.edits import CycleError
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import BALANCE_KINDS, DATED_KINDS, Rule, tasks_of, worker_of
from solver import Instance
from solver.model.times import CANNOT
from solver.rules.reduction import plain_conflicts, reduce_rules
from solver.text import tr


class Problem(NamedTuple):
    message: str
    blocks: bool  # no plan can be made until it is mended; otherwise a warning
    task: int | None = None  # the ids of its place
    worker: int | None = None
    in_links: bool = False


def gaps(line: Line, today: date, write_date: Callable[[date], str]) -> list[Problem]:
    """Those that block come first. The conflicts between rules take longer to find: see below."""
    problems = [*_missing_parts(line), *_malformed(line)]
    if line.tasks and line.workers:
        problems += [*_thin_cover(line), *_barred_cover(line, today, write_date), *_idle(line)]
    return sorted(problems, key=lambda problem: not problem.blocks)


def rule_conflicts(line: Line, today: date) -> list[Problem]:
    has_rules = any(map(line.rules.of_kind, BALANCE_KINDS))
    if not has_rules or any(_missing_parts(line)) or any(_malformed(line)):
        return []
    instance, problems = _abilities(line, today), []
    for conflict in dict.fromkeys(plain_conflicts(instance, reduce_rules(instance))):
        task = line.tasks[conflict.tasks[0]].id if conflict.tasks else None
        worker = line.workers[conflict.workers[0]].id if conflict.workers else None
        problems.append(Problem(conflict.message, True, task, worker))
    return problems


def _missing_parts(line: Line) -> Iterator[Problem]:
    if not line.tasks:
        yield Problem(tr("The line has no tasks."), True)
    if not line.workers:
        yield Problem(tr("The line has no workers."), True)


def _malformed(line: Line) -> Iterator[Problem]:
    """The editor refuses these, but a file that was changed by hand may hold them."""
    last_task = {task.name: task for task in line.tasks}
    for task in line.tasks:
        if last_task[task.name] is not task:
            yield Problem(tr('Two tasks are named "{name}".').format(name=task.name), True, task.id)
    last_worker = {worker.name: worker for worker in line.workers}
    for worker in line.workers:
        if last_worker[worker.name] is not worker:
            fault = tr('Two workers are named "{name}".').format(name=worker.name)
            yield Problem(fault, True, worker=worker.id)
    if cycle := line.cycle:
        yield Problem(str(CycleError(line, cycle)), True, cycle[0], in_links=True)


def _thin_cover(line: Line) -> Iterator[Problem]:
    for task in line.tasks:
        if task.estimated and not task.times:
            fault = tr('"{task}" has no standard time yet. Enter one, or a time for a worker.')
            yield Problem(fault.format(task=task.name), True, task.id)
        elif not task.times:
            fault = tr('Nobody can do "{task}". Enter a time for at least one worker.')
            yield Problem(fault.format(task=task.name), True, task.id, line.workers[0].id)
        elif len(task.times) == 1 and len(line.workers) > 1:
            [worker] = task.times
            fault = tr('Only "{worker}" can do "{task}": the line stops if they are away.')
            words = fault.format(worker=line.worker(worker).name, task=task.name)
            yield Problem(words, False, task.id, worker)


def _barred_cover(line: Line, today: date, write_date: Callable[[date], str]) -> Iterator[Problem]:
    """Tasks that dated rules leave to one person today, or to nobody on a later day."""
    dated: dict[int, list[Any]] = defaultdict(list)
    lasting: dict[int, list[Rule]] = defaultdict(list)
    for rule in line.rules:
        for task_id in tasks_of(rule):
            (dated if type(rule) in DATED_KINDS else lasting)[task_id].append(rule)
    for task in map(line.task, dated):
        able, rules = _not_ruled_out(task.times, lasting[task.id], today), dated[task.id]
        for day in sorted({max(rule.first_day or today, today) for rule in rules} | {today}):
            left = _not_ruled_out(able, rules, day)
            if day == today and len(left) == 1 < len(able):
                [worker] = left
                fault = tr('While the others are barred, only "{worker}" can do "{task}".')
                words = fault.format(worker=line.worker(worker).name, task=task.name)
                yield Problem(words, False, task.id, worker)
            elif able and not left:
                if day > today:
                    fault = tr('From {day}, the rules leave nobody who can do "{task}".')
                    words = fault.format(day=write_date(day), task=task.name)
                    yield Problem(words, False, task.id, worker_of(rules[0]))
                break


def _not_ruled_out(workers: Iterable[int], rules: list[Rule], day: date) -> list[int]:
    holding = [rule for rule in rules if rule.holds_on(day)]
    return [worker for worker in workers if not any(rule.rules_out(worker) for rule in holding)]


def _idle(line: Line) -> Iterator[Problem]:
    idle = set(line.worker_index)
    for task in line.tasks:
        idle = idle.difference(task.times)
    for worker in line.workers:
        if worker.id in idle:
            fault = tr('"{worker}" has no times yet, so their station would stay empty.')
            yield Problem(fault.format(worker=worker.name), False, line.tasks[0].id, worker.id)


def _abilities(line: Line, today: date) -> Instance:
    """The line with every time 0: far quicker to build, and conflicts do not depend on times.

    Everyone can do a task that has no times, so that it does not hide the conflicts of others.
    """
    workers = list(line.worker_index)
    flags = b"".join(bytes(map(task.times.__contains__, workers)) for task in line.tasks)
    able = np.frombuffer(flags, np.bool_).reshape(len(line.tasks), len(workers)).T
    return Instance(
        tuple(task.name for task in line.tasks),
        tuple(worker.name for worker in line.workers),
        np.where(able | ~able.any(axis=0), 0, CANNOT),
        line.arcs,
        rules=line.rules_on(today),
    )
