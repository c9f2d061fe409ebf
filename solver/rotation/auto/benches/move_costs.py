"""What the tasks' moves between benches cost. It counts as `model.changeover` does."""

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints
from solver.rotation.auto.benches.state import MoveState, Placement, Prices
from solver.rotation.auto.benches.tables import Floor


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
