"""A random stream that kernels carry in an array, so that slices and threads cannot disturb it."""

import numpy as np

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints


@inner_kernel
def draw(stream: Ints, count: int) -> int:
    """A whole number below `count`, at most 2^31, from the congruential state `stream[0]`."""
    state = np.uint64(stream[0]) * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    stream[0] = np.int64(state)
    return ((stream[0] >> 32 & 0xFFFFFFFF) * count) >> 32
