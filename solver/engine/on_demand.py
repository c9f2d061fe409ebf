"""Warming kernels up once. Those that only some lines need wait, so as not to delay the rest."""

import gc
import threading
from collections.abc import Callable
from typing import ClassVar

WarmUp = Callable[[], object]

_ALLOCATIONS_PER_COLLECTION = 200_000  # the compiler makes millions of small objects
_warm: set[object] = set()
_warming = threading.RLock()  # one warm-up may ask for another


def run_once(warm_up: Callable[..., object], *argument_makers: Callable[[], object]) -> None:
    """Have its kernels compiled, or loaded from the cache, unless that has been done."""
    if warm_up in _warm:
        return
    with _warming:
        if warm_up not in _warm:
            thresholds = gc.get_threshold()
            gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)
            try:
                warm_up(*(make() for make in argument_makers))
            finally:
                gc.set_threshold(*thresholds)
            _warm.add(warm_up)


class OnDemand:
    """A group of kernels. Call it before the clock starts, on the thread that asked."""

    # An application that compiles in another process waits for that here, and may raise.
    await_compiler: ClassVar[Callable[[str], None] | None] = None

    def __init__(self, title: str, warm_up: WarmUp) -> None:
        self.name = f"{warm_up.__module__}.{warm_up.__name__}"
        self.title = title
        self._warm_up = warm_up

    def __call__(self) -> None:
        if self._warm_up not in _warm and OnDemand.await_compiler:
            OnDemand.await_compiler(self.name)
        run_once(self._warm_up)


ON_DEMAND: dict[str, OnDemand] = {}


def on_demand(title: str) -> Callable[[WarmUp], OnDemand]:
    """Register a function that calls each kernel of a group once. The title is in English."""

    def register(warm_up: WarmUp) -> OnDemand:
        group = OnDemand(title, warm_up)
        ON_DEMAND[group.name] = group
        return group

    return register
