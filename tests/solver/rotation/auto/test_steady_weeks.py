from dataclasses import replace
from decimal import Decimal
from unittest import mock

import numpy as np
import pytest

from solver import Instance, Limits, Status, generate
from solver.model.changeover import changeovers
from solver.model.period import LastPeriod
from solver.model.rotation import RotationRequest
from solver.rotating import rotate
from solver.rotation.auto import RotationAuto
from solver.rotation.auto.benches import annealer
from solver.rotation.auto.benches.annealer import Annealer, Cooling
from solver.rotation.auto.benches.runs import Starts
from solver.rotation.auto.side_searches import diagnose
from solver.rotation.results import POSITION, measure
from solver.rules.verify_rotation import rotation_violations
from tests.support.rotations import search_for, with_bases
from tests.support.steady_weeks import brute_force, mixed_request


def planned(request, steps=30):
    return rotate(request, RotationAuto(iterations=steps), Limits(600))


@pytest.mark.parametrize("seed", range(50))
def test_every_mix_of_rules_equals_brute_force_up_to_the_moves(seed):
    request = mixed_request(seed)
    best, result = brute_force(request), planned(request)
    up_to_moves = slice(POSITION.moves + 1)
    assert (result.measures and result.measures.rank[up_to_moves]) == (
        best and best.rank[up_to_moves]
    )
    assert result.upper_bound >= best.value if best else result.status != Status.OPTIMAL


@pytest.mark.parametrize("seed", range(50))
def test_the_annealings_state_agrees_with_the_verifier_at_every_step(seed):
    search = search_for(mixed_request(seed))
    if not search.open_lines:
        return
    request, runner, random = search.request, Annealer(search), np.random.default_rng(seed)
    untimed = tuple(replace(p, base_cycle=None, cycle_cap=None) for p in request.periods)
    unhurried = replace(request, periods=untimed, people_first=False)

    def audited(tables, kept, *rest, anneal=annealer.anneal):
        anneal(tables, kept, *rest)
        week, tally = kept.week.bench_of[:-1], kept.week.tally
        tasks = search.instance.task_count
        if all(set(row[:tasks]) <= set(row[tasks:]) for row in week.tolist()):
            rotation = runner.rotation_of(week)
            is_valid = not rotation_violations(unhurried, rotation)
            assert is_valid == (tally.flaws == tally.extra_lessons == tally.excess == 0)
            if not (kept.pairs.periods * ~search.instance.able).any():
                cycles = [float(cycle) for cycle in rotation.cycle_times(search.instance)]
                assert kept.stations.loads.max(axis=1).tolist() == pytest.approx(cycles)
                measures = measure(request, rotation)
                for name in (
                    "idle",
                    "disturbed",
                    "changes",
                    "early_starts",
                    "value",
                    "rearranged",
                    "moves",
                ):
                    assert tally[name] == getattr(measures, name)
            counted = [len(each.counted) for each in changeovers(request, rotation)]
            assert kept.moves.counted.tolist() == counted

    with mock.patch.object(annealer, "anneal", audited):
        start = Starts(search, runner).steady(None, random)
        runner.run(start, Cooling(3000, 300.0, 1.0, 0.1, 0.1), runner.wished, random, lambda: 1.0)


def test_with_no_moves_the_layout_is_chosen_for_the_whole_week():
    # The fastest layout, 3 tasks and 1, suits one order of people. Two each suits both.
    line = Instance.from_rows([[2, 5]] * 4, [(0, 1), (1, 2), (2, 3)])
    result = planned(replace(with_bases(line, 2, "1.7"), max_moves=0))
    assert (result.variety, result.measures.moves) == (8, 0)
    assert [plan.station_of for plan in result.plans] == [(0, 0, 1, 1)] * 2


def test_an_absence_lends_one_bench_out_and_the_layout_comes_back():
    request = replace(with_bases(generate(18, 4, seed=2, cannot=0), 3, "1.4"), max_moves=0)
    monday, tuesday, wednesday = request.periods
    short = replace(tuesday, crew=(0, 1, 3), base_cycle=None, base_plan=None)
    result = planned(replace(request, periods=(monday, short, wednesday)), 60)
    first, second, third = result.plans
    [empty] = set(range(4)) - set(second.bench_at)
    lent = tuple(task for task, bench in enumerate(first.bench_of) if bench == empty)
    assert first.bench_of == third.bench_of
    assert result.changeovers == (((), ()), (lent, ()), (lent, ()))


def test_monday_follows_the_last_published_period():
    request = replace(with_bases(generate(18, 4, seed=2), 3, "1.3"), max_moves=1)
    friday = planned(request).plans[-1]
    result = rotate(
        replace(request, last_period=LastPeriod.of(friday)), RotationAuto(30), Limits(600, seed=7)
    )
    assert sum(a != b for a, b in zip(friday.bench_of, result.plans[0].bench_of, strict=True)) <= 1


def test_a_replan_keeps_the_benches_of_whatever_it_does_not_touch():
    request = with_bases(generate(18, 5, seed=4, cannot=0), 3, "1.5")
    week = planned(request, 3).plans
    periods = [replace(p, previous=plan) for p, plan in zip(request.periods, week, strict=True)]
    absent = week[1].worker_at[1]
    crew = set(range(5)) - {absent}
    periods[1] = replace(periods[1], crew=crew, base_cycle=None, base_plan=None)
    result = planned(replace(request, periods=tuple(periods), tolerance=Decimal(3)))
    assert (result.plans[0], result.plans[2]) == (week[0], week[2])
    assert result.plans[1].bench_at == (0, 2, 3, 4)
    assert result.measures.rearranged == result.measures.changes == week[1].station_of.count(1)


def test_without_a_cap_the_moves_are_still_spared():
    result = planned(with_bases(Instance.from_rows([[5] * 4] * 16), 4, "1"))
    assert (result.status, result.variety, result.measures.moves) == (Status.OPTIMAL, 64, 0)


def test_what_is_begun_is_finished_before_something_else_is_started():
    # Each knows one task, and may learn one at a time, in two periods.
    line = Instance.from_rows([[1] * 3] * 3)
    request = replace(
        with_bases(line, 2, "1"), max_new=1, learn_after=2, practice=2 * np.eye(3, dtype=int)
    )
    result = planned(request)
    assert result.measures.early_starts == 0 and result.variety == 6
    # A new task on the first day and another on the second would have covered as many.
    assert any(plan.worker_of == (0, 1, 2) for plan in result.plans)


def test_a_half_day_costs_half_as_much_of_the_budget():
    # Swapping takes 16 instead of 10. The slack is 20% of 10 + 10, or of 10 + 10 / 2.
    request = with_bases(Instance.from_rows([[10, 16], [16, 10]]), 2, "1.2")
    whole, half = request.periods[0], replace(request.periods[1], length=Decimal("0.5"))
    assert planned(request).variety == 2
    result = planned(replace(request, periods=(whole, half)))
    assert result.rotation.cycle_times(request.instance) == [10, 16]


STIFF = Instance.from_rows([[2, 9]] * 3 + [[4, 4]] * 2 + [[9, 2]] * 3)


@pytest.mark.parametrize(
    ("caps", "words"),
    [({"max_moves": 0}, "change station from 0 to 1"), ({"max_new": 0}, "new tasks by 1")],
)
def test_a_cap_that_leaves_nothing_to_rotate_is_named_with_what_would_help(caps, words):
    result = planned(replace(with_bases(STIFF, 2, "1.3"), **caps))
    assert (result.variety, result.binding) == (8, tuple(caps))
    assert "Nobody changes tasks" in result.message and words in result.message


def test_advice_lapses_if_another_thread_finds_a_way_during_the_diagnosis():
    request = replace(with_bases(STIFF, 2, "3"), max_moves=0)
    search = search_for(request)
    diagnosis = diagnose(search)
    assert diagnosis.advice and search.offer(planned(request).rotation)
    diagnosis.hand_to(search)
    assert (search.binding, search.advice) == ((), "")


def test_a_cap_that_cannot_be_met_is_named_with_what_would_help():
    everything_at_one_bench = LastPeriod((0,) * 8, (1, 1))
    request = replace(with_bases(STIFF, 1, "1.1"), max_moves=1, last_period=everything_at_one_bench)
    result = planned(request)
    assert (result.status, result.binding) == (Status.UNKNOWN, ("max_moves",))
    assert "from 1 to 5" in result.message


def test_tasks_that_nobody_may_learn_are_named_at_once():
    practice = np.ones_like(STIFF.times)
    practice[:, 3] = 0
    result = rotate(
        replace(RotationRequest.uniform(STIFF, 2, Decimal(2)), max_new=0, practice=practice)
    )
    assert (result.status, result.binding) == (Status.INFEASIBLE, ("max_new",))
    assert 'Nobody present knows "4"' in result.message


def test_a_crowd_rotates_with_everybody_at_work_and_an_absence_thins_a_team():
    line = generate(6, 9, seed=1, cannot=0).sharing(3)
    request = replace(with_bases(line, 3, "1.25"), max_moves=0)
    short = replace(request.periods[1], crew=range(8), base_cycle=None, base_plan=None)
    result = planned(replace(request, periods=(request.periods[0], short, request.periods[2])))
    assert (result.measures.idle, result.measures.moves) == (0, 0)
    assert result.variety > 2 * len(result.plans[0].pairs)
    assert all(plan.bench_at == tuple(range(len(plan.teams))) for plan in result.plans)
