from dataclasses import replace
from datetime import timedelta

import pytest

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing import weeks
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.people import Leave, Pattern
from alwabp_gui.project.planning import week_edits as edits
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.settings import Settings
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from tests.support.centres import centre_of, whole_week
from tests.support.plans import ANA, BEN, FILL, box_line, box_plan, with_time
from tests.support.weeks import MONDAY, quick_week, week_of


def with_weeks(*job_weeks):
    return centre_of(box_line(), schedule=JobSchedule(job_weeks))


def with_ana(centre, today=MONDAY, **fields):
    return with_people(centre, [replace(centre.person(ANA), **fields)], today)


@pytest.mark.parametrize(("days_on", "weeks_on"), [(0, 0), (4, 0), (5, 1), (6, 1)])
def test_the_first_week_is_this_one_until_the_weekend(days_on, weeks_on):
    start = weeks.next_start(Centre(), MONDAY + timedelta(days_on))
    assert start == MONDAY + timedelta(weeks=weeks_on)


def test_next_week_follows_the_last_but_skips_a_break():
    centre = with_weeks(quick_week())
    assert weeks.next_start(centre, MONDAY) == MONDAY + timedelta(7)
    assert weeks.next_start(centre, MONDAY + timedelta(22)) == MONDAY + timedelta(21)


def test_next_week_keeps_periods_settings_and_patterns_but_no_holiday_absence_or_plan():
    plan = box_plan(box_line())
    periods = (
        JobPeriod(MONDAY, "morning", "Early", absent=(BEN,), locked=True, plan=plan),
        JobPeriod(MONDAY, "afternoon", holiday=True),
    )
    last = JobWeek(MONDAY, periods, Settings(slowdown=25, seed=4), published=True)
    start = MONDAY + timedelta(7)
    week = weeks.new_week(with_ana(with_weeks(last), pattern=Pattern(afternoons=(0,))), start)
    expected = (JobPeriod(start, "morning", "Early"), JobPeriod(start, "afternoon", absent=(ANA,)))
    assert week.of_job(0) == JobWeek(start, expected, last.settings)


def test_leave_entered_weeks_ahead_is_ticked_when_its_week_is_added():
    start = MONDAY + timedelta(weeks=6)
    centre = with_ana(with_weeks(), leave=(Leave(start + timedelta(3), start + timedelta(9)),))
    absent = [period.absent for period in weeks.new_week(centre, start).periods]
    assert absent == [(), (), (), (ANA,), (ANA,)]


def test_a_changed_pattern_reaches_the_weeks_from_today_and_spares_other_ticks():
    centre = with_weeks(quick_week().with_absences([(BEN, 3)], True))
    today = MONDAY + timedelta(1)
    edited = with_ana(centre, today, pattern=Pattern((0, 2), (0,)))
    assert [period.absent for period in edited.weeks[0].periods] == [(), (), (ANA,), (BEN,), ()]
    assert with_ana(edited, today, pattern=Pattern()) == centre


def test_a_holiday_loses_its_plan_and_periods_keep_the_order_of_time():
    week = whole_week(week_of([box_plan(box_line())] * 2))
    first, second = week.periods
    edited = weeks.set_periods(week, [second, replace(first, holiday=True)])
    assert edited.of_job(0).periods == (JobPeriod(MONDAY, holiday=True), second.of_job(0))


def test_moving_a_task_locks_the_period_but_updating_its_times_does_not():
    line = box_line()
    week = week_of([box_plan(line)])
    [moved] = edits.adjust(week, 0, box_plan(line, (0, 1, 1, 2)), line).periods
    assert (moved.locked, moved.source, moved.base_cycle) == (True, edits.BY_HAND, 6)
    retimed = with_time(line, FILL, BEN, 9)
    [updated] = edits.adjust(week, 0, box_plan(retimed), retimed).periods
    assert (updated.locked, updated.source, updated.base_cycle) == (False, "", None)
