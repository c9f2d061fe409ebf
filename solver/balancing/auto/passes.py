"""Set up a pass of the beam, run it and read its answer."""

from dataclasses import dataclass, replace

import numpy as np

from solver.balancing.auto import arrays
from solver.balancing.auto.arrays import PARENT, Beam, Costs, Question
from solver.balancing.auto.direction import NO_PAIRS, Direction
from solver.balancing.auto.guides import Guide, Valuer
from solver.balancing.auto.packing import Packing, packing_prices
from solver.balancing.auto.sweep import sweep
from solver.balancing.twins import find_twins
from solver.engine.bit_sets import word_count
from solver.engine.race import Answer
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Ints
from solver.rules.registry import allowed

_MOST_CELLS = 3_000_000  # of the table that guides the search for loads
_MIRRORED_BYTES = np.packbits(np.unpackbits(np.arange(256, dtype=np.uint8)), bitorder="little")
ANY_NUMBER = 0  # of stations, up to those that a pass allows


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
        packing = packing_prices(self.directions[0], cycle_time, halt)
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
            view.outranks if request.guide.trades else NO_PAIRS,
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
