"""Estimates for a whole table, with the standards and paces that are missing derived.

A measured time beats a skill (someone's pace at one task), which beats their pace.
"""

import math
from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solver.model.paces import MAX_PACE, MIN_PACE, STANDARD_PACE, median_time, paced_time
from solver.model.times import MAX_DECIMALS, MAX_TIME, Floats

FULL_PACE = float(STANDARD_PACE)
RECENT_READINGS, RECENT_DAYS = 5, timedelta(28)

Row = Sequence[Decimal | None]


class Ratings(NamedTuple):
    """As given, or else derived. NaN where there is nothing to go by."""

    standards: Floats
    paces: Floats


@lru_cache(maxsize=50_000)
def estimate(standard: float, pace: float) -> Decimal:
    """`paced_time` for ratings, which are floats."""
    time = paced_time(Decimal(f"{standard:.12g}"), Decimal(f"{pace:.15g}"))
    return min(time, Decimal(MAX_TIME))


def recent_median(readings: Iterable[tuple[date | None, Decimal]]) -> Decimal:
    """Of the last day's readings, made up to five from the four weeks before it.

    People get faster, so old readings lapse. Those without a date count as one day, the first.
    """
    dated = sorted(((day or date.min, time) for day, time in readings), key=lambda each: each[0])
    last = dated[-1][0]
    count = max(RECENT_READINGS, sum(day == last for day, _ in dated))
    return median_time(time for day, time in dated[-count:] if last - day <= RECENT_DAYS)


def rate(measured: Floats, standards: Floats, paces: Floats, skills: Floats) -> Ratings:
    """Derive the standards and paces that are NaN. The tables are by task, then worker.

    Each is a median, so one odd measurement in three does not move it. Where nothing is given,
    100% is the pace of the middle worker.
    """
    timed = ~np.isnan(measured)

    def paces_against(known: Floats) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            seen = known[:, None] * FULL_PACE / measured
        seen[np.isinf(seen) | (seen == 0)] = np.nan  # a time of 0 says nothing about pace
        return np.clip(_medians(seen.T), float(MIN_PACE), float(MAX_PACE))

    def work_at(known: Floats) -> Floats:
        return measured * _filled(skills, known) / FULL_PACE

    paces = _filled(_filled(paces, paces_against(standards)), _medians(skills.T))
    if np.isnan(paces).any():
        # Compare these people with the others who were timed at the same tasks.
        rated = work_at(paces)
        is_mostly_rated = 2 * (~np.isnan(rated)).sum(axis=1) >= timed.sum(axis=1)
        everyone = work_at(_filled(paces, FULL_PACE))
        typical = _medians(np.where(is_mostly_rated[:, None], rated, everyone))
        paces = _filled(paces, paces_against(np.where(timed.sum(axis=1) > 1, typical, np.nan)))
    derived = _medians(work_at(_filled(paces, FULL_PACE)))
    derived = np.where(derived < 1, derived.round(MAX_DECIMALS), derived.round(2))
    return Ratings(_filled(standards, derived), paces)


def with_estimates(
    measured: Sequence[Row], standards: Row, paces: Row, skills: Sequence[Row] | None = None
) -> list[list[Decimal | None]]:
    """The table of measured times, by task and then worker, with an estimate in every gap.

    Only a task with neither a standard nor a measurement keeps its gaps. An estimate says nothing
    about whether someone can do a task: the caller takes those cells out.
    """
    shape = len(standards), len(paces)
    times = floats(time for row in measured for time in row).reshape(shape)
    rated = np.full(shape, np.nan)
    if skills:
        rated = floats(skill for row in skills for skill in row).reshape(shape)
    ratings = rate(times, floats(standards), floats(paces), rated)
    return [
        [
            estimate(standard, pace) if time is None and not math.isnan(standard) else time
            for time, pace in zip(row, row_paces, strict=True)
        ]
        for row, standard, row_paces in zip(
            measured,
            ratings.standards.tolist(),
            _filled(_filled(rated, ratings.paces), FULL_PACE).tolist(),
            strict=True,
        )
    ]


def floats(numbers: Iterable[Decimal | None]) -> Floats:
    return np.array([math.nan if number is None else float(number) for number in numbers], float)


def _filled(values: Floats, fallback: Floats | float) -> Floats:
    return np.where(np.isnan(values), fallback, values)


def _medians(rows: Floats) -> Floats:
    """Of each row, without its NaNs. Several times quicker than `np.nanmedian`."""
    if not rows.size:
        return np.full(len(rows), np.nan)
    ordered, counts = np.sort(rows, axis=1), (~np.isnan(rows)).sum(axis=1)
    each = np.arange(len(rows))
    middles: Floats = (ordered[each, (counts - 1) // 2] + ordered[each, counts // 2]) / 2
    return middles
