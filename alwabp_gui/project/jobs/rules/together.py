"""Tasks stay at one station."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Self

from alwabp_gui.project.jobs.rules.rule import Rule, TaskIds
from solver import InputError
from solver.text import tr, tr_later


@dataclass(frozen=True)
class Together(Rule):
    tasks: TaskIds

    title = tr_later("Keep Tasks Together")
    explanation = tr_later(
        "One station will do all these tasks, and any that must come between them."
    )
    sentence = tr_later("{tasks} stay together at one station.")
    form_entry = tr_later("Keep Together With…")
    quick_entry = tr_later("Keep Together")
    glyph = "together"
    solver_name = "together"

    def __post_init__(self) -> None:
        if len(set(self.tasks)) < 2:
            raise InputError(tr("Choose at least two tasks to keep together."))

    def absorbing(
        self, others: Iterable[Self], task_index: Mapping[int, int]
    ) -> tuple[Self, list[Self]]:
        """Groups that share a task merge."""
        groups = [other for other in others if not set(self.tasks).isdisjoint(other.tasks)]
        members = {task for group in (self, *groups) for task in group.tasks}
        return replace(self, tasks=tuple(sorted(members, key=task_index.__getitem__))), groups

    def without_tasks(self, gone: Collection[int]) -> Self | None:
        remaining = tuple(task for task in self.tasks if task not in gone)
        return replace(self, tasks=remaining) if len(set(remaining)) > 1 else None
