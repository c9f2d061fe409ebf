"""Each bound and dominance rule, on lines with rules, zero times and decimals."""

import itertools
import random
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from solver import Instance, generate, violations
from solver.balancing.auto import packing, proofs
from solver.balancing.auto.guides import BOUND, packing_guide
from solver.balancing.auto.passes import ANY_NUMBER, Pass, Searcher
from solver.balancing.auto.proofs import Proof
from solver.model.precedence import Precedence
from solver.rules.reduction import reduce_rules
from tests.support.lines import best_cycle_time, small_line, with_random_rules
from tests.support.subsets import optima_by_subsets

RUNNING = np.zeros(1, dtype=np.int64)
KINDS = ("unlike", "identical", "paced", "some twins")


@pytest.fixture(autouse=True)
def packing_prices_from_the_start(monkeypatch):
    monkeypatch.setattr(proofs, "_PACKING_FROM", 0)


def made_line(seed, tasks, workers):
    """Times in hundredths, with zeros and repeats among them."""
    rng, kind = random.Random(seed), KINDS[seed % len(KINDS)]
    choices = rng.choice([(0, 1, 2, 3, 5), (0, 21, 22, 25, 27, 4), range(0, 90_000, 7)])
    paces, rows = [rng.randint(1, 3) for _ in range(workers)], []
    for _ in range(tasks):
        row = [Decimal(rng.choice(choices)) / 100 for _ in range(workers)]
        if kind == "unlike":
            row[1:] = [None if rng.random() < 0.2 else time for time in row[1:]]
        elif kind == "some twins":
            row[1:3] = row[0], row[0]
        else:
            row = [row[0] * (pace if kind == "paced" else 1) for pace in paces]
        rows.append(row)
    density = rng.choice([0.05, 0.2, 0.4])
    order = rng.sample(range(tasks), tasks)
    arcs = [arc for arc in itertools.combinations(order, 2) if rng.random() < density]
    return Instance.from_rows(rows, arcs)


def settled(searcher, cycle_time, stations, backward=False):
    """The last answer of a proof that starts too narrow, and the proof."""
    proof = Proof(searcher, Pass(cycle_time, stations, BOUND, 1, backward, proves=True), 10**8)
    while not ((answer := proof.next_try()(RUNNING)).balance or answer.is_impossible):
        assert not proof.is_stuck
    return answer, proof


def assert_tight(line, searcher, optimum, stations, backward):
    plan = settled(searcher, optimum, stations, backward)[0].balance
    assert plan.cycle_time(line) == optimum and not violations(line, plan, plan.crew)
    assert not optimum or settled(searcher, optimum - 1, stations, backward)[0].is_impossible


def test_proofs_agree_with_brute_force_under_every_rule():
    for seed in range(240):
        line = made_line(seed // 2, 5, 3) if seed % 2 else small_line(seed // 2)
        line = reduce_rules(with_random_rules(line, seed)).instance
        if not line.able.any(axis=0).all():
            continue
        optimum, searcher = best_cycle_time(line), Searcher(line)
        for backward in (False, True):
            if optimum is None:
                assert settled(searcher, 10**7, line.worker_count, backward)[0].is_impossible
            else:
                assert_tight(line, searcher, optimum, line.worker_count, backward)


@pytest.mark.parametrize("seed", range(40))
def test_proofs_agree_with_a_plain_recurrence_for_every_size_of_crew(seed):
    line = made_line(seed, 9, 5)
    optima = optima_by_subsets(line)
    assert_tight(line, Searcher(line), optima[5], 5, backward=seed % 8 < 4)
    for size in (2, 3, 4):
        assert_tight(line, Searcher(line, ANY_NUMBER), optima[size], size, backward=size == 3)


@pytest.mark.parametrize("seed", range(24))
def test_a_line_built_from_both_ends_is_as_good_as_one_built_from_one(seed):
    line = made_line(seed, 9, 4)
    optimum, searcher = optima_by_subsets(line)[4], Searcher(line)
    guide = packing_guide(np.random.default_rng(seed), 0.01)
    for far_share, backward in itertools.product((0.25, 0.5), (False, True)):
        request = Pass(optimum, 4, replace(guide, far_share=far_share), 5000, backward)
        plan = searcher.run(request, RUNNING).balance
        assert plan.cycle_time(line) == optimum and not violations(line, plan)
        if optimum:
            assert searcher.run(replace(request, cycle_time=optimum - 1), RUNNING).is_impossible


def test_prices_refute_most_states_that_the_other_bounds_let_through(monkeypatch):
    line = generate(40, 8, 1, variability=1)
    cycle_time = next(c for c in range(999) if settled(Searcher(line), c, 8)[0].balance) - 1
    priced = sum(settled(Searcher(line), cycle_time, 8)[1].sizes)
    monkeypatch.setattr(proofs, "_MOST_TRIPLES", 0)
    assert 3 * priced < sum(settled(Searcher(line), cycle_time, 8)[1].sizes)


def test_a_halted_try_proves_nothing_and_loses_nothing():
    line = made_line(0, 9, 5)
    optimum = optima_by_subsets(line)[5]
    proof = Proof(Searcher(line), Pass(optimum, 5, BOUND, 1, proves=True), 10**8)
    for turn in itertools.count():
        answer = proof.next_try()(np.array([turn % 3 == 1], dtype=np.int64))
        assert not answer.is_impossible
        if answer.balance:
            break


@pytest.mark.parametrize("seed", range(20))
def test_no_convex_load_is_worth_more_than_its_workers_price(seed):
    """And one is worth as much: the search of so few tasks is never cut short."""
    line = made_line(seed, 8, 3)
    searcher, cycle_time = Searcher(line), optima_by_subsets(line)[3]
    proof = Proof(searcher, Pass(cycle_time, 3, BOUND, 1, proves=True), 10**8)
    for _ in range(3):  # it begins, prices its first state, and takes over those prices
        proof.next_try()(RUNNING)
    view = searcher.directions[0]
    loads = np.array(list(itertools.product((False, True), repeat=8)))
    between = (loads @ view.graph.closure) & (loads @ view.graph.closure.T)
    loads = loads[~(between & ~loads).any(axis=1)]
    for row in proof.prices.table(False):
        most = [(loads[loads @ times <= cycle_time] @ row[:8]).max() for times in view.times]
        assert row[8:] == pytest.approx(most, rel=1e-5) or searcher.valuer.is_identical
        assert (row[8:] * (1 + 1e-5) >= most).all()


def packing_prices(times, cycle_time, arcs=()):
    line = Instance.from_rows([[int(time)] * 2 for time in times], arcs)
    return Searcher(line).packing(cycle_time, RUNNING).prices


@pytest.mark.parametrize("most_tasks", [0, 200], ids=["by size", "by task"])
def test_packing_prices_count_the_long_tasks(monkeypatch, most_tasks):
    monkeypatch.setattr(packing, "_MOST_TASKS", most_tasks)
    # No station of 52 takes three of the seven longest, so three stations are too few.
    times = [21, 21, 21, 21, 21, 21, 15, 2, 0]
    assert sum(times) < 3 * 52 and packing_prices(times, 52).sum() == pytest.approx(3.5)


def test_packing_prices_know_that_a_task_between_two_keeps_them_apart():
    # Without the chain, the two short tasks would share a station.
    assert packing_prices([5, 9, 5], 10).sum() == pytest.approx(2)
    assert packing_prices([5, 9, 5], 10, [(0, 1), (1, 2)]).sum() == pytest.approx(3)


@pytest.mark.parametrize("most_tasks", [0, 200], ids=["by size", "by task"])
def test_no_convex_load_is_worth_more_than_one_at_packing_prices(monkeypatch, most_tasks):
    monkeypatch.setattr(packing, "_MOST_TASKS", most_tasks)
    subsets, priced = np.array(list(itertools.product((False, True), repeat=10))), 0
    for seed in range(60):
        rng, longest = np.random.default_rng(seed), (6, 40, 100_000)[seed % 3]
        times, cycle_time = rng.integers(0, longest, 10), int(longest * rng.uniform(1, 1.6))
        arcs = [arc for arc in itertools.combinations(range(10), 2) if rng.random() < seed / 200]
        closure = Precedence(10, arcs).closure
        is_convex = ~((subsets @ closure) & (subsets @ closure.T) & ~subsets).any(axis=1)
        if (prices := packing_prices(times, cycle_time, arcs)) is not None:
            priced += 1
            loads = subsets[is_convex & (subsets @ times <= cycle_time)]
            assert (loads @ prices).max() <= 1 + 1e-9
    assert priced > 20


def test_of_equal_tasks_only_the_first_is_tried():
    line = Instance.from_rows([[2] * 5] * 13)
    assert max(settled(Searcher(line), 6, 5)[1].sizes) == 1
