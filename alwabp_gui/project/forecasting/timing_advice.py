"""How much of some plans rests on estimates, and which of them to time next."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from solver.forecast.draws import Work, draws_of
from solver.forecast.telling import most_telling
from solver.text import tr

_FEWEST, _MOST = 5, 12


class PairToTime(NamedTuple):
    task: int
    worker: int
    estimate: Decimal


class TimingAdvice(NamedTuple):
    share: float = 0.0  # of the plans' working time, which is estimated
    estimated: int = 0  # pairs of a worker and a task
    used: int = 0
    pairs: tuple[PairToTime, ...] = ()  # the most telling first

    def sentence(self) -> str:
        if not self.estimated:
            return tr("All of the times in use are measured.")
        words = tr("Times that are estimates: {count} of {total}, or {share}% of the work.")
        share = min(max(round(100 * self.share), 1), 99 + (self.estimated == self.used))
        return words.format(count=self.estimated, total=self.used, share=share)


def what_to_time(line: Line, plans: Iterable[Plan], count: int | None = None) -> TimingAdvice:
    """By today's times. With several plans, such as a week's, the output is that of them all.

    Without a `count`, about as many pairs as there are people.
    """
    count = min(max(len(line.workers), _FEWEST), _MOST) if count is None else count
    works = [work for plan in plans if len((work := _work(line, plan)).tasks)]
    cells = [
        (line.tasks[task], line.workers[worker].id)
        for work in works
        for task, worker in zip(work.tasks.tolist(), work.workers.tolist(), strict=True)
    ]
    guesses = [(task, worker) for task, worker in cells if worker in task.estimated]
    whole, guessed = (sum(t.times[w] / t.once_per for t, w in some) for some in (cells, guesses))
    used, estimated = (len({(t.id, w) for t, w in some}) for some in (cells, guesses))
    pairs = []
    if count and guesses:
        shares = [1 / task.once_per for task in line.tasks]
        for row, column in most_telling(draws_of(line.time_model), works, shares, count):
            task, worker = line.tasks[row], line.workers[column].id
            pairs.append(PairToTime(task.id, worker, task.times[worker]))
    return TimingAdvice(float(guessed / (whole or 1)), estimated, used, tuple(pairs))


def _work(line: Line, plan: Plan) -> Work:
    """As far as today's line has its people and their times."""
    stations = []
    for station in plan.stations:
        team = [worker for worker in station.team if worker in line.worker_index]
        tasks = [line.task(step.task) for step in station.steps if step.task in line.task_index]
        timed = [line.task_index[t.id] for t in tasks if team and t.times.keys() >= set(team)]
        stations.append(([line.worker_index[worker] for worker in team], timed))
    return Work.of(stations)
