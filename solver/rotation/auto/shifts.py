"""The kernel of the annealing: small moves in several periods at once, under soft cycle times.

An overloaded station pays a fine for each tick of overload, at a rate that grows while it stays so.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.precedence import Neighbours
from solver.model.times import Flags, Floats, Ints

BREACH_COST = 100.0
_LOGS = np.log((np.arange(1024) + 0.5) / 1024)


class Terms(NamedTuple):
    """What stays fixed."""

    predecessors: Neighbours
    successors: Neighbours
    rewards: Floats  # [worker, task], for covering the pair
    most_turns: Ints  # by task
    idle_cost: float
    # By period first:
    times: Ints  # [worker, task]
    may_stand: Flags  # [worker, station]
    earliest: Ints  # station, by task
    latest: Ints
    kept_worker: Ints  # by task, or -1
    is_grouped: Flags  # by task: it moves only with its whole station
    stations: Ints
    least_caps: Ints
    most_caps: Ints


class Board(NamedTuple):
    """What the moves change. All but `counts` are by period first."""

    counts: NDArray[np.int8]  # [worker, task], over every period of the request
    caps: Ints
    station_of: Ints
    seat: Ints  # by task: its place in `members`
    first: Ints  # by task: the stations that it could move to
    last: Ints
    # By station:
    worker_at: Ints
    members: NDArray[np.int16]
    sizes: Ints
    loads: Ints
    fines: Floats
    # The last plan that was within the cap:
    safe_worker_at: Ints
    safe_station_of: Ints


class Stint(NamedTuple):
    """Some rounds at one temperature. A round tries two moves for each task of each period."""

    rounds: int
    heat: float
    fine_rise: float
    fine_fall: float
    least_fine: float
    trades_time: bool
    seed: int


@inner_kernel
def _window(terms: Terms, board: Board, period: int, task: int) -> tuple[int, int]:
    first, last = terms.earliest[period, task], terms.latest[period, task]
    before, after = terms.predecessors, terms.successors
    for arc in range(before.first[task], before.first[task + 1]):
        first = max(first, board.station_of[period, before.tasks[arc]])
    for arc in range(after.first[task], after.first[task + 1]):
        last = min(last, board.station_of[period, after.tasks[arc]])
    return first, last


@inner_kernel
def _renew_windows(terms: Terms, board: Board, period: int, task: int | np.int64) -> None:
    """Of the tasks next to this one in the order of work."""
    for side in (terms.predecessors, terms.successors):
        for arc in range(side.first[task], side.first[task + 1]):
            other = side.tasks[arc]
            board.first[period, other], board.last[period, other] = _window(
                terms, board, period, other
            )


@inner_kernel
def _gain(terms: Terms, board: Board, period: int, task: int, giver: int, taker: int) -> float:
    had, has = board.counts[giver, task], board.counts[taker, task]
    kept, most = terms.kept_worker[period, task], terms.most_turns[task]
    gain = terms.rewards[taker, task] * (has == 0) - terms.rewards[giver, task] * (had == 1)
    return gain + (taker == kept) - (giver == kept) + BREACH_COST * ((had > most) - (has >= most))


@inner_kernel
def _fine(board: Board, period: int, station: int, extra: int) -> float:
    over = board.loads[period, station] - board.caps[period]
    return board.fines[period, station] * (max(over + extra, 0) - max(over, 0))


@inner_kernel
def _move(terms: Terms, board: Board, period: int, task: int, target: int) -> None:
    source, seat = board.station_of[period, task], board.seat[period, task]
    giver, taker = board.worker_at[period, source], board.worker_at[period, target]
    board.counts[giver, task] -= 1
    board.counts[taker, task] += 1
    board.loads[period, source] -= terms.times[period, giver, task]
    board.loads[period, target] += terms.times[period, taker, task]
    board.sizes[period, source] -= 1
    last = board.members[period, source, board.sizes[period, source]]
    board.members[period, source, seat], board.seat[period, last] = last, seat
    board.station_of[period, task], board.seat[period, task] = target, board.sizes[period, target]
    board.members[period, target, board.sizes[period, target]] = task
    board.sizes[period, target] += 1
    _renew_windows(terms, board, period, task)


@inner_kernel
def _try_tasks(terms: Terms, board: Board, period: int, draw: int, least_gain: float) -> None:
    """Move a task, or swap it with one at the station that it goes to."""
    task = (draw & 0xFFFF) * board.seat.shape[1] >> 16
    first, last = board.first[period, task], board.last[period, task]
    if last <= first or terms.is_grouped[period, task]:
        return
    source = board.station_of[period, task]
    target = first + ((draw >> 16 & 0xFFF) * (last - first) >> 12)
    target += target >= source
    giver, taker = board.worker_at[period, source], board.worker_at[period, target]
    at_source, at_target = -terms.times[period, giver, task], terms.times[period, taker, task]
    if at_target > terms.most_caps[period]:
        return
    gain, size = _gain(terms, board, period, task, giver, taker), board.sizes[period, target]
    seat = (draw >> 28 & 0xFFF) * (size * 3 // 2 + 1) >> 12
    partner = board.members[period, target, seat] if seat < size else -1
    if partner >= 0:
        at_source += terms.times[period, giver, partner]
        at_target -= terms.times[period, taker, partner]
        gain += _gain(terms, board, period, partner, taker, giver)
    else:
        gain += terms.idle_cost * ((size == 0) - (board.sizes[period, source] == 1))
    gain -= _fine(board, period, source, at_source) + _fine(board, period, target, at_target)
    if gain < least_gain:
        return
    if partner >= 0:
        board.station_of[period, task] = target
        first, last = _window(terms, board, period, partner)
        board.station_of[period, task] = source
        is_able = terms.times[period, giver, partner] <= terms.most_caps[period]
        if not (first <= source <= last and is_able) or terms.is_grouped[period, partner]:
            return
        _move(terms, board, period, partner, source)
    _move(terms, board, period, task, target)


@inner_kernel
def _may_swap_stations(terms: Terms, board: Board, period: int, left: int) -> bool:
    right, after = left + 1, terms.successors
    for seat in range(board.sizes[period, left]):
        task = board.members[period, left, seat]
        if terms.latest[period, task] < right:
            return False
        for arc in range(after.first[task], after.first[task + 1]):
            if board.station_of[period, after.tasks[arc]] == right:
                return False
    for seat in range(board.sizes[period, right]):
        if terms.earliest[period, board.members[period, right, seat]] > left:
            return False
    one, other = board.worker_at[period, left], board.worker_at[period, right]
    return terms.may_stand[period, one, right] and terms.may_stand[period, other, left]


@inner_kernel
def _swap(row: np.ndarray, left: int) -> None:
    row[left], row[left + 1] = row[left + 1], row[left]


@inner_kernel
def _swap_stations(terms: Terms, board: Board, period: int, left: int) -> None:
    """Two neighbours change places with their tasks, which gives the tasks new room to move."""
    for seat in range(max(board.sizes[period, left], board.sizes[period, left + 1])):
        _swap(board.members[period, :, seat], left)
    _swap(board.worker_at[period], left)
    _swap(board.sizes[period], left)
    _swap(board.loads[period], left)
    _swap(board.fines[period], left)
    for station in range(left, left + 2):
        for seat in range(board.sizes[period, station]):
            board.station_of[period, board.members[period, station, seat]] = station
    for station in range(left, left + 2):
        for seat in range(board.sizes[period, station]):
            _renew_windows(terms, board, period, np.int64(board.members[period, station, seat]))


@inner_kernel
def _try_trade(terms: Terms, board: Board, giver: int, draw: int, least_gain: float) -> None:
    """Pass up to a 32nd of one period's cycle time to another."""
    taker = (draw & 0xFFFF) * len(board.caps) >> 16
    ticks = 1 + ((draw >> 16 & 0xFF) * board.caps[giver] >> 13)
    ticks = min(ticks, board.caps[giver] - terms.least_caps[giver])
    ticks = min(ticks, terms.most_caps[taker] - board.caps[taker])
    fines = 0.0
    for station in range(board.loads.shape[1]):
        fines += _fine(board, giver, station, ticks) + _fine(board, taker, station, -ticks)
    if -fines >= least_gain:
        board.caps[giver] -= ticks
        board.caps[taker] += ticks


@inner_kernel
def _review(terms: Terms, board: Board, stint: Stint, period: int) -> None:
    is_within = True
    for station in range(terms.stations[period]):
        is_over = board.loads[period, station] > board.caps[period]
        fine = board.fines[period, station] * (stint.fine_rise if is_over else stint.fine_fall)
        board.fines[period, station] = min(max(fine, stint.least_fine), 1e9 * stint.least_fine)
        is_within &= not is_over
    if is_within:
        for station in range(terms.stations[period]):
            board.safe_worker_at[period, station] = board.worker_at[period, station]
        for task in range(board.seat.shape[1]):
            board.safe_station_of[period, task] = board.station_of[period, task]


@lean_kernel
def run_stint(terms: Terms, board: Board, stint: Stint) -> None:
    periods, tasks = board.seat.shape
    seed = stint.seed
    for period in range(periods):
        for task in range(tasks):
            board.first[period, task], board.last[period, task] = _window(
                terms, board, period, task
            )
    for turn in range(stint.rounds * periods):
        period = turn % periods
        for move in range(2 * tasks + 1):
            seed = seed * 6364136223846793005 + 1442695040888963407
            draw = seed ^ seed >> 31
            least_gain = stint.heat * _LOGS[draw >> 44 & 1023]
            if move & 63:
                _try_tasks(terms, board, period, draw, least_gain)
            elif stint.trades_time and not move and draw >> 54 & 1:
                _try_trade(terms, board, period, draw, least_gain)
            elif terms.stations[period] > 1:
                left = (draw & 0xFFFF) * (terms.stations[period] - 1) >> 16
                if _may_swap_stations(terms, board, period, left):
                    _swap_stations(terms, board, period, left)
        _review(terms, board, stint, period)
