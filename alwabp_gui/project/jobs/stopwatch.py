"""Edits of the readings that are not accepted yet. Until then they change no time."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal

from alwabp_gui.project.jobs.edits import Cell, cell_error
from alwabp_gui.project.jobs.estimate_edits import add_readings
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Lap, Line, Reading, TimeUnit
from solver.model.estimates import median_time, recent_median
from solver.model.times import time_fault

# About a tenth of a second, which is as well as a thumb can do.
_DECIMALS: dict[TimeUnit, int] = {"ms": -2, "s": 1, "min": 3, "h": 4}
_FAR = Decimal("2.5")  # a reading this many times longer or shorter than expected is queried


def in_unit(seconds: float, unit: TimeUnit) -> Decimal:
    time = round(Decimal(seconds) * UNITS_PER_HOUR[unit] / UNITS_PER_HOUR["s"], _DECIMALS[unit])
    return Decimal(f"{time:f}")


def tasks_to_time(
    line: Line, planned: Mapping[int, Collection[int]], cells: Iterable[Cell]
) -> dict[int, list[int]]:
    """By worker, the one to begin with first, each in working order.

    They are the tasks with readings that wait and those of `cells`, or else the planned ones.
    """
    chosen: dict[int, list[int]] = {}
    for task, worker in dict.fromkeys([*cells, *laps_by_cell(line)]):
        chosen.setdefault(worker, []).append(task)
    rank = {task.id: at for at, task in enumerate(line.working_order)}
    for worker in line.worker_index:
        tasks = chosen.get(worker) or line.task_index.keys() & planned.get(worker, ())
        chosen[worker] = sorted(tasks, key=lambda task: rank.get(task, 0))
    return chosen


def laps_by_cell(line: Line) -> dict[Cell, list[int]]:
    """Positions in `line.laps`, in the order of taking."""
    positions: dict[Cell, list[int]] = {}
    for position, lap in enumerate(line.laps):
        positions.setdefault((lap.task, lap.worker), []).append(position)
    return positions


def add_lap(line: Line, cell: Cell, time: Decimal, day: date, over: int | None = None) -> Line:
    """At the end, or in place of the lap at position `over`."""
    if cause := time_fault(time):
        raise cell_error(line, cell, cause)
    at = len(line.laps) if over is None else over
    return replace(line, laps=(*line.laps[:at], Lap(*cell, day, time), *line.laps[at + 1 :]))


def strike(line: Line, positions: Collection[int]) -> Line:
    """Strike these laps out. If all of them are, bring them back."""
    struck = not all(line.laps[position].struck for position in positions)
    laps = (
        replace(lap, struck=struck) if position in positions else lap
        for position, lap in enumerate(line.laps)
    )
    return replace(line, laps=tuple(laps))


def good_readings(line: Line) -> dict[Cell, list[Reading]]:
    readings: dict[Cell, list[Reading]] = {}
    for lap in line.laps:
        if not lap.struck:
            readings.setdefault((lap.task, lap.worker), []).append(Reading(lap.day, lap.time))
    return readings


def times_if_accepted(line: Line) -> dict[Cell, Decimal]:
    return {
        (task, worker): recent_median([*line.task(task).readings.get(worker, ()), *taken])
        for (task, worker), taken in good_readings(line).items()
    }


def odd_laps(line: Line) -> dict[int, Decimal]:
    """By position: what was expected instead. That is the time in use, or else the laps' median."""
    odd: dict[int, Decimal] = {}
    for (task, worker), positions in laps_by_cell(line).items():
        if times := {at: line.laps[at].time for at in positions if not line.laps[at].struck}:
            usual = line.task(task).times.get(worker) or median_time(list(times.values()))
            odd |= {at: usual for at, t in times.items() if not usual / _FAR <= t <= usual * _FAR}
    return odd


def accept(line: Line) -> Line:
    return discard(add_readings(line, good_readings(line)))


def discard(line: Line) -> Line:
    return replace(line, laps=())
