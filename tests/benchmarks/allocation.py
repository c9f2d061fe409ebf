"""Allocation on the made-up centres. It fails on a late order, an idle person or too many changes.

python -m tests.benchmarks.allocation [centres] [raised] [large] [--seeds N] [--cases 10 40]
"""

import argparse
import csv
import importlib
import json
import math
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from solver import Limits
from solver.allocation.allocating import allocate
from tests.benchmarks.sharing import header, row
from tests.support.allocations import large_centre
from tests.support.data import DATA

sys.path.insert(0, str(DATA.parent / "tools"))
checker = importlib.import_module("check_centre")


def planned(folder, seed):
    """The command's week, and whether the checker finds every order met."""
    words = [*checker.command(folder), "--json", "--threads", "2", "--seed", str(seed)]
    command = [sys.executable, "-m", "alwabp_gui.cli", *words]
    plan = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    return plan, min(checker.check_centre(folder, plan).values()) == 1


def centres(folders, seeds):
    header("Centre", "Seed", "Orders met", "Without work", "Job changes", "Witness", "Seconds")
    failed = False
    for folder in folders:
        most = checker.job_changes(json.loads((folder / "witness.json").read_text()))
        for seed in range(seeds):
            plan, is_met = planned(folder, seed)
            idle, changes = checker.without_work(plan), checker.job_changes(plan)
            row(folder.name, seed, "all" if is_met else "no", idle, changes, most, plan["seconds"])
            failed |= not is_met or idle > 0 or changes > most
    return failed


def raised(folders, first):
    """From `first` percent, up while every order is met, or else down until they are."""
    header("Centre", "All quantities raised by", "Without work", "Job changes")
    for folder in folders:
        percent, tried = first, {}
        while percent not in tried and percent >= 0:
            tried[percent] = plan, is_met = _planned_with_more(folder, percent)
            percent += 1 if is_met else -1
        for percent in sorted(each for each in tried if tried[each][1])[-1:]:
            plan = tried[percent][0]
            row(folder.name, f"{percent}%", checker.without_work(plan), checker.job_changes(plan))


def _planned_with_more(folder, percent):
    with tempfile.TemporaryDirectory() as copy:
        for path in folder.iterdir():
            Path(copy, path.name).write_bytes(path.read_bytes())
        headings, *orders = csv.reader((folder / "orders.csv").read_text().splitlines())
        more = [(job, math.ceil(int(n) * (100 + percent) / 100), due) for job, n, due in orders]
        with Path(copy, "orders.csv").open("w", newline="") as file:
            csv.writer(file).writerows([headings, *more])
        return planned(Path(copy), 0)


def large():
    header("Limit", "Seconds", "Late orders", "Units short", "Without work", "Job changes", "MB")
    request = large_centre(150, 20, load=1.2)
    allocate(large_centre(4, 1), Limits(0.1))
    for seconds in (3, 30):
        began = time.perf_counter()
        allocation = allocate(request, Limits(seconds, threads=2))
        took, missing = time.perf_counter() - began, [s.missing for s in allocation.orders]
        short = sum(missing) / sum(order.quantity for order in request.orders)
        memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
        idle, changes = allocation.rank.without_work, allocation.rank.job_changes
        row(seconds, f"{took:.1f}", sum(map(bool, missing)), f"{short:.1%}", idle, changes, memory)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["centres", "raised", "large"])
    parser.add_argument("--seeds", type=int, default=1)
    parser.add_argument("--cases", nargs="+", default=["10", "14", "22", "40"], help="by people")
    parser.add_argument("--percent", type=int, default=1, help="the first to try")
    arguments = parser.parse_args()
    folders = [next((DATA / "centres").glob(f"{case}-people-*")) for case in arguments.cases]
    failed = "centres" in arguments.parts and centres(folders, arguments.seeds)
    if "raised" in arguments.parts:
        raised(folders, arguments.percent)
    if "large" in arguments.parts:
        large()
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
