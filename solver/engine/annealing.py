"""What the annealing kernels have in common, whatever their plans and moves."""

import numpy as np

from solver.engine.kernels import inner_kernel
from solver.engine.random_stream import draw
from solver.model.precedence import Neighbours
from solver.model.times import Ints
from solver.rules.rule import Spacing

_EXPONENTIALS = -np.log((np.arange(1024) + 0.5) / 1024)


@inner_kernel
def rise_of(bits: int, temperature: float) -> float:
    """Metropolis's rule, from ten random bits: a move is kept if it costs no more than this."""
    return temperature * _EXPONENTIALS[bits & 1023]


@inner_kernel
def tolerated_rise(stream: Ints, temperature: float) -> float:
    return rise_of(draw(stream, 1024), temperature)


@inner_kernel
def spacing_faults(spacing: Spacing, station_of_worker: Ints) -> int:
    """Count the pairs who stand too close or too far. A negative station is off the line."""
    faults = 0
    for pair in range(len(spacing.first)):
        one, other = station_of_worker[spacing.first[pair]], station_of_worker[spacing.second[pair]]
        faults += min(one, other) >= 0 and (abs(one - other) <= 1) != spacing.is_close[pair]
    return faults


@inner_kernel
def task_window(
    predecessors: Neighbours, successors: Neighbours, station_of: Ints, task: int, last: int
) -> tuple[int, int]:
    """The first and last of the stations 0 to `last` that the other tasks leave this one."""
    first = 0
    for arc in range(predecessors.first[task], predecessors.first[task + 1]):
        first = max(first, station_of[predecessors.tasks[arc]])
    for arc in range(successors.first[task], successors.first[task + 1]):
        last = min(last, station_of[successors.tasks[arc]])
    return first, last
