import random

import pytest

from solver import Instance, generate
from solver.balancing import moves
from solver.model.times import CANNOT
from tests.support.naive import evaluate, neighbours, working_plan

EFFECTS = {
    moves.INSERTION: moves.insertion.py_func,
    moves.TASK_SWAP: moves.task_swap.py_func,
    moves.WORKER_SWAP: moves.worker_swap.py_func,
}


def test_the_example_of_section_5_3_has_infp_3_and_inft_2():
    # Tasks 4 and 6 precede task 2 from one and two stations later: 1 + 2.
    rows = [[1, 1, 1, 1] for _ in range(7)]
    rows[1][2] = rows[6][3] = None
    instance = Instance.from_rows(rows, [(3, 1), (5, 1)])
    working = working_plan(instance, [2, 0, 1, 3], [1, 0, 2, 1, 3, 2, 3])
    assert moves.measure(working) == (2, 3, 2)
    assert not moves.plan_of(working).is_feasible


@pytest.mark.parametrize("seed", range(4))
def test_every_move_is_evaluated_as_from_scratch_along_a_random_walk(seed):
    rng = random.Random(seed)
    instance = generate(9, 4, seed, cannot=0.3, arcs_per_task=2)
    working = working_plan(instance, rng.sample(range(4), 4), rng.choices(range(4), k=9))
    for _ in range(15):
        loads, disorder, unable = evaluate(instance, working.worker_at, working.station_of)
        assert moves.measure(working) == (max(loads), disorder, unable)
        around = list(neighbours(working.worker_at, working.station_of))
        for move, plan in around:
            effect = EFFECTS[move.kind](working, move.one, move.other)
            after = working.load.copy()
            after[[effect.source, effect.target]] = effect.source_load, effect.target_load
            predicted = (
                list(after % CANNOT),
                disorder + effect.disorder_change,
                sum(after // CANNOT),
            )
            assert predicted == evaluate(instance, *plan)
        move, plan = rng.choice(around)
        moves.make_move(working, move)
        assert (list(working.worker_at), list(working.station_of)) == plan


def test_each_move_returns_the_one_that_takes_it_back():
    instance = generate(7, 3, cannot=0.3)
    plan = [2, 0, 1], [0, 2, 1, 1, 0, 2, 2]
    working, untouched = working_plan(instance, *plan), working_plan(instance, *plan)
    for move, _ in neighbours(*plan):
        moves.make_move(working, moves.make_move(working, move))
        for table in ("worker_at", "station_of", "load", "load_with", "disorder"):
            assert (getattr(working, table) == getattr(untouched, table)).all()
