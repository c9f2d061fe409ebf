"""The kernel of the annealing: small moves in several periods at once, under soft cycle times.

A station pays a penalty for each tick of overload, which grows while it stays overloaded.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.engine.annealing import rise_of, task_window
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.precedence import Neighbours
from solver.model.times import Flags, Floats, Ints

BREACH_COST = 100.0


class FixedTables(NamedTuple):
    """The tables that no move changes."""

    predecessors: Neighbours
    successors: Neighbours
    rewards: Floats  # [worker, task], for covering the pair
    most_turns: NDArray[np.int8]  # [worker, task]
    idle_cost: float
    # By period first:
    times: Ints  # [worker, task]
    may_stand: Flags  # [worker, station]
    earliest: Ints  # station, by task
    latest: Ints
    is_grouped: Flags  # by task: it moves only with its whole station
    stations: Ints
    weights: Floats
    least_caps: Ints
    most_caps: Ints


class WorkingPlans(NamedTuple):
    """The plans under change. All but `counts` are by period first."""

    counts: NDArray[np.int8]  # [worker, task], over every period of the request
    caps: Ints
    station_of: Ints
    seat: Ints  # by task: its place in `members`
    windows: Ints  # by task: the first and last station that it could move to
    # By station:
    worker_at: Ints
    members: NDArray[np.int16]
    sizes: Ints
    loads: Ints
    penalties: Floats
    # The last plan that was within the cap:
    safe_worker_at: Ints
    safe_station_of: Ints


class Rounds(NamedTuple):
    """Some rounds at one temperature. A round tries two moves for each task of each period."""

    times: int
    temperature: float
    penalty_increase: float
    penalty_decrease: float
    min_penalty: float
    trades_time: bool
    stream: Ints


@inner_kernel
def _renew_window(fixed: FixedTables, working: WorkingPlans, period: int, task: int) -> None:
    station_of, latest = working.station_of[period], fixed.latest[period, task]
    first, last = task_window(fixed.predecessors, fixed.successors, station_of, task, latest)
    working.windows[period, task, 0] = max(first, fixed.earliest[period, task])
    working.windows[period, task, 1] = last


@inner_kernel
def _renew_windows(
    fixed: FixedTables, working: WorkingPlans, period: int, task: int | np.int64
) -> None:
    """Renew the windows of the tasks next to this one in the order of work."""
    for side in (fixed.predecessors, fixed.successors):
        for arc in range(side.first[task], side.first[task + 1]):
            _renew_window(fixed, working, period, side.tasks[arc])


@inner_kernel
def _gain(fixed: FixedTables, working: WorkingPlans, task: int, giver: int, taker: int) -> float:
    had, has = working.counts[giver, task], working.counts[taker, task]
    most = fixed.most_turns
    breaches = int(has >= most[taker, task]) - (had > most[giver, task])
    gain = fixed.rewards[taker, task] * (has == 0) - fixed.rewards[giver, task] * (had == 1)
    return gain - BREACH_COST * breaches


@inner_kernel
def _penalty(working: WorkingPlans, period: int, station: int, extra: int) -> float:
    over = working.loads[period, station] - working.caps[period]
    return working.penalties[period, station] * (max(over + extra, 0) - max(over, 0))


@inner_kernel
def _move(fixed: FixedTables, working: WorkingPlans, period: int, task: int, target: int) -> None:
    source, seat = working.station_of[period, task], working.seat[period, task]
    giver, taker = working.worker_at[period, source], working.worker_at[period, target]
    working.counts[giver, task] -= 1
    working.counts[taker, task] += 1
    working.loads[period, source] -= fixed.times[period, giver, task]
    working.loads[period, target] += fixed.times[period, taker, task]
    working.sizes[period, source] -= 1
    last = working.members[period, source, working.sizes[period, source]]
    working.members[period, source, seat], working.seat[period, last] = last, seat
    seat = working.seat[period, task] = working.sizes[period, target]
    working.station_of[period, task], working.members[period, target, seat] = target, task
    working.sizes[period, target] += 1
    _renew_windows(fixed, working, period, task)


@inner_kernel
def _try_tasks(
    fixed: FixedTables, working: WorkingPlans, period: int, bits: int, least_gain: float
) -> None:
    """Move a task, or swap it with one at the station that it goes to."""
    task = (bits & 0xFFFF) * working.seat.shape[1] >> 16
    first, last = working.windows[period, task, 0], working.windows[period, task, 1]
    if last <= first or fixed.is_grouped[period, task]:
        return
    source = working.station_of[period, task]
    target = first + ((bits >> 16 & 0xFFF) * (last - first) >> 12)
    target += target >= source
    giver, taker = working.worker_at[period, source], working.worker_at[period, target]
    at_source, at_target = -fixed.times[period, giver, task], fixed.times[period, taker, task]
    if at_target > fixed.most_caps[period]:
        return
    gain, size = _gain(fixed, working, task, giver, taker), working.sizes[period, target]
    seat = (bits >> 28 & 0xFFF) * (size * 3 // 2 + 1) >> 12
    partner = working.members[period, target, seat] if seat < size else -1
    if partner >= 0:
        at_source += fixed.times[period, giver, partner]
        at_target -= fixed.times[period, taker, partner]
        gain += _gain(fixed, working, partner, taker, giver)
    else:
        gain += fixed.idle_cost * ((size == 0) - (working.sizes[period, source] == 1))
    for_source = _penalty(working, period, source, at_source)
    gain -= for_source + _penalty(working, period, target, at_target)
    if gain < least_gain:
        return
    if partner >= 0:
        station_of, latest = working.station_of[period], fixed.latest[period, partner]
        station_of[task] = target
        first, last = task_window(fixed.predecessors, fixed.successors, station_of, partner, latest)
        station_of[task], first = source, max(first, fixed.earliest[period, partner])
        is_able = fixed.times[period, giver, partner] <= fixed.most_caps[period]
        if not (first <= source <= last and is_able) or fixed.is_grouped[period, partner]:
            return
        _move(fixed, working, period, partner, source)
    _move(fixed, working, period, task, target)


@inner_kernel
def _may_swap_stations(fixed: FixedTables, working: WorkingPlans, period: int, left: int) -> bool:
    right, after = left + 1, fixed.successors
    for seat in range(working.sizes[period, left]):
        task = working.members[period, left, seat]
        if fixed.latest[period, task] < right:
            return False
        for arc in range(after.first[task], after.first[task + 1]):
            if working.station_of[period, after.tasks[arc]] == right:
                return False
    for seat in range(working.sizes[period, right]):
        if fixed.earliest[period, working.members[period, right, seat]] > left:
            return False
    one, other = working.worker_at[period, left], working.worker_at[period, right]
    return fixed.may_stand[period, one, right] and fixed.may_stand[period, other, left]


@inner_kernel
def _swap(row: np.ndarray, left: int) -> None:
    row[left], row[left + 1] = row[left + 1], row[left]


@inner_kernel
def _swap_stations(fixed: FixedTables, working: WorkingPlans, period: int, left: int) -> None:
    """Two neighbours change places with their tasks, which gives the tasks new room to move."""
    for seat in range(max(working.sizes[period, left], working.sizes[period, left + 1])):
        _swap(working.members[period, :, seat], left)
    _swap(working.worker_at[period], left)
    _swap(working.sizes[period], left)
    _swap(working.loads[period], left)
    _swap(working.penalties[period], left)
    for station in range(left, left + 2):
        for seat in range(working.sizes[period, station]):
            working.station_of[period, working.members[period, station, seat]] = station
    for station in range(left, left + 2):
        for seat in range(working.sizes[period, station]):
            _renew_windows(fixed, working, period, np.int64(working.members[period, station, seat]))


@inner_kernel
def _try_trade(
    fixed: FixedTables, working: WorkingPlans, giver: int, bits: int, least_gain: float
) -> None:
    """Pass up to a 32nd of one period's cycle time to another that is as long."""
    taker = (bits & 0xFFFF) * len(working.caps) >> 16
    ticks = 1 + ((bits >> 16 & 0xFF) * working.caps[giver] >> 13)
    ticks = min(ticks, working.caps[giver] - fixed.least_caps[giver])
    ticks = min(ticks, fixed.most_caps[taker] - working.caps[taker])
    penalties = 0.0
    for station in range(working.loads.shape[1]):
        for_giver = _penalty(working, giver, station, ticks)
        penalties += for_giver + _penalty(working, taker, station, -ticks)
    if -penalties >= least_gain and fixed.weights[giver] == fixed.weights[taker]:
        working.caps[giver] -= ticks
        working.caps[taker] += ticks


@inner_kernel
def _review(fixed: FixedTables, working: WorkingPlans, rounds: Rounds, period: int) -> None:
    is_within = True
    for station in range(fixed.stations[period]):
        is_over = working.loads[period, station] > working.caps[period]
        factor = rounds.penalty_increase if is_over else rounds.penalty_decrease
        penalty = max(working.penalties[period, station] * factor, rounds.min_penalty)
        working.penalties[period, station] = min(penalty, 1e9 * rounds.min_penalty)
        is_within &= not is_over
    if is_within:
        for station in range(fixed.stations[period]):
            working.safe_worker_at[period, station] = working.worker_at[period, station]
        for task in range(working.seat.shape[1]):
            working.safe_station_of[period, task] = working.station_of[period, task]


@lean_kernel
def run_rounds(fixed: FixedTables, working: WorkingPlans, rounds: Rounds) -> None:
    periods, tasks = working.seat.shape
    for period in range(periods):
        for task in range(tasks):
            _renew_window(fixed, working, period, task)
    for turn in range(rounds.times * periods):
        period = turn % periods
        for move in range(2 * tasks + 1):
            bits = draw(rounds.stream, 1 << 31) << 31 | draw(rounds.stream, 1 << 31)
            least_gain = -rise_of(bits >> 44, rounds.temperature)
            if move & 63:
                _try_tasks(fixed, working, period, bits, least_gain)
            elif rounds.trades_time and not move and bits >> 54 & 1:
                _try_trade(fixed, working, period, bits, least_gain)
            elif fixed.stations[period] > 1:
                left = (bits & 0xFFFF) * (fixed.stations[period] - 1) >> 16
                if _may_swap_stations(fixed, working, period, left):
                    _swap_stations(fixed, working, period, left)
        _review(fixed, working, rounds, period)
