from dataclasses import replace

import numpy as np
import pytest

from solver import Balance, Limits, Status, fewest_workers, generate, reaches, solve, violations
from solver.balancing.auto import Auto
from solver.forecast.choosing import at_the_low_end, best_expected
from solver.forecast.counts import CountCorrection
from solver.forecast.draws import Draws, Range, Work, draws_of, typical_shares
from solver.model.effects import OWN_ERRORS, OWN_PRIOR
from solver.model.estimates import TimeModel
from solver.model.times import CANNOT

LIMITS = Limits(600, threads=1)


def world(seed, timed=0.3, tasks=12, workers=4):
    """Real times that follow the model, what the planner knows of them, and the line to plan."""
    random, shape = np.random.default_rng(seed), (tasks, workers)
    standards, paces = random.integers(10, 60, tasks) * 1.0, random.integers(60, 120, workers) * 1.0
    errors = random.normal(0, 0.15, (tasks, 1)) + random.normal(0, 0.1, workers)
    errors = (
        errors
        + random.normal(0, 0.04)
        + random.normal(0, random.choice(OWN_ERRORS, p=OWN_PRIOR), shape)
    )
    real = (standards[:, None] * 100 / paces * np.exp(errors)).round()
    blank = np.full(shape, np.nan)
    model = TimeModel(
        np.where(random.random(shape) < timed, real, np.nan), standards, paces, blank, blank
    )
    line = generate(tasks, workers, seed)
    times = np.where(line.able, model.medians.T.round().astype(np.int64), CANNOT)
    return real, model, replace(line, times=times)


def cycle_times(model, balance):
    return draws_of(model).cycle_times(Work.of_balance(balance))


def test_on_measured_times_every_draw_is_the_cycle_time_also_with_teams():
    _, model, line = world(0, timed=1)
    line = replace(line, times=model.measured.T.astype(np.int64))
    for teams in ([[0], [1], [2], [3]], [[0, 3], [2], [1]]):
        balance = Balance.of_teams(teams, [0] * 8 + [1] * 4)
        assert cycle_times(model, balance) == pytest.approx(float(balance.cycle_time(line)))


def test_the_range_holds_eight_outcomes_in_ten():
    work, places = Work.of_balance(Balance.of(range(4), np.arange(12) // 3)), []
    for seed in range(300):
        real, model, _ = world(seed)
        outcome = work.cycle_times(real[work.tasks, work.workers])
        places.append(np.searchsorted(Range.of(Draws(model, 300).cycle_times(work)), outcome))
    assert np.bincount(places) / 300 == pytest.approx([0.1, 0.4, 0.4, 0.1], abs=0.07)


def test_the_chosen_plan_is_never_worse_in_expectation_and_often_better():
    gains = []
    for seed in range(8):
        _, model, line = world(seed)
        fastest, seen = solve(line, Auto(20), LIMITS), []
        chosen = best_expected(line, model, Auto(20), LIMITS, seen.append)
        assert not violations(line, chosen.balance)
        assert chosen.cycle_time == chosen.balance.cycle_time(line)
        assert (chosen.status is Status.OPTIMAL) == (chosen.cycle_time == fastest.lower_bound)
        assert all(p.cycle_time == p.balance.cycle_time(line) for p in seen if p.balance)
        means = [cycle_times(model, each.balance).mean() for each in (fastest, chosen)]
        gains.append(means[0] / means[1] - 1)
    assert min(gains) > -0.005
    assert max(gains) > 0.01


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("question", [reaches, fewest_workers])
def test_a_target_is_kept_at_the_low_end_or_there_is_no_plan(question, seed):
    _, model, line = world(seed, workers=6)
    fastest = solve(line, limits=LIMITS).cycle_time
    found = at_the_low_end(question, line, model, 2 * fastest, LIMITS)
    assert Range.of(cycle_times(model, found.balance)).high <= 2 * fastest
    assert not violations(line, found.balance, set(found.balance.crew))
    missed = at_the_low_end(question, line, model, fastest, LIMITS)
    assert (missed.status, missed.balance) == (Status.UNKNOWN, None)
    assert "low end" in missed.message


def test_the_typical_share_is_near_that_of_a_real_plan():
    _, model, line = world(1, timed=0, tasks=30, workers=6)
    found = solve(line, Auto(10), LIMITS)
    shares, estimated = typical_shares(draws_of(model), line.able.T, 6)
    real = found.cycle_time / cycle_times(model, found.balance)
    assert (Range.of(shares), estimated) == (pytest.approx(Range.of(real), rel=0.05), 1)


def corrected(counts, doubt=0.0):
    forecast = 400 * np.random.default_rng(0).lognormal(0, doubt, 1000)
    correction = CountCorrection(np.tile(forecast, (len(counts), 1)), np.array(counts))
    return Range.of(correction.corrected(forecast))


@pytest.mark.parametrize("doubt", [0, 0.12])
@pytest.mark.parametrize("made", [200, 320, 400, 520])
def test_five_counts_bring_the_forecast_to_what_is_made(made, doubt):
    low, likely, high = corrected([made * luck for luck in (1.03, 0.96, 1, 1.05, 0.97)], doubt)
    assert likely == pytest.approx(made, rel=0.025)
    assert 0.93 * made < low < likely < high < 1.07 * made


@pytest.mark.parametrize("odd", [0, 40, 200, 4000])
@pytest.mark.parametrize("usual", [[], [400], [400, 410, 390, 400]])
def test_one_odd_day_does_not_swing_the_forecast(usual, odd):
    assert corrected([*usual, odd]).likely == pytest.approx(400, rel=0.06)


def test_an_odd_second_day_does_not_swing_an_uncertain_forecast():
    first, second = corrected([368], doubt=0.12), corrected([368, 200], doubt=0.12)
    assert second.likely == pytest.approx(first.likely, rel=0.03)


def test_a_lasting_change_is_followed():
    assert corrected([400] * 10 + [300] * 10).likely < 345
