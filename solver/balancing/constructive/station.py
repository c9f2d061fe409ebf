"""Fill one station for one worker, by priority: lines 9 to 19 of Algorithm 3."""

from typing import NamedTuple

from solver.balancing.constructive import recipe as rules
from solver.balancing.constructive.partial_line import Opening, PartialLine
from solver.balancing.constructive.recipe import Recipe
from solver.balancing.tables import Graph
from solver.engine.kernels import inner_kernel
from solver.engine.random_stream import draw

_NEARLY_ZERO = 1e-9  # keeps ratios of zero times finite


class Filling(NamedTuple):
    """The tasks themselves are `line.taken[:task_count]`."""

    task_count: int
    load: int
    relief: int  # the least time that the tasks would have cost the other free workers


@inner_kernel
def _priority(
    line: PartialLine, graph: Graph, formula: int, station: int, worker: int, task: int
) -> float:
    """Section 4.1.1; the largest goes first."""
    time = line.times[worker, task]
    first, followers = graph.followers
    if formula == rules.KEYS:
        return line.keys[worker, task]
    if formula == rules.WEIGHT:
        weight = line.statistic[task]
        for entry in range(first[task], first[task + 1]):
            weight += line.statistic[followers[entry]]
        return float(weight)
    if formula == rules.RATIO:
        return max(line.statistic[task], _NEARLY_ZERO) / max(time, _NEARLY_ZERO)
    if formula == rules.DIFFERENCE:
        return float(line.statistic[task] - time)
    if formula == rules.LONGEST:
        return float(line.statistic[task])
    if formula == rules.SHORTEST:
        return float(-line.statistic[task])
    if formula == rules.RANK:
        faster = 0
        for place in range(station, len(line.worker_at)):
            faster += line.times[line.worker_at[place], task] < time
        return float(-faster)
    if formula == rules.SUCCESSORS or formula == rules.SUCCESSORS_PER_TIME:
        count = _successor_count(graph, task)
    else:
        count = first[task + 1] - first[task]
    if formula == rules.FOLLOWERS or formula == rules.SUCCESSORS:
        return float(count)
    return count / max(time, _NEARLY_ZERO)


@inner_kernel
def _successor_count(graph: Graph, task: int) -> int:
    return graph.successors.first[task + 1] - graph.successors.first[task]


@inner_kernel
def _goes_first(line: PartialLine, graph: Graph, worker: int, task: int, rival: int) -> bool:
    """Ties go to more direct followers, then the shorter time, then the lower index (8.2)."""
    if line.priority[task] != line.priority[rival]:
        return line.priority[task] > line.priority[rival]
    lead = _successor_count(graph, task) - _successor_count(graph, rival)
    if lead == 0:
        lead = line.times[worker, rival] - line.times[worker, task]
    return lead > 0 if lead else task < rival


@inner_kernel
def _find_ranked(line: PartialLine, graph: Graph, worker: int, size: int, rank: int) -> int:
    """The place of the candidate that `rank` others go before, by quickselect."""
    candidates = line.candidates
    if rank == 0:
        best = 0
        for place in range(1, size):
            if _goes_first(line, graph, worker, candidates[place], candidates[best]):
                best = place
        return best
    low, high = 0, size - 1
    while low < high:
        pivot, border = candidates[rank], low
        candidates[rank] = candidates[high]
        for place in range(low, high):
            if _goes_first(line, graph, worker, candidates[place], pivot):
                candidates[place], candidates[border] = candidates[border], candidates[place]
                border += 1
        candidates[high] = candidates[border]
        candidates[border] = pivot
        low, high = (
            (border + 1 if border <= rank else low),
            (border - 1 if border >= rank else high),
        )
    return rank


@inner_kernel
def _pick(line: PartialLine, graph: Graph, choices: int, worker: int, size: int) -> int:
    """Draw a place in `line.candidates` from the restricted list of Algorithm 9."""
    rank = draw(line.stream, min(size, choices)) if choices > 1 else 0
    return rank if size <= choices else _find_ranked(line, graph, worker, size, rank)


@inner_kernel
def _keep_fitting(line: PartialLine, worker: int, start: int, size: int, room: int) -> int:
    kept = start
    for place in range(start, size):
        task = line.candidates[place]
        line.candidates[kept] = task
        kept += line.times[worker, task] <= room
    return kept


@inner_kernel
def fill(line: PartialLine, graph: Graph, recipe: Recipe, opening: Opening, worker: int) -> Filling:
    """Take tasks while any fits. Needs `leave_out` first, and places nothing."""
    first, successors = graph.successors
    candidates, room = line.candidates, opening.cycle_time
    size, rated, count, relief = opening.ready_count, 0, 0, 0
    for place in range(size):
        candidates[place] = line.ready[place]
    while True:
        size = _keep_fitting(line, worker, rated, size, room)
        if size == 0:
            break
        for place in range(rated, size):
            task = candidates[place]
            line.priority[task] = _priority(
                line, graph, recipe.formula, opening.station, worker, task
            )
        place = _pick(line, graph, recipe.choices, worker, size)
        task = line.taken[count] = candidates[place]
        candidates[place] = candidates[size - 1]
        count, room, relief = count + 1, room - line.times[worker, task], relief + line.others[task]
        size = rated = _keep_fitting(line, worker, 0, size - 1, room)
        for arc in range(first[task], first[task + 1]):
            line.waiting[successors[arc]] -= 1
            if line.waiting[successors[arc]] == 0:
                candidates[size] = successors[arc]
                size += 1
    _put_back(line, graph, count)
    return Filling(count, opening.cycle_time - room, relief)


@inner_kernel
def _put_back(line: PartialLine, graph: Graph, count: int) -> None:
    first, successors = graph.successors
    for place in range(count):
        task = line.taken[place]
        for arc in range(first[task], first[task + 1]):
            line.waiting[successors[arc]] += 1
