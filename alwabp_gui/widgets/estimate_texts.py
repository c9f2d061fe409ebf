"""How estimates and paces are written, and where a time comes from."""

from decimal import Decimal
from itertools import compress

from alwabp_gui.project.jobs.line import Line, Task
from alwabp_gui.project.jobs.paces import ABOUT, derived_pace, derived_standard
from alwabp_gui.project.plans.plan import remember_last
from alwabp_gui.widgets.numbers import duration, number, short_date
from solver.model.estimates import STANDARD_PACE, recent_median
from solver.text import tr

CANNOT = "x"
_DIGITS = 3


def about(time: Decimal) -> str:
    """More digits would claim more than is known."""
    return ABOUT + number(time, max(0, _DIGITS - 1 - time.adjusted()))


def time_text(task: Task, worker: int) -> str:
    if worker in task.estimated:
        return about(task.times[worker]) if worker in task.times else ABOUT + "?"
    return number(task.times[worker]) if worker in task.times else CANNOT


def pace_text(pace: Decimal) -> str:
    return number(pace) + "%"


@remember_last
def contradictions(line: Line) -> dict[int, str]:
    """By the id of a task or worker: what the measured times say against its standard or pace."""
    if not line.needs_standards:
        return {}
    seen, (tasks, workers), found = line.time_model.seen, line.time_model.contradicted, {}
    words = tr('The times point to {seen} for "{name}", not the {typed} that was typed.')
    for task, time in compress(zip(line.tasks, seen.standards, strict=True), tasks):
        found[task.id] = words.format(
            name=task.name,
            seen=f"{about(Decimal(time))} {line.unit}",
            typed=duration(task.standard or 0, line.unit),
        )
    for worker, pace in compress(zip(line.workers, seen.paces, strict=True), workers):
        typed = pace_text(worker.pace or STANDARD_PACE)
        found[worker.id] = words.format(name=worker.name, seen=f"{ABOUT}{pace:.0f}%", typed=typed)
    return found


def worker_pace_text(line: Line, worker: int) -> str:
    if (pace := line.worker(worker).pace) is not None:
        return pace_text(pace) + (" ⚠" if worker in contradictions(line) else "")
    derived = derived_pace(line, worker)
    return pace_text(STANDARD_PACE) + "?" if derived is None else ABOUT + pace_text(derived)


def explain_pace(line: Line, worker: int) -> str:
    if (pace := line.worker(worker).pace) is not None:
        words = tr("Pace: {pace} of the standard output.").format(pace=pace_text(pace))
        return contradictions(line).get(worker, words)
    if (pace := derived_pace(line, worker)) is None:
        return tr("No pace is known yet, so 100% is assumed.")
    words = tr("Pace: about {pace}, from the tasks at which they were timed or rated.")
    return words.format(pace=pace_text(pace))


def explain_standard(line: Line, task: int) -> str:
    if (standard := line.task(task).standard) is not None:
        words = tr("{time} at a pace of 100%.").format(time=duration(standard, line.unit))
        return contradictions(line).get(task, words)
    if (standard := derived_standard(line, task)) is None:
        return tr("The time that the task takes at a pace of 100%.")
    words = tr("About {time}: from the measured times, allowing for each person's pace.")
    return words.format(time=duration(standard, line.unit))


def explain_time(line: Line, task_id: int, worker: int) -> str:
    task = line.task(task_id)
    names = {"worker": line.worker(worker).name, "task": task.name}
    if not task.is_open_to(worker):
        return tr('"{worker}" cannot do "{task}".').format(**names)
    if worker not in task.times:
        return tr('"{task}" needs a standard time, or one measured time.').format(**names)
    time = task.times[worker]
    takes = tr('"{worker}" takes {time} {unit} for "{task}".')
    lines = [takes.format(**names, time=number(time), unit=line.unit)]
    if worker in task.estimated:
        pace = pace_text(task.paces[worker]) if worker in task.paces else None
        words = tr("An estimate, from the standard time and a pace of {pace}. Type over it.")
        lines.append(words.format(pace=pace or worker_pace_text(line, worker)))
        if line.time_model.is_corrected:
            lines.append(tr("The measured times of this job have corrected it."))
    elif (readings := task.readings.get(worker)) and recent_median(readings) == time:
        words = tr("The median of the recent stopwatch readings, last on {day}.")
        lines.append(words.format(day=short_date(readings[-1].day)))
    return "\n".join(lines)
