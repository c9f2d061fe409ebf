"""The "cannot" marks that follow from what a task needs and a person lacks.

A mark is set once, when the two first meet, so the planner can overrule it in the table.
"""

from alwabp_gui.project.jobs.edits import Cell, by_task, set_times, with_field
from alwabp_gui.project.jobs.estimate_edits import set_estimated
from alwabp_gui.project.jobs.line import Line


def unmet_needs(line: Line) -> set[Cell]:
    limited = [worker for worker in line.workers if worker.lacks]
    return {
        (task.id, worker.id)
        for task in line.tasks
        if task.needs
        for worker in limited
        if not set(task.needs).isdisjoint(worker.lacks)
    }


def with_needs_marked(line: Line, before: Line) -> Line:
    """Close the cells whose need is newly unmet, and reopen those that only a need had closed."""
    now, earlier = unmet_needs(line), unmet_needs(before)
    if now == earlier:
        return line
    closing = {
        (t, w): line.task(t).measured.get(w) for t, w in now - earlier if line.task(t).is_open_to(w)
    }
    lifted = {
        (t, w) for t, w in earlier - now if t in line.task_index and w in line.task(t).ruled_out
    }
    opening = {
        (t, w): line.task(t).ruled_out[w] for t, w in lifted if not line.task(t).is_open_to(w)
    }
    closed = by_task(closing)
    ruled_out = {
        task: {w: time for w, time in line.task(task).ruled_out.items() if (task, w) not in lifted}
        | closed.get(task, {})
        for task, _ in {*closing, *lifted}
    }
    line = with_field(line, "ruled_out", ruled_out)
    line = set_times(line, dict.fromkeys(closing) | opening)
    return set_estimated(line, [cell for cell, time in opening.items() if time is None])
