"""What a rotation run reports while it runs and when it ends. Times are in ticks."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.engine.results import Status
from solver.model.balance import Balance
from solver.model.changeover import Changeover
from solver.model.rotation import Rotation
from solver.model.times import Ticks
from solver.rotation.measures import Measures


class Stage(NamedTuple):
    """The best rotation as a stage ended; None where there was none yet."""

    name: str  # in English; translate where shown
    variety: int | None
    seconds: float  # since the run began


class Obstacle(NamedTuple):
    """Why a period has no plan."""

    period: int
    message: str  # names the period
    tasks: tuple[int, ...] = ()  # those that nobody present can do
    workers: tuple[int, ...] = ()  # the absent who could do one of them
    proved: bool = True  # False where the search merely ran out of time


@dataclass(frozen=True)
class RotationProgress:
    seconds: float
    stage: str  # in English; translate where shown
    pool_size: int = 0
    variety: int | None = None
    value: int | None = None  # the variety, unless the request has pair values
    upper_bound: int | None = None  # on the value


@dataclass(frozen=True)
class RotationResult:
    """Tuples run over the request's periods, with None for a period that has no plan.

    Where some periods have obstacles, the others are still planned: `plans` holds them, the
    figures cover them alone, `rotation` is None and the status is infeasible or unknown.
    """

    status: Status
    plans: tuple[Balance | None, ...] = ()
    measures: Measures | None = None
    upper_bound: int = 0  # on `measures.value`
    budget: Ticks = 0
    base_cycles: tuple[Ticks | None, ...] = ()
    base_plans: tuple[Balance | None, ...] = ()
    sources: tuple[str | None, ...] = ()  # what supplied each plan, in English
    stages: tuple[Stage, ...] = ()
    pool_size: int = 0
    obstacles: tuple[Obstacle, ...] = ()
    seconds: float = 0.0
    message: str = ""  # why there is no plan, or what went wrong on the way
    changeovers: tuple[Changeover | None, ...] = ()  # what moves before each period
    # By name: the caps that cannot be met, or leave nothing to rotate. `message` says what helps.
    binding: tuple[str, ...] = ()

    @property
    def rotation(self) -> Rotation | None:
        plans = tuple(plan for plan in self.plans if plan)
        return Rotation(plans) if plans and len(plans) == len(self.plans) else None

    @property
    def variety(self) -> int | None:
        return self.measures.variety if self.measures else None
