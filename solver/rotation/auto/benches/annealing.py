"""The kernel of the annealing of benches.

Each period has a cap on its cycle time, and the caps share the budget. A rule's penalty rises while
it is broken and sinks while it is kept, and time flows to the periods with the highest penalties.
"""

import math
from typing import NamedTuple

import numpy as np

from solver.engine.annealing import tolerated_rise
from solver.engine.kernels import inner_kernel, lean_kernel, spliced_kernel
from solver.engine.random_stream import draw
from solver.model.times import Floats, Ints
from solver.rotation.auto.benches.edits import carry_out
from solver.rotation.auto.benches.proposals import Draft, propose
from solver.rotation.auto.benches.screening import screen
from solver.rotation.auto.benches.state import Prices, State, StationState, more_excess
from solver.rotation.auto.benches.tables import Tables, Timing

_ROUNDING = 1 + 1e-14
_PENALTY_RANGE = 1e6
_FAIRNESS, _SPEED, RANK_LENGTH = 7, 8, 9


class Step(NamedTuple):
    """Some rounds at one temperature. Penalties and caps are reviewed after each round."""

    rounds: int
    moves_a_round: int
    temperature: float
    penalty_increase: float
    penalty_decrease: float
    valid_decrease: float  # in a round that ends with every rule kept
    min_penalty: float
    min_new_penalty: float
    min_overload_penalty: float
    time_to_share: float  # the caps times their weights add up to no more
    budget: float
    first_edits: int  # how many stand ready, to be carried out at any cost


class BestWeek(NamedTuple):
    """The best valid week so far."""

    rank: Floats  # as `Measures.rank`
    rival: Floats  # room for another
    bench_of: Ints
    idle_comes_first: bool


@inner_kernel
def _is_ahead(record: BestWeek, length: int) -> int:
    """1, 0 or -1, as the rival's rank compares in its first entries."""
    for index in range(length):
        if record.rival[index] != record.rank[index]:
            return 1 if record.rival[index] > record.rank[index] else -1
    return 0


@spliced_kernel
def _keep_if_best(
    tables: Tables, state: State, record: BestWeek, budget: float, least: int
) -> None:
    """Ties in the tally go to fairness and speed only if `least` is 0, since those take longer."""
    tally, rival, timing = state.week.tally, record.rival, tables.timing
    rival[0], rival[1] = -tally.idle * record.idle_comes_first, -tally.changes
    rival[2], rival[3], rival[4] = -tally.early_starts, tally.value, -tally.rearranged
    rival[5], rival[6], rival[_FAIRNESS], rival[_SPEED] = -tally.moves, -tally.idle, math.inf, 0.0
    if _is_ahead(record, _FAIRNESS) >= least:
        bench_of, tasks = state.week.bench_of, len(tables.floor.own_bench)
        for period in range(len(timing.weights)):
            cycle = 0.0
            for load in state.stations.loads[period]:
                cycle = max(cycle, load)
            is_within = cycle <= timing.most_caps[period] * _ROUNDING
            rival[_SPEED] -= cycle * timing.weights[period] if is_within else math.inf
            for worker, variety in enumerate(state.pairs.variety):
                if bench_of[period, tasks + worker] >= 0:
                    rival[_FAIRNESS] = min(rival[_FAIRNESS], variety)
        if -rival[_SPEED] <= budget * _ROUNDING and _is_ahead(record, len(rival)) > 0:
            for index in range(len(rival)):
                record.rank[index] = rival[index]
            for period in range(len(record.bench_of)):
                for item in range(bench_of.shape[1]):
                    record.bench_of[period, item] = bench_of[period, item]


@inner_kernel
def _trade_time(
    timing: Timing, state: StationState, penalties: Floats, step: Step, stream: Ints
) -> None:
    """One period gives up to a 16th of its cap, and another takes all the time that is free."""
    caps, grain = state.caps, timing.grain
    giver, taker = draw(stream, len(caps)), draw(stream, len(caps))
    given = grain * math.ceil(caps[giver] * (draw(stream, 256) / 1024) ** 2 / grain)
    given = max(min(given, caps[giver] - timing.least_caps[giver]), 0.0) * (giver != taker)
    free = step.time_to_share + given * timing.weights[giver]
    for period in range(len(caps)):
        free -= caps[period] * timing.weights[period]
    taken = grain * np.floor(max(free, 0.0) / timing.weights[taker] / grain)
    taken = min(taken, timing.most_caps[taker] - caps[taker])
    cost = 0.0
    for bench in range(penalties.shape[1]):
        cost += penalties[giver, bench] * more_excess(
            state.loads[giver, bench] - caps[giver], given
        )
        cost += penalties[taker, bench] * more_excess(
            state.loads[taker, bench] - caps[taker], -taken
        )
    if cost <= tolerated_rise(stream, step.temperature):
        caps[giver] -= given
        caps[taker] += taken


@inner_kernel
def _adapt(penalties: Floats, index: int, factor: float, least: float) -> None:
    penalties[index] = min(max(penalties[index] * factor, least), least * _PENALTY_RANGE)


@spliced_kernel
def _review_penalties(tables: Tables, state: State, prices: Prices, step: Step) -> None:
    tally, rise = state.week.tally, step.penalty_increase
    fall = (
        step.penalty_decrease
        if tally.overloads or tally.flaws or tally.excess
        else step.valid_decrease
    )
    tally.overloads = 0
    for period in tables.floor.open_periods:
        overload, new_tasks = prices.overload[period], prices.new_tasks[period]
        for bench in range(len(overload)):
            is_over = state.stations.loads[period, bench] > state.stations.caps[period]
            tally.overloads += is_over
            _adapt(overload, bench, rise if is_over else fall, step.min_overload_penalty)
        for worker in range(len(new_tasks)):
            is_over = (
                state.pairs.lessons[period, worker].new > tables.pairs.most_new[period, worker]
            )
            _adapt(new_tasks, worker, rise if is_over else fall, step.min_new_penalty)
    for period in range(len(prices.moves)):
        is_over = state.moves.counted[period] > tables.floor.most_moves[period]
        _adapt(prices.moves, period, rise if is_over else fall, step.min_penalty)
    _adapt(prices.flaw, 0, rise if tally.flaws else fall, step.min_penalty)


@lean_kernel
def anneal(
    tables: Tables, state: State, prices: Prices, draft: Draft, record: BestWeek, step: Step
) -> None:
    week, floor, count = state.week, tables.floor, step.first_edits
    for _ in range(step.rounds):
        for move in range(step.moves_a_round):
            limit = math.inf
            if not count:
                kind = draft.menu[draw(draft.stream, len(draft.menu))]
                count = propose(floor, week, draft, kind)
                limit = tolerated_rise(draft.stream, step.temperature)
                if count and screen(tables, state, prices, draft, count, kind) > limit:
                    count = 0
            is_undoing = False
            while count:
                cost = carry_out(tables, state, prices, draft.edits, count, is_undoing)
                if is_undoing or cost <= limit:
                    break
                is_undoing = True
            is_last = move + 1 == step.moves_a_round or limit == math.inf
            is_new = count > 0 and not is_undoing and not week.tally.overloads
            if (is_new or is_last) and not (week.tally.flaws or week.tally.excess):
                _keep_if_best(tables, state, record, step.budget, 0 if is_last else 1)
            count = 0
        for _ in range(len(floor.open_periods)):
            _trade_time(tables.timing, state.stations, prices.overload, step, draft.stream)
        _review_penalties(tables, state, prices, step)
