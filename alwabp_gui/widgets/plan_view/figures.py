"""A plan's key figures, as the window and the reports write them."""

import math
from typing import NamedTuple

from alwabp_gui.project.line import UNITS_PER_HOUR, Line
from alwabp_gui.project.plan import Plan
from alwabp_gui.widgets.numbers import duration, number, percent, units_per_hour
from solver.model.metrics import efficiency
from solver.model.times import MAX_DECIMALS, to_ticks


class Figures(NamedTuple):
    cycle_time: str = "—"
    per_hour: str = "—"
    per_shift: str = "—"
    efficiency: str = "—"


def figures_of(plan: Plan | None, line: Line) -> Figures:
    if plan is None or any(step.time is None for at in plan.stations for step in at.steps):
        return Figures()
    cycle_time, shift = plan.cycle_time, line.shift_hours * UNITS_PER_HOUR[line.unit]
    loads = [to_ticks(station.load, MAX_DECIMALS) for station in plan.stations]
    return Figures(
        duration(cycle_time, line.unit),
        units_per_hour(cycle_time, line.unit),
        number(shift // cycle_time, 0) if cycle_time else "∞",
        percent(efficiency(loads or [0])),
    )


def rounded_up(share: float) -> str:
    """So that "at most" stays true after rounding."""
    return percent(math.ceil(round(share * 1000, 6)) / 1000)
