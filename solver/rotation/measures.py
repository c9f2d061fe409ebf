"""A rotation's figures, and the order in which they count."""

from operator import ne
from typing import Any, NamedTuple

from solver.model.changeover import changeovers
from solver.model.rotation import Rotation, RotationRequest
from solver.rules.periods.learning import early_starts


class Measures(NamedTuple):
    changes: int  # pairs that the periods' previous plans do not have
    value: int  # of the distinct pairs; the variety, unless the request has values
    variety: int
    idle: int  # people without a task, over all periods
    least_variety: int  # distinct tasks of the worker who has fewest
    total_cycle: Any  # in `Ticks`, weighted by the periods' lengths
    moves: int = 0  # tasks at another bench than in the period before, over all periods
    early_starts: int = 0  # tasks started in place of one that the person has begun to learn
    left_out: int = 0  # `idle`, where stations can be shared: there it comes before all else
    rearranged: int = 0  # tasks at another bench than in the periods' previous plans

    @property
    def major_rank(self) -> tuple[int, ...]:
        """The objectives that a proof covers, in their order: larger is better."""
        return -self.left_out, -self.changes, -self.early_starts, self.value

    @property
    def rank(self) -> tuple[Any, ...]:
        steadiness = -self.rearranged, -self.moves
        return *self.major_rank, *steadiness, -self.idle, self.least_variety, -self.total_cycle


def measure(request: RotationRequest, rotation: Rotation) -> Measures:
    covered = rotation.counts(request.instance) > 0
    present = list({worker for plan in rotation.plans for worker in plan.crew})
    idle = sum(len(plan.crew) - len(dict(plan.pairs)) for plan in rotation.plans)
    replanned = [
        (period.previous, plan)
        for period, plan in zip(request.periods, rotation.plans, strict=True)
        if period.previous and not period.locked
    ]
    return Measures(
        changes=sum(len(set(new.pairs) - set(old.pairs)) for old, new in replanned),
        value=int(request.pair_values[covered].sum()),
        variety=int(covered.sum()),
        idle=idle,
        least_variety=int(covered[present].sum(axis=1).min()),
        total_cycle=request.total_cycle(rotation.cycle_times(request.instance)),
        moves=sum(len(changeover.moved) for changeover in changeovers(request, rotation)),
        early_starts=early_starts(request, rotation),
        left_out=idle if request.is_shared else 0,
        rearranged=sum(sum(map(ne, old.bench_of, new.bench_of)) for old, new in replanned),
    )
