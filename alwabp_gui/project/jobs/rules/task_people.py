"""Only so many people can do a task at once."""

from dataclasses import dataclass
from typing import Annotated

from alwabp_gui.project.jobs.rules.rule import Input, Rule, TaskId
from solver.model.rules import MAX_SHARE
from solver.text import tr_later


@dataclass(frozen=True)
class TaskPeople(Rule):
    task: TaskId
    people: Annotated[int, Input("count", tr_later("&People:"), most=MAX_SHARE, usual=1)]

    title = tr_later("Limit the People on a Task")
    explanation = tr_later(
        "For instance where there is only one press. The task's station will have no more "
        "people than this."
    )
    sentence = tr_later('People on "{task}" at once: at most {people}.')
    bad_count = tr_later("A task takes 1 to {limit} people.")
    form_entry = tr_later("Limit the People on It…")
    is_about_sharing = True
    glyph = "people"
    option = ("--task-people", tr_later("at most this many people do this task at once"))
    solver_name = "task_people"

    @property
    def badge(self) -> str:
        return str(self.people)
