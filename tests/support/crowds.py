"""Tiny lines with shared stations, and brute force that shares nothing with their search."""

import random
from dataclasses import replace
from decimal import Decimal
from functools import cache
from itertools import combinations, product

import numpy as np

from solver import Balance, Instance, Rules, generate, violations
from solver.model.times import CANNOT

TIMES = {
    "plain": range(1, 13),
    "zeros": (0, 0, 1, 2),
    "ties": (2, 3, 4, 6, 12),
    "decimals": [Decimal(n) / 100 for n in (29, 115, 58, 230, 7)],
    "huge": (9_999_997, 9_999_998, 9_999_999, Decimal("4999999.0001")),
}


def small_crowd(seed, *, rules=True, tasks=None, workers=None):
    """At most 4 tasks and 4 people unless given, with each rule now and then."""
    rng = random.Random(seed)
    tasks, workers = tasks or rng.randint(1, 4), workers or rng.randint(2, 4)
    times, cannot = rng.choice(list(TIMES.values())), rng.choice((0, 0.15, 0.4))
    rows = []
    for _ in range(tasks):
        able = rng.randrange(workers)
        is_able = [worker == able or rng.random() >= cannot for worker in range(workers)]
        rows.append([rng.choice(times) if can else None for can in is_able])
    if rng.random() < 0.3:
        twins = rng.choice((2, workers))
        rows = [[row[0] or rng.choice(times)] * twins + row[twins:] for row in rows]
    order = rng.sample(range(tasks), tasks)
    arcs = [pair for pair in combinations(order, 2) if rng.random() < 0.4]
    share = rng.choice((1, 2, 2, 3, 4)) if rules else rng.choice((2, 3))
    chosen = _random_rules(rng, tasks, workers) if rules else Rules()
    if share == 1:
        chosen = replace(chosen, benches=rng.randint(1, workers - 1))
    return Instance.from_rows(rows, arcs, rules=replace(chosen, share=share))


def _random_rules(rng, tasks, workers):
    def sometimes(rule):
        return tuple(rule() for _ in range(rng.choice((0, 0, 0, 0, 0, 0, 0, 1, 1, 2))))

    task, worker = lambda: rng.randrange(tasks), lambda: rng.randrange(workers)
    return Rules(
        pinned=sometimes(lambda: (task(), worker()))[:1],
        barred=sometimes(lambda: (task(), worker())),
        together=sometimes(lambda: (task(), task())),
        worker_stations=sometimes(lambda: (worker(), (worker(), worker()))),
        task_stations=sometimes(lambda: (task(), worker())),
        task_people=sometimes(lambda: (task(), rng.randint(1, 2))),
        alone=sometimes(worker),
        benches=rng.choice((None, None, None, 1, 2, 3)),
    )


@cache
def _line_ups(crew, share):
    """Every way to put these people into teams along a line."""
    if not crew:
        return [()]
    return [
        (team, *others)
        for size in range(1, share + 1)
        for team in combinations(crew, size)
        for others in _line_ups(tuple(w for w in crew if w not in team), share)
    ]


def all_shared_balances(instance, crew=None):
    crew = tuple(range(instance.worker_count) if crew is None else crew)
    able = instance.able.tolist()
    for teams in _line_ups(crew, instance.rules.share):
        places = [
            [at for at, team in enumerate(teams) if all(able[w][task] for w in team)]
            for task in range(instance.task_count)
        ]
        for station_of in product(*places):
            if all(station_of[before] <= station_of[after] for before, after in instance.arcs):
                balance = Balance.of_teams(teams, station_of)
                if not violations(instance, balance, crew):
                    yield balance


def idle_people(balance):
    return len(balance.crew) - len({worker for worker, _ in balance.pairs})


def fastest_by_crew_size(instance):
    """The least cycle time of each size of crew that has a plan. Pinned people must stay."""
    workers, fastest = range(instance.worker_count), {}
    needed = {worker for _, worker in instance.rules.pinned}
    for size in range(1, instance.worker_count + 1):
        crews = [crew for crew in combinations(workers, size) if needed <= set(crew)]
        plans = [plan for crew in crews for plan in all_shared_balances(instance, crew)]
        if plans:
            fastest[size] = min(plan.cycle_time(instance) for plan in plans)
    return fastest


def floor_line(tasks, workers, seed=0):
    """Like a packing line: a few long tasks, and people who differ mostly in their pace."""
    rng = np.random.default_rng(seed)
    is_long = rng.random(tasks) < 0.12
    standard = np.where(is_long, rng.integers(100, 180, tasks), rng.integers(8, 45, tasks))
    slowness = rng.uniform(0.85, 1.45, (workers, 1)) * rng.uniform(0.87, 1.13, (workers, tasks))
    times = np.rint(standard * slowness).astype(np.int64)
    times[1:][rng.random((workers - 1, tasks)) < 0.08] = CANNOT
    return replace(generate(tasks, workers, seed), times=times)
