"""The rotation proofs and bounds against every rotation of a tiny line."""

import os
import random
from dataclasses import replace
from decimal import Decimal
from itertools import count, product

import numpy as np
import pytest

from solver import Period, Rotation, RotationRequest, Rules, generate, solve
from solver.rotation.proofs import Prover
from solver.rotation.results import measure
from solver.rules.verify_rotation import rotation_violations
from tests.support.crowds import all_shared_balances, small_crowd
from tests.support.rotations import search_for

SEEDS = range(int(os.environ.get("ALWABP_SEEDS", "16")))


def random_request(seed, periods, *, shares=False):
    """A request with zero times, decimals and each rule now and then, and its periods' plans."""
    for attempt in count():
        rng = random.Random(f"{seed} {attempt}")
        tasks = rng.randint(2, 3 if shares else 7 - periods)
        line = small_crowd(rng.random(), rules=rng.random() < 0.5, tasks=tasks, workers=3)
        line = line if shares else line.sharing(1)
        shapes = [(rng.choice([(0, 1, 2)] * 3 + [(0, 1), (1, 2)]), _own_rules(rng)) for _ in "ab"]
        shapes = [shapes[rng.random() < 0.3] for _ in range(periods)]
        plans = {shape: _plans(line, *shape) for shape in set(shapes)}
        if all(plans.values()) and np.prod([len(plans[shape]) for shape in shapes]) < 20_000:
            break
    is_replan, is_uneven = rng.random() < 0.25, rng.random() < 0.3
    chosen = [
        Period(
            str(number),
            *shape,
            base_cycle=plans[shape][0].cycle_time(line),
            base_plan=plans[shape][0],
            locked=rng.choice(plans[shape]) if rng.random() < 0.1 else None,
            previous=rng.choice(rng.choice(list(plans.values()))) if is_replan else None,
            length=Decimal(rng.choice(("1", "1.5", "4")) if is_uneven else 1),
        )
        for number, shape in enumerate(shapes)
    ]
    request = RotationRequest(
        line,
        tuple(chosen),
        Decimal(rng.choice(["1", "1.1", "1.3", "2"])),
        Decimal("1.3") if rng.random() < 0.2 else None,
        ((rng.randrange(tasks), rng.randint(1, 2)),) if rng.random() < 0.3 else (),
        np.random.default_rng(seed).integers(0, 9, (3, tasks)) if rng.random() < 0.4 else None,
    )
    return request, [[p.locked] if p.locked else plans[p.crew, p.rules] for p in chosen]


def _own_rules(rng):
    return rng.choice([Rules()] * 4 + [Rules(together=((0, 1),)), Rules(barred=((0, 1),))])


def _plans(line, crew, rules):
    """One for each way of dealing out the tasks, fastest first."""
    plans = all_shared_balances(replace(line, rules=line.rules + rules), crew)
    distinct = {frozenset(plan.pairs): plan for plan in plans}
    return sorted(distinct.values(), key=lambda plan: plan.cycle_time(line))


def rotations_within_budget(request, plans):
    timed = [[(plan.cycle_time(request.instance), plan) for plan in each] for each in plans]
    return [
        Rotation(tuple(plan for _, plan in choice))
        for choice in product(*timed)
        if request.total_cycle(cycle for cycle, _ in choice) <= request.budget
    ]


def best_measures(request, plans):
    rotations = rotations_within_budget(request, plans)
    previous = [set(p.previous.pairs) if p.previous else None for p in request.periods]

    def rank(rotation):
        pairs = [set(plan.pairs) for plan in rotation.plans]
        idle = sum(len(plan.crew) - len(dict(plan.pairs)) for plan in rotation.plans)
        changes = sum(len(now - then) for now, then in zip(pairs, previous, strict=True) if then)
        value = sum(request.pair_values[pair] for pair in set().union(*pairs))
        return idle * request.is_shared, changes, -value

    valid = (r for r in sorted(rotations, key=rank) if not rotation_violations(request, r))
    best = next(valid, None)
    return best and measure(request, best)


def proved_out(search):
    prover = Prover(search)
    while not prover.is_done:
        prover.step()
    return search


@pytest.mark.parametrize("periods", [1, 2, 3, 4])
@pytest.mark.parametrize("seed", SEEDS)
def test_no_rotation_beats_a_bound_and_two_periods_are_settled(seed, periods):
    request, plans = random_request(seed, periods)
    best, search = best_measures(request, plans), proved_out(search_for(request))
    is_exact = (
        periods <= 2 and request.instance.is_serial and not request.instance.rules.name_stations
    )
    is_exact = is_exact and not request.is_replan
    if not best:
        assert not search.best
        assert search.infeasible or not is_exact
        return
    assert not search.infeasible
    assert search.upper_bound >= best.value
    assert search.proved or not is_exact
    if search.proved:
        assert search.measures.major_rank == best.major_rank


@pytest.mark.parametrize("shares", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_quick_bounds_hold_with_teams_and_unequal_periods(seed, shares):
    request, plans = random_request(seed, 2 + seed % 2, shares=shares)
    if best := best_measures(request, plans):
        search = search_for(request)
        assert min(search.upper_bound, search.relaxation.priced_bound(lambda: True)) >= best.value


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bounds_hold_with_caps_on_new_tasks(seed):
    request, plans = random_request(seed, 2 + seed % 2, shares=seed % 3 == 0)
    rng = np.random.default_rng(seed)
    request = replace(
        request,
        max_new=int(rng.integers(2)),
        own_max_new=((0, 2),) * (seed % 5 == 0),
        learn_after=int(rng.integers(1, 3)),
        practice=rng.integers(0, 3, request.instance.times.shape) if seed % 4 else None,
        unrecorded=(1,) * (seed % 4 == 1),
        periods=tuple(replace(period, previous=None) for period in request.periods),
    )
    search = proved_out(search_for(request))
    if best := best_measures(request, plans):
        assert search.upper_bound >= best.value
        assert not search.infeasible


def test_with_no_new_tasks_allowed_the_first_period_is_all_the_variety_there_is():
    request = plain_search(generate(12, 3), 4, "2").request
    search = search_for(replace(request, max_new=0))
    assert search.upper_bound == 12
    assert search.proved


def plain_search(line, periods, tolerance):
    plan = solve(line).balance
    request = RotationRequest.uniform(line, periods, Decimal(tolerance), plan.cycle_time(line))
    periods = tuple(replace(period, base_plan=plan) for period in request.periods)
    return search_for(replace(request, periods=periods))


@pytest.mark.parametrize("seed", SEEDS[::4])
def test_two_periods_of_a_longer_line_match_a_comparison_of_all_pairs_of_plans(seed):
    line = generate(8, 3, seed, cannot=0.1, longest=30)
    search = proved_out(plain_search(line, 2, ("1.05", "1.2", "1.4")[seed % 3]))
    places = np.array(list(product(range(3), repeat=8)))
    for before, after in line.arcs:
        places = places[places[:, before] <= places[:, after]]
    orders = np.array([order for order in product(range(3), repeat=3) if len(set(order)) == 3])
    workers = np.unique(orders[:, places].reshape(-1, 8), axis=0)
    cycles = np.max([(workers == worker) @ line.times[worker] for worker in range(3)], axis=0)
    variety = max(
        8 + (workers[cycles <= search.budget - cycle] != plan).sum(axis=1).max()
        for plan, cycle in zip(workers, cycles, strict=True)
        if 2 * cycle <= search.budget
    )
    assert search.proved
    assert search.measures.variety == search.upper_bound == variety


def test_prices_on_pairs_see_what_the_bound_without_precedences_cannot():
    search = plain_search(generate(14, 4, 1), 4, "1.05")
    without_precedences = search.relaxation.priced_bound(lambda: True)
    assert proved_out(search).upper_bound < without_precedences
