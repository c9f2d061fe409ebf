"""What a state has left, and what one worker could gain from it at the next station."""

import math

from solver.balancing.auto.arrays import Costs, Forest, Notes, Question, Workspace
from solver.engine.bit_sets import has_bit
from solver.engine.kernels import inner_kernel
from solver.model.precedence import Neighbours
from solver.model.times import Floats, Ints


@inner_kernel
def list_tasks_left(predecessors: Neighbours, state: Ints, notes: Notes, left: Ints) -> int:
    first, before = predecessors
    count = 0
    for task in range(len(notes)):
        note = notes[task]
        note.is_done = has_bit(state, task)
        if not note.is_done:
            left[count] = task
            count += 1
            waiting = 0
            for arc in range(first[task], first[task + 1]):
                waiting += not notes[before[arc]].is_done
            note.waiting, note.affinity = waiting, 0.0
            note.cheapest = note.runner_up = math.inf
    return count


@inner_kernel
def count_in(costs: Floats, affinities: Floats, copies: int, notes: Notes, left: Ints) -> None:
    """Add a free worker, and their twins, to the costs of the tasks left."""
    for task in left:
        note, cost = notes[task], costs[task]
        note.runner_up = min(note.runner_up, max(cost, note.cheapest))
        if copies > 1:
            note.runner_up = min(note.runner_up, cost)
        note.cheapest = min(note.cheapest, cost)
        note.affinity += copies * affinities[task]


@inner_kernel
def value_tasks(
    costs: Costs, row: int, latest: Ints, notes: Notes, left: Ints, worker: int, station: int
) -> tuple[float, float, int]:
    """What each task would cost the other free workers. Those that they cannot take are forced.

    Returns the sums for ranking and for the bound, and the number forced. `row` is that of prices.
    """
    total = bound_total = 0.0
    forced = 0
    for task in left:
        note = notes[task]
        is_cheapest = costs.bound_costs[worker, task] == note.cheapest
        value = bound_value = note.runner_up if is_cheapest else note.cheapest
        note.is_forced = bound_value == math.inf or latest[task] <= station
        if note.is_forced:
            value = bound_value = 0.0
            forced += 1
        elif len(costs.prices):
            value = costs.prices[row, task]
        elif costs.sharpness:
            root = math.sqrt(max(note.affinity - costs.affinities[worker, task], 1e-9))
            value = costs.importance[task] / (math.sqrt(root) if costs.sharpness == 4 else root)
        note.value, note.bound_value = value, bound_value
        total += value
        bound_total += bound_value
    return total, bound_total, forced


@inner_kernel
def grow_forest(question: Question, space: Workspace, left: Ints, times: Ints, station: int) -> int:
    """List the tasks within a worker's reach, each below its last listed predecessor."""
    first, after = question.successors
    notes, forest, ready = space.notes, space.forest, space.ready
    depth = count = 0
    for index in range(len(left) - 1, -1, -1):
        note, ready[depth] = notes[left[index]], left[index]
        note.unlisted, note.path_time, note.parent = note.waiting, 0, -1
        depth += not note.waiting
    while depth:
        depth -= 1
        task = ready[depth]
        time = notes[task].path_time + times[task]
        if time > question.cycle_time or question.earliest[task] > station:
            continue
        forest[count].task, forest[count].after_subtree = task, count + 1
        for arc in range(first[task], first[task + 1]):
            follower = notes[after[arc]]
            follower.path_time = max(follower.path_time, time)
            follower.unlisted -= 1
            if not follower.unlisted and not follower.is_done:
                ready[depth], follower.parent = after[arc], count
                depth += 1
        count += 1
    for position in range(count - 1, -1, -1):
        parent = notes[forest[position].task].parent
        if parent >= 0:
            above = forest[parent]
            above.after_subtree = max(above.after_subtree, forest[position].after_subtree)
    return count


@inner_kernel
def spread_forcing(predecessors: Neighbours, notes: Notes, forest: Forest, count: int) -> int:
    """Count the forced candidates, then force their predecessors too."""
    first, before = predecessors
    forced = 0
    for position in range(count):
        forced += notes[forest[position].task].is_forced
    for position in range(count - 1 if forced else -1, -1, -1):
        task = forest[position].task
        for arc in range(first[task], first[task + 1] if notes[task].is_forced else 0):
            notes[before[arc]].is_forced = True
    return forced


@inner_kernel
def least_time(times: Ints, notes: Notes, forest: Forest, count: int, bound_value: float) -> int:
    """The shortest load that could save this much for the bound."""
    steepest, forced_time = 1e-30, 0
    for position in range(count):
        task = forest[position].task
        steepest = max(steepest, notes[task].bound_value / (times[task] + 1e-30))
        if notes[task].is_forced and not notes[task].bound_value:
            forced_time += times[task]
    return forced_time + math.ceil(min(max(bound_value / steepest - 1e-6, 0.0), 1e18))


@inner_kernel
def _fill_row(row: Floats, if_taken: Floats, if_skipped: Floats, value: float) -> None:
    for room in range(len(row)):
        row[room] = max(if_taken[room] + value, if_skipped[room])


@inner_kernel
def fill_table(times: Ints, space: Workspace, count: int) -> None:
    """The tree knapsack: it keeps the forest's precedences and rounds times down by `shift` bits.

    So it overestimates what can be gained, by little, at a cost that ignores the time unit.
    """
    table, forest = space.table, space.forest
    for room in range(table.shape[1]):
        table[count, room] = 0.0
    forest[count].time_from = 0
    for position in range(count - 1, -1, -1):
        task, skipped = forest[position].task, forest[position].after_subtree
        forest[position].time_from = forest[position + 1].time_from + times[task]
        size, value = times[task] >> space.shift, space.notes[task].value
        if space.notes[task].is_forced:
            for room in range(table.shape[1]):
                fits = room >= size
                table[position, room] = table[position + 1, room - size] + value if fits else -1e30
        else:
            for room in range(size):
                table[position, room] = table[skipped, room]
            _fill_row(table[position, size:], table[position + 1], table[skipped, size:], value)
