import numpy as np
import pytest

from alwabp_gui.project.plans.curve import (
    FEASIBLE,
    ITERATION,
    MAX_MARKS,
    MAX_ROWS,
    VALUE,
    Curve,
    CurveRecorder,
    Table,
)
from solver import Progress
from solver.engine.results import Mark, Trace


def batch(first, current, best, bound=10, marks=()):
    iteration = np.arange(len(current)) + first
    current = np.array(current, dtype=float)
    trace = Trace(
        iteration,
        iteration / 1000,
        current,
        np.array(best, dtype=float),
        iteration % 2 == 1,
        np.ones((len(current), 1)),
    )
    last = int(iteration[-1])
    return Progress(last / 1000, last, None, int(best[-1]), bound, (trace,), marks)


def test_a_short_run_is_kept_whole_in_the_lines_unit():
    recorder = CurveRecorder(("order",), decimals=1)
    recorder.add(batch(1, [50, 20, 45], [50, 50, 45]))
    recorder.add(batch(4, [60, 70], [45, 45], bound=30))
    curve = recorder.curve()
    assert curve.samples.rows[:, VALUE].tolist() == [5, 2, 4.5, 6, 7]
    assert curve.samples.rows[:, FEASIBLE].tolist() == [1, 0, 1, 0, 1]
    assert curve.best.rows[:, [ITERATION, VALUE]].tolist() == [[1, 5], [3, 4.5], [5, 4.5]]
    assert curve.bound.rows[:, [ITERATION, VALUE]].tolist() == [[0, 1], [5, 3], [5, 3]]


def test_a_long_run_is_bounded_evenly_spaced_and_keeps_its_ends():
    recorder, size = CurveRecorder(("order",), 0), 777
    for first in range(1, 400 * size, size):
        falling = 10**6 - np.arange(first, first + size)
        recorder.add(batch(first, falling, falling, marks=(Mark(first, 0, "Restart"),)))
    curve = recorder.curve()
    iterations = curve.samples.rows[:, ITERATION]
    assert MAX_ROWS // 2 - 1 <= len(iterations) <= MAX_ROWS
    assert (iterations[0], iterations[-1]) == (1, 400 * size)
    assert len(set(np.diff(iterations[:-1]))) == 1
    assert len(curve.best.rows) <= MAX_ROWS
    assert curve.best.rows[-1, VALUE] == 10**6 - 400 * size
    assert len(curve.marks["Restart"].rows) <= MAX_MARKS


def test_a_plan_reported_ahead_of_its_trace_is_placed_where_it_was_found():
    recorder = CurveRecorder(("order",), 0)
    recorder.add(Progress(0.002, 0, None, 50, 10))
    recorder.add(Progress(0.003, 0, None, 40, 10))
    recorder.add(batch(1, [50, 20, 40], [50, 50, 40]))
    assert recorder.curve().best.rows[:2, [ITERATION, VALUE]].tolist() == [[1, 50], [3, 40]]


def test_a_method_without_traces_still_has_a_best_curve():
    recorder = CurveRecorder((), 0)
    for seconds, cycle_time in enumerate([None, 40, 40, 30, 30]):
        recorder.add(Progress(seconds, 0, None, cycle_time, 10))
    assert recorder.curve().best.rows[:, 1:].tolist() == [[1, 40], [3, 30], [4, 30]]


def test_damaged_curves_are_refused():
    with pytest.raises(ValueError, match="rows"):
        Table(3, b"12345")
    with pytest.raises(ValueError, match="columns"):
        Curve(weight_names=("order",))
