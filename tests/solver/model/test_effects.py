import numpy as np
import pytest

from solver.model import effects
from solver.model.effects import OWN_ERRORS, OWN_PRIOR, Observations, fit_effects


def dense_posterior(seen, own_variance):
    """The textbook formulas, over one vector of all tasks' and workers' effects."""
    tasks, workers = seen.misses.shape
    prior = np.diag([effects.STANDARD_ERROR**2] * tasks + [effects.PACE_ERROR**2] * workers)
    prior[tasks:, tasks:] += effects.COMMON_ERROR**2
    rows, columns = np.nonzero(seen.is_timed)
    design = np.eye(tasks + workers)[rows] + np.eye(tasks + workers)[tasks + columns]
    marginal = design @ prior @ design.T + np.diag(own_variance + seen.noise[rows, columns])
    gain, misses = prior @ design.T @ np.linalg.inv(marginal), seen.misses[rows, columns]
    misfit = misses @ np.linalg.solve(marginal, misses) + np.linalg.slogdet(marginal).logabsdet
    return gain @ misses, prior - gain @ design @ prior, np.exp(-misfit / 2)


@pytest.mark.parametrize("seed", range(5))
def test_the_fit_is_the_textbook_posterior(seed):
    random = np.random.default_rng(seed)
    is_timed = random.random((7, 4)) < 0.4
    misses, noise = random.uniform(-0.2, 0.2, (7, 4)) * is_timed, random.uniform(0, 0.01, (7, 4))
    seen = Observations(is_timed, misses, noise, np.ones(7, bool), np.ones(4, bool))
    fit = fit_effects(seen)
    likelihoods = OWN_PRIOR * np.array([dense_posterior(seen, own**2)[2] for own in OWN_ERRORS])
    assert fit.own_weights == pytest.approx(likelihoods / likelihoods.sum())
    mean, covariance, _ = dense_posterior(seen, (fit.own_weights @ OWN_ERRORS) ** 2)
    assert [*fit.task, *fit.worker] == pytest.approx(mean)
    assert fit.worker_covariance == pytest.approx(covariance[7:, 7:])
    assert fit.task_errors() ** 2 == pytest.approx(covariance.diagonal()[:7])
