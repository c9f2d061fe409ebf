"""A year on default settings, by the window's own calls: python -m tests.benchmarks.year

Each person is away on 12% of days, a third of those announced that morning. Where times are
estimates, the true ones are hidden, and the evening's counts are typed. A centre with orders is
asked for a date whenever its work runs short, and takes the order for the date that it calls safe.
"""

import argparse
import statistics
import time
from collections import Counter, defaultdict
from dataclasses import replace
from datetime import date, timedelta
from datetime import time as clock
from decimal import Decimal
from pathlib import Path

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.orders import add_orders
from alwabp_gui.project.editing.weeks import new_week, next_start
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file import SUFFIX, load_project, save_project
from alwabp_gui.project.forecasting.counts import with_count
from alwabp_gui.project.forecasting.periods import covers
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line
from alwabp_gui.project.orders import Order
from alwabp_gui.project.people import WorkingDay
from alwabp_gui.project.planning.request import judged
from alwabp_gui.project.planning.status import slowdown_of
from alwabp_gui.project.plans.check import judging_instance
from alwabp_gui.project.scheduling.across_jobs import learner_limit, learners
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.remedies import disturbed, remedies
from alwabp_gui.project.scheduling.status import job_changes, stale_periods, without_work
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.staffing.outlook import outlook, quote
from alwabp_gui.project.staffing.states import week_orders
from solver import InputError, Limits, solve
from solver.formats import read_instance
from solver.rules.periods.layout_caps import excess_moves
from tests.benchmarks.forecast import hidden
from tests.support.data import DATA

START = date(2027, 3, 1)
AWAY, SUDDEN = 0.12, 1 / 3
SHORT_WEEKS = 8
BACKLOG = timedelta(weeks=3)
# The truth differs from what the product assumes.
TASK_ERROR, PERSON_ERROR, OWN_ERROR, DAY_ERROR = 0.15, 0.10, 0.15, 0.04
LEARNING = (1.4, 1.15)  # on the first days at a task


class Floor:
    """What really happens, and the planner does not know."""

    def __init__(self, random, real=None):
        """`real` is a line with the true times. Without one, they are drawn."""
        self._random, self._real, self._practice = random, real, Counter()
        self._errors = defaultdict(random.normal)

    def units(self, centre, period, job):
        line, plan = centre.line(job), period.shifts[job].plan
        gaps = [cover for cover in covers(centre, period) if cover.job == job]
        minutes = 60 * float(centre.day.working_hours)
        made = minutes * self._rate(line, plan)
        for gap in (gap for gap in gaps if gap.coach is None):
            lost = self._rate(line, plan) - self._rate(line, plan, gap.person)
            made -= lost * centre.day.minutes_between(gap.appointment.start, gap.appointment.end)
        self._practice.update(plan.pairs)
        return int(made * self._random.lognormal(0, DAY_ERROR))

    def _rate(self, line, plan, away=None):
        """Units a minute."""
        rates = []
        for station in (station for station in plan.stations if station.steps):
            loads = Counter()
            for worker, step in station.work():
                loads[worker] += float(step.time) * self._factor(line, worker, step.task)
            rates.append(sum(1 / load for worker, load in loads.items() if worker != away))
        return min(rates) * UNITS_PER_HOUR[line.unit] / 60

    def _factor(self, line, worker, task):
        if not line.is_estimate(task, worker):
            return 1.0
        errors, days = self._errors, self._practice[worker, task]
        learning = LEARNING[days] if days < len(LEARNING) else 1
        if self._real:
            return learning * float(
                self._real.task(task).times[worker] / line.task(task).times[worker]
            )
        error = TASK_ERROR * errors[task] + PERSON_ERROR * errors[worker]
        return learning * np.exp(error + OWN_ERROR * errors[worker, task])


class Year:
    def __init__(self, centre, seed, *, is_hidden=False):
        real = centre.line() if is_hidden else None
        if real:
            centre = centre.with_line(
                centre.job().id, hidden(real, np.random.default_rng([seed, 2]))
            )
        self.centre = replace(centre, day=centre.day or WorkingDay(clock(8), Decimal(6)))
        self._random = np.random.default_rng(seed)
        self._floor = Floor(np.random.default_rng([seed, 1]), real)
        self.counts, self.series = Counter(), defaultdict(list)
        self._quoted, self._usual = [], {order.job: order for order in centre.orders}

    def live(self, start):
        self._take_orders(start)
        week, sudden = new_week(self.centre, start), []
        for person in self.centre.current_people:
            for index in np.flatnonzero(self._random.random(len(week.periods)) < AWAY).tolist():
                if self._random.random() < SUDDEN:
                    sudden.append((person.id, index))
                else:
                    week = week.with_absences([(person.id, index)], True)
        planned = self._plan(week)
        for index in range(len(week.periods)):
            if calls := [cell for cell in sudden if cell[1] == index]:
                self._answer(self.centre.week(start), calls, index)
            self._count(self.centre.week(start), index)
        self._judge(planned, self.centre.week(start))

    def _take_orders(self, today):
        while self._usual and self._work_ends(today) < today + BACKLOG:
            usual = self._random.choice(list(self._usual.values()))
            quantity = int(usual.quantity * self._random.uniform(0.5, 1.5))
            variant = str(self._random.choice(self.centre.job(usual.job).variants or [""]))
            safe = quote(self.centre, usual.job, quantity, today, variant).safe
            if safe is None:
                break
            order = Order(0, usual.job, quantity, safe, variant=variant)
            self.centre = add_orders(self.centre, [order], today)
            self._quoted.append(self.centre.orders[-1])

    def _work_ends(self, today):
        states = outlook(self.centre, today).orders.values()
        return max(state.safe or date.max for state in states) if states else today

    def _plan(self, week):
        began, shown = time.perf_counter(), []
        planner = CentrePlanner(
            self.centre, week.start, on_week=lambda _: shown.append(time.perf_counter())
        )
        try:
            week = planner.plan(week)
        except InputError as error:
            print(f"{week.start}: {error}")
        ended = time.perf_counter()
        self.series["seconds"].append(ended - began)
        self.series["first"].append(min([*shown, ended]) - began)
        self.centre = publish(self.centre, week, week.start)
        return self.centre.week(week.start)

    def _answer(self, printed, calls, index):
        """The least change, unless another remedy keeps an order's date."""
        week = printed.with_absences(calls, True)
        planner, began = CentrePlanner(self.centre, week.periods[index].day), time.perf_counter()
        if self.centre.orders:
            offered = list(remedies(planner, week, index))
            mended = min(
                offered, key=lambda r: sum(c.after.short - c.before.short for c in r.dates)
            ).week
        else:
            mended = planner.replan(week, index)
        self.series["mending"].append(time.perf_counter() - began)
        self.series["disturbed"].append(len(disturbed(week, mended)) / len(calls))
        others = (at for at in range(len(week.periods)) if at != index)
        self.counts["touched"] += sum(plans(week, at) != plans(mended, at) for at in others)
        self.centre = publish(self.centre, mended, planner.today)

    def _count(self, week, index):
        period = week.periods[index]
        for job, shift in period.shifts.items():
            if shift.plan and self.centre.line(job).has_estimates:
                units = self._floor.units(self.centre, period, job)
                self.centre = with_count(self.centre, job, period.day, units)

    def _judge(self, planned, lived):
        centre, counts = self.centre, self.counts
        counts["stale"] += len(stale_periods(centre, lived))
        counts["job changes"] += job_changes(planned)
        for period, learning in zip(
            planned.periods, learners(centre, planned, planned.running_jobs), strict=True
        ):
            counts["crowded"] += learning > learner_limit(centre, planned, period)
        for period in lived.periods:
            counts["days"] += 1
            gaps = [job for job, shift in period.shifts.items() if not shift.plan]
            counts["unplanned"] += bool(gaps)
            counts["needless"] += any(can_run(centre, period, job) for job in gaps)
            if not gaps:
                counts["idle"] += len(without_work(centre, period))
        counts["weeks"] += 1
        counts["gave way"] += any(planned.of_job(job).notes for job in planned.running_jobs)
        self.series["variety"].append(
            sum(len(planned.of_job(j).pairs) for j in planned.running_jobs)
        )
        for job in planned.running_jobs:
            self._judge_job(job, planned.of_job(job), lived.of_job(job))

    def _judge_job(self, job, planned, lived):
        series = self.series
        if asked := judged(self.centre.line(job), self.centre.schedule(job), planned):
            series["extra moves"] += excess_moves(asked.request, asked.unchanged)
        series["slowdown"].append(100 * float(slowdown_of(planned) or 0))
        series["highest", job] += [plan.benches[-1] for plan in lived.plans + planned.plans]
        series["at once", job] += [len(plan.stations) for plan in lived.plans + planned.plans]
        made = {count.day: count.units for count in self.centre.counts if count.job == job}
        days = [period for period in lived.periods if period.promised and period.day in made]
        if days and sum(day < planned.start for day in made) >= 5:
            promised = sum(period.promised.likely for period in days)
            series["error"].append(100 * (promised / sum(made[p.day] for p in days) - 1))
            series["low met"] += [made[period.day] >= period.promised.low for period in days]

    def figures(self):
        centre, counts, series = self.centre, self.counts, self.series
        jobs = [job.id for job in centre.jobs if series["highest", job.id]]
        drift = max(max(series["highest", j]) - max(series["at once", j]) for j in jobs)
        pairs = {pair for week in centre.weeks for j in jobs for pair in week.of_job(j).pairs}
        learned = Counter(worker for worker, _ in pairs)
        by_person = [learned[p.id] for p in centre.current_people if not p.is_coach]
        end = centre.weeks[-1].end
        done = {
            s.order.id: s.likely
            for w in centre.weeks
            for s in week_orders(centre, w, end)
            if s.verdict == "done"
        }
        due = [order for order in self._quoted if order.due <= end]
        kept = sum(done.get(order.id, date.max) <= order.due for order in due)
        return {
            "Days without a plan (needlessly)": f"{counts['unplanned']} ({counts['needless']})",
            "Invalid days": counts["stale"],
            "Person-days without work": counts["idle"],
            "Stations beyond the most at once": drift,
            "Other days touched by a sick call": counts["touched"],
            "People disturbed for each who is sick": mean(series["disturbed"]),
            "Weeks in which something gave way": f"{counts['gave way']} of {counts['weeks']}",
            "Most moves over the style's": max(series["extra moves"], default=0),
            "Most slowdown, %": f"{max(series['slowdown']):.1f}",
            "Days with too many learners": f"{counts['crowded']} of {counts['days']}",
            "Variety a week": mean(series["variety"]),
            "Pairs learned: least, median": f"{min(by_person)}, {statistics.median(by_person):g}",
            "Job changes a week": f"{counts['job changes'] / counts['weeks']:.1f}",
            "Weekly error after five counts, % (bias)": series["error"]
            and f"{mean(np.abs(series['error']))} ({mean(series['error'])})",
            "Days on which the low end was met, %": mean(100 * np.array(series["low met"])),
            "Safe dates kept": due and f"{kept} of {len(due)}",
            "Median s: first week, whole, sick call": ", ".join(
                f"{statistics.median(series[name] or [0]):.2f}"
                for name in ("first", "seconds", "mending")
            ),
        }


def plans(week, index):
    return {job: shift.plan for job, shift in week.periods[index].shifts.items()}


def can_run(centre, period, job):
    """Whether the hard rules allow the job's crew any line at all."""
    own = period.of_job(job)
    line = centre.line(job).as_run(own.mix)
    rows = [line.worker_index[worker] for worker in own.crew(line)]
    instance = judging_instance(line, period.day)
    return bool(rows and solve(instance.with_crew(rows), limits=Limits(5)).balance)


def mean(values):
    return f"{np.mean(values):.1f}" if len(values) else ""


def centre_named(name):
    """An example, a line of the shared floor, or any project."""
    examples = {example.name: example for example in EXAMPLES}
    if name in examples:
        return replace(examples[name].load(START), weeks=())
    if name.endswith(SUFFIX):
        return load_project(Path(name))
    return Centre.of(Line.from_instance(read_instance(DATA / "floor" / name)))


def main():
    floor = sorted(path.name for path in (DATA / "floor").glob("*-*"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=[each.name for each in EXAMPLES] + floor)
    parser.add_argument("--weeks", type=int, default=52)
    parser.add_argument("--short", dest="weeks", action="store_const", const=SHORT_WEEKS)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--hidden", action="store_true", help="plan a measured line on estimates")
    parser.add_argument("--save", type=Path, help="the last case, as a project")
    options = parser.parse_args()
    for name in options.cases:
        year = Year(centre_named(name), options.seed, is_hidden=options.hidden)
        for _ in range(options.weeks):
            year.live(next_start(year.centre, START))
        print(
            name,
            *(f"  {k}: {v}" for k, v in year.figures().items() if v not in ("", [])),
            sep="\n",
            flush=True,
        )
        if options.save:
            save_project(year.centre, options.save)


if __name__ == "__main__":
    main()
