"""What a crew can make on a job, by short runs of the line's own annealer, remembered.

A set of workers, tasks or periods is a mask: the bits of an integer.
"""

import math
import random
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from solver.allocation.request import AllocationRequest
from solver.balancing.annealing.line import OUT, ItemLine, ItemTables, crew_tables
from solver.balancing.annealing.metropolis import Schedule, anneal_stations
from solver.engine.race import NO_HALT
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import CANNOT, Floats, Ints
from solver.rules.reduction import reduce_rules

_MOVES_PER_ITEM, _MOST_MOVES = 100, 150_000  # of a first run, and of any
_WARM_TEMPERATURES, _COLD_TEMPERATURES = (0.02, 0.1), (0.05, 0.3)
_SQUEEZES = (0.005, 0.03)
_LEEWAY = 1.15  # how much slower than expected a changed crew's first limit is
_WIDENINGS = 2  # of the teams, beyond what the crew's size takes
_MOST_REMEMBERED = 2_000_000  # tasks and people, in all the plans of one line
_TINY = 1e-9


def mask_of(members: Iterable[int]) -> int:
    return sum(1 << int(member) for member in set(members))


def members_of(mask: int) -> list[int]:
    members = []
    while mask:
        lowest = mask & -mask
        members.append(lowest.bit_length() - 1)
        mask ^= lowest
    return members


class Staffing(NamedTuple):
    """A crew on a job, and the best plan known for it."""

    crew: int
    rate: float  # units in a tick; 0 without a plan
    working: int  # the mask of those who have tasks
    learning: float
    pace: float  # the sum of the crew's `Balancer.paces`
    stations: tuple[int, ...] = ()  # of the tasks, then of the crew; () for an estimate
    runs: int = 0


NOBODY = Staffing(0, 0.0, 0, 0.0, 0.0)


@dataclass(frozen=True)
class _Folded:
    """The line's tables, with the pins of some people folded in."""

    tables: ItemTables
    new_tasks: Ints  # [task, worker], for the caps: a task here may be a kept-together group
    can_do: dict[int, int]  # by worker of the request: a mask of tasks


class Balancer:
    """Balances crews of one line. Periods with the same rules and parts share one."""

    def __init__(
        self, request: AllocationRequest, job: int, instance: Instance, parts: dict[int, float]
    ) -> None:
        self.workers, self.parts = request.workers_of[job], parts
        own, caps = request.jobs[job], dict(request.own_max_new)
        self._caps = np.array([caps.get(w, instance.task_count) for w in self.workers], np.int64)
        known = np.ones_like(instance.able) if own.known is None else np.asarray(own.known, bool)
        self._is_new = ~known & (self._caps < instance.task_count)[:, None]
        is_out = self._is_new & (self._caps == 0)[:, None]
        self.instance = replace(instance, times=np.where(is_out, CANNOT, instance.times))
        self._shares_as_needed = own.shares_as_needed
        self._own = {worker: index for index, worker in enumerate(self.workers)}
        self.pinned = mask_of(self.workers[worker] for _, worker in instance.rules.pinned)
        self._folded: dict[int, _Folded] = {}
        self._known: dict[int, Staffing] = {}
        values = () if own.learning is None else np.asarray(own.learning).tolist()
        self._learning = dict(zip(self.workers, values, strict=False))
        self.paces = [0.0] * len(request.workers)  # what each adds to a crew's rate, roughly
        for worker, pace in zip(self.workers, _paces(self.instance).tolist(), strict=True):
            self.paces[worker] = pace * parts.get(worker, 1.0)
        self.able = mask_of(worker for worker in self.workers if self.paces[worker])
        self.most_people = min(instance.station_count, instance.task_count) * instance.rules.share

    def can_do(self, worker: int) -> int:
        """A mask of tasks, in the order of `uncovered`."""
        return self._fold(self.pinned).can_do.get(worker, 0)

    def uncovered(self, crew: int) -> int:
        """The mask of the tasks that nobody in the crew can do."""
        folded, covered = self._fold(crew), 0
        for worker in members_of(crew):
            covered |= folded.can_do[worker]
        return ~covered & (1 << len(folded.tables.times)) - 1

    def estimate(self, crew: int, like: Staffing, hope: float) -> Staffing:
        """What is known of a crew, or else its rate in proportion to a like one's, times `hope`."""
        if not crew:
            return NOBODY
        if known := self._known.get(crew):
            return known
        pace = like.pace
        for worker in members_of(crew ^ like.crew):
            pace += self.paces[worker] if crew >> worker & 1 else -self.paces[worker]
        if not like.rate:
            return Staffing(crew, pace * hope, crew, crew.bit_count() * bool(self._learning), pace)
        newcomers = members_of(crew & ~like.crew)
        learning = like.learning + sum(self._learning.get(worker, 0) for worker in newcomers)
        return Staffing(crew, like.rate * pace / like.pace * hope, crew, learning, pace)

    def staff(self, crew: int, like: Staffing, chance: random.Random) -> Staffing:
        """A crew's staffing, balanced from that of a like crew if it is new."""
        if not crew:
            return NOBODY
        return self._known.get(crew) or self._balance(crew, like, 1, chance)

    def improve(self, crew: int, chance: random.Random) -> Staffing:
        """Balance a crew once more, for longer than before."""
        known = self.staff(crew, NOBODY, chance)
        like = known if chance.random() < 0.5 else NOBODY
        return self._balance(crew, like, 2 + known.runs, chance)

    def plan(self, staffing: Staffing) -> Balance:
        """As a plan of the job's instance."""
        crew = [self._own[worker] for worker in members_of(staffing.crew)]
        reduction = reduce_rules(self.instance.with_crew(crew))
        balance = ItemLine(reduction.instance).balance(np.array(staffing.stations))
        return reduction.expand(balance).in_full_line(crew)

    def _balance(self, crew: int, like: Staffing, effort: int, chance: random.Random) -> Staffing:
        people = members_of(crew)
        pace = sum(self.paces[worker] for worker in people)
        found = Staffing(crew, 0.0, 0, 0.0, pace)
        for team in () if self.uncovered(crew) else self._team_sizes(len(people)):
            tried = self._anneal(found, team, found if found.rate else like, effort, chance)
            if tried.working.bit_count() > found.working.bit_count():
                found = tried
            if found.working in (0, crew):
                break
        known = self._known.get(crew, found)
        best = max(known, found, key=lambda each: (each.working.bit_count(), each.rate))
        if len(self._known) * (self.instance.task_count + len(people)) > _MOST_REMEMBERED:
            self._known = {}
        best = self._known[crew] = best._replace(runs=known.runs + 1)
        return best

    def _team_sizes(self, people: int) -> range:
        """The most at one station, to try in turn until everyone has work."""
        share = self.instance.rules.share
        least = math.ceil(people * share / self.most_people) if self._shares_as_needed else share
        return range(min(least, share), min(least + _WIDENINGS, share) + 1)

    def _anneal(
        self, empty: Staffing, team: int, like: Staffing, effort: int, chance: random.Random
    ) -> Staffing:
        people = members_of(empty.crew)
        columns = np.array([self._own[worker] for worker in people])
        folded = self._fold(empty.crew)
        tables = crew_tables(folded.tables, columns)
        tables = tables._replace(most_people=np.minimum(tables.most_people, team))
        if self._is_new[columns].any():
            new_tasks = folded.new_tasks.take(columns, axis=1)
            tables = tables._replace(new_tasks=new_tasks, new_caps=self._caps[columns])
        times = tables.times
        if like.rate and like.stations:
            start, temperatures = _changed(like, people, team, chance), _WARM_TEMPERATURES
            limit = like.pace / like.rate / empty.pace * (1 if like.crew == empty.crew else _LEEWAY)
        else:
            start = self._spread(len(times), len(people), chance.randint(1, team), chance)
            temperatures = _COLD_TEMPERATURES
            limit = float((tables.times % CANNOT).sum(axis=0).max())
        moves = min(_MOST_MOVES, _MOVES_PER_ITEM * len(start) * effort)
        squeeze, temperature = chance.uniform(*_SQUEEZES), chance.uniform(*temperatures)
        schedule = Schedule(limit, squeeze, 0.0, len(people), moves, temperature)
        found = empty
        for all_work in (False, True):  # work for everyone ranks above speed, if it can be had
            tables = tables._replace(all_work=all_work)
            slots = anneal_stations(tables, start, schedule, chance.getrandbits(62), NO_HALT)
            if slots is None:
                break
            found = self._measured(empty, people, times, slots)
            if found.working == found.crew or len(people) > self.most_people:
                break
            start = np.array(found.stations)
            schedule = schedule._replace(limit=max(limit, 1.5 / found.rate))
        return found

    def _measured(self, empty: Staffing, people: list[int], times: Ints, slots: Ints) -> Staffing:
        of_task, of_person = slots[: len(times)], slots[len(times) :]
        does = of_task[:, None] == of_person
        own_rates = does / np.maximum((times * does).sum(axis=0), _TINY)
        rates = own_rates.sum(axis=1)
        rate = rates.min() - sum(
            (1 - self.parts[worker]) * (rates.min() - (rates - own_rates[:, index]).min())
            for index, worker in enumerate(people)
            if worker in self.parts
        )
        working = [w for w, has in zip(people, does.any(axis=0).tolist(), strict=True) if has]
        return empty._replace(
            rate=max(float(rate), _TINY**2),
            working=mask_of(working),
            learning=sum(self._learning.get(worker, 0.0) for worker in working),
            stations=_without_gaps(slots.tolist()),
        )

    def _spread(self, tasks: int, people: int, team: int, chance: random.Random) -> Ints:
        """Equal runs of the tasks for equal teams, whether or not they can do them."""
        count = min(self.instance.station_count, tasks, -(-people // team))
        seats = chance.sample(range(people), people)
        return np.array([t * count // tasks for t in range(tasks)] + [s % count for s in seats])

    def _fold(self, crew: int) -> _Folded:
        """Pins of those outside the crew lapse."""
        lapsed = self.pinned & ~crew
        if lapsed not in self._folded:
            pins = self.instance.rules.pinned
            kept = tuple(pin for pin in pins if not lapsed >> self.workers[pin[1]] & 1)
            rules = replace(self.instance.rules, pinned=kept)
            reduction = reduce_rules(replace(self.instance, rules=rules))
            tables = ItemLine(reduction.instance).tables
            new_tasks = np.zeros_like(tables.times)
            np.add.at(new_tasks, list(reduction.group_of), self._is_new.T)
            in_order = new_tasks[list(reduction.instance.precedence.order)]
            able = (mask_of(np.flatnonzero(times < CANNOT)) for times in tables.times.T)
            can_do = dict(zip(self.workers, able, strict=True))
            self._folded[lapsed] = _Folded(tables, in_order, can_do)
        return self._folded[lapsed]


def _changed(like: Staffing, people: list[int], team: int, chance: random.Random) -> Ints:
    """Another crew's stations. Newcomers take the places of those who left, or find others."""
    old = members_of(like.crew)
    tasks = len(like.stations) - len(old)
    place: dict[int, float] = dict(zip(old, like.stations[tasks:], strict=True))
    vacant = [place[worker] for worker in old if worker not in people]
    for worker in people:
        if worker not in place and vacant:
            place[worker] = vacant.pop()
        elif worker not in place:
            beside = chance.random() if team == 1 else 0
            place[worker] = like.stations[chance.randrange(tasks)] + beside
    seats = [max(0.0, place[worker]) for worker in people]
    nearest = {
        station: min(seats, key=lambda seat: (abs(seat - station), seat))
        for station in set(like.stations[:tasks])
    }
    return np.array(_without_gaps([nearest[at] for at in like.stations[:tasks]] + seats))


def _without_gaps(places: list[float]) -> tuple[int, ...]:
    number = {place: index for index, place in enumerate(sorted(set(places) - {OUT}))}
    return tuple(number.get(place, OUT) for place in places)


def _paces(instance: Instance) -> Floats:
    """By worker: units in a tick, if all the work were like the half that suits them best."""
    times = np.where(instance.able, instance.times + 0.01, math.inf)
    ranked = np.sort(times, axis=0)
    usual = ranked[instance.able.sum(axis=0) // 2, np.arange(instance.task_count)]
    usual = np.where(np.isfinite(usual), usual, 0.01)
    speeds = -np.sort(-usual / times, axis=1)[:, : -(-instance.task_count // 2)]
    return 0.8 * speeds.mean(axis=1) / usual.sum()
