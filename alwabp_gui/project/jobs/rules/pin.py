"""Only one worker gets a task."""

from dataclasses import dataclass

from alwabp_gui.project.jobs.rules.rule import Rule, TaskId, WorkerId
from solver.text import tr_later


@dataclass(frozen=True)
class Pin(Rule):
    task: TaskId
    worker: WorkerId

    title = tr_later("Pin a Task to a Worker")
    explanation = tr_later(
        "Only this worker will be given the task, so nobody shares their station."
    )
    sentence = tr_later('"{task}" is pinned to "{worker}".')
    form_entry = tr_later("Pin to a Worker…")
    quick_entry = tr_later('Pin to "{worker}"')
    glyph = "pin"
    option = ("--pin", tr_later("only this worker does this task, when present"))
    solver_name = "pinned"

    def rules_out(self, worker: int) -> bool:
        return worker != self.worker
