"""The kernel of the annealing: small moves in several periods at once, under soft cycle times.

An overloaded station pays a fine for each tick of overload, at a rate that grows while it stays so.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.precedence import Neighbours
from solver.model.times import Flags, Floats, Ints

BREACH_COST = 100.0
_LOGS = np.log((np.arange(1024) + 0.5) / 1024)


class Terms(NamedTuple):
    """What stays fixed."""

    predecessors: Neighbours
    successors: Neighbours
    rewards: Floats  # [worker, task], for covering the pair
    most_turns: Ints  # [worker, task]
    idle_cost: float
    # By period first:
    times: Ints  # [worker, task]
    may_stand: Flags  # [worker, station]
    earliest: Ints  # station, by task
    latest: Ints
    kept_worker: Ints  # by task, or -1
    is_grouped: Flags  # by task: it moves only with its whole station
    stations: Ints
    weights: Floats
    least_caps: Ints
    most_caps: Ints


class Draft(NamedTuple):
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


class Step(NamedTuple):
    """Some rounds at one temperature. A round tries two moves for each task of each period."""

    rounds: int
    heat: float
    fine_rise: float
    fine_fall: float
    least_fine: float
    trades_time: bool
    stream: Ints


@inner_kernel
def _window(terms: Terms, draft: Draft, period: int, task: int) -> tuple[int, int]:
    first, last = terms.earliest[period, task], terms.latest[period, task]
    before, after = terms.predecessors, terms.successors
    for arc in range(before.first[task], before.first[task + 1]):
        first = max(first, draft.station_of[period, before.tasks[arc]])
    for arc in range(after.first[task], after.first[task + 1]):
        last = min(last, draft.station_of[period, after.tasks[arc]])
    return first, last


@inner_kernel
def _renew_windows(terms: Terms, draft: Draft, period: int, task: int | np.int64) -> None:
    """Of the tasks next to this one in the order of work."""
    for side in (terms.predecessors, terms.successors):
        for arc in range(side.first[task], side.first[task + 1]):
            other = side.tasks[arc]
            draft.first[period, other], draft.last[period, other] = _window(
                terms, draft, period, other
            )


@inner_kernel
def _gain(terms: Terms, draft: Draft, period: int, task: int, giver: int, taker: int) -> float:
    had, has = draft.counts[giver, task], draft.counts[taker, task]
    kept, most = terms.kept_worker[period, task], terms.most_turns
    breaches = int(has >= most[taker, task]) - (had > most[giver, task])
    gain = terms.rewards[taker, task] * (has == 0) - terms.rewards[giver, task] * (had == 1)
    return gain + (taker == kept) - (giver == kept) - BREACH_COST * breaches


@inner_kernel
def _fine(draft: Draft, period: int, station: int, extra: int) -> float:
    over = draft.loads[period, station] - draft.caps[period]
    return draft.fines[period, station] * (max(over + extra, 0) - max(over, 0))


@inner_kernel
def _move(terms: Terms, draft: Draft, period: int, task: int, target: int) -> None:
    source, seat = draft.station_of[period, task], draft.seat[period, task]
    giver, taker = draft.worker_at[period, source], draft.worker_at[period, target]
    draft.counts[giver, task] -= 1
    draft.counts[taker, task] += 1
    draft.loads[period, source] -= terms.times[period, giver, task]
    draft.loads[period, target] += terms.times[period, taker, task]
    draft.sizes[period, source] -= 1
    last = draft.members[period, source, draft.sizes[period, source]]
    draft.members[period, source, seat], draft.seat[period, last] = last, seat
    draft.station_of[period, task], draft.seat[period, task] = target, draft.sizes[period, target]
    draft.members[period, target, draft.sizes[period, target]] = task
    draft.sizes[period, target] += 1
    _renew_windows(terms, draft, period, task)


@inner_kernel
def _try_tasks(terms: Terms, draft: Draft, period: int, bits: int, least_gain: float) -> None:
    """Move a task, or swap it with one at the station that it goes to."""
    task = (bits & 0xFFFF) * draft.seat.shape[1] >> 16
    first, last = draft.first[period, task], draft.last[period, task]
    if last <= first or terms.is_grouped[period, task]:
        return
    source = draft.station_of[period, task]
    target = first + ((bits >> 16 & 0xFFF) * (last - first) >> 12)
    target += target >= source
    giver, taker = draft.worker_at[period, source], draft.worker_at[period, target]
    at_source, at_target = -terms.times[period, giver, task], terms.times[period, taker, task]
    if at_target > terms.most_caps[period]:
        return
    gain, size = _gain(terms, draft, period, task, giver, taker), draft.sizes[period, target]
    seat = (bits >> 28 & 0xFFF) * (size * 3 // 2 + 1) >> 12
    partner = draft.members[period, target, seat] if seat < size else -1
    if partner >= 0:
        at_source += terms.times[period, giver, partner]
        at_target -= terms.times[period, taker, partner]
        gain += _gain(terms, draft, period, partner, taker, giver)
    else:
        gain += terms.idle_cost * ((size == 0) - (draft.sizes[period, source] == 1))
    gain -= _fine(draft, period, source, at_source) + _fine(draft, period, target, at_target)
    if gain < least_gain:
        return
    if partner >= 0:
        draft.station_of[period, task] = target
        first, last = _window(terms, draft, period, partner)
        draft.station_of[period, task] = source
        is_able = terms.times[period, giver, partner] <= terms.most_caps[period]
        if not (first <= source <= last and is_able) or terms.is_grouped[period, partner]:
            return
        _move(terms, draft, period, partner, source)
    _move(terms, draft, period, task, target)


@inner_kernel
def _may_swap_stations(terms: Terms, draft: Draft, period: int, left: int) -> bool:
    right, after = left + 1, terms.successors
    for seat in range(draft.sizes[period, left]):
        task = draft.members[period, left, seat]
        if terms.latest[period, task] < right:
            return False
        for arc in range(after.first[task], after.first[task + 1]):
            if draft.station_of[period, after.tasks[arc]] == right:
                return False
    for seat in range(draft.sizes[period, right]):
        if terms.earliest[period, draft.members[period, right, seat]] > left:
            return False
    one, other = draft.worker_at[period, left], draft.worker_at[period, right]
    return terms.may_stand[period, one, right] and terms.may_stand[period, other, left]


@inner_kernel
def _swap(row: np.ndarray, left: int) -> None:
    row[left], row[left + 1] = row[left + 1], row[left]


@inner_kernel
def _swap_stations(terms: Terms, draft: Draft, period: int, left: int) -> None:
    """Two neighbours change places with their tasks, which gives the tasks new room to move."""
    for seat in range(max(draft.sizes[period, left], draft.sizes[period, left + 1])):
        _swap(draft.members[period, :, seat], left)
    _swap(draft.worker_at[period], left)
    _swap(draft.sizes[period], left)
    _swap(draft.loads[period], left)
    _swap(draft.fines[period], left)
    for station in range(left, left + 2):
        for seat in range(draft.sizes[period, station]):
            draft.station_of[period, draft.members[period, station, seat]] = station
    for station in range(left, left + 2):
        for seat in range(draft.sizes[period, station]):
            _renew_windows(terms, draft, period, np.int64(draft.members[period, station, seat]))


@inner_kernel
def _try_trade(terms: Terms, draft: Draft, giver: int, bits: int, least_gain: float) -> None:
    """Pass up to a 32nd of one period's cycle time to another that is as long."""
    taker = (bits & 0xFFFF) * len(draft.caps) >> 16
    ticks = 1 + ((bits >> 16 & 0xFF) * draft.caps[giver] >> 13)
    ticks = min(ticks, draft.caps[giver] - terms.least_caps[giver])
    ticks = min(ticks, terms.most_caps[taker] - draft.caps[taker])
    fines = 0.0
    for station in range(draft.loads.shape[1]):
        fines += _fine(draft, giver, station, ticks) + _fine(draft, taker, station, -ticks)
    if -fines >= least_gain and terms.weights[giver] == terms.weights[taker]:
        draft.caps[giver] -= ticks
        draft.caps[taker] += ticks


@inner_kernel
def _review(terms: Terms, draft: Draft, step: Step, period: int) -> None:
    is_within = True
    for station in range(terms.stations[period]):
        is_over = draft.loads[period, station] > draft.caps[period]
        fine = draft.fines[period, station] * (step.fine_rise if is_over else step.fine_fall)
        draft.fines[period, station] = min(max(fine, step.least_fine), 1e9 * step.least_fine)
        is_within &= not is_over
    if is_within:
        for station in range(terms.stations[period]):
            draft.safe_worker_at[period, station] = draft.worker_at[period, station]
        for task in range(draft.seat.shape[1]):
            draft.safe_station_of[period, task] = draft.station_of[period, task]


@lean_kernel
def run_step(terms: Terms, draft: Draft, step: Step) -> None:
    periods, tasks = draft.seat.shape
    for period in range(periods):
        for task in range(tasks):
            draft.first[period, task], draft.last[period, task] = _window(
                terms, draft, period, task
            )
    for turn in range(step.rounds * periods):
        period = turn % periods
        for move in range(2 * tasks + 1):
            bits = draw(step.stream, 1 << 31) << 31 | draw(step.stream, 1 << 31)
            least_gain = step.heat * _LOGS[bits >> 44 & 1023]
            if move & 63:
                _try_tasks(terms, draft, period, bits, least_gain)
            elif step.trades_time and not move and bits >> 54 & 1:
                _try_trade(terms, draft, period, bits, least_gain)
            elif terms.stations[period] > 1:
                left = (bits & 0xFFFF) * (terms.stations[period] - 1) >> 16
                if _may_swap_stations(terms, draft, period, left):
                    _swap_stations(terms, draft, period, left)
        _review(terms, draft, step, period)
