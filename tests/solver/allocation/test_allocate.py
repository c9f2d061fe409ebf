import random
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from solver import Balance, InputError, Limits, Rules
from solver.allocation.allocating import allocate
from solver.allocation.crews import NOBODY
from solver.allocation.problem import Problem
from solver.allocation.request import Order
from solver.allocation.results import Lesson
from solver.allocation.start import with_idle_placed
from solver.allocation.verify import allocation_faults
from tests.support.allocations import centre, job, large_centre, least_rank, tiny_centre

A, B, C = range(3)


def allocated(request, seed=0):
    """It ends by stalling, so the result does not depend on the machine's load."""
    return allocate(request, Limits(seconds=600, seed=seed, threads=1))


def crews(allocation, period=0):
    return {line.job: line.crew for line in allocation.lines[period]}


@pytest.mark.parametrize("seed", range(60))
def test_tiny_centres_get_the_rank_that_brute_force_finds(seed):
    request = tiny_centre(seed)
    assert allocated(request).rank[:-1] == pytest.approx(least_rank(request))


def test_people_go_where_they_are_needed_not_where_they_are_fastest():
    kit, lamp = job("kit", [[10, 20]], "AB"), job("lamp", [[30, 90]], "AB")
    allocation = allocated(centre([kit, lamp], [Order(0, 180, 0), Order(1, 120, 0)]))
    assert crews(allocation) == {0: (B,), 1: (A,)}  # 3600 / 20 = 180 and 3600 / 30 = 120
    assert [state.on_time for state in allocation.orders] == [True, True]


def test_a_job_stops_when_its_orders_are_done_and_standing_work_takes_its_people():
    kit, cards = job("kit", [[10]], "A"), job("cards", [[10]], "A", standing=True)
    allocation = allocated(centre([kit, cards], [Order(0, 400, 1)], periods=3))
    assert [[(line.job, line.units) for line in lines] for lines in allocation.lines] == [
        [(0, 360)],
        [(0, 40)],
        [(1, 360)],
    ]
    assert allocation.orders[0].finished == 1


def test_the_slowest_cycle_spreads_the_slack_up_to_each_due_period():
    orders = [Order(0, 300, 0), Order(0, 300, 2)]
    allocation = allocated(centre([job("kit", [[10]], "A", standing=True)], orders, periods=3))
    assert [(line.needed, line.slowest_cycle) for [line] in allocation.lines] == [
        (300, 12),
        (150, 24),
        (150, 24),
    ]


def test_a_slowdown_makes_the_work_last():
    request = centre([job("kit", [[10]], "A", slowdown=1.2)], [Order(0, 700, 2)], periods=3)
    assert [line.units for [line] in allocated(request).lines] == [300, 300, 100]


def test_a_slowdown_does_not_keep_people_on_a_job_that_was_due():
    kit, cards = job("kit", [[10]], "A", slowdown=1.2), job("cards", [[10]], "A", standing=True)
    allocation = allocated(centre([kit, cards], [Order(0, 700, 1)], periods=3))
    assert [line.job for [line] in allocation.lines] == [0, 0, 1]


def test_whoever_a_search_left_out_joins_a_line():
    problem = Problem(centre([job("kit", [[10, 10, 10]], share=3, standing=True)]))
    alone = problem.cells[0][0].balancer.staff(1 << A, NOBODY, random.Random(0))
    assert problem.rank_of([[alone]]).without_work == 2
    assert not problem.rank_of(with_idle_placed(problem, [[alone]], random.Random(0))).without_work


def test_the_higher_priority_is_the_one_on_time():
    kit, lamp = job("kit", [[10]], "A"), job("lamp", [[10]], "A")
    for jobs, other in (([kit, lamp], 1), ([kit], 0)):
        orders = [Order(0, 360, 0), Order(other, 700, 1, priority=1)]
        states = allocated(centre(jobs, orders, periods=2)).orders
        assert [state.on_time for state in states] == [False, True]


def test_an_order_due_later_keeps_an_even_pace_unless_told_otherwise():
    kit = job("kit", [[10]], "A")
    assert allocated(centre([kit], [Order(0, 1600, 3)])).orders[0].missing == 400 - 360
    assert allocated(centre([kit], [Order(0, 1600, 3, by_end=100)])).orders[0].on_time


def test_units_count_the_safe_share_the_time_unit_and_a_part_of_the_period():
    kit = job("kit", [[1, 2]], "AB", 2, standing=True, safe_share=0.9, unit_seconds=60)
    [[line]] = allocated(centre([kit], period={"parts": ((A, Fraction(1, 2)),)})).lines
    assert line.units == 54  # 0.9 x (30 minutes / 1 + 60 minutes / 2)


def test_a_line_stops_while_someone_who_is_alone_at_a_station_is_away():
    kit = job("kit", [[10, None], [None, 30]], "AB", standing=True)
    [[line]] = allocated(centre([kit], period={"parts": ((A, 0.75),)})).lines
    assert line.units == 90  # 45 minutes / 30 s


def test_a_coach_fills_in_only_for_as_long_as_the_order_needs():
    kit = job("kit", [[20, 20]], "AB", 2)
    allocation = allocated(centre([kit], [Order(0, 700, 2)], periods=3, coaches=(B,)))
    assert allocation.orders[0].on_time
    assert allocation.rank.fill_ins == 1  # 4 x 180 = 720


def test_a_locked_plan_stays_and_its_people_are_on_no_other_job():
    kit, lamp = job("kit", [[90, 10]], "AB"), job("lamp", [[10, 60]], "AB")
    plan = Balance((A,), (0,))
    allocation = allocated(centre([kit, lamp], [Order(1, 300, 0)], period={"locked": ((0, plan),)}))
    assert crews(allocation) == {0: (A,), 1: (B,)}


def test_time_that_is_left_goes_to_learning():
    def jobs(learner):
        values = np.eye(2)[learner]
        kit = job("kit", [[10, 10]], "AB", daily=True, learning=values)
        return [kit, job("lamp", [[10, 10]], "AB", daily=True)]

    assert [crews(allocated(centre(jobs(learner))))[0] for learner in (A, B)] == [(A,), (B,)]


def test_companions_by_a_rule_of_any_job_stay_on_one_job():
    kit = job("kit", [[10, 10, 10]], share=3, rules=Rules(companions=((A, B),)))
    lamp = job("lamp", [[10, 90, 90]], share=3)
    allocation = allocated(centre([kit, lamp], [Order(0, 300, 0), Order(1, 300, 0)]))
    assert crews(allocation) == {0: (C,), 1: (A, B)}


def test_a_late_order_comes_with_what_would_help():
    kit = job("kit", [[10, 10], [40, None], [10, None]], "AB")
    allocation = allocated(centre([kit], [Order(0, 90, 0)]))
    [advice] = allocation.advice
    assert allocation.orders[0].missing == 90 - 72  # A takes 50 s
    assert (advice.later_due, advice.longer_minutes) == (1, 15)
    assert advice.lesson is None  # B would take 50 s, or A would
    kit = job("kit", [[10, 10], [30, None], [30, None]], "AB")
    [advice] = allocated(centre([kit], [Order(0, 90, 0)])).advice
    assert advice.lesson in (Lesson(B, 1, 30), Lesson(B, 2, 30))  # 40 s in place of 60


def test_a_job_that_nobody_can_finish_names_the_task_to_teach():
    kit = job("kit", [[10, 10], [None, None]], "AB")
    allocation = allocated(centre([kit], [Order(0, 90, 0)]))
    assert (allocation.lines, allocation.idle) == (((),), ((A, B),))
    assert allocation.advice[0].lesson.task == 1


def test_stop_keeps_the_best_so_far_and_progress_is_reported():
    limits, heard = Limits(seconds=600), []

    def stop(progress):
        heard.append(progress)
        limits.control.stop()

    allocation = allocate(large_centre(30, 4), limits, stop)
    assert allocation.lines[0]
    assert heard[-1].late_orders == sum(not state.on_time for state in allocation.orders)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"units": 361}, "cannot make the units"),
        ({"crew": (B,)}, "everyone present"),
        ({"cycle_time": 9}, "not the plan's"),
        ({"slowest_cycle": 13}, "slowest cycle"),
        ({"needed": 299}, "claim more"),
        ({"units": 301}, "more than its orders"),
    ],
)
def test_the_verifier_finds_a_false_line(change, fault):
    request = centre([job("kit", [[10, None]], "AB")], [Order(0, 300, 0)])
    allocation = allocated(request)
    false = replace(allocation, lines=((replace(allocation.lines[0][0], **change),),))
    assert fault in allocation_faults(request, false)[0]


@pytest.mark.parametrize(
    ("more", "fault"),
    [
        ({"period": {"tied": ((A, 1),)}}, "tied"),
        ({"period": {"rules": ((0, Rules(barred=((0, 0),))),)}}, '"A"'),
        ({"period": {"locked": ((1, Balance((B,), (0,))),)}}, "locked"),
        ({"companions": ((A, B),)}, "companion"),
        ({"own_max_new": ((A, 0),)}, "new tasks"),
    ],
)
def test_the_verifier_finds_a_broken_rule(more, fault):
    known = np.zeros((2, 1), dtype=bool)
    jobs = [job("kit", [[10, None]], "AB", known=known), job("lamp", [[10, 10]], "AB")]
    allocation = allocated(centre(jobs, [Order(0, 300, 0)]))
    assert fault in allocation_faults(centre(jobs, [Order(0, 300, 0)], **more), allocation)[0]


@pytest.mark.parametrize(
    ("more", "fault"),
    [
        ({"orders": [Order(0, 0, 0)]}, "quantity of order 1"),
        ({"orders": [Order(1, 5, 0)]}, "job that does not exist"),
        ({"orders": [Order(0, 5, 0, start=1)]}, "due before it can start"),
        ({"periods": 0}, "1 to 60 periods"),
        ({"coaches": (3,)}, "does not exist"),
        ({"period": {"parts": ((A, 0),)}}, "a part must be"),
        ({"period": {"tied": ((A, 0), (A, 0))}}, "twice"),
    ],
)
def test_a_bad_request_is_refused(more, fault):
    with pytest.raises(InputError, match=fault):
        centre([job("kit", [[10]], "A")], **more)


def test_the_example_in_the_manual_holds():
    page = (Path(__file__).parents[3] / "docs" / "allocation.md").read_text(encoding="utf-8")
    names = {}
    exec(page.split("```python")[1].split("```")[0], names)
    assert names["allocation"].lines
