"""What a balancing run reports while it runs and when it ends. Times are in ticks."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from solver.model.balance import Balance
from solver.model.times import Flags, Floats, Ints, Ticks


class Status(StrEnum):
    OPTIMAL = "optimal"
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"
    UNKNOWN = "unknown"


class Trace(NamedTuple):
    """A batch of consecutive iterations. A cycle time that does not exist yet is NaN."""

    iteration: Ints
    seconds: Floats
    current: Floats
    best: Floats
    feasible: Flags
    weights: Floats  # [iteration, penalty], in the order of `Method.weight_names`


class Mark(NamedTuple):
    """An event worth showing on the plot, such as a restart."""

    iteration: int
    seconds: float
    label: str  # in English; translate where shown


@dataclass(frozen=True)
class Progress:
    """`traces` and `marks` hold only what is new since the previous event."""

    seconds: float
    iteration: int
    balance: Balance | None
    cycle_time: Ticks | None
    lower_bound: Ticks
    traces: tuple[Trace, ...] = ()
    marks: tuple[Mark, ...] = ()


@dataclass(frozen=True)
class Result:
    status: Status
    balance: Balance | None = None
    cycle_time: Ticks | None = None
    lower_bound: Ticks = 0
    seconds: float = 0.0
    seconds_to_best: float = 0.0
    iterations: int = 0
    message: str = ""  # why there is no plan, or what went wrong on the way
