"""A layered layout in Sugiyama's three steps: columns, an order within each, then heights.

Coordinates are in columns and rows; a task is one row high. The same graph gives the same layout.
"""

import math
import random
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from solver.model.precedence import Arc, Precedence

Layers = list[list[int]]

_SWEEPS = 6
_MOST_STARTS = 8
_NODES_TO_SPEND = 700  # a small graph gets several starts, a large one a single start
GridPoint = tuple[float, float]  # column, row

_LANE_HEIGHT = 0.3
_MOST_LANES = 12_000
_STRAIGHTENING_PASSES = 6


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


class LayeredLayout(NamedTuple):
    spots: list[GridPoint]  # by task
    lanes: dict[Arc, list[GridPoint]]  # where an arc passes the columns between its ends
    crossings: int


def lay_out(count: int, arcs: Sequence[Arc]) -> LayeredLayout:
    """`arcs` must be acyclic. Tasks without any go in a block below the rest."""
    precedence = Precedence(count, arcs)
    graph = LayeredGraph(
        _columns(precedence), [[] for _ in range(count)], [[] for _ in range(count)]
    )
    chains = {arc: _add_chain(graph, arc) for arc in _affordable(arcs, graph.column)}
    linked = {task for arc in arcs for task in arc}
    layers, crossings = untangle(graph, sorted(linked))
    row = _rows(graph, layers, count)
    across = _spread(graph, layers, row)
    spots = [(across[column], row[node]) for node, column in enumerate(graph.column)]
    loose = [task for task in range(count) if task not in linked]
    top = max(row) + 1.5 if linked else 0
    width = max(len(layers), math.ceil(math.sqrt(len(loose) / 8)))
    for place, task in enumerate(loose):
        spots[task] = (place % width, top + place // width)
    lanes = {arc: [spots[node] for node in chain] for arc, chain in chains.items()}
    return LayeredLayout(spots[:count], lanes, crossings)


def _columns(precedence: Precedence) -> list[int]:
    """As early as possible, then later wherever that does not lengthen the arcs."""
    before, after = precedence.before, precedence.after
    column = [0] * precedence.count
    for task in precedence.order:
        column[task] = max((column[other] + 1 for other in before[task]), default=0)
    for task in reversed(precedence.order):
        if after[task] and len(after[task]) >= len(before[task]):
            column[task] = min(column[other] for other in after[task]) - 1
    for task in precedence.order:
        if before[task] and len(before[task]) >= len(after[task]):
            column[task] = max(column[other] for other in before[task]) + 1
    return column


def _affordable(arcs: Sequence[Arc], column: list[int]) -> list[Arc]:
    """All arcs, unless their lanes would run to many thousands: then the shorter ones."""
    by_length = sorted(
        (column[after] - column[before] - 1, before, after) for before, after in arcs
    )
    totals = accumulate(length for length, _, _ in by_length)
    kept = (arc for arc, total in zip(by_length, totals, strict=True) if total <= _MOST_LANES)
    return sorted((before, after) for _, before, after in kept)


def _add_chain(graph: LayeredGraph, arc: Arc) -> range:
    """Join the arc's ends through a new node, a lane, in each column between them."""
    first = len(graph.column)
    for column in range(graph.column[arc[0]] + 1, graph.column[arc[1]]):
        graph.column.append(column)
        graph.left.append([])
        graph.right.append([])
    chain = range(first, len(graph.column))
    for one, other in pairwise([arc[0], *chain, arc[1]]):
        graph.right[one].append(other)
        graph.left[other].append(one)
    return chain


def _rows(graph: LayeredGraph, layers: list[list[int]], tasks: int) -> list[float]:
    """Pull each node level with its neighbours, as far as its column's order allows."""
    row = [0.0] * len(graph.column)
    offsets = [_offsets(layer, tasks) for layer in layers]
    for layer, packed in zip(layers, offsets, strict=True):
        for node, offset in zip(layer, packed, strict=True):
            row[node] = offset - packed[-1] / 2
    both = [left + right for left, right in zip(graph.left, graph.right, strict=True)]
    columns = list(zip(layers, offsets, strict=True))
    for turn in range(_STRAIGHTENING_PASSES):
        neighbours = graph.left if turn == _STRAIGHTENING_PASSES - 1 else both
        for layer, packed in columns if turn % 2 else reversed(columns):
            wanted = [
                sum(map(row.__getitem__, near)) / len(near) if near else row[node]
                for node in layer
                for near in [neighbours[node] or both[node]]
            ]
            for node, height in zip(layer, _nearest_apart(wanted, packed), strict=True):
                row[node] = height
    return row


def _spread(graph: LayeredGraph, layers: list[list[int]], row: list[float]) -> list[float]:
    """Each column's place. Steep links get a wider gap, or they would merge into one line."""
    climbs = (
        max(
            (abs(row[node] - row[other]) for node in layer for other in graph.right[node]),
            default=0,
        )
        for layer in layers
    )
    return list(accumulate((1 + min(1.5, max(0, climb - 5) / 25) for climb in climbs), initial=0.0))


def _offsets(layer: list[int], tasks: int) -> list[float]:
    """Each node's distance from the first when the column is packed tight."""
    heights = [1.0 if node < tasks else _LANE_HEIGHT for node in layer]
    gaps = ((upper + lower) / 2 for upper, lower in pairwise(heights))
    return list(accumulate(gaps, initial=0.0))[: len(layer)]


def _nearest_apart(wanted: list[float], offsets: list[float]) -> list[float]:
    """The least-squares heights that keep the nodes apart, by pooling adjacent violators."""
    pools: list[tuple[float, int]] = []
    for height, offset in zip(wanted, offsets, strict=True):
        total, size = height - offset, 1
        while pools and pools[-1][0] * size > total * pools[-1][1]:
            above = pools.pop()
            total, size = total + above[0], size + above[1]
        pools.append((total, size))
    tops = [total / size for total, size in pools for _ in range(size)]
    return [top + offset for top, offset in zip(tops, offsets, strict=True)]
