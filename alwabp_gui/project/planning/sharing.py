"""How many people a week's plans put at one station."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date
from decimal import Decimal

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import instance_of
from solver import Instance, Limits, RotationRequest, rotate
from solver.model.rules import MAX_SHARE
from solver.rules.least_share import least_share

_TRIAL_SECONDS = 0.3


def share_for(line: Line, crew: Collection[int], day: date) -> int:
    """The most at a station: as the planner chose, or else as many as work for everyone needs.

    `crew` holds ids. Where people are many for the tasks, a short search heeds the order of work.
    """
    if line.rules.sharing or not crew:
        return line.rules.people_per_station
    instance = instance_of(line, day).with_crew([line.worker_index[worker] for worker in crew])
    share = least_share(instance)
    if 2 * len(crew) <= instance.task_count * share:
        return share
    idle = _idle_count(instance.sharing(share))
    while idle and share < MAX_SHARE and (fewer := _idle_count(instance.sharing(share + 1))) < idle:
        share, idle = share + 1, fewer
    return share


def _idle_count(instance: Instance) -> int:
    """The fewest people without work that a short search finds, at any speed."""
    timeless = replace(instance, times=np.where(instance.able, 0, instance.times))
    period = RotationRequest.uniform(timeless, 1, Decimal(1)).periods
    values = np.zeros_like(instance.times)
    request = RotationRequest(timeless, period, Decimal(1), values=values, people_first=True)
    measures = rotate(request, limits=Limits(_TRIAL_SECONDS, threads=1)).measures
    return measures.idle if measures else 0
