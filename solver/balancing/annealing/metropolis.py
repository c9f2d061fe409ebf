"""Simulated annealing over the stations of tasks and people.

It either presses every load under a limit, or gives work to the idle and evens the loads without
passing it. Floats only guide it: whoever takes a plan from here measures it exactly.
"""

import math
from typing import NamedTuple

import numpy as np

from solver.balancing.annealing.line import OUT, ItemLine, ItemTables
from solver.balancing.annealing.moves import (
    PEOPLE,
    TASKS,
    SlotPlan,
    new_plan,
    place,
    propose,
    window,
)
from solver.engine.annealing import spacing_faults, tolerated_rise
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.balance import Balance
from solver.model.times import CANNOT, Floats, Ints

_FAULT_COST = 3.0  # of a broken rule, or a task with somebody who cannot do it
_IDLE_COST = 10.0
_MIN_PENALTY, _PENALTY_ROUNDS = 2.0, 200
_PENALTY_STEP, _SERIAL_PENALTY_STEP, _PENALTY_DECAY = 0.5, 1.5, 0.85  # in each round
_WARMTH_REACH = 4  # slots to either side: two stations
_ROUNDING = 1 + 1e-12


class Schedule(NamedTuple):
    limit: float  # on the loads, at first
    squeeze: float  # the limit stays this share below the best cycle time; 0 evens the loads
    enough: float  # a cycle time at which squeezing ends
    most_people: int
    moves: int
    temperature: float  # at the start; it falls to zero


class _Scores(NamedTuple):
    """The present score and the penalty of each slot."""

    loads: Floats
    faults: Ints
    costs: Floats
    penalties: Floats


class _Score(NamedTuple):
    load: float
    faults: int
    cost: float


class _Scratch(NamedTuple):
    touched: Ints  # the slots that a change touches
    station_at: Ints  # by slot
    station_of_worker: Ints


def anneal(
    line: ItemLine, start: Ints, schedule: Schedule, seed: int, halt: Ints
) -> Balance | None:
    """The best plan met that breaks no rule. `start`, the stations by item, may break some."""
    slots = anneal_stations(line.tables, start, schedule, seed, halt)
    return None if slots is None else line.balance(slots)


def anneal_stations(
    tables: ItemTables, start: Ints, schedule: Schedule, seed: int, halt: Ints
) -> Ints | None:
    """Each item's slot, or OUT, in the best plan met. Slots are in line order, with gaps."""
    plan = new_plan(tables, start, seed)
    slots = len(plan.counts)
    counts = np.zeros(slots, dtype=np.int64)
    scores = _Scores(np.zeros(slots), counts, np.zeros(slots), np.full(slots, _MIN_PENALTY))
    best = np.full(len(start), OUT, dtype=np.int64)
    scratch = _Scratch(*np.empty((3, slots), dtype=np.int64))
    _anneal(tables, plan, scores, schedule, scratch, best, halt)
    return None if best[0] == OUT else np.where(best == slots - 1, OUT, best)


def rough_start(line: ItemLine, people: int, random: np.random.Generator) -> Ints:
    """Equal runs of the tasks for equal teams, whether or not they can do them."""
    instance = line.instance
    share, tasks = instance.rules.share, instance.task_count
    count = min(instance.station_count, tasks, -(-people // int(random.integers(1, share + 1))))
    seats = np.arange(instance.worker_count)
    of_person = np.where(seats < min(people, count * share), seats % count, OUT)
    return np.concatenate([np.arange(tasks) * count // tasks, random.permutation(of_person)])


@inner_kernel
def _measure(tables: ItemTables, plan: SlotPlan, slot: int) -> tuple[float, int, float]:
    """A station's load, its faults, and its team's weight."""
    size, tasks = plan.counts[slot, PEOPLE], len(tables.times)
    rate, faults, weight, most = 0.0, 0, 0.0, size
    for index in range(size):
        person = plan.members[slot, PEOPLE, index]
        load = plan.loads[person - tasks]
        faults += load // CANNOT
        rate += 1 / (load % CANNOT + 1e-30)
        weight += tables.weights[person - tasks]
        most = min(most, tables.most_people[person])
        if len(tables.new_caps):
            new = 0
            for place_at_station in range(plan.counts[slot, TASKS]):
                new += tables.new_tasks[plan.members[slot, TASKS, place_at_station], person - tasks]
            faults += max(0, new - tables.new_caps[person - tasks])
    for index in range(plan.counts[slot, TASKS] if size > 1 else 0):
        most = min(most, tables.most_people[plan.members[slot, TASKS, index]])
    if size == 0:
        return math.inf if plan.counts[slot, TASKS] else 0.0, 0, 0.0
    return 1 / rate, faults + size - most, weight


@inner_kernel
def _score(
    tables: ItemTables, plan: SlotPlan, penalty: float, evens: bool, limit: float, slot: int
) -> _Score:
    idle = 0 if plan.counts[slot, TASKS] else plan.counts[slot, PEOPLE]
    load, faults, weight = 0.0, 0, 0.0
    if slot < len(plan.counts) - 1:
        load, faults, weight = _measure(tables, plan, slot)
    elif evens:
        return _Score(0.0, 0, _IDLE_COST * idle)
    faults += idle * (tables.all_work and not evens)
    share = load / limit
    if load == math.inf or (evens and (faults or share > _ROUNDING)):
        return _Score(load, faults, math.inf)
    if evens:
        return _Score(load, 0, _IDLE_COST * idle + plan.counts[slot, PEOPLE] * (1 - share) ** 2)
    excess = max(share - 1, 0.0)
    smooth = (weight + 0.1) * (share * share - excess * excess) / 2
    return _Score(load, faults, smooth + penalty * (excess + _FAULT_COST * faults))


@inner_kernel
def _line_faults(tables: ItemTables, plan: SlotPlan, most_people: int, scratch: _Scratch) -> int:
    """The broken rules that are not about a single station."""
    workers, out = len(tables.weights), len(plan.counts) - 1
    faults = max(0, workers - plan.counts[out, PEOPLE] - most_people)
    if tables.most_stations == workers and not len(tables.ruled):
        return faults
    station_at, station_of_worker = scratch.station_at, scratch.station_of_worker
    stations = busy = 0
    for slot in range(out):
        station_at[slot] = min(stations, workers - 1)
        stations += plan.counts[slot, PEOPLE] > 0
        busy += plan.counts[slot, TASKS] > 0
    for item in tables.ruled:
        if plan.slot_of[item] == out:
            faults += tables.uses_everyone
        else:
            faults += not tables.may_be_at[item, station_at[plan.slot_of[item]]]
    station_at[out] = OUT
    for worker in range(workers if len(tables.spacing.first) else 0):
        station_of_worker[worker] = station_at[plan.slot_of[len(tables.times) + worker]]
    faults += spacing_faults(tables.spacing, station_of_worker)
    return faults + max(0, busy - tables.most_stations)


@inner_kernel
def _replay(tables: ItemTables, plan: SlotPlan, backward: bool) -> None:
    """Carry the journal out, which turns it into the way back."""
    for count in range(plan.steps[0]):
        step = plan.steps[0] - 1 - count if backward else count
        item, slot = plan.journal[step, 0], plan.journal[step, 1]
        plan.journal[step, 1] = plan.slot_of[item]
        place(tables.times, plan, item, slot)


@inner_kernel
def _touched_slots(tables: ItemTables, plan: SlotPlan, slots: Ints) -> int:
    """List the slots that the change touched, and count them: 0 if it breaks a precedence."""
    count = 0
    for step in range(plan.steps[0]):
        item = plan.journal[step, 0]
        if item < len(tables.times):
            earliest, latest = window(tables, plan, item)
            if not earliest <= plan.slot_of[item] <= latest:
                return 0
        for slot in (plan.journal[step, 1], plan.slot_of[item]):
            slots[count], index = slot, 0
            while slots[index] != slot:
                index += 1
            count += index == count
    return count


@inner_kernel
def _next_penalty(tables: ItemTables, penalty: float, is_over: bool) -> float:
    """An overload's penalty grows while it lasts, so that no station stays the bottleneck."""
    if is_over:
        return penalty + (_SERIAL_PENALTY_STEP if tables.is_serial else _PENALTY_STEP)
    return _MIN_PENALTY + (penalty - _MIN_PENALTY) * _PENALTY_DECAY


@inner_kernel
def warmth(penalties: Floats, slot: int) -> float:
    """A lasting overload warms the stations around it, whose tasks must give way to end it."""
    penalty = _MIN_PENALTY
    for near in range(max(slot - _WARMTH_REACH, 0), min(slot + _WARMTH_REACH + 1, len(penalties))):
        penalty = max(penalty, penalties[near])
    return penalty / _MIN_PENALTY


@lean_kernel
def _anneal(
    tables: ItemTables,
    plan: SlotPlan,
    scores: _Scores,
    schedule: Schedule,
    scratch: _Scratch,
    best: Ints,
    halt: Ints,
) -> None:
    """`best` takes the slots of each better plan."""
    limit, squeeze, enough, most_people, moves, start_temperature = schedule
    evens = squeeze == 0
    touched, slots = scratch.touched, len(plan.counts)
    line_faults, line_penalty = _line_faults(tables, plan, most_people, scratch), _MIN_PENALTY
    record, total, temperature, next_round = math.inf, 0.0, start_temperature, 0
    for move in range(moves):
        if move == next_round:
            next_round += 1 + moves // _PENALTY_ROUNDS
            temperature = start_temperature * (1 - move / moves) ** 2
            limit = max(limit if evens else min(limit, record * (1 - squeeze)), enough, 1e-9)
            line_penalty = _next_penalty(tables, line_penalty, line_faults > 0)
            for slot in range(slots):
                is_over = scores.loads[slot] > limit or scores.faults[slot] > 0
                scores.penalties[slot] = _next_penalty(tables, scores.penalties[slot], is_over)
                scored = _score(tables, plan, scores.penalties[slot], evens, limit, slot)
                scores.loads[slot], scores.faults[slot], scores.costs[slot] = scored
        if halt[0]:
            return
        propose(tables, plan)
        count, step, faults = 0, 0.0, 0
        # The change is made, judged, and then either taken back or recorded.
        for is_undoing in range(2):
            _replay(tables, plan, is_undoing == 1)
            count = 0 if is_undoing else _touched_slots(tables, plan, touched)
            if not count:
                continue
            faults = _line_faults(tables, plan, most_people, scratch)
            step = (faults - line_faults) * (1e9 if evens else _FAULT_COST * line_penalty)
            for slot in touched[:count]:
                step += _score(tables, plan, scores.penalties[slot], evens, limit, slot).cost
                step -= scores.costs[slot]
            warming = warmth(scores.penalties, touched[0]) if tables.is_serial else 1.0
            if step <= tolerated_rise(plan.stream, temperature * warming):
                break
        if not count:
            continue
        line_faults, total = faults, total + step
        for slot in touched[:count]:
            scored = _score(tables, plan, scores.penalties[slot], evens, limit, slot)
            scores.loads[slot], scores.faults[slot], scores.costs[slot] = scored
        value = total if evens else _cycle_time(scores, record)
        if value < record - 1e-12 * abs(value) and not line_faults:
            record = value
            for item in range(len(best)):
                best[item] = plan.slot_of[item]
            if not evens and record <= enough * _ROUNDING:
                return


@inner_kernel
def _cycle_time(scores: _Scores, record: float) -> float:
    """Infinite unless the stations are free of faults and beat the record."""
    longest = 0.0
    for slot in range(len(scores.loads)):
        if scores.faults[slot] or scores.loads[slot] >= record:
            return math.inf
        longest = max(longest, scores.loads[slot])
    return longest
