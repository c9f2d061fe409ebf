import pytest

from alwabp_gui.project.plans.runs import Run, Settings, series_of
from tests.support.plans import box_line, box_plan

TAKES = {5: (0, 1, 1, 2), 6: (0, 1, 0, 2), 9: (0, 0, 1, 2)}  # by cycle time


def run(seed, cycle_time, problem="today", improves=False, **settings):
    plan = cycle_time and box_plan(box_line(), TAKES[cycle_time])
    return Run(0, Settings(seed=seed, **settings), problem, plan=plan, improves=improves)


def test_best_mean_and_spread_are_over_the_seeds_that_found_a_plan():
    [series] = series_of([run(0, 5), run(1, 9), run(2, None), run(3, 6)], "today")
    assert (len(series.runs), series.cycle_times, 3 * series.mean) == (4, [5, 9, 6], 20)
    assert series.spread == pytest.approx((((5 / 3) ** 2 + (7 / 3) ** 2 + (2 / 3) ** 2) / 2) ** 0.5)


def test_a_repeated_seed_counts_once_and_has_no_spread():
    [series] = series_of([run(0, 9), run(0, 6)], "today")
    assert (series.cycle_times, series.spread) == ([6], None)


def test_only_like_is_compared_with_like():
    apart = [run(0, 5), run(1, 5, method="tabu"), run(2, 5, time_limit=1.0)]
    apart.append(run(3, 5, method="tabu", options={"tabu": {"iterations": "9"}}))
    left_out = [run(4, 5, "earlier"), run(5, 5, improves=True), run(6, 5, goal="fewest")]
    assert [series.runs for series in series_of(apart + left_out, "today")] == [(r,) for r in apart]
