"""The rotation methods and CP-SAT side by side on the 24 reference cases."""

import argparse
import json
import subprocess
import sys
from decimal import Decimal
from statistics import mean

from alwabp_gui.cli.output import plan_record
from solver import Limits, RotationRequest, rotate
from solver.balancing.questions import reaches
from solver.formats import read_instance
from tests.support.data import DATA, FAMILIES, reference

METHODS = ("auto", "hybrid", "by-period", "cp-sat")


def run(method, request, limits):
    """The rotation or None, and the upper bound. Finding the base plan is within the time."""
    if method != "cp-sat":
        result = rotate(request, method, limits)
        return result.rotation, result.upper_bound
    from tests.benchmarks.cpsat_rotation import rotate_with_cpsat

    base = reaches(request.instance, request.periods[0].base_cycle, limits)
    seconds = max(limits.seconds - base.seconds, 0.01)
    return base.balance and rotate_with_cpsat(request, base.balance, seconds), None


def checked_variety(case, instance, rotation):
    """Has the checker that comes with the data, which shares no code with ours, confirm it."""
    if not rotation:
        return None
    periods = [plan_record(instance, plan) for plan in rotation.plans]
    text = json.dumps({"variety": rotation.variety, "periods": periods}, default=int)
    checker = [sys.executable, DATA.parent / "tools" / "check_plan.py"]
    checker += [DATA / "alwabp" / case["instance"], "--budget", case["budget"]]
    subprocess.run(checker, input=text, text=True, check=True, stdout=subprocess.DEVNULL)
    return rotation.variety


def run_case(case, methods, limits):
    instance = read_instance(DATA / "alwabp" / case["instance"])
    request = RotationRequest.uniform(
        instance, int(case["periods"]), Decimal(case["tolerance"]), int(case["base_cycle"])
    )
    varieties, bounds = {}, {}
    for method in methods:
        rotation, bounds[method] = run(method, request, limits)
        varieties[method] = checked_variety(case, instance, rotation)
    known = case["variety"] + (" (proved)" if case["proved_optimal"] == "yes" else "")
    found = [variety or "no plan" for variety in varieties.values()]
    row(case["instance"], case["periods"], case["tolerance"], known, *found, bounds.get("auto", ""))
    return {method: (found or 0) / int(case["variety"]) - 1 for method, found in varieties.items()}


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--methods", nargs="+", choices=(*METHODS, "mip"), default=METHODS)
    parser.add_argument("--cases", nargs="+", default=FAMILIES, help="families, or tonge/41")
    parser.add_argument("--periods", nargs="+", default=("2", "4", "7"))
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    limits = Limits(options.seconds, options.seed, options.threads)
    row("Line", "Periods", "Tolerance", "Reference", *options.methods, "Bound of auto")
    row(*["---"] * (5 + len(options.methods)))
    gains = {}
    for case in reference("rotation-reference.csv"):
        family = case["instance"].split("/")[0]
        if {family, case["instance"]} & set(options.cases) and case["periods"] in options.periods:
            gains.setdefault(family, []).append(run_case(case, options.methods, limits))
    for family, by_case in gains.items():
        means = (f"{mean(gain[method] for gain in by_case):+.1%}" for method in options.methods)
        row(f"Mean over the reference, {family}", "", "", "", *means, "")


if __name__ == "__main__":
    main()
