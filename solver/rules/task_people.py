"""The most people at a task's station, as when there is only one press."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" cannot limit the people at a task.')

    def applies(self) -> bool:
        return any(n < self.rules.share for _, n in self.rules.task_people)

    def in_words(self, task: int, most: int) -> Violation:
        message = tr('The most people who can do "{task}" at once is {limit}.')
        return Violation(message.format(task=self.line.tasks[task], limit=most), (task,))

    def violations(self, balance: Balance) -> Iterator[Violation]:
        teams = balance.teams
        for task, most in self.rules.task_people:
            if len(team := teams[balance.station_of[task]]) > most:
                yield self.in_words(task, most)._replace(workers=team)

    def restrict(self, allowed: Allowed) -> None:
        for task, most in self.rules.task_people:
            allowed.people_on_task[task] = min(allowed.people_on_task[task], most)
