"""The course of a run, thinned to a bounded size however long the run is."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from solver import Progress
from solver.engine.results import Trace
from solver.model.times import Floats

MAX_ROWS = 1000
MAX_MARKS = 100  # of each kind
_MOST_UNSETTLED = 50

# The columns. Every table starts with the first two; VALUE is a time in the line's unit.
ITERATION, SECONDS, VALUE, FEASIBLE, FIRST_WEIGHT = range(5)
_STORED = np.dtype("<f4")


@dataclass(frozen=True)
class Table:
    """Rows of 32-bit floats, which the project file holds as one base64 string."""

    width: int = VALUE + 1
    packed: bytes = b""

    def __post_init__(self) -> None:
        if not SECONDS < self.width < 100 or len(self.packed) % (self.width * _STORED.itemsize):
            raise ValueError("a curve's numbers do not fill its rows")

    @classmethod
    def of(cls, rows: Floats) -> "Table":
        return cls(rows.shape[1], rows.astype(_STORED).tobytes())

    @property
    def rows(self) -> Floats:
        rows = np.frombuffer(self.packed, _STORED).reshape(-1, self.width)
        return np.where(np.isfinite(rows), rows, np.nan).astype(np.float64)


@dataclass(frozen=True)
class Curve:
    samples: Table = Table(FIRST_WEIGHT)  # evenly spaced iterations
    weight_names: tuple[str, ...] = ()  # in English, like the marks' labels
    best: Table = Table()  # steps: each value holds until the next row
    bound: Table = Table()
    marks: dict[str, Table] = field(default_factory=dict)

    def __post_init__(self) -> None:
        widths = (self.samples.width - len(self.weight_names), self.best.width, self.bound.width)
        if widths != (FIRST_WEIGHT, VALUE + 1, VALUE + 1):
            raise ValueError("a curve has the wrong number of columns")


class _Thinned:
    """Keeps every n-th row and the latest one, and doubles n whenever it is full."""

    def __init__(self, width: int, capacity: int = MAX_ROWS) -> None:
        self._kept = self._latest = np.empty((0, width))
        self._capacity, self._stride, self._seen = capacity, 1, 0

    def extend(self, new_rows: ArrayLike) -> None:
        rows = np.asarray(new_rows, dtype=np.float64)
        if not len(rows):
            return
        self._kept = np.vstack([self._kept, rows[-self._seen % self._stride :: self._stride]])
        self._seen += len(rows)
        self._latest = rows[-1:].copy()
        while len(self._kept) >= self._capacity - 1:
            self._kept, self._stride = self._kept[::2], 2 * self._stride

    @property
    def rows(self) -> Floats:
        is_latest_kept = (self._seen - 1) % self._stride == 0
        return self._kept if is_latest_kept else np.vstack([self._kept, self._latest])


class _BestSteps:
    """The falling best cycle time, in ticks.

    A plan may be reported before the trace that found it, which then places it more exactly.
    """

    def __init__(self) -> None:
        self._settled = _Thinned(VALUE + 1)
        self._reported = np.empty((0, VALUE + 1))
        self._lowest = math.inf

    def add(self, progress: Progress) -> None:
        for trace in progress.traces:
            is_traced = np.isin(self._reported[:, VALUE], trace.current[trace.feasible])
            traced = np.column_stack([trace.iteration, trace.seconds, trace.best])
            self._settle(np.vstack([self._reported[~is_traced], traced]))
        if len(self._reported) >= _MOST_UNSETTLED:
            self._settle(self._reported)
        lowest = self._reported[:, VALUE].min(initial=self._lowest)
        if progress.cycle_time is not None and float(progress.cycle_time) < lowest:
            row = (progress.iteration, progress.seconds, float(progress.cycle_time))
            self._reported = np.vstack([self._reported, row])

    @property
    def rows(self) -> Floats:
        return np.vstack([self._settled.rows, self._reported])

    def _settle(self, rows: Floats) -> None:
        rows = rows[np.argsort(rows[:, SECONDS], kind="stable")]
        best = np.fmin.accumulate(np.append(self._lowest, rows[:, VALUE]))
        steps = rows[best[1:] < best[:-1]]
        steps[:, ITERATION] = np.maximum.accumulate(steps[:, ITERATION])
        self._settled.extend(steps)
        self._lowest, self._reported = best[-1], self._reported[:0]


class CurveRecorder:
    def __init__(self, weight_names: tuple[str, ...], decimals: int) -> None:
        self._weight_names, self._ticks = weight_names, 10.0**decimals
        self._samples = _Thinned(FIRST_WEIGHT + len(weight_names))
        self._best, self._bound = _BestSteps(), _Thinned(VALUE + 1)
        self._marks: dict[str, _Thinned] = {}
        self._latest = Progress(0.0, 0, None, None, 0)

    def add(self, progress: Progress) -> None:
        self._best.add(progress)
        for trace in progress.traces:
            self._add_samples(trace)
        for mark in progress.marks:
            marks = self._marks.setdefault(mark.label, _Thinned(SECONDS + 1, MAX_MARKS))
            marks.extend([(mark.iteration, mark.seconds)])
        if progress.lower_bound != self._latest.lower_bound:
            # The first bound was known before the search began.
            since = progress if self._latest.lower_bound else self._latest
            self._bound.extend([(since.iteration, since.seconds, float(progress.lower_bound))])
        self._latest = progress

    def curve(self) -> Curve:
        return Curve(
            Table.of(self._samples.rows),
            self._weight_names,
            self._up_to_now(self._best.rows),
            self._up_to_now(self._bound.rows),
            {label: Table.of(marks.rows) for label, marks in self._marks.items()},
        )

    def _add_samples(self, trace: Trace) -> None:
        weights = np.full((len(trace.current), len(self._weight_names)), np.nan)
        shared = min(weights.shape[1], trace.weights.shape[1])
        weights[:, :shared] = trace.weights[:, :shared]
        columns = (trace.iteration, trace.seconds, trace.current / self._ticks, trace.feasible)
        self._samples.extend(np.column_stack([*columns, weights]))

    def _up_to_now(self, steps: Floats) -> Table:
        if len(steps):
            now = (self._latest.iteration, self._latest.seconds, steps[-1, VALUE])
            steps = np.vstack([steps, now])
        return Table.of(steps / (1, 1, self._ticks))
