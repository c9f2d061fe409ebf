"""The edits of weeks and schedules. Each returns a new object."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date, timedelta

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.changes import assignment
from alwabp_gui.project.plans.check import is_current, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import LAST_WEEK, Pair, Pattern, Period, Schedule, Settings, Week
from solver import InputError
from solver.text import tr, tr_later

BY_HAND = tr_later("Adjusted by hand")
_WORKING_DAYS = 5


def monday_of(day: date) -> date:
    return day - timedelta(day.weekday())


def next_start(schedule: Schedule, today: date) -> date:
    """The week after the last one, but none that is already over."""
    coming = monday_of(today + timedelta(7 - _WORKING_DAYS))
    return max(coming, schedule.weeks[-1].start + timedelta(7)) if schedule.weeks else coming


def new_week(schedule: Schedule, start: date) -> Week:
    """With the periods and settings of the week before, but not its holidays and absences."""
    if schedule.week(start):
        raise InputError(tr("The project already has that week."))
    if start > LAST_WEEK:
        raise InputError(tr("The calendar ends in {year}.").format(year=LAST_WEEK.year))
    earlier = [week for week in schedule.weeks if week.start < start] or schedule.weeks[:1]
    if earlier:
        model = earlier[-1]
        periods = [
            Period(p.day + (start - model.start), p.part, p.name, hours=p.hours)
            for p in model.periods
        ]
    else:
        periods = [Period(start + timedelta(day)) for day in range(_WORKING_DAYS)]
    settings = earlier[-1].settings if earlier else Settings(style=schedule.first_style)
    settings = replace(settings, starts_afresh=False)
    return Week(start, tuple(with_patterns(p, schedule.patterns) for p in periods), settings)


def with_patterns(period: Period, patterns: Iterable[Pattern]) -> Period:
    return with_absence(period, [each.worker for each in patterns if each.misses(period)], True)


def with_absence(period: Period, workers: Collection[int], is_absent: bool) -> Period:
    absent = {*period.absent, *workers} if is_absent else set(period.absent) - set(workers)
    if absent == set(period.absent):
        return period
    return replace(period, absent=tuple(sorted(absent)), problem="")


def set_absent(week: Week, cells: Iterable[tuple[int, int]], is_absent: bool) -> Week:
    """`cells` are (worker id, period index)."""
    periods = list(week.periods)
    for worker, index in cells:
        periods[index] = with_absence(periods[index], [worker], is_absent)
    return replace(week, periods=tuple(periods))


def set_patterns(schedule: Schedule, patterns: Iterable[Pattern], today: date) -> Schedule:
    """Drafts follow from today on, where a pattern has changed. Other ticks stay."""
    new = {each.worker: each for each in patterns if each.mornings or each.afternoons}
    old = {each.worker: each for each in schedule.patterns}

    def follow(period: Period) -> Period:
        if period.day < today or period.locked:
            return period
        was, now = ({w for w, each in kind.items() if each.misses(period)} for kind in (old, new))
        return with_absence(with_absence(period, was - now, False), now - was, True)

    weeks = (
        week if week.published else replace(week, periods=tuple(map(follow, week.periods)))
        for week in schedule.weeks
    )
    return replace(schedule, weeks=tuple(weeks), patterns=tuple(new.values()))


def set_periods(week: Week, periods: Iterable[Period]) -> Week:
    """Put them in the order of time. A holiday loses its plan."""
    ordered = sorted(periods, key=lambda period: (period.day, period.part == "afternoon"))
    cleared = tuple(period.unplanned() if period.holiday else period for period in ordered)
    edited = replace(week, periods=cleared)
    return edited if edited.plans == week.plans else replace(edited, figures=None)


def with_lengths(week: Week, line: Line) -> Week:
    """Give hours to the periods that lack them, unless all periods are alike."""
    if len({period.length(line.shift_hours) for period in week.periods}) == 1:
        return week
    periods = (replace(period, hours=period.length(line.shift_hours)) for period in week.periods)
    return replace(week, periods=tuple(periods))


def set_goals(schedule: Schedule, pairs: Collection[Pair], are_goals: bool) -> Schedule:
    return replace(schedule, goals=_toggled(schedule.goals, pairs, are_goals))


def set_known(schedule: Schedule, pairs: Collection[Pair], are_known: bool) -> Schedule:
    return replace(schedule, known=_toggled(schedule.known, pairs, are_known))


def _toggled(marked: tuple[Pair, ...], pairs: Collection[Pair], is_on: bool) -> tuple[Pair, ...]:
    return tuple(sorted({*marked, *pairs} if is_on else set(marked) - set(pairs)))


def adjust(week: Week, index: int, plan: Plan, line: Line) -> Week:
    """Put in a plan changed by hand. Moving work locks the period, so that planning keeps it."""
    period = week.periods[index]
    old = period.plan
    is_same_line = old is not None and is_current(old, line) and set(old.crew) == set(plan.crew)
    base_cycle = period.base_cycle if is_same_line else None
    if old and base_cycle and not is_proof_current(old.stamp, line):
        plan = replace(plan, stamp="")  # its base was found for another line
    adjusted = replace(period, plan=plan, base_cycle=base_cycle, problem="")
    if old and assignment(old) == assignment(plan):
        return week.with_period(index, adjusted)
    adjusted = replace(adjusted, source=BY_HAND, locked=period.locked or is_same_line)
    return replace(week.with_period(index, adjusted), figures=None)


def publish(week: Week, line: Line) -> Week:
    """Freeze today's names and unit."""
    points = tuple(replace(point, periods=()) for point in week.trade_offs)
    return replace(week.shown(line), published=True, trade_offs=points)


def reopen(week: Week) -> Week:
    return replace(week, published=False)
