from dataclasses import replace
from decimal import Decimal
from unittest import mock

import pytest

from solver import (
    Balance,
    Control,
    InputError,
    Instance,
    Limits,
    Result,
    Rules,
    Status,
    generate,
    rotating,
)
from solver.engine.limits import Clock
from solver.model.rotation import Period, Rotation, RotationRequest
from solver.rotating import (
    ROTATION_METHODS,
    Memory,
    plain_obstacles,
    rotate,
    why_unavailable,
)
from solver.rotation import auto, bases
from solver.rotation.auto import RotationAuto
from solver.rules.periods import registry
from solver.rules.periods.rule import PeriodRule
from tests.support.lines import best_cycle_time
from tests.support.rotations import best_measures, demanding_request, search_for

LINE = Instance.from_rows(
    [[2, 3, 3], [4, 4, 2], [5, None, None], [1, 2, None]],
    [(0, 1)],
    ["Fold", "Fill", "Seal", "Label"],
    ["Ana", "Bo", "Cy"],
)
ALL = (0, 1, 2)


def days(*crews, line=LINE, **fields):
    names = ("Mon", "Tue", "Wed")
    periods = tuple(Period(name, crew) for name, crew in zip(names, crews, strict=False))
    return RotationRequest(line, periods, Decimal("1.2"), **fields)


def test_each_crew_gets_its_own_base_found_once():
    with mock.patch.object(bases, "solve", wraps=bases.solve) as solve:
        result = rotate(days(ALL, (0, 1), ALL))
    assert solve.call_count == 2
    assert result.base_cycles == (5, best_cycle_time(LINE, (0, 1)), 5) == (5, 7, 5)
    assert result.budget == 20
    assert [sorted(plan.worker_at) for plan in result.plans] == [[0, 1, 2], [0, 1], [0, 1, 2]]


def test_memory_spares_the_base_search_until_the_line_changes():
    memory = Memory()
    rotate(days(ALL), memory=memory)
    with mock.patch.object(bases, "solve", wraps=bases.solve) as solve:
        rotate(replace(days(ALL, ALL), tolerance=Decimal(2)), memory=memory)
        assert not solve.called
        pinned = replace(LINE, rules=Rules(pinned=((0, 0),)))
        assert rotate(days(ALL, line=pinned), memory=memory).base_cycles == (7,)


def test_an_absence_that_stops_the_line_is_named_and_the_other_periods_are_planned():
    result = rotate(days(ALL, (1, 2), ()))
    tuesday, wednesday = result.obstacles
    assert (tuesday.period, tuesday.tasks, tuesday.workers) == (1, (2,), (0,))
    assert all(word in tuesday.message for word in ('"Tue"', '"Seal"', '"Ana"'))
    assert "Nobody is present" in wednesday.message
    assert [plan is not None for plan in result.plans] == [True, False, False]
    assert (result.status, result.rotation, result.variety) == (Status.INFEASIBLE, None, 4)


def test_conflicting_rules_are_named():
    line = replace(LINE, rules=Rules(pinned=((0, 1),), together=((0, 2),)))
    [obstacle] = plain_obstacles(days(ALL, line=line))
    assert '"Fold", "Seal" must stay together' in obstacle.message
    assert '"Fold" is pinned to "Bo"' in obstacle.message


def test_a_strenuous_cap_that_too_few_can_share_is_named():
    result = rotate(days(ALL, ALL, ALL, strenuous=((3, 1),)))
    assert result.status == Status.INFEASIBLE
    assert all(word in result.message for word in ('"Label"', "3 periods", '"Ana", "Bo"'))


def test_a_strenuous_cap_that_the_tolerance_cannot_afford_is_named():
    result = rotate(replace(days(ALL, ALL, strenuous=((3, 1),)), tolerance=Decimal(1)))
    assert result.status == Status.INFEASIBLE
    assert '"Bo" does "Label" in 2 periods' in result.message


def test_a_base_cycle_that_no_plan_reaches_is_refused():
    result = rotate(RotationRequest.uniform(LINE, 2, Decimal(2), base_cycle=4))
    assert result.status == Status.INFEASIBLE
    assert "out of reach" in result.message and '"Seal"' in result.message


@pytest.mark.parametrize(("tolerance", "has_plan"), [("1.4", True), ("1", False)])
def test_a_base_cycle_missed_in_time_still_serves_if_the_budget_allows(tolerance, has_plan):
    def misses_five(instance, target, *rest, reaches=bases.reaches):
        plans = [reaches(replace(instance, rules=Rules(pinned=((3, 0),))), target, *rest)]
        return plans[0] if plans[0].balance else Result(Status.UNKNOWN)

    with mock.patch.object(bases, "reaches", misses_five):
        result = rotate(RotationRequest.uniform(LINE, 2, Decimal(tolerance), base_cycle=5))
    assert (result.rotation is not None) == has_plan
    assert result.status == (Status.OPTIMAL if has_plan else Status.UNKNOWN)
    assert ("that was given" if has_plan else "Allow more time") in result.message


@pytest.mark.parametrize("tasks", [6, 16])
def test_a_huge_budget_still_keeps_people_from_what_they_cannot_do(tasks):
    line = generate(tasks, 3, cannot=0.3)
    request = RotationRequest.uniform(line, 4, Decimal(100), base_cycle=10**25)
    result = rotate(request, RotationAuto(iterations=30), Limits(600))
    assert 2 * tasks <= result.variety <= result.upper_bound == line.able.sum()


def test_a_method_that_cannot_honour_a_demand_says_why():
    request = days(ALL, ALL, strenuous=((0, 1),))
    assert why_unavailable(ROTATION_METHODS["auto"], request) is None
    with pytest.raises(InputError, match="strenuous"):
        rotate(request, "by-period")


def test_known_bases_give_a_rotation_even_when_stopped_at_once():
    first = rotate(days(ALL, ALL))
    periods = tuple(replace(p, base_plan=first.base_plans[0]) for p in days(ALL, ALL).periods)
    control = Control()
    control.stop()
    result = rotate(replace(days(ALL), periods=periods), limits=Limits(control=control))
    assert result.plans == first.base_plans


def test_the_result_is_never_worse_than_the_start():
    request, memory = RotationRequest.uniform(generate(16, 4), 3, Decimal("1.1")), Memory()
    start = rotate(request, RotationAuto(iterations=40), Limits(60), memory=memory)
    result = rotate(request, limits=Limits(1e-6), start=start.rotation, memory=memory)
    assert result.measures == start.measures


@pytest.mark.parametrize("seed", range(40))
def test_the_bounds_hold(seed):
    request = demanding_request(seed)
    search, best = search_for(request), best_measures(request)
    if best:
        assert best.value <= search.relaxation.priced_bound(lambda: True) <= search.upper_bound


def test_prices_tighten_the_bound_where_time_is_short():
    # With 4 ticks a period each, the slow pairs cannot all be covered.
    line = Instance.from_rows([[1, 4]] * 4 + [[4, 1]] * 4)
    result = rotate(RotationRequest.uniform(line, 1, Decimal(1)))
    period = Period("1", (0, 1), base_cycle=4, base_plan=result.plans[0])
    search = search_for(RotationRequest(line, (period, period), Decimal(1)))
    assert (search.upper_bound, search.relaxation.priced_bound(lambda: True)) == (16, 8)


def test_the_kernels_for_shared_stations_are_readied_before_the_clock_starts(monkeypatch):
    events = []
    monkeypatch.setattr(auto, "prepare_sharing", lambda: events.append("kernels"))
    monkeypatch.setattr(rotating, "Clock", lambda *given: events.append("clock") or Clock(*given))
    rotate(days(ALL), RotationAuto(iterations=1), share=2)
    assert events == ["kernels", "clock"]


SLOW_LINE = generate(20, 4, 3)  # its fastest plan takes 82


def test_a_plan_that_only_had_to_be_fast_enough_is_no_base_for_another_period():
    given = RotationRequest.uniform(SLOW_LINE, 2, Decimal(1), base_cycle=164)
    periods = (given.periods[0], replace(given.periods[1], base_cycle=None))
    result = rotate(replace(given, periods=periods), RotationAuto(iterations=1), Limits(600))
    assert (result.base_cycles, result.budget) == ((164, 82), 246)


def test_memory_does_not_pass_a_slow_plan_on_as_a_base():
    memory, quick = Memory(), RotationAuto(iterations=1)
    given = RotationRequest.uniform(SLOW_LINE, 2, Decimal(1), base_cycle=164)
    rotate(given, quick, Limits(600), memory=memory)
    found = RotationRequest.uniform(SLOW_LINE, 2, Decimal(1))
    assert rotate(found, quick, Limits(600), memory=memory).budget == 164


@pytest.mark.parametrize("field", ["base_plan", "locked"])
def test_a_slow_plan_in_the_request_is_no_base_either(field):
    slow = Balance((0, 1, 2), (0, 0, 0, 0))
    period = replace(days(ALL).periods[0], **{field: slow})
    assert rotate(replace(days(ALL), periods=(period,))).base_cycles == (5,)


def test_a_base_whose_search_was_stopped_supports_no_proof():
    control, slow = Control(), Balance((0, 1, 2), (0, 0, 0, 0))
    control.stop()
    request = replace(days(ALL), periods=(replace(days(ALL).periods[0], base_plan=slow),))
    result = rotate(request, limits=Limits(control=control))
    assert (result.status, result.variety, result.upper_bound) == (Status.FEASIBLE, 4, 4)


def test_a_rejected_rotation_cancels_every_proof_and_is_reported(monkeypatch):
    too_slow = Rotation((Balance((0, 1, 2), (0, 0, 0, 0)), Balance((1, 2, 0), (0, 1, 2, 0))))

    def run(search, _):
        search.lower_the_bound(search.measures.value)
        search.offer(too_slow, vouched=True)

    monkeypatch.setitem(ROTATION_METHODS, "auto", replace(ROTATION_METHODS["auto"], run=run))
    result = rotate(days(ALL, ALL))
    assert result.status == Status.FEASIBLE and result.upper_bound > result.variety
    assert "thrown away" in result.message and "add up to" in result.message


def test_no_method_claims_a_rule_that_it_does_not_list(monkeypatch):
    future = PeriodRule("future", '"{method}" has never heard of it.', lambda _: True)
    monkeypatch.setattr(registry, "PERIOD_RULES", (*registry.PERIOD_RULES, future))
    for method in ROTATION_METHODS.values():
        assert "never heard" in why_unavailable(method, days(ALL))


@pytest.mark.parametrize("method", ["hybrid", "by-period", "mip"])
def test_the_dissertations_methods_say_why_they_cannot_keep_benches_or_teams(method):
    with pytest.raises(InputError, match="change station"):
        rotate(days(ALL, ALL, max_moves=0), method)
    with pytest.raises(InputError, match="one person at each station"):
        rotate(days(ALL, ALL), method, share=2)


def test_a_search_with_patience_ends_long_before_its_limit_and_announces_its_first_rotation():
    request, shown = RotationRequest.uniform(generate(70, 10), 3, Decimal("1.1")), []
    result = rotate(request, limits=Limits(3600, threads=1), patience=0.05, on_result=shown.append)
    assert result.status == Status.FEASIBLE
    assert shown[0].variety == 70 < result.variety
