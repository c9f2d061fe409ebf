"""The random changes of crews that annealing tries. Each lasts for a run of periods."""

import random
from collections.abc import Iterable

from solver.allocation.crews import members_of
from solver.allocation.problem import Problem, Staffings

NO_JOB = -1
_SCRAMBLES = 2  # over the places to fill: their share of the moves, which only tiny centres notice
Change = dict[tuple[int, int], int]  # by (job, period): the new crew


class Mover:
    """Proposes changes to `staffings`, and must be told of those that are made."""

    def __init__(self, problem: Problem, staffings: Staffings, chance: random.Random) -> None:
        self._problem, self._staffings, self._random = problem, staffings, chance.random
        self._people = [members_of(free) for free in problem.free]
        self._job_of = [[NO_JOB] * len(problem.request.workers) for _ in problem.periods]
        self._change: Change = {}
        self._sent: dict[tuple[int, int], int] = {}
        self._bound: dict[int, set[int]] = {}
        for pair in problem.companions:
            group = set(pair).union(*(self._bound.get(worker, ()) for worker in pair))
            self._bound |= dict.fromkeys(group, group)
        for job, row in enumerate(staffings):
            for period, staffing in enumerate(row):
                for worker in members_of(staffing.crew):
                    self._job_of[period][worker] = job

    def propose(self) -> Change:
        """A change that the rules on crews allow. It may be empty."""
        self._change, self._sent = {}, {}
        period, kind = self._below(len(self._people)), self._random()
        if not self._people[period]:
            return {}
        worker, other = self._someone(period), self._someone(period)
        job = self._job_of[period][other]
        if self._random() * self._problem.work_wanted < _SCRAMBLES:
            self._scramble()
        elif kind < 0.3:
            self._send_for(worker, job, self._span(period, worker))
        elif kind < 0.65:
            self._swap(worker, other, self._span(period, worker))
        elif kind < 0.75:  # one comes, and another goes on to a third job
            span = self._span(period, worker)
            self._send_for(other, self._job_of[period][self._someone(period)], span)
            self._send_for(worker, job, span)
        elif kind < 0.85:
            self._rejoin(worker, period)
        elif kind < 0.89:
            self._send_for(worker, self._any_job(), self._span(period, worker))
        elif kind < 0.92:
            self._send_for(worker, NO_JOB, self._span(period, worker))
        elif kind < 0.94:
            self._repeat(period, (job, self._job_of[period][worker]))
        elif kind < 0.97:
            self._open(self._any_job(), period, job)
        else:
            self._close(job, self._span(period, other))
        return self._checked()

    def accept(self) -> None:
        """The last proposal has been made."""
        for (period, worker), job in self._sent.items():
            self._job_of[period][worker] = job

    def _checked(self) -> Change:
        problem, staffings = self._problem, self._staffings
        change = {at: c for at, c in self._change.items() if c != staffings[at[0]][at[1]].crew}
        for (job, period), crew in change.items():
            if not problem.allows(job, period, crew):
                return {}
            variants = problem.variants[job]
            if len(variants) > 1 and sum(bool(self._crew(v, period)) for v in variants) > 1:
                return {}
        return change

    def _below(self, count: int) -> int:
        return int(self._random() * count)

    def _someone(self, period: int) -> int:
        return self._people[period][self._below(len(self._people[period]))]

    def _any_job(self) -> int:
        return self._below(len(self._staffings))

    def _crew(self, job: int, period: int) -> int:
        return self._change.get((job, period), self._staffings[job][period].crew)

    def _job(self, worker: int, period: int) -> int:
        return self._sent.get((period, worker), self._job_of[period][worker])

    def _span(self, period: int, worker: int) -> range:
        """Periods around this one. Each end is here, or where the worker's stay on the job ends."""
        job, free, ends = self._job_of[period][worker], self._problem.free, []
        for step in (-1, 1):
            end, kind = period, self._random()
            while kind < 0.55 and 0 <= end + step < len(free):
                beside = end + step
                stays = self._job_of[beside][worker] == job or not free[beside] >> worker & 1
                if (kind > 0.1 and not stays) or self._random() < 0.05:
                    break
                end = beside
            ends.append(end)
        return range(ends[0], ends[1] + 1)

    def _send(self, worker: int, job: int, period: int) -> None:
        """Companions mostly come along."""
        group = self._bound.get(worker)
        for each in group if group and self._random() < 0.8 else (worker,):
            old, bit = self._job(each, period), 1 << each
            if old == job or not self._problem.free[period] & bit:
                continue
            if job != NO_JOB:
                if not self._problem.cells[job][period].candidates & bit:
                    continue
                self._change[job, period] = self._crew(job, period) | bit
            if old != NO_JOB:
                self._change[old, period] = self._crew(old, period) & ~bit
            self._sent[period, each] = job

    def _send_for(self, worker: int, job: int, span: range) -> None:
        for period in span:
            if job == NO_JOB or len(span) == 1 or self._crew(job, period):
                self._send(worker, job, period)

    def _swap(self, worker: int, other: int, span: range) -> None:
        both = 1 << worker | 1 << other
        for period in span:
            if self._problem.free[period] & both == both:
                first, second = self._job(worker, period), self._job(other, period)
                self._send(worker, second, period)
                self._send(other, first, period)

    def _rejoin(self, worker: int, period: int) -> None:
        """Back to the job of the period before or after, perhaps in someone else's place."""
        beside = period + (1 if self._random() < 0.5 else -1)
        if not 0 <= beside < len(self._people) or (job := self._job_of[beside][worker]) == NO_JOB:
            return
        span, crew = self._span(period, worker), members_of(self._crew(job, period))
        if crew and self._random() < 0.6:
            self._swap(worker, crew[self._below(len(crew))], span)
        else:
            self._send_for(worker, job, span)

    def _scramble(self) -> None:
        """A few people go anywhere. Where crews are tiny, only this leads out of some corners."""
        for _ in range(2 + self._below(5)):
            if self._people[period := self._below(len(self._people))]:
                job = self._below(len(self._staffings) + 1) + NO_JOB
                self._send(self._someone(period), job, period)

    def _repeat(self, period: int, jobs: Iterable[int]) -> None:
        """The people of these jobs do as they do in the period before or after."""
        beside = period + (1 if self._random() < 0.5 else -1)
        for worker in self._people[period] if 0 <= beside < len(self._people) else ():
            job = self._job_of[beside][worker]
            if job != NO_JOB and (job in jobs or self._job_of[period][worker] in jobs):
                self._send(worker, job, period)

    def _open(self, job: int, period: int, giver: int) -> None:
        """Give a job the crew of another, or else people until all its tasks are covered."""
        span = range(period, period + 1 + self._below(2) * self._below(len(self._people) - period))
        running = [variant for variant in self._problem.variants[job] if variant != job]
        givers = [*running, giver] if self._random() < 0.4 else running
        people = sorted(self._people[period], key=lambda _: self._random())
        for at in span:
            cell = self._problem.cells[job][at]
            belong = cell.required | cell.tied | cell.regulars
            for worker in self._people[at]:
                if self._job(worker, at) in givers or belong >> worker & 1:
                    self._send(worker, job, at)
            for worker in people:
                if not (uncovered := cell.balancer.uncovered(self._crew(job, at))):
                    break
                if cell.balancer.can_do(worker) & uncovered:
                    self._send(worker, job, at)
        for (other, at), crew in list(self._change.items()):
            if crew and other != job and self._problem.cells[other][at].balancer.uncovered(crew):
                self._close(other, range(at, at + 1))

    def _close(self, job: int, span: range) -> None:
        """Its people go to other jobs that run, each to the same one throughout if they can."""
        choices: dict[int, float] = {}
        for period in span if job != NO_JOB else ():
            running = [j for j in self._problem.jobs if j != job and self._crew(j, period)]
            for worker in members_of(self._crew(job, period)):
                self._send(worker, NO_JOB, period)
                if running and not self._problem.coaches >> worker & 1:
                    choice = choices.setdefault(worker, self._random())
                    self._send(worker, running[int(choice * len(running))], period)
