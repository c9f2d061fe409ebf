"""`auto` on long lines: python -m tests.benchmarks.auto_scale [sizes] (Linux)."""

import resource
import sys
from dataclasses import replace
from statistics import median

import numpy as np

from solver import Control, Limits, generate, solve
from solver.model.times import CANNOT

SECONDS = 10


def improvements(instance, seconds, good_enough=0, seed=0, threads=2):
    control, history = Control(), []

    def watch(event):
        if event.balance:
            history.append((event.seconds, event.cycle_time))
            if event.cycle_time <= good_enough:
                control.stop()

    limits = Limits(seconds, seed, threads, control)
    return solve(instance, limits=limits, on_progress=watch), history


def first_at(history, cycle_time):
    return min((seconds for seconds, cycle in history if cycle <= cycle_time), default=float("inf"))


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def sizes():
    improvements(generate(200, 30, 5), 1, threads=1)  # loads the kernels
    print("| Tasks x workers | First plan, s | Cycle time | Bound |\n|---|---|---|---|")
    for tasks, workers, seed in ((1000, 100, 0), (200, 30, 0), (300, 12, 1)):
        result, history = improvements(generate(tasks, workers, seed), 3, threads=1)
        figures = f"{history[0][0]:.2f} | {result.cycle_time} | {result.lower_bound}"
        print(f"| {tasks:,} x {workers} | {figures} |")
    print(f"\nThe peak memory was {peak_megabytes():.0f} MB.")


def main():
    print("| Line | First plan, s | Overrun, s | Cycle time | Bound | Reached, s", end=" ")
    print("| Another seed, s | Finer times, s |\n|---|---|---|---|---|---|---|---|")
    ratios, control_ratios = [], []
    for seed in range(9):
        line = generate(1000, 100, seed)
        noise = np.random.default_rng(seed).integers(-100, 101, line.times.shape)
        fine = replace(line, times=np.where(line.able, line.times * 1000 + noise, CANNOT))
        result, history = improvements(line, SECONDS)
        same_quality = result.cycle_time * 1000 + 499  # it rounds to the same value
        coarse_time = first_at(history, result.cycle_time)
        fine_time = first_at(improvements(fine, 3 * SECONDS, same_quality)[1], same_quality)
        _, again = improvements(line, 3 * SECONDS, result.cycle_time, seed=1)
        control_time = first_at(again, result.cycle_time)
        ratios.append(fine_time / coarse_time)
        control_ratios.append(control_time / coarse_time)
        print(
            f"| {seed} | {history[0][0]:.2f} | {result.seconds - SECONDS:.2f} | {result.cycle_time}"
            f" | {result.lower_bound} | {coarse_time:.1f} | {control_time:.1f} | {fine_time:.1f} |",
            flush=True,
        )
    print(f"\nFiner times take {median(ratios):.1f} times as long (median).")
    print(f"Another seed on the same times takes {median(control_ratios):.1f} times as long.")
    result, _ = improvements(generate(1000, 100), 90)
    megabytes = peak_megabytes()
    print(f"After {result.seconds:.0f} s: cycle time {result.cycle_time}, peak {megabytes:.0f} MB.")


if __name__ == "__main__":
    (sizes if sys.argv[1:] == ["sizes"] else main)()
