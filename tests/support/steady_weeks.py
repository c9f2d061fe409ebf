"""Tiny requests that mix every rule and option, teams included, and brute force to judge by."""

import itertools
import math
import random
from dataclasses import replace
from decimal import Decimal
from functools import cache

import numpy as np

from solver import Rules
from solver.model.changeover import last_of
from solver.model.period import LastPeriod, Period
from solver.model.rotation import Rotation, RotationRequest
from solver.rotation.results import idle_count, measure
from solver.rules.verify_rotation import rotation_violations
from tests.support.crowds import all_shared_balances, small_crowd


@cache
def mixed_request(seed, most_rotations=600):
    """The bases are known. Brute force has from 6 to `most_rotations` rotations to judge."""
    for attempt in itertools.count():
        rng = random.Random(1000 * seed + attempt)
        request = _request(rng, is_shared=seed % 2, people_first=seed % 5 >= 3)
        if request and 6 <= math.prod(map(len, _choices(request))) <= most_rotations:
            return request


def _request(rng, is_shared, people_first):
    def sometimes(odds, value, otherwise=None):
        return value if rng.random() < odds else otherwise

    tasks, workers = rng.randint(2, 4), rng.choice((2, 3, 3))
    line = small_crowd(rng.random(), rules=rng.random() < 0.5, tasks=tasks, workers=workers)
    if not is_shared:
        line = replace(line, rules=replace(line.rules, share=1, benches=sometimes(0.1, 2)))
    if workers == 3 and rng.random() < 0.3:
        spacing = {rng.choice(("apart", "companions")): (tuple(rng.sample(range(3), 2)),)}
        line = replace(line, rules=replace(line.rules, **spacing))
    any_plans = list(all_shared_balances(replace(line, rules=Rules(share=line.rules.share))))
    if not any_plans:
        return None
    earlier = sometimes(0.25, any_plans)
    periods = [
        _period(name, line, earlier, people_first, rng)
        for name in "abc"[: rng.choice((1, 2, 2, 3, 3))]
    ]
    if not all(periods):
        return None
    floors = [LastPeriod.of(rng.choice(any_plans)), LastPeriod((1,) * tasks, (0, 1))]
    table = np.random.default_rng(rng.randrange(10**6)).integers
    return RotationRequest(
        line,
        tuple(periods),
        Decimal(rng.choice(["1", "1.2", "1.5", "2.5"])),
        period_tolerance=sometimes(0.2, Decimal("1.4")),
        strenuous=sometimes(0.2, ((rng.randrange(tasks), rng.randint(1, 2)),), ()),
        values=sometimes(0.3, table(0, 9, (workers, tasks))),
        max_moves=sometimes(0.6, rng.choice((0, 0, 1, 2))),
        last_period=sometimes(0.3, last_of(floors[: rng.randint(1, 2)])),
        fixed_layout=sometimes(0.15, tuple(sometimes(0.8, b) for b in floors[0].bench_of)),
        benches=sometimes(0.2, 3),
        max_new=sometimes(0.5, rng.choice((0, 1, 1, 2))),
        own_max_new=sometimes(0.2, ((rng.randrange(workers), rng.randint(0, 3)),), ()),
        learn_after=rng.choice((1, 2, 2, 3)),
        practice=sometimes(0.5, table(0, 4, (workers, tasks))),
        unrecorded=sometimes(0.3, (0,), ()),
        own_strenuous=sometimes(0.15, ((0, rng.randrange(tasks), rng.randint(0, 1)),), ()),
        people_first=people_first,
    )


def _period(name, line, earlier, people_first, rng):
    rules = rng.choice([Rules()] * 6 + [Rules(together=((0, 1),)), Rules(barred=((0, 0),))])
    everyone = range(line.worker_count)
    crew = rng.sample(everyone, len(everyone) - (rng.random() < 0.35))
    plans = list(all_shared_balances(replace(line, rules=line.rules + rules), crew))
    if not plans:
        return None
    base = min(plans, key=lambda plan: (people_first * idle_count(plan), plan.cycle_time(line)))
    locked = rng.choice(plans) if rng.random() < 0.15 else None
    previous, length = (
        earlier and rng.choice(earlier),
        Decimal(rng.choice(["1"] * 4 + ["0.5", "3"])),
    )
    cycle = base.cycle_time(line)
    cap = rng.choice([None] * 5 + [cycle + rng.randint(-people_first, 2)])
    learners = rng.choice([None] * 4 + [0, 1])
    return Period(
        name, crew, rules, cycle, base, locked, previous, length, cap and max(cap, 0), learners
    )


def _budget(request):
    return math.inf if request.people_first else request.budget


def _choices(request):
    """By period: every plan at every choice of benches, if the others' fastest leave it time."""
    line, periods = request.instance, request.periods
    least = [(period.locked or period.base_plan).cycle_time(line) for period in periods]
    slack = _budget(request) - request.total_cycle(least)
    return [
        [period.locked]
        if period.locked
        else [
            replace(plan, benches=benches)
            for plan in all_shared_balances(request.ruled(period.rules), period.crew)
            if (plan.cycle_time(line) - fastest) * weight <= slack
            for size in [len(plan.teams)]
            for benches in itertools.combinations(range(most_benches(request)), size)
        ]
        for period, fastest, weight in zip(periods, least, request.weights, strict=True)
    ]


@cache
def brute_force(request):
    """The best rotation's measures, or None."""
    line = request.instance
    timed = [[(plan.cycle_time(line), plan) for plan in plans] for plans in _choices(request)]
    rotations = (
        Rotation(tuple(plan for _, plan in week))
        for week in itertools.product(*timed)
        if request.total_cycle(cycle for cycle, _ in week) <= _budget(request)
    )
    best = None
    for rotation in rotations:
        measures = measure(request, rotation)
        if (not best or measures.rank > best.rank) and not rotation_violations(request, rotation):
            best = measures
    return best


def most_benches(request):
    """The most benches that any rotation can have on its floor."""
    return max(request.named_benches, *(len(period.crew) for period in request.periods))
