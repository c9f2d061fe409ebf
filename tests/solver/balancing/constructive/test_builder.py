from dataclasses import replace
from fractions import Fraction
from math import inf

import numpy as np
import pytest

from solver import Balance, Control, Instance, generate, violations
from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.recipe import FIXED, TASK_RULES, WORKER_RULES, recipe_of
from solver.balancing.tables import Tables
from solver.engine.limits import Clock
from solver.model.bounds import lower_bound
from solver.model.times import CANNOT


def builder_for(instance):
    return Builder(Tables(instance), Clock(None, Control()))


class Naive:
    """Algorithm 3 at one cycle time, forwards, written for reading."""

    def __init__(self, instance, task_rule, worker_rule, cycle):
        self.time = np.where(instance.able, instance.times, inf).tolist()
        self.graph = instance.precedence
        self.task_rule, self.worker_rule, self.cycle = task_rule, worker_rule, cycle
        self.free, self.open = set(range(instance.worker_count)), set(range(instance.task_count))

    def build(self):
        worker_at, station_of = [], [None] * len(self.open)
        while self.free:
            worker = min(self.free, key=self.worker_standing)
            for task in self.fill(worker):
                station_of[task] = len(worker_at)
            self.open -= set(self.fill(worker))
            self.free.remove(worker)
            worker_at.append(worker)
        return None if self.open else (worker_at, station_of)

    def fill(self, worker):
        taken, time = [], self.time[worker]
        while fitting := [
            task
            for task in self.open - set(taken)
            if not self.open & set(self.graph.before[task]) - set(taken)
            and sum(time[t] for t in [*taken, task]) <= self.cycle
        ]:
            after = self.graph.after
            taken.append(
                max(fitting, key=lambda t: (self.priority(worker, t), len(after[t]), -time[t], -t))
            )
        return taken

    def over_others(self, worker, task):
        times = [self.time[other][task] for other in self.free - {worker} or {worker}]
        times = [self.cycle if time == inf else int(time) for time in times]
        if self.task_rule in ("maxpw", "maxtime", "mintime"):
            return Fraction(sum(times), len(times))
        return max(times) if self.task_rule.endswith("+") else min(*times, self.cycle)

    def priority(self, worker, task):
        own, theirs = int(self.time[worker][task]), self.over_others(worker, task)
        followers = np.flatnonzero(self.graph.closure[task])
        return {
            "maxf": len(followers),
            "maxif": len(self.graph.after[task]),
            "maxtime": theirs,
            "mintime": -theirs,
            "maxpw": theirs + sum(self.over_others(worker, other) for other in followers),
            "mind": theirs - own,
            "minr": -Fraction(own, theirs),
            "maxftime": Fraction(len(followers), own),
            "maxiftime": Fraction(len(self.graph.after[task]), own),
            "minrank": -sum(self.time[other][task] < own for other in self.free),
        }[self.task_rule.rstrip("+-")]

    def worker_standing(self, worker):
        taken, others = self.fill(worker), self.free - {worker}
        shares = dict.fromkeys(others, 0)
        for task in sorted(self.open - set(taken)) if others else ():
            fastest = min(others, key=lambda other: (self.time[other][task], shares[other], other))
            shares[fastest] += self.time[fastest][task]
        rest, ties = sum(shares.values()), (-sum(self.time[worker][t] for t in taken), worker)
        return {
            "minrlb": (rest, -len(taken), *ties),
            "maxtasks": (-len(taken), rest, *ties),
            "minbwa": (max(shares.values(), default=0), rest, *ties),
        }[self.worker_rule]


@pytest.mark.parametrize("worker_rule", WORKER_RULES)
@pytest.mark.parametrize("task_rule", TASK_RULES)
def test_each_rule_builds_the_plan_of_the_naive_procedure(task_rule, worker_rule):
    instance = generate(11, 4, sum(map(ord, task_rule + worker_rule)), longest=9, cannot=0.15)
    mirror = replace(instance, arcs=tuple((after, before) for before, after in instance.arcs))
    for backward, line in ((False, instance), (True, mirror)):
        cycles = range(lower_bound(instance), 64)  # where the scan takes every whole number
        plans = (Naive(line, task_rule, worker_rule, cycle).build() for cycle in cycles)
        worker_at, station_of = next(filter(None, plans))
        if backward:
            worker_at, station_of = worker_at[::-1], [3 - station for station in station_of]
        recipe = recipe_of(task_rule, WORKER_RULES[worker_rule], backward)
        plan = builder_for(instance).build(recipe)
        assert (list(plan.worker_at), list(plan.station_of)) == (worker_at, station_of)


def test_a_task_fits_when_it_fills_the_station_exactly():
    instance = Instance.from_rows([[2, 2], [3, 3], [5, 5]])
    assert next(builder_for(instance).trials(recipe_of("maxtime")))[1].cycle_time == 5


@pytest.mark.parametrize("choices", [1, 2, 3, 6])
def test_a_random_choice_is_among_the_best_candidates_and_reaches_them_all(choices):
    # A station has room for one task, and the longest are the best.
    times = [13, 15, 10, 14, 11, 12]
    builder = builder_for(Instance.from_rows([[time] * 6 for time in times]))
    drawn = set()
    for seed in range(60):
        builder.seed(seed)
        plan = builder.build(recipe_of("maxtime", worker_rule=FIXED, choices=choices))
        drawn.add(times[list(plan.station_of).index(0)])
    assert drawn == set(sorted(times)[-choices:])


@pytest.mark.parametrize("size", [(30, 5), (150, 30)])
def test_the_number_of_cycle_times_tried_does_not_grow_with_the_time_unit(size):
    line = generate(*size, longest=1000)

    def tries(scale):
        times = np.where(line.able, line.times * scale + 1, CANNOT)  # no common divisor
        return len(list(builder_for(replace(line, times=times)).trials(recipe_of("maxpw-"))))

    assert tries(100_000) <= 1.2 * tries(10) + 2


def test_a_long_line_is_bisected_to_a_sound_plan():
    instance = generate(150, 30)
    builder = builder_for(instance)
    trials = list(builder.trials(recipe_of("maxpw-")))
    plan = builder.build(recipe_of("maxpw-"))
    assert builder.is_long
    assert not violations(instance, Balance.of(plan.worker_at, plan.station_of))
    assert (plan.cycle_time - 1, None) in trials
