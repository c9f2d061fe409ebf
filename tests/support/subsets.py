"""A plain recurrence over (tasks done, workers used), for lines too large for brute force."""

import numpy as np

from solver.model.times import CANNOT


def optima_by_subsets(instance):
    """The least cycle time by size of crew; CANNOT or more where there is no plan."""
    count = instance.task_count
    needs = [sum(1 << before for before in instance.precedence.before[t]) for t in range(count)]
    closed = [
        done
        for done in range(1 << count)
        if all(needs[t] & ~done == 0 for t in range(count) if done >> t & 1)
    ]
    sets = np.array(closed)
    work = instance.times @ (sets[None] >> np.arange(count)[:, None] & 1)
    extends = sets[:, None] & ~sets[None] == 0
    loads = np.where(extends, work[:, None, :] - work[:, :, None], CANNOT)
    best = {0: np.where(sets == 0, 0, CANNOT)}
    for used in range(1, 1 << instance.worker_count):
        best[used] = np.min(
            [
                np.maximum(best[used ^ 1 << w][:, None], loads[w]).min(axis=0)
                for w in range(instance.worker_count)
                if used >> w & 1
            ],
            axis=0,
        )
    sizes = range(1, instance.worker_count + 1)
    return {k: int(min(best[used][-1] for used in best if used.bit_count() == k)) for k in sizes}
