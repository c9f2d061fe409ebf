from dataclasses import replace
from datetime import timedelta

import pytest

from alwabp_gui.project.editing.orders import add_orders
from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.orders import Count, Order
from alwabp_gui.project.people import Leave
from alwabp_gui.project.staffing.outlook import outlook, quote
from alwabp_gui.project.staffing.states import week_orders, with_orders_settled
from alwabp_gui.project.staffing.words import made_words, state_words
from solver import InputError
from tests.support.orders import KIT, LAMP, MONDAY, day, planned, two_jobs, with_job, with_person


def test_days_without_a_count_go_by_the_forecast_and_are_marked():
    centre = two_jobs((KIT, 1900, 4))
    week = replace(planned(centre), published=True)
    centre = replace(centre.with_week(week), counts=(Count(KIT, day(0), 350),))
    assert made_words(week_orders(centre, week, day(1))[0]) == "350"
    assert made_words(week_orders(centre, week, day(2))[0]) == "≈750"


def test_the_outlook_says_when_work_runs_out():
    found = outlook(two_jobs((KIT, 3900, 25)), MONDAY)
    [state] = found.orders.values()
    assert found.work_ends == state.likely == day(11)  # ten days of 400
    assert state.likely < state.safe <= day(25)
    assert state_words(state).startswith("On time: likely 2027-03-12, safe by")


def test_an_order_that_cannot_be_met_is_late_by_what_is_missing():
    [state] = outlook(two_jobs((KIT, 6000, 11)), MONDAY).orders.values()
    assert state.verdict == "late"
    assert 2000 <= state.short < 3000


def test_leave_and_usual_absence_put_a_quote_back():
    centre = two_jobs()
    usual = quote(centre, KIT, 6000, MONDAY)
    assert day(21) <= usual.likely <= usual.safe
    on_leave = with_person(centre, 1, leave=(Leave(day(0), day(20)),))
    for slower in (on_leave, replace(centre, usual_absence=20)):
        assert quote(slower, KIT, 6000, MONDAY).safe > usual.safe


@pytest.mark.parametrize("quantity", [1, 700, 5000])
def test_a_quoted_date_makes_no_order_late(quantity):
    centre = two_jobs((KIT, 2800, 11), (LAMP, 1000, 25))
    due = quote(centre, LAMP, quantity, MONDAY).safe
    centre = add_orders(centre, [Order(0, LAMP, quantity, due, start=day(1))], MONDAY)
    assert {state.verdict for state in outlook(centre, MONDAY).orders.values()} == {"on_time"}


def test_a_quote_past_the_horizon_has_no_date_and_a_paused_job_has_none_at_all():
    assert quote(two_jobs(), KIT, 10**6, MONDAY).safe is None
    with pytest.raises(InputError, match="paused"):
        quote(with_job(two_jobs(), KIT, state="paused"), KIT, 1, MONDAY)


@pytest.mark.parametrize("today", [day(30), day(37), day(44), day(400)])
def test_settling_old_weeks_changes_no_state_and_is_saved(today):
    centre = two_jobs((KIT, 500, 0), (KIT, 900, 4), (KIT, 5000, 60))
    counts = Count(KIT, day(1), 350), Count(KIT, day(8), 70), Count(KIT, day(29), 5)
    centre = replace(centre.with_week(replace(planned(centre), published=True)), counts=counts)
    settled = with_orders_settled(with_orders_settled(centre, today - timedelta(7)), today)
    settled = decode_project(encode_project(settled))
    before, after = ([s[1:] for s in outlook(c, today).orders.values()] for c in (centre, settled))
    assert before == after
    assert settled.orders[0].is_settled_in_full == (today >= day(42))
