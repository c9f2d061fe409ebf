"""The small kernels that several searches share."""

import math

import numpy as np
import pytest

from solver import generate
from solver.engine.annealing import task_window, tolerated_rise
from solver.engine.bit_sets import are_equal, flip_bit, has_bit, word_count
from solver.engine.kernels import lean_kernel


@lean_kernel
def _share_kept(stream, rise, temperature):
    kept = 0
    for _ in range(100_000):
        kept += rise <= tolerated_rise(stream, temperature)
    return kept / 100_000


@pytest.mark.parametrize("rise", [0.0, 0.5, 2.0, 6.0])
def test_a_rise_is_kept_with_metropolis_probability(rise):
    assert _share_kept(np.array([1]), rise, 2.0) == pytest.approx(math.exp(-rise / 2), abs=0.005)


def test_a_tasks_window_is_the_stations_that_break_no_arc():
    line = generate(20, 5)
    graph, station_of = line.precedence, np.argsort(line.precedence.order) // 4
    for task in range(20):
        first, last = task_window.py_func(graph.predecessors, graph.successors, station_of, task, 4)
        for station in range(5):
            moved = np.where(np.arange(20) == task, station, station_of)
            assert all(moved[a] <= moved[b] for a, b in line.arcs) == (first <= station <= last)


def test_a_bit_set_spans_words():
    words, members = np.zeros(word_count(130), dtype=np.int64), [0, 62, 64, 129]
    for bit in [*members, 5, 5]:
        flip_bit.py_func(words, bit)
    assert [bit for bit in range(130) if has_bit.py_func(words, bit)] == members
    assert are_equal.py_func(words, words.copy()) and not are_equal.py_func(words, words[::-1])
