"""The lanes of `auto`: beams and annealing seek plans, and proofs raise the bound."""

from abc import abstractmethod
from dataclasses import dataclass
from functools import partial

from solver.balancing.annealing.metropolis import Schedule, anneal
from solver.balancing.auto.goals import Goal
from solver.balancing.auto.guides import BOUND, PLAIN, TIGHT, Guide, packing_guide, random_guide
from solver.balancing.auto.passes import Pass
from solver.balancing.auto.proofs import Proof
from solver.engine.race import Answer, Lane, Try

WORK_PER_PASS = 20_000  # setting one up costs about as much as this many nodes
_WINNER_SHARE, _OTHER_END_SHARE = 4.0, 0.2
_WORK_PER_MOVE = 6
_MOST_MOVES_PER_TASK = 100_000
_TYPICAL_TEMPERATURE, _MAX_TEMPERATURE = 0.06, 0.3  # cooler starts gain more often, but less
_SQUEEZE = 0.02
_TRIES_FOR_A_FIRST_PLAN = 8
_SLOW_GROWTH, _SMALL_LEVEL = 7.0, 100.0


@dataclass
class Hints:
    """What the lanes tell each other."""

    wants_any_plan: bool  # the loosest question is also the quickest
    missed: int = 0  # the largest value that some beam has lately failed to reach
    favours_backward: bool | None = None  # the end at which the proof has fewer states


class GoalLane(Lane):
    """A lane whose every try asks about one value of the goal, its `target`."""

    target = 0
    share = 1.0  # of the work, relative to other lanes

    def __init__(self, goal: Goal) -> None:
        self.goal = goal

    @property
    def is_overtaken(self) -> bool:
        return not self.goal.lower <= self.target <= self.goal.top

    def learn(self, answer: Answer, *, was_halted: bool) -> None:
        best_before = self.goal.best
        if answer.balance:
            self.goal.accept(answer.balance)
        elif answer.is_impossible:
            self.goal.refute(self.target)
        if not was_halted:
            self._adapt(answer)
        share = self.share * (_WINNER_SHARE if self.goal.best != best_before else 1.0)
        self.spent += (answer.work + WORK_PER_PASS) / share

    @abstractmethod
    def _adapt(self, answer: Answer) -> None: ...

    def _aim(self, value: float) -> tuple[int, int]:
        goal = self.goal
        self.target = max(goal.lower, min(goal.top, int(value // goal.grain * goal.grain)))
        return goal.shape(self.target)


class BeamLane(GoalLane):
    """Bisects between the best plan and the last miss, and widens its beam once they are close.

    Closeness is a share of the value, so the number of passes ignores the time unit. Without a
    `usual` guide it draws one for each pass.
    """

    def __init__(
        self, goal: Goal, hints: Hints, widths: range, usual: Guide | None, *, backward: bool
    ) -> None:
        super().__init__(goal)
        self._hints, self._usual, self._backward = hints, usual, backward
        self._width, self._widest = widths[0], widths[-1]
        self._stride = 0.02  # the least gain worth asking for
        self._is_closest = False
        self._widening = 2.0

    def next_try(self) -> Try:
        goal, hints = self.goal, self._hints
        missed = max(hints.missed, goal.lower)
        if goal.best is None:
            shape = self._aim(goal.ceiling if hints.wants_any_plan else 2 * missed + goal.grain)
            hints.wants_any_plan = False
            self._is_closest = self.target == goal.ceiling
        else:
            closest = goal.best - max(goal.grain, goal.best * self._stride)
            self._is_closest = (goal.best + missed) / 2 >= closest
            shape = self._aim(min(closest, (goal.best + missed) / 2, 2 * missed + goal.grain))
        guide = self._guide(*shape)
        self._widening = 1.4 if guide.trades else 2.0  # packing gains more from another try
        return partial(goal.searcher.run, Pass(*shape, guide, self._width, self._backward))

    def _guide(self, cycle_time: int, stations: int) -> Guide:
        random, valuer = self.goal.search.random, self.goal.searcher.valuer
        slack = valuer.slack(cycle_time, stations)
        suits_packing = slack < TIGHT or valuer.is_identical
        if slack < TIGHT / 10 or (suits_packing and self._usual is not PLAIN):
            return packing_guide(random, slack)
        return self._usual or random_guide(random)

    def _adapt(self, answer: Answer) -> None:
        goal, hints = self.goal, self._hints
        self.share = _OTHER_END_SHARE if hints.favours_backward == (not self._backward) else 1.0
        if not answer.balance:
            if self.target <= goal.top:
                hints.missed = max(hints.missed, self.target)
            if self._is_closest and not answer.is_impossible:
                self._width = min(self._widest, int(self._widening * self._width) + 1)
                self._stride *= 0.7
        elif goal.best is not None and hints.missed >= goal.top:
            hints.missed = int(goal.best - 3 * max(goal.grain, goal.best * self._stride))


class AnnealingLane(GoalLane):
    """Squeezes the best plan. On long lines a beam is too narrow to match it."""

    def __init__(self, goal: Goal) -> None:
        super().__init__(goal)
        tasks = goal.search.instance.task_count
        self.share = self._most_share = min(8.0, (tasks / 150) ** 2)
        self._moves_per_task = 500
        self.spent = self._moves_per_task * tasks * _WORK_PER_MOVE / self.share

    @property
    def is_ready(self) -> bool:
        return self.goal.best is not None and not self.running

    @property
    def is_overtaken(self) -> bool:
        return False

    def next_try(self) -> Try:
        line, search, self.target = self.goal.line, self.goal.search, self.goal.top
        assert search.best
        start, seed = line.stations(search.best), int(search.random.integers(2**62))
        temperature = min(_TYPICAL_TEMPERATURE * search.random.lognormal(0, 0.9), _MAX_TEMPERATURE)
        moves = self._moves_per_task * line.instance.task_count
        limit = float(int((self.target + self.goal.grain) * (1 - _SQUEEZE)))
        schedule = Schedule(limit, _SQUEEZE, 0.0, len(search.best.crew), moves, temperature)
        work = moves * _WORK_PER_MOVE
        return lambda halt: Answer(anneal(line, start, schedule, seed, halt), work=work)

    def _adapt(self, answer: Answer) -> None:
        slack = self.goal.searcher.valuer.slack(*self.goal.shape(self.target))
        self.share = self._most_share * min(1.0, max(0.05, slack / _SQUEEZE))  # it cannot pack
        growth = 1.5 if self.goal.top < self.target else 2.0
        self._moves_per_task = min(_MOST_MOVES_PER_TASK, int(self._moves_per_task * growth))


class ProofLane(GoalLane):
    """Tries to show that nothing beats the best plan, and finds what does.

    Its share shrinks while the levels of its proof grow too fast for it ever to end.
    """

    share = _most_share = 16.0
    _memory = 200_000_000

    def __init__(self, goal: Goal, width: int, hints: Hints | None = None) -> None:
        super().__init__(goal)
        self._width, self._hints = width, hints
        self._proof: Proof | None = None

    @property
    def _live(self) -> Proof | None:
        """The proof, if its question is still open."""
        return None if self.is_overtaken else self._proof

    @property
    def is_ready(self) -> bool:
        if self.goal.best is None and self.goal.search.iteration < _TRIES_FOR_A_FIRST_PLAN:
            return False
        if self.running:
            return bool(self._live and self._live.is_pricing)
        return not (self._live and self._live.is_stuck)

    @property
    def needs_memory(self) -> bool:
        return bool(self._live and not self._live.wants_pricing)

    def next_try(self) -> Try:
        return self._live.next_try() if self._live else self._open(self.goal.top)

    def _open(self, value: float) -> Try:
        """An easy question is settled in one call, without prices."""
        searcher = self.goal.searcher
        backward = bool(self._proof and self._proof.backward)
        request = Pass(*self._aim(value), BOUND, self._width, backward, proves=True)
        self._proof = Proof(searcher, request, self._memory)
        return partial(searcher.run, request)

    def _adapt(self, answer: Answer) -> None:
        assert self._proof
        if len(sizes := self._proof.sizes) > 1:
            if self._hints and sizes[-1] > _SMALL_LEVEL:
                self._hints.favours_backward = self._proof.backward
            growth = max(1.0, sizes[-1] / max(sizes[-2], _SMALL_LEVEL))
            self.share = self._most_share * max(0.02, min(1.0, (_SLOW_GROWTH / growth) ** 2))


class BoundLane(ProofLane):
    """Raises the bound, a third of the gap at a time, or less where that proves too hard."""

    share = _most_share = 1.0
    _memory = 50_000_000
    _work, _patience = 0, 10_000_000  # on one value

    @property
    def is_ready(self) -> bool:
        is_last_step = self.goal.lower >= self.goal.top  # which is the other lanes' question
        return not (self.running or is_last_step) and (super().is_ready or self._is_too_hard)

    @property
    def _is_too_hard(self) -> bool:
        is_hard = bool(self._live and (self._live.is_stuck or self._work > self._patience))
        return is_hard and self.target > self.goal.lower

    def next_try(self) -> Try:
        lower, above = self.goal.lower, self.goal.top
        if self._is_too_hard:
            above, self._patience = self.target, 2 * self._patience
        elif self._live:
            return self._live.next_try()
        self._work = 0
        return self._open(lower + (above - lower) / 3)

    def _adapt(self, answer: Answer) -> None:
        super()._adapt(answer)
        self._work += answer.work
