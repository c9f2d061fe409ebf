"""Small rotation requests with every kind of demand, and brute force to judge them by."""

import itertools
import random
from dataclasses import replace
from decimal import Decimal
from functools import cache

import numpy as np

from solver import Limits, Rules, generate, solve
from solver.balancing.auto import Auto
from solver.engine.limits import Clock
from solver.model.period import Period
from solver.model.rotation import Rotation, RotationRequest
from solver.rotation.lines import period_lines
from solver.rotation.results import measure
from solver.rotation.search import Base, Memory, RotationSearch
from solver.rules.verify_rotation import rotation_violations
from tests.support.lines import all_balances, with_random_rules


@cache
def demanding_request(seed):
    """Four tasks, three workers and known bases; the rest at random. Every period has a plan."""
    for attempt in itertools.count():
        rng = random.Random(1000 * seed + attempt)
        line = generate(4, 3, rng.randrange(10**6), variability=2, cannot=0.15, longest=9)
        line = with_random_rules(line, rng.random()) if rng.random() < 0.4 else line
        is_replan = rng.random() < 0.3
        periods = [_period(name, line, is_replan, rng) for name in "abc"[: rng.randint(1, 3)]]
        if all(periods):
            return RotationRequest(
                line,
                tuple(periods),
                Decimal(rng.choice(["1", "1.2", "1.5"])),
                Decimal("1.3") if rng.random() < 0.25 else None,
                ((rng.randrange(4), 1),) if rng.random() < 0.35 else (),
                np.random.default_rng(seed).integers(0, 9, (3, 4)) if rng.random() < 0.3 else None,
            )


def _period(name, line, is_replan, rng):
    rules = rng.choice([Rules()] * 4 + [Rules(together=((1, 2),)), Rules(barred=((0, 0),))])
    crew = rng.choice([(0, 1), (0, 2)] + [(0, 1, 2)] * 3 * (name != "c"))  # spares brute force
    plans = list(all_balances(replace(line, rules=line.rules + rules), crew))
    if not plans:
        return None
    base = min(plans, key=lambda plan: plan.cycle_time(line))
    locked = rng.choice(plans) if rng.random() < 0.15 else None
    previous = rng.choice(list(all_balances(replace(line, rules=Rules())))) if is_replan else None
    return Period(name, crew, rules, base.cycle_time(line), base, locked, previous)


@cache
def best_measures(request):
    """None where no rotation is valid. It skips orders of stations, so trust only `major_rank`."""
    choices = []
    for period in request.periods:
        plans = all_balances(request.ruled(period.rules), period.crew)
        distinct = {plan.worker_of: plan for plan in ([period.locked] if period.locked else plans)}
        choices.append([(plan.cycle_time(request.instance), plan) for plan in distinct.values()])
    rotations = (
        Rotation(tuple(plan for _, plan in choice))
        for choice in itertools.product(*choices)
        if sum(cycle for cycle, _ in choice) <= request.budget
    )
    best_first = sorted(rotations, key=lambda r: measure(request, r).rank, reverse=True)
    best = next((r for r in best_first if not rotation_violations(request, r)), None)
    return best and measure(request, best)


def with_bases(line, periods=3, tolerance="1.2", **fields):
    base = solve(line, Auto(iterations=6), Limits(600))
    request = RotationRequest.uniform(line, periods, Decimal(tolerance), base.cycle_time)
    known = tuple(replace(period, base_plan=base.balance) for period in request.periods)
    return replace(request, periods=known, **fields)


def search_for(request, seed=0):
    """The request's periods must have their bases."""
    lines, limits = period_lines(request), Limits(seed=seed, threads=1)
    pairs = zip(lines, request.periods, strict=True)
    memory = Memory({line.key: Base(line.contract(p.base_plan), 0) for line, p in pairs})
    periods = tuple(replace(p, base_plan=p.locked or p.base_plan) for p in request.periods)
    request = replace(request, periods=periods)
    return RotationSearch(request, lines, limits, Clock(None, limits.control), memory)
