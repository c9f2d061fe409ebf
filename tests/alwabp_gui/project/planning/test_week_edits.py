from dataclasses import replace
from datetime import timedelta

import pytest

from alwabp_gui.project.planning import week_edits as edits
from alwabp_gui.project.weeks import JobPeriod, JobSchedule, JobWeek, Pattern, Settings
from tests.support.plans import ANA, BEN, FILL, box_line, box_plan, with_time
from tests.support.weeks import MONDAY, quick_week, week_of


@pytest.mark.parametrize(("days_on", "weeks_on"), [(0, 0), (4, 0), (5, 1), (6, 1)])
def test_the_first_week_is_this_one_until_the_weekend(days_on, weeks_on):
    start = edits.next_start(JobSchedule(), MONDAY + timedelta(days_on))
    assert start == MONDAY + timedelta(weeks=weeks_on)


def test_next_week_follows_the_last_but_skips_a_break():
    schedule = JobSchedule((quick_week(),))
    assert edits.next_start(schedule, MONDAY) == MONDAY + timedelta(7)
    assert edits.next_start(schedule, MONDAY + timedelta(22)) == MONDAY + timedelta(21)


def test_next_week_keeps_periods_settings_and_patterns_but_no_holiday_absence_or_plan():
    periods = (
        JobPeriod(
            MONDAY, "morning", "Early", absent=(BEN,), locked=True, plan=box_plan(box_line())
        ),
        JobPeriod(MONDAY, "afternoon", holiday=True),
    )
    last = JobWeek(MONDAY, periods, Settings(slowdown=25, seed=4), published=True)
    start = MONDAY + timedelta(7)
    week = edits.new_week(JobSchedule((last,), (Pattern(ANA, afternoons=(0,)),)), start)
    expected = (JobPeriod(start, "morning", "Early"), JobPeriod(start, "afternoon", absent=(ANA,)))
    assert week == JobWeek(start, expected, last.settings)


def test_a_changed_pattern_reaches_drafts_from_today_and_spares_other_ticks():
    draft = quick_week().with_absences([(BEN, 3)], True)
    record = replace(quick_week(1), published=True)
    today = MONDAY + timedelta(1)
    schedule = edits.set_patterns(JobSchedule((draft, record)), [Pattern(ANA, (0, 2), (0,))], today)
    assert [period.absent for period in schedule.weeks[0].periods] == [(), (), (ANA,), (BEN,), ()]
    assert schedule.weeks[1] == record
    assert edits.set_patterns(schedule, [Pattern(ANA)], today) == JobSchedule((draft, record))


def test_a_holiday_loses_its_plan_and_periods_keep_the_order_of_time():
    week = week_of([box_plan(box_line())] * 2)
    first, second = week.periods
    edited = edits.set_periods(week, [second, replace(first, holiday=True)])
    assert edited.periods == (JobPeriod(MONDAY, holiday=True), second)


def test_moving_a_task_locks_the_period_but_updating_its_times_does_not():
    line = box_line()
    week = week_of([box_plan(line)])
    [moved] = edits.adjust(week, 0, box_plan(line, (0, 1, 1, 2)), line).periods
    assert (moved.locked, moved.source, moved.base_cycle) == (True, edits.BY_HAND, 6)
    retimed = with_time(line, FILL, BEN, 9)
    [updated] = edits.adjust(week, 0, box_plan(retimed), retimed).periods
    assert (updated.locked, updated.source, updated.base_cycle) == (False, "", None)
