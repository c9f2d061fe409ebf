"""Edits of which units a task is done for: those of some variants, or one in so many."""

from collections.abc import Mapping
from dataclasses import replace

from alwabp_gui.project.jobs.edits import name_key, with_field
from alwabp_gui.project.jobs.line import MAX_ONCE_PER, Line
from solver import InputError
from solver.text import tr

MAX_VARIANTS = 50


def set_variants(line: Line, variants: Mapping[str, str | None]) -> Line:
    """Each name with the one that it had, if any. A new variant has every task."""
    if len(variants) > MAX_VARIANTS or len(set(map(name_key, variants))) < len(variants):
        fault = tr("A job has up to {limit} variants, each with a name of its own.")
        raise InputError(fault.format(limit=MAX_VARIANTS))
    skipped = {
        task.id: tuple(name for name, old in variants.items() if old in task.skipped_by)
        for task in line.tasks
    }
    # A task that only a deleted variant had must not drop out of every plan unseen.
    kept = {task: names if len(names) < len(variants) else () for task, names in skipped.items()}
    return replace(with_field(line, "skipped_by", kept), variants=tuple(variants))


def tick_variants(line: Line, ticks: Mapping[tuple[int, str], bool]) -> Line:
    """By task id and variant: whether the variant has the task."""
    skipped = {
        task.id: tuple(
            name
            for name in line.variants
            if not ticks.get((task.id, name), name not in task.skipped_by)
        )
        for task in line.tasks
    }
    for task, names in skipped.items():
        if names and len(names) == len(line.variants):
            fault = tr('"{task}" must belong to at least one variant.')
            raise InputError(fault.format(task=line.task(task).name))
    for name in line.variants:
        if skipped and all(name in names for names in skipped.values()):
            raise InputError(tr('The variant "{name}" needs at least one task.').format(name=name))
    return with_field(line, "skipped_by", skipped)


def set_once_per(line: Line, units: Mapping[int, int]) -> Line:
    for task, count in units.items():
        if not 1 <= count <= MAX_ONCE_PER:
            fault = tr('"{task}" can be done once per 1 to {limit} units.')
            raise InputError(fault.format(task=line.task(task).name, limit=MAX_ONCE_PER))
    return with_field(line, "once_per", units)
