from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import pytest

from solver.model.estimates import floats, rate, recent_median, with_estimates

DAY = date(2030, 3, 4)


def row(*numbers):
    return [None if number is None else Decimal(str(number)) for number in numbers]


def rated(measured, standards, paces):
    table = np.array([floats(row(*times)) for times in measured])
    ratings = rate(table, floats(row(*standards)), floats(row(*paces)), table * np.nan)
    return ratings.standards.tolist(), ratings.paces.tolist()


def test_a_measured_time_beats_a_skill_which_beats_a_pace():
    measured, skills = [row(None, None, 31)], [row(None, 50, 50)]
    assert with_estimates(measured, row(20), row(80, 80, 80), skills) == [row(25, 40, 31)]


def test_a_pace_is_the_median_so_one_wild_time_does_not_move_it():
    measured = [row(30), row(15), row(900), row(None)]
    # 20/30, 10/15 and 30/900 give two thirds, which is not rounded on the way to 60.
    assert with_estimates(measured, row(20, 10, 30, 40), row(None))[3] == row(60)


def test_a_standard_is_the_median_of_the_times_at_each_pace():
    assert rated([(25, 16, 500, None)], [None], [80, 125, 100, 50])[0] == [20]


def test_a_pace_and_a_standard_are_derived_through_each_other():
    assert rated([(10, 20), (None, 40)], [None, None], [100, None]) == ([10, 20], [100, 50])


def test_in_a_full_table_the_middle_worker_is_at_100():
    measured = [(10, 20, 40), (5, 10, 20), (30, 60, 120)]
    assert rated(measured, [None] * 3, [None] * 3) == ([20, 10, 60], [200, 100, 50])


def test_one_time_of_a_newcomer_does_not_rescale_a_full_table():
    measured = [(10, 20, 40, 90), (5, 10, 20, None), (30, 60, 120, None)]
    assert rated(measured, [None] * 3, [None, None, None, 80])[0][1:] == [10, 60]


def test_without_anything_to_go_by_a_pace_is_100_and_a_task_keeps_its_gaps():
    assert with_estimates([row(None), row(None)], row(20, None), row(None)) == [row(20), row(None)]


def test_a_worker_with_only_skills_has_their_median_elsewhere():
    skills = [row(40), row(50), row(100), row(None)]
    assert with_estimates([row(None)] * 4, row(1, 1, 1, 10), row(None), skills)[3] == row(20)


def test_times_of_zero_say_nothing_about_a_pace():
    assert rated([(0,), (7,), (40,)], [5, 0, 20], [None])[1] == [50]


@pytest.mark.parametrize(
    ("readings", "time"),
    [
        ({0: (10, 11, 12, 13, 14, 15, 90)}, 13),  # all of one day
        ({0: (10, 11), -7: (50, 50, 20, 21, 22)}, 20),  # made up to five with the latest
        ({0: (10, 11), -29: (20, 21, 22)}, Decimal("10.5")),  # the others have lapsed
        ({None: (1, 2, 3, 4, 5, 6, 70)}, 4),
    ],
)
def test_the_recent_median(readings, time):
    days = {ago: None if ago is None else DAY + timedelta(ago) for ago in readings}
    dated = [(days[ago], each) for ago, times in readings.items() for each in row(*times)]
    assert recent_median(dated) == time
