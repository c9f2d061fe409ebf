"""Estimates for a whole table, from typed standards, paces and skills and from measured times.

A measured time beats a skill (someone's pace at one task), which beats their pace.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property, lru_cache
from statistics import median
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.model.effects import READING_ERROR, Effects, Observations, fit_effects
from solver.model.times import MAX_DECIMALS, MAX_TIME, Flags, Floats, decimals_of
from solver.text import tr

# A pace is output as a percentage of the standard: at 80, a task of 20 s takes 25 s.
STANDARD_PACE = Decimal(100)
MIN_PACE, MAX_PACE = Decimal(5), Decimal(400)
_SPARE_DECIMALS = 2
FULL_PACE = float(STANDARD_PACE)
RECENT_READINGS, RECENT_DAYS = 5, timedelta(28)
_DIGITS = 3  # of an estimate that measurements have corrected
_CONTRADICTION = math.log(1.2)

Row = Sequence[Decimal | None]


def paced_time(standard: Decimal, pace: Decimal) -> Decimal:
    """Exact where a time can be; otherwise with two more decimals than the standard has."""
    time = standard * STANDARD_PACE / pace
    if decimals_of(time) > MAX_DECIMALS:
        time = round(time, min(decimals_of(standard) + _SPARE_DECIMALS, MAX_DECIMALS))
    return _plain(time)


def median_time(readings: Iterable[Decimal]) -> Decimal:
    return _plain(round(median(readings), MAX_DECIMALS))


def pace_fault(pace: Decimal) -> str | None:
    """Why this cannot be a pace, if it cannot. The caller names the place."""
    if pace.is_finite() and MIN_PACE <= pace <= MAX_PACE:
        return None
    fault = tr("a pace of {pace}% is not possible; paces are from {low}% to {high}%")
    return fault.format(pace=f"{pace.normalize():f}", low=MIN_PACE, high=MAX_PACE)


def _plain(time: Decimal) -> Decimal:
    """Without trailing zeros or an exponent."""
    return Decimal(f"{time.normalize():f}")


class Ratings(NamedTuple):
    """By task and by worker. NaN where there is nothing to go by."""

    standards: Floats
    paces: Floats


@dataclass(frozen=True, eq=False)
class TimeModel:
    """What is known of a line's times. Tables are by task, then worker, and NaN is "not given".

    It says nothing about whether someone can do a task.
    """

    measured: Floats
    standards: Floats
    paces: Floats
    skills: Floats
    readings: Floats  # how many a measured time is the median of; NaN if it is taken as exact

    @classmethod
    def of(
        cls, measured: Sequence[Row], standards: Row, paces: Row, skills: Sequence[Row] = ()
    ) -> "TimeModel":
        """From rows as they are typed, one for each task."""
        blank = np.full((len(standards), len(paces)), np.nan)

        def table(rows: Sequence[Row]) -> Floats:
            return floats(cell for row in rows for cell in row).reshape(blank.shape)

        rated = table(skills) if skills else blank
        return cls(table(measured), floats(standards), floats(paces), rated, blank)

    @cached_property
    def effects(self) -> Effects:
        return fit_effects(self._observations)

    @cached_property
    def is_corrected(self) -> bool:
        """Whether any measurement bears on the estimates."""
        return bool(self._observations.is_timed.any())

    @cached_property
    def expected(self) -> Floats:
        """The median time of each cell, before its own measurement has the last word."""
        by_task = np.where(np.isnan(self.ratings.standards), np.nan, np.exp(self.effects.task))
        by_task[self.ratings.standards == 0] = 0
        return self._typed * by_task[:, None] * np.exp(self.effects.worker)

    @cached_property
    def doubt(self) -> Floats:
        """By cell: the weight of `expected` against its measurement, from 0 to 1."""
        seen = self._observations
        of_timed = seen.noise / (seen.noise + self.effects.own_variance) * seen.is_timed
        return np.where(np.isnan(self.measured), 1.0, of_timed)

    @cached_property
    def medians(self) -> Floats:
        """The median of each cell's real time."""
        return self.expected**self.doubt * self.measured ** (1 - self.doubt)

    @cached_property
    def seen(self) -> Ratings:
        """The standards and paces that the measurements point to, whatever was typed."""
        effects, is_timed = self.effects, self._observations.is_timed
        standards = _filled(self.standards, 1.0) * np.exp(effects.task + effects.common)
        standards = np.where(standards < 1, standards.round(MAX_DECIMALS), standards.round(2))
        paces = _filled(self._typed_paces, FULL_PACE) / np.exp(effects.worker - effects.common)
        paces = paces.clip(float(MIN_PACE), float(MAX_PACE))
        takes_no_time = np.where((self.measured == 0).any(axis=1), 0.0, np.nan)
        return Ratings(
            np.where(is_timed.any(axis=1), standards, takes_no_time),
            np.where(is_timed.any(axis=0), paces, self._typed_paces),
        )

    @cached_property
    def ratings(self) -> Ratings:
        """As typed, or else as `seen`."""
        seen = self.seen
        return Ratings(_filled(self.standards, seen.standards), _filled(self.paces, seen.paces))

    @cached_property
    def contradicted(self) -> tuple[Flags, Flags]:
        """Which typed standards and paces are off by over 20%, and by more than chance explains."""
        effects, is_timed = self.effects, self._observations.is_timed
        task_bar = np.maximum(2 * effects.task_errors(), _CONTRADICTION)
        worker_bar = np.maximum(2 * np.sqrt(effects.worker_covariance.diagonal()), _CONTRADICTION)
        tasks = abs(effects.task + effects.common) > task_bar
        workers = abs(effects.worker - effects.common) > worker_bar
        return (
            tasks & is_timed.any(axis=1) & ~np.isnan(self.standards),
            workers & is_timed.any(axis=0) & ~np.isnan(self.paces),
        )

    def estimates(self, wanted: Flags) -> NDArray[np.object_]:
        """The Decimal to plan with in each wanted cell, whatever was measured there, or None."""
        table = np.full(wanted.shape, None)
        if self.is_corrected:
            table[wanted] = _rounded(self.expected[wanted])
        else:
            standards = self.ratings.standards[wanted.nonzero()[0]].tolist()
            table[wanted] = list(map(_estimate, standards, self._cell_paces[wanted].tolist()))
        return table

    @cached_property
    def _typed_paces(self) -> Floats:
        return _filled(self.paces, _medians(self.skills.T))

    @cached_property
    def _cell_paces(self) -> Floats:
        return _filled(self.skills, _filled(self._typed_paces, FULL_PACE))

    @cached_property
    def _typed(self) -> Floats:
        """The estimates before any measurement. A missing standard counts as 1."""
        return _filled(self.standards, 1.0)[:, None] * FULL_PACE / self._cell_paces

    @cached_property
    def _observations(self) -> Observations:
        is_timed = (self.measured > 0) & (self._typed > 0)  # a time of 0 says nothing about pace
        misses = np.zeros(is_timed.shape)
        misses[is_timed] = np.log(self.measured[is_timed] / self._typed[is_timed])
        noise = READING_ERROR**2 / _filled(self.readings, np.inf)
        has_standard, has_pace = ~np.isnan(self.standards), ~np.isnan(self._typed_paces)
        return Observations(is_timed, misses, noise, has_standard, has_pace)


def recent_times(readings: Iterable[tuple[date | None, Decimal]]) -> list[Decimal]:
    """The last day's readings, made up to five from the four weeks before it.

    People get faster, so old readings lapse. Those without a date count as one day, the first.
    """
    dated = sorted(((day or date.min, time) for day, time in readings), key=lambda each: each[0])
    last = dated[-1][0]
    count = max(RECENT_READINGS, sum(day == last for day, _ in dated))
    return [time for day, time in dated[-count:] if last - day <= RECENT_DAYS]


def recent_median(readings: Iterable[tuple[date | None, Decimal]]) -> Decimal:
    return median_time(recent_times(readings))


def with_estimates(
    measured: Sequence[Row], standards: Row, paces: Row, skills: Sequence[Row] | None = None
) -> list[list[Decimal | None]]:
    """The table of measured times, by task and then worker, with an estimate in every gap.

    Only a task with neither a standard nor a measurement keeps its gaps. An estimate says nothing
    about whether someone can do a task: the caller takes those cells out.
    """
    model = TimeModel.of(measured, standards, paces, skills or ())
    estimates = model.estimates(np.isnan(model.measured)).tolist()
    return [
        [estimate if time is None else time for time, estimate in zip(*rows, strict=True)]
        for rows in zip(measured, estimates, strict=True)
    ]


def floats(numbers: Iterable[Decimal | None]) -> Floats:
    return np.array([math.nan if number is None else float(number) for number in numbers], float)


@lru_cache(maxsize=50_000)
def _estimate(standard: float, pace: float) -> Decimal | None:
    if math.isnan(standard):
        return None
    time = paced_time(Decimal(f"{standard:.12g}"), Decimal(f"{pace:.15g}"))
    return min(time, Decimal(MAX_TIME))


def _rounded(times: Floats) -> NDArray[np.object_]:
    """As Decimals of three digits. There are few such numbers, so each is made only once."""
    ticks = np.nan_to_num(times * 10**MAX_DECIMALS).clip(0, MAX_TIME * 10**MAX_DECIMALS)
    powers = np.log10(ticks.clip(min=10 ** (_DIGITS - 1))).astype(np.int64) - (_DIGITS - 1)
    digits = np.rint(ticks / (10.0 ** np.arange(12))[powers]).astype(np.int64)
    codes = np.where(np.isnan(times), 0, 1 + digits + 2000 * powers)
    decimals = np.full(codes.max(initial=0) + 1, None)
    for code in np.flatnonzero(np.bincount(codes)[1:]).tolist():
        decimals[code + 1] = _decimal(code % 2000 * 10 ** (code // 2000))
    return decimals[codes]


@lru_cache(maxsize=20_000)
def _decimal(ticks: int) -> Decimal:
    return Decimal(ticks) / 10**MAX_DECIMALS


def _filled(values: Floats, fallback: Floats | float) -> Floats:
    return np.where(np.isnan(values), fallback, values)


def _medians(rows: Floats) -> Floats:
    """Of each row, without its NaNs. Several times quicker than `np.nanmedian`."""
    counts = (~np.isnan(rows)).sum(axis=1)
    if not counts.any():
        return np.full(len(rows), np.nan)
    ordered, each = np.sort(rows, axis=1), np.arange(len(rows))
    middles: Floats = (ordered[each, (counts - 1) // 2] + ordered[each, counts // 2]) / 2
    return middles
