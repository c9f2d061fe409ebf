"""`mip`, `by-period` and `hybrid`."""

import itertools
import math
import random
from dataclasses import replace
from decimal import Decimal
from unittest import mock

import numpy as np
import pytest

from solver import Balance, Control, InputError, Instance, Limits, Rules, Status, generate, solve
from solver.balancing.registry import METHODS
from solver.engine.limits import Clock
from solver.milp.line_model import LineModel
from solver.model.rotation import Period, Rotation, RotationRequest
from solver.rotating import ROTATION_METHODS, Memory, rotate, why_unavailable
from solver.rotation import by_period, hybrid
from solver.rotation.hybrid import few_people, selection
from solver.rotation.hybrid import pool as hybrid_pool
from solver.rotation.hybrid.pool import Pool
from solver.rotation.lines import period_lines
from solver.rotation.mip import Answer, improve, running_cbc, seated, take
from solver.rotation.results import measure
from solver.rotation.search import BASE_STAGE, Base, RotationSearch
from solver.rules.verify_rotation import rotation_violations
from tests.support.cbc import CRASHES, child_that, one_child, watched_children
from tests.support.lines import all_balances, with_random_rules

NAMES = ("mip", "by-period", "hybrid")


@pytest.fixture(autouse=True)
def brief_heuristics(monkeypatch):
    brief = [
        feeder._replace(options={"iterations": "3" if feeder.protected else "60"})
        if feeder.method != "best-rule"
        else feeder
        for feeder in hybrid_pool._FEEDERS
    ]
    monkeypatch.setattr(hybrid_pool, "_FEEDERS", brief)
    monkeypatch.setattr(selection, "_MOST_DESCENTS", 2)


def plans_of(request, period):
    if period.locked:
        return [period.locked]
    return list(all_balances(request.ruled(period.rules), period.crew))


def tiny_request(seed):
    """Four tasks, with absences, rules, locks, caps and values at random. None if impossible."""
    rng = random.Random(seed)
    line = generate(4, 3, seed, variability=2, cannot=0.2, longest=9)
    line = with_random_rules(line, seed) if rng.random() < 0.4 else line
    periods = []
    for name in "abc"[: rng.randint(2, 3)]:
        rules = Rules(together=((1, 2),)) if rng.random() < 0.2 else Rules()
        period = Period(name, rng.choice([(0, 1, 2), (0, 1, 2), (0, 1), (0, 2)]), rules)
        plans = list(all_balances(replace(line, rules=line.rules + rules), period.crew))
        if not plans:
            return None
        base = min(plans, key=lambda plan: plan.cycle_time(line))
        locked = rng.choice(plans) if rng.random() < 0.15 else None
        cycle = base.cycle_time(line)
        periods.append(replace(period, base_plan=base, base_cycle=cycle, locked=locked))
    return RotationRequest(
        line,
        tuple(periods),
        Decimal(rng.choice(["1", "1.2", "1.5"])),
        Decimal("1.3") if rng.random() < 0.25 else None,
        ((rng.randrange(4), 1),) if rng.random() < 0.3 else (),
        np.random.default_rng(seed).integers(0, 9, (3, 4)) if rng.random() < 0.3 else None,
    )


def tiny_requests(count):
    return itertools.islice(filter(None, map(tiny_request, itertools.count())), count)


def best_value(request, choices=None):
    """Brute force. None where there is no rotation."""
    choices = choices or [plans_of(request, period) for period in request.periods]
    distinct = [{plan.worker_of: plan for plan in plans}.values() for plans in choices]
    timed = [[(plan, plan.cycle_time(request.instance)) for plan in plans] for plans in distinct]
    rotations = (
        Rotation(tuple(plan for plan, _ in picks))
        for picks in itertools.product(*timed)
        if sum(cycle for _, cycle in picks) <= request.budget
    )
    valid = (rotation for rotation in rotations if not rotation_violations(request, rotation))
    return max((measure(request, rotation).value for rotation in valid), default=None)


def search_of(request):
    lines, limits = period_lines(request), Limits()
    bases = {
        line.key: Base(line.contract(period.base_plan), 0)
        for line, period in zip(lines, request.periods, strict=True)
    }
    periods = tuple(replace(p, base_plan=p.locked or p.base_plan) for p in request.periods)
    request = replace(request, periods=periods)
    return RotationSearch(request, lines, limits, Clock(600, limits.control), Memory(bases))


def based(line, periods, tolerance):
    plan = solve(line, "rule").balance
    request = RotationRequest.uniform(line, periods, Decimal(tolerance), plan.cycle_time(line))
    return replace(request, periods=tuple(replace(p, base_plan=plan) for p in request.periods))


def test_mip_equals_brute_force():
    with one_child():
        for request in tiny_requests(40):
            best, result = best_value(request), rotate(request, "mip", Limits(600))
            if best is None:
                assert result.status == Status.INFEASIBLE
            else:
                assert result.status == Status.OPTIMAL
                assert result.measures.value == result.upper_bound == best


def test_a_rotation_from_cbc_that_the_verifier_rejects_cancels_its_proof(monkeypatch):
    request = based(Instance.from_rows([[2, 2], [2, 2]], [(0, 1)]), 2, "1")
    out_of_order = iter([Balance((0, 1), (1, 0)), Balance((1, 0), (1, 0))])
    monkeypatch.setattr(LineModel, "balance", lambda *_: next(out_of_order))
    result = rotate(request, "mip", Limits(600))
    assert result.status == Status.FEASIBLE
    assert "breaks a rule" in result.message


@pytest.mark.parametrize("name", ["by-period", "hybrid"])
def test_the_heuristics_give_a_valid_rotation_wherever_there_is_one(name):
    reached = []
    with one_child():
        for request in tiny_requests(16):
            if why_unavailable(ROTATION_METHODS[name], request):
                continue
            best, result = best_value(request), rotate(request, name, Limits(600, threads=1))
            assert (result.rotation is None) == (best is None)
            if result.rotation:
                assert not rotation_violations(request, result.rotation)
                assert result.measures.value <= best <= result.upper_bound
                reached.append(result.measures.value == best)
    assert sum(reached) > len(reached) / 2


def test_the_selection_model_alone_finds_the_best_choice_from_full_pools(monkeypatch):
    monkeypatch.setattr(selection, "_MOST_DESCENTS", 0)
    with one_child():
        for request in tiny_requests(20):
            search, pools = search_of(request), {}
            for line in search.open_lines:
                pools[line.key] = Pool(line.instance, 1000)
                for plan in all_balances(line.instance):
                    pools[line.key].add(plan, "all")
            with running_cbc(search) as cbc:
                selection.select(search, cbc, pools, 1000, 600)
            assert (search.measures and search.measures.value) == best_value(request)


def test_a_pool_whose_fastest_plans_overrun_the_budget_gives_no_rotation():
    # The base cycle that was given is out of reach, which only a longer search would have shown.
    request = based(Instance.from_rows([[2, 3]]), 2, "1")
    periods = tuple(replace(period, base_cycle=1) for period in request.periods)
    search = search_of(replace(request, periods=periods))
    pools = {line.key: Pool(line.instance, 10) for line in search.lines}
    with running_cbc(search) as cbc:
        selection.select(search, cbc, pools, 10, 600)
    assert search.best is None


@pytest.mark.parametrize(("free", "reach"), [((0, 1), 1), ((1,), None)])
def test_a_local_search_finds_the_best_of_its_neighbourhood(free, reach):
    def is_near(plan, base, period):
        moves = [abs(a - b) for a, b in zip(plan.station_of, base.station_of, strict=True)]
        farthest = (reach or 3) if period in free else 0
        return plan.worker_at == base.worker_at and max(moves) <= farthest

    with one_child():
        for seed in range(5):
            request = based(generate(5, 3, seed), 2, "2")
            search, plans = search_of(request), plans_of(request, request.periods[0])
            near = [[p for p in plans if is_near(p, search.base.plans[k], k)] for k in (0, 1)]
            freedoms = {period: seated(search, period, reach) for period in free}
            with running_cbc(search) as cbc:
                found = improve(search, cbc, freedoms, 600).plans
            assert all(found[period] in near[period] for period in (0, 1))
            assert Rotation(tuple(found.values())).variety == best_value(request, near)


def test_a_few_people_trade_stations_and_tasks_in_all_periods_and_nobody_else_moves():
    def others(plan):
        return plan.worker_at.index(2), [task for worker, task in plan.pairs if worker == 2]

    with one_child():
        for seed in range(4):
            request = based(generate(5, 3, seed), 2, "2")
            search, plans = search_of(request), plans_of(request, request.periods[0])
            near = [plan for plan in plans if others(plan) == others(search.base.plans[0])]
            freedoms = few_people(search, frozenset({0, 1}))
            with running_cbc(search) as cbc:
                found = improve(search, cbc, freedoms, 600).plans
            assert set(found.values()) <= set(near)
            assert Rotation(tuple(found.values())).variety == best_value(request, [near, near])


def test_larger_neighbourhoods_grow_until_a_tiny_line_has_its_best_rotation(monkeypatch):
    monkeypatch.setattr(hybrid_pool, "_FEEDERS", [])
    parameters, gains = hybrid.HybridParameters(larger_neighbourhoods=True), 0
    with one_child():
        for request in tiny_requests(10):
            if not why_unavailable(hybrid.METHOD, request):
                result = rotate(request, parameters, Limits(600, threads=1))
                assert (result.measures and result.measures.value) == best_value(request)
                if result.stages and result.stages[-1].name == hybrid.LARGER:
                    gains += result.stages[-1].variety > result.stages[-2].variety
    assert gains


@pytest.mark.parametrize("seconds", [600, math.inf])
def test_by_period_keeps_the_first_period_fast_and_shares_the_slack_evenly(seconds):
    # The task takes 2, 3 or 4. Three periods at 2 x 1.5 leave a slack of 3: first 1, then 2.
    request = based(Instance.from_rows([[2, 3, 4]]), 3, "1.5")
    result = rotate(request, "by-period", Limits(seconds))
    assert result.rotation.cycle_times(request.instance) == [2, 3, 4]
    assert result.sources == (BASE_STAGE, by_period.BUILDING, by_period.BUILDING)


def test_by_period_gains_from_a_few_workers_where_cbc_cannot_finish_with_all(monkeypatch):
    def only_small_steps(search, cbc, step, seconds):
        [freedom] = step.freedoms.values()
        return take(search, cbc, step, seconds) if len(freedom.movers) < 3 else Answer()

    monkeypatch.setattr(by_period, "take", only_small_steps)
    # On a chain without slack, a task changes hands only when two workers trade places.
    request = based(Instance.from_rows([[2, 2, 2]] * 3, [(0, 1), (1, 2)]), 2, "1")
    built = rotate(request, "by-period", Limits(600)).stages[1]
    assert (built.name, built.variety) == (by_period.BUILDING, 6)


def test_hybrid_reports_each_stage_and_source_and_reuses_its_pool():
    line, memory, limits = generate(14, 4), Memory(), Limits(600, threads=1)
    with watched_children() as children:
        result = rotate(based(line, 3, "1.1"), "hybrid", limits, memory=memory)
    assert len(children) == 1
    stages = [BASE_STAGE, hybrid.POOL, hybrid.SELECTION, hybrid.BLRT1, hybrid.BLRT2]
    assert [stage.name for stage in result.stages] == stages
    varieties = [stage.variety for stage in result.stages]
    assert varieties == sorted(varieties) and 14 == varieties[1] < varieties[2]
    [(_, pool)] = memory.pools.values()
    titles = {METHODS[feeder.method].title for feeder in hybrid_pool._FEEDERS}
    assert {member.source for member in pool.members} == titles
    assert set(result.sources) - {BASE_STAGE} and set(result.sources) <= titles | {BASE_STAGE}
    with mock.patch.object(hybrid_pool, "_feed") as feed:
        again = rotate(based(line, 2, "1"), "hybrid", limits, memory=memory)
    assert again.rotation and again.pool_size == result.pool_size and not feed.called


def test_hybrid_repeats_from_a_seed_when_no_stage_runs_out_of_time():
    request = based(generate(10, 3), 3, "1.1")
    first, second = (rotate(request, "hybrid", Limits(600, seed=5)) for _ in range(2))
    assert first.plans == second.plans


@pytest.mark.parametrize(
    ("name", "stage"),
    [
        ("mip", "Whole model"),
        ("by-period", by_period.BUILDING),
        *(("hybrid", stage) for stage in (hybrid.POOL, hybrid.SELECTION, hybrid.BLRT1)),
    ],
)
def test_stop_in_any_stage_leaves_a_rotation_and_no_process(name, stage):
    control, memory, request = Control(), Memory(), based(generate(20, 5), 4, "1")

    def stop_there(progress):
        if progress.stage == stage:
            control.stop()

    limits = Limits(600, control=control)
    with watched_children(), mock.patch.object(hybrid, "_SELECTION_SHARE", 1e-4):
        result = rotate(request, name, limits, stop_there, memory=memory)
    assert control.stopped and not rotation_violations(request, result.rotation)
    assert bool(memory.pools) == (stage in (hybrid.SELECTION, hybrid.BLRT1))


@pytest.mark.parametrize("name", NAMES)
def test_a_crashing_solver_leaves_a_rotation_and_a_message(name):
    request = based(generate(20, 5), 3, "1.1")
    with watched_children(), child_that(CRASHES):
        result = rotate(request, name, Limits(600))
    assert not rotation_violations(request, result.rotation)
    assert "stopped unexpectedly" in result.message


def test_a_model_too_large_to_build_is_declined():
    result = rotate(based(generate(300, 50), 2, "1.1"), "mip", Limits(600))
    assert result.variety == 300 and "too large" in result.message


@pytest.mark.parametrize("name", NAMES)
def test_what_the_model_does_not_hold_is_refused(name):
    request = based(generate(4, 3), 2, "1")
    first, second = request.periods
    changes = [
        {"max_moves": 1},
        {"max_new": 1},
        {"fixed_layout": (0, None, None, None)},
        {"periods": (first, replace(second, length=Decimal(2)))},
        {"instance": request.instance.sharing(2)},
        {"instance": replace(request.instance, rules=Rules(benches=2))},
    ]
    assert not why_unavailable(ROTATION_METHODS[name], request)
    for change in changes:
        assert why_unavailable(ROTATION_METHODS[name], replace(request, **change)), change


@pytest.mark.parametrize("name", NAMES)
def test_keeping_close_to_an_earlier_plan_is_refused_with_the_reason(name):
    request = based(generate(4, 2), 1, "1")
    periods = (replace(request.periods[0], previous=Balance((0, 1), (0, 0, 0, 0))),)
    with pytest.raises(InputError, match="earlier plan"):
        rotate(replace(request, periods=periods), name)
