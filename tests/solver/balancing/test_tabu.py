import random
from dataclasses import replace

import numpy as np
import pytest

from solver import Control, Instance, Limits, generate, solve
from solver.balancing.constructive.builder import Builder
from solver.balancing.moves import INSERTION, WORKER_SWAP
from solver.balancing.tables import NEVER, Solution, Tables
from solver.balancing.tabu import (
    ExtendedTabuParameters,
    TabuParameters,
    Walk,
    preferred_order,
    step,
)
from solver.engine.search import Search
from solver.model.times import CANNOT
from tests.support.naive import evaluate, neighbours

LINE = generate(20, 4, 3, variability=3)


def watched(instance, parameters):
    events = []
    solve(instance, parameters, Limits(), events.append)
    traces = [trace for event in events for trace in event.traces]
    marks = [(mark.iteration, mark.label) for event in events for mark in event.marks]
    return type(traces[0])(*map(np.concatenate, zip(*traces, strict=True))), marks


def is_tabu(memory, move, before, now):
    worker_at, station_of = before
    if move.kind == WORKER_SWAP:
        return memory.swap_tabu_until[worker_at[move.one], worker_at[move.other]] > now
    if move.kind == INSERTION:
        return memory.task_tabu_until[move.one, move.other] > now
    pairs = (move.one, station_of[move.other]), (move.other, station_of[move.one])
    return any(memory.task_tabu_until[pair] > now for pair in pairs)


@pytest.mark.parametrize("seed", range(5))
def test_each_iteration_makes_the_best_allowed_move_of_a_naive_evaluation(seed):
    rng, instance = random.Random(seed), generate(8, 3, seed, cannot=0.25)
    search = Search(instance, Limits())
    walk = Walk(search, Builder(Tables(instance), search.clock), TabuParameters())
    walk.jump_to(Solution(np.arange(3), np.array(rng.choices(range(3), k=8)), CANNOT))
    working, memory, record = walk.working, walk.memory, CANNOT
    memory.in_window[:] = True
    settings = step.Settings(task_tenure=3, worker_tenure=4, weight_unit=0.5)
    log = step.Log(np.zeros(1), np.zeros(1, dtype=bool), np.zeros((1, 3)))
    for now in range(60):
        before = list(working.worker_at), list(working.station_of)
        old_loads = evaluate(instance, *before)[0]
        around = [(*pair, is_tabu(memory, pair[0], before, now)) for pair in neighbours(*before)]
        step.iterate(working, memory, settings, step.Batch(now, 1, record, NEVER), log)
        prices, scores = log.weights[0] * settings.weight_unit, {}
        for move, plan, forbidden in around:
            loads, disorder, unable = evaluate(instance, *plan)
            if not (disorder or unable) and max(loads) < record:
                scores[str(plan)] = max(loads) - 10_000
            elif not forbidden:
                squares = sum(np.square(loads)) - sum(np.square(old_loads))
                penalty = prices @ (disorder, unable, move.kind != WORKER_SWAP)
                scores[str(plan)] = max(loads) + penalty + 0.05 * squares / max(old_loads)
        made = working.worker_at.tolist(), working.station_of.tolist()
        assert scores[str(made)] == pytest.approx(min(scores.values()))
        if log.feasible[0]:
            record = min(record, int(log.cycle_time[0]))


def test_weights_start_at_60_then_halve_or_double_within_their_clamp():
    trace, _ = watched(LINE, TabuParameters("maxpw", iterations=2_000))
    weights = trace.weights[:, :2]
    assert list(weights[0]) == [30, 30]
    assert (weights.min(), weights.max() <= 100_000) == (1, True)
    is_clamped = np.isin(weights[1:], (1, 100_000))
    assert (np.isin(weights[1:] / weights[:-1], (0.5, 2)) | is_clamped).all()
    assert (weights[1:] <= weights[:-1])[trace.feasible[:-1]].all()
    assert 0 < trace.feasible.mean() < 1


def test_the_third_weight_grows_until_workers_swap():
    weight = watched(LINE, TabuParameters("maxpw", iterations=2_000))[0].weights[:, 2]
    is_reset = weight[1:] == 0.01
    assert (weight[1:] / weight[:-1])[~is_reset] == pytest.approx(1.05)
    assert 0 < is_reset.mean() < 1


def test_the_walk_is_the_same_in_a_finer_unit():
    finer = replace(LINE, times=np.where(LINE.able, LINE.times * 1024, CANNOT))
    coarse, fine = (watched(line, TabuParameters("random", 500))[0] for line in (LINE, finer))
    assert (fine.current == 1024 * coarse.current).all()


def test_phases_alternate_and_the_restart_comes_at_half():
    _, marks = watched(LINE, ExtendedTabuParameters(iterations=1_000, phase_length=300))
    phases = [(300, "Intensification"), (600, "Diversification"), (900, "Intensification")]
    assert marks == [phases[0], (500, "Restart"), *phases[1:]]


def test_workers_go_where_they_stood_most_often_and_ties_to_the_lower_index():
    counts = np.array([[1, 7, 0], [5, 9, 0], [5, 7, 4]])
    assert list(preferred_order(counts)) == [1, 0, 2]
    assert list(preferred_order(-counts)) == [0, 2, 1]


def test_a_failed_constructive_start_falls_back_to_a_random_one():
    rows = [[None, None, 2], [2, 10, None], [7, 9, 3], [None, 10, 8], [8, 5, 1]]
    instance = Instance.from_rows(rows, [(0, 1), (1, 2), (2, 3), (3, 4)])
    assert solve(instance, "rule").balance is None
    assert solve(instance, TabuParameters("maxpw", iterations=400)).balance


def test_a_stop_before_the_first_iteration_is_no_error():
    control = Control()
    control.stop()
    assert solve(LINE, "extended-tabu", Limits(control=control)).iterations == 0
