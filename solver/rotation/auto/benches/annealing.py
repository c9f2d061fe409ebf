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
from solver.rotation.auto.benches.tables import Tables, Timing, Wishes
from solver.rotation.results import POSITION

_PENALTY_RANGE = 1e6
_ROUNDING = 1 + 1e-14


class Penalties(NamedTuple):
    """How far the penalties may go."""

    min_rule: float
    min_new_task: float
    min_overload: float
    max_preference: float  # where preferences give way, the other penalties can outgrow theirs


class Step(NamedTuple):
    """Some rounds at one temperature. Penalties and caps are reviewed after each round."""

    rounds: int
    moves_a_round: int
    temperature: float
    penalty_increase: float
    penalty_decrease: float
    valid_decrease: float  # in a round that ends with every rule kept
    penalties: Penalties
    time_to_share: float  # the caps times their weights add up to no more
    first_edits: int  # how many stand ready, to be carried out at any cost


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
        over = state.loads[giver, bench] - caps[giver]
        cost += penalties[giver, bench] * more_excess(over, given)
        over = state.loads[taker, bench] - caps[taker]
        cost += penalties[taker, bench] * more_excess(over, -taken)
    if cost <= tolerated_rise(stream, step.temperature):
        caps[giver] -= given
        caps[taker] += taken


@inner_kernel
def _adapt(penalties: Floats, index: int, factor: float, least: float, most: float) -> None:
    penalties[index] = min(max(penalties[index] * factor, least), most, least * _PENALTY_RANGE)


@spliced_kernel
def _review_penalties(tables: Tables, state: State, prices: Prices, step: Step) -> None:
    tally, pairs, limits = state.week.tally, tables.pairs, step.penalties
    is_broken = tally.overloads or tally.flaws or tally.extra_lessons or tally.excess
    rise, fall = step.penalty_increase, step.penalty_decrease if is_broken else step.valid_decrease
    tally.overloads = 0
    for period in tables.floor.open_periods:
        overload, new_tasks = prices.overload[period], prices.new_tasks[period]
        for bench in range(len(overload)):
            is_over = state.stations.loads[period, bench] > state.stations.caps[period]
            tally.overloads += is_over
            _adapt(overload, bench, rise if is_over else fall, limits.min_overload, math.inf)
        for worker in range(len(new_tasks)):
            is_over = state.pairs.lessons[period, worker].new > pairs.most_new[period, worker]
            _adapt(new_tasks, worker, rise if is_over else fall, limits.min_new_task, math.inf)
    least, most = limits.min_rule, limits.max_preference
    for period in range(len(prices.moves)):
        is_over = state.moves.counted[period] > tables.floor.most_moves[period]
        _adapt(prices.moves, period, rise if is_over else fall, least, most)
        is_over = state.pairs.learners[period] > pairs.most_learners[period]
        _adapt(prices.learners, period, rise if is_over else fall, least, most)
    _adapt(prices.astray, 0, rise if tally.astray else fall, least, most)
    _adapt(prices.flaw, 0, rise if tally.flaws else fall, least, math.inf)


class BestWeek(NamedTuple):
    """The best valid week so far, ranked as `Measures.rank` does."""

    rank: Floats
    rival: Floats  # room for another
    bench_of: Ints


@inner_kernel
def _is_ahead(record: BestWeek, length: int) -> int:
    """1, 0 or -1, as the rival's rank compares in its first entries."""
    for index in range(length):
        if record.rival[index] != record.rank[index]:
            return 1 if record.rival[index] > record.rank[index] else -1
    return 0


@inner_kernel
def _beyond(time: float, limit: float) -> float:
    return time - limit if time > limit * _ROUNDING else 0.0


@spliced_kernel
def _rank_counts(wishes: Wishes, state: State, rank: Floats) -> None:
    """The objectives that are tallied. The others get their best."""
    tally, excess = state.week.tally, state.week.tally.astray
    for period in range(len(wishes.most_moves)):
        excess += max(state.moves.counted[period] - wishes.most_moves[period], 0)
        excess += max(state.pairs.learners[period] - wishes.most_learners[period], 0)
    rank[POSITION.late] = rank[POSITION.overrun] = rank[POSITION.total_cycle] = 0.0
    rank[POSITION.least_variety] = math.inf
    rank[POSITION.left_out] = -tally.idle * wishes.puts_work_first
    rank[POSITION.disturbed] = -tally.disturbed
    rank[POSITION.excess] = -excess
    rank[POSITION.changes] = -tally.changes
    rank[POSITION.early_starts] = -tally.early_starts
    rank[POSITION.value] = tally.value
    rank[POSITION.idle] = -tally.idle
    rank[POSITION.rearranged] = -tally.rearranged
    rank[POSITION.moves] = -tally.moves


@spliced_kernel
def _rank_times(tables: Tables, state: State, rank: Floats) -> None:
    """The objectives that take a look at every station and person."""
    wishes, tasks = tables.wishes, len(tables.floor.own_bench)
    for period, weight in enumerate(tables.timing.weights):
        cycle = 0.0
        for load in state.stations.loads[period]:
            cycle = max(cycle, load)
        rank[POSITION.total_cycle] -= weight * cycle
        rank[POSITION.late] -= weight * _beyond(cycle, wishes.cycle_caps[period])
        rank[POSITION.overrun] -= weight * _beyond(cycle, wishes.tolerated_cycles[period])
        for person in tables.floor.crews[period]:
            variety = state.pairs.variety[person - tasks]
            rank[POSITION.least_variety] = min(rank[POSITION.least_variety], variety)
    rank[POSITION.overrun] -= _beyond(-rank[POSITION.total_cycle], wishes.budget)


@spliced_kernel
def _keep_if_best(tables: Tables, state: State, record: BestWeek, settles_ties: bool) -> None:
    """Fairness and speed take longer to rank, so they decide only if it `settles_ties`."""
    tally, rival, may_give_way = state.week.tally, record.rival, tables.wishes.may_give_way
    if not (tally.flaws or tally.extra_lessons) and (may_give_way or not tally.excess):
        _rank_counts(tables.wishes, state, rival)
        if _is_ahead(record, POSITION.least_variety) + settles_ties > 0:
            _rank_times(tables, state, rival)
            is_in_time = may_give_way or not (rival[POSITION.late] or rival[POSITION.overrun])
            if is_in_time and _is_ahead(record, len(rival)) > 0:
                for index in range(len(rival)):
                    record.rank[index] = rival[index]
                for period in range(len(record.bench_of)):
                    for item in range(record.bench_of.shape[1]):
                        record.bench_of[period, item] = state.week.bench_of[period, item]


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
            if is_new or is_last:
                _keep_if_best(tables, state, record, is_last)
            count = 0
        for _ in range(len(floor.open_periods)):
            _trade_time(tables.timing, state.stations, prices.overload, step, draft.stream)
        _review_penalties(tables, state, prices, step)
