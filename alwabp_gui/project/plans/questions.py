"""The questions about one balance, as the window and the command line put them to the solver."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Literal

import solver
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, TimeUnit
from solver import Balance, Instance, Limits, Progress, Result
from solver.engine.method import Method, Parameters

# The shortest cycle time; the fewest workers for a target; whether the crew reaches a target;
# the most efficient number of identical workers.
Goal = Literal["fastest", "fewest", "reach", "efficient"]
NEED_A_TARGET = ("fewest", "reach")


def cycle_time_for(demand: Decimal, shift_hours: Decimal, unit: TimeUnit) -> Fraction:
    """Exactly, since a shared station may meet it to the last decimal."""
    return Fraction(shift_hours * UNITS_PER_HOUR[unit]) / Fraction(demand)


def parameters_of(method: Method, options: Mapping[str, str], *, is_timed: bool) -> Parameters:
    """A time limit takes the place of the default number of iterations."""
    if is_timed and any(option.name == "iterations" for option in method.parameters.options()):
        options = {"iterations": "0", **options}
    return method.parameters.parse(options)


def answer(
    goal: Goal,
    instance: Instance,
    parameters: Parameters,
    limits: Limits,
    on_progress: Callable[[Progress], None],
    *,
    target: Decimal | Fraction | None,
    fewest_stations: int,
    start: Balance | None = None,
) -> Result:
    """Each goal reads only what it needs."""
    if goal == "fastest":
        return solver.solve(instance, parameters, limits, on_progress, start=start)
    if goal == "efficient":
        return solver.most_efficient(instance, fewest_stations, limits)
    search = solver.fewest_workers if goal == "fewest" else solver.reaches
    return search(instance, instance.load_limit(target or 0), limits, on_progress)
