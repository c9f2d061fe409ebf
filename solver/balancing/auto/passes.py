"""Set up a pass of the beam from one end of the line, run it and read its answer."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from solver.balancing.auto import arrays
from solver.balancing.auto.arrays import PARENT, Beam, Costs, Question
from solver.balancing.auto.guides import Guide, Valuer
from solver.balancing.auto.knapsack import Loads
from solver.balancing.auto.packing import Packing, packing_prices
from solver.balancing.auto.sweep import sweep
from solver.balancing.twins import find_twins
from solver.engine.bit_sets import word_count
from solver.engine.race import Answer
from solver.model.balance import Balance
from solver.model.bounds import station_windows
from solver.model.instance import Instance
from solver.model.precedence import Precedence
from solver.model.times import Flags, Floats, Ints
from solver.rules.registry import allowed
from solver.rules.rule import Allowed

_MOST_CELLS = 3_000_000  # of the table that guides the search for loads
_MIRRORED_BYTES = np.packbits(np.unpackbits(np.arange(256, dtype=np.uint8)), bitorder="little")
ANY_NUMBER = 0  # of stations, up to those that a pass allows
_NO_PAIRS: Flags = np.empty((0, 0), dtype=np.bool_)
_MOST_COMPARISONS = 30_000_000  # so that Stop stays prompt


@dataclass(frozen=True)
class Pass:
    cycle_time: int
    stations: int
    guide: Guide
    width: int
    backward: bool = False
    proves: bool = False  # give up as soon as anything has to be cut off
    most_idle: int = arrays.ANY_IDLE


class Searcher:
    """Answers passes over one line, from any number of threads."""

    def __init__(self, instance: Instance, stations: int | None = None) -> None:
        """With fewer `stations` than workers, or `ANY_NUMBER`, it also chooses the crew."""
        self.instance = instance
        self.uses_everyone = stations in (None, instance.worker_count)
        self.may_end_early = stations == ANY_NUMBER
        # Counted from the other end, station numbers would depend on the size of the crew.
        self.is_one_way = instance.rules.name_stations and not self.uses_everyone
        # A state knows the worker at one open end only.
        self.builds_from_both_ends = not (self.is_one_way or instance.rules.space_people)
        self.valuer = Valuer(instance.times, uses_everyone=self.uses_everyone)
        rules = allowed(instance)
        self.directions = [Direction(instance, rules, backward=way) for way in (False, True)]
        self.twins = find_twins(rules)
        self._spacing = rules.spacing
        self._packings: dict[int, Packing] = {}

    def widest(self, memory: int, levels: int) -> int:
        """The widest beam that fits in so many bytes."""
        tasks, workers = self.instance.task_count, self.instance.worker_count
        return max(1, memory // arrays.bytes_per_width(tasks, workers, levels))

    def packing(self, cycle_time: int, halt: Ints) -> Packing:
        """Prices for identical workers. They serve every number of stations, so they are kept."""
        if cycle_time in self._packings:
            return self._packings[cycle_time]._replace(work=0)
        view = self.directions[0]
        packing = packing_prices(view.times[0], view.loads, cycle_time, halt)
        if not halt[0]:
            self._packings[cycle_time] = packing
        return packing

    def run(self, request: Pass, halt: Ints) -> Answer:
        """Run one pass. Setting `halt[0]` ends it at once, without an answer."""
        tasks = self.instance.task_count
        # A line's ends leave the least choice, so a tight one is best closed in its middle.
        far = int(request.guide.far_share * request.stations) if self.builds_from_both_ends else 0
        start, work, is_whole = arrays.first_level(tasks, self.instance.worker_count), 0, True
        if far:
            opening = replace(request, backward=not request.backward)
            far_beam = arrays.new_beam(tasks, start, request.width, far, halt)
            self.sweep(opening, self.costs(opening), far_beam, range(far))
            work, is_whole = far_beam.tally.work, not far_beam.tally.was_cut
            if far_beam.tally.is_finished:
                return Answer(
                    self.plan(gains_of(_ancestry(far_beam, 1)), opening.backward), False, work
                )
            start = self.turned(far_beam.children[: far_beam.tally.children])
        beam = arrays.new_beam(tasks, start, request.width, request.stations - far, halt)
        if len(start):
            self.sweep(request, self.costs(request), beam, range(request.stations - far), far)
        work += beam.tally.work
        if not beam.tally.is_finished:
            return Answer(None, is_whole and not (beam.tally.was_cut or halt[0]), work)
        states = _ancestry(beam, len(start))
        gains = gains_of(states)
        if far:
            far_beam.tally.children = states[-2, PARENT]
            gains = np.vstack([self.turned(gains_of(_ancestry(far_beam, 1)))[::-1], gains])
        return Answer(self.plan(gains, request.backward), False, work)

    def turned(self, states: Ints) -> Ints:
        """The same states, with the tasks numbered from the other end."""
        words, turned = word_count(self.instance.task_count), states.astype("<i8")
        mirrored = _MIRRORED_BYTES.take(turned[:, :words].view(np.uint8)[:, ::-1]).view("<u8")
        spare = np.uint64(64 * words - self.instance.task_count)
        shifted = mirrored >> spare
        shifted[:, :-1] |= mirrored[:, 1:] << np.uint64(63) - spare << np.uint64(1)
        turned[:, :words] = shifted.view("<i8")
        return turned

    def sweep(
        self, request: Pass, costs: Costs, beam: Beam, stations: range, far: int = 0
    ) -> float:
        """Extend the beam by these stations, after `far` were built from the other end."""
        tasks = self.instance.task_count
        columns = max(request.guide.columns, min(2048, 12 * tasks // request.stations))
        shift = (request.cycle_time // min(columns, _MOST_CELLS // tasks)).bit_length()
        space = arrays.new_workspace(tasks, request.cycle_time, shift)
        question = self._question(request, far)
        return sweep(question, costs, beam, space, stations.start, stations.stop)

    def costs(self, request: Pass) -> Costs:
        view = self.directions[request.backward]
        return self.valuer.costs(view.times, view.followers, request.cycle_time, request.guide)

    def _question(self, request: Pass, far: int) -> Question:
        view, stations = self.directions[request.backward], request.stations
        return Question(
            view.times,
            view.graph.predecessors,
            view.graph.successors,
            view.earliest,
            view.latest(request.cycle_time, stations),
            view.may_stand,
            view.must_stand_by if self.uses_everyone else np.full(len(view.times), stations),
            self._spacing,
            self.twins,
            view.outranks if request.guide.trades else _NO_PAIRS,
            request.cycle_time,
            stations - far,
            self.may_end_early,
            request.most_idle,
            request.proves,
        )

    def plan(self, gains: Ints, backward: bool) -> Balance:
        """The balance made of the tasks and worker that each station added, last first."""
        tasks = self.instance.task_count
        gained = np.unpackbits(gains.astype("<i8").view(np.uint8), axis=1, bitorder="little")
        gained = gained if backward else gained[::-1]
        station_of = np.empty(tasks, dtype=np.int64)
        station_of[self.directions[backward].order] = gained[:, :tasks].argmax(axis=0)
        return Balance.of(gained[:, 64 * word_count(tasks) :].argmax(axis=1), station_of)


def _ancestry(beam: Beam, first_rows: int) -> Ints:
    """The child after the last one counted, and each state before it."""
    states = [beam.children[beam.tally.children]]
    while (parent := states[-1][PARENT]) >= first_rows:
        states.append(beam.levels[parent])
    return np.array([*states, beam.levels[parent]])


def gains_of(ancestry: Ints) -> Ints:
    return ancestry[:-1, : arrays.LAST] ^ ancestry[1:, : arrays.LAST]


class Direction:
    """The line as seen from one end, with its tasks renumbered in a working order."""

    def __init__(self, instance: Instance, rules: Allowed, *, backward: bool) -> None:
        self._instance, self._backward = instance, backward
        step = -1 if backward else 1
        self.order = np.array(instance.precedence.order[::step])
        number = np.argsort(self.order).tolist()
        arcs = [arc[::step] for arc in instance.precedence.essential_arcs]
        self.graph = Precedence(len(number), [(number[i], number[j]) for i, j in arcs])
        self.times = instance.times.take(self.order, axis=1)
        closure = instance.precedence.closure[np.ix_(self.order, self.order)]
        self._closure = closure.T if backward else closure
        self.followers = self._closure.mean(axis=1)  # the share of tasks that wait for each
        self.may_stand = np.ascontiguousarray(rules.worker_at[:, ::step])
        last = self.may_stand.shape[1] - 1
        self.must_stand_by = last - self.may_stand[:, ::-1].argmax(axis=1)
        self._is_tied = ~rules.task_at[self.order].all(axis=1)
        windows = np.take(rules.task_windows(instance.precedence), self.order, axis=1)
        self.earliest, self._latest = last - windows[::-1] if backward else windows

    def latest(self, cycle_time: int, stations: int) -> Ints:
        """Each task's last possible station."""
        first, last = station_windows(self._instance, cycle_time, stations)
        return np.minimum(
            self._latest, (stations - 1 - first if self._backward else last)[self.order]
        )

    @cached_property
    def outranks(self) -> Flags:
        """Jackson's dominance: i takes everyone as long as j, and all that follows j follows i.

        A load that can trade j for i loses nothing by it. Unlike workers leave too few such pairs.
        """
        count = len(self.order)
        pairs = np.outer(~self._is_tied, ~self._is_tied)
        distinct = {row.tobytes(): row for row in self.times}.values()
        if len(distinct) * count**2 > _MOST_COMPARISONS:
            return _NO_PAIRS
        for times in distinct:
            pairs &= times[:, None] >= times
            if np.count_nonzero(pairs) <= count + count // 4:
                return _NO_PAIRS
        for task, followers in enumerate(self.graph.after):
            if followers:
                pairs[:, task] &= self._closure[:, followers].all(axis=1)
        return pairs & ~np.tril(pairs.T)  # of two equals, the first outranks the second

    def loads(self, cycle_time: int) -> Loads:
        reaches = self._closure | np.eye(len(self.order), dtype=np.bool_)
        tables = np.argsort(self._kinds, axis=1), _bit_sets(reaches), _bit_sets(reaches.T)
        return Loads(self._kinds, cycle_time, *tables, self._time_between <= cycle_time)

    @cached_property
    def _kinds(self) -> Ints:
        """The times, with a single row for identical workers."""
        return self.times[:1] if (self.times == self.times[0]).all() else self.times

    @cached_property
    def _time_between(self) -> Floats:
        """[worker, task, task]: the time of the two, and of all that must come between them."""
        closure, times = self._closure.astype(np.float64), self._kinds.astype(np.float64)
        between = np.zeros((len(times), *closure.shape))
        for task in range(len(closure)):
            leaders, followers = np.flatnonzero(closure[:, task]), closure[task, task:]
            between[:, leaders, task:] += times[:, task, None, None] * followers
        return between + between.transpose(0, 2, 1) + times[:, :, None] + times[:, None, :]


def _bit_sets(rows: Flags) -> Ints:
    padded = np.zeros((len(rows), 64 * word_count(len(rows))), dtype=np.bool_)
    padded[:, : len(rows)] = rows
    return np.packbits(padded, axis=1, bitorder="little").view("<i8")
