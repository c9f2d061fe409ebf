"""The speed of the shipped kernels beside that of the machine's own.

python -m tests.benchmarks.shipped_kernels FOLDER     (a bundle's _internal/solver/engine/shipped)

Two processes take turns at the same search: one thread, one seed, one number of iterations.
"""

import argparse
import multiprocessing
import os
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from pathlib import Path

from solver import METHODS, Limits, generate, solve
from solver.engine import kernel_cache
from solver.model.rotation import RotationRequest
from solver.rotating import ROTATION_METHODS, Memory, rotate

LEAST_SECONDS = 0.3
LIMITS = Limits(600, seed=1, threads=1)
MEMORY = Memory()  # of the rotation's base plan


def use_shipped(folder, cache):
    kernel_cache.SHIPPED, os.environ["ALWABP_CACHE"] = folder, cache
    assert kernel_cache.has_shipped()


def search(name, iterations):
    """Its processor time, and what it found."""
    began = time.process_time()
    if name == "rotation/auto":
        request = RotationRequest.uniform(generate(40, 6, seed=1), 5, Decimal("1.1"))
        parameters = ROTATION_METHODS["auto"].parameters(iterations=iterations)
        found = rotate(request, parameters, LIMITS, memory=MEMORY).measures.variety
    else:
        line = generate(75, 12, seed=1).sharing(2 if name == "shared stations" else 1)
        parameters = METHODS.get(name, METHODS["auto"]).parameters(iterations=iterations)
        found = solve(line, parameters, LIMITS).cycle_time
    return time.process_time() - began, found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--rounds", type=int, default=3, help="the fastest counts")
    arguments = parser.parse_args()
    iterating = [name for name, each in METHODS.items() if hasattr(each.parameters, "iterations")]
    spawn = multiprocessing.get_context("spawn")
    print("| Method | Iterations | Own, s | Shipped, s | Speed lost | Same result |")
    print("|---|--:|--:|--:|--:|---|")
    with (
        tempfile.TemporaryDirectory() as cache,
        ProcessPoolExecutor(1, spawn) as own,
        ProcessPoolExecutor(1, spawn, use_shipped, (arguments.folder, cache)) as shipped,
    ):
        for name in (*iterating, "shared stations", "rotation/auto"):
            iterations = 1
            for pool in (own, shipped):
                pool.submit(search, name, iterations).result()  # loads the kernels
            while own.submit(search, name, iterations).result()[0] < LEAST_SECONDS:
                iterations *= 2
            rounds = [
                [pool.submit(search, name, iterations).result() for pool in (own, shipped)]
                for _ in range(arguments.rounds)
            ]
            (fast, found), (slow, also) = map(min, zip(*rounds, strict=True))
            figures = f"{iterations} | {fast:.2f} | {slow:.2f} | {1 - fast / slow:.0%}"
            print(f"| `{name}` | {figures} | {'yes' if found == also else 'no'} |", flush=True)
        assert not any(Path(cache).iterdir()), "some kernels were not among the shipped ones"


if __name__ == "__main__":
    main()
