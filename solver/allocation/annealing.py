"""Simulated annealing over who is on which job.

A change is first judged on a hopeful estimate of its crews. Only if that passes are they balanced,
one by one, for as long as it still passes. The penalty on lateness rises while an order is late and
falls while none is, so the search keeps near the border where the fewest job changes are.
"""

import math
import random
from collections.abc import Callable

from solver.allocation.crews import Staffing
from solver.allocation.moves import Change, Mover
from solver.allocation.problem import JobScore, Problem, Staffings
from solver.allocation.results import AllocationProgress, Rank
from solver.allocation.start import first_allocation
from solver.engine.limits import Clock, Limits
from solver.engine.search import BaseSearch

_FIRST_MOVES, _MOVES_PER_PLACE, _GROWTH = 400, 8, 2  # of a round; a place is a person in a period
_PATIENCE, _PATIENCE_WHEN_LATE = 2, 3  # rounds without a gain
_NEAR_MISS = 0.02  # of all work: lateness that is worth twice the patience
_SLICE = 50  # moves between looks at the clock
_FIRST_PENALTY, _LEAST_PENALTY, _MOST_PENALTY, _PENALTY_STEP = 10.0, 2.0, 200.0, 1.03
_FIRST_TEMPERATURE, _LAST_TEMPERATURE = 0.5, 0.1  # in job changes
_TEMPERATURE_PER_PENALTY = 0.3
_REHEATING = 3  # after each round without a gain
_DESCENT = 0.1  # the share of a round, at its end, that takes only gains in rank from the best
_HOPE = 0.12  # the mean by which an estimate flatters a crew
_IMPROVING = 0.02  # the share of moves that balance a present crew again
_CUSHION = 0.4  # what the first spare person-period is worth, against a late one
_COSTS = Rank(untied=100, without_work=6, stopped=5, fill_ins=4, moved=2, job_changes=1, loss=0.3)


class AllocationSearch(BaseSearch):
    """The best allocation of all threads."""

    def __init__(
        self,
        problem: Problem,
        limits: Limits,
        clock: Clock,
        on_progress: Callable[[AllocationProgress], None] | None,
        patience: float,
    ) -> None:
        super().__init__(limits, clock)
        self.problem, self._on_progress = problem, on_progress
        self.best = first_allocation(problem, random.Random(limits.seed))
        self.rank = problem.rank_of(self.best)
        self.is_over = False  # when one thread ends, all do
        self._patience, self._gained_at = patience, clock.elapsed

    @property
    def proved(self) -> bool:
        patience = self._patience * (_PATIENCE_WHEN_LATE if self.rank.is_lacking else 1)
        return self.is_over or self.clock.elapsed > self._gained_at + patience

    def offer(self, staffings: Staffings, rank: Rank) -> None:
        with self._lock:
            if rank < self.rank:
                if _is_gain(rank, self.rank):
                    self._gained_at = self.clock.elapsed
                self.best, self.rank = [row.copy() for row in staffings], rank

    def _send_progress(self, seconds: float) -> None:
        if self._on_progress:
            books, units = self.problem.books, self.problem.capacities
            late = sum(len(books[j].book(units(j, r)).late_orders) for j, r in enumerate(self.best))
            self._on_progress(AllocationProgress(seconds, self.rank, late))


class Annealer:
    """One thread's walk. Ever longer rounds start from the best, until they bring nothing."""

    def __init__(self, search: AllocationSearch, seed: int) -> None:
        self._search, self._problem = search, search.problem
        self._chance = random.Random(seed)
        self._penalty = _FIRST_PENALTY
        self._restart()

    def run(self) -> None:
        search, stalled = self._search, 0
        moves = _FIRST_MOVES + _MOVES_PER_PLACE * self._problem.work_wanted
        self._round(moves, _FIRST_TEMPERATURE, descent=1.0)  # what is easily had comes first
        while search.allowance():
            before = search.rank
            self._round(moves, _FIRST_TEMPERATURE * _REHEATING ** (stalled % _PATIENCE_WHEN_LATE))
            rank = search.rank
            stalled = 0 if _is_gain(rank, before) else stalled + 1
            patience = _PATIENCE_WHEN_LATE if rank.lateness else _PATIENCE
            if 0 < rank.lateness < _NEAR_MISS * self._problem.work_wanted:
                patience *= 2
            if stalled >= patience or not any(rank._replace(loss=0)):
                return
            moves *= _GROWTH

    def _restart(self) -> None:
        self._staffings = [row.copy() for row in self._search.best]
        self._scores = [self._problem.score(job, self._staffings) for job in self._problem.jobs]
        self._rank = self._problem.rank(self._scores)
        self._mover = Mover(self._problem, self._staffings, self._chance)

    def _round(self, moves: int, first_temperature: float, descent: float = _DESCENT) -> None:
        """It cools by the moves made, or by the time used if that would run out first."""
        clock, is_descending = self._search.clock, False
        began, seconds = clock.elapsed, max(clock.remaining, 1e-9)
        self._restart()
        for move in range(0, moves, _SLICE):
            if not self._search.allowance():
                return
            done = max(move / moves, (clock.elapsed - began) / seconds)
            if done >= 1 - descent and not is_descending:
                is_descending = True
                self._restart()
            step = _PENALTY_STEP if self._rank.lateness else 1 / _PENALTY_STEP
            self._penalty = min(max(self._penalty * step, _LEAST_PENALTY), _MOST_PENALTY)
            temperature = first_temperature * (_LAST_TEMPERATURE / first_temperature) ** done
            temperature *= max(1.0, self._penalty * _TEMPERATURE_PER_PENALTY)
            for _ in range(_SLICE):
                if self._chance.random() < _IMPROVING:
                    self._improve()
                elif change := self._mover.propose():
                    rise = None if is_descending else self._chance.expovariate(1 / temperature)
                    self._try(change, rise)

    def _improve(self) -> None:
        """Balance the less tried of two present crews again."""
        problem, choice = self._problem, self._chance.choice
        places = [(choice(problem.jobs), choice(problem.periods)) for _ in range(2)]
        job, period = min(places, key=lambda at: self._staffings[at[0]][at[1]].runs)
        cell, row = problem.cells[job][period], self._staffings[job]
        crew, runs = row[period].crew, row[period].runs
        if crew and not cell.locked and self._chance.random() * runs < 2:
            improved = cell.balancer.improve(crew, self._chance)
            if improved.working.bit_count() >= row[period].working.bit_count():
                row[period] = improved
                self._keep({job: problem.score(job, self._staffings)})

    def _try(self, change: Change, rise: float | None) -> None:
        """Make the change if it costs at most `rise`, or without one if its rank is no worse."""
        old = {(job, period): self._staffings[job][period] for job, period in change}
        if scores := self._scores_if_passing(change, old, rise):
            self._mover.accept()
            self._keep(scores)
        else:
            for (job, period), staffing in old.items():
                self._staffings[job][period] = staffing

    def _scores_if_passing(
        self, change: Change, old: dict[tuple[int, int], Staffing], rise: float | None
    ) -> dict[int, JobScore] | None:
        problem, staffings, unknown = self._problem, self._staffings, []
        hope = 1 + self._chance.expovariate(1 / _HOPE)
        for (job, period), crew in change.items():
            staffing = problem.cells[job][period].balancer.estimate(crew, old[job, period], hope)
            staffings[job][period] = staffing
            if crew and not staffing.runs:
                unknown.append((job, period))
            elif crew and not staffing.rate:
                self._doubt(job, period, staffing)
                return None
        touched = {variant for job, _ in change for variant in problem.variants[job]}
        scores = {job: problem.score(job, staffings) for job in touched}
        if not self._is_acceptable(scores, rise):
            return None
        for job, period in unknown:
            if problem.cells[job][period].balancer.uncovered(change[job, period]):
                return None
        for job, period in unknown:
            balancer, like = problem.cells[job][period].balancer, old[job, period]
            staffings[job][period] = balancer.staff(change[job, period], like, self._chance)
            scores[job] = problem.score(job, staffings)
            if not (staffings[job][period].rate and self._is_acceptable(scores, rise)):
                return None
        return scores

    def _doubt(self, job: int, period: int, staffing: Staffing) -> None:
        """A short run may have missed a crew's only plans, so it gets ever rarer further tries."""
        if self._chance.random() * staffing.runs**3 < 0.3:
            self._problem.cells[job][period].balancer.improve(staffing.crew, self._chance)

    def _is_acceptable(self, scores: dict[int, JobScore], rise: float | None) -> bool:
        if rise is None:
            ranks = [[self._scores[job].rank for job in scores], [s.rank for s in scores.values()]]
            old, new = ([round(sum(field), 9) for field in zip(*r, strict=True)] for r in ranks)
            return new <= old
        rises = (self._cost(j, s) - self._cost(j, self._scores[j]) for j, s in scores.items())
        return sum(rises) <= rise

    def _cost(self, job: int, score: JobScore) -> float:
        rank = score.rank
        risk = _CUSHION * math.exp(-score.spare) if self._problem.books[job].demands else 0.0
        return (
            self._penalty * (_COSTS.untied * rank.untied + rank.lateness + risk)
            + _COSTS.without_work * rank.without_work
            + _COSTS.stopped * rank.stopped
            + _COSTS.fill_ins * rank.fill_ins
            + _COSTS.moved * rank.moved
            + _COSTS.job_changes * rank.job_changes
            + _COSTS.loss * rank.loss
        )

    def _keep(self, scores: dict[int, JobScore]) -> None:
        for job, score in scores.items():
            self._scores[job] = score
        self._rank = self._problem.rank(self._scores)
        self._search.offer(self._staffings, self._rank)


def _is_gain(rank: Rank, before: Rank) -> bool:
    """Whether it is better in a way that a planner would notice."""
    if rank.lateness and rank.untied == before.untied and rank.lateness < before.lateness:
        return rank.lateness < 0.99 * before.lateness
    return rank._replace(loss=0) < before._replace(loss=0)
