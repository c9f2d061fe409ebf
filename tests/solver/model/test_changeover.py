from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from solver import Balance, InputError, Instance, Rules
from solver.model.changeover import changeovers, last_of
from solver.model.rotation import LastPeriod, Period, Rotation, RotationRequest
from solver.rules.periods.learning import early_starts, lessons
from solver.rules.verify_rotation import rotation_violations

LINE = Instance.from_rows([[1, 1, 1]] * 4)
FULL = Balance((0, 1, 2), (0, 1, 1, 2))
SHORT = Balance((0, 2), (0, 0, 1, 1), benches=(0, 2))  # bench 1 has lent tasks 1 and 2


def week(*plans, line=LINE, **fields):
    periods = tuple(Period(str(day), plan.crew) for day, plan in enumerate(plans, 1))
    return RotationRequest(line, periods, Decimal(2), **fields), Rotation(plans)


def counted(*plans, **fields):
    return [changeover.counted for changeover in changeovers(*week(*plans, **fields))]


def faults(*plans, **fields):
    return " ".join(fault.message for fault in rotation_violations(*week(*plans, **fields)))


def test_people_who_change_places_move_no_task():
    assert changeovers(*week(FULL, replace(FULL, worker_at=(2, 0, 1)))) == [((), ())] * 2


def test_an_empty_benchs_tasks_go_out_and_back_uncounted():
    assert changeovers(*week(FULL, SHORT, FULL)) == [((), ()), ((1, 2), ()), ((1, 2), ())]


def test_only_its_own_tasks_come_back_to_a_bench_for_free():
    assert counted(FULL, SHORT, replace(FULL, station_of=(1, 1, 1, 2))) == [(), (), (0,)]


def test_a_lent_task_that_stays_away_has_changed_its_bench():
    assert counted(FULL, SHORT, replace(FULL, station_of=(0, 0, 1, 2))) == [(), (), (1,)]


def test_a_lent_task_counts_if_it_moves_on():
    assert counted(FULL, SHORT, replace(SHORT, station_of=(0, 1, 1, 1))) == [(), (), (1,)]


def test_emptying_another_bench_with_the_same_people_is_no_excuse():
    assert counted(SHORT, replace(SHORT, benches=(0, 1)), benches=3) == [(), (2, 3)]


def test_a_bench_that_the_people_could_have_staffed_is_no_excuse():
    merged = Balance.of_teams([(0, 1), (2,)], (0, 0, 1, 1), (0, 2))
    assert counted(FULL, merged, line=LINE.sharing(2)) == [(), (1, 2)]


def test_a_week_that_begins_short_may_fill_the_bench_that_opens():
    assert counted(SHORT, FULL) == [(), ()]


def test_loans_carry_over_the_weekend():
    last = last_of(map(LastPeriod.of, (FULL, SHORT)))
    assert counted(FULL, last_period=last) == [()]
    assert counted(replace(FULL, station_of=(1, 1, 1, 2)), last_period=last) == [(0,)]


def test_a_task_that_is_new_to_the_line_has_not_moved():
    assert counted(FULL, last_period=LastPeriod((None, 1, 2, 2), (1, 1, 1))) == [(2,)]


def test_the_verifier_names_the_period_with_too_many_moves():
    other = replace(FULL, station_of=(0, 0, 2, 2))
    assert not faults(FULL, other, max_moves=2)
    assert faults(FULL, other, max_moves=1).startswith('Period "2": Tasks that change station: 2.')


def test_a_fixed_layout_gives_way_only_for_want_of_people():
    assert not faults(FULL, SHORT, fixed_layout=FULL.bench_of)
    assert '"3" must stay at station 2' in faults(
        replace(FULL, station_of=(0, 1, 2, 2)), fixed_layout=FULL.bench_of
    )


def test_a_task_tied_to_a_station_keeps_that_bench_when_another_is_empty():
    tied = replace(LINE, rules=Rules(task_stations=((3, 1),)))
    assert not faults(replace(SHORT, benches=()), line=tied, benches=3)
    assert "must be at station 2" in faults(SHORT, line=tied, benches=3)


SWAPPED = replace(FULL, worker_at=(1, 0, 2))


def new_counts(*plans, **fields):
    learners = [[worker for worker, _ in new] for new in lessons(*week(*plans, **fields))]
    return [[each.count(worker) for worker in range(3)] for each in learners]


def test_without_a_record_the_first_periods_tasks_are_known():
    assert new_counts(FULL, SWAPPED, FULL, learn_after=3) == [[0, 0, 0], [2, 1, 0], [0, 0, 0]]
    assert 'new to "1": 2' in faults(FULL, SWAPPED, max_new=1)
    assert not faults(FULL, SWAPPED, max_new=1, own_max_new=((0, 2),))


def test_practice_from_before_counts_towards_knowing_a_task():
    practice = np.array([[1, 0, 0, 0], [0, 2, 0, 0], [0, 0, 0, 0]])
    by_period = new_counts(FULL, FULL, FULL, learn_after=2, practice=practice, unrecorded=(2,))
    assert by_period == [[1, 1, 0], [0, 1, 0], [0, 0, 0]]


def test_a_start_is_early_if_it_takes_the_place_of_a_task_begun():
    third = replace(FULL, worker_at=(1, 2, 0))  # "1" drops two tasks begun, and starts a third
    assert early_starts(*week(FULL, SWAPPED, third, max_new=2, learn_after=2)) == 1
    assert early_starts(*week(FULL, SWAPPED, SWAPPED, third, max_new=2, learn_after=2)) == 0


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"max_moves": -1}, "cap on moves"),
        ({"max_moves": 1.5}, "cap on moves"),
        ({"max_new": -1}, "cap on new tasks"),
        ({"own_max_new": ((3, 1),)}, "does not exist"),
        ({"learn_after": 0}, "Learning a task"),
        ({"practice": np.ones((3, 4))}, "whole number"),
        ({"fixed_layout": (0, 1)}, "fixed layout"),
        ({"last_period": LastPeriod((0, 1, 1, 2), (1, 0, 1))}, "period before"),
        ({"benches": 0}, "stations"),
    ],
)
def test_bad_caps_are_refused(fields, words):
    with pytest.raises(InputError, match=words):
        week(FULL, **fields)


@pytest.mark.parametrize("length", ["0", "-1", "NaN", "0.001", "1e9"])
def test_bad_lengths_are_refused(length):
    with pytest.raises(InputError, match='length of period "Mon"'):
        RotationRequest(LINE, (Period("Mon", (0,), length=Decimal(length)),), Decimal(1))


def test_lengths_weigh_the_budget_in_any_unit():
    periods = (
        Period("a", (0,), base_cycle=10, length=7.5),
        Period("b", (0,), base_cycle=20, length=3.75),
    )
    request = RotationRequest(LINE, periods, 1.15)
    assert (request.weights, request.budget) == ((2, 1), 46)  # 1.15 x (2 x 10 + 20)
