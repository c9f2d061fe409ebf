"""A week as the solver's rotation request."""

import math
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np

import solver
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import BALANCE_KINDS, DATED_KINDS, WEEK_KINDS
from alwabp_gui.project.planning.changeover import last_published_week
from alwabp_gui.project.planning.history import pair_values
from alwabp_gui.project.planning.learning import experience_before
from alwabp_gui.project.planning.old_plans import OldPlans
from alwabp_gui.project.plans.check import instance_of, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks import JobPeriod, JobSchedule, JobWeek
from solver import InputError, Instance, LastPeriod, Rotation, RotationRequest
from solver.model.changeover import last_of
from solver.model.times import Ticks
from solver.text import tr


class WeekRequest(NamedTuple):
    request: RotationRequest
    indices: tuple[int, ...]  # for each of the request's periods, which of the week's it is

    @property
    def unchanged(self) -> Rotation:
        """The plans that the periods have so far."""
        plans = (period.locked or period.previous for period in self.request.periods)
        return Rotation(tuple(filter(None, plans)))


def tolerance_of(slowdown: int) -> Decimal:
    return 1 + Decimal(slowdown) / 100


def open_periods(week: JobWeek, first: int = 0) -> list[int]:
    """Those that planning may change, from `first` on."""
    return [
        index
        for index, period in enumerate(week.periods)
        if index >= first and not (period.holiday or (period.locked and period.plan))
    ]


def week_request(
    line: Line, schedule: JobSchedule, week: JobWeek, replan_from: int | None = None
) -> WeekRequest:
    """With `replan_from`, earlier periods stay and the others keep close to their plans.

    Raises InputError on an unfinished line, or where nothing is left to plan.
    """
    request, indices = _periods_request(line, week, replan_from)
    leavers = request.instance.worker_count - len(line.workers)
    values = np.pad(pair_values(line, schedule, week), ((0, leavers), (0, 0)), constant_values=1)
    return WeekRequest(_with_caps(replace(request, values=values), line, schedule, week), indices)


def as_planned(
    line: Line, schedule: JobSchedule, week: JobWeek, *, spare_locked: bool = False
) -> tuple[RotationRequest, Rotation]:
    """The week's plans, and the request to verify them by. It must have some.

    The verifier finds no fault with a locked period, so they count as open unless spared.
    """
    planned = (period for period in week.periods if period.plan)
    periods = tuple(replace(p, locked=p.locked and spare_locked) for p in planned)
    asked = _periods_request(line, replace(week, periods=periods), 0)
    return _with_caps(asked.request, line, schedule, week), asked.unchanged


def _periods_request(line: Line, week: JobWeek, replan_from: int | None) -> WeekRequest:
    lasting = line.rules_on(week.start, BALANCE_KINDS - DATED_KINDS)  # each period adds its day's
    instance = replace(instance_of(line, week.start), rules=lasting)
    changeable = open_periods(week, replan_from or 0)
    if not changeable:
        raise InputError(tr("Nothing is left to plan: every period is past, locked or a holiday."))
    plans = {index: period.plan for index, period in enumerate(week.periods) if period.plan}
    can_run = all(task.times for task in line.tasks)
    staying = {at: plan for at, plan in plans.items() if at not in changeable and can_run}
    changing = {} if replan_from is None else {at: plans[at] for at in changeable if at in plans}
    old = OldPlans(line, instance, [*staying.values()], [*changing.values()])
    periods = {}
    for index, (period, weight) in enumerate(zip(week.periods, week.weights, strict=True)):
        if index in changeable:
            periods[index] = _open(line, old, period, changing.get(index))
        elif index in staying:
            periods[index] = _kept(old, period, staying[index])
        else:
            continue
        periods[index] = replace(periods[index], length=Decimal(weight))
    cap = week.settings.period_slowdown
    request = RotationRequest(
        old.instance,
        tuple(periods.values()),
        tolerance_of(week.settings.slowdown),
        None if cap is None else tolerance_of(cap),
        **line.solver_fields(week.start, WEEK_KINDS),
    )
    return WeekRequest(request, tuple(periods))


def _open(line: Line, old: OldPlans, period: JobPeriod, plan: Plan | None) -> solver.Period:
    crew = period.crew(line)
    rows = tuple(line.worker_index[worker] for worker in crew)
    asked = solver.Period(period.title, rows, line.rules_on(period.day, DATED_KINDS))
    if not plan:
        return asked
    previous = old.balance(plan, stays=False)
    is_same_line = is_proof_current(plan.stamp, line) and set(crew) == set(plan.crew)
    if period.base_cycle is None or not is_same_line:
        return replace(asked, previous=previous)
    # The old base cycle holds: a luckier search must not shrink the budget and force changes.
    # The plan itself is no base plan unless it is that fast.
    base_cycle = _ticks(Fraction(period.base_cycle) * 10**old.instance.decimals, old.instance)
    base_plan = previous if plan.exact_cycle_time <= period.base_cycle else None
    return replace(asked, previous=previous, base_cycle=base_cycle, base_plan=base_plan)


def _kept(old: OldPlans, period: JobPeriod, plan: Plan) -> solver.Period:
    """It uses the share of the tolerance that it was planned with, whatever changed since."""
    locked, base_cycle = old.balance(plan, stays=True), None
    if period.base_cycle is not None:
        share = Fraction(period.base_cycle) / (plan.exact_cycle_time or 1)
        base_cycle = _ticks(share * locked.cycle_time(old.instance), old.instance)
    return solver.Period(period.title, locked.crew, base_cycle=base_cycle, locked=locked)


def _ticks(exact: Fraction, instance: Instance) -> Ticks:
    return exact if instance.rules.share > 1 and exact.denominator > 1 else math.floor(exact)


def _with_caps(
    request: RotationRequest, line: Line, schedule: JobSchedule, week: JobWeek
) -> RotationRequest:
    return _with_learning(_with_benches(request, line, schedule, week), line, schedule, week)


def _with_benches(
    request: RotationRequest, line: Line, schedule: JobSchedule, week: JobWeek
) -> RotationRequest:
    settings, fixed = week.settings, week.settings.fixed_benches
    layout = _by_position(line, fixed)
    last = None if settings.starts_afresh else last_published_week(schedule, week)
    max_moves = settings.max_moves
    # The planner's layout goes before last week's. Tasks that it leaves out stay put as well.
    if None not in layout:
        max_moves = None
    elif fixed.keys() & line.task_index.keys():
        last = None
    return replace(
        request,
        max_moves=max_moves,
        last_period=last_of([_floor(line, plan) for plan in last.plans]) if last else None,
        fixed_layout=layout if fixed else None,
        benches=len(line.workers) if request.instance.rules.share == 1 else None,
    )


def _floor(line: Line, plan: Plan) -> LastPeriod:
    teams = plan.team_at
    people_at = tuple(len(teams.get(bench, ())) for bench in range(1, max(teams) + 1))
    return LastPeriod(_by_position(line, plan.bench_of), people_at)


def _by_position(line: Line, benches: dict[int, int]) -> tuple[int | None, ...]:
    """Each task's bench as the solver counts both; None for a task without one."""
    return tuple(benches[task.id] - 1 if task.id in benches else None for task in line.tasks)


def _with_learning(
    request: RotationRequest, line: Line, schedule: JobSchedule, week: JobWeek
) -> RotationRequest:
    rows, columns = line.worker_index, line.task_index
    counts, unrecorded = experience_before(schedule, week, rows)
    practice = np.zeros_like(request.instance.times)
    for (worker, task), count in counts.items():
        if worker in rows and task in columns:
            practice[rows[worker], columns[task]] = count
    caps = (cap for cap in schedule.new_task_caps if cap.worker in rows)
    return replace(
        request,
        max_new=week.settings.max_new,
        own_max_new=tuple((rows[cap.worker], cap.most) for cap in caps),
        learn_after=week.settings.learn_after,
        practice=practice,
        unrecorded=tuple(rows[worker] for worker in unrecorded),
    )
