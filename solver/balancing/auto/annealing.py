"""Simulated annealing on a plan: shift a task, swap two tasks, swap two workers or stations.

It either evens the loads under a cycle time, or squeezes the cycle time down.
"""

import math
from typing import NamedTuple

import numpy as np

from solver.engine.annealing import spacing_faults, task_window, tolerated_rise
from solver.engine.kernels import inner_kernel, lean_kernel, spliced_kernel
from solver.engine.random_stream import draw
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.precedence import Neighbours
from solver.model.times import Flags, Floats, Ints
from solver.rules.registry import allowed
from solver.rules.rule import Spacing

_IDLE_COST = 1000.0  # above any sum of squared idle shares
MIN_PENALTY = 2.0
_PENALTY_GROWTH, _PENALTY_DECAY = 300.0, 30.0  # over a whole schedule
_PENALTY_INTERVAL = 1 << 14  # moves
_TEMPERATURE_REACH = 2  # stations to either side
_STATION_SWAPS = 6  # for each swap of workers alone: they give hemmed-in tasks room to move


class Schedule(NamedTuple):
    squeeze: float  # the share of the best cycle time to press for; 0 evens the loads instead
    moves: int
    temperature: float  # at the start; it falls to zero


class _Line(NamedTuple):
    times: Ints
    predecessors: Neighbours
    successors: Neighbours
    may_stand: Flags
    may_lie: Flags
    spacing: Spacing
    along: Ints  # the tasks by their station at the start, for finding near partners


class _Current(NamedTuple):
    worker_at: Ints
    station_of: Ints
    place_of: Ints  # by worker: their station, or -1
    loads: Ints
    sizes: Ints
    penalties: Floats
    stream: Ints


def anneal(
    instance: Instance, balance: Balance, schedule: Schedule, seed: int, halt: Ints
) -> Balance:
    """The best plan met, which may be the one given."""
    graph, loads = instance.precedence, np.array(balance.loads(instance))
    along = np.argsort(balance.station_of, kind="stable")
    rules = allowed(instance)
    line = _Line(
        instance.times, graph.predecessors, graph.successors, *rules.places, rules.spacing, along
    )
    place_of = np.full(instance.worker_count, -1)
    place_of[list(balance.worker_at)] = range(len(loads))
    sizes = np.bincount(balance.station_of, minlength=len(loads))
    penalties = np.full(len(loads), MIN_PENALTY)
    places = np.array(balance.worker_at), np.array(balance.station_of), place_of
    plan = _Current(*places, loads, sizes, penalties, np.array([seed]))
    best = np.concatenate([plan.worker_at, plan.station_of])
    _anneal(line, plan, schedule, int(loads.max()), best, halt)
    return Balance.of(best[: len(loads)], best[len(loads) :])


@inner_kernel
def _cost(plan: _Current, squeezes: bool, limit: int, station: int) -> float:
    load = plan.loads[station]
    share = load / max(limit, 1)
    if squeezes:
        return share * share / 2 + plan.penalties[station] * max(share - 1, 0.0)
    if load > limit:
        return math.inf
    return (1 - share) * (1 - share) + (0.0 if plan.sizes[station] else _IDLE_COST)


@inner_kernel
def _window(line: _Line, plan: _Current, task: int) -> tuple[int, int]:
    last = len(plan.loads) - 1
    return task_window(line.predecessors, line.successors, plan.station_of, task, last)


@inner_kernel
def _move(times: Ints, plan: _Current, task: int, target: int) -> None:
    source = plan.station_of[task]
    plan.loads[source] -= times[plan.worker_at[source], task]
    plan.loads[target] += times[plan.worker_at[target], task]
    plan.sizes[source] -= 1
    plan.sizes[target] += 1
    plan.station_of[task] = target


@inner_kernel
def _exchange(line: _Line, plan: _Current, one: int, other: int, with_tasks: bool) -> bool:
    """Swap two stations' workers, alone or with their tasks, and say whether that is allowed."""
    worker_at, station_of = plan.worker_at, plan.station_of
    worker_at[one], worker_at[other] = worker_at[other], worker_at[one]
    plan.place_of[worker_at[one]], plan.place_of[worker_at[other]] = one, other
    plan.loads[one] = plan.loads[other] = plan.sizes[one] = plan.sizes[other] = 0
    for task in range(len(station_of)):
        if station_of[task] == one or station_of[task] == other:
            if with_tasks:
                station_of[task] = one + other - station_of[task]
            plan.loads[station_of[task]] += line.times[worker_at[station_of[task]], task]
            plan.sizes[station_of[task]] += 1
    allowed = line.may_stand[worker_at[one], one] and line.may_stand[worker_at[other], other]
    allowed &= spacing_faults(line.spacing, plan.place_of) == 0
    for task in range(len(station_of) if with_tasks else 0):
        if station_of[task] == one or station_of[task] == other:
            earliest, latest = _window(line, plan, task)
            allowed &= earliest <= station_of[task] <= latest
            allowed &= line.may_lie[task, station_of[task]]
    return allowed


@inner_kernel
def _temperature_at(plan: _Current, station: int, temperature: float) -> float:
    """A lasting overload warms the stations around it, whose tasks must give way to end it."""
    penalty, stations = MIN_PENALTY, len(plan.penalties)
    for near in range(
        max(station - _TEMPERATURE_REACH, 0), min(station + _TEMPERATURE_REACH + 1, stations)
    ):
        penalty = max(penalty, plan.penalties[near])
    return temperature * penalty / MIN_PENALTY


@spliced_kernel
def _try_move(line: _Line, plan: _Current, squeezes: bool, limit: int, temperature: float) -> float:
    """Make a random move, and keep it by Metropolis's rule. Returns the change in cost."""
    station_of = plan.station_of
    tasks, stations = len(station_of), len(plan.worker_at)
    place, bits = draw(plan.stream, tasks), draw(plan.stream, 1 << 28)
    pick, kind = bits >> 12, bits & 0xFFF
    task, partner, with_tasks = line.along[place], -1, kind & 0x800 != 0
    source = station_of[task]
    earliest, latest = _window(line, plan, task)
    target = earliest + (pick * (latest - earliest + 1) >> 16)
    odds = _STATION_SWAPS if squeezes and with_tasks else 1
    exchanges = (kind & 0x3FF) * (8 + tasks // 2) < odds * 0x400  # rarely: they scan all tasks
    if exchanges:
        target = pick * stations >> 16
        source = (target + 1) % stations if with_tasks else source
    elif kind & 0x400:
        span = (latest - earliest + 2) * tasks // stations
        place += (earliest - source - 1) * tasks // stations + (pick * (span + 2) >> 16)
        partner = line.along[min(max(place, 0), tasks - 1)]
        target = station_of[partner]
    if target == source or not (exchanges or earliest <= target <= latest):
        return 0.0
    step = -_cost(plan, squeezes, limit, source) - _cost(plan, squeezes, limit, target)
    if exchanges:
        allowed = _exchange(line, plan, source, target, with_tasks)
    else:
        _move(line.times, plan, task, target)
        allowed = line.may_lie[task, target]
        if partner >= 0:
            earliest, latest = _window(line, plan, partner)
            allowed &= earliest <= source <= latest and line.may_lie[partner, source]
            _move(line.times, plan, partner, source)
    step += _cost(plan, squeezes, limit, source) + _cost(plan, squeezes, limit, target)
    if allowed and step <= tolerated_rise(plan.stream, _temperature_at(plan, source, temperature)):
        return step
    if exchanges:
        _exchange(line, plan, source, target, with_tasks)
    else:
        _move(line.times, plan, task, source)
        if partner >= 0:
            _move(line.times, plan, partner, target)
    return 0.0


@inner_kernel
def next_penalty(penalty: float, is_over: bool, growth: float, share_of_schedule: float) -> float:
    """An overload's penalty grows while it lasts, so that no station stays the bottleneck."""
    if is_over:
        return penalty + growth * share_of_schedule
    return MIN_PENALTY + (penalty - MIN_PENALTY) * max(0.0, 1 - _PENALTY_DECAY * share_of_schedule)


@lean_kernel
def _anneal(
    line: _Line, plan: _Current, schedule: Schedule, cycle_time: int, best: Ints, halt: Ints
) -> None:
    """`best` takes the workers, then the tasks' stations, of each better plan."""
    squeeze, moves, start_temperature = schedule
    squeezes = squeeze > 0
    stations, change, least_change = len(plan.loads), 0.0, -1e-12
    for move in range(moves):
        if halt[0]:
            return
        temperature = start_temperature * (1 - move / moves) ** 2
        limit = int(cycle_time * (1 - squeeze))
        if squeezes and move % _PENALTY_INTERVAL == 0:
            for station in range(stations):
                penalty, is_over = plan.penalties[station], plan.loads[station] > limit
                plan.penalties[station] = next_penalty(
                    penalty, is_over, _PENALTY_GROWTH, _PENALTY_INTERVAL / moves
                )
        step = _try_move(line, plan, squeezes, limit, temperature)
        change += step
        if step >= 0:
            continue
        if squeezes:
            longest = 0
            for station in range(stations):
                longest = max(longest, plan.loads[station])
            is_best, cycle_time = longest < cycle_time, min(cycle_time, longest)
        else:
            is_best, least_change = change < least_change, min(change - 1e-12, least_change)
        for index in range(len(best) if is_best else 0):
            is_worker = index < stations
            best[index] = plan.worker_at[index] if is_worker else plan.station_of[index - stations]
