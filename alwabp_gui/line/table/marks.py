"""Which rules show in which cells and headings."""

from collections import defaultdict
from datetime import date
from itertools import count
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import Rule, tasks_of, worker_of


class Mark(NamedTuple):
    rule: Rule
    text: str
    is_in_force: bool  # a bar is not, before its first day and after its last


class Marks:
    def __init__(self, line: Line, today: date) -> None:
        self._at: dict[tuple[int | None, int | None], list[Mark]] = defaultdict(list)
        self._in_force: dict[int | None, list[Rule]] = defaultdict(list)  # by task
        group_numbers = count(1)
        for rule in (rule for rule in line.rules if rule.glyph):  # not those about the whole line
            tasks = tasks_of(rule) or (None,)
            text = str(next(group_numbers)) if len(tasks) > 1 else rule.badge
            for task in tasks:
                self._at[task, worker_of(rule)].append(Mark(rule, text, rule.holds_on(today)))
                if rule.holds_on(today):
                    self._in_force[task].append(rule)

    def at(self, task: int | None, worker: int | None) -> list[Mark]:
        """Without a worker, those of the task's name; without a task, of the worker's heading."""
        return self._at.get((task, worker), [])

    def rules_out(self, task: int, worker: int) -> bool:
        return any(rule.rules_out(worker) for rule in self._in_force.get(task, ()))
