"""Keeping what a published week told the floor, so that it prints the same later."""

from dataclasses import replace

from alwabp_gui.project.planning.changeover import week_moves
from alwabp_gui.project.planning.learning import week_new_pairs
from alwabp_gui.project.weeks import Briefing, JobSchedule, JobWeek


def with_briefings(schedule: JobSchedule, week: JobWeek) -> JobWeek:
    """The week as it is to be stored in the schedule. A draft has no briefings.

    A published one keeps them up to the first plan that differs from the schedule's.
    """
    stored = schedule.week(week.start)
    before = stored.periods if stored and stored.published else ()
    periods, is_same = [], week.published
    for index, period in enumerate(week.periods):
        is_same = is_same and index < len(before) and before[index].plan == period.plan
        periods.append(period if is_same or not period.briefing else replace(period, briefing=None))
    week = replace(week, periods=tuple(periods))
    if not week.published:
        return week
    told = zip(periods, week_moves(schedule, week), week_new_pairs(schedule, week), strict=True)
    briefed = (replace(p, briefing=Briefing(moves, tuple(sorted(new)))) for p, moves, new in told)
    return replace(week, periods=tuple(briefed))
