"""One pass of the beam along the line, a station at a time."""

import math

from solver.balancing.auto.arrays import (
    ANY_IDLE,
    CHILDREN,
    FINISHED,
    LEVEL_END,
    WAS_CUT,
    WORK,
    Beam,
    Candidates,
    Costs,
    Question,
    Remainder,
)
from solver.balancing.auto.candidates import (
    count_in,
    fill_table,
    grow_forest,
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
    bound_weight = rank_weight = heaviest = 0.0
    for worker in range(len(question.copies)):
        twin, copies = question.twin_before[worker], question.copies[worker]
        if not used[worker >> 6] >> (worker & 63) & 1 and (
            twin < 0 or used[twin >> 6] >> (twin & 63) & 1
        ):
            left.workers[free] = worker
            free += 1
            count_in(costs, left, task_count, worker, copies)
            bound_weight += copies * costs.bound_weights[worker]
            rank_weight += copies * costs.rank_weights[worker]
            heaviest = max(heaviest, costs.bound_weights[worker])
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
            costs, left, task_count, worker, question.latest, station, candidates
        )
        count = grow_forest(question, left, task_count, worker, station, candidates)
        beam.counts[WORK] += 10 + task_count + count * (2 + candidates.table.shape[1] // 16)
        if spread_forcing(question, candidates, count) < forced:
            continue
        fill_table(question.times[worker], candidates, count, shift)
        capacity = min(bound_weight - costs.bound_weights[worker], stations_after * heaviest)
        least_bound_value = bound_cost - capacity - _TOLERANCE
        branch = Branch(
            parent,
            worker,
            stations_after,
            count,
            shift,
            cost,
            max(rank_weight - costs.rank_weights[worker], 1e-3),
            -1.0 if costs.sharpness else max(-1.0, least_bound_value),
            least_bound_value,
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
    shift: int,
    proves: bool,
) -> float:
    """Search until a plan is finished or no state is left, and say how many stations it got.

    A finished plan is the child after the last one counted. A pass that `proves` gives up at
    the first cut.
    """
    counts = beam.counts
    for column in range(beam.levels.shape[1]):
        beam.levels[0, column] = 0
    start, end = 0, 1
    for station in range(question.stations):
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
    return float(question.stations)
