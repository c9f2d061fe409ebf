"""A week as the solver's allocation request."""

from bisect import bisect_left, bisect_right
from collections import Counter
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.periods import can_do, days_run
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line, Mix
from alwabp_gui.project.jobs.rules import DATED_KINDS
from alwabp_gui.project.orders import Ledger
from alwabp_gui.project.planning.history import experience_before
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.staffing.capacity import instance_for, period_hours, share_present
from alwabp_gui.project.staffing.outlook import week_targets
from alwabp_gui.project.staffing.runs import Need, runs_of
from alwabp_gui.project.staffing.states import made_in, standing_weeks, without_shifts
from alwabp_gui.project.weeks.period import Pair, Period, Shift
from alwabp_gui.project.weeks.week import Week
from solver import AllocationRequest, Balance, Job, Order, Rules, WorkPeriod
from solver.model.times import Flags, Floats

_MOVERS = 6  # one person in this many may begin a week on another job, to learn there
_LEAST_SAFE_SHARE = 0.01


class Run(NamedTuple):
    """A job's line as it is set up for one mix: a job to the solver."""

    job: int
    mix: Mix
    line: Line
    needs: list[Need]


def ledger_before(centre: Centre, week: Week, first: int, today: date) -> Ledger:
    """The orders when the period `first` begins, by the low end of what is planned until then."""
    ledger, periods, begun = Ledger(centre.orders), week.periods, without_shifts(week, first)
    weeks = [each for each in standing_weeks(centre, today, begun) if each.start <= week.start]
    last = periods[min(first, len(periods) - 1)].day
    for made in made_in(centre, weeks, today):
        if made.day < last or (made.day == last and not made.is_counted):
            ledger.book(made.job, made.day, made.safe, made.mix)
    return ledger


class WeekStaffing:
    """`indices` are the week's periods that are open, and `runs` the request's jobs."""

    def __init__(
        self, centre: Centre, week: Week, jobs: list[int], first: int, today: date, keep_close: bool
    ) -> None:
        self.centre, self.week, self._keep_close = centre, week, keep_close
        self.indices = [at for at, p in enumerate(week.periods) if at >= first and not p.holiday]
        self.periods = [week.periods[index] for index in self.indices]
        self.people = centre.current_people
        self._row = {person.id: row for row, person in enumerate(self.people)}
        needs = self._needs(jobs, ledger_before(centre, week, first, today))
        ordered = ledger_before(centre, week, 0, today).waiting if first else needs
        self._standing = {job for job in jobs if centre.job(job).is_standing}
        self.has_orders = any(ordered.get(job) for job in jobs)
        if not (self.has_orders or self._standing):
            self._standing = set(jobs)
        self.runs = [run for job in jobs for run in self._runs(job, needs.get(job, []))]
        self._known = {job: self._known_pairs(job) for job in jobs}

    @cached_property
    def request(self) -> AllocationRequest:
        row, people = self._row, self.people
        jobs = tuple(self._job(index) for index in range(len(self.runs)))
        orders = (
            Order(index, need.left, need.due, need.start, need.order.priority, need.by_end)
            for index, run in enumerate(self.runs)
            for need in run.needs
        )
        return AllocationRequest(
            tuple(str(person.id) for person in people),
            jobs,
            tuple(self._period(index) for index in range(len(self.periods))),
            tuple(orders),
            tuple(row[person.id] for person in people if person.is_coach),
            self._before(jobs),
            tuple((row[p.id], row[p.companion]) for p in people if p.companion in row),
            tuple((row[p.id], p.max_new) for p in people if p.max_new is not None),
        )

    def _needs(self, jobs: list[int], ledger: Ledger) -> dict[int, list[Need]]:
        days, week = [period.day for period in self.periods], self.week
        orders = [o for job in jobs for o in ledger.waiting.get(job, ()) if o.first_day <= days[-1]]
        targets = {}
        if any(order.due > week.end for order in orders):
            unplanned = tuple(replace(period, shifts={}) for period in self.periods)
            targets = week_targets(self.centre, replace(week, periods=unplanned), ledger)
        needs: dict[int, list[Need]] = {}
        for order in orders:
            left, start = ledger.left[order.id], bisect_left(days, order.first_day)
            due, by_end = bisect_right(days, order.due) - 1, left
            if order.due > week.end:
                due, by_end = len(days) + (order.due - week.end).days, min(left, targets[order.id])
            need = Need(order, left, start, max(due, start) if start else due, by_end)
            needs.setdefault(order.job, []).append(need)
        return needs

    def _runs(self, job: int, needs: list[Need]) -> list[Run]:
        """Also for what is locked or tied, though no order asks for it."""
        runs = runs_of(self.centre.job(job), needs, len(self.periods))
        shifts = [period.shifts[job] for period in self.periods if job in period.shifts]
        if not runs and (job in self._standing or any(shift.tied for shift in shifts)):
            runs[()] = []
        for plan in (shift.plan for shift in shifts if shift.locked and shift.plan):
            runs.setdefault(plan.mix, [])
        return [Run(job, mix, self.centre.line(job).as_run(mix), runs[mix]) for mix in runs]

    def _job(self, index: int) -> Job:
        job, _, line, _ = self.runs[index]
        instance = instance_for(line)
        is_standing = job in self._standing and index == self._runs_of(job)[-1]
        crew = max(1, len(line.workers) // len({run.job for run in self.runs}))
        practice = days_run(self.centre, job, self.periods[0].day) + 1
        safe = forecast_of(self.centre, job).factor(crew, practice).low
        known = [[Pair(w, t.id) in self._known[job] for t in line.tasks] for w in line.worker_index]
        return Job(
            str(index),
            instance,
            standing=is_standing,
            daily=is_standing and not self.has_orders,
            safe_share=max(_LEAST_SAFE_SHARE, safe),
            unit_seconds=Fraction(3600, UNITS_PER_HOUR[line.unit]),
            slowdown=Fraction(100 + self.week.settings.slowdown, 100),
            shares_as_needed=not line.rules.sharing,
            line=str(job),
            regulars=tuple(self._row[person.id] for person in self.people if person.job == job),
            known=np.array(known),
            learning=self._learning(line, instance.able, np.array(known)),
        )

    def _known_pairs(self, job: int) -> set[Pair]:
        line, week = self.centre.line(job), self.week.of_job(job)
        practice, unrecorded = experience_before(self.centre.schedule(job), week, line.worker_index)
        earlier = [period for period in week.periods[: self.indices[0]] if period.plan]
        practice = practice + Counter(pair for period in earlier for pair in period.pairs)
        known = {pair for pair, count in practice.items() if count >= week.settings.learn_after}
        if earlier:  # whoever has no record knows what they did first
            return known | {pair for pair in earlier[0].pairs if pair.worker in unrecorded}
        return known | {Pair(worker, task.id) for worker in unrecorded for task in line.tasks}

    def _learning(self, line: Line, able: Flags, known: Flags) -> Floats:
        """By worker: the share of their tasks here that are new, or 1 if one of those is a goal."""
        people = [self.centre.person(worker.id) for worker in line.workers]
        goals = np.array([[task.id in person.goals for task in line.tasks] for person in people])
        new = able & ~known & np.array([[p.max_new != 0 and not p.is_coach] for p in people])
        share = new.sum(axis=1) / able.sum(axis=1).clip(1)
        return np.where((new & goals).any(axis=1), 1.0, share / 2)

    def _before(self, jobs: tuple[Job, ...]) -> tuple[tuple[int, int], ...]:
        """Over a weekend, those who have most to gain from another job are free to change."""
        weeks = [week for week in self.centre.weeks if week.start < self.week.start]
        earlier = [period for week in weeks[-2:] for period in week.periods]
        begun = [p for p in self.week.periods[: self.indices[0]] if p.job_of]
        last = next((period for period in reversed(earlier + begun) if period.job_of), None)
        before = dict(self._staff(last, 0)) if last else {}
        if begun or self._keep_close:
            return tuple(before.items())
        values = np.zeros((len(self.people), len(jobs)))
        for index, (run, job) in enumerate(zip(self.runs, jobs, strict=True)):
            values[[self._row[worker] for worker in run.line.worker_index], index] = job.learning
        gains = {row: values[row].max() - values[row, job] for row, job in before.items()}
        keen = sorted((row for row in gains if gains[row]), key=lambda row: -gains[row])
        movers = keen[: -(-len(before) // _MOVERS)]
        return tuple((row, job) for row, job in before.items() if row not in movers)

    def _staff(self, period: Period, index: int) -> list[tuple[int, int]]:
        """(row, run) of those who have a job in the period."""
        runs = {job: self._run_of(job, shift, index) for job, shift in period.shifts.items()}
        placed = ((self._row.get(person), runs[job]) for person, job in period.job_of.items())
        return [(row, run) for row, run in placed if row is not None and run is not None]

    def _run_of(self, job: int, shift: Shift, index: int) -> int | None:
        """The run of a locked shift's mix, or else the job's run that is due next."""

        def fit(at: int) -> tuple[bool, int]:
            run = self.runs[at]
            dues = (need.due for need in run.needs if need.start <= index <= need.due)
            is_locked = bool(shift.locked and shift.plan and shift.plan.mix == run.mix)
            return not is_locked, min(dues, default=10**9)

        return min(self._runs_of(job), key=fit, default=None)

    def _runs_of(self, job: int) -> list[int]:
        return [at for at, run in enumerate(self.runs) if run.job == job]

    def _period(self, index: int) -> WorkPeriod:
        period, row = self.periods[index], self._row
        parts = {p.id: share_present(self.centre, period, p) for p in self.people}
        away = {*period.absent, *(person for person, part in parts.items() if not part)}
        tied: dict[int, int] = {}
        locked = []
        for job, shift in period.shifts.items():
            run = self._run_of(job, shift, index)
            plan = shift.plan if shift.locked else None
            if plan and run is not None and (balance := _standing_plan(plan, self.runs[run].line)):
                locked.append((run, balance))
            elif plan:  # an outdated plan keeps its people, whatever they make
                away.update(plan.crew)
            elif run is not None:
                tied |= {row[person]: run for person in shift.tied if person in row}
        dated = (run.line.rules_on(period.day, DATED_KINDS) for run in self.runs)
        return WorkPeriod(
            period.title,
            tuple(row[person] for person in row if person not in away),
            Fraction(period_hours(self.centre, period)),
            tuple((row[person], part) for person, part in parts.items() if 0 < part < 1),
            tuple(tied.items()),
            tuple(locked),
            tuple((run, rules) for run, rules in enumerate(dated) if rules != Rules()),
            tuple(self._staff(period, index)) if self._keep_close else (),
        )


def _standing_plan(plan: Plan, line: Line) -> Balance | None:
    return plan.to_balance(line) if all(can_do(line, *pair) for pair in plan.pairs) else None
