"""Fill one station for one worker, by priority: lines 9 to 19 of Algorithm 3."""

from typing import NamedTuple

from solver.balancing.constructive import recipe as rules
from solver.balancing.constructive.recipe import Recipe
from solver.balancing.constructive.site import Opening, Site
from solver.balancing.tables import Graph
from solver.engine.kernels import inner_kernel
from solver.engine.random_stream import draw

_NEARLY_ZERO = 1e-9  # keeps ratios of zero times finite


class Filling(NamedTuple):
    """The tasks themselves are `site.taken[:task_count]`."""

    task_count: int
    load: int
    relief: int  # the least time that the tasks would have cost the other free workers


@inner_kernel
def _priority(
    site: Site, graph: Graph, formula: int, station: int, worker: int, task: int
) -> float:
    """Section 4.1.1; the largest goes first."""
    time = site.times[worker, task]
    first, followers = graph.followers
    if formula == rules.KEYS:
        return site.keys[worker, task]
    if formula == rules.WEIGHT:
        weight = site.statistic[task]
        for entry in range(first[task], first[task + 1]):
            weight += site.statistic[followers[entry]]
        return float(weight)
    if formula == rules.RATIO:
        return max(site.statistic[task], _NEARLY_ZERO) / max(time, _NEARLY_ZERO)
    if formula == rules.DIFFERENCE:
        return float(site.statistic[task] - time)
    if formula == rules.LONGEST:
        return float(site.statistic[task])
    if formula == rules.SHORTEST:
        return float(-site.statistic[task])
    if formula == rules.RANK:
        faster = 0
        for place in range(station, len(site.worker_at)):
            faster += site.times[site.worker_at[place], task] < time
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
def _goes_first(site: Site, graph: Graph, worker: int, task: int, rival: int) -> bool:
    """Ties go to more direct followers, then the shorter time, then the lower index (8.2)."""
    if site.priority[task] != site.priority[rival]:
        return site.priority[task] > site.priority[rival]
    lead = _successor_count(graph, task) - _successor_count(graph, rival)
    if lead == 0:
        lead = site.times[worker, rival] - site.times[worker, task]
    return lead > 0 if lead else task < rival


@inner_kernel
def _find_ranked(site: Site, graph: Graph, worker: int, size: int, rank: int) -> int:
    """The place of the candidate that `rank` others go before, by quickselect."""
    candidates = site.candidates
    if rank == 0:
        best = 0
        for place in range(1, size):
            if _goes_first(site, graph, worker, candidates[place], candidates[best]):
                best = place
        return best
    low, high = 0, size - 1
    while low < high:
        pivot, border = candidates[rank], low
        candidates[rank] = candidates[high]
        for place in range(low, high):
            if _goes_first(site, graph, worker, candidates[place], pivot):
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
def _pick(site: Site, graph: Graph, choices: int, worker: int, size: int) -> int:
    """Draw a place in `site.candidates` from the restricted list of Algorithm 9."""
    rank = draw(site.stream, min(size, choices)) if choices > 1 else 0
    return rank if size <= choices else _find_ranked(site, graph, worker, size, rank)


@inner_kernel
def _keep_fitting(site: Site, worker: int, start: int, size: int, room: int) -> int:
    kept = start
    for place in range(start, size):
        task = site.candidates[place]
        site.candidates[kept] = task
        kept += site.times[worker, task] <= room
    return kept


@inner_kernel
def fill(site: Site, graph: Graph, recipe: Recipe, opening: Opening, worker: int) -> Filling:
    """Take tasks while any fits. Needs `leave_out` first, and places nothing."""
    first, successors = graph.successors
    candidates, room = site.candidates, opening.cycle_time
    size, rated, count, relief = opening.ready_count, 0, 0, 0
    for place in range(size):
        candidates[place] = site.ready[place]
    while True:
        size = _keep_fitting(site, worker, rated, size, room)
        if size == 0:
            break
        for place in range(rated, size):
            task = candidates[place]
            site.priority[task] = _priority(
                site, graph, recipe.formula, opening.station, worker, task
            )
        place = _pick(site, graph, recipe.choices, worker, size)
        task = site.taken[count] = candidates[place]
        candidates[place] = candidates[size - 1]
        count, room, relief = count + 1, room - site.times[worker, task], relief + site.others[task]
        size = rated = _keep_fitting(site, worker, 0, size - 1, room)
        for arc in range(first[task], first[task + 1]):
            site.waiting[successors[arc]] -= 1
            if site.waiting[successors[arc]] == 0:
                candidates[size] = successors[arc]
                size += 1
    _put_back(site, graph, count)
    return Filling(count, opening.cycle_time - room, relief)


@inner_kernel
def _put_back(site: Site, graph: Graph, count: int) -> None:
    first, successors = graph.successors
    for place in range(count):
        task = site.taken[place]
        for arc in range(first[task], first[task + 1]):
            site.waiting[successors[arc]] += 1
