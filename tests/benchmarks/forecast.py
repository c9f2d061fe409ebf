"""How well output on estimated times is forecast: python -m tests.benchmarks.forecast

The true table is hidden. The planner knows noisy standards and paces and who cannot do what, times
some cells, and plans. Searches have a limit on passes, so runs repeat.
"""

import argparse
import time
from dataclasses import replace
from decimal import Decimal
from itertools import product
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.timing_advice import what_to_time
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_paces, set_standards
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from solver import Limits, generate, solve
from solver.balancing.auto import Auto
from solver.forecast.choosing import best_expected
from solver.formats import read_instance
from tests.support.data import DATA

LINES = ("week-16x5", "week-30x7", "week-48x9", "week-70x12")
STANDARD_ERROR, PACE_ERROR = 0.15, 0.10
PASSES, OPTIMUM_PASSES = 12, 60
# The best known cycle times of the files. All but the last are proved.
OPTIMA = dict(zip(LINES, (89, 136, 185, 155), strict=True))
TRUTHS = {
    "file": "as in the file",
    "noisy": "own part 20% more",
    "skewed": "skewed errors",
    "short": "standards 20% short",
    "wild": "one wild reading",
}


class Outcome(NamedTuple):
    low: float  # like the next three, over the real output
    likely: float
    high: float
    nominal: float  # what the planned cycle time says
    loss: float  # of the real cycle time to the optimum


def true_instance(name, truth, random):
    instance = read_instance(DATA / "floor" / name)
    shape = instance.times.shape
    if truth == "noisy":
        factors = random.lognormal(0, 0.2, shape)
    elif truth == "skewed":  # most are a little quicker, and a few far slower
        factors = np.exp(random.exponential(0.2, shape) - 0.2)
    else:
        return instance, OPTIMA[name]
    times = np.where(instance.able, np.rint(instance.times * factors).clip(1), instance.times)
    instance = replace(instance, times=times.astype(np.int64))
    return instance, solve(instance, Auto(OPTIMUM_PASSES), Limits(3600)).cycle_time


def hidden(real, random, standard_factor=1.0):
    """The standards and paces that the true table implies, each with an error."""

    def noisy(values, error, places):
        spread = random.lognormal(0, error, len(values))
        return [round(Decimal(value), places) for value in values * spread]

    standards = noisy(real.ratings.standards * standard_factor, STANDARD_ERROR, 1)
    paces = noisy(real.ratings.paces, PACE_ERROR, 0)
    line = set_standards(real, dict(zip(real.task_index, standards, strict=True)))
    line = set_paces(line, dict(zip(real.worker_index, paces, strict=True)))
    return set_estimated(line, [(task.id, w) for task in real.tasks for w in task.times])


def timed(line, real, cells):
    return edits.set_times(line, {(t, w): real.task(t).times[w] for t, w in cells})


def planned(line, seed):
    limits = Limits(3600, seed)
    found = best_expected(line.to_instance(), line.time_model, Auto(PASSES), limits)
    return Plan.from_balance(line, found.balance)


def at_random(line, real, count, random):
    untimed = [(task.id, worker) for task in line.tasks for worker in task.estimated]
    return timed(line, real, random.permutation(untimed)[:count].tolist())


def as_advised(line, real, count, random):
    """A sheet of as many pairs as there are people, then a new plan, and so on."""
    while count:
        advice = what_to_time(line, [planned(line, 0)], min(count, len(line.workers)))
        if not advice.pairs:  # the plan is wholly measured
            break
        line = timed(line, real, [pair[:2] for pair in advice.pairs])
        count -= len(advice.pairs)
    return line


def outcomes(name, truth, seed, options):
    """By the share of the cells that is timed."""
    random = np.random.default_rng([seed, LINES.index(name)])
    instance, optimum = true_instance(name, truth, random)
    real = Line.from_instance(instance)
    line, spent = hidden(real, random, 0.8 if truth == "short" else 1.0), 0
    choose = as_advised if options.advice else at_random
    for share in options.timed:
        count = round(share / 100 * instance.able.sum())
        line, spent = choose(line, real, count - spent, random), count
        known = with_wild_reading(line, random) if truth == "wild" and count else line
        plan = planned(known, seed)
        cycle_time = plan.to_balance(real).cycle_time(instance)
        rates = (*forecast_of(Centre.of(known)).per_hour(plan).range, 3600 / float(plan.cycle_time))
        yield share, Outcome(*(rate * cycle_time / 3600 for rate in rates), cycle_time / optimum)


def with_wild_reading(line, random):
    """A time with its decimal mark in the wrong place, accepted in spite of the query."""
    cells = [(task.id, worker) for task in line.tasks for worker in task.measured]
    task, worker = cells[random.integers(len(cells))]
    return edits.set_times(line, {(task, worker): line.task(task).times[worker] / 10})


def report(label, share, found):
    low, likely, high, nominal, loss = np.array(found).T
    figures = (
        f"{nominal.mean() - 1:+.0%}",
        f"{likely.mean() - 1:+.1%}",
        f"{abs(likely - 1).mean():.1%}",
        f"{((low <= 1) & (high >= 1)).mean():.0%}",
        f"{(low <= 1).mean():.0%}",
        f"{loss.mean() - 1:.1%}",
    )
    print("| " + " | ".join([label, share, *figures]) + " |", flush=True)


def report_speed():
    """From a line that has just been edited: the fit, the draws and one plan's range."""
    for tasks, workers in ((70, 12), (1000, 100)):
        real, random = Line.from_instance(generate(tasks, workers)), np.random.default_rng(0)
        line = at_random(hidden(real, random), real, tasks * workers // 10, random)
        plan = Plan.from_balance(line, solve(line.to_instance(), limits=Limits(1)).balance)
        seconds = []
        for _ in range(9):
            edited, start = replace(line), time.perf_counter()
            assert forecast_of(Centre.of(edited)).per_hour(plan).low
            seconds.append(time.perf_counter() - start)
        print(f"{tasks} x {workers}: {1000 * np.median(seconds):.0f} ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--truths", nargs="+", choices=TRUTHS, default=["file", "noisy"])
    parser.add_argument("--timed", nargs="+", type=int, default=[0, 10, 25], help="percentages")
    parser.add_argument("--seeds", type=int, default=25)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--advice", action="store_true", help='follow "What to time next"')
    parser.add_argument("--speed", action="store_true", help="only time a forecast")
    options = parser.parse_args()
    if options.speed:
        report_speed()
        return
    print("| Truth | Timed | Cycle time alone | Bias | Error | In range | Low end met | Loss |")
    seeds, everything = range(options.first_seed, options.first_seed + options.seeds), []
    for truth in options.truths:
        runs = [dict(outcomes(name, truth, seed, options)) for name, seed in product(LINES, seeds)]
        for share in options.timed:
            report(TRUTHS[truth], f"{share}%", [run[share] for run in runs])
        everything += [outcome for run in runs for outcome in run.values()]
    report("All", "", everything)


if __name__ == "__main__":
    main()
