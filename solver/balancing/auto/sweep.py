"""One pass of the beam along the line, a station at a time."""

import math

import numpy as np

from solver.balancing.auto.arrays import (
    ANY_IDLE,
    LAST,
    MARGIN,
    PRICES,
    Beam,
    Costs,
    Question,
    Workspace,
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
from solver.balancing.twins import free_copies
from solver.engine.bit_sets import has_bit
from solver.engine.kernels import inner_kernel, lean_kernel, spliced_kernel
from solver.model.times import Ints

# Rounding must never prune a state that is just feasible.
_TOLERANCE = 1e-8


@inner_kernel
def _next_last(question: Question, used: Ints, last: int, worker: int) -> int:
    """The column LAST once this worker follows the worker `last`, or -1 if a rule forbids that."""
    spacing, column = question.spacing, 0
    uses_everyone = question.stations == len(question.times) and not question.may_end_early
    for pair in range(len(spacing.first)):
        first, second, is_close = spacing.first[pair], spacing.second[pair], spacing.is_close[pair]
        if worker in (first, second):
            other, column = first + second - worker, worker + 1
            if has_bit(used, other) and (other == last) != is_close:
                return -1
        elif is_close and uses_everyone and has_bit(used, first) != has_bit(used, second):
            return -1  # the companion who is still free would come too late
    return column


@spliced_kernel
def _expand(
    question: Question, costs: Costs, beam: Beam, space: Workspace, place: tuple[int, int, int]
) -> None:
    """Try each free worker at the station after state `parent`."""
    parent, station, node_limit = place
    state, notes, forest, tally = beam.levels[parent], space.notes, space.forest, beam.tally
    left = space.left[: list_tasks_left(question.predecessors, state, notes, space.left)]
    used, row, tasks = state[beam.task_words :], state[PRICES], len(notes)
    free, due = 0, question.stations
    bound_weight = rank_weight = heaviest = worth = most_worth = 0.0
    for worker in range(len(question.times)):
        copies = free_copies(question.twins, used, worker)
        if copies:
            free += 1
            count_in(costs.bound_costs[worker], costs.affinities[worker], copies, notes, left)
            bound_weight += copies * costs.bound_weights[worker]
            rank_weight += copies * costs.rank_weights[worker]
            heaviest = max(heaviest, costs.bound_weights[worker])
            if len(costs.prices):
                worth += copies * np.float64(costs.prices[row, tasks + worker])
                most_worth = max(most_worth, costs.prices[row, tasks + worker])
            due = min(due, question.must_stand_by[worker])
    stations_after = question.stations - station - 1
    least_cost = 0.0
    for task in left:
        least_cost += notes[task].cheapest
    tally.work += 20 + free * len(left) // 4
    if least_cost > min(bound_weight, (stations_after + 1) * heaviest) + _TOLERANCE:
        return
    for worker in range(len(question.times)):
        if beam.halt[0] or tally.is_finished:
            return
        is_free = free_copies(question.twins, used, worker) > 0
        must_yield = due <= station < question.must_stand_by[worker]
        if not is_free or must_yield or not question.may_stand[worker, station]:
            continue
        last = _next_last(question, used, state[LAST] - 1, worker)
        if last < 0:
            continue
        times, latest = question.times[worker], question.latest
        cost, bound_cost, forced = value_tasks(costs, row, latest, notes, left, worker, station)
        count = grow_forest(question, space, left, times, station)
        tally.work += 10 + len(left) + 3 * count
        if spread_forcing(question.predecessors, notes, forest, count) < forced:
            continue
        capacity = min(bound_weight - costs.bound_weights[worker], stations_after * heaviest)
        least_bound_value = bound_cost - capacity - _TOLERANCE
        most_room = question.cycle_time - least_time(times, notes, forest, count, least_bound_value)
        if most_room < 0:
            continue
        least_value = -1.0 if costs.sharpness else least_bound_value
        if len(costs.prices):
            others = min(worth - costs.prices[row, tasks + worker], stations_after * most_worth)
            least_value = cost - others * MARGIN - _TOLERANCE
        fill_table(times, space, count)
        tally.work += count * space.table.shape[1] // 24
        branch = Branch(
            parent,
            worker,
            last,
            stations_after,
            count,
            cost,
            max(rank_weight - costs.rank_weights[worker], 1e-3),
            max(-1.0, least_value),
            least_bound_value,
            most_room,
            node_limit + 8 * count,
        )
        enumerate_loads(question, beam, space, branch)


@lean_kernel
def sweep(
    question: Question, costs: Costs, beam: Beam, space: Workspace, first: int, stop: int
) -> float:
    """Add this range of stations to the beam's first level, and say how far it got."""
    tally = beam.tally
    start, end = 0, tally.children
    for station in range(first, stop):
        tally.children, tally.level_end, tally.threshold = 0, end, math.inf
        node_limit = 200 + 100 * beam.width // (1 if question.proves else end - start)
        for parent in range(start, end):
            _expand(question, costs, beam, space, (parent, station, node_limit))
            if tally.is_finished or beam.halt[0] or (question.proves and tally.was_cut):
                return station + (parent - start) / (end - start)
        thin(beam, question.most_idle == ANY_IDLE)
        start, end = end, end + tally.children
        if start == end or (question.proves and tally.was_cut):
            return station + 1.0
    return float(stop)
