"""What variety costs: the week planned at several slowdowns, or with several caps on moves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.changeover import week_moves
from alwabp_gui.project.planning.concessions import concessions
from alwabp_gui.project.planning.request import judged
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.planning.status import cap_faults
from alwabp_gui.project.plans.check import State, check_plan, is_proof_current
from alwabp_gui.project.weeks import Cost, JobPeriod, JobSchedule, JobWeek, Settings, TradeOff
from solver import InputError

SLOWDOWNS = (0, 2, 5, 10, 20, 40)
MOVE_CAPS = (0, 1, 3, 6, 12)
_FURTHER_TIME_SHARE = 0.4  # of the week's time limit, for each run after the first


def variants(week: JobWeek, line: Line, cost: Cost) -> list[Settings]:
    """The settings to compare, from the tightest to the loosest. The week's own are among them."""
    settings = week.settings
    if cost == "slowdown":
        return [replace(settings, slowdown=s) for s in sorted({*SLOWDOWNS, settings.slowdown})]
    caps = {cap for cap in MOVE_CAPS if cap < len(line.tasks)} | {settings.max_moves or 0}
    return [settings.with_max_moves(cap) for cap in (*sorted(caps), None)]


def comparing_seconds(week: JobWeek, line: Line, cost: Cost) -> float:
    """The longest that it takes."""
    further = len(variants(week, line, cost)) - 1
    return week.settings.seconds * (1 + further * _FURTHER_TIME_SHARE)


def trade_offs(planner: Planner, week: JobWeek, cost: Cost) -> Iterator[TradeOff]:
    """The week at each limit. A run starts from the one before, so looser is never worse.

    A limit that buys nothing gives no point, nor does one that has to give way. If none gives
    one, InputError says why.
    """
    start, best_value, refusal = None, -1, ""
    for settings in variants(week, planner.line, cost):
        if planner.control.stopped:
            return
        seconds = settings.seconds * (_FURTHER_TIME_SHARE if start else 1)
        start = planned = planner.plan(
            replace(week, settings=replace(settings, seconds=seconds)), start
        )
        given_way = concessions(planned, judged(planner.line, planner.schedule, planned))
        refusal = given_way.get(cost) or next((p.problem for p in planned.periods if p.problem), "")
        figures, cycle_time = planned.figures, planned.mean_cycle_time
        if figures and cycle_time and cost not in given_way and figures.value > best_value:
            best_value = figures.value
            yield TradeOff(
                settings.slowdown,
                round(cycle_time, 6),
                figures,
                planned.periods,
                cost,
                settings.max_moves,
                sum(map(len, week_moves(planner.schedule, planned))),
            )
    if best_value < 0:
        raise InputError(refusal)


def with_trade_offs(week: JobWeek, points: Sequence[TradeOff]) -> JobWeek:
    """The week with these points in place of its points of the same cost."""
    costs = {point.cost for point in points}
    others = (point for point in week.trade_offs if point.cost not in costs)
    return replace(week, trade_offs=(*others, *points))


def _settings_of(point: TradeOff, week: JobWeek) -> Settings:
    if point.cost == "slowdown":
        return replace(week.settings, slowdown=point.slowdown)
    return week.settings.with_max_moves(point.max_moves)


def adopt(week: JobWeek, point: TradeOff) -> JobWeek:
    """The point's plans and limit. Names of periods stay, and so do the plans that are locked."""
    periods = tuple(
        replace(now if now.locked else made, name=now.name, hours=now.hours or made.hours)
        for now, made in zip(week.periods, point.periods, strict=True)
    )
    settings = _settings_of(point, week)
    return replace(week, periods=periods, figures=point.figures, settings=settings, notes=())


def is_in_use(week: JobWeek, point: TradeOff) -> bool:
    return point.figures == week.figures and _settings_of(point, week) == week.settings


def can_adopt(week: JobWeek, point: TradeOff, line: Line, schedule: JobSchedule) -> bool:
    """Whether the point was planned for this draft's periods, attendance, locks, caps and line."""

    def setting(period: JobPeriod) -> JobPeriod:
        asked = period if period.locked else period.unplanned()
        return replace(asked, name="", hours=None, max_learners=None, strain_elsewhere=())

    if week.published or list(map(setting, week.periods)) != list(map(setting, point.periods)):
        return False
    adopted = adopt(week, point)
    return (
        (adopted.settings.slowdown, adopted.settings.max_moves) == (point.slowdown, point.max_moves)
        and adopted.weights == replace(week, periods=point.periods).weights
        and all(_holds(period, line) for period in point.periods if not period.locked)
        and not cap_faults(adopted, line, schedule, spare_locked=True)
    )


def _holds(period: JobPeriod, line: Line) -> bool:
    if period.plan is None or is_proof_current(period.plan.stamp, line):
        return True
    return check_plan(period.plan, line, period.day, period.crew(line)).state is State.VALID
