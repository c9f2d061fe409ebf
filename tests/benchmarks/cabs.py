"""Fewest stations by didppy's complete anytime beam search (CABS), as a yardstick.

The model is the usual one of domain-independent dynamic programming: a state is the tasks left and
the time left at the open station, with the three counting bounds of bin packing.
"""

import didppy as dp


def _model(line, cycle):
    times = [int(time) for time in line.times]
    model, before = dp.Model(), line.instance(1).precedence.before
    task = model.add_object_type(number=len(times))
    left = model.add_set_var(object_type=task, target=list(range(len(times))))
    room = model.add_int_resource_var(target=0, less_is_better=False)
    time, leaders = model.add_int_table(times), model.add_set_table(before, object_type=task)
    model.add_base_case([left.is_empty()])

    cannot_join = []
    for j in range(len(times)):
        conditions = [left.contains(j), time[j] <= room, left.isdisjoint(leaders[j])]
        effects = [(left, left.remove(j)), (room, room - time[j])]
        model.add_transition(
            dp.Transition(f"take {j}", dp.IntExpr.state_cost(), conditions, effects)
        )
        cannot_join.append(~conditions[0] | ~conditions[1] | ~conditions[2])
    opening = dp.Transition("open", dp.IntExpr.state_cost() + 1, cannot_join, [(room, cycle)])
    model.add_transition(opening, forced=True)

    def halves(t):
        return (2 * t >= cycle) + (2 * t > cycle)

    def sixths(t):
        return (
            2 * (3 * t >= cycle) + (3 * t > cycle) + (3 * t >= 2 * cycle) + 2 * (3 * t > 2 * cycle)
        )

    model.add_dual_bound((time[left] - room + cycle - 1) // cycle)
    for weigh, whole, least_room in [(halves, 2, -(-cycle // 2)), (sixths, 6, -(-cycle // 3))]:
        weight = model.add_int_table([weigh(t) for t in times])
        stations = (weight[left] + whole - 1) // whole
        model.add_dual_bound(stations - (room >= least_room).if_then_else(1, 0))
    return model


def solve_with_cabs(line, seconds, threads):
    """The stations, their lower bound, and the seconds taken, without making the model."""
    model = _model(line, int(line.cycle_time))
    found = dp.CABS(model, time_limit=seconds, threads=threads, quiet=True).search()
    return found.cost, found.cost if found.is_optimal else found.best_bound, found.time
