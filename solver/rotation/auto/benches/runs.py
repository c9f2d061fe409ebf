"""Choose each annealing's start and cooling, and hand what it finds to the search."""

import math
from collections.abc import Callable

import numpy as np

from solver.model.changeover import changeovers
from solver.model.instance import MAX_TASKS
from solver.model.rotation import Rotation
from solver.model.times import Ints
from solver.rotation.auto.benches.annealer import CHANGE_COST, Annealer, Cooling, Targets
from solver.rotation.placing import placed
from solver.rotation.results import POSITION
from solver.rotation.search import RotationSearch

# In annealing moves for each task or person of each open period:
_FIRST_RUN, _USUAL_RUN, _PATIENCE = 60, 10_000, 4_000
_MANY_MOVES = 0.04  # of tasks between benches, by the same measure; worth far more patience
_EFFORT_A_MOVE = 20  # in the units of a walk
_GROWTH = 0.5  # a run may be this part of all before it
_LATE_GROWTH = 0.1  # and that part, even beyond the usual length


class Runs:
    """The annealing runs of one search, shared by its threads. Each method makes one run."""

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
        self._is_tightening = True  # the last run at the wished targets has gained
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
        best, targets = self._search.measures, self._level_targets()
        falls_short = not best or best.gives_way or best.left_out > self._search.least_left_out
        if falls_short and (not best or self._is_tightening or random.random() < 0.5):
            if random.random() < (0.4 if best else 0.75):  # so hot that the value hardly counts
                hot = _between(random, 3, 8)
                cooling = cooling.between(hot, hot / 3)._replace(overload_penalty=20.0)
            cooling = cooling._replace(max_preference_penalty=_between(random, 5, 50))
            self._explore(cooling, self._nearer_targets(random), random)
            now = self._search.measures
            self._is_tightening = not (best and now) or now.needs > best.needs
        else:
            self._explore(cooling, targets, random)

    def steady(self, random: np.random.Generator) -> None:
        """Look for fewer moves, and the objectives after that, at the best rotation's value."""
        best = self._search.measures
        if not (best and best.moves) or random.random() < 0.25:
            self.polish(random)
            return
        request, cost = self._search.request, _between(random, 0.22, 0.42)
        count = len(request.periods) - (request.last_period is None)
        evenly = math.ceil(1.25 * best.moves / count)
        cooling = Cooling(self._next_length, 0.6, cost / 2, cost, 2.0, 2.0)
        self._explore(cooling, self._level_targets(evenly), random)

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
            fairness=move_cost * random.choice([0.0, 1.0]),
            hurry=_between(random, 0.02, 1) if random.random() < 0.3 else 0.0,
        )
        targets = self._level_targets(max(2, *counted))
        self._run(self._annealer.week_of(best), cooling, targets, random)

    @property
    def next_effort(self) -> int:
        return self._next_length * _EFFORT_A_MOVE

    @property
    def _next_length(self) -> int:
        usual = min(max(self._tried * _GROWTH, self._size * _FIRST_RUN), self._size * _USUAL_RUN)
        return int(max(usual, self._tried * _LATE_GROWTH))

    def _level_targets(self, most_moves: int = MAX_TASKS) -> Targets:
        """The limits that the best rotation keeps, and no more moves than these in any period."""
        search, targets = self._search, self._annealer.wished
        if (best := search.best) and search.request.people_first:
            targets = targets.with_counts_of(search, best).towards_times_of(search, best, 1.0)
        return targets._replace(most_moves=targets.most_moves.clip(max=most_moves))

    def _nearer_targets(self, random: np.random.Generator) -> Targets:
        """Limits nearer to the wishes than the best rotation's, or more time for what it lacks."""
        search, targets, tables = self._search, self._annealer.wished, self._annealer.tables
        best, measures = search.best, search.measures
        if not search.request.people_first:
            return targets
        if best:
            targets = targets.towards_times_of(search, best, min(1.5 * random.random(), 1.0))
        if (not measures or measures.left_out > search.least_left_out) and random.random() < 0.7:
            ceilings = tables.wishes.cycle_caps if best or random.random() < 0.5 else math.inf
            return targets.slower(tables, _between(random, 0.03, 10), ceilings)
        return targets

    def _explore(self, cooling: Cooling, targets: Targets, random: np.random.Generator) -> None:
        best, annealer = self._search.best, self._annealer
        week, way = annealer.week_of(best) if best else None, random.random()
        if annealer.is_replan:
            hot = _between(random, cooling.start_temperature, CHANGE_COST / 2)
            cooling = cooling.between(hot, cooling.end_temperature)
        if leads := self.leads[-1:]:
            del self.leads[-1:]
            start = annealer.week_of(placed(self._search.request, leads[0]))
            cooling = cooling.between(0.3, 0.15)._replace(overload_penalty=8.0)  # to stay near it
        elif week is not None and way < (0.6 if self._has_failed else 0.25) and self.fresh_value:
            start = week
        elif annealer.is_replan and way < 0.9:
            start = self._starts.replanned(random)
        else:
            start = self._starts.steady(week if way < 0.6 else None, random)
        value = self._run(start, cooling, targets, random)
        if start is not week:
            self.fresh_value, self._has_failed = max(self.fresh_value, value), not value

    def _run(
        self, start: Ints, cooling: Cooling, targets: Targets, random: np.random.Generator
    ) -> float:
        """Anneal once. Returns the value reached, or 0 if more gave way than in the best."""
        search, before = self._search, self._search.measures
        record = self._annealer.run(start, cooling, targets, random, self._time_left)
        self._tried += cooling.moves
        rank = tuple(record.rank.tolist())
        if rank[POSITION.value] == -math.inf:
            return 0.0
        if not before or rank > before.rank:
            search.offer(self._annealer.rotation_of(record.bench_of), vouched=True)
        best, but_for_speed = search.measures, slice(POSITION.total_cycle)
        if best and (not before or best.rank[but_for_speed] > before.rank[but_for_speed]):
            self._tried_at_gain = self._tried
        is_behind = best and best.needs > rank[: len(best.needs)] and search.request.people_first
        return 0.0 if is_behind else rank[POSITION.value]


def _between(random: np.random.Generator, low: float, high: float) -> float:
    """Evenly on a logarithmic scale."""
    return float(low * (high / low) ** random.random())


class Starts:
    """Weeks for the annealing to start from. They keep precedences and groups."""

    def __init__(self, search: RotationSearch, annealer: Annealer) -> None:
        self._search = search
        self._request, self._floor = search.request, annealer.tables.floor
        self._tasks = search.instance.task_count
        self._bases = annealer.week_of(search.base)

    def steady(self, model: Ints | None, random: np.random.Generator) -> Ints:
        """One layout for all open periods: that of a period of `model`, or one that is given."""
        model = self._bases if model is None else model
        crews = (model[:, self._tasks :] >= 0).sum(axis=1)
        fullest = np.flatnonzero(crews == crews.max())
        locked = fullest[~self._floor.is_open[fullest]]
        pattern = model[random.choice(locked if len(locked) and random.random() < 0.8 else fullest)]
        layout, seats = np.split(pattern, [self._tasks])
        given = [self._floor.fixed_bench]
        if self._floor.has_move_cap or random.random() < 0.5:
            given.insert(0, self._floor.own_bench)
        for benches in given:
            layout = np.where(benches >= 0, benches, layout)
        last = self._request.last_period
        week = self._bases.copy()
        staffed = list(last.staffed) if last else []
        for period in range(len(week)):
            if self._floor.is_open[period]:
                week[period] = self._fitted(period, layout, seats, staffed, random)
            staffed = week[period, self._tasks :].tolist()
        return week

    def replanned(self, random: np.random.Generator) -> Ints:
        """The previous plans, fitted to the crews."""
        week = self._bases.copy()
        for index in self._request.open_periods:
            if self._request.periods[index].previous:
                layout, seats = np.split(self._floor.previous_bench[index], [self._tasks])
                week[index] = self._fitted(index, layout, seats, None, random)
        return week

    def _fitted(
        self,
        period: int,
        layout: Ints,
        usual_seats: Ints,
        staffed_before: list[int] | None,
        random: np.random.Generator,
    ) -> Ints:
        """The crew keeps its usual seats where it can, and empty benches pass their tasks on."""
        crew = np.array(self._request.periods[period].crew)
        used, seats = np.unique(layout), np.full_like(usual_seats, -1)
        seats[crew] = usual_seats[crew]
        if len(used) > len(crew) and staffed_before is not None:
            odds = np.isin(used, staffed_before) + random.random(len(used))
            used = used[odds.argsort()[-len(crew) :]]
        seats[~np.isin(seats, used)] = -1
        sizes = np.bincount(seats[seats >= 0], minlength=len(self._floor.is_in_layout))
        line = self._search.lines[period]
        share = line.unreduced.rules.share
        is_used = np.isin(np.arange(len(sizes)), used)
        for worker in random.permutation(crew):
            seat = seats[worker]
            if seat < 0 or sizes[seat] > share or (sizes[seat] > 1 and not sizes[used].all()):
                sizes[seat] -= seat >= 0
                room = np.where(is_used, sizes, share - 0.5) + len(crew) * (sizes >= share)
                seats[worker] = room.argmin()
                sizes[seats[worker]] += 1
        staffed = np.flatnonzero(sizes)
        nearest = staffed.searchsorted(line.in_order(layout)).clip(max=len(staffed) - 1)
        return np.concatenate([staffed[nearest], seats])
