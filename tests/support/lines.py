"""Small random lines of awkward shapes, and brute force to judge solvers by."""

import itertools
import random
from dataclasses import replace

from solver import Balance, Instance, Rules, violations

SHAPES = ("plain", "one worker", "crowded", "no arcs", "chain", "many cannot", "zeros", "twins")


def small_line(seed, shape=None):
    """At most 6 tasks and 4 workers. "chain" and "many cannot" lines often have no plan."""
    rng = random.Random(seed)
    shape = shape or SHAPES[seed % len(SHAPES)]
    tasks = rng.randint(1, 3) if shape == "crowded" else rng.randint(3, 6)
    workers = {"one worker": 1, "crowded": 4}.get(shape, rng.randint(2, 3))
    cannot = {"many cannot": 0.55, "chain": 0.45, "one worker": 0}.get(shape, 0.15)
    longest = 1 if shape == "zeros" else 12
    shortest = 0 if shape == "zeros" else 1
    rows = []
    for _ in range(tasks):
        row = [rng.randint(shortest, longest) for _ in range(workers)]
        able = rng.randrange(workers)
        rows.append([None if w != able and rng.random() < cannot else t for w, t in enumerate(row)])
    if shape == "twins":
        rows = [[row[0], *row[:-1]] if row[0] else [3] * workers for row in rows]
    order = rng.sample(range(tasks), tasks)
    if shape == "chain":
        arcs = list(itertools.pairwise(order))
    else:
        density = 0 if shape == "no arcs" else 0.35
        arcs = [pair for pair in itertools.combinations(order, 2) if rng.random() < density]
    return Instance.from_rows(rows, arcs)


def with_random_rules(instance, seed, stations=True):
    rng = random.Random(seed)
    tasks, workers = range(instance.task_count), range(instance.worker_count)

    def sometimes(rule):
        return (rule,) if rng.random() < 0.35 else ()

    rules = Rules(
        pinned=sometimes((rng.choice(tasks), rng.choice(workers))),
        barred=sometimes((rng.choice(tasks), rng.choice(workers))),
        together=sometimes(tuple(rng.choices(tasks, k=2)))
        + sometimes(tuple(rng.choices(tasks, k=2))),
    )
    if stations:
        rules += Rules(
            worker_stations=sometimes((rng.choice(workers), tuple(rng.choices(workers, k=2)))),
            task_stations=sometimes((rng.choice(tasks), rng.choice(workers))),
        )
    return replace(instance, rules=rules)


def with_random_spacing(instance, seed):
    """One to three pairs of people who are kept apart or are companions."""
    rng, rules = random.Random(seed), instance.rules
    for _ in range(rng.randint(1, 3) if instance.worker_count > 1 else 0):
        pair = tuple(rng.sample(range(instance.worker_count), 2))
        rules += Rules(**{rng.choice(("apart", "companions")): (pair,)})
    return replace(instance, rules=rules)


def all_balances(instance, crew=None):
    crew = range(instance.worker_count) if crew is None else crew
    for station_of in itertools.product(range(len(crew)), repeat=instance.task_count):
        if all(station_of[before] <= station_of[after] for before, after in instance.arcs):
            for worker_at in itertools.permutations(crew):
                balance = Balance(worker_at, station_of)
                if not violations(instance, balance, crew):
                    yield balance


def best_cycle_time(instance, crew=None):
    """None where there is no plan."""
    return min((plan.cycle_time(instance) for plan in all_balances(instance, crew)), default=None)
