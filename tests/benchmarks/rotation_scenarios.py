"""`hybrid` against `by-period` on the 12 scenarios of the dissertation's Tables 8.8 to 8.10.

python -m tests.benchmarks.rotation_scenarios [--instances 11 61] [--seconds 5] [--jobs 2]
"""

import argparse
import itertools
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from decimal import Decimal
from statistics import mean

from solver import METHODS, Limits, Status, solve
from solver.formats import read_instance
from solver.model.rotation import RotationRequest
from solver.rotating import Memory, rotate
from solver.rotation import hybrid
from solver.rotation.search import BASE_STAGE
from solver.rules.verify_rotation import rotation_violations
from tests.support.data import DATA

FAMILIES = ("roszieg", "heskia")
SCENARIOS = list(itertools.product((2, 4, 7), ("1.05", "1.10", "1.25", "1.50")))
STAGES = (hybrid.SELECTION, hybrid.BLRT1, hybrid.BLRT2)
CONTESTANTS = {
    "by-period": "by-period",
    "hybrid": "hybrid",
    "larger": hybrid.HybridParameters(larger_neighbourhoods=True),
}
FEEDERS = ("genetic", "best-rule", "extended-tabu", "grasp")


def run_scenarios(job):
    """One instance and method. As in the dissertation, one pool serves all twelve."""
    family, number, method, seconds = job
    line = read_instance(DATA / "alwabp" / family / number)
    base = solve(line, "auto", Limits(60, threads=1))
    assert base.status == Status.OPTIMAL
    memory, results = Memory(), {}
    for periods, tolerance in reversed(SCENARIOS):
        request = RotationRequest.uniform(line, periods, Decimal(tolerance), base.cycle_time)
        based = tuple(replace(period, base_plan=base.balance) for period in request.periods)
        request = replace(request, periods=based)
        result = rotate(request, CONTESTANTS[method], Limits(seconds, threads=1), memory=memory)
        assert not rotation_violations(request, result.rotation)
        results[family, number, (periods, tolerance), method] = result
    return results


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |")


def header(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))


def comparison(results, cases):
    """Mean deviations (8.3) from the better of the two methods, and mean seconds."""
    figures = []
    for case in cases:
        ours, theirs = results[*case, "hybrid"], results[*case, "by-period"]
        best = max(ours.variety, theirs.variety)
        after = {stage.name: stage.variety for stage in ours.stages}
        varieties = [*(after[stage] for stage in STAGES), theirs.variety]
        figures.append(
            [*(best / variety - 1 for variety in varieties), ours.seconds, theirs.seconds]
        )
    *deviations, our_seconds, their_seconds = map(mean, zip(*figures, strict=True))
    return [*(f"{share:.1%}" for share in deviations), f"{our_seconds:.1f}", f"{their_seconds:.1f}"]


def with_larger(results, cases):
    """`hybrid` with its last stage against `hybrid` without, and against its own BLRT2."""
    runs = [(results[*case, "larger"], results[*case, "hybrid"]) for case in cases]
    gains = [larger.variety / plain.variety - 1 for larger, plain in runs]
    added = mean(larger.variety / larger.stages[-2].variety - 1 for larger, _ in runs)
    counts = sum(gain > 0 for gain in gains), sum(gain < 0 for gain in gains)
    seconds = mean(larger.seconds for larger, _ in runs)
    return len(runs), f"{mean(gains):+.1%}", *counts, f"{added:+.1%}", f"{seconds:.1f}"


def print_tables(results, families, numbers):
    for family in families:
        stages = ("selection", "+ BLRT1", "+ BLRT2 = `hybrid`", "`by-period`")
        header(f"{family.title()}: periods", "Tolerance", *stages, "`hybrid` s", "`by-period` s")
        for scenario in SCENARIOS:
            row(*scenario, *comparison(results, itertools.product([family], numbers, [scenario])))
        row("Mean", "", *comparison(results, itertools.product([family], numbers, SCENARIOS)))
    header("Family", "Runs", "Variety", "Better", "Worse", "Added by the stage", "Seconds")
    for family in families:
        row(family.title(), *with_larger(results, itertools.product([family], numbers, SCENARIOS)))
    header("Family", *(f"`{name}`" for name in FEEDERS), "base plan")
    for family in families:
        cases = itertools.product([family], numbers, SCENARIOS)
        counts = Counter(source for case in cases for source in results[*case, "hybrid"].sources)
        titles = [*(METHODS[name].title for name in FEEDERS), BASE_STAGE]
        row(family.title(), *(f"{counts[title] / counts.total():.1%}" for title in titles))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--instances", nargs="+", default=["11", "61"], help="of each family")
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--families", nargs="+", default=FAMILIES)
    asked = parser.parse_args()
    jobs = [
        (family, number, method, asked.seconds)
        for method in CONTESTANTS
        for family in asked.families
        for number in asked.instances
    ]
    with ProcessPoolExecutor(asked.jobs) as executor:
        results = {
            k: result for part in executor.map(run_scenarios, jobs) for k, result in part.items()
        }
    print_tables(results, asked.families, asked.instances)


if __name__ == "__main__":
    main()
