"""What a station's load and team cost, the rules about a period's stations, and the tasks' moves.

Moves between benches are counted as `model.changeover` does.
"""

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints
from solver.rotation.auto.benches.state import MoveState, Placement, Prices, StationState
from solver.rotation.auto.benches.tables import (
    PAIR_FIRST,
    PAIR_IS_CLOSE,
    PAIR_PERIOD,
    PAIR_SECOND,
    Floor,
    Stations,
)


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
def _book_flaws(
    week: Placement, state: StationState, prices: Prices, period: int, flaws: int
) -> float:
    more = flaws - state.flaws[period, -1]
    state.flaws[period, -1] = flaws
    week.tally.flaws += more
    return more * prices.flaw[0]


@inner_kernel
def _spacing_flaws(stations: Stations, week: Placement, period: int) -> int:
    """Companions are at most one bench apart. Others need a staffed bench between them."""
    flaws = 0
    for pair in stations.spacing:
        if pair[PAIR_PERIOD] == period:
            one = week.bench_of[period, pair[PAIR_FIRST]]
            other = week.bench_of[period, pair[PAIR_SECOND]]
            between = 0
            for bench in range(min(one, other) + 1, max(one, other)):
                between += week.people[period, bench]
            flaws += abs(one - other) > 1 if pair[PAIR_IS_CLOSE] else between == 0
    return flaws


@inner_kernel
def audit_period(
    stations: Stations, week: Placement, state: StationState, prices: Prices, period: int
) -> float:
    """A rule about stations holds for the bench, and for its place among the staffed ones."""
    place = with_tasks = 0
    flaws = _spacing_flaws(stations, week, period)
    for bench in range(week.heads.shape[1] - 1):
        if week.people[period, bench]:
            for head in week.heads[: 2 if len(stations.may_stand) else 0, bench]:
                item = week.following[period, head]
                while item != head:
                    may_stand = stations.may_stand[period, item]
                    flaws += not (may_stand[place] and may_stand[bench])
                    item = week.following[period, item]
            with_tasks += week.task_count[period, bench] > 0
            place += 1
    flaws += max(with_tasks - stations.most_with_tasks[period], 0)
    return _book_flaws(week, state, prices, period, flaws)


@inner_kernel
def audit_floor(stations: Stations, week: Placement, state: StationState, prices: Prices) -> float:
    """The floor has no more benches than it is known to have, or than a period staffs at once.

    A further bench that stays empty all week is dropped later, unless rules go by its number.
    """
    periods, benches = len(stations.most_with_tasks), week.heads.shape[1] - 1
    allowed = size = stations.named_benches
    for period in range(periods):
        staffed = 0
        for bench in range(benches):
            staffed += week.people[period, bench] > 0
        allowed = max(allowed, staffed)
    for bench in range(stations.named_benches, benches):
        people = 0
        for period in range(periods):
            people += week.people[period, bench]
        if people:
            size = bench + 1 if len(stations.may_stand) else size + 1
    return _book_flaws(week, state, prices, -1, max(size - allowed, 0))


@inner_kernel
def review_empty_benches(floor: Floor, crew_size: Ints, people: Ints, state: MoveState) -> bool:
    """Find the benches that stand empty for want of people. Says whether they have changed."""
    has_changed, benches = False, len(floor.is_in_layout)
    for period in range(len(floor.is_open)):
        kept = in_layout = 0
        for bench in range(benches):
            kept += people[period, bench] > 0 and people[period - 1, bench] > 0
            in_layout += people[period, bench] > 0 and floor.is_in_layout[bench]
        for bench in range(benches):
            was, is_staffed = people[period - 1, bench] > 0, people[period, bench] > 0
            lent = state.is_lending[period - 1, bench]
            lends = not is_staffed and (lent or (was and kept == crew_size[period]))
            reopens = is_staffed and not (was or lent) and kept == crew_size[period - 1]
            excused = not is_staffed and in_layout == crew_size[period]
            has_changed |= lends != state.is_lending[period, bench]
            has_changed |= reopens != state.is_reopened[period, bench]
            has_changed |= excused != state.is_excused[period, bench]
            state.is_lending[period, bench], state.is_reopened[period, bench] = lends, reopens
            state.is_excused[period, bench] = excused
    return has_changed


@inner_kernel
def count_moves(
    floor: Floor, bench_of: Ints, state: MoveState, prices: Prices, task: int
) -> tuple[tuple[int, int, int, int], float]:
    """The task's record as it should be, and the cost of the change but for the caps."""
    own, fixed, old = floor.own_bench[task], floor.fixed_bench[task], bench_of[-1, task]
    counted = moves = astray = rearranged = 0
    for period in range(len(floor.is_open)):
        new = bench_of[period, task]
        moves += old >= 0 and old != new
        if state.is_lending[period, own]:
            counted |= (old != new and not state.is_lending[period, old]) << period
        elif own != new:
            counted |= (own >= 0 and not state.is_reopened[period, new]) << period
            own = new
        if fixed >= 0 and fixed != new and floor.is_open[period]:
            astray += not state.is_excused[period, fixed]
        rearranged += 0 <= floor.previous_bench[period, task] != new
        old = new
    record = state.by_task[task]
    cost = (moves - record.moves) * prices.move + (astray - record.astray) * prices.astray[0]
    cost += (rearranged - record.rearranged) * prices.rearranging
    return (counted, moves, astray, rearranged), cost


@inner_kernel
def review_task(
    floor: Floor, week: Placement, state: MoveState, prices: Prices, task: int
) -> float:
    figures, cost = count_moves(floor, week.bench_of, state, prices, task)
    record, tally = state.by_task[task], week.tally
    counted, moves, astray, rearranged = figures
    tally.moves += moves - record.moves
    tally.rearranged += rearranged - record.rearranged
    tally.astray += astray - record.astray
    tally.excess += astray - record.astray
    differing = counted ^ record.counted
    record.counted, record.moves, record.astray, record.rearranged = figures
    while differing:
        period = trailing_zeros(differing)
        differing &= differing - 1
        sign = 1 if counted >> period & 1 else -1
        state.counted[period] += sign
        if state.counted[period] + (sign < 0) > floor.most_moves[period]:
            tally.excess += sign
            cost += sign * prices.moves[period]
    return cost
