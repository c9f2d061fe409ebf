"""The most people at a task's station, as when there is only one press."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import tr, tr_later


def _said(instance: Instance, task: int, most: int) -> Violation:
    message = tr('The most people who can do "{task}" at once is {limit}.')
    return Violation(message.format(task=instance.tasks[task], limit=most), (task,))


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    teams = balance.teams
    for task, most in instance.rules.task_people:
        if len(team := teams[balance.station_of[task]]) > most:
            yield _said(instance, task, most)._replace(workers=team)


def _restrict(instance: Instance, allowed: Allowed) -> None:
    for task, most in instance.rules.task_people:
        allowed.people_on_task[task] = min(allowed.people_on_task[task], most)


RULE = LineRule(
    "task_people",
    _violations,
    _restrict,
    _said,
    refusal=tr_later('"{method}" cannot limit the people at a task.'),
    binds=lambda instance: any(n < instance.rules.share for _, n in instance.rules.task_people),
)
