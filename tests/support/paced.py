"""A line that is built from standard times and paces."""

from decimal import Decimal

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_paces, set_standards
from alwabp_gui.project.jobs.line import Line

FOLD, FILL, SEAL, A, B, C = range(1, 7)


def standards_only():
    """Fold 20, Fill 40, Seal 10."""
    line = edits.rename_tasks(
        edits.add_tasks(Line(), 3), {FOLD: "Fold", FILL: "Fill", SEAL: "Seal"}
    )
    return set_standards(line, {FOLD: Decimal(20), FILL: Decimal(40), SEAL: Decimal(10)})


def paced_line():
    """A is at 80%, B at 125% and cannot seal, and C has no pace."""
    line = edits.rename_workers(edits.add_workers(standards_only(), 3), {A: "A", B: "B", C: "C"})
    return edits.set_times(set_paces(line, {A: Decimal(80), B: Decimal(125)}), {(SEAL, B): None})


def table(line):
    return [[task.times.get(worker.id) for worker in line.workers] for task in line.tasks]
