"""The partial plans that a beam search keeps: the best few at each station, without duplicates."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints

EMPTY = -(1 << 60)
KEYS = np.random.default_rng(0).integers(1 << 62, size=4096)  # by item


class Frontier(NamedTuple):
    """The beam's partial plans. Their items are the tasks, then the workers."""

    # By [stations filled, modulo 2; slot]:
    stations: NDArray[np.uint8]  # [.., item]: its station from 1, or 0 if it has none yet
    earned: Ints
    signature: Ints  # the xor of the keys of the items that have a station
    # The station being filled:
    score: Ints  # by slot
    heap: Ints  # slots, the worst first
    place: Ints  # of each slot in the heap
    table: Ints  # a slot for each signature, as a hint
    # The station before:
    parents: Ints  # slots, the best first


def new_frontier(items: int, width: int) -> Frontier:
    earned, signature = np.zeros((2, 2, width), dtype=np.int64)
    heap, place, parents = np.tile(np.arange(width), (3, 1))
    stations = np.zeros((2, width, items), dtype=np.uint8)
    table = np.zeros(8 << width.bit_length(), dtype=np.int64)
    return Frontier(stations, earned, signature, np.full(width, EMPTY), heap, place, table, parents)


@inner_kernel
def _sink(frontier: Frontier, place: int | np.int64, size: int) -> None:
    heap, score = frontier.heap, frontier.score
    slot = heap[place]
    while 2 * place + 1 < size:
        child = 2 * place + 1
        if child + 1 < size and score[heap[child + 1]] < score[heap[child]]:
            child += 1
        if score[heap[child]] >= score[slot]:
            break
        heap[place] = heap[child]
        frontier.place[heap[place]] = place
        place = child
    heap[place] = slot
    frontier.place[slot] = place


@inner_kernel
def claim_slot(frontier: Frontier, side: int, signature: int, score: int) -> int:
    """The slot that a new partial plan takes over, or -1 if it is not good enough."""
    cell = signature & (len(frontier.table) - 1)
    slot = frontier.table[cell]
    if frontier.signature[side, slot] != signature:
        slot = frontier.heap[0]
    if score <= frontier.score[slot]:
        return -1
    frontier.table[cell] = slot
    frontier.signature[side, slot] = signature
    frontier.score[slot] = score
    _sink(frontier, frontier.place[slot], len(frontier.heap))
    return slot


@inner_kernel
def close_level(frontier: Frontier) -> int:
    """Make the kept plans the parents, and count them."""
    heap, count = frontier.heap, 0
    for size in range(len(heap) - 1, -1, -1):
        frontier.parents[size] = heap[0]
        count += frontier.score[heap[0]] != EMPTY
        heap[0] = heap[size]
        _sink(frontier, np.int64(0), size)
    for slot in range(len(heap)):
        heap[slot] = frontier.place[slot] = slot
        frontier.score[slot] = EMPTY
    return count
