"""Which estimates to time: those whose measurement would explain most of the cycle times' doubt."""

from collections.abc import Iterator, Sequence

import numpy as np

from solver.forecast.draws import Draws, Work
from solver.model.effects import READING_ERROR
from solver.model.times import Floats

_DRAWS = slice(250)


def most_telling(
    draws: Draws, plans: Sequence[Work], shares: Sequence[float], count: int
) -> Iterator[tuple[int, int]]:
    """Cells as (task, worker), each chosen as if those before it had been timed.

    `shares` says for each task what part of the units need it.
    """
    model, effects = draws.model, draws.model.effects
    table = np.zeros(model.measured.shape)
    in_use = np.zeros(table.shape, np.bool_)
    for work in plans:
        table[work.tasks, work.workers] += _leverage(draws, work, np.array(shares)[work.tasks])
        in_use[work.tasks, work.workers] = True
    tasks, workers = np.nonzero(in_use & np.isnan(model.measured))
    # How each cell's error follows from the workers' effects, directly and through its task.
    loading = np.eye(len(effects.worker))[workers] - effects.coupling[tasks]
    shared, of_task = loading @ effects.worker_covariance, effects.task_variance[tasks]
    own = effects.own_variance[tasks, workers]

    def covariance_with(weights: Floats) -> Floats:
        by_task = of_task * np.bincount(tasks, weights)[tasks]
        return shared @ (weights @ loading) + by_task + own * weights

    with_cycles = covariance_with(table[tasks, workers])
    variance = (shared * loading).sum(axis=1) + of_task + own + READING_ERROR**2
    is_open, explained = np.ones(len(tasks), np.bool_), np.empty((0, len(tasks)))
    for _ in range(min(count, len(tasks))):
        best = int(np.where(is_open, with_cycles**2 / variance, -1).argmax())
        yield int(tasks[best]), int(workers[best])
        is_open[best] = False
        # A step of a pivoted Cholesky factorisation takes out what this reading explains.
        only_best = 1.0 * (np.arange(len(tasks)) == best)
        left = covariance_with(only_best) - explained[:, best] @ explained
        row = left / np.sqrt(variance[best])
        with_cycles -= row * with_cycles[best] / np.sqrt(variance[best])
        variance, explained = variance - row**2, np.vstack([explained, row])


def _leverage(draws: Draws, work: Work, shares: Floats) -> Floats:
    """By entry: how much the mean cycle time grows with the logarithm of its time."""
    loads = work.loads(draws.times(work.tasks, work.workers, _DRAWS) * shares[:, None])
    # Half counts for the plan as it stands, and half for the next, which will even out the loads.
    slowest = ((loads == loads.max(axis=0)).mean(axis=1) + 1 / len(loads)) / 2
    times = draws.model.medians[work.tasks, work.workers] * shares
    personal = np.add.reduceat(times, work.person_starts)
    sizes = np.diff(work.station_starts, append=len(personal))
    # A second more for one of a team slows the station by the square of their part in its output.
    parts = work.loads(times).repeat(sizes) / np.where(personal > 0, personal, 1)
    by_person = slowest.repeat(sizes) * parts**2
    return times * by_person.repeat(np.diff(work.person_starts, append=len(times)))
