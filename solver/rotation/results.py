"""A rotation's figures, in their order of importance, and what a run reports. Times are ticks."""

from dataclasses import dataclass
from operator import ne
from typing import Generic, NamedTuple, TypeVar

from solver.engine.results import Status
from solver.model.balance import Balance
from solver.model.changeover import Changeover, changeovers
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import Ticks
from solver.rules.periods import cycle_caps
from solver.rules.periods.layout_caps import excess_moves, stray_counts
from solver.rules.periods.learning import early_starts, excess_learners

Number = TypeVar("Number")


class Rank(NamedTuple, Generic[Number]):
    """The objectives in their order, as in `Measures` but signed so that larger is better."""

    late: Number
    left_out: Number
    overrun: Number
    disturbed: Number
    excess: Number
    changes: Number
    early_starts: Number
    value: Number
    idle: Number
    rearranged: Number
    moves: Number
    least_variety: Number
    total_cycle: Number


POSITION = Rank(*range(len(Rank._fields)))  # of each objective in a rank


class Measures(NamedTuple):
    changes: int  # pairs that the periods' previous plans do not have
    value: int  # of the distinct pairs; the variety, unless the request has values
    variety: int
    idle: int  # people without a task, over all periods
    least_variety: int  # distinct tasks of the worker who has fewest
    total_cycle: Ticks  # weighted by the periods' lengths
    moves: int = 0  # tasks at another bench than in the period before, over all periods
    early_starts: int = 0  # tasks started in place of one that the person has begun to learn
    left_out: int = 0  # `idle`, where it comes before the value
    rearranged: int = 0  # tasks at another bench than in the periods' previous plans
    # The rest are 0 unless people come first:
    late: Ticks = 0  # cycle time over the periods' own caps, weighted
    overrun: Ticks = 0  # cycle time over the tolerances, weighted
    disturbed: int = 0  # people with another bench or other tasks than in the previous plans
    excess: int = 0  # moves and learners over their caps, and tasks off the fixed layout

    @property
    def rank(self) -> Rank[Ticks]:
        gains = "value", "least_variety"
        return Rank(*(getattr(self, name) * (1 if name in gains else -1) for name in Rank._fields))

    @property
    def major_rank(self) -> tuple[Ticks, ...]:
        """The objectives that a proof covers: those up to the value."""
        return self.rank[: POSITION.value + 1]

    @property
    def needs(self) -> tuple[Ticks, ...]:
        """The first objectives: those up to the preferences that can give way."""
        return self.rank[: POSITION.excess + 1]

    @property
    def gives_way(self) -> bool:
        return bool(self.late or self.overrun or self.excess)


def measure(request: RotationRequest, rotation: Rotation) -> Measures:
    covered = rotation.counts(request.instance) > 0
    present = list({worker for plan in rotation.plans for worker in plan.crew})
    idle = sum(map(idle_count, rotation.plans))
    replanned = [
        (period.previous, plan)
        for period, plan in zip(request.periods, rotation.plans, strict=True)
        if period.previous and not period.locked
    ]
    measures = Measures(
        changes=sum(len(set(new.pairs) - set(old.pairs)) for old, new in replanned),
        value=int(request.pair_values[covered].sum()),
        variety=int(covered.sum()),
        idle=idle,
        least_variety=int(covered[present].sum(axis=1).min()),
        total_cycle=request.total_cycle(rotation.cycle_times(request.instance)),
        moves=sum(len(changeover.moved) for changeover in changeovers(request, rotation)),
        early_starts=early_starts(request, rotation),
        left_out=idle if request.puts_work_first else 0,
        rearranged=sum(sum(map(ne, old.bench_of, new.bench_of)) for old, new in replanned),
    )
    if not request.people_first:
        return measures
    over_budget = max(measures.total_cycle - request.budget, 0)
    late = cycle_caps.excess(request, rotation, cycle_caps.own(request))
    slow = cycle_caps.excess(request, rotation, cycle_caps.tolerated(request))
    counted = excess_moves, stray_counts, excess_learners
    return measures._replace(
        late=request.total_cycle(late),
        overrun=over_budget + request.total_cycle(slow),
        disturbed=sum(len(_postings(new) - _postings(old)) for old, new in replanned),
        excess=sum(sum(excess(request, rotation)) for excess in counted),
    )


def idle_count(plan: Balance) -> int:
    return len(plan.crew) - len(dict(plan.pairs))


def _postings(plan: Balance) -> set[tuple[int, int, tuple[int, ...]]]:
    """Each person with their bench and their tasks."""
    tasks_at: list[list[int]] = [[] for _ in plan.teams]
    for task, station in enumerate(plan.station_of):
        tasks_at[station].append(task)
    stations = zip(plan.teams, plan.bench_at, tasks_at, strict=True)
    return {(worker, bench, tuple(tasks)) for team, bench, tasks in stations for worker in team}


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
