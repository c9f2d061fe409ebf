"""Quality, proofs and speed of `auto`: python -m tests.benchmarks.auto [SECTION]...

Every section fails on a bound that a published plan contradicts, and on a plan that a published
bound does.
"""

import argparse
import json
import sys
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

from solver import Limits, fewest_workers, solve
from solver.formats import read_instance, read_source
from tests.benchmarks import record_keeping
from tests.support.data import DATA, reference

ROWS = {row["instance"]: row for row in reference()}
# The table has one less for these, which no plan reaches: see docs/benchmarks/auto.md.
ROWS["tonge/66"] |= {"lower_bound": "66", "best_known": "66"}
ROWS["wee-mag/77"] |= {"lower_bound": "18", "best_known": "18"}
OPEN_CASES = ("wee-mag/47", "wee-mag/51", "wee-mag/54", "wee-mag/71")


class Run(NamedTuple):
    limit: float
    seconds: float
    value: int
    bound: int
    best_known: int
    history: list  # each improvement, as (seconds, cycle time)

    @property
    def is_proved(self):
        return self.value == self.bound

    @property
    def gap(self):
        return self.value / self.best_known - 1


class Runs:
    """Made when first asked for. The limit steers nothing, so a proof serves for a longer one."""

    def __init__(self, file):
        self._file = file
        self.contradictions = []
        lines = file.read_text().splitlines() if file and file.exists() else []
        self._kept = [(name, Run(*run)) for name, run in map(json.loads, lines)]

    def standard(self, name, limit):
        def ask(limits, listen):
            instance = read_instance(DATA / "alwabp" / name)
            result = solve(instance, limits=limits, on_progress=listen)
            record_keeping.note(ROWS[name], instance, result)
            return result.seconds, result.cycle_time, result.lower_bound

        return self._get(name, ROWS[name], limit, ask)

    def fewest(self, row):
        def ask(limits, listen):
            line, cycle = read_source(DATA / "salbp" / f"{row['graph']}.IN2"), int(row["cycle"])
            result = fewest_workers(line.instance(line.enough_workers(cycle)), cycle, limits)
            return result.seconds, len(result.balance.crew), result.crew_bound

        return self._get(f"{row['graph']} at {row['cycle']}", row, 10, ask)

    def fastest(self, row):
        def ask(limits, listen):
            instance = read_instance(DATA / "salbp" / f"{row['graph']}.IN2", int(row["stations"]))
            result = solve(instance, limits=limits)
            return result.seconds, result.cycle_time, result.lower_bound

        return self._get(f"{row['graph']} with {row['stations']}", row, 10, ask)

    def _get(self, name, row, limit, ask):
        for its_name, run in self._kept:
            if its_name == name and (run.limit == limit or (run.is_proved and run.limit < limit)):
                return run
        history = []

        def listen(event):
            if event.balance and not (history and history[-1][1] == event.cycle_time):
                history.append((event.seconds, event.cycle_time))

        run = Run(limit, *ask(Limits(limit, threads=2), listen), int(row["best_known"]), history)
        if run.bound > run.best_known or run.value < int(row["lower_bound"]):
            print("CONTRADICTION", end=" ", file=sys.stderr)
            self.contradictions.append(name)
        print(name, *run[1:5], file=sys.stderr, flush=True)
        self._kept.append((name, run))
        if self._file:
            with self._file.open("a") as file:
                print(json.dumps((name, run)), file=file)
        return run


def names(*families, endings="12345678"):
    return [name for name in ROWS if name.startswith(families) and name[-1] in endings]


def table(*rows):
    for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
        print("|", *(f"{cell} |" for cell in row))


def summary(title, runs):
    seconds, level = [run.seconds for run in runs], sum(run.gap <= 0 for run in runs)
    counts = len(runs), level, sum(run.gap < 0 for run in runs), sum(r.is_proved for r in runs)
    return title, *counts, f"{median(seconds):.3f}", f"{max(seconds):.2f}"


SUMMARY = ("", "Cases", "Best known or better", "Better", "Proved", "Median s", "Longest s")


def small(runs):
    families = ("roszieg", "heskia")
    table(SUMMARY, *(summary(f, [runs.standard(name, 1) for name in names(f)]) for f in families))


def large(runs):
    groups = {}
    for name in names("tonge", "wee-mag"):
        title = f"{name.split('/')[0]}, {ROWS[name]['workers']} workers"
        groups.setdefault(title, []).append(runs.standard(name, 10))

    def early_gap(run):
        return min(cycle for seconds, cycle in run.history if seconds <= 1) / run.best_known - 1

    rows = [(*summary(t, g), f"{mean(map(early_gap, g)):.2%}") for t, g in groups.items()]
    table((*SUMMARY, "Mean gap at 1 s"), *rows)


def proofs(runs):
    table(SUMMARY, summary("tonge", [runs.standard(name, 60) for name in names("tonge")]))


def open_cases(runs):
    done = {name: runs.standard(name, 600) for name in OPEN_CASES}
    rows = [(name, run.value, run.bound, f"{run.seconds:.0f}") for name, run in done.items()]
    table(("Instance", "Cycle time", "Lower bound", "Seconds"), *rows)


def fewest(runs):
    rows = reference("salbp/scholl-1.csv")
    table(SUMMARY, summary("Fewest stations", [runs.fewest(row) for row in rows]))


def fastest(runs):
    rows = reference("salbp/scholl-2.csv")
    table(SUMMARY, summary("Least cycle time", [runs.fastest(row) for row in rows]))


def cpsat(_):
    """Nothing kept is used: both sides are timed in this run."""
    from tests.benchmarks.cpsat_balance import solve_with_cpsat

    rows = []
    for family in ("roszieg", "heskia"):
        pairs = []
        for name in names(family, endings="12"):
            instance = read_instance(DATA / "alwabp" / name)
            theirs = min(solve_with_cpsat(instance, 10, count)[2] for count in (2, 8))
            ours = Runs(None).standard(name, 10)
            assert ours.is_proved, name
            pairs.append((theirs, ours.seconds))
        theirs, ours = (median(column) for column in zip(*pairs, strict=True))
        ratio = median(their / our for their, our in pairs)
        rows.append((family, f"{theirs:.2f}", f"{ours:.4f}", f"{ratio:.1f}"))
    table(("Family", "CP-SAT, median s", "auto, median s", "Median ratio"), *rows)


def main():
    sections = {s.__name__: s for s in (small, large, proofs, open_cases, fewest, fastest, cpsat)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=", ".join(sections))
    parser.add_argument("--keep", type=Path, help="a file of runs to reuse and add to")
    arguments = parser.parse_args()
    runs = Runs(arguments.keep)
    for chosen in arguments.sections or sections:
        sections[chosen](runs)
        print(flush=True)
    if runs.contradictions:
        sys.exit(f"These contradict the published values: {', '.join(runs.contradictions)}")


if __name__ == "__main__":
    main()
