"""The request as the search reads it, a plan's exact output, and the rank of one job's crews."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from solver.allocation.booking import OrderBook
from solver.allocation.crews import Balancer, Staffing, mask_of
from solver.allocation.request import MAX_QUANTITY, AllocationRequest
from solver.allocation.results import Rank
from solver.model.balance import Balance
from solver.model.times import as_written, team_load

Staffings = list[list[Staffing]]  # by job and period

_LEARNING_VALUE = 0.2  # of one person's best period, against the root of spare person-periods
_ROUNDING = 1 + 1e-12


class Cell(NamedTuple):
    """One job in one period. Sets of people are masks."""

    balancer: Balancer
    ticks: float
    candidates: int  # who may join its crew
    required: int  # who must be in any crew of it
    tied: int
    regulars: int
    previous: int
    locked: Staffing | None


class JobScore(NamedTuple):
    rank: Rank  # `without_work` is minus those who have work
    spare: float  # in person-periods: capacity beyond the orders, while they are open
    open_periods: int  # a mask


class Problem:
    def __init__(self, request: AllocationRequest) -> None:
        self.request = request
        self.jobs, self.periods = range(len(request.jobs)), range(len(request.periods))
        self.books = [OrderBook(request, job) for job in self.jobs]
        self.coaches = mask_of(request.coaches)
        self.present = [mask_of(period.present) for period in request.periods]
        self.free = [self._free(period) for period in self.periods]
        self._balancers: dict[object, Balancer] = {}
        self.cells = [[self._cell(job, period) for period in self.periods] for job in self.jobs]
        lines = [job.line or index for index, job in enumerate(request.jobs)]
        self.variants = [[j for j in self.jobs if lines[j] == line] for line in lines]
        self.before = [mask_of(w for w, j in request.before if j == job) for job in self.jobs]
        self._forced = [
            mask_of(period for period, cell in enumerate(cells) if cell.tied or cell.locked)
            for cells in self.cells
        ]
        companions_by_rule = (
            (workers[worker], workers[companion])
            for job, workers in zip(request.jobs, request.workers_of, strict=True)
            for worker, companion in job.instance.rules.companions
        )
        self.companions = sorted({*request.companions, *companions_by_rule})
        self.work_wanted = sum((present & ~self.coaches).bit_count() for present in self.present)

    def allows(self, job: int, period: int, crew: int) -> bool:
        """Whether the rules about who is on a job allow this crew."""
        cell, present = self.cells[job][period], self.present[period]
        if cell.locked or not crew:
            return not cell.locked
        if crew & ~cell.candidates or cell.required & ~crew:
            return False
        return not any(crew >> w & 1 and (present & ~crew) >> c & 1 for w, c in self.companions)

    def with_companions(self, people: int) -> int:
        for worker, companion in self.companions * 2:
            if people & (pair := 1 << worker | 1 << companion):
                people |= pair
        return people

    def capacities(self, job: int, staffings: Sequence[Staffing]) -> list[int]:
        return [
            min(MAX_QUANTITY, int(staffing.rate * cell.ticks * _ROUNDING))
            for staffing, cell in zip(staffings, self.cells[job], strict=True)
        ]

    def score(self, job: int, staffings: Staffings) -> JobScore:
        """Only this job's staffings and its variants' are read."""
        own, book, row = self.request.jobs[job], self.books[job], staffings[job]
        capacities = self.capacities(job, row)
        lateness, open_periods, _, left = book.book(capacities)
        if own.standing or own.daily:
            open_periods = -1
        elif own.slowdown != 1:
            open_periods |= book.open_when_slowed(capacities, float(own.slowdown))
        wanted, open_periods = open_periods, open_periods | self._forced[job]
        untied = working = stopped = fill_ins = moved = changes = spare = 0
        learning, last, coaches = 0.0, self.before[job], self.coaches
        variants = self.variants[job]
        for period, cell in enumerate(self.cells[job]):
            staffing, is_open = row[period], open_periods >> period & 1
            crew = on_line = staffing.crew
            if len(variants) > 1:
                on_line = sum(staffings[variant][period].crew for variant in variants)
            if is_open:
                # A job that runs only for its tied people has no work for anyone else.
                needed = self.present[period] if wanted >> period & 1 or cell.locked else cell.tied
                working += (staffing.working & needed & ~coaches).bit_count()
                spare += left[period] * (wanted >> period & 1)
                learning += staffing.learning
                stopped += own.daily and not on_line
                untied += (cell.regulars & ~on_line).bit_count()
                moved += (cell.previous & ~on_line).bit_count()
            if is_open or on_line:
                changes += (last & self.present[period] & ~on_line & ~coaches).bit_count()
            untied += (cell.tied & ~crew).bit_count()
            fill_ins += (crew & coaches).bit_count()
            last = crew | last & ~self.present[period]
        spare_work = spare * book.unit_work
        loss = -math.sqrt(spare_work + 0.25) - _LEARNING_VALUE * learning
        rank = Rank(untied, lateness, -working, stopped, fill_ins, moved, changes, loss)
        return JobScore(rank, spare_work, open_periods)

    def rank(self, scores: Sequence[JobScore]) -> Rank:
        total = Rank._make(map(sum, zip(*(score.rank for score in scores), strict=True)))
        idle = self.work_wanted + total.without_work
        return total._replace(without_work=idle, lateness=round(total.lateness, 9))

    def rank_of(self, staffings: Staffings) -> Rank:
        return self.rank([self.score(job, staffings) for job in self.jobs])

    def _free(self, period: int) -> int:
        """Who is present and in no locked plan."""
        locked, workers_of = self.request.periods[period].locked, self.request.workers_of
        held = mask_of(workers_of[job][worker] for job, plan in locked for worker in plan.crew)
        return self.present[period] & ~held

    def _cell(self, job: int, index: int) -> Cell:
        request, period, free = self.request, self.request.periods[index], self.free[index]
        instance, workers = request.instance(job, index), request.workers_of[job]
        parts = {w: float(part) for w, part in period.parts if w in workers and part != 1}
        key = job, instance, frozenset(parts.items())
        if key not in self._balancers:
            self._balancers[key] = Balancer(request, job, instance, parts)
        balancer, ticks = self._balancers[key], float(request.ticks(job, index))
        elsewhere = mask_of(worker for worker, to in period.tied if to != job)
        candidates = free & ~elsewhere & balancer.able
        tied = free & mask_of(worker for worker, to in period.tied if to == job)
        previous = free & ~elsewhere & mask_of(w for w, to in period.previous if to == job)
        regulars = free & ~elsewhere & ~tied & mask_of(request.jobs[job].regulars)
        locked = None
        if plan := dict(period.locked).get(job):
            crew = mask_of(workers[worker] for worker in plan.crew)
            working = mask_of(workers[worker] for worker, _ in plan.pairs)
            locked = Staffing(crew, capacity(request, job, index, plan) / ticks, working, 0.0, 0.0)
            candidates = 0
        required = candidates & balancer.pinned
        return Cell(balancer, ticks, candidates, required, tied, regulars, previous, locked)


def capacity(request: AllocationRequest, job: int, period: int, plan: Balance) -> int:
    """While somebody is away their team goes on, or else the line stops. No two gaps overlap."""
    ticks, workers = request.ticks(job, period), request.workers_of[job]
    stations = zip(plan.teams, plan.personal_loads(request.jobs[job].instance), strict=True)
    busy = [each for station, each in enumerate(stations) if station in plan.station_of]

    def units(away: int | None) -> Fraction:
        teams = [
            [load for worker, load in zip(team, loads, strict=True) if workers[worker] != away]
            for team, loads in busy
        ]
        if not all(teams):
            return Fraction(0)
        cycle_time = max(map(team_load, teams))
        return ticks / cycle_time if cycle_time else Fraction(MAX_QUANTITY)

    whole, parts = units(None), dict(request.periods[period].parts)
    lost = sum((1 - as_written(part)) * (whole - units(worker)) for worker, part in parts.items())
    return min(MAX_QUANTITY, max(0, int(whole - lost)))
