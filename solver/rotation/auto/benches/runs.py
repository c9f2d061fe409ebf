"""Choose each annealing's start and cooling, and hand what it finds to the search."""

import math
from collections.abc import Callable

import numpy as np

from solver.model.changeover import changeovers
from solver.model.rotation import Rotation
from solver.model.times import Ints
from solver.rotation.auto.benches.annealer import CHANGE_COST, Annealer, Cooling
from solver.rotation.auto.benches.starts import Starts
from solver.rotation.search import RotationSearch

# In annealing moves for each task or person of each open period:
_FIRST_RUN, _USUAL_RUN, _PATIENCE = 60, 10_000, 4_000
_MANY_MOVES = 0.04  # of tasks between benches, by the same measure; worth far more patience
_EFFORT_A_MOVE = 20  # in the units of a walk
_GROWTH = 0.5  # a run may be this part of all before it
_LATE_GROWTH = 0.1  # and that part, even beyond the usual length


class Runs:
    """Shared by the threads. Each method makes one run."""

    def __init__(self, search: RotationSearch, time_left: Callable[[], float]) -> None:
        self.leads: list[Rotation] = []  # worth a run, although they are not the best
        self.fresh_value = 0.0  # the best that a run from one layout has reached
        self._search, self._time_left = search, time_left
        self._annealer = Annealer(search)
        self._starts = Starts(search, self._annealer)
        tables = self._annealer.tables
        people = int(tables.stations.crew_size.max())
        self._size = len(tables.floor.open_periods) * (search.instance.task_count + people)
        rewards = tables.pairs.rewards[tables.pairs.rewards > 0]
        self._least_reward = float(rewards.min(initial=1.0))
        self._tried = self._tried_at_gain = 0
        self._has_failed = False  # the last run from one layout met no valid week

    def begin_steadying(self) -> None:
        self._tried = self._tried_at_gain = 0

    @property
    def has_stalled(self) -> bool:
        """Whether steadying has gone on for long without a gain."""
        best, patience = self._search.measures, self._size * _PATIENCE / 8
        if best and (best.moves or best.idle or best.rearranged):
            patience *= 8
        if best and not self._annealer.is_replan and best.moves > _MANY_MOVES * self._size:
            patience *= max(self._size / 8, 1)
        return self._tried - self._tried_at_gain > max(patience, self._tried_at_gain)

    def vary(self, random: np.random.Generator) -> None:
        """Look for more value."""
        is_free = not self._annealer.tables.floor.has_move_cap
        cooling = Cooling(
            self._next_length,
            _between(random, 0.45, 0.9),
            0.28,
            _between(random, 0.05, 0.4) if is_free else _between(random, 0.001, 0.05),
            _between(random, 1, 3),
            _between(random, 1.3, 2.2),
            _between(random, 25, 50),
            unevenness=random.choice([0.0, 0.0, 1.0]),
        )
        if not self._search.best and random.random() < 0.75:  # so hot that the value hardly counts
            hot = _between(random, 3, 8)
            cooling = cooling._replace(
                start_temperature=hot, end_temperature=hot / 3, overload_penalty=20.0
            )
        self._explore(cooling, random)

    def steady(self, random: np.random.Generator) -> None:
        """Look for fewer moves, and the objectives after that, at the best rotation's value."""
        best = self._search.measures
        if not (best and best.moves) or random.random() < 0.25:
            self.polish(random)
            return
        request, cost = self._search.request, _between(random, 0.22, 0.42)
        count = len(request.periods) - (request.last_period is None)
        evenly = math.ceil(1.25 * best.moves / count)
        cooling = Cooling(self._next_length, 0.6, cost / 2, cost, 2.0, 2.0, most_moves=evenly)
        self._explore(cooling, random)

    def polish(self, random: np.random.Generator) -> None:
        """Like `steady`, but only near the best rotation."""
        if not (best := self._search.best):
            self.vary(random)
            return
        unit = _between(random, self._least_reward, 1)
        hot = unit * _between(random, 0.04, 0.4)
        move_cost = min(hot * _between(random, 1, 3), unit * 0.6)
        counted = [len(each.counted) for each in changeovers(self._search.request, best)]
        cooling = Cooling(
            self._next_length // 3 + 1,
            hot,
            move_cost / 12,
            move_cost,
            _between(random, 3, 30),
            most_moves=max(2, *counted),
            fairness=move_cost * random.choice([0.0, 1.0]),
            hurry=_between(random, 0.02, 1) if random.random() < 0.3 else 0.0,
        )
        self._run(self._annealer.week_of(best), cooling, random)

    @property
    def next_effort(self) -> int:
        return self._next_length * _EFFORT_A_MOVE

    @property
    def _next_length(self) -> int:
        usual = min(max(self._tried * _GROWTH, self._size * _FIRST_RUN), self._size * _USUAL_RUN)
        return int(max(usual, self._tried * _LATE_GROWTH))

    def _explore(self, cooling: Cooling, random: np.random.Generator) -> None:
        best, annealer = self._search.best, self._annealer
        week, way = annealer.week_of(best) if best else None, random.random()
        if annealer.is_replan:
            cooling = cooling._replace(
                start_temperature=_between(random, cooling.start_temperature, CHANGE_COST / 2)
            )
        if leads := self.leads[-1:]:
            del self.leads[-1:]
            start = annealer.week_of(leads[0])
            cooling = cooling._replace(
                start_temperature=0.3, end_temperature=0.15, overload_penalty=8.0
            )  # to stay near it
        elif week is not None and way < (0.6 if self._has_failed else 0.25) and self.fresh_value:
            start = week
        elif annealer.is_replan and way < 0.9:
            start = self._starts.replanned(random)
        else:
            start = self._starts.steady(week if way < 0.6 else None, random)
        value = self._run(start, cooling, random)
        if start is not week:
            self.fresh_value, self._has_failed = max(self.fresh_value, value), not value

    def _run(self, start: Ints, cooling: Cooling, random: np.random.Generator) -> float:
        """Returns the value reached."""
        search, before = self._search, self._search.measures
        record = self._annealer.run(start, cooling, random, self._time_left)
        self._tried += cooling.moves
        if record.rank[0] == -math.inf:
            return 0.0
        if not before or tuple(record.rank) > before.rank:
            search.offer(self._annealer.rotation_of(record.bench_of), vouched=True)
        if search.measures and (not before or search.measures.rank[:-1] > before.rank[:-1]):
            self._tried_at_gain = self._tried
        return float(record.rank[3])


def _between(random: np.random.Generator, low: float, high: float) -> float:
    """Evenly on a logarithmic scale."""
    return float(low * (high / low) ** random.random())
