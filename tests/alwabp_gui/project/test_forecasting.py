from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal

import numpy as np
import pytest

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import set_known, with_people
from alwabp_gui.project.forecasting import counts
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import Output, per_hour_record, per_hour_text, total
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.people import Appointment, Break, Learning, WorkingDay
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import Pair, Period, Shift
from alwabp_gui.project.weeks.week import Outcome, Week
from solver import Balance
from tests.support.paced import FILL, FOLD, SEAL, A, B, C, paced_line

MONDAY = date(2030, 3, 4)
SIX_HOURS = WorkingDay(time(8), Decimal(7), (Break(time(12), 60),))
ONE_EACH = Balance.of(range(3), range(3))  # A folds in 25 s, B fills in 32 s and C seals in 10 s


def measured_line():
    line = paced_line()
    return edits.set_times(line, {(t.id, w): s for t in line.tasks for w, s in t.times.items()})


def centre_with_weeks(line, balance=ONE_EACH, weeks=1, **fields):
    shifts = {0: Shift(plan=Plan.from_balance(line, balance))}
    starts = [MONDAY + timedelta(7 * week) for week in range(weeks)]
    made = (
        Week(start, tuple(Period(start + timedelta(d), shifts=shifts) for d in range(5)))
        for start in starts
    )
    weeks = tuple(replace(week, published=True, jobs={0: Outcome()}) for week in made)
    return replace(Centre.of(line), **{"weeks": weeks, "day": SIX_HOURS} | fields)


def daily(centre, week=0):
    forecast, week = forecast_of(centre), centre.schedule().weeks[week]
    return [forecast.period_units(week, index) for index in range(5)]


def test_a_measured_table_gives_the_exact_output_also_on_its_first_day():
    centre = centre_with_weeks(measured_line())
    rate = forecast_of(centre).per_hour(Plan.from_balance(centre.line(), ONE_EACH))
    assert (per_hour_text(rate, ","), per_hour_record(rate, is_estimated=False)) == (
        "112,5 an hour",
        {},
    )
    assert [day.units for day in daily(centre)] == [(675, 675, 675)] * 5  # 6 h / 32 s


def test_no_working_day_is_assumed():
    centre = centre_with_weeks(measured_line(), day=None)
    forecast, week = forecast_of(centre), centre.schedule().weeks[0]
    assert forecast.period_units(week, 0) is forecast.per_day(week.plans[0]) is None
    assert forecast.week_per_hour(week).likely == pytest.approx(112.5)


def test_an_allowance_and_a_task_once_in_four_units_count():
    line = replace(edits.with_field(measured_line(), "once_per", {FILL: 4}), allowance=25)
    assert daily(centre_with_weeks(line))[0].likely == 691  # 6 h / (25 s x 1.25)


def test_learners_are_slower_until_practice_has_faded_it():
    centre = centre_with_weeks(paced_line(), weeks=2, learning=Learning(30, 3))
    days = [day.likely for day in (*daily(centre), daily(centre, 1)[0])]
    assert [days[-1] / day for day in days] == pytest.approx([1.3, 1.2, 1.1, 1, 1, 1], abs=0.005)
    known = set_known(centre, [Pair(A, FOLD), Pair(B, FILL), Pair(C, SEAL)], True)
    assert daily(known)[0].likely == days[-1]


@pytest.mark.parametrize(
    ("balance", "units"),
    [
        (ONE_EACH, 562),  # the line stands for one of six hours; the rest is in the break
        (Balance.of_teams([[0, 1], [2]], [0, 0, 1]), 663),  # 5 h at 123 an hour, and 48 without B
    ],
)
def test_an_appointment_costs_its_working_minutes(balance, units):
    centre = centre_with_weeks(measured_line(), balance)
    visit = Appointment(MONDAY, time(11), time(12, 30))
    centre = with_people(centre, [replace(centre.person(B), appointments=(visit,))])
    monday, tuesday, *_ = daily(centre)
    assert monday.likely == units < tuesday.likely


def test_a_coach_who_stands_in_keeps_the_line_going_at_their_own_time():
    centre = centre_with_weeks(measured_line(), Balance.of((0, 1), (0, 1, 0)))
    visit = Appointment(MONDAY, time(11), time(12))
    people = (
        replace(centre.person(B), appointments=(visit,)),
        replace(centre.person(C), role="coach"),
    )
    monday, *_ = daily(with_people(centre, people))
    assert monday.likely == 5 * 3600 / 37.5 + 3600 / 40  # A sets the pace, then the coach


def test_the_errors_of_a_week_do_not_cancel_out():
    days = daily(centre_with_weeks(paced_line(), learning=Learning(0)))
    assert total(days).low == 5 * days[0].low < 0.85 * total(days).likely


def test_counts_correct_the_forecast_from_then_on_and_an_odd_one_is_queried():
    centre = centre_with_weeks(paced_line(), weeks=2, learning=Learning(0))
    before = counts.promised(centre, 0, MONDAY)
    for day, units in enumerate((455, 440, 0, 460, 450)):
        centre = counts.with_count(centre, 0, MONDAY + timedelta(day), units)
    low, likely, high = daily(centre, 1)[0].units
    assert before.likely > 600
    assert likely == pytest.approx(452, rel=0.03)
    assert high - low < (before.high - before.low) / 3
    assert counts.promised(centre, 0, MONDAY) == before
    tuesday = MONDAY + timedelta(8)
    queried = [bool(counts.expected_if_odd(centre, 0, tuesday, n)) for n in (45, 400, 4500)]
    assert queried == [True, False, True]


def test_the_factors_are_1_on_a_measured_table_and_lower_for_learners_on_estimates():
    assert forecast_of(Centre.of(measured_line())).factor(3, practice=0).range == (1, 1, 1)
    forecast = forecast_of(Centre.of(paced_line()))
    safe, likely, _ = forecast.factor(3).range
    assert safe < likely < 1
    assert forecast.factor(3, practice=0).likely == pytest.approx(likely / 1.3)


@pytest.mark.parametrize(
    ("amounts", "words"),
    [
        ((61.2, 67.8, 74.4), "about 68 an hour (61 to 74)"),
        ((702.1, 787.2, 883.9), "about 790 an hour (700 to 880)"),
        ((3.14, 3.58, 4.04), "about 3.6 an hour (3.1 to 4)"),
        ((880.2, 887.2, 893.3), "about 887 an hour (880 to 893)"),
        ((0, 0, 0), "0 an hour"),
        ((np.inf,) * 3, "∞ an hour"),
    ],
)
def test_no_more_digits_are_shown_than_are_known(amounts, words):
    assert per_hour_text(Output(np.array(amounts))) == words
