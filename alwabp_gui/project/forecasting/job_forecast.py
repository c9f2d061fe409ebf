"""One job's output: from its times, its allowance, its learners and what has been counted."""

import math
from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from functools import cache

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.forecasting.output import Output, total
from alwabp_gui.project.forecasting.periods import Gaps, can_do, days_practised, hours_of, stretches
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.practice import Practice, practice_of
from alwabp_gui.project.weeks.week import JobWeek
from solver.forecast.counts import CountCorrection
from solver.forecast.draws import DRAWS, Work, draws_of, typical_shares
from solver.model.times import Floats

_RECENT_COUNTS = 20


class JobForecast:
    """Get one from `forecast_of`. A week is given as the job sees it, and may be a candidate."""

    def __init__(self, centre: Centre, job: int) -> None:
        self._centre, self._job, self.line = centre, job, centre.line(job)
        self._pace = 100 / (100 + self.line.allowance)
        self._shares: dict[int, tuple[Floats, float]] = {}
        self._day_draws = cache(self._units_by_times)
        self._practice = cache(self._practice_before)
        self._correction = cache(self._correction_by_counts)

    def per_hour(self, plan: Plan) -> Output:
        """Once everyone knows their tasks."""
        return self._corrected(_PlanTimes(self.line, plan).per_hour())

    def per_day(self, plan: Plan) -> Output | None:
        """The same for a working day. None while that has not been asked for."""
        day = self._centre.day
        return (self.per_hour(plan) * float(day.working_hours)).floored() if day else None

    def period_per_hour(self, week: JobWeek, index: int) -> Output | None:
        """With that period's learners and appointments. None if it has no plan."""
        period = week.periods[index]
        if not period.plan:
            return None
        return self._corrected(self._rate(week, index, period.plan), period.day)

    def period_units(self, week: JobWeek, index: int) -> Output | None:
        """None if the period has no plan, or its hours are not known."""
        hours = hours_of(self._centre, week.periods[index])
        rate = self.period_per_hour(week, index) if hours else None
        return (rate * hours).floored() if rate and hours else None

    def week_per_hour(self, week: JobWeek) -> Output | None:
        """The mean over the periods that have a plan, by their lengths."""
        weights = {at: w for at, w in enumerate(week.weights) if week.periods[at].plan}
        rates = {at: self.period_per_hour(week, at) for at in weights}
        whole = sum(weights.values())
        return total(r and r * (weights[at] / whole) for at, r in rates.items()) if whole else None

    def day_units(self, day: date, *, beforehand: bool = False) -> Output | None:
        """By that day's plans in the project, or the job's balance if it has no such week.

        `beforehand` leaves out the counts of that day and later ones.
        """
        if (units := self._day_draws(day)) is None:
            return None
        return self._corrected(units, day, day if beforehand else date.max).floored()

    def factor(self, people: int, practice: float | None = None) -> Output:
        """Units = factor x working time / cycle time, for any good plan of this many people.

        `practice` is how many days they have had at their tasks. None is "enough".
        """
        line = self.line.as_run()
        if not line.has_estimates:
            return self._corrected(np.ones(DRAWS))
        if people not in self._shares:
            able = [[worker in task.times for worker in line.worker_index] for task in line.tasks]
            draws, flags = draws_of(line.time_model), np.array(able)
            self._shares[people] = typical_shares(draws, flags, people)
        shares, estimated = self._shares[people]
        slower = 0 if practice is None else self._centre.learning.slowness_after(practice) - 1
        return self._corrected(shares / (1 + slower * estimated))

    @property
    def steady_factor(self) -> Fraction:
        """What the allowance and the counts make of the low end that the times alone give."""
        plan = self._centre.job(self._job).balancing.plan
        if not (plan and plan.cycle_time and self._correction(date.max)):
            return Fraction(100, 100 + self.line.allowance)
        rate = _PlanTimes(self.line, plan).per_hour()
        return Fraction(f"{self._corrected(rate).low / Output(rate).low:.3g}")

    def _corrected(self, draws: Floats, day: date | None = None, until: date = date.max) -> Output:
        draws = draws * self._pace
        if correction := self._correction(until):
            draws = correction.corrected(draws) * (correction.luck(day.toordinal()) if day else 1)
        return Output(draws)

    def _correction_by_counts(self, until: date) -> CountCorrection | None:
        counts = self._centre.counted[self._job]
        usable = [
            (draws * self._pace, counts[day])
            for day in sorted(day for day in counts if day < until)[-_RECENT_COUNTS:]
            if (draws := self._day_draws(day)) is not None and 0 < draws.min() < np.inf
        ]
        return CountCorrection(*map(np.array, zip(*usable, strict=True))) if usable else None

    def _units_by_times(self, day: date) -> Floats | None:
        """On today's times, so that a count corrects only what timing has not corrected since."""
        centre = self._centre
        week = centre.schedule(self._job).week(monday_of(day))
        if week and week.plans:
            parts = [
                self._rate(week, index, period.plan, is_retimed=True) * hours
                for index, period in enumerate(week.periods)
                if period.day == day and period.plan and (hours := hours_of(centre, period))
            ]
            return np.sum(parts, axis=0) if parts else None
        plan = centre.job(self._job).balancing.plan
        if not (plan and centre.day):
            return None
        rate = _PlanTimes(self.line, plan, is_retimed=True).per_hour()
        return rate * float(centre.day.working_hours)

    def _rate(self, week: JobWeek, index: int, plan: Plan, *, is_retimed: bool = False) -> Floats:
        """A measured time is that person's own, however new the task, so only estimates slow."""
        times = _PlanTimes(self.line, plan, is_retimed=is_retimed)
        centre, slower = self._centre, {}
        for pair in times.estimated.difference(centre.schedule(self._job).known):
            days = days_practised(pair, self._practice(week.start), week, index)
            slower[pair] = centre.learning.slowness_after(days)
        shares = stretches(centre, self._job, week.start, week.periods[index])
        return np.sum([s * times.per_hour(slower, gaps) for gaps, s in shares.items()], 0)

    def _practice_before(self, start: date) -> Mapping[Pair, Practice]:
        weeks = self._centre.schedule(self._job).weeks
        return practice_of([week for week in weeks if week.published and week.start < start])


def forecast_of(centre: Centre, job: int | None = None) -> JobForecast:
    """By default of the first job. The centre keeps it, so ask as often as needed."""
    job = centre.job(job).id
    kept: dict[int, JobForecast] = vars(centre).setdefault("forecasts", {})
    if job not in kept:
        kept[job] = JobForecast(centre, job)
    return kept[job]


class _PlanTimes:
    """The real times of a plan's people, as draws from their line's model.

    On a line without estimates the plan's own times count, unless today's are asked for.
    """

    def __init__(self, line: Line, plan: Plan, *, is_retimed: bool = False) -> None:
        self._line = line = line.as_run(plan.mix)
        self.work = Work.of([(s.team, [step.task for step in s.steps]) for s in plan.stations])
        self.pairs = list(map(Pair, self.work.workers.tolist(), self.work.tasks.tolist()))
        times = [step.time for station in plan.stations for _, step in station.work()]
        known = [at for at, (worker, task) in enumerate(self.pairs) if can_do(line, worker, task)]
        for at in known if is_retimed else ():
            times[at] = line.task(self.pairs[at].task).times[self.pairs[at].worker]
        self.times = np.array([float(time or 0) for time in times])[:, None]
        self.estimated = {pair for pair in self.pairs if line.is_estimate(pair.task, pair.worker)}
        if line.has_estimates and known:
            tasks = np.array([line.task_index[self.pairs[at].task] for at in known])
            workers = np.array([line.worker_index[self.pairs[at].worker] for at in known])
            self.times = self.times.repeat(DRAWS, axis=1)
            self.times[known] = draws_of(line.time_model).times(tasks, workers)

    def per_hour(self, slower: dict[Pair, float] | None = None, gaps: Gaps = frozenset()) -> Floats:
        """Draws of the units an hour. A station stands still while nobody is there."""
        factors = np.array([(slower or {}).get(pair, 1.0) for pair in self.pairs])
        times = self.times * factors[:, None]
        for worker, coach in gaps:
            for at in np.flatnonzero(self.work.workers == worker):
                times[at], task = math.inf, self.pairs[at].task
                if coach is not None and task in self._line.task_index:
                    times[at] = self._line.task(task).times[coach]
        with np.errstate(divide="ignore"):
            rates = UNITS_PER_HOUR[self._line.unit] / self.work.cycle_times(times)
        return np.broadcast_to(rates, DRAWS)
