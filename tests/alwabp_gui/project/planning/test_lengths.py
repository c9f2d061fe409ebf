from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import pytest

from alwabp_gui.project.editing.weeks import new_week
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.running import Planner, for_planning
from alwabp_gui.project.planning.status import slowdown_of
from alwabp_gui.project.planning.week_edits import with_lengths
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.week import JobSchedule
from solver.rotating import ROTATION_METHODS
from tests.support.centres import centre_of
from tests.support.plans import box_line, box_plan
from tests.support.weeks import MONDAY, review, week_of

LINE = box_line()
USUAL, SLOW = box_plan(LINE), box_plan(LINE, (0, 0, 1, 2))  # 6 s and 9 s


def slow_day_and_fast_morning(**settings):
    """As version 1 saved it: without hours."""
    week = week_of([USUAL, USUAL], **settings)
    day, morning = replace(week.periods[0], plan=SLOW), replace(week.periods[1], part="morning")
    return replace(week, periods=(day, morning))


def test_a_half_day_weighs_half():
    week = with_lengths(slow_day_and_fast_morning(slowdown=25), LINE)
    assert [period.hours for period in week.periods] == [8, 4]
    assert slowdown_of(week) == Fraction(1, 3)
    assert review(week, LINE).notes == ("The week is 33% slower than its fastest plans, not 25%.",)


def test_plans_saved_without_hours_keep_their_figures_also_through_a_replan():
    week = slow_day_and_fast_morning(slowdown=25)
    assert slowdown_of(week) == Fraction(1, 4)
    assert review(week, LINE).is_sound
    replanned = Planner(LINE, JobSchedule()).replan(week, 0)
    assert (replanned.plans, replanned.weights) == (week.plans, [1, 1])


def test_planning_such_a_week_anew_weighs_its_periods():
    week = slow_day_and_fast_morning(slowdown=25)
    planned = Planner(LINE, JobSchedule()).plan(week)
    assert planned.weights == [2, 1]
    assert review(planned, LINE).is_sound
    assert week_request(LINE, JobSchedule(), planned).request.weights == (2, 1)


def test_a_saved_method_that_cannot_weigh_periods_still_plans_them(monkeypatch):
    plain = replace(ROTATION_METHODS["auto"], name="plain", honours=frozenset())
    monkeypatch.setitem(ROTATION_METHODS, "plain", plain)
    week = slow_day_and_fast_morning(method="plain")
    assert for_planning(week, LINE) == week


def test_hours_follow_the_shift_and_reach_the_next_week():
    line = replace(LINE, shift_hours=Decimal("7.4"))
    week = with_lengths(slow_day_and_fast_morning(), line)
    following = new_week(centre_of(line, schedule=JobSchedule((week,))), MONDAY + timedelta(7))
    assert [period.hours for period in following.periods] == [Decimal("7.5"), Decimal("3.75")]


@pytest.mark.parametrize("hours", ["0", "-1", "24.25", "0.3", "NaN", "1e-999999"])
def test_impossible_hours_are_refused(hours):
    with pytest.raises(ValueError, match="quarters of an hour"):
        JobPeriod(MONDAY, hours=Decimal(hours))
