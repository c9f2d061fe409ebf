"""The cases that `auto` has taken further than the 2014 table, with their plans."""

import csv
import json
import subprocess
import sys
from pathlib import Path

from tests.support.data import DATA

FOLDER = Path(__file__).parent / "records"
COLUMNS = ("instance", "bound_2014", "best_2014", "lower_bound", "cycle_time")


def listed():
    with (FOLDER / "cases.csv").open(newline="") as file:
        return {row["instance"]: row for row in csv.DictReader(file)}


def plan_path(name):
    return FOLDER / f"{name.replace('/', '-')}.json"


def note(row, instance, result):
    """Keep a result that closes an open case or beats its plan, if the checker accepts it."""
    name, bound, best = row["instance"], int(row["lower_bound"]), int(row["best_known"])
    cases, gap = listed(), result.cycle_time - result.lower_bound
    known = cases.get(name)
    if bound == best or (gap and result.cycle_time >= best):
        return
    if known and (int(known["cycle_time"]), -int(known["lower_bound"])) <= (
        result.cycle_time,
        -result.lower_bound,
    ):
        return
    plan = result.balance
    stations = [
        {"worker": str(worker + 1), "tasks": [str(task + 1) for task in tasks], "load": load}
        for worker, tasks, load in zip(
            plan.worker_at, plan.tasks_by_station(instance), plan.loads(instance), strict=True
        )
    ]
    text = json.dumps({"cycle_time": result.cycle_time, "stations": stations})
    checker = [sys.executable, DATA.parent / "tools" / "check_plan.py", DATA / "alwabp" / name]
    subprocess.run(checker, input=text, text=True, check=True, stdout=sys.stderr)
    plan_path(name).write_text(text + "\n")
    values = name, bound, best, result.lower_bound, result.cycle_time
    cases[name] = dict(zip(COLUMNS, values, strict=True))
    with (FOLDER / "cases.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, COLUMNS, lineterminator="\n")
        writer.writeheader()
        writer.writerows(cases[key] for key in sorted(cases))
