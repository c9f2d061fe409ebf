"""What a rule about a whole rotation is made of. `registry.py` lists them all."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from solver.model.period import Period
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Flags, Ints
from solver.rules.rule import Violation, nothing
from solver.text import tr


class Caps(NamedTuple):
    """The rules as tables: the one form in which kernels and integer programs read them.

    A cap that nothing can pass stands for none.
    """

    turns: Ints  # [worker, task]: the most periods with this pair, locked ones included
    moves: Ints  # by period: the most counted moves before it
    new_tasks: Ints  # [period, worker]: the most tasks not known yet
    bench_of: Ints  # by task: its bench in a fixed layout, or -1
    learners: Ints  # by period: the most people with a task that they do not know yet


@dataclass(frozen=True)
class PeriodRule:
    name: str  # what a method lists in `honours`
    refusal: str  # what a method that does not list it says
    applies: Callable[[RotationRequest], bool]
    violations: Callable[[RotationRequest, Rotation], Iterable[Violation]] = nothing
    restrict: Callable[[RotationRequest, Caps], object] = nothing  # narrows the tables in place
    # Gets `possible[period, worker, task]`: who is present and allowed to do what.
    conflicts: Callable[[RotationRequest, Flags], Iterable[Violation]] = nothing
    # Whether a period's place in the week or its benches matter: then no two are interchangeable.
    is_ordered: bool = False
    # For a cap that a planner can loosen: ever looser requests, each with that advice in words.
    loosenings: Callable[[RotationRequest], Iterable[tuple[RotationRequest, str]]] = nothing
    is_preference: bool = False  # it gives way where people come first


def in_period(period: Period, message: str) -> str:
    return tr('Period "{period}": {fault}').format(period=period.name, fault=message)
