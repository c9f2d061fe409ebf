"""Putting the cells of an imported table into the tasks of a line."""

from collections import Counter, defaultdict
from dataclasses import replace
from datetime import date
from decimal import Decimal

from alwabp_gui.project.jobs.estimate_edits import is_blank
from alwabp_gui.project.jobs.line import Line, Reading, Task
from solver.formats.spreadsheet import Table
from solver.formats.spreadsheet.table import Timing
from solver.model.estimates import recent_median


class CellMerger:
    """What the table only infers gives way to what the line knows, and so does an estimate."""

    def __init__(self, line: Line, table: Table, workers: list[int]) -> None:
        self.line, self.table, self.workers = line, table, workers
        self.blank = {w for w in workers if w not in line.worker_index or is_blank(line, w)}
        self.paced = {workers[at] for at in table.paces} & self.blank
        self.readings: dict[int, dict[int, list[Timing]]] = defaultdict(lambda: defaultdict(list))
        for timing in table.readings:
            self.readings[timing.task][workers[timing.worker]].append(timing)

    def merged(self, task: Task, index: int) -> Task:
        """With the times of the table's row at `index`."""
        times, estimated = self._cells(task, index)
        skills = {self.workers[at]: pace for at, pace in self.table.tasks[index].paces.items()}
        task = replace(task, times=times, estimated=estimated, paces=task.paces | skills)
        if (standard := self.table.tasks[index].standard) is not None:
            task = replace(task, standard=standard)
        return self._with_readings(task, index) if index in self.readings else task

    def opened_to_newcomers(self, task: Task) -> Task:
        """A task that the table lacks. Whoever comes with a pace can do it."""
        return replace(task, estimated=tuple(sorted({*task.estimated, *self.paced})))

    def _cells(self, task: Task, index: int) -> tuple[dict[int, Decimal], tuple[int, ...]]:
        """The task's times, and whose are estimates."""
        row = self.table.tasks[index]
        if not (row.estimated or task.estimated or self.table.inferred or row.standard is not None):
            cells = task.times | dict(zip(self.workers, row.times, strict=True))  # all measured
            return {worker: time for worker, time in cells.items() if time is not None}, ()
        is_new = not (task.times or task.estimated or task.standard is not None)
        times, estimated = task.times.copy(), set(task.estimated)
        if is_new and row.standard is not None:
            estimated |= self.line.worker_index.keys() - set(self.workers)
        for at, (worker, time) in enumerate(zip(self.workers, row.times, strict=True)):
            source = self.table.inferred.get((index, at))
            is_known = not (is_new or worker in self.blank)
            is_guess = source or at in row.estimated
            if (source in ("pace", "need") and is_known) or (is_guess and worker in task.measured):
                continue
            # The centre closes a cell for a need, so that it opens again when the need goes.
            estimated.discard(worker)
            if at in row.estimated or source == "need":
                estimated.add(worker)
            if time is None:
                times.pop(worker, None)
            else:
                times[worker] = time
        return times, tuple(sorted(estimated))

    def _with_readings(self, task: Task, index: int) -> Task:
        """A log may have been imported before. Readings without a date count as today's."""
        readings, times = task.readings.copy(), task.times.copy()
        for worker, timings in self.readings[index].items():
            known = readings.get(worker, ())
            dated = Counter(Reading(each.day, each.time) for each in timings if each.day)
            undated = Counter(each.time for each in timings if not each.day)
            undated -= Counter(each.time for each in known)
            new = [*(dated - Counter(known)).elements()]
            new += [Reading(date.today(), time) for time in undated.elements()]
            readings[worker] = tuple(sorted((*known, *new), key=lambda each: each.day))
            by_log = recent_median((each.day, each.time) for each in timings)
            if known and task.measured.get(worker) == by_log:
                times[worker] = recent_median(readings[worker])
        return replace(task, times=times, readings=readings)
