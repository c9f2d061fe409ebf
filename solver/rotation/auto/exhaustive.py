"""Try every rotation of a tiny line, in the periods' order, which proves what no bound can."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import combinations
from operator import add, itemgetter, or_
from typing import NamedTuple

from solver.model.balance import Balance
from solver.model.changeover import change_over
from solver.model.period import LastPeriod
from solver.model.rotation import Rotation
from solver.model.times import CANNOT, Ticks, team_load
from solver.rotation.lines import PeriodLine
from solver.rotation.measures import flawless, idle_count, measure
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import caps, is_ordered, rules_of
from solver.rules.verify import violations
from solver.rules.verify_rotation import rotation_violations

_MOST_TASKS = 14
_MOST_WORKERS = 5
_STEPS_A_CHECK = 40  # of a rotation by the rules; a step takes about a microsecond

Teams = tuple[tuple[int, ...], ...]


class _TooLargeError(Exception):
    pass


class _Sums(NamedTuple):
    """Over some periods: what they have, or the best that they could."""

    left_out: int = 0
    changes: int = 0
    time: Ticks = 0  # weighted cycle time
    pairs: int = 0  # as bits
    value: int = 0  # of each period's pairs on their own

    def plus(self, other: "_Sums") -> "_Sums":
        left_out, changes, time, _, value = map(add, self, other)
        return _Sums(left_out, changes, time, self.pairs | other.pairs, value)


class _Choice(NamedTuple):
    plan: Balance
    floor: LastPeriod
    sums: _Sums


class Exhaustive:
    def __init__(self, search: RotationSearch, steps: int) -> None:
        self._search, self._request, self._steps = search, search.request, steps
        self._best, self._best_rank = search.best, search.measures and search.measures.major_rank
        self._is_ordered = is_ordered(search.request)
        self._most_moves = caps(search.request).moves.tolist()
        self._choices: list[list[_Choice]] = []
        self._prospects = [_Sums()]  # by period: from it on
        self._pairs_by_value: dict[int, int] = {}

    def run(self) -> None:
        """Offer the best rotation met, and record the proof if the steps were enough."""
        search, values = self._search, self._request.pair_values
        if values.shape[1] > _MOST_TASKS or max(len(x.crew) for x in search.lines) > _MOST_WORKERS:
            return
        if self._request.people_first and self._request.is_replan:
            return  # it does not count the people disturbed
        for cell, value in enumerate(values.ravel().tolist()):
            self._pairs_by_value[value] = self._pairs_by_value.get(value, 0) | 1 << cell
        unbased = [replace(period, base_cycle=None) for period in self._request.periods]
        self._beginnings = [
            replace(self._request, periods=tuple(unbased[: last + 1]))
            for last in range(len(unbased))
        ]
        try:
            by_cap = sorted(zip(search.lines, search.cycle_caps, strict=True), key=itemgetter(1))
            longest = dict(by_cap)
            plans = {line: self._plans(line, longest[line]) for line in search.open_lines}
            self._choices = [self._choices_for(at, plans) for at in range(len(search.lines))]
            if all(self._choices):
                for choices in reversed(self._choices):
                    self._prospects.insert(0, _best_of(choices).plus(self._prospects[0]))
                self._choose([], self._request.last_period, _Sums(), 0)
            is_proof = self._is_proof()
        except _TooLargeError:
            is_proof = False
        if is_proof:
            search.record_proof(self._best)
        elif self._best:
            search.offer(self._best, vouched=True)

    def _is_proof(self) -> bool:
        """Rotations in which a preference gives way were not tried, and may have less idleness."""
        if not self._request.people_first:
            return True
        best = self._best and measure(self._request, self._best)
        return bool(best and not best.gives_way and best.left_out <= self._search.least_left_out)

    def _spend(self, steps: int) -> None:
        self._steps -= steps
        if self._steps < 0 or (steps > 1 and self._search.clock.expired):
            raise _TooLargeError

    def _plans(self, line: PeriodLine, cap: Ticks) -> list[Balance]:
        """Unless benches matter, one for each way of sharing out the tasks among the people."""
        plans: dict[object, Balance] = {}
        for teams in _line_ups(tuple(range(len(line.crew))), line.instance.rules.share):
            for station_of in self._task_places(line, teams, cap):
                team_of = tuple(teams[station] for station in station_of)
                key = (teams, station_of) if self._is_ordered else team_of
                if key not in plans:
                    self._spend(20)
                    if not violations(line.instance, plan := Balance.of_teams(teams, station_of)):
                        plans[key] = plan
        if not self._is_ordered:
            return [line.expand(plan) for plan in plans.values()]
        placed = []
        for plan in plans.values():
            stations = len(plan.teams)
            for benches in combinations(range(self._request.bench_count), stations):
                self._spend(20)
                if not violations(line.instance, at_benches := replace(plan, benches=benches)):
                    placed.append(line.expand(at_benches))
        return placed

    def _task_places(self, line: PeriodLine, teams: Teams, cap: Ticks) -> Iterator[tuple[int, ...]]:
        times, precedence = line.instance.times.tolist(), line.instance.precedence
        at = [0] * precedence.count

        def place(done: int, loads: list[list[int]]) -> Iterator[tuple[int, ...]]:
            self._spend(2)
            if done == len(at):
                yield tuple(at)
                return
            task = precedence.order[done]
            for station in range(max([0, *(at[a] for a in precedence.before[task])]), len(teams)):
                people = zip(loads[station], teams[station], strict=True)
                more = [load + times[worker][task] for load, worker in people]
                if max(more) < CANNOT and team_load(more) <= cap:
                    at[task] = station
                    yield from place(done + 1, [*loads[:station], more, *loads[station + 1 :]])

        return place(0, [[0] * len(team) for team in teams])

    def _choices_for(self, index: int, plans: dict[PeriodLine, list[Balance]]) -> list[_Choice]:
        request, period, choices = self._request, self._request.periods[index], []
        kept = set(period.previous.pairs) if period.previous and not period.locked else None
        for plan in [period.locked] if period.locked else plans[self._search.lines[index]]:
            self._spend(15)
            if (cycle := plan.cycle_time(request.instance)) <= self._search.cycle_caps[index]:
                pairs = plan.pairs
                bits = sum(1 << worker * len(plan.station_of) + task for worker, task in pairs)
                left_out = idle_count(plan) * request.puts_work_first
                changes = len(set(pairs) - kept) if kept else 0
                time = cycle * request.weights[index]
                sums = _Sums(left_out, changes, time, bits, self._value(bits))
                choices.append(_Choice(plan, LastPeriod.of(plan), sums))
        return sorted(choices, key=lambda choice: choice.sums[:3])

    def _value(self, pairs: int) -> int:
        by_value = self._pairs_by_value.items()
        return sum(value * (pairs & bits).bit_count() for value, bits in by_value)

    def _choose(
        self, plans: list[Balance], floor: LastPeriod | None, so_far: _Sums, first: int
    ) -> None:
        """`first` skips reorderings of periods that are alike, unless their order matters."""
        at, periods = len(plans), self._request.periods
        if at == len(periods):
            rank = measure(self._request, rotation := Rotation(tuple(plans))).major_rank
            is_better = not self._best_rank or rank > self._best_rank
            if is_better and not rotation_violations(self._request, rotation):
                self._best, self._best_rank = rotation, rank
            return
        is_repeated = not self._is_ordered and [self._choices[at]] == self._choices[at + 1 : at + 2]
        for index, choice in enumerate(self._choices[at][first:], first):
            self._spend(1 + len(self._pairs_by_value) // 4)
            sums = so_far.plus(choice.sums)
            if not self._may_pay(sums, self._prospects[at + 1]):
                continue
            self._spend(5)
            after, changeover = change_over(floor, choice.floor)
            longer = [*plans, choice.plan]
            if len(changeover.counted) <= self._most_moves[at] and self._is_valid(longer):
                self._choose(longer, after, sums, index if is_repeated else 0)

    def _may_pay(self, sums: _Sums, ahead: _Sums) -> bool:
        if sums.time + ahead.time > self._search.budget:
            return False
        value = min(self._value(sums.pairs) + ahead.value, self._value(sums.pairs | ahead.pairs))
        hope = flawless(sums.left_out + ahead.left_out, sums.changes + ahead.changes, value)
        return not self._best_rank or hope > self._best_rank

    def _is_valid(self, plans: list[Balance]) -> bool:
        """No later period can mend what the first ones break."""
        request, rotation = self._beginnings[len(plans) - 1], Rotation(tuple(plans))
        for rule in rules_of(request):
            self._spend(_STEPS_A_CHECK)
            if any(rule.violations(request, rotation)):
                return False
        return True


def _best_of(choices: list[_Choice]) -> _Sums:
    """The choices are sorted. Whichever is taken, it is no better than this."""
    left_out, changes, times, pairs, values = zip(*(choice.sums for choice in choices), strict=True)
    return _Sums(left_out[0], changes[0], min(times), reduce(or_, pairs), max(values))


def _line_ups(crew: tuple[int, ...], share: int) -> Iterator[Teams]:
    """Every row of teams."""
    if not crew:
        yield ()
    for size in range(1, share + 1):
        for team in combinations(crew, size):
            for rest in _line_ups(tuple(w for w in crew if w not in team), share):
                yield team, *rest
