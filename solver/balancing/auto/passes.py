"""Set up a pass of the beam, run it and read its answer."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.balancing.auto import arrays
from solver.balancing.auto.arrays import Beam, Question
from solver.balancing.auto.guides import Guide, Valuer
from solver.balancing.auto.sweep import sweep
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.precedence import Precedence
from solver.model.times import Flags, Ints
from solver.rules.registry import allowed

# A proof's levels swell in the middle of the line only, so few of them are ever full.
_FULL_LEVELS_IN_PROOF = 6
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


class Answer(NamedTuple):
    balance: Balance | None
    is_impossible: bool
    depth: float  # in stations
    work: int


class _Direction:
    """The line as seen from one end, with tasks renumbered in a working order."""

    def __init__(self, instance: Instance, backward: bool) -> None:
        step = -1 if backward else 1
        self.order = np.array(instance.precedence.order[::step])
        number = np.argsort(self.order).tolist()
        arcs = [arc[::step] for arc in instance.precedence.essential_arcs]
        self.graph = Precedence(len(number), [(number[i], number[j]) for i, j in arcs])
        self.times = np.ascontiguousarray(instance.times[:, self.order])
        closure, fastest = self.graph.closure, self.times.min(axis=0)
        self.followers = closure.mean(axis=1)
        self.work_from = fastest + closure @ fastest
        may_stand, may_lie = allowed(instance).places
        self.may_stand = np.ascontiguousarray(may_stand[:, ::step])
        may_lie = may_lie[self.order, ::step]
        self.earliest = np.where(may_lie.any(axis=1), may_lie.argmax(axis=1), may_lie.shape[1])
        self.latest = _last_true(may_lie)
        for task in np.flatnonzero(~may_lie[:, -1]):
            self.latest[closure[:, task]] = self.latest[closure[:, task]].clip(
                max=self.latest[task]
            )


def _last_true(table: Flags) -> Ints:
    return table.shape[1] - 1 - table[:, ::-1].argmax(axis=1)


class Searcher:
    """Answers passes over one line, from any number of threads."""

    def __init__(self, instance: Instance, stations: int | None = None) -> None:
        """With fewer `stations` than workers, or `ANY_NUMBER`, it also chooses the crew."""
        self.instance = instance
        self.uses_everyone = stations in (None, instance.worker_count)
        self.may_end_early = stations == ANY_NUMBER
        self.valuer = Valuer(instance.times, uses_everyone=self.uses_everyone)
        self._directions = [_Direction(instance, backward) for backward in (False, True)]
        self._twin_before, self._copies = _twins(instance.times, self._directions[0].may_stand)

    def widest(self, memory: int, *, proves: bool) -> int:
        """The widest beam that fits in so many bytes."""
        tasks, workers = self.instance.task_count, self.instance.worker_count
        return max(1, memory // arrays.bytes_per_width(tasks, workers, self._levels(proves)))

    def run(self, request: Pass, halt: Ints) -> Answer:
        """Setting `halt[0]` ends the pass at once, without an answer."""
        tasks, workers = self.instance.task_count, self.instance.worker_count
        view = self._directions[request.backward]
        levels = self._levels(request.proves and request.width > 1000)
        beam = arrays.new_beam(tasks, workers, request.width, levels, halt)
        capacities = min(2048, max(64, 12 * tasks // request.stations))
        shift = (request.cycle_time // capacities).bit_length()
        depth = sweep(
            self._question(request),
            self.valuer.costs(view.times, view.followers, request.cycle_time, request.guide),
            beam,
            arrays.new_remainder(tasks, workers),
            arrays.new_candidates(tasks, (request.cycle_time >> shift) + 1),
            shift,
            request.proves,
        )
        balance = self._plan(beam, request.backward) if beam.counts[arrays.FINISHED] else None
        is_impossible = not (balance or beam.counts[arrays.WAS_CUT] or halt[0])
        return Answer(balance, is_impossible, depth, int(beam.counts[arrays.WORK]))

    def with_twins_in_order(self, balance: Balance) -> Balance:
        """The same plan, with interchangeable workers standing in their listed order."""
        first_twin = list(range(self.instance.worker_count))
        for worker, twin in enumerate(self._twin_before.tolist()):
            first_twin[worker] = first_twin[twin] if twin >= 0 else worker
        waiting: dict[int, list[int]] = {}
        for worker in sorted(balance.worker_at, reverse=True):
            waiting.setdefault(first_twin[worker], []).append(worker)
        workers = (waiting[first_twin[worker]].pop() for worker in balance.worker_at)
        return Balance.of(workers, balance.station_of)

    def _levels(self, proves: bool) -> int:
        stations = self.instance.worker_count
        return min(stations, max(_FULL_LEVELS_IN_PROOF, stations // 3)) if proves else stations

    def _question(self, request: Pass) -> Question:
        view, stations = self._directions[request.backward], request.stations
        stations_needed = np.maximum(1, -(-view.work_from // max(request.cycle_time, 1)))
        never = np.full(self.instance.worker_count, stations)
        return Question(
            view.times,
            view.graph.predecessors,
            view.graph.successors,
            view.earliest,
            np.minimum(view.latest, stations - stations_needed),
            view.may_stand,
            _last_true(view.may_stand) if self.uses_everyone else never,
            self._twin_before,
            self._copies,
            request.cycle_time,
            stations,
            self.may_end_early,
            request.most_idle,
        )

    def _plan(self, beam: Beam, backward: bool) -> Balance:
        states = [beam.children[beam.counts[arrays.CHILDREN]]]
        while parent := states[-1][arrays.PARENT]:
            states.append(beam.levels[parent])
        words = np.array([*states, beam.levels[0]], dtype="<i8")[:, : arrays.IDLE]
        gained = np.unpackbits((words[:-1] ^ words[1:]).view(np.uint8), axis=1, bitorder="little")
        gained = gained if backward else gained[::-1]
        station_of = np.empty(self.instance.task_count, dtype=np.int64)
        station_of[self._directions[backward].order] = gained[:, : len(station_of)].argmax(axis=0)
        return Balance.of(gained[:, 64 * beam.task_words :].argmax(axis=1), station_of)


def _twins(times: Ints, may_stand: Flags) -> tuple[Ints, Ints]:
    """Interchangeable workers are used in order, so they do not multiply the search."""
    twin_before = np.full(len(times), -1, dtype=np.int64)
    copies = np.ones(len(times), dtype=np.int64)
    alike: dict[bytes, list[int]] = {}
    for worker in range(len(times)):
        twins = alike.setdefault(times[worker].tobytes() + may_stand[worker].tobytes(), [])
        twin_before[worker] = twins[-1] if twins else -1
        copies[twins] += 1
        twins.append(worker)
    return twin_before, copies
