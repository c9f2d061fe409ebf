"""The decorators of kernels: Numba compilation without the GIL, cached in a per-user folder."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from solver.engine import kernel_cache

Function = TypeVar("Function", bound=Callable[..., Any])


def _compile(function: Function, **options: Any) -> Function:
    jit = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True, **options)
    compiled = jit(function)
    kernel_cache.attach(compiled)
    return cast(Function, compiled)


def kernel(function: Function) -> Function:
    """Compile a function on its first call."""
    return _compile(function)


def lean_kernel(function: Function) -> Function:
    """A kernel that neither allocates nor returns arrays, and so skips reference counting.

    Counting references to the arrays of a named tuple can cost more than an inner loop itself
    (numba#2345).
    """
    return _compile(function, _nrt=False)


def inner_kernel(function: Function) -> Function:
    """A lean kernel that only other kernels may call.

    It has no entry from Python, which for named tuples takes longer to compile than the body.
    Its code is inlined into its callers, and cached there.
    """
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    return cast(Function, numba.njit(error_model="numpy", _nrt=False, **options)(function))


def spliced_kernel(function: Function) -> Function:
    """A large part of one kernel, called from one place, whose body is pasted in there.

    An inner kernel is optimised on its own and again in each caller above it, which takes seconds.
    """
    return cast(Function, numba.njit(inline="always")(function))
