"""How soon `auto` proves a rotation, and how near its bound comes. It fails on a false claim.

python -m tests.benchmarks.rotation_proofs [gurobi] [reference] [--families ...] [--every N]
"""

import argparse
from decimal import Decimal
from statistics import mean, median

from solver import Limits, RotationRequest, Status, generate, rotate
from solver.formats import read_instance
from tests.benchmarks.rotation import row
from tests.support.data import DATA, FAMILIES, reference

SMALL = ("roszieg", "heskia")


def run_published_case(case):
    """The seconds until Gurobi's value was reached and until it was proved; None for never."""
    line = read_instance(DATA / "alwabp" / case["family"] / case["number"])
    request = RotationRequest.uniform(line, 2, Decimal(1), int(case["mean_cycle_cap"]))
    optimum, reached, proved = int(case["variety"]), [], []

    def listen(progress):
        if progress.variety is not None:
            assert progress.variety <= optimum <= progress.upper_bound, case
            reached.extend([progress.seconds] * (progress.variety == optimum))

    result = rotate(request, limits=Limits(5, threads=2), on_progress=listen)
    assert result.variety <= optimum <= result.upper_bound, case
    if result.status == Status.OPTIMAL:
        assert result.variety == optimum, case
        proved.append(result.seconds)
    return min(reached, default=None), min(proved, default=None)


def gurobi(families, every):
    row("Family", "Cases", "Reached in 2 s", "Proved in 5 s", "Median s", "Longest s", "Gurobi s")
    row(*["---"] * 7)
    for family in (family for family in SMALL if family in families):
        cases = reference("rotation-gurobi.csv")
        cases = [c for c in cases if (c["family"], c["periods"]) == (family, "2")][::every]
        reached, proved = zip(*map(run_published_case, cases), strict=True)
        in_time = sum(seconds is not None and seconds <= 2 for seconds in reached)
        proofs = [seconds for seconds in proved if seconds is not None]
        theirs = median(float(case["seconds_to_proof"]) for case in cases)
        times = (f"{seconds:.2f}" for seconds in (median(proofs), max(proofs), theirs))
        row(family, len(cases), in_time, len(proofs), *times)


def reference_cases(families, _):
    row("Line", "Periods", "Variety", "Bound", "Gap", "Seconds")
    row(*["---"] * 6)
    gaps = []
    for case in reference("rotation-reference.csv"):
        if case["instance"].split("/")[0] in families:
            line = read_instance(DATA / "alwabp" / case["instance"])
            asked = int(case["periods"]), Decimal(case["tolerance"]), int(case["base_cycle"])
            result = rotate(RotationRequest.uniform(line, *asked), limits=Limits(10, threads=2))
            assert result.upper_bound >= int(case["variety"]), case
            assert case["proved_optimal"] == "no" or result.variety <= int(case["variety"]), case
            gaps.append(result.upper_bound / result.variety - 1)
            figures = result.variety, result.upper_bound, f"{gaps[-1]:.1%}", f"{result.seconds:.1f}"
            row(case["instance"], case["periods"], *figures)
    row("Mean", "", "", "", f"{mean(gaps):.1%}", "")


def main():
    parts = {"gurobi": gurobi, "reference": reference_cases}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts), help=", ".join(parts))
    parser.add_argument("--families", nargs="+", default=FAMILIES)
    parser.add_argument("--every", type=int, default=1, help="take every so many of Gurobi's cases")
    asked = parser.parse_args()
    rotate(RotationRequest.uniform(generate(8, 3), 2, Decimal(1)), limits=Limits(1))
    for name in asked.parts:
        parts[name](asked.families, asked.every)


if __name__ == "__main__":
    main()
