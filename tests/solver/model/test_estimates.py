from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import pytest

from solver.model.estimates import TimeModel, recent_median, with_estimates

DAY = date(2030, 3, 4)


def row(*numbers):
    return [None if number is None else Decimal(str(number)) for number in numbers]


def model(measured, standards, paces):
    return TimeModel.of([row(*times) for times in measured], row(*standards), row(*paces))


def about(numbers, share=0.05):
    return pytest.approx(numbers, rel=share)


def test_a_measured_time_beats_a_skill_which_beats_a_pace():
    measured, skills = [row(None, None, 40)], [row(None, 50, 50)]
    assert with_estimates(measured, row(20), row(80, 80, 80), skills) == [row(25, 40, 40)]


def test_without_measurements_an_estimate_is_the_standard_at_that_pace():
    assert with_estimates([row(None, None)], row(1234), row(80, 75)) == [row(1542.5, 1645.33)]


def test_a_reading_corrects_its_task_for_others_and_its_person_at_other_tasks():
    times = model([(26, None), (None, None)], [20, 20], [100, 100]).expected
    assert 26 > times[0, 1] > times[1, 0] > 20.5 > times[1, 1] >= 20


def test_few_readings_count_for_less_than_many():
    timed = model([(26, None)], [20], [100, 100])
    models = [replace(timed, readings=np.array([[count, np.nan]])) for count in (1, 5, np.nan)]
    once, often, typed = (each.medians[0] for each in models)
    assert ((once > 20) & (often > once) & (typed > often)).all()
    assert typed[0] == 26


def test_one_wild_time_hardly_moves_a_pace_or_a_standard():
    times = model([(30,), (15,), (900,), (None,)], [20, 10, 30, 40], [None]).expected
    assert times[3, 0] == about(60, 0.1)
    assert model([(2.4, None)], [23], [100, 100]).expected[0, 1] == about(23)


def test_times_that_agree_overrule_a_mistyped_standard_which_stays_as_typed():
    timed = model([(23, 24, 22, None), (10, 10, None, 11)], [230, 10], [100] * 4)
    assert timed.expected[0, 3] == about(24, 0.15)
    assert timed.ratings.standards.tolist() == [230, 10]
    assert [flags.tolist() for flags in timed.contradicted] == [[True, False], [False] * 4]


def test_a_pace_is_contradicted_by_several_times_but_not_by_one():
    standards, paces = [10] * 6, [100, 100]
    once = model([(15, 10)] + [(None, 10)] * 5, standards, paces)
    often = model([(15, 10)] * 6, standards, paces)
    assert (once.contradicted[1].tolist(), often.contradicted[1].tolist()) == ([0, 0], [1, 0])
    assert often.seen.paces[0] == about(67, 0.1)


def test_a_missing_standard_follows_from_the_times_at_each_pace():
    assert model([(25, 16, None)], [None], [80, 125, 50]).ratings.standards.tolist() == [20]


def test_in_a_full_table_the_typical_worker_is_at_100():
    ratings = model([(10, 20, 40), (5, 10, 20), (30, 60, 120)], [None] * 3, [None] * 3).ratings
    assert (ratings.standards, ratings.paces) == (about([20, 10, 60]), about([200, 100, 50]))


def test_without_anything_to_go_by_a_pace_is_100_and_a_task_keeps_its_gaps():
    assert with_estimates([row(None), row(None)], row(20, None), row(None)) == [row(20), row(None)]
    assert with_estimates([row(20), row(None)], row(20, None), row(None)) == [row(20), row(None)]


def test_a_worker_with_only_skills_has_their_median_elsewhere():
    skills = [row(40), row(50), row(100), row(None)]
    assert with_estimates([row(None)] * 4, row(1, 1, 1, 10), row(None), skills)[3] == row(20)


def test_times_of_zero_say_nothing_about_a_pace():
    measured = [row(0, None), row(7, None), row(20, None), row(0, None)]
    estimates = with_estimates(measured, row(5, 0, 20, None), row(None, None))
    assert estimates == [row(0, 5), row(7, 0), row(20, 20), row(0, 0)]


@pytest.mark.parametrize(("standard", "estimate"), [(1234, 1230), (0.01234, 0.0123), (99.96, 100)])
def test_a_corrected_estimate_has_three_digits(standard, estimate):
    [[_, found]] = with_estimates([row(standard, None)], row(standard), row(100, 100))
    assert str(found) == str(estimate)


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
