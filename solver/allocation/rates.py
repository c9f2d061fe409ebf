"""What a job makes with a crew of each size, for planning further ahead than crews are chosen."""

import random
from collections.abc import Collection
from statistics import mean

import numpy as np

from solver.allocation.crews import NOBODY, Balancer, mask_of, members_of
from solver.allocation.request import AllocationRequest, Job, WorkPeriod
from solver.balancing.sharing import prepare_sharing

_SAMPLES = 5  # crews of each size
_SIZE_STEP = 1.5
_MOST_TASKS_SAMPLED = 200  # a longer line has fewer samples, as each takes longer
_MOST_PEOPLE_SAMPLED = 100  # large crews differ little


def crew_rates(job: Job, coaches: Collection[int] = ()) -> list[float]:
    """By the number of workers, from none: the mean units in a tick of crews drawn by lot.

    A coach joins, uncounted, where no worker can do a task. More people never make less.
    """
    prepare_sharing()
    instance = job.instance
    request = AllocationRequest(instance.workers, (job,), (WorkPeriod("", (), 1),))
    balancer, chance = Balancer(request, 0, instance, {}), random.Random(0)
    workers = members_of(balancer.able & ~mask_of(coaches))
    helpers = members_of(balancer.able & mask_of(coaches))
    fill_ins = _covering(balancer, mask_of(workers), helpers) & mask_of(helpers)
    most = min(len(workers), balancer.most_people)
    sizes = [0]
    while sizes[-1] < most:
        sizes.append(min(most, max(sizes[-1] + 1, round(sizes[-1] * _SIZE_STEP))))
    samples = max(1, min(_SAMPLES, _SAMPLES * _MOST_TASKS_SAMPLED // instance.task_count))
    rates = [0.0]
    for size in sizes[1:]:
        found = []
        for _ in range(min(samples, max(1, _MOST_PEOPLE_SAMPLED // size))):
            lot = chance.sample(workers, len(workers))
            crew = _covering(balancer, fill_ins | balancer.pinned & mask_of(workers), lot)
            others = [worker for worker in lot if not crew >> worker & 1]
            room = size - (crew & ~fill_ins).bit_count()
            if room >= 0:
                staffing = balancer.staff(crew | mask_of(others[:room]), NOBODY, chance)
                found.append(staffing.rate or balancer.improve(staffing.crew, chance).rate)
        rates.append(max(rates[-1], mean([rate for rate in found if rate] or [0.0])))
    return np.interp(range(most + 1), sizes, rates).tolist()


def _covering(balancer: Balancer, crew: int, others: list[int]) -> int:
    """The crew with those of the others who can do most of what it cannot."""
    while others and (uncovered := balancer.uncovered(crew)):
        best = max(others, key=lambda worker: (balancer.can_do(worker) & uncovered).bit_count())
        if not balancer.can_do(best) & uncovered:
            break
        crew |= 1 << best
    return crew
