"""What doubt costs a well balanced line, before there is a plan to look at."""

import math

import numpy as np

from solver.forecast.draws import Draws, Work
from solver.model.times import Flags, Floats

_LAYOUTS = 8


def typical_shares(draws: Draws, able: Flags, people: int) -> tuple[Floats, float]:
    """Draws of real over planned output, and the share of the work that is estimated.

    Runs of tasks go to people at random, and each station counts as exactly full. Several such
    layouts take turns over the draws. `able` is by task, then worker.
    """
    model, random = draws.model, np.random.default_rng(0)
    planned = np.where(np.isnan(model.measured), model.expected, model.measured)
    usable = able & (planned > 0)
    tasks, workers = np.flatnonzero(usable.any(axis=1)), np.flatnonzero(usable.any(axis=0))
    shares, people = np.ones(draws.count), min(people, len(workers))
    if not people:
        return shares, 0.0
    size = math.ceil(people / len(tasks))  # of a team
    count = math.ceil(people / size)
    for layout in range(_LAYOUTS):
        teams = np.array_split(random.permutation(workers)[:people], count)
        runs = np.array_split(random.permutation(tasks), count)
        work = Work.of([(t.tolist(), run.tolist()) for t, run in zip(teams, runs, strict=True)])
        turn, cells = slice(layout, None, _LAYOUTS), (work.tasks, work.workers)
        # Where the one who was drawn cannot do a task, someone who can stands in.
        stand_ins = (usable[work.tasks] * (1 + random.random(able[work.tasks].shape))).argmax(1)
        cells = work.tasks, np.where(usable[cells], work.workers, stand_ins)
        real, full = work.loads(draws.times(*cells, turn)), work.loads(planned[cells][:, None])
        shares[turn] = (full / real).min(axis=0)
    return shares, float(np.isnan(model.measured[usable]).mean())
