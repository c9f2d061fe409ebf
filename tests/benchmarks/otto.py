"""Fewest stations on the lines of Otto, Otto and Scholl: python -m tests.benchmarks.otto [GROUP]...

It fails on a result that the published table contradicts.
"""

import argparse
import resource
import sys
import time
from statistics import mean, median
from typing import NamedTuple

from solver import Limits, fewest_workers, generate, solve
from solver.formats import read_source
from tests.benchmarks.auto import table
from tests.support.data import DATA, reference

THREADS = 2
GROUPS = {  # the seconds for each line, and which lines
    "short": (5, lambda row: row["tasks"] == "100"),
    "crowded": (10, lambda row: row["tasks"] == "1000" and int(row["best_known"]) > 250),
    "roomy": (10, lambda row: row["tasks"] == "1000" and int(row["best_known"]) <= 250),
}


class Run(NamedTuple):
    stations: int
    bound: int
    seconds: float
    best_known: int


def solve_with_auto(line, seconds, threads):
    began, instance = time.perf_counter(), line.instance(line.enough_workers(line.cycle_time))
    target = instance.ticks(line.cycle_time)
    result = fewest_workers(instance, target, Limits(seconds, threads=threads))
    assert max(result.balance.loads(instance)) <= target
    return len(result.balance.crew), result.crew_bound, time.perf_counter() - began


def run(solve_line, row, seconds):
    name = f"{row['tasks']}-{row['number']}"
    line = read_source(DATA / "otto" / f"{name}.alb")
    done = Run(*solve_line(line, seconds, THREADS), int(row["best_known"]))
    print(name, *done, file=sys.stderr, flush=True)
    assert int(row["lower_bound"]) <= done.stations and done.bound <= done.best_known, name
    return done


def summary(runs):
    seconds = [run.seconds for run in runs]
    return (
        len(runs),
        sum(run.stations == run.bound for run in runs),
        sum(run.stations < run.best_known for run in runs),
        sum(run.stations > run.best_known for run in runs),
        f"{mean(run.stations / run.best_known - 1 for run in runs):+.2%}",
        f"{median(seconds):.2f}",
        f"{max(seconds):.2f}",
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", default=list(GROUPS), help=", ".join(GROUPS))
    parser.add_argument("--cabs", action="store_true", help="run didppy's CABS instead")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth line")
    parser.add_argument("--skip", type=int, default=0, help="leave out the first lines")
    asked = parser.parse_args()
    if asked.cabs:
        from tests.benchmarks.cabs import solve_with_cabs as solve_line
    else:
        solve_line = solve_with_auto
        solve(generate(6, 3))
    rows = []
    for name in asked.groups:
        seconds, belongs = GROUPS[name]
        lines = list(filter(belongs, reference("otto/reference.csv")))[asked.skip :: asked.every]
        rows.append((name, *summary([run(solve_line, row, seconds) for row in lines])))
    table(("", "Lines", "Proved", "Better", "Worse", "Stations", "Median s", "Longest s"), *rows)
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10} MB")


if __name__ == "__main__":
    main()
