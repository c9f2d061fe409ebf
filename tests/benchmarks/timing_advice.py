"""Whether "What to time next" beats timing random pairs: python -m tests.benchmarks.timing_advice

The true table is hidden. The planner knows noisy standards and who cannot do what, times some
cells, plans, and is scored on the true times. Searches have a limit on passes, so runs repeat.
"""

import argparse
import math
import statistics
from decimal import Decimal

import numpy as np

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_paces, set_standards
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.timing_advice import what_to_time
from alwabp_gui.project.plans.plan import Plan
from solver import Limits, solve
from solver.balancing.auto import Auto
from solver.formats import read_instance
from tests.support.data import DATA

LINES = ("week-16x5", "week-30x7", "week-48x9", "week-70x12")
EFFORTS = (0.05, 0.10, 0.25)
STANDARD_ERROR, PACE_ERROR = 0.15, 0.10


def able_cells(line):
    return [(task.id, worker) for task in line.tasks for worker in task.times]


def hidden(truth, random, with_paces):
    """A standard is the task's median time, and a pace the worker's median, each with an error."""

    def noisy(values, error, places):
        spread = random.lognormal(0, error, len(values))
        return [round(Decimal(value), places) for value in values * spread]

    standards = noisy(truth.ratings.standards, STANDARD_ERROR, 1)
    paces = noisy(truth.ratings.paces, PACE_ERROR, 0)
    line = set_standards(truth, dict(zip(truth.task_index, standards, strict=True)))
    if with_paces:
        line = set_paces(line, dict(zip(truth.worker_index, paces, strict=True)))
    return set_estimated(line, able_cells(truth))


def timed(line, truth, cells):
    return edits.set_times(line, {(t, w): truth.task(t).times[w] for t, w in cells})


def follow_advice(line, truth, cells, plan_for, random):
    """A sheet of as many pairs as there are people, then a new plan, and so on."""
    while cells:
        wanted = min(cells, len(line.workers))
        advice = what_to_time(line, [plan_for(line)], wanted)
        if not advice.pairs:  # the plan is wholly measured: there is no more advice to follow
            break
        line = timed(line, truth, [pair[:2] for pair in advice.pairs])
        cells -= len(advice.pairs)
    return line


def random_pairs(line, truth, cells, plan_for, random):
    untimed = [(task.id, worker) for task in line.tasks for worker in task.estimated]
    return timed(line, truth, random.permutation(untimed)[:cells].tolist())


WAYS = {"advice": follow_advice, "random": random_pairs}


def losses(truth, optimum, seed, options):
    """By way and effort: how much longer than the optimum the plan's true cycle time is."""
    instance, plans = truth.to_instance(), {}

    def plan_for(line):
        if id(line) not in plans:
            result = solve(line.to_instance(), Auto(options.passes), Limits(3600, seed))
            plans[id(line)] = line, result.balance
        return Plan.from_balance(*plans[id(line)])

    def loss(line):
        return 100 * (plan_for(line).to_balance(truth).cycle_time(instance) / optimum - 1)

    start = hidden(truth, np.random.default_rng(seed), options.paces)
    found = {}
    for name, way in WAYS.items():
        line, spent, random = start, 0, np.random.default_rng([seed, 1])
        found[name, 0], found[name, 1] = loss(start), loss(truth)
        for effort in EFFORTS:
            cells = round(effort * instance.times.size)
            line, spent = way(line, truth, cells - spent, plan_for, random), cells
            found[name, effort] = loss(line)
    return found


def report(name, runs):
    for effort in (0, *EFFORTS, 1):
        means = [f"{statistics.mean(run[way, effort] for run in runs):.1f}" for way in WAYS]
        lead = [run["random", effort] - run["advice", effort] for run in runs]
        error = statistics.stdev(lead) / math.sqrt(len(lead))
        cells = [name, f"{effort:.0%}", *means, f"{statistics.mean(lead):.1f} ± {error:.1f}"]
        print("| " + " | ".join(cells) + " |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=60)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--passes", type=int, default=12)
    parser.add_argument("--proof-seconds", type=float, default=60)
    parser.add_argument("--lines", nargs="+", default=LINES)
    parser.add_argument("--paces", action="store_true", help="give noisy paces too")
    options = parser.parse_args()
    print("| Line | Timed | " + " | ".join(WAYS) + " | Lead over random |")
    everything = []
    for name in options.lines:
        instance = read_instance(DATA / "floor" / name)
        best = solve(instance, limits=Limits(options.proof_seconds, threads=1))
        optimum = best.balance.cycle_time(instance)
        seeds = range(options.first_seed, options.first_seed + options.seeds)
        runs = [losses(Line.from_instance(instance), optimum, seed, options) for seed in seeds]
        report(f"{name} ({optimum}, at least {best.lower_bound})", runs)
        everything += runs
    report("All", everything)


if __name__ == "__main__":
    main()
