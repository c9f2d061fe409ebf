"""What the annealing kernels have in common, whatever their plans and moves."""

import numpy as np

from solver.engine.kernels import inner_kernel
from solver.engine.random_stream import draw
from solver.model.precedence import Neighbours
from solver.model.times import Ints

_EXPONENTIALS = -np.log((np.arange(1024) + 0.5) / 1024)


@inner_kernel
def rise_of(bits: int, heat: float) -> float:
    """Metropolis's rule, from ten random bits: a move is kept if it costs no more than this."""
    return heat * _EXPONENTIALS[bits & 1023]


@inner_kernel
def tolerated_rise(stream: Ints, heat: float) -> float:
    return rise_of(draw(stream, 1024), heat)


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
