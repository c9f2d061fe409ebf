"""Stored plans as the solver's balances, although the line has changed since they were made."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from solver import Balance, Instance, Rules
from solver.model.times import CANNOT


class OldPlans:
    """Stored plans as balances of `instance`: today's line, with room for their people.

    Leavers come after today's workers. A pair that only a plan which stays has is possible in the
    table, but barred, so that no other period gets it.
    """

    def __init__(
        self, line: Line, instance: Instance, staying: Sequence[Plan], changing: Sequence[Plan]
    ) -> None:
        self._line, self._today = line, instance
        self._rows = dict(line.worker_index)
        names = list(instance.workers)
        for plan in (*staying, *changing):
            for person in plan.people:
                if person.worker not in self._rows:
                    self._rows[person.worker] = len(names)
                    names.append(f"{person.name} ({person.worker})")
        self._times = np.full((len(names), instance.task_count), CANNOT, dtype=np.int64)
        self._times[: instance.worker_count] = instance.times
        self._able = self._times != CANNOT
        for plan in staying:
            self._admit(plan)
        past_only = np.argwhere(((self._times != CANNOT) & ~self._able).T).tolist()
        self.instance = instance
        if past_only or len(names) > instance.worker_count:
            rules = instance.rules + Rules(barred=tuple((t, w) for t, w in past_only))
            self.instance = replace(instance, workers=tuple(names), times=self._times, rules=rules)

    def balance(self, plan: Plan, *, stays: bool) -> Balance:
        """A task added since goes where it fits best if the plan stays.

        Otherwise it goes where it is least likely to end up, so that keeping close to the plan
        does not steer it.
        """
        teams = [[self._rows[worker] for worker in team] for team in plan.teams]
        by_id = plan.station_of
        placed = {
            at: by_id[task.id] for at, task in enumerate(self._line.tasks) if task.id in by_id
        }
        for task in self._today.precedence.order:
            if task not in placed:
                times = np.where(self._able[:, task], self._times[:, task], CANNOT)
                slowest = [int(times[team].max()) for team in teams]
                placed[task] = (
                    self._best_station(task, placed, slowest) if stays else int(np.argmax(slowest))
                )
        stations = (placed[task] for task in range(len(placed)))
        return Balance.of_teams(teams, stations, (bench - 1 for bench in plan.benches))

    def _best_station(self, task: int, placed: dict[int, int], times: list[int]) -> int:
        precedence = self._today.precedence
        first = max((placed[before] for before in precedence.before[task]), default=0)
        later = (placed[after] for after in precedence.after[task] if after in placed)
        last = max(first, min(later, default=len(times) - 1))
        return min(range(first, last + 1), key=times.__getitem__)

    def _admit(self, plan: Plan) -> None:
        stored = {(w, step.task): step.time for each in plan.stations for w, step in each.work()}
        workers, tasks = list(self._rows), self._line.tasks
        for row, column in self.balance(plan, stays=True).pairs:
            if self._times[row, column] == CANNOT:
                time = stored.get((workers[row], tasks[column].id)) or 0
                self._times[row, column] = math.ceil(Fraction(time) * 10**self._today.decimals)
