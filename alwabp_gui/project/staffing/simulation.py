"""The coming weeks played through by headcount, as planning would staff them.

In each period the most urgent job first gets the people who keep its orders on an even pace. Those
who are left go to standing work if there is any, and otherwise to the orders.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.orders import Ledger, Order
from alwabp_gui.project.staffing.capacity import HORIZON_WEEKS, JobCapacity, Span, usual_absence
from alwabp_gui.project.staffing.states import Made

_BAD_WEEK = 1.28  # standard deviations of attendance
_SURE_SHARE = 0.5  # of its even share of spare people: what one of several jobs can count on


class Policy(NamedTuple):
    haste: float  # times the even pace; infinite makes the most urgent job take all it can use
    by_priority: bool = False
    is_safe: bool = True  # the low end of output and attendance, or else the likely
    uses_spare: bool = True
    stretch: float = 1.0  # of each period's hours


class Simulation:
    def __init__(
        self, centre: Centre, jobs: dict[int, JobCapacity], spans: list[Span], planned: list[Made]
    ) -> None:
        self._centre, self.jobs, self._spans = centre, jobs, spans
        self._standing = [job.id for job in centre.active_jobs if job.is_standing]
        self._events: dict[date, list[Made | int]] = defaultdict(list)
        for made in planned:
            self._events[made.day].append(made)
        for index, span in enumerate(spans):
            self._events[span.day].append(index)
        self.days = [span.day for span in spans]
        absence, people = usual_absence(centre), centre.current_people
        deviation = math.sqrt(absence * (1 - absence) / (5 * max(1, len(people))))  # of a week
        self._attendance = {True: max(0.0, 1 - absence - _BAD_WEEK * deviation), False: 1 - absence}
        present = np.array([span.present for span in spans]).reshape(len(spans), len(people))
        # A job stops when all who can do one of its tasks are away.
        self._running = {
            job: (1 - absence ** ((present > 0) @ each.able.T.astype(float))).min(axis=1).tolist()
            for job, each in jobs.items()
        }
        groups = defaultdict(list)
        for index, person in enumerate(people):
            own = [job for job in jobs if jobs[job].able[:, index].any() and not person.is_coach]
            is_tied = person.job in own or person.job in self._standing
            groups[tuple(job for job in own if job == person.job or not is_tied)].append(index)
        least_flexible = sorted(groups, key=len)
        self._groups_of = {
            job: [at for at, own in enumerate(least_flexible) if job in own] for job in jobs
        }
        members = [groups[own] for own in least_flexible]
        self._counts = [[float(row[group].sum()) for group in members] for row in present]
        self._capacity = [span.hours * span.present.sum().item() for span in spans]
        self._capacity_before = [0.0, *accumulate(self._capacity)]

    def run(self, start: Ledger, policy: Policy, until: date = date.max) -> Ledger:
        ledger = start.copy()
        for _ in self.steps(ledger, policy, until):
            pass
        return ledger

    def steps(self, ledger: Ledger, policy: Policy, until: date = date.max) -> Iterator[date]:
        """Book day after day into the ledger, while any order is open."""
        for day in sorted(self._events):
            if day > until or not any(ledger.waiting.values()):
                return
            for event in self._events[day]:
                if isinstance(event, Made):
                    units = event.safe if policy.is_safe else event.likely
                    ledger.book(event.job, day, int(units * policy.stretch), event.mix)
                else:
                    self._work(ledger, event, policy)
            yield day

    def _work(self, ledger: Ledger, index: int, policy: Policy) -> None:
        span, attendance = self._spans[index], self._attendance[policy.is_safe]
        orders = {job: ledger.open_orders(job, span.day) for job in self.jobs}
        jobs = sorted(
            (job for job in orders if orders[job] and self._running[job][index]),
            key=lambda job: min((-o.priority * policy.by_priority, o.due) for o in orders[job]),
        )
        pool = [count * attendance for count in self._counts[index]]
        rates, crews, useful, units_per_rate = {}, {}, {}, {}
        for job in jobs:
            rates[job] = self.jobs[job].safe if policy.is_safe else self.jobs[job].likely
            hours = span.hours * policy.stretch * self._running[job][index]
            units_per_rate[job] = hours / self._effort(job, orders[job])
            everything, due_now = self._wanted(ledger, orders[job], index)
            useful[job] = _people_for(rates[job], everything / units_per_rate[job])
            paced = _people_for(rates[job], due_now * policy.haste / units_per_rate[job])
            crews[job] = self._take(pool, job, min(paced, useful[job]))
        for job, share in self._spare_shares(jobs, policy):
            crews[job] += self._take(pool, job, min(useful[job] - crews[job], share * sum(pool)))
        for job in jobs:
            units = int(_rate_of(rates[job], crews[job]) * units_per_rate[job])
            is_alone = orders[job][0].variant and not self._centre.job(job).is_mixed
            ledger.book(job, span.day, units, ((orders[job][0].variant, 1),) if is_alone else ())

    def _take(self, pool: list[float], job: int, wanted: float) -> float:
        """`pool` counts those who have no job yet, in groups that can work on the same jobs."""
        taken = 0.0
        for group in self._groups_of[job]:
            more = min(pool[group], wanted - taken)
            pool[group] -= more
            taken += more
        return taken

    def _spare_shares(self, jobs: list[int], policy: Policy) -> Iterable[tuple[int, float]]:
        """Each job's share of the people who are still left when its turn comes."""
        others = len(set(self._standing).difference(jobs))
        if not policy.uses_spare or (policy.is_safe and others):
            return ()
        sure = _SURE_SHARE if policy.is_safe and len(jobs) > 1 else 1
        return ((job, sure / (len(jobs) + others - turn)) for turn, job in enumerate(jobs))

    def _effort(self, job: int, orders: list[Order]) -> float:
        running = orders if self._centre.job(job).is_mixed else orders[:1]
        work = sum(o.quantity * self.jobs[job].effort.get(o.variant, 1) for o in running)
        return work / sum(order.quantity for order in running)

    def _wanted(self, ledger: Ledger, orders: list[Order], index: int) -> tuple[int, float]:
        """The units that are left, and this period's share of them at an even pace."""
        left, due_now = 0, 1.0
        for order in orders:
            left += ledger.left[order.id]
            ahead = self._capacity_before[bisect_right(self.days, order.due)]
            beyond = max(0, (order.due - self.days[-1]).days) / (7 * HORIZON_WEEKS)
            ahead += beyond * self._capacity_before[-1] - self._capacity_before[index]
            share = min(1, self._capacity[index] / ahead) if ahead > 0 else 1
            due_now = max(due_now, left * share)
        return left, due_now


def _people_for(rates: list[float], wanted: float) -> int:
    """The fewest who make this many an hour, or else the most that make a difference."""
    return bisect_left(rates, min(wanted * (1 + 1e-9), rates[-1]))


def _rate_of(rates: list[float], people: float) -> float:
    fewer = math.floor(people)
    more = min(fewer + 1, len(rates) - 1)
    return rates[fewer] + (people - fewer) * (rates[more] - rates[fewer])
