"""Rows of named numbers that kernels change in place."""

from collections.abc import Sequence
from functools import cache
from typing import TypeVar, cast

import numpy as np

Record = TypeVar("Record")


def new_records(kind: type[Record], count: int) -> Sequence[Record]:
    """An array of zeroed rows, with the fields that the class `kind` annotates."""
    return cast(Sequence[Record], np.zeros(count, _layout(cast(type, kind))))


@cache
def _layout(kind: type) -> np.dtype:
    return np.dtype((np.record, list(kind.__annotations__.items())), align=True)
