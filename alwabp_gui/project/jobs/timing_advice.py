"""How much of some plans rests on estimates, and which of them to time next.

An estimate matters if it is long, doubtful, and at a station that may well be the slowest. The
first times of someone without a pace matter most, since they correct all of that person's others.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from solver.model.times import Flags, Floats, Ints
from solver.text import tr

# Typical errors, as shares of a time. They only rank the pairs.
_CELL_ERROR = 0.2
_GIVEN_PACE_ERROR, _UNKNOWN_PACE_ERROR = 0.1, 0.3
_DRAWS = 300
_FEWEST, _MOST = 5, 12


class PairToTime(NamedTuple):
    task: int
    worker: int
    estimate: Decimal


class TimingAdvice(NamedTuple):
    share: float = 0.0  # of the plans' working time, which is estimated
    estimated: int = 0  # pairs of a worker and a task
    used: int = 0
    pairs: tuple[PairToTime, ...] = ()  # the most telling first

    def sentence(self) -> str:
        if not self.estimated:
            return tr("All of the times in use are measured.")
        words = tr("Times that are estimates: {count} of {total}, or {share}% of the work.")
        share = min(max(round(100 * self.share), 1), 99 + (self.estimated == self.used))
        return words.format(count=self.estimated, total=self.used, share=share)


class _Work(NamedTuple):
    """Each time in the plans is an entry, of a person, who is at a station, which is in a plan."""

    pairs: list[tuple[int, int]]  # task id, worker id
    pair: Ints  # by entry, like the next two
    time: Floats
    person: Ints
    worker: Ints  # by person, like the next: a position in the line
    station: Ints
    plan_starts: Ints  # each plan's first station


def what_to_time(line: Line, plans: Iterable[Plan], count: int | None = None) -> TimingAdvice:
    """By today's times. With several plans, such as a week's, the output is that of them all.

    Without a `count`, about as many pairs as there are people.
    """
    count = min(max(len(line.workers), _FEWEST), _MOST) if count is None else count
    work = _work(line, list(plans))
    is_open = np.array([line.is_estimate(*pair) for pair in work.pairs], bool)
    if not is_open.any():
        return TimingAdvice(used=len(work.pairs))
    share = work.time[is_open[work.pair]].sum() / (work.time.sum() or 1)
    summary = TimingAdvice(float(share), int(is_open.sum()), len(work.pairs))
    return summary._replace(pairs=tuple(_most_telling(line, work, is_open, count)))


def _work(line: Line, plans: Sequence[Plan]) -> _Work:
    pairs: dict[tuple[int, int], int] = {}
    people: list[tuple[int, int]] = []
    entries, plan_starts, stations = [], [], 0
    for plan in plans:
        plan_starts.append(stations)
        for station in plan.stations:
            tasks = [line.task(s.task) for s in station.steps if s.task in line.task_index]
            for worker in station.team:
                for task in (task for task in tasks if worker in task.times):
                    pair = pairs.setdefault((task.id, worker), len(pairs))
                    entries.append((pair, float(task.times[worker]), len(people)))
                people.append((line.worker_index.get(worker, 0), stations))
            stations += 1
    pair_of, time, person = np.array(entries, float).reshape(-1, 3).T
    worker_of, station_of = np.array(people, np.int64).reshape(-1, 2).T
    whole = (pair_of.astype(np.int64), time, person.astype(np.int64))
    return _Work(list(pairs), *whole, worker_of, station_of, np.array(plan_starts, np.int64))


def _most_telling(line: Line, work: _Work, is_open: Flags, count: int) -> Iterable[PairToTime]:
    """One by one, each as if those before it had been timed and found right."""
    is_open = is_open.copy()
    worker = np.array([line.worker_index[each] for _, each in work.pairs])
    has_skill = np.array([each in line.task(task).paces for task, each in work.pairs])
    has_pace = np.array([each.pace is not None for each in line.workers])
    follows = ~has_pace[worker] & ~has_skill  # whether it moves with a derived pace
    measured = Counter(each for task in line.tasks for each in task.measured)
    timed = np.array([measured[each.id] for each in line.workers])
    draws = np.random.default_rng(0).standard_normal((_DRAWS, work.station.max() + 1))
    for _ in range(min(count, int(is_open.sum()))):
        derived_variance = 1 / (_UNKNOWN_PACE_ERROR**-2 + timed * _CELL_ERROR**-2)
        variance = np.where(follows, derived_variance[worker], _GIVEN_PACE_ERROR**2)
        weight = _weights(work, is_open, np.sqrt(variance), draws)
        with_pace = np.bincount(worker, weight * follows, len(timed))[worker]
        moved = weight * _CELL_ERROR**2 + np.where(follows, with_pace, weight) * variance
        # What the reading explains of the cycle times: their covariance over its deviation.
        gain = moved / np.sqrt(_CELL_ERROR**2 + variance)
        best = int(np.where(is_open, gain, -1).argmax())
        task, chosen = work.pairs[best]
        yield PairToTime(task, chosen, line.task(task).times[chosen])
        is_open[best] = False
        timed[worker[best]] += 1


def _weights(work: _Work, is_open: Flags, pace_error: Floats, draws: Floats) -> Floats:
    """By pair: how much the cycle times grow, on average, in proportion to its time."""
    load = np.bincount(work.person, work.time, len(work.worker))
    with np.errstate(divide="ignore"):
        station_load = 1 / np.bincount(work.station, 1 / load)
    # A second more for one of a team slows the station by the square of their part in its output.
    leverage = (station_load[work.station] / np.where(load > 0, load, 1)) ** 2
    effect = work.time * is_open[work.pair] * leverage[work.person]
    of_cells = np.bincount(work.person, (effect * _CELL_ERROR) ** 2, len(load))
    of_pace = np.bincount(work.person, effect * pace_error[work.pair], len(load)) ** 2
    loads = station_load + draws * np.sqrt(np.bincount(work.station, of_cells + of_pace))
    cycles = np.maximum.reduceat(loads, work.plan_starts, axis=1)
    sizes = np.diff(work.plan_starts, append=len(station_load))
    slowest = (loads == cycles.repeat(sizes, axis=1)).mean(axis=0)
    # Half counts for the plan as it stands, and half for the next, which will even out the loads.
    slowest = (slowest + 1 / sizes.repeat(sizes)) / 2
    weight = np.bincount(work.pair, effect * slowest[work.station[work.person]], len(is_open))
    return weight.astype(np.float64)
