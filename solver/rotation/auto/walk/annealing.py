"""Simulated annealing over several periods, which pass pairs and cycle time to each other."""

from collections.abc import Callable, Sequence

import numpy as np

from solver.model.times import Floats
from solver.rotation.auto.walk.shifts import FixedTables, Rounds, WorkingPlans, run_rounds
from solver.rotation.auto.walk.state import State

_START_TEMPERATURE, _END_TEMPERATURE = 0.45, 0.12
_FIRST_PENALTY = 4.0  # for an overload as long as a typical task
_PENALTY_PACE = 30  # the logarithm of a penalty's rise, were its station overloaded throughout
_TARGET_OVERLOADED = 0.1  # at which a penalty holds steady
_LEAST_STEPS = 12
_MOVES_A_STEP = 500_000


def anneal(
    state: State,
    caps: dict[int, int],
    rewards: Floats,
    moves: int,
    random: np.random.Generator,
    may_go_on: Callable[[], object],
) -> State:
    """Plan the periods in `caps` anew, within the caps' sum if it can: the caller must check."""
    problem, periods = state.problem, list(caps)
    fixed, working = _fixed_tables(state, periods, rewards), _working_plans(state, caps)
    work = max(int((fixed.stations * working.caps).mean()), 1)
    first_penalty = _FIRST_PENALTY * working.seat.shape[1] / work
    working.penalties[:] = first_penalty
    steps = max(_LEAST_STEPS, moves // _MOVES_A_STEP)
    rounds = max(moves // (2 * working.seat.size * steps), 1)
    hot, cold = _START_TEMPERATURE * random.uniform(0.6, 1.4), _END_TEMPERATURE
    may_trade = len(periods) > 1 and random.random() < 0.5
    stream = random.integers(1 << 62, size=1)
    for done in range(steps):
        if not may_go_on():
            return state
        progress = done / (steps - 1)
        temperature, is_ending = hot * (cold / hot) ** progress, progress > 0.85
        pace = min(_PENALTY_PACE / (rounds * steps), 0.2)
        rise = 1 + 5 * pace if is_ending else 1 + pace
        fall = 1.0 if is_ending else rise**-_TARGET_OVERLOADED
        trades_time = may_trade and progress < 0.7
        step = Rounds(rounds, temperature, rise, fall, first_penalty / 64, trades_time, stream)
        run_rounds(fixed, working, step)
    for row, period in enumerate(periods):
        slot = problem.slots[period]
        worker_at = working.safe_worker_at[row, : slot.stations]
        state = state.with_plan(period, slot.line.plan(worker_at, working.safe_station_of[row]))
    return state


def _padded(rows: Sequence[np.ndarray]) -> np.ndarray:
    """Stack arrays whose last axis runs over the stations, of which periods have unlike numbers."""
    table = np.zeros((len(rows), *max(row.shape for row in rows)), dtype=rows[0].dtype)
    for target, row in zip(table, rows, strict=True):
        target[..., : row.shape[-1]] = row
    return table


def _fixed_tables(state: State, periods: list[int], rewards: Floats) -> FixedTables:
    problem = state.problem
    slots = [problem.slots[period] for period in periods]
    return FixedTables(
        problem.precedence.predecessors,
        problem.precedence.successors,
        rewards,
        problem.most_turns,
        0.3 * problem.value_reward,
        np.array([slot.line.times for slot in slots]),
        _padded([slot.line.may_stand for slot in slots]),
        np.array([slot.line.earliest for slot in slots]),
        np.array([slot.line.latest for slot in slots]),
        np.array([slot.line.is_grouped for slot in slots]),
        np.array([slot.stations for slot in slots]),
        problem.weights[periods],
        np.minimum([slot.base.cycle for slot in slots], [state.plans[p].cycle for p in periods]),
        np.array([slot.cycle_cap for slot in slots]),
    )


def _working_plans(state: State, caps: dict[int, int]) -> WorkingPlans:
    plans = [state.plans[period] for period in caps]
    station_of = np.array([plan.station_of for plan in plans])
    worker_at = _padded([plan.worker_at for plan in plans])
    rows, tasks = np.indices(station_of.shape)
    is_at = station_of[:, None, :] == np.arange(worker_at.shape[1])[:, None]
    seat = is_at.cumsum(axis=2)[rows, station_of, tasks] - 1
    members = np.zeros(is_at.shape, dtype=np.int16)
    members[rows, station_of, seat] = tasks
    return WorkingPlans(
        state.counts.copy(),
        np.array(list(caps.values())),
        station_of,
        seat,
        np.zeros((*seat.shape, 2), dtype=np.int64),
        worker_at,
        members,
        is_at.sum(axis=2),
        _padded([plan.loads for plan in plans]),
        np.zeros(worker_at.shape),
        worker_at.copy(),
        station_of.copy(),
    )
