"""What a station's load and team cost, and the rules about a period's stations as a whole."""

from solver.engine.kernels import inner_kernel
from solver.rotation.auto.benches.state import Placement, Prices, StationState
from solver.rotation.auto.benches.tables import Stations


@inner_kernel
def review_station(
    stations: Stations,
    week: Placement,
    state: StationState,
    prices: Prices,
    period: int,
    bench: int,
) -> float:
    people, tasks = week.people[period, bench], week.task_count[period, bench]
    first_person = week.bench_of.shape[1] - state.own_loads.shape[1]
    load, flaws = 0.0, 0
    if people == 1:
        load = state.own_loads[period, week.following[period, week.heads[1, bench]] - first_person]
    elif people:
        rate, most = 0.0, people
        for head in week.heads[:, bench]:
            item = week.following[period, head]
            while item != head:
                most = min(most, stations.most_people[period, item])
                if item >= first_person:
                    rate += 1 / state.own_loads[period, item - first_person]
                item = week.following[period, item]
        load, flaws = 1 / rate, people - most
    else:
        flaws = tasks
    idle = 0 if tasks else people
    was_over, over = state.loads[period, bench] - state.caps[period], load - state.caps[period]
    cost = (max(over, 0.0) - max(was_over, 0.0)) * prices.overload[period, bench]
    week.tally.overloads += (over > 0) - (was_over > 0)
    state.loads[period, bench] = load
    if flaws != state.flaws[period, bench] or idle != state.idle[period, bench]:
        more_flaws, more_idle = flaws - state.flaws[period, bench], idle - state.idle[period, bench]
        week.tally.flaws += more_flaws
        week.tally.idle += more_idle
        state.flaws[period, bench], state.idle[period, bench] = flaws, idle
        cost += more_flaws * prices.flaw[0] + more_idle * prices.idle
    return cost


@inner_kernel
def audit_period(
    stations: Stations, week: Placement, state: StationState, prices: Prices, period: int
) -> float:
    """A rule about stations holds for the bench, and for its place among the staffed ones."""
    place = with_tasks = flaws = highest = 0
    for bench in range(week.heads.shape[1] - 1):
        if week.people[period, bench]:
            for head in week.heads[: 2 if len(stations.may_stand) else 0, bench]:
                item = week.following[period, head]
                while item != head:
                    may_stand = stations.may_stand[period, item]
                    flaws += not (may_stand[place] and may_stand[bench])
                    item = week.following[period, item]
            with_tasks += week.task_count[period, bench] > 0
            place, highest = place + 1, bench
    flaws += max(with_tasks - stations.most_with_tasks[period], 0)
    flaws += max(highest + 1 - max(stations.bench_count, place), 0)
    more = flaws - state.flaws[period, -1]
    state.flaws[period, -1] = flaws
    week.tally.flaws += more
    return more * prices.flaw[0]
