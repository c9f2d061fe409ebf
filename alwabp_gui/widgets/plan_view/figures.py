"""A plan's key figures, as the window and the reports write them."""

import math
from fractions import Fraction
from typing import Any, NamedTuple

from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.numbers import duration, percent, units_per_hour
from solver.model.balance import efficiency


class Figures(NamedTuple):
    cycle_time: str = "—"
    per_hour: str = "—"
    per_shift: str = "—"
    efficiency: str = "—"


def figures_of(plan: Plan | None, line: Line) -> Figures:
    if plan is None or any(station.undoable for station in plan.stations):
        return Figures()
    cycle_time = plan.exact_cycle_time
    shift = Fraction(line.shift_hours) * UNITS_PER_HOUR[line.unit]
    # Everyone at a station is busy for the same share of the time.
    loads: list[Any] = [station.exact_load for station in plan.stations for _ in station.people]
    return Figures(
        duration(cycle_time, line.unit),
        units_per_hour(cycle_time, line.unit),
        str(shift // cycle_time) if cycle_time else "∞",
        percent(efficiency(loads)),
    )


def rounded_up(share: float) -> str:
    """So that "at most" stays true after rounding."""
    return percent(max(math.ceil(round(share * 1000, 6)), share > 0) / 1000)
