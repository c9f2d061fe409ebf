"""One pass of the beam along the line, a station at a time."""

import math

import numpy as np

from solver.balancing.auto.arrays import (
    ANY_IDLE,
    CHILDREN,
    FINISHED,
    LEVEL_END,
    MARGIN,
    PRICES,
    WAS_CUT,
    WORK,
    Beam,
    Candidates,
    Costs,
    Question,
    Remainder,
    is_next_twin,
)
from solver.balancing.auto.candidates import (
    count_in,
    fill_table,
    grow_forest,
    least_time,
    list_tasks_left,
    spread_forcing,
    value_tasks,
)
from solver.balancing.auto.loads import Branch, enumerate_loads
from solver.balancing.auto.thinning import thin
from solver.engine.kernels import lean_kernel, spliced_kernel

# Rounding must never prune a state that is just feasible.
_TOLERANCE = 1e-8


@spliced_kernel
def _expand(
    question: Question,
    costs: Costs,
    beam: Beam,
    left: Remainder,
    candidates: Candidates,
    place: tuple[int, int, int, int],
) -> None:
    """Try each free worker at the station after state `parent`."""
    parent, station, shift, node_limit = place
    used = beam.levels[parent, beam.task_words :]
    task_count = list_tasks_left(question, beam.levels[parent], left)
    free, due = 0, question.stations
    row, tasks = beam.levels[parent, PRICES], len(question.latest)
    bound_weight = rank_weight = heaviest = worth = most_worth = 0.0
    for worker in range(len(question.copies)):
        if is_next_twin(question, used, worker):
            copies = question.copies[worker]
            left.workers[free] = worker
            free += 1
            count_in(costs, left, task_count, worker, copies)
            bound_weight += copies * costs.bound_weights[worker]
            rank_weight += copies * costs.rank_weights[worker]
            heaviest = max(heaviest, costs.bound_weights[worker])
            if len(costs.prices):
                worth += copies * np.float64(costs.prices[row, tasks + worker])
                most_worth = max(most_worth, costs.prices[row, tasks + worker])
            due = min(due, question.must_stand_by[worker])
    stations_after = question.stations - station - 1
    least_cost = 0.0
    for index in range(task_count):
        least_cost += left.cheapest[0, left.tasks[index]]
    beam.counts[WORK] += 20 + free * task_count // 4
    if least_cost > min(bound_weight, (stations_after + 1) * heaviest) + _TOLERANCE:
        return
    for index in range(free):
        worker = left.workers[index]
        if beam.halt[0] or beam.counts[FINISHED]:
            return
        if not question.may_stand[worker, station] or (
            due <= station < question.must_stand_by[worker]
        ):
            continue
        cost, bound_cost, forced = value_tasks(
            costs, left, task_count, worker, question.latest, (station, row), candidates
        )
        count = grow_forest(question, left, task_count, worker, station, candidates)
        beam.counts[WORK] += 10 + task_count + 3 * count
        if spread_forcing(question, candidates, count) < forced:
            continue
        capacity = min(bound_weight - costs.bound_weights[worker], stations_after * heaviest)
        least_bound_value = bound_cost - capacity - _TOLERANCE
        times = question.times[worker]
        most_room = question.cycle_time - least_time(times, candidates, count, least_bound_value)
        if most_room < 0:
            continue
        least_value = -1.0 if costs.sharpness else least_bound_value
        if len(costs.prices):
            others = min(worth - costs.prices[row, tasks + worker], stations_after * most_worth)
            least_value = cost - others * MARGIN - _TOLERANCE
        fill_table(times, candidates, count, shift)
        beam.counts[WORK] += count * candidates.table.shape[1] // 24
        branch = Branch(
            parent,
            worker,
            stations_after,
            count,
            shift,
            cost,
            max(rank_weight - costs.rank_weights[worker], 1e-3),
            max(-1.0, least_value),
            least_bound_value,
            most_room,
            node_limit + 8 * count,
        )
        enumerate_loads(question, beam, candidates, left.is_done, branch)


@lean_kernel
def sweep(
    question: Question,
    costs: Costs,
    beam: Beam,
    left: Remainder,
    candidates: Candidates,
    stations: tuple[int, int],
    shift: int,
    proves: bool,
) -> float:
    """Add this range of stations to the beam's first level, and say how far it got.

    A finished plan is the child after the last one counted. A pass that `proves` gives up at
    the first cut.
    """
    counts = beam.counts
    start, end = 0, counts[CHILDREN]
    for station in range(stations[0], stations[1]):
        counts[CHILDREN], counts[LEVEL_END], beam.threshold[0] = 0, end, math.inf
        node_limit = 200 + 100 * beam.width // (1 if proves else end - start)
        for parent in range(start, end):
            _expand(question, costs, beam, left, candidates, (parent, station, shift, node_limit))
            if counts[FINISHED] or beam.halt[0] or (proves and counts[WAS_CUT]):
                return station + (parent - start) / (end - start)
        thin(beam, question.most_idle == ANY_IDLE)
        start, end = end, end + counts[CHILDREN]
        if start == end or (proves and counts[WAS_CUT]):
            return station + 1.0
    return float(stations[1])
