"""How estimates and paces are written, and where a time comes from."""

from decimal import Decimal

from alwabp_gui.project.jobs.line import Line, Task
from alwabp_gui.project.jobs.paces import ABOUT, derived_pace, derived_standard
from alwabp_gui.widgets.numbers import duration, number, short_date
from solver.model.estimates import recent_median
from solver.model.paces import STANDARD_PACE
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


def worker_pace_text(line: Line, worker: int) -> str:
    if (pace := line.worker(worker).pace) is not None:
        return pace_text(pace)
    derived = derived_pace(line, worker)
    return pace_text(STANDARD_PACE) + "?" if derived is None else ABOUT + pace_text(derived)


def explain_pace(line: Line, worker: int) -> str:
    if (pace := line.worker(worker).pace) is not None:
        return tr("Pace: {pace} of the standard output.").format(pace=pace_text(pace))
    if (pace := derived_pace(line, worker)) is None:
        return tr("No pace is known yet, so 100% is assumed.")
    words = tr("Pace: about {pace}, the median over the tasks at which they were timed or rated.")
    return words.format(pace=pace_text(pace))


def explain_standard(line: Line, task: int) -> str:
    if (standard := line.task(task).standard) is not None:
        return tr("{time} at a pace of 100%.").format(time=duration(standard, line.unit))
    if (standard := derived_standard(line, task)) is None:
        return tr("The time that the task takes at a pace of 100%.")
    words = tr("About {time}: the median of the measured times, allowing for each person's pace.")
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
        skill = task.paces.get(worker)
        words = tr("An estimate, from the standard time and a pace of {pace}. Type over it.")
        lines.append(
            words.format(pace=pace_text(skill) if skill else worker_pace_text(line, worker))
        )
    elif (readings := task.readings.get(worker)) and recent_median(readings) == time:
        words = tr("The median of the recent stopwatch readings, last on {day}.")
        lines.append(words.format(day=short_date(readings[-1].day)))
    return "\n".join(lines)
