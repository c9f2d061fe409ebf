"""The statistical model of a line's times, and its fit to what has been measured.

    log(time / typed estimate) = task effect + worker effect + the pair's own part

All three are normal, so a measurement also corrects that task for the others and that worker at
other tasks. The fit is exact but for outliers, which are weighed down. Tables are by task, then
worker, and errors are standard deviations of logarithms: 0.15 is about 15%.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.model.times import Flags, Floats

STANDARD_ERROR, PACE_ERROR = 0.15, 0.10  # of what the planner typed
COMMON_ERROR = 0.04  # shared by all of a line's standards
READING_ERROR = 0.10  # of one stopwatch reading
OWN_ERRORS = np.array([0.07, 0.115, 0.185, 0.30])  # the measurements weigh among these
OWN_PRIOR = np.array([0.35, 0.3, 0.2, 0.15])

_NO_STANDARD_ERROR = 1000.0
_NO_PACE_ERROR, _NO_PACE_GROUP_ERROR = 0.3, 0.2  # people without a pace tend to be alike
_TYPICAL_OWN_ERROR = 0.15
_FAR = 3.0  # errors, beyond which a measurement or a typed value is an outlier
_REWEIGHINGS = 4


class Observations(NamedTuple):
    is_timed: Flags
    misses: Floats  # log(measured / typed estimate), or 0
    noise: Floats  # the variance of each measurement
    has_standard: Flags
    has_pace: Flags


@dataclass(frozen=True, eq=False)
class Effects:
    """The posterior. Given the workers' effects, those of the tasks are independent."""

    task: Floats
    worker: Floats  # `common` included
    common: float
    task_variance: Floats  # given the workers' effects
    worker_precision: Floats
    coupling: Floats  # how far a task's effect falls when a worker's rises
    log_likelihood: float
    own_variance: Floats  # by cell, larger at an outlier
    own_weights: Floats  # the probability of each of `OWN_ERRORS`

    @cached_property
    def worker_covariance(self) -> Floats:
        return np.asarray(np.linalg.inv(self.worker_precision), np.float64)

    def task_errors(self) -> Floats:
        shared = (self.coupling @ self.worker_covariance * self.coupling).sum(axis=1)
        return np.sqrt(self.task_variance + shared)


class _Widening(NamedTuple):
    """Factors on the variances, which are over 1 at outliers."""

    cell: Floats | float
    task: Floats
    worker: Floats


def fit_effects(seen: Observations) -> Effects:
    widening = _outliers(seen)
    fits = [_fit(seen, own**2, widening) for own in OWN_ERRORS]
    likelihoods = np.array([each.log_likelihood for each in fits])
    weights = OWN_PRIOR * np.exp(likelihoods - likelihoods.max())
    weights /= weights.sum()
    own_variance = float(weights @ OWN_ERRORS) ** 2
    fit = fits[weights.argmax()] if weights.max() > 0.999 else _fit(seen, own_variance, widening)
    by_cell = np.broadcast_to(own_variance * widening.cell, seen.misses.shape)
    return replace(fit, own_weights=weights, own_variance=by_cell)


def _outliers(seen: Observations) -> _Widening:
    """Iteratively reweighted least squares.

    A cell is weighed down faster than a typed value, so one wild measurement moves little, while
    two that agree overrule a mistyped standard or pace.
    """
    task_error, worker_error = _prior_errors(seen)
    widening = _Widening(1.0, np.ones_like(task_error), np.ones_like(worker_error))
    for _ in range(_REWEIGHINGS):
        fit = _fit(seen, _TYPICAL_OWN_ERROR**2, widening)
        own = (seen.misses - fit.task[:, None] - fit.worker) * seen.is_timed
        last = widening
        widening = _Widening(
            np.maximum(own * own / (_FAR * _TYPICAL_OWN_ERROR) ** 2, 1) ** 2,
            np.maximum(abs(fit.task) / task_error / (_FAR / 2), 1),
            np.maximum(abs(fit.worker - fit.common) / worker_error / (_FAR / 2), 1),
        )
        if all(np.max(new / old, initial=1) < 1.2 for new, old in zip(widening, last, strict=True)):
            break
    return widening


def _prior_errors(seen: Observations) -> tuple[Floats, Floats]:
    return (
        np.where(seen.has_standard, STANDARD_ERROR, _NO_STANDARD_ERROR),
        np.where(seen.has_pace, PACE_ERROR, _NO_PACE_ERROR),
    )


def _fit(seen: Observations, own_variance: float, widening: _Widening) -> Effects:
    """Solve the normal equations for the workers' effects, with the tasks' eliminated."""
    task_error, worker_error = _prior_errors(seen)
    prior_precision = np.linalg.inv(
        np.diag(worker_error**2 * widening.worker)
        + _NO_PACE_GROUP_ERROR**2 * np.outer(~seen.has_pace, ~seen.has_pace)
        + COMMON_ERROR**2
    )
    by_cell = np.asarray(own_variance * widening.cell)
    weights = seen.is_timed / (by_cell + seen.noise)
    pulls = weights * seen.misses
    task_pull, worker_pull = pulls.sum(axis=1), pulls.sum(axis=0)
    task_variance = 1 / (1 / (task_error**2 * widening.task) + weights.sum(axis=1))
    coupling = weights * task_variance[:, None]
    precision = prior_precision + np.diag(weights.sum(axis=0)) - weights.T @ coupling
    worker = np.linalg.solve(precision, worker_pull - task_pull @ coupling)
    task = task_pull * task_variance - coupling @ worker
    misfit = np.vdot(pulls, seen.misses) - task @ task_pull - worker @ worker_pull
    volume = np.log(weights[seen.is_timed]).sum() + np.log(task_variance).sum()
    log_likelihood = float(volume - np.linalg.slogdet(precision).logabsdet - misfit) / 2
    common = COMMON_ERROR**2 * float((prior_precision @ worker).sum())
    return Effects(
        task, worker, common, task_variance, precision, coupling, log_likelihood, by_cell, OWN_PRIOR
    )
