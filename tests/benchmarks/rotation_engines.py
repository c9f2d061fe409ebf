"""What each search of rotation's `auto` is worth: each is switched off in turn.

python -m tests.benchmarks.rotation_engines [--without walk beam ...]
"""

import argparse
from contextlib import ExitStack
from decimal import Decimal
from unittest.mock import patch

from solver import Limits, RotationRequest, generate, rotate
from solver.formats import read_instance
from solver.rotating import Memory
from solver.rotation import auto, proofs
from solver.rotation.auto.walk import replanner, walks
from tests.benchmarks.rotation import row
from tests.support.data import DATA, reference

SWITCHES = {
    "nothing": [],
    "walk": [(auto, "_may_walk", lambda _: False)],
    "beam": [(replanner.Replanner, "_search", lambda *_: None)],
    "annealing": [(replanner.Replanner, "anneal", lambda *_: None)],
    "guidance": [(walks.Guidance, "rewards", lambda self, *_: self._problem.pair_rewards)],
    "proofs": [(proofs, "suits", lambda _: False)],
}
CASES = {"roszieg/41": "4", "heskia/41": "7", "tonge/1": "4", "tonge/41": "7", "wee-mag/42": "2"}


def requests():
    for case in reference("rotation-reference.csv"):
        if CASES.get(name := case["instance"]) == case["periods"]:
            asked = int(case["periods"]), Decimal(case["tolerance"]), int(case["base_cycle"])
            yield name, RotationRequest.uniform(read_instance(DATA / "alwabp" / name), *asked)
    for size in ((300, 8), (200, 30)):
        yield "{} x {}".format(*size), RotationRequest.uniform(generate(*size), 5, Decimal("1.1"))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--without", nargs="+", choices=SWITCHES, default=list(SWITCHES))
    parser.add_argument("--seconds", type=float, default=2)
    parser.add_argument("--seed", type=int, default=0)
    asked = parser.parse_args()
    cases, memory, limits = dict(requests()), Memory(), Limits(asked.seconds, asked.seed, 2)
    for request in cases.values():  # every row then has the same bases
        rotate(request, limits=limits, memory=memory)
    row("Without", *cases)
    row(*["---"] * (1 + len(cases)))
    for name in asked.without:
        with ExitStack() as stack:
            for switch in SWITCHES[name]:
                stack.enter_context(patch.object(*switch))
            results = [rotate(each, limits=limits, memory=memory) for each in cases.values()]
        row(name, *(f"{result.variety} / {result.upper_bound}" for result in results))


if __name__ == "__main__":
    main()
