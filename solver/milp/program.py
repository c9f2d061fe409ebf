"""A mixed-integer program as plain arrays, so that this process never has to load CBC."""

import math
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from solver.model.times import Flags, Floats, Ints
from solver.text import tr

ABSENT = -1  # in a table of columns: a variable that is not built, since it would be 0
# Cells of the tables that a model is built from. At this size building takes about 0.1 s, and CBC
# is already far beyond its powers.
MAX_CELLS = 3_000_000

Term = tuple[Ints, ArrayLike]  # columns[row, ...] and coefficients that broadcast against them


class TooLargeError(Exception):
    """The model would take too much time and memory to build. The message is for the user."""


def check_cells(cells: int) -> None:
    if cells > MAX_CELLS:
        raise TooLargeError(
            tr("The model is too large for the CBC solver. The best plan so far is kept.")
        )


class Program:
    """Minimise a cost over integer variables. Variables and rows are added a table at a time."""

    def __init__(self) -> None:
        self.column_count = 0
        self._ranges: list[Floats] = []  # [variable, (low, high)]
        self._costs: list[tuple[Ints, Floats]] = []
        self._rows: list[tuple[str, Floats, Ints, Ints, Floats]] = []
        self._start: list[tuple[Ints, Floats]] = []

    def add_variables(self, wanted: Flags, low: int = 0, high: int = 1) -> Ints:
        """A table of columns shaped like `wanted`, ABSENT where that is false."""
        count = int(wanted.sum())
        columns = np.full(wanted.shape, ABSENT, dtype=np.int64)
        columns[wanted] = self.column_count + np.arange(count)
        self.column_count += count
        self._ranges.append(np.full((count, 2), (low, high), dtype=np.float64))
        return columns

    def add_variable(self, low: int, high: int) -> Ints:
        """A table of one column."""
        return self.add_variables(np.ones(1, dtype=np.bool_), low, high)

    def add_cost(self, columns: Ints, costs: ArrayLike) -> None:
        """Whole numbers. A variable that occurs several times gets their sum."""
        self._costs.append(_built(columns, costs))

    def add_rows(self, terms: list[Term], sense: Literal["<", "="], limit: ArrayLike) -> None:
        """Add rows that each sum their part of every term, with no variable twice in one."""
        count = len(terms[0][0])
        if not count:
            return
        columns = np.hstack([table.reshape(count, -1) for table, _ in terms])
        factors = np.hstack(
            [np.broadcast_to(factor, table.shape).reshape(count, -1) for table, factor in terms]
        )
        used = (columns != ABSENT) & (factors != 0)
        limits = np.broadcast_to(limit, count).astype(np.float64)
        self._rows.append(
            (sense, limits, used.sum(axis=1), columns[used], factors[used].astype(np.float64))
        )

    def start_at(self, columns: Ints, values: ArrayLike = 1) -> None:
        """Give part of a known solution. Once there is a start, whatever it omits is 0."""
        self._start.append(_built(columns, values))

    def packed(self) -> dict[str, Any]:
        """The program as the child reads it: tables are bytes, which need no NumPy there."""
        costs, start = self._dense(self._costs), self._dense(self._start)
        return {
            "columns": np.column_stack([np.vstack(self._ranges), costs]).tobytes(),
            "rows": [(sense, *(part.tobytes() for part in parts)) for sense, *parts in self._rows],
            "start": start.tobytes() if self._start else b"",
            "start_cost": float((costs * start).sum()) if self._start else math.inf,
        }

    def _dense(self, entries: list[tuple[Ints, Floats]]) -> Floats:
        total = np.zeros(self.column_count)
        for columns, values in entries:
            np.add.at(total, columns, values)
        return total


def _built(columns: Ints, values: ArrayLike) -> tuple[Ints, Floats]:
    built = columns != ABSENT
    return columns[built], np.broadcast_to(values, columns.shape)[built].astype(np.float64)
