"""Which rules show in which cells and headings."""

from collections import defaultdict
from datetime import date
from typing import NamedTuple

from alwabp_gui.project.line import Line
from alwabp_gui.project.rules import Bar, Rule, tasks_of, worker_of


class Mark(NamedTuple):
    rule: Rule
    glyph: str
    text: str = ""
    is_in_force: bool = True  # a bar is not, before its first day and after its last


class Marks:
    def __init__(self, line: Line, today: date) -> None:
        self._at: dict[tuple[int | None, int | None], list[Mark]] = defaultdict(list)
        self._pinned = {pin.task: pin.worker for pin in line.rules.pins}
        groups: dict[Rule, int] = {
            group: number for number, group in enumerate(line.rules.together, 1)
        }
        for rule in line.rules:
            if rule.glyph:  # a rule about the whole line has no place in the table
                text = str(groups.get(rule) or rule.badge)
                mark = Mark(rule, rule.glyph, text, rule.holds_on(today))
                for task in tasks_of(rule) or (None,):
                    self._at[task, worker_of(rule)].append(mark)

    def at(self, task: int | None, worker: int | None) -> list[Mark]:
        """Without a worker, those of the task's name; without a task, of the worker's heading."""
        return self._at.get((task, worker), [])

    def rules_out(self, task: int, worker: int) -> bool:
        is_barred = any(isinstance(m.rule, Bar) and m.is_in_force for m in self.at(task, worker))
        return is_barred or self._pinned.get(task, worker) != worker
