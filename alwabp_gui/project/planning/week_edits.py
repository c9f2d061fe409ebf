"""The edits of one job's week. Each returns a new object."""

from dataclasses import replace

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.changes import assignment
from alwabp_gui.project.plans.check import is_current, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import JobWeek
from solver.text import tr_later

BY_HAND = tr_later("Adjusted by hand")


def with_lengths(week: JobWeek, line: Line) -> JobWeek:
    """Give hours to the periods that lack them, unless all periods are alike."""
    if len({period.length(line.shift_hours) for period in week.periods}) == 1:
        return week
    periods = (replace(period, hours=period.length(line.shift_hours)) for period in week.periods)
    return replace(week, periods=tuple(periods))


def adjust(week: JobWeek, index: int, plan: Plan, line: Line) -> JobWeek:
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


def publish(week: JobWeek, line: Line) -> JobWeek:
    """Freeze today's names and unit."""
    points = tuple(replace(point, periods=()) for point in week.trade_offs)
    return replace(week.shown(line), published=True, trade_offs=points)
