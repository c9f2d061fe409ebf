from decimal import Decimal

import numpy as np
import pytest

from solver import InputError, Instance, Rules, generate
from solver.model.times import CANNOT


def test_decimal_times_become_exact_ticks_and_come_back_as_typed():
    line = Instance.from_rows([[Decimal("0.1"), None], [Decimal("18.25"), 100]])
    assert line.times.tolist() == [[10, 1825], [CANNOT, 10_000]]
    assert [str(line.time(ticks)) for ticks in (10, 1825, 10_000, 0)] == [
        "0.1",
        "18.25",
        "100",
        "0",
    ]


def test_the_time_table_cannot_be_changed():
    with pytest.raises(ValueError, match="read-only"):
        generate(3, 2).times[0, 0] = 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[1, 2], [3, -4]],), 'Task "2", worker "2": the time -4 is negative'),
        (([[1, 2], [3]],), 'Task "2" has 1 times, but there are 2 workers'),
        (([[Decimal("NaN")]],), "not a number"),
        (([[Decimal("0.00001")]],), "more than 4 decimal places"),
        (([[10**8]],), "over the limit"),
        (([[1], [1], [1]], [(0, 1), (1, 2), (2, 0)]), "cycle: . → . → . → ."),
        (([[1]], [(0, 0)]), "cycle: 1 → 1"),
        (([[1]], [(0, 4)]), "1 → 5 names a task that does not exist"),
        (([[1], [2]], (), ["Fold", "Fold"]), 'Two tasks are named "Fold"'),
        (([],), "no tasks"),
        (([[]],), "no workers"),
        (([[1]] * 2001,), "the limit is 2000"),
        (([[1] * 250 + [2]],), "the limit is 250"),
        (([[1] * 2001],), "the limit is 2000"),
        (([[1]], (), None, None, Rules(pinned=((0, 3),))), "A rule names"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(arguments, message):
    with pytest.raises(InputError, match=message):
        Instance.from_rows(*arguments)


def test_an_absence_drops_a_column_and_that_workers_rules():
    rules = Rules(pinned=((0, 0), (1, 2)), worker_stations=((0, (0,)),))
    present = Instance.from_rows([[1, 2, 3], [4, 5, 6]], rules=rules).with_crew([1, 2])
    assert (present.workers, present.times.tolist()) == (("2", "3"), [[2, 5], [3, 6]])
    assert present.rules == Rules(pinned=((1, 1),))


def test_generated_lines_follow_the_benchmarks_recipe():
    line = generate(400, 10, seed=3, variability=3, cannot=0.2)
    assert line.able[0].all() and 0.18 < 1 - line.able[1:].mean() < 0.22
    ratios = np.where(line.able, line.times, 0) / line.times[0]
    assert 2.9 < ratios.max() <= 3
    again = generate(400, 10, seed=3, variability=3, cannot=0.2)
    assert (again.times == line.times).all() and again.arcs == line.arcs
