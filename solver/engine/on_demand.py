"""Kernels that only some lines need, kept out of a method's warm-up so as not to delay the rest."""

import threading
from collections.abc import Callable
from typing import ClassVar

WarmUp = Callable[[], object]


class OnDemand:
    """Call it before the clock starts, on the thread that asked for the search."""

    # An application that compiles in another process waits for that here, and may raise.
    await_compiler: ClassVar[Callable[[str], None] | None] = None

    def __init__(self, title: str, warm_up: WarmUp) -> None:
        self.name = f"{warm_up.__module__}.{warm_up.__name__}"
        self.title = title
        self._warm_up = warm_up
        self._is_warm = False
        self._warming = threading.Lock()

    def __call__(self) -> None:
        if not self._is_warm and OnDemand.await_compiler:
            OnDemand.await_compiler(self.name)
        with self._warming:
            if not self._is_warm:
                self._warm_up()
                self._is_warm = True


ON_DEMAND: dict[str, OnDemand] = {}


def on_demand(title: str) -> Callable[[WarmUp], OnDemand]:
    """Register a function that calls each kernel of a group once. The title is in English."""

    def register(warm_up: WarmUp) -> OnDemand:
        group = OnDemand(title, warm_up)
        ON_DEMAND[group.name] = group
        return group

    return register
