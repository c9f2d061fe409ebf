"""Declaring kernels, which Numba compiles without the GIL, and the records that they change."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar, cast

import numba
import numpy as np

from solver.engine import kernel_cache

Function = TypeVar("Function", bound=Callable[..., Any])

_LEAN = {"error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}
Record = TypeVar("Record")


def lean_kernel(function: Function) -> Function:
    """Compile a function on its first call. It may neither allocate nor return arrays.

    Counting references to the arrays of a named tuple can cost more than an inner loop itself
    (numba#2345).
    """
    compiled = numba.njit(nogil=True, **_LEAN)(function)
    kernel_cache.attach(compiled)
    return cast(Function, compiled)


def inner_kernel(function: Function) -> Function:
    """A lean kernel that only other kernels may call.

    It has no entry from Python, which for named tuples takes longer to compile than the body.
    Its code is inlined into its callers, and cached there.
    """
    return cast(Function, numba.njit(no_cpython_wrapper=True, forceinline=True, **_LEAN)(function))


def spliced_kernel(function: Function) -> Function:
    """A large part of one kernel, called from one place, whose body is pasted in there.

    An inner kernel is optimised on its own and again in each caller above it, which takes seconds.
    """
    return cast(Function, numba.njit(inline="always")(function))


def new_records(kind: type[Record], count: int) -> Sequence[Record]:
    """An array of zeroed rows, with the fields that the class `kind` annotates."""
    return cast(Sequence[Record], np.zeros(count, _layout(cast(type, kind))))


@cache
def _layout(kind: type) -> np.dtype:
    return np.dtype((np.record, list(kind.__annotations__.items())), align=True)
