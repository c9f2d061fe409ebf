"""A plan's key figures, as the window and the reports write them."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from alwabp_gui.project.forecasting.job_forecast import JobForecast
from alwabp_gui.project.forecasting.output import Output
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.numbers import number, percent
from solver.model.balance import efficiency
from solver.model.times import MAX_DECIMALS, from_ticks

_DIGITS = 3


class Figures(NamedTuple):
    cycle_time: str = "—"
    efficiency: str = "—"
    per_hour: Output | None = None
    per_day: Output | None = None  # None while the working day is not known


def figures_of(plan: Plan | None, forecast: JobForecast) -> Figures:
    if plan is None or any(station.undoable for station in plan.stations):
        return Figures()
    # Everyone at a station is busy for the same share of the time.
    loads = [station.exact_load for station in plan.stations for _ in station.people]
    return Figures(
        plan_duration(plan.exact_cycle_time, plan, forecast.line),
        percent(efficiency(loads), 0 if forecast.line.has_estimates else 1),
        forecast.per_hour(plan),
        forecast.per_day(plan),
    )


def plan_number(time: Decimal | Fraction, plan: Plan, line: Line) -> str:
    """Measured times are exact. Estimates, means and the paces of teams get three digits."""
    shown = from_ticks(time, 0) if isinstance(time, Fraction) else time
    is_exact = not (plan.is_shared or line.has_estimates or line.as_run().mix is not None)
    return number(shown, MAX_DECIMALS if is_exact else max(0, _DIGITS - 1 - shown.adjusted()))


def plan_duration(time: Decimal | Fraction, plan: Plan, line: Line) -> str:
    return f"{plan_number(time, plan, line)} {line.unit}"


def rounded_up(share: float) -> str:
    """So that "at most" stays true after rounding."""
    return percent(max(math.ceil(round(share * 1000, 6)), share > 0) / 1000)
