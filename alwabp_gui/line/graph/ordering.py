"""Order each column of a layered graph for few crossings: barycentre sweeps and swaps."""

import random
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

Layers = list[list[int]]

_SWEEPS = 6
_MOST_STARTS = 8
_NODES_TO_SPEND = 700  # a small graph gets several starts, a large one a single start


class LayeredGraph(NamedTuple):
    """By node. Every edge joins neighbouring columns."""

    column: list[int]
    left: list[list[int]]
    right: list[list[int]]


def untangle(graph: LayeredGraph, tasks: Sequence[int]) -> tuple[Layers, int]:
    """The columns of `tasks` and of the nodes joined to them, and the crossings that remain."""
    shuffler = random.Random(0)
    roots = list(tasks)
    tries: list[tuple[Layers, int]] = []
    starts = _NODES_TO_SPEND // max(1, len(graph.column))
    while not tries or (tries[-1][1] and len(tries) < min(starts, _MOST_STARTS)):
        tries.append(_swept(graph, _depth_first(graph, roots)))
        shuffler.shuffle(roots)
    return min(tries, key=lambda attempt: attempt[1])


def _depth_first(graph: LayeredGraph, roots: Sequence[int]) -> Layers:
    """A start in which a branch, and a part that nothing links to the rest, stays together."""
    layers: Layers = [[] for _ in range(max((graph.column[n] + 1 for n in roots), default=0))]
    seen = set()
    waiting = list(reversed(roots))
    while waiting:
        node = waiting.pop()
        if node not in seen:
            seen.add(node)
            layers[graph.column[node]].append(node)
            waiting += reversed(graph.right[node] + graph.left[node])
    return layers


def _swept(graph: LayeredGraph, layers: Layers) -> tuple[Layers, int]:
    place = [0] * len(graph.column)
    for layer in layers:
        _number(layer, place)
    best = [layer.copy() for layer in layers], _crossings(graph, layers, place)
    for sweep in range(_SWEEPS):
        if not best[1]:
            break
        forward = sweep % 2 == 0
        for layer in layers[1:] if forward else layers[-2::-1]:
            _sort_by_barycentre(layer, graph.left if forward else graph.right, place)
        for layer in layers:
            _swap_neighbours(graph, layer, place)
        if (crossings := _crossings(graph, layers, place)) < best[1]:
            best = [layer.copy() for layer in layers], crossings
    return best


def _number(layer: list[int], place: list[int]) -> None:
    for position, node in enumerate(layer):
        place[node] = position


def _sort_by_barycentre(layer: list[int], neighbours: list[list[int]], place: list[int]) -> None:
    """Nodes with no neighbour on that side keep their places."""
    place_of = place.__getitem__
    centre = {n: sum(map(place_of, near)) / len(near) for n in layer if (near := neighbours[n])}
    ordered = iter(sorted(centre, key=centre.__getitem__))
    layer[:] = [next(ordered) if node in centre else node for node in layer]
    _number(layer, place)


def _swap_neighbours(graph: LayeredGraph, layer: list[int], place: list[int]) -> None:
    """Swapping on a tie too lets a node drift to where a later swap helps."""
    for position in range(len(layer) - 1):
        upper, lower = layer[position], layer[position + 1]
        crossed = clear = 0
        for side in (graph.left, graph.right):
            for one in side[upper]:
                for other in side[lower]:
                    crossed += place[one] > place[other]
                    clear += place[one] < place[other]
        if crossed and crossed >= clear:
            layer[position], layer[position + 1] = lower, upper
            place[lower], place[upper] = position, position + 1


def _crossings(graph: LayeredGraph, layers: Layers, place: list[int]) -> int:
    total = 0
    for layer in layers:
        ends: list[int] = []
        edges = [(place[node], place[other]) for node in layer for other in graph.right[node]]
        for _, end in sorted(edges):
            above = bisect_right(ends, end)
            total += len(ends) - above
            ends.insert(above, end)
    return total
