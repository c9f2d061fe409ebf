"""A week as the solver's rotation request."""

import math
import statistics
from collections.abc import Collection, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np

import solver
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import BALANCE_KINDS, DATED_KINDS, WEEK_KINDS
from alwabp_gui.project.planning.history import (
    experience_before,
    last_published_week,
    own_caps,
    pair_values,
)
from alwabp_gui.project.planning.old_plans import OldPlans
from alwabp_gui.project.planning.sharing import share_for
from alwabp_gui.project.plans.check import instance_of, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from solver import InputError, Instance, LastPeriod, Rotation, RotationRequest, Rules
from solver.forecast.choosing import cautious_times, with_times
from solver.model.changeover import last_of
from solver.model.times import Ticks
from solver.text import tr, tr_later

NOTHING_LEFT = tr_later("Nothing is left to plan: every period is past, locked or a holiday.")


class WeekRequest(NamedTuple):
    request: RotationRequest
    indices: tuple[int, ...]  # for each of the request's periods, which of the week's it is
    line: Line  # as it runs in them

    def periods_of(self, week: JobWeek) -> list[JobPeriod]:
        return [week.periods[index] for index in self.indices]

    @property
    def unchanged(self) -> Rotation:
        """The plans that the periods have so far."""
        plans = (period.locked or period.previous for period in self.request.periods)
        return Rotation(tuple(filter(None, plans)))


def tolerance_of(slowdown: int) -> Decimal:
    return 1 + Decimal(slowdown) / 100


def open_periods(week: JobWeek, first: int = 0) -> list[int]:
    """The periods that planning may change, from `first` on."""
    return [
        index
        for index, period in enumerate(week.periods)
        if index >= first and not (period.holiday or (period.locked and period.plan))
    ]


def open_or_refused(week: JobWeek, first: int) -> list[int]:
    if not (indices := open_periods(week, first)):
        raise InputError(tr(NOTHING_LEFT))
    return indices


def by_mix(week: JobWeek, indices: Sequence[int]) -> list[list[int]]:
    """These periods in groups that run the same mix, and so have one table of times."""
    mixes = dict.fromkeys(week.periods[index].mix for index in indices)
    return [[index for index in indices if week.periods[index].mix == mix] for mix in mixes]


def only_open(week: JobWeek, indices: Collection[int]) -> JobWeek:
    """The week to ask about these periods alone: the others stay, or are left out."""
    periods = (
        p if at in indices else replace(p, locked=True, holiday=not p.plan)
        for at, p in enumerate(week.periods)
    )
    return replace(week, periods=tuple(periods))


def week_request(
    line: Line, schedule: JobSchedule, week: JobWeek, replan_from: int | None = None
) -> WeekRequest:
    """The week's request, with hard limits, the first open period's mix, and no teams unless the
    planner chose a size.

    With `replan_from`, earlier periods stay and the others keep close to their plans.
    Raises InputError on an unfinished line, or where nothing is left to plan.
    """
    request, indices, line = _with_caps(_periods_request(line, week, replan_from), schedule, week)
    leavers = request.instance.worker_count - len(line.workers)
    values = np.pad(pair_values(line, schedule, week), ((0, leavers), (0, 0)), constant_values=1)
    return WeekRequest(replace(request, values=values), indices, line)


def with_people_first(asked: WeekRequest, week: JobWeek) -> WeekRequest:
    """The request with its limits as preferences, and with the centre's caps on each period."""
    scale = 10**asked.request.instance.decimals
    periods = tuple(
        replace(
            period,
            cycle_cap=None if own.cycle_cap is None else Fraction(own.cycle_cap) * scale,
            max_learners=own.max_learners,
            base_plan=period.base_plan
            or (own.start_plan.to_balance(asked.line) if own.start_plan else None),
        )
        for period, own in zip(asked.request.periods, asked.periods_of(week), strict=True)
    )
    return asked._replace(request=replace(asked.request, periods=periods, people_first=True))


def on_expected_times(asked: WeekRequest) -> WeekRequest:
    """The request with each time lengthened by what its doubt costs, once some are measured.

    The orders' caps and earlier plans go by the line's own times, so with those they stay.
    """
    request, line = asked.request, asked.line
    is_tied = any(p.cycle_cap is not None or p.previous or p.locked for p in request.periods)
    if is_tied or not (line.has_estimates and line.time_model.is_corrected):
        return asked
    people = max(1, *(len(period.crew) for period in request.periods))
    work = sum(statistics.median(task.times.values()) for task in line.tasks if task.times)
    times = cautious_times(line.time_model, float(work) / people).T
    return asked._replace(request=replace(request, instance=with_times(request.instance, times)))


def with_teams(asked: WeekRequest, week: JobWeek) -> WeekRequest:
    """Share stations in the periods that need it. Those all allow the same size, so that the
    stations need not change with each absence.
    """
    if asked.line.rules.sharing:
        return asked
    needed: dict[object, int] = {}
    shares = []
    for period, own in zip(asked.request.periods, asked.periods_of(week), strict=True):
        plans = [own.start_plan, own.plan if period.previous else None]
        is_settled = period.locked or (plans[0] and all(s.steps for s in plans[0].stations))
        if (key := (period.crew, period.rules)) not in needed and not is_settled:
            needed[key] = share_for(asked.line, own.crew(asked.line), own.day)
        shares.append(max([needed.get(key, 1), *(plan.largest_team for plan in plans if plan)]))
    periods = tuple(
        replace(period, rules=period.rules + Rules(share=max(shares))) if share > 1 else period
        for period, share in zip(asked.request.periods, shares, strict=True)
    )
    return asked._replace(request=replace(asked.request, periods=periods))


def judged(line: Line, schedule: JobSchedule, week: JobWeek) -> WeekRequest | None:
    """The request to verify the week's plans by, which are its `unchanged`.

    The verifier finds no fault with a locked period, so they count as open. There is none for a
    week without plans, with plans of other tasks than today's, or an unfinished line.
    """
    if any(p.station_of.keys() != line.as_run(p.mix).task_index.keys() for p in week.plans):
        return None
    periods = (replace(p, locked=False, holiday=not p.plan) for p in week.periods)
    whole = replace(week, periods=tuple(periods))
    first_mix = next(iter(by_mix(whole, open_periods(whole))), [])
    try:
        asked = _periods_request(line, only_open(whole, first_mix), 0)
    except InputError:
        return None
    return with_people_first(_with_caps(asked, schedule, week), week)


def _periods_request(line: Line, week: JobWeek, replan_from: int | None) -> WeekRequest:
    changeable = open_or_refused(week, replan_from or 0)
    line = line.as_run(week.periods[changeable[0]].mix)
    lasting = line.rules_on(week.start, BALANCE_KINDS - DATED_KINDS)  # each period adds its day's
    instance = replace(instance_of(line, week.start), rules=lasting)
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
    return WeekRequest(request, tuple(periods), line)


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
    base_cycle = _ticks(Fraction(period.base_cycle) * 10**old.instance.decimals, plan, old.instance)
    base_plan = previous if plan.exact_cycle_time <= period.base_cycle else None
    return replace(asked, previous=previous, base_cycle=base_cycle, base_plan=base_plan)


def _kept(old: OldPlans, period: JobPeriod, plan: Plan) -> solver.Period:
    """A period that stays. It uses the share of the tolerance that it was planned with."""
    locked, base_cycle = old.balance(plan, stays=True), None
    if period.base_cycle is not None:
        share = Fraction(period.base_cycle) / (plan.exact_cycle_time or 1)
        base_cycle = _ticks(share * locked.cycle_time(old.instance), plan, old.instance)
    return solver.Period(period.title, locked.crew, base_cycle=base_cycle, locked=locked)


def _ticks(exact: Fraction, plan: Plan, instance: Instance) -> Ticks:
    has_teams = plan.is_shared or instance.rules.share > 1
    return exact if has_teams and exact.denominator > 1 else math.floor(exact)


def _with_caps(asked: WeekRequest, schedule: JobSchedule, week: JobWeek) -> WeekRequest:
    request = replace(asked.request, own_strenuous=tuple(own_caps(asked.line, week)))
    for add in (_with_benches, _with_learning):
        request = add(request, asked.line, schedule, week)
    return asked._replace(request=request)


def _with_benches(
    request: RotationRequest, line: Line, schedule: JobSchedule, week: JobWeek
) -> RotationRequest:
    settings = week.settings
    fixed = {task: at for task, at in settings.fixed_benches.items() if task in line.task_index}
    layout = _by_position(line, fixed)
    last = None if settings.starts_afresh else last_published_week(schedule, week)
    max_moves = settings.max_moves
    # The planner's layout goes before last week's. Tasks that it leaves out stay put as well.
    if None not in layout:
        max_moves = None
    elif fixed or (last and _has_drifted(line, last)):
        last = None
    return replace(
        request,
        max_moves=max_moves,
        last_period=last_of([_floor(line, plan) for plan in last.plans]) if last else None,
        fixed_layout=layout if fixed else None,
    )


def _has_drifted(line: Line, week: JobWeek) -> bool:
    """Whether its teams stood at more stations than the job can have. Then it starts anew."""
    most = min(len(line.tasks), line.rules.bench_limit or len(line.tasks))
    busy = [plan for plan in week.plans if all(station.steps for station in plan.stations)]
    return any(plan.is_shared and plan.benches[-1] > most for plan in busy)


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
