"""What each lane of `auto` is worth: python -m tests.benchmarks.engines [serial] [shared]

Each is switched off in turn. A cell has the cycle time, then its bound or the seconds to a proof.
"""

import argparse
from unittest.mock import patch

from solver import Limits, generate, solve
from solver.balancing import auto, sharing
from solver.formats import read_instance
from tests.benchmarks.auto import table
from tests.support.crowds import floor_line
from tests.support.data import DATA


def serial():
    lines = {name: read_instance(DATA / "alwabp" / name) for name in ("tonge/41", "wee-mag/21")}
    lines |= {"200 x 30": generate(200, 30), "floor 60 x 12": floor_line(60, 12)}
    lines |= {"1,000 x 100": generate(1000, 100)}
    return auto, "_lanes", lines, ["AnnealingLane", "ProofLane", "BoundLane"]


def shared():
    sizes = [(16, 5), (30, 10), (45, 20), (120, 12), (200, 60)]
    lines = {"floor {} x {}".format(*size): floor_line(*size) for size in sizes}
    lines |= {"70 x 15": generate(70, 15, variability=1)}
    lanes = ["_SharedAnnealingLane", "_ProofLane"]
    return sharing, "shared_lanes", {name: line.sharing(3) for name, line in lines.items()}, lanes


def cell(line, limits):
    result = solve(line, limits=limits)
    if not result.balance:
        return "no plan"
    bound, seconds = f"{float(result.lower_bound):.4g}", f"{result.seconds:.1f} s"
    return f"{float(result.cycle_time):.4g}, {seconds if result.status == 'optimal' else bound}"


def compare(module, name, lines, kinds, limits):
    make_lanes, rows = getattr(module, name), []
    for kind in ["nothing", *kinds]:

        def without(*arguments, kind=kind):
            return [lane for lane in make_lanes(*arguments) if type(lane).__name__ != kind]

        with patch.object(module, name, without):
            rows.append([kind.strip("_"), *(cell(line, limits) for line in lines.values())])
    table(["Without", *lines], *rows)


def main():
    parts = {part.__name__: part for part in (serial, shared)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--seconds", type=float, default=2)
    parser.add_argument("--seed", type=int, default=0)
    asked = parser.parse_args()
    for name in asked.parts:
        compare(*parts[name](), Limits(asked.seconds, asked.seed, threads=2))


if __name__ == "__main__":
    main()
