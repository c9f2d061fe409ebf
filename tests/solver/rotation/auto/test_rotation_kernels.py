from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from solver import violations
from solver.model.rotation import RotationRequest
from solver.rotation.auto.walk import loads, replanner
from solver.rotation.auto.walk.beam import search_beam
from solver.rotation.auto.walk.shifts import Rounds, run_rounds
from solver.rotation.auto.walk.state import LineTables, Problem, State
from solver.rotation.auto.walk.stretch import BeamSettings, Stretch
from solver.rotation.lines import period_lines
from solver.rotation.results import measure
from tests.support.lines import all_balances, small_line, with_random_rules
from tests.support.rotations import demanding_request, search_for


@pytest.mark.parametrize("seed", range(48))
def test_a_wide_beam_earns_as_much_as_the_best_plan(seed, monkeypatch):
    monkeypatch.setattr(loads, "_LOADS_A_WORKER", 64)
    line, random = with_random_rules(small_line(seed), seed), np.random.default_rng(seed)
    plans = list(all_balances(line))
    if not plans:
        return
    [period_line] = period_lines(RotationRequest.uniform(line, 1, Decimal(1)))
    lines = LineTables(line, period_line)
    start = lines.plan_of(plans[random.integers(len(plans))])
    rewards = random.integers(0, 4, line.times.shape).astype(float)
    stretch = Stretch(lines, start, slice(0, line.worker_count), random)
    settings = BeamSettings(backward=bool(seed & 8), price=0.1, doubt=0.3, idle_cost=0)
    tables = stretch.tables(rewards[stretch.workers][:, stretch.tasks], start.cycle, settings)
    answer, _ = search_beam(tables, 500, lambda: True)
    found = stretch.whole_plan(*answer, settings.backward)
    assert not violations(line, found.balance) and found.cycle <= start.cycle
    within = [lines.plan_of(plan) for plan in plans if plan.cycle_time(line) <= start.cycle]
    assert rewards.take(found.pairs).sum() == max(rewards.take(p.pairs).sum() for p in within)


@pytest.mark.parametrize("seed", range(30))
def test_annealing_keeps_its_state_and_the_rules(seed):
    search = search_for(replace(demanding_request(seed), tolerance=Decimal(3)))
    problem, request = Problem(search), search.request
    if not problem.slots:
        return
    state = problem.state(search.base)
    caps = {period: plan.cycle for period, plan in enumerate(state.plans)}
    fixed = replanner._fixed_tables(state, list(caps), problem.pair_rewards)
    working = replanner._working_plans(state, caps)
    run_rounds(fixed, working, Rounds(50, 2.0, 1.1, 0.9, 0.01, True, np.array([seed])))
    plans = [
        slot.line.plan(working.worker_at[row, : slot.stations], working.station_of[row])
        for row, slot in enumerate(problem.slots)
    ]
    reached = State(problem, plans)
    assert (reached.counts == working.counts).all() and working.caps.sum() == sum(caps.values())
    for slot, plan, row in zip(problem.slots, plans, working.loads, strict=True):
        period = request.periods[slot.period]
        assert not violations(request.ruled(period.rules), plan.balance, period.crew)
        assert plan.loads.tolist() == row[: slot.stations].tolist()
    assert reached.value == measure(request, problem.rotation(reached)).value
