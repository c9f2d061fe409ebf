"""The real times of a plan's people, as draws from their line's model."""

import math
from collections.abc import Mapping

import numpy as np

from alwabp_gui.project.forecasting.periods import Gaps
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import Pair
from solver.forecast.draws import DRAWS, Work, draws_of
from solver.model.times import Floats


class PlanTimes:
    """On a line without estimates the plan's own times count, unless today's are asked for."""

    def __init__(self, line: Line, plan: Plan, *, is_retimed: bool = False) -> None:
        self._line = line = line.as_run(plan.mix)
        self.work = Work.of([(s.team, [step.task for step in s.steps]) for s in plan.stations])
        self.pairs = list(map(Pair, self.work.workers.tolist(), self.work.tasks.tolist()))
        times = [step.time for station in plan.stations for _, step in station.work()]
        known = [
            at
            for at, (worker, task) in enumerate(self.pairs)
            if task in line.task_index and worker in line.task(task).times
        ]
        for at in known if is_retimed else ():
            times[at] = line.task(self.pairs[at].task).times[self.pairs[at].worker]
        self.times = np.array([float(time or 0) for time in times])[:, None]
        self.estimated = {pair for pair in self.pairs if line.is_estimate(pair.task, pair.worker)}
        if line.has_estimates and known:
            tasks = np.array([line.task_index[self.pairs[at].task] for at in known])
            workers = np.array([line.worker_index[self.pairs[at].worker] for at in known])
            self.times = self.times.repeat(DRAWS, axis=1)
            self.times[known] = draws_of(line.time_model).times(tasks, workers)

    def per_hour(
        self, slowness: Mapping[Pair, float] | None = None, gaps: Gaps = frozenset()
    ) -> Floats:
        """Draws of the units an hour. A station stands still while nobody is there."""
        factors = np.array([(slowness or {}).get(pair, 1.0) for pair in self.pairs])
        times = self.times * factors[:, None]
        for worker, coach in gaps:
            for at in np.flatnonzero(self.work.workers == worker):
                times[at], task = math.inf, self.pairs[at].task
                if coach is not None and task in self._line.task_index:
                    times[at] = self._line.task(task).times[coach]
        with np.errstate(divide="ignore"):
            rates = UNITS_PER_HOUR[self._line.unit] / self.work.cycle_times(times)
        return np.broadcast_to(rates, DRAWS)
