"""Five-period weeks on the made-up floor lines: with caps, without, and with shared stations."""

import argparse
import importlib
import json
import sys
from dataclasses import replace
from decimal import Decimal
from statistics import mean

from alwabp_gui.cli.output import json_line, plan_record
from solver import Limits, RotationRequest, rotate
from solver.formats import read_instance
from tests.benchmarks.rotation import row
from tests.support.data import DATA, reference

FLOOR = DATA / "floor"


def checker(name):
    """One that comes with the data, and shares no code with ours."""
    sys.path.append(str(DATA.parent / "tools"))
    return importlib.import_module(name)


def planned(request, limits):
    """The result, and its JSON as the checkers read it."""
    result = rotate(request, limits=limits)
    periods = [plan_record(request.instance, plan, benches=True) for plan in result.plans]
    return result, json.loads(json_line({"variety": result.variety, "periods": periods}))


def serial_week(case, limits, **caps):
    """The result, and the most moves and new tasks in a period."""
    plans, floor = checker("check_plan"), checker("check_floor")
    periods, tolerance, base = int(case["periods"]), Decimal(case["tolerance"]), case["base_cycle"]
    request = RotationRequest.uniform(
        read_instance(FLOOR / case["line"]), periods, tolerance, int(base)
    )
    result, week = planned(replace(request, **caps), limits)
    line = plans.read_line(FLOOR / case["line"])
    total = sum(plans.check_balance(line, period) for period in week["periods"])
    assert total <= tolerance * periods * int(base)
    assert result.variety == len(pairs(week))
    return result, max(floor.moves(week)), max(floor.new_tasks(week))


def pairs(week):
    stations = [station for period in week["periods"] for station in period["stations"]]
    people_at = checker("check_floor").people_at
    return {
        (w, task) for station in stations for w in people_at(station) for task in station["tasks"]
    }


def capped(lines, limits):
    row(
        "Line",
        "Cap on moves",
        "Cap on new tasks",
        "Reference",
        "Variety",
        "Bound",
        "Moves",
        "Seconds",
    )
    gains = []
    for case in reference("floor/weeks.csv"):
        if not lines or case["line"] in lines:
            caps = {name: int(case[name]) for name in ("max_moves", "max_new") if case[name]}
            result, moves, new = serial_week(case, limits, **caps)
            assert moves <= caps["max_moves"] and new <= caps.get("max_new", new)
            figures = result.variety, result.upper_bound, result.measures.moves
            given = (case[name] for name in ("line", "max_moves", "max_new", "variety"))
            row(*given, *figures, f"{result.seconds:.1f}")
            gains.append(result.variety / int(case["variety"]) - 1)
    print(f"Over the reference: mean {mean(gains):+.1%}, least {min(gains):+.1%}")


def uncapped(lines, limits):
    row("Line", "Variety", "Bound", "Moves", "Most in a period", "Seconds")
    for case in reference("floor/weeks.csv"):
        if (not lines or case["line"] in lines) and case["max_moves"] == "0":
            result, moves, _ = serial_week(case, limits)
            figures = result.variety, result.upper_bound, result.measures.moves, moves
            row(case["line"], *figures, f"{result.seconds:.1f}")


def crowds(lines, limits):
    row(
        "Line",
        "Base",
        "Mean cycle",
        "One period's pairs",
        "Variety",
        "Bound",
        "Idle",
        "Moves",
        "Seconds",
    )
    plans, floor = checker("check_plan"), checker("check_floor")
    for case in reference("floor/crowds.csv"):
        if not lines or case["line"] in lines:
            path, share = FLOOR / case["line"], int(case["share"])
            instance = read_instance(path).sharing(share)
            request = replace(RotationRequest.uniform(instance, 5, Decimal("1.15")), max_moves=3)
            result, week = planned(request, limits)
            cycles = [floor.check_shared(plans.read_line(path), p, share) for p in week["periods"]]
            assert sum(cycles) * 100 <= 115 * sum(result.base_cycles)
            assert max(floor.moves(week)) <= 3 and result.variety == len(pairs(week))
            times = (f"{float(time):.2f}" for time in (result.base_cycles[0], mean(cycles)))
            figures = (
                result.variety,
                result.upper_bound,
                result.measures.idle,
                result.measures.moves,
            )
            one = len(result.base_plans[0].pairs)
            row(case["line"], *times, one, *figures, f"{result.seconds:.1f}")


def main():
    parts = {part.__name__: part for part in (capped, uncapped, crowds)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=parts, default=parts)
    parser.add_argument("--lines", nargs="+", help="such as week-16x5")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    for name in options.parts:
        parts[name](options.lines, Limits(options.seconds, options.seed, options.threads))


if __name__ == "__main__":
    main()
