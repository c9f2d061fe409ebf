"""When the orders will be done, when another could be, and what a change of crews does to them.

The first call balances crews. Later ones are quick enough for a drag or a remedy.
"""

import math
import operator
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from datetime import date, timedelta
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.orders import Ledger, Order
from alwabp_gui.project.plans.check import instance_of
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.staffing.capacity import horizon, job_capacity, spans_of, why_not_ready
from alwabp_gui.project.staffing.simulation import Policy, Simulation
from alwabp_gui.project.staffing.states import OrderState, Past, standing_weeks, without_shifts
from alwabp_gui.project.staffing.words import WriteDate, order_title, state_words
from alwabp_gui.project.weeks.week import Week
from solver import InputError, Limits, solve
from solver.text import tr

_HASTES = (1.1, 1.5, 2.5, math.inf)  # tried in turn, until no order is late
_CATCHING_UP = 1.2  # how much more than the safe pace a week aims for while an order is late
_MORE_MINUTES = range(0, 181, 15)
_SECONDS, _LEAST_SECONDS = 0.2, 0.02  # to balance all changed crews, and one


class Outlook(NamedTuple):
    orders: dict[int, OrderState]  # by id, the earliest due first
    work_ends: date | None  # the likely last day with an order; None if that is past the horizon
    horizon: date


class Quote(NamedTuple):
    """The earliest due dates that make no other order late. None if past the horizon."""

    safe: date | None
    likely: date | None
    horizon: date


class _Future(NamedTuple):
    """One way for the coming weeks to go: some plans stand, and the rest is simulated."""

    past: Past
    simulation: Simulation
    policy: Policy
    safe: Ledger
    lateness: float


def outlook(centre: Centre, today: date, week: Week | None = None) -> Outlook:
    """Published plans stand, and so do those of `week`. Drafts do unless new plans are better."""
    if week and week.start > today + timedelta(7) and not centre.week(week.start - timedelta(7)):
        today = week.start  # it was planned as if the weeks before it made nothing
    best = min(_futures(centre, today, week), key=lambda future: future.lateness)
    likely = best.simulation.run(best.past.ledger, best.policy._replace(is_safe=False))
    states = list(best.past.states(centre.orders, best.safe, likely, horizon(today)))
    active = {job.id for job in centre.active_jobs}
    waiting = [state for state in states if state.verdict != "done" and state.order.job in active]
    ends = [state.likely or date.max for state in waiting]
    work_ends = None if date.max in ends else max(ends, default=today)
    days = best.simulation.days
    return Outlook({s.order.id: _with_leeway(s, days) for s in states}, work_ends, horizon(today))


def quote(centre: Centre, job: int, quantity: int, today: date, variant: str = "") -> Quote:
    """Work on it could begin tomorrow. Raises InputError if the job cannot be planned."""
    if reason := why_not_ready(centre, job):
        raise InputError(reason)
    start = today + timedelta(1)
    order = Order(centre.next_id, job, quantity, start, variant=variant, start=start)
    futures = _futures(replace(centre, orders=(*centre.orders, order)), today, None, {order.id})
    days = sorted({day for future in futures for day in future.simulation.days if day >= start})
    days = sorted({*days, *(made.day for made in futures[0].past.ahead if made.day >= start)})
    least = min(future.lateness for future in futures)
    futures = [future for future in futures if future.lateness == least]

    def earliest(among: list[date], is_safe: bool) -> date | None:
        def is_met(due: date) -> bool:
            return any(_takes(future, replace(order, due=due), is_safe) for future in futures)

        found = bisect_left(among, True, key=is_met)
        return among[found] if found < len(among) else None

    safe = earliest(days, is_safe=True)
    likely = earliest([day for day in days if day < (safe or date.max)], is_safe=False)
    return Quote(safe, likely or safe, horizon(today))


def longer_day(centre: Centre, today: date) -> int | None:
    """The fewest minutes more a day that make all orders safe that are not yet overdue."""
    futures, hours = _futures(centre, today, None), float(centre.line().shift_hours)

    def is_enough(minutes: int) -> bool:
        model = Policy(0, stretch=1 + minutes / 60 / hours)
        ledgers = (_best_future(f.simulation, f.past, model).safe for f in futures)
        due = [order.id for order in centre.orders if today <= order.due <= horizon(today)]
        return any(not any(ledger.short[id] for id in due) for ledger in ledgers)

    found = bisect_left(_MORE_MINUTES, True, key=is_enough)
    return _MORE_MINUTES[found] if found < len(_MORE_MINUTES) else None


def week_targets(centre: Centre, week: Week, ledger: Ledger) -> dict[int, int]:
    """By order: the units that the week's unplanned periods must make for the dates to be safe."""
    later = [without_shifts(each) for each in centre.weeks if each.start > week.start]
    past = Past(ledger, Counter(), [])
    simulation = _simulation(centre, [week, *later], week.start, past)
    best = _best_future(simulation, past, Policy(0, uses_spare=False))
    after = simulation.run(ledger, best.policy, week.end)
    factor = _CATCHING_UP if best.lateness else 1
    return {id: math.ceil((left - after.left[id]) * factor) for id, left in ledger.left.items()}


def _futures(
    centre: Centre, today: date, week: Week | None, unbooked: Collection[int] = ()
) -> list[_Future]:
    """With the drafts as they are, and planned anew. The `unbooked` orders are left out for now."""
    weeks = standing_weeks(centre, today, week)
    anew = [w if w.published or w is week or not w.has_plans else without_shifts(w) for w in weeks]
    futures = []
    for standing in [weeks] if all(map(operator.is_, weeks, anew)) else [weeks, anew]:
        past = Past.of(centre, standing, today)
        is_over = any(count.day == today for count in centre.counts)
        first = today + timedelta(is_over)
        simulation = _simulation(centre, standing, first, past)
        for orders in past.ledger.waiting.values():
            orders[:] = [order for order in orders if order.id not in unbooked]
        futures.append(_best_future(simulation, past, Policy(0)))
    return futures


def _simulation(centre: Centre, weeks: list[Week], first: date, past: Past) -> Simulation:
    ordered = sorted(job for job, orders in past.ledger.waiting.items() if orders)
    jobs = {j: job_capacity(centre, j, first) for j in ordered if not why_not_ready(centre, j)}
    return Simulation(centre, jobs, spans_of(centre, weeks, first), past.ahead)


def _best_future(simulation: Simulation, past: Past, model: Policy) -> _Future:
    """By the calmest policy with the least lateness."""
    orders = [order for job in simulation.jobs for order in past.ledger.waiting.get(job, ())]
    levels = sorted({order.priority for order in orders})
    policies = [model._replace(haste=haste) for haste in _HASTES]
    policies += [policy._replace(by_priority=True) for policy in policies if len(levels) > 1]
    last, tried = max(simulation.days, default=date.min), []
    for policy in policies:
        ledger = simulation.run(past.ledger, policy)
        lateness = sum(
            10.0 ** min(levels.index(order.priority), 100)
            * (1 + ledger.short[order.id] / order.quantity)
            for order in orders
            if ledger.short[order.id] and order.due <= last
        )
        tried.append(_Future(past, simulation, policy, ledger, lateness))
        if not lateness:
            break
    return min(tried, key=lambda future: future.lateness)


def _takes(future: _Future, order: Order, is_safe: bool) -> bool:
    """Whether the order can be on time while no other is later than its due date or than now."""
    finished = future.safe.finished
    others = [each for orders in future.past.ledger.waiting.values() for each in orders]
    deadlines = {o.id: max(o.due, finished[o.id]) for o in others if o.id in finished}
    deadlines[order.id] = order.due
    for haste in dict.fromkeys((future.policy.haste, math.inf)):
        ledger = future.past.ledger.copy()
        ledger.add(order)
        policy = future.policy._replace(haste=haste, is_safe=is_safe)
        for day in future.simulation.steps(ledger, policy, max(deadlines.values())):
            if any(last < day and ledger.left[id] for id, last in deadlines.items()):
                break
        if all(ledger.finished.get(id, date.max) <= last for id, last in deadlines.items()):
            return True
    return False


def _with_leeway(state: OrderState, days: list[date]) -> OrderState:
    """Planning aims for the due date, so an earlier day holds only as the end of its week."""
    if state.verdict != "on_time" or not state.safe:
        return state
    end = monday_of(state.safe) + timedelta(6)
    last = max((day for day in days if state.safe <= day <= end), default=end - timedelta(2))
    return state._replace(safe=max(state.safe, min(last, state.order.due)))


class DateChange(NamedTuple):
    before: OrderState
    after: OrderState

    @property
    def is_worse(self) -> bool:
        return _standing(self.after) > _standing(self.before)

    def words(self, centre: Centre, write_date: WriteDate = date.isoformat) -> str:
        title = order_title(centre, self.after.order)
        now, then = (state_words(state, write_date) for state in (self.after, self.before))
        return tr('"{order}". {now} Before: {then}').format(order=title, now=now, then=then)


def date_changes(centre: Centre, before: Week, after: Week, today: date) -> list[DateChange]:
    """The orders whose dates or shortfall differ, the worst first.

    Where a crew has no plan yet, its fastest line is compared with the old crew's fastest.
    """
    if not centre.orders:
        return []
    changed = _unplanned_shifts(centre, after)
    weeks = (_balanced(centre, week, changed) for week in (before, after))
    then, now = (outlook(centre, today, week).orders for week in weeks)
    changes = (DateChange(then[order], now[order]) for order in now)
    different = (each for each in changes if _standing(each.before) != _standing(each.after))
    return sorted(different, key=lambda change: (not change.is_worse, -change.after.short))


def _standing(state: OrderState) -> tuple[int, date, date]:
    short = 0 if state.verdict == "later" else state.short
    return short, state.likely or date.max, state.safe or date.max


def _unplanned_shifts(centre: Centre, week: Week) -> set[tuple[int, int]]:
    """As (period, job)."""
    return {
        (index, job)
        for job in week.running_jobs
        for index, period in enumerate(week.of_job(job).periods)
        if {*period.crew(centre.line(job))} != {*(period.plan.crew if period.plan else ())}
    }


def _balanced(centre: Centre, week: Week, shifts: Collection[tuple[int, int]]) -> Week:
    periods, plans = list(week.periods), {}
    seconds = max(_LEAST_SECONDS, _SECONDS / max(1, len(shifts)))
    for index, job in shifts:
        if shift := periods[index].shifts.get(job):
            line, day = centre.line(job).as_run(shift.mix), periods[index].day
            crew = week.of_job(job).periods[index].crew(line)
            key = job, shift.mix, crew, line.rules_on(day)
            if key not in plans:
                plans[key] = _quick_plan(line, crew, day, seconds)
            planned = replace(shift.unplanned(), plan=plans[key])
            periods[index] = periods[index].with_shift(job, planned)
    return replace(week, periods=tuple(periods))


def _quick_plan(line: Line, crew: tuple[int, ...], day: date, seconds: float) -> Plan | None:
    rows = [line.worker_index[worker] for worker in crew]
    try:
        instance = instance_of(line, day).with_crew(rows).sharing(line.team_size(len(crew)))
    except InputError:  # the job is unfinished, or has nobody
        return None
    balance = solve(instance, limits=Limits(seconds, threads=1)).balance
    return Plan.from_balance(line, balance.in_full_line(rows)) if balance else None
