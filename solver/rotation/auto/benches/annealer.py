"""Run the annealing of benches from a given week."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.rotation import Rotation
from solver.model.times import Floats, Ints
from solver.rotation.auto.benches import proposals
from solver.rotation.auto.benches.annealing import BestWeek, Penalties, Step, anneal
from solver.rotation.auto.benches.state import Prices, State, empty_state
from solver.rotation.auto.benches.tables import Tables, benches_of, tables_of
from solver.rotation.results import POSITION
from solver.rotation.search import RotationSearch
from solver.rules.periods.layout_caps import excess_moves
from solver.rules.periods.learning import excess_learners

CHANGE_COST = 30.0  # in typical pairs: of a change, or of a person disturbed where they count
_MINOR_CHANGE_COST = 3.0  # there
_LEAST_STEPS = 24
_PERIOD_MOVES_A_STEP = 100_000
_ENDING = 0.85  # from here on penalties only rise, and faster
_ENDING_RISE = 5
# How fast a kept rule's penalty sinks against a broken one's rise, and how fast if all are kept:
_FALL, _FALL_IF_VALID = 0.08, 0.5
_RULE_PENALTY, _MIN_RULE_PENALTY = 4.0, 2.5


class Targets(NamedTuple):
    """The limits that one annealing tries to keep: the request's, unless those give way."""

    budget: float
    most_cycles: Floats  # by period, as are the others
    most_moves: Ints
    most_learners: Ints

    def with_counts_of(self, search: RotationSearch, rotation: Rotation) -> "Targets":
        """The targets with as many more moves and learners as the rotation has."""
        return self._replace(
            most_moves=self.most_moves + excess_moves(search.request, rotation),
            most_learners=self.most_learners + excess_learners(search.request, rotation),
        )

    def towards_times_of(
        self, search: RotationSearch, rotation: Rotation, part: float
    ) -> "Targets":
        """The targets with this part of the further time that the rotation takes."""
        cycles = np.array(rotation.cycle_times(search.instance), dtype=np.float64)
        total = float(np.dot(search.request.weights, cycles))
        return self._replace(
            budget=self.budget + part * max(total - self.budget, 0),
            most_cycles=self.most_cycles + part * (cycles - self.most_cycles).clip(0),
        )

    def slower(self, tables: Tables, part: float, ceilings: Floats | float) -> "Targets":
        """The targets with this part more of the budget, which a period may use to its ceiling."""
        more = part * (self.budget + 1)
        cycles = np.minimum(self.most_cycles + more / tables.timing.weights, ceilings)
        cycles = np.maximum(cycles * tables.floor.is_open, self.most_cycles)
        return self._replace(budget=self.budget + more, most_cycles=cycles)

    def applied_to(self, tables: Tables) -> Tables:
        return tables._replace(
            floor=tables.floor._replace(most_moves=self.most_moves),
            pairs=tables.pairs._replace(most_learners=self.most_learners),
            timing=tables.timing._replace(most_caps=self.most_cycles),
        )


class Cooling(NamedTuple):
    """Temperatures, costs and penalties are in typical pairs."""

    moves: int
    start_temperature: float
    end_temperature: float
    move_cost: float
    overload_penalty: float  # at first, for an overload as long as a typical task
    # At first and at least. Close above 1 it draws people to small benches, which they can swap.
    new_task_penalty: float = _RULE_PENALTY
    pace: float = 35  # the logarithm of a penalty's rise, were its rule broken throughout
    max_preference_penalty: float = 30.0  # where preferences give way
    fairness: float = 0.0
    unevenness: float = 0.0  # of the periods' first shares of the slack
    hurry: float = 0.0  # the part of the start's slowdown to give back; 0 leaves the budget

    def temperature(self, progress: float) -> float:
        return self.start_temperature * (self.end_temperature / self.start_temperature) ** progress

    def between(self, start: float, end: float) -> "Cooling":
        return self._replace(start_temperature=start, end_temperature=end)


class Annealer:
    """Anneals a week: an array `[period, item]` of benches, with -1 for the absent."""

    def __init__(self, search: RotationSearch) -> None:
        request = self._request = search.request
        self.tables = tables_of(search)
        budget = float(min(search.budget, request.total_cycle(search.cycle_caps)))
        timing, wishes = self.tables.timing, self.tables.wishes
        self.wished = Targets(budget, timing.most_caps, wishes.most_moves, wishes.most_learners)
        self._task_time = max(float(self.tables.pairs.times.mean()), 1e-3)
        floor, crews = self.tables.floor, self.tables.stations.crew_size[:-1]
        self.is_replan = bool(self.tables.pairs.changing.any())
        self._is_rigid = bool(floor.most_moves.min() == 0 or floor.fixed_bench.min() >= 0)
        has_room = crews.min() < len(floor.is_in_layout)
        self._menu = proposals.menu(request.is_shared, has_room)

    def week_of(self, rotation: Rotation) -> Ints:
        workers = self._request.instance.worker_count
        return np.array([benches_of(plan, workers) for plan in rotation.plans])

    def rotation_of(self, week: Ints) -> Rotation:
        """Benches that stay empty all week are dropped, unless the request names them."""
        request, tasks, plans = self._request, self._request.instance.task_count, []
        if not self.tables.stations.may_stand.size:
            is_free = not (request.last_period or request.fixed_layout or self.is_replan)
            is_free = is_free and bool(self.tables.floor.is_open.all())
            kept = np.union1d(week[week >= 0], np.arange(0 if is_free else request.named_benches))
            week = np.where(week < 0, -1, kept.searchsorted(week))
        for period, benches in zip(request.periods, week, strict=True):
            seats = benches[tasks:]
            staffed = np.unique(seats[seats >= 0])
            teams = [np.flatnonzero(seats == bench) for bench in staffed]
            station_of = staffed.searchsorted(benches[:tasks])
            plans.append(period.locked or Balance.of_teams(teams, station_of, staffed))
        return Rotation(tuple(plans))

    def run(
        self,
        start: Ints,
        cooling: Cooling,
        targets: Targets,
        random: np.random.Generator,
        time_left: Callable[[], float],
    ) -> BestWeek:
        """The best valid week met. Its rank starts with minus infinity if there was none.

        The cooling hurries if it must, so as to end when `time_left` reaches 0.
        """
        tables = targets.applied_to(self.tables)
        state, prices = empty_state(tables, self._request.last_period), self._prices(cooling)
        periods, items = np.nonzero(start >= 0)
        edits = np.zeros((2 * start.size + 32, 3), dtype=np.int64)
        edits[: len(items)] = np.column_stack([periods, items, start[periods, items]])
        room = state.stations.loads * 0, state.pairs.variety * 0, state.moves.counted * 0
        stream = random.integers(1 << 62, size=1)
        draft = proposals.Draft(edits, stream, self._menu, self._is_rigid, *room)
        rank, rival = np.full((2, len(POSITION)), -np.inf)
        record = BestWeek(rank, rival, start.copy())
        limits = Penalties(
            _MIN_RULE_PENALTY,
            cooling.new_task_penalty,
            float(prices.overload.max()) / 8,
            cooling.max_preference_penalty if self._request.people_first else math.inf,
        )
        placing = Step(1, 1, 0.0, 1.0, 1.0, 1.0, limits, 0.0, first_edits=len(items))
        anneal(tables, state, prices, draft, record, placing)
        time_to_share = _share_out_time(tables, state, cooling, targets.budget, random)
        a_step = min(cooling.moves // _LEAST_STEPS, _PERIOD_MOVES_A_STEP // max(len(start), 5)) + 1
        a_round = min(len(items), a_step)
        rounds, progress, span = a_step // a_round, 0.0, time_left()
        while progress < 1 and (left := time_left()):
            used = 1 - left / span if left < span else 0.0
            stride = max(rounds * a_round / cooling.moves, used - progress)
            rise = 1 + min(cooling.pace * stride / rounds, 0.2)
            factors = rise, rise**-_FALL, rise**-_FALL_IF_VALID
            if progress > _ENDING:
                factors = rise**_ENDING_RISE, 1.0, 1.0
            temperature = cooling.temperature(progress)
            step = Step(rounds, a_round, temperature, *factors, limits, time_to_share, 0)
            anneal(tables, state, prices, draft, record, step)
            progress += stride
        return record

    def _prices(self, cooling: Cooling) -> Prices:
        pairs, request = self.tables.pairs, self._request
        periods, benches = len(request.periods), len(self.tables.floor.is_in_layout) + 1
        scale = CHANGE_COST / 2 if self.is_replan else 1.0
        # A task's other bench may spare a move before the period and one after.
        rearranging = 0.1 + 2.1 * cooling.move_cost
        all_tasks = scale * (2 + pairs.times.shape[1])
        overload = scale * cooling.overload_penalty / self._task_time
        return Prices(
            overload=np.full((periods, benches), overload),
            moves=np.full(periods, scale * _RULE_PENALTY),
            new_tasks=np.full(pairs.most_new.shape, scale * cooling.new_task_penalty),
            learners=np.full(periods, scale * _RULE_PENALTY),
            flaw=np.full(1, scale * _RULE_PENALTY),
            astray=np.full(1, scale * _RULE_PENALTY),
            move=cooling.move_cost,
            rearranging=rearranging,
            idle=all_tasks if request.puts_work_first else min(rearranging, 0.9),
            disturbance=CHANGE_COST,
            change=_MINOR_CHANGE_COST if request.people_first else CHANGE_COST,
            early_start=2 + float(pairs.rewards.max()),
            fairness=cooling.fairness,
        )


def _share_out_time(
    tables: Tables, state: State, cooling: Cooling, total: float, random: np.random.Generator
) -> float:
    """Set the caps: the start's cycle times, with what is left or lacking spread over them."""
    timing, is_open = tables.timing, tables.floor.is_open
    weights, least = timing.weights, timing.least_caps
    cycles = state.stations.loads.max(axis=1).clip(least, timing.most_caps)
    taken = float(np.dot(weights, cycles))
    if cooling.hurry:
        cut = cooling.hurry * (taken - float(np.dot(weights, least)))
        total = min(total, taken - max(cut, timing.grain))
    if taken <= total:
        luck = random.lognormal(0, cooling.unevenness, len(cycles))
        sure, shares = cycles, is_open * (timing.bases + 1) * luck
    else:
        sure = np.minimum(timing.bases, cycles)
        sure = sure if np.dot(weights, sure) <= total else least
        shares = cycles - sure
    extra = (total - np.dot(weights, sure)) * shares / max(np.dot(weights, shares), 1e-9)
    caps = sure + np.floor(extra / timing.grain) * timing.grain
    state.stations.caps[:] = np.where(is_open, caps.clip(0, timing.most_caps), cycles)
    return total
