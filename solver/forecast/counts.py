"""Correcting a forecast by counted output: an ensemble Kalman update on the draws.

    log(count) = log(forecast in the real world) + the job's bias + that day's luck

Each draw is moved towards the counts as far as it goes together with the days that were counted.
So a plan that was counted becomes sure, while a new plan keeps its own doubts.
"""

import numpy as np

from solver.model.times import Floats

_BIAS_ERROR = 0.12  # of the job as a whole: stoppages, rejects, and all else that times leave out
_USUAL_DAY_ERROR, _LEAST_DAY_ERROR = 0.07, 0.02
_USUAL_WEIGHT = 3  # in days
_FAR = 2.5  # errors, beyond which a day is odd
_FADING = 8  # later counts, which double the error of an earlier one
_LEAST_SHARE = 0.01  # of the forecast: a count of 0 has no logarithm


class CountCorrection:
    def __init__(self, forecasts: Floats, counts: Floats) -> None:
        """`forecasts` is `[day, draw]`, above 0 and finite. The oldest day comes first."""
        random, logs = np.random.default_rng(2), np.log(forecasts)
        likely = np.median(logs, axis=1)
        seen = np.log(np.maximum(counts, _LEAST_SHARE * np.exp(likely)))
        misses = seen - likely
        # The forecast has a vote too, so that a single odd day is odd.
        votes = np.sort(np.append(misses, 0.0))
        usual = float(votes[_middle(misses)])
        scatter = 1.48 * np.median(abs(votes - usual))
        days = len(counts) - 1
        pooled = (_USUAL_WEIGHT * _USUAL_DAY_ERROR**2 + days * scatter**2) / (_USUAL_WEIGHT + days)
        self.day_error = max(float(np.sqrt(pooled)), _LEAST_DAY_ERROR)
        bias_error = max(_BIAS_ERROR, abs(usual))
        reach = self.day_error if usual else np.sqrt(bias_error**2 + logs.var(axis=1))
        oddness = np.maximum(abs(misses - usual) / (_FAR * reach), 1)
        ages = np.arange(len(counts))[::-1]
        errors = self.day_error * oddness**3 * (1 + ages / _FADING)
        self._bias = bias_error * _centred(random.standard_normal(logs[0].shape))
        biased = logs + self._bias
        self._spread = _centred(biased) / len(self._bias)
        luck = errors[:, None] * _centred(random.standard_normal(logs.shape))
        covariance = self._spread @ biased.T + np.diag(errors**2)
        self._pull = np.linalg.solve(covariance, seen[:, None] - biased - luck)

    def corrected(self, outputs: Floats) -> Floats:
        """Draws of an output of the same job, without the luck of its day."""
        if not (np.isfinite(outputs) & (outputs > 0)).all():
            return outputs
        logs = np.log(outputs) + self._bias
        return np.exp(logs + self._spread @ logs @ self._pull)

    def luck(self, day: int) -> Floats:
        """Draws of the factor by which the day with this number differs from a usual one."""
        random = np.random.default_rng(day)
        return np.exp(self.day_error * _centred(random.standard_normal(len(self._bias))))


def _middle(misses: Floats) -> int:
    """Where the median of the misses and 0 is, when sorted. A tie goes to the side of 0."""
    return (len(misses) + int(np.median(misses) < 0)) // 2


def _centred(draws: Floats) -> Floats:
    return draws - draws.mean(axis=-1, keepdims=True)
