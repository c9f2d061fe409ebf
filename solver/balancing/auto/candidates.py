"""What a state has left, and what one worker could gain from it at the next station."""

import math

from solver.balancing.auto.arrays import Candidates, Costs, Question, Remainder
from solver.engine.kernels import inner_kernel
from solver.model.times import Floats, Ints


@inner_kernel
def list_tasks_left(question: Question, state: Ints, left: Remainder) -> int:
    first, before = question.predecessors
    count = 0
    for task in range(len(left.is_done)):
        left.is_done[task] = state[task >> 6] >> (task & 63) & 1
        if not left.is_done[task]:
            left.tasks[count] = task
            count += 1
            waiting = 0
            for arc in range(first[task], first[task + 1]):
                waiting += not left.is_done[before[arc]]
            left.waiting[task] = waiting
            left.cheapest[0, task] = left.cheapest[1, task] = math.inf
            left.affinity[task] = 0.0
    return count


@inner_kernel
def count_in(costs: Costs, left: Remainder, task_count: int, worker: int, copies: int) -> None:
    """Add a free worker, and their twins, to the costs of the tasks left."""
    for index in range(task_count):
        task = left.tasks[index]
        cost, cheapest = costs.bound_costs[worker, task], left.cheapest[0, task]
        runner_up = cost if copies > 1 else max(cost, cheapest)
        if cost < cheapest:
            runner_up = min(runner_up, cheapest)
        left.cheapest[1, task] = min(left.cheapest[1, task], runner_up)
        left.cheapest[0, task] = min(cheapest, cost)
        left.affinity[task] += copies * costs.affinities[worker, task]


@inner_kernel
def value_tasks(
    costs: Costs,
    left: Remainder,
    task_count: int,
    worker: int,
    latest: Ints,
    place: tuple[int, int],
    candidates: Candidates,
) -> tuple[float, float, int]:
    """What each task would cost the other free workers. Those that they cannot take are forced.

    Returns the sums for ranking and for the bound, and the number forced. `place` is the station
    and the row of prices.
    """
    station, row = place
    total = bound_total = 0.0
    forced = 0
    for index in range(task_count):
        task = left.tasks[index]
        is_cheapest = costs.bound_costs[worker, task] == left.cheapest[0, task]
        value = bound_value = left.cheapest[1 if is_cheapest else 0, task]
        is_forced = bound_value == math.inf or latest[task] <= station
        if is_forced:
            value = bound_value = 0.0
            forced += 1
        elif len(costs.prices):
            value = costs.prices[row, task]
        elif costs.sharpness:
            root = math.sqrt(max(left.affinity[task] - costs.affinities[worker, task], 1e-9))
            value = costs.importance[task] / (math.sqrt(root) if costs.sharpness == 4 else root)
        candidates.is_forced[task] = is_forced
        candidates.value[task], candidates.bound_value[task] = value, bound_value
        total += value
        bound_total += bound_value
    return total, bound_total, forced


@inner_kernel
def grow_forest(
    question: Question,
    left: Remainder,
    task_count: int,
    worker: int,
    station: int,
    candidates: Candidates,
) -> int:
    """List the tasks within the worker's reach, each below its last listed predecessor."""
    first, after = question.successors
    waiting, path_time = candidates.links[0], candidates.links[1]
    stack, parent = candidates.links[2], candidates.links[3]
    depth = count = 0
    for index in range(task_count - 1, -1, -1):
        task = left.tasks[index]
        waiting[task], path_time[task], parent[task] = left.waiting[task], 0, -1
        stack[depth] = task
        depth += not waiting[task]
    while depth:
        depth -= 1
        task = stack[depth]
        time = path_time[task] + question.times[worker, task]
        if time > question.cycle_time or question.earliest[task] > station:
            continue
        candidates.tasks[count], candidates.after_subtree[count] = task, count + 1
        for arc in range(first[task], first[task + 1]):
            follower = after[arc]
            path_time[follower] = max(path_time[follower], time)
            waiting[follower] -= 1
            if not waiting[follower] and not left.is_done[follower]:
                stack[depth], parent[follower] = follower, count
                depth += 1
        count += 1
    for position in range(count - 1, -1, -1):
        above = parent[candidates.tasks[position]]
        if above >= 0:
            end = max(candidates.after_subtree[above], candidates.after_subtree[position])
            candidates.after_subtree[above] = end
    return count


@inner_kernel
def spread_forcing(question: Question, candidates: Candidates, count: int) -> int:
    """Count the forced candidates, then force their predecessors too."""
    first, before = question.predecessors
    forced = 0
    for position in range(count):
        forced += candidates.is_forced[candidates.tasks[position]]
    for position in range(count - 1 if forced else -1, -1, -1):
        task = candidates.tasks[position]
        for arc in range(first[task], first[task + 1] if candidates.is_forced[task] else 0):
            candidates.is_forced[before[arc]] = True
    return forced


@inner_kernel
def least_time(times: Ints, candidates: Candidates, count: int, bound_value: float) -> int:
    """The shortest load that could save this much for the bound."""
    steepest, forced_time = 1e-30, 0
    for position in range(count):
        task = candidates.tasks[position]
        steepest = max(steepest, candidates.bound_value[task] / (times[task] + 1e-30))
        if candidates.is_forced[task] and not candidates.bound_value[task]:
            forced_time += times[task]
    return forced_time + math.ceil(min(max(bound_value / steepest - 1e-6, 0.0), 1e18))


@inner_kernel
def _fill_row(row: Floats, if_taken: Floats, if_skipped: Floats, value: float) -> None:
    for room in range(len(row)):
        row[room] = max(if_taken[room] + value, if_skipped[room])


@inner_kernel
def fill_table(times: Ints, candidates: Candidates, count: int, shift: int) -> None:
    """The tree knapsack: it keeps the forest's precedences and rounds times down by `shift` bits.

    So it overestimates what can be gained, by little, at a cost that ignores the time unit.
    """
    table = candidates.table
    for room in range(table.shape[1]):
        table[count, room] = 0.0
    candidates.time_from[count] = 0
    for position in range(count - 1, -1, -1):
        task, skipped = candidates.tasks[position], candidates.after_subtree[position]
        candidates.time_from[position] = candidates.time_from[position + 1] + times[task]
        size, value = times[task] >> shift, candidates.value[task]
        if candidates.is_forced[task]:
            for room in range(table.shape[1]):
                fits = room >= size
                table[position, room] = table[position + 1, room - size] + value if fits else -1e30
        else:
            for room in range(size):
                table[position, room] = table[skipped, room]
            _fill_row(table[position, size:], table[position + 1], table[skipped, size:], value)
