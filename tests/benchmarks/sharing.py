"""Shared stations beside serial lines. It fails on a missed value, an idle person or a false bound.

python -m tests.benchmarks.sharing [crowds] [weeks] [standard] [large] [short] [--lines NAME ...]
"""

import argparse
import importlib
import json
import sys
import time
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from statistics import mean, median

from alwabp_gui.cli.output import json_line, plan_record
from solver import Limits, RotationRequest, Status, generate, rotate, solve
from solver.formats import read_instance
from tests.support.crowds import floor_line, idle_people
from tests.support.data import DATA, FAMILIES, reference

SHARE = 3
STANDARD = [f"{family}/{number}" for family in FAMILIES[:2] for number in (1, 21, 41, 61)]
STANDARD += [f"{family}/{number}" for family in FAMILIES[2:] for number in (1, 41, 61)]
ROUNDING = Fraction(1, 20_000)  # of the reference values


def checked(path, instance, balance):
    """The cycle time by the checker that comes with the data, which shares no code with ours."""
    sys.path.insert(0, str(DATA.parent / "tools"))
    checker, reader = map(importlib.import_module, ("check_floor", "check_plan"))
    record = json.loads(json_line(plan_record(instance, balance)))
    cycle_time = checker.check_shared(reader.read_line(path), record, SHARE)
    assert cycle_time == balance.cycle_time(instance)
    return cycle_time


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))


def side_by_side(path, limits):
    """The serial and the shared result, and the cells that describe them."""
    line = read_instance(path)
    serial, shared = solve(line, limits=limits), solve(line, limits=limits, share=SHARE)
    assert shared.lower_bound <= checked(path, line.sharing(SHARE), shared.balance)
    gap = f"gap {float(shared.cycle_time / shared.lower_bound - 1):.1%}"
    proof = f"proved in {shared.seconds:.2f} s" if shared.status == Status.OPTIMAL else gap
    gain = f"{float(serial.cycle_time / shared.cycle_time - 1):+.1%}"
    return serial, shared, [serial.cycle_time, line.time(shared.cycle_time), gain, proof]


def crowds(limits, _):
    header("Line", "Reference", "Serial", "Shared", "Output", "Bound", "Idle: serial, shared")
    for case in reference("floor/crowds.csv"):
        serial, shared, cells = side_by_side(DATA / "floor" / case["line"], limits)
        idle = idle_people(serial.balance), idle_people(shared.balance)
        row(case["line"], case["cycle_time"], *cells, "{}, {}".format(*idle))
        assert shared.cycle_time <= Fraction(case["cycle_time"]) + ROUNDING
        assert not idle[1]
        if case["proved"] == "yes":
            assert shared.status == Status.OPTIMAL
            assert shared.cycle_time >= Fraction(case["cycle_time"]) - ROUNDING


def weeks(limits, _):
    header("Line", "Mean cycle time", "Variety", "Bound", "Pairs possible", "Idle")
    for case in reference("floor/crowds.csv"):
        path = DATA / "floor" / case["line"]
        line = read_instance(path).sharing(SHARE)
        result = rotate(RotationRequest.uniform(line, 5, Decimal("1.10")), limits=limits)
        total = sum(checked(path, line, plan) for plan in result.rotation.plans)
        assert total <= Fraction(11, 10) * sum(result.base_cycles)
        figures = result.variety, result.upper_bound, line.able.sum(), result.measures.idle
        row(case["line"], f"{float(total / 5):.2f}", *figures)


def standard(limits, names):
    header("Line", "Serial", "Shared", "Output", "Bound")
    gains = []
    for name in names:
        serial, shared, cells = side_by_side(DATA / "alwabp" / name, limits)
        row(name, *cells)
        gains.append(float(serial.cycle_time / shared.cycle_time - 1))
    row("Mean", "", "", f"{mean(gains):+.1%}", "")
    assert min(gains) >= 0


def large(limits, _):
    header("200 tasks, 60 people", "First plan", "Serial", "Shared", "Bound", "Idle")
    for name, line in (("`generate`", generate(200, 60)), ("`floor_line`", floor_line(200, 60))):
        began, times = time.perf_counter(), []

        def listen(progress, began=began, times=times):
            times.extend([time.perf_counter() - began] * bool(progress.balance))

        shared = solve(line, limits=limits, on_progress=listen, share=SHARE)
        figures = solve(line, limits=limits).cycle_time, shared.cycle_time, shared.lower_bound
        row(name, f"{times[0]:.2f} s", *map(line.time, figures), idle_people(shared.balance))


def short(*_):
    """Lines of strictly ordered tasks, on one thread."""
    sizes = [(tasks, workers) for tasks in (30, 60) for workers in (5, 8, 11, 15)]
    lines = [make(*size) for make in (generate, floor_line) for size in sizes]
    lines = [replace(line, arcs=tuple(pairwise(range(line.task_count)))) for line in lines]
    header("Limit, s", "Lines", "Slower with sharing", "Faster", "Median s")
    for seconds in (0.02, 0.1, 1):
        limits, ratios, times = Limits(seconds, threads=1), [], []
        for line in lines:
            serial, began = solve(line, limits=limits), time.perf_counter()
            ratios.append(solve(line, limits=limits, share=SHARE).cycle_time / serial.cycle_time)
            times.append(time.perf_counter() - began)
        slower, faster = sum(ratio > 1 for ratio in ratios), sum(ratio < 1 for ratio in ratios)
        row(seconds, len(lines), slower, faster, f"{median(times):.3f}")


def main():
    parts = {part.__name__: part for part in (crowds, weeks, standard, large, short)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts), help=", ".join(parts))
    parser.add_argument("--lines", nargs="+", default=STANDARD)
    parser.add_argument("--seconds", type=float, default=10)
    asked = parser.parse_args()
    solve(generate(6, 3), share=SHARE)
    for name in asked.parts:
        parts[name](Limits(asked.seconds, threads=2), asked.lines)


if __name__ == "__main__":
    main()
