"""The solver beside that of another commit: python -m tests.benchmarks.beside COMMIT [PART]...

The two take turns on each case, so the machine's drift falls on both alike. A cell gives the other
commit's figure, then this checkout's.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean

import solver
from tests.benchmarks.auto import ROWS, names, table
from tests.benchmarks.methods import ROWS as HEURISTICS
from tests.benchmarks.methods import RULES
from tests.support.data import DATA, reference

ROOT = Path(__file__).parents[2]
SMALL, LARGE = ("roszieg", "heskia"), ("tonge", "wee-mag")


def standard(chosen, **case):
    """Cases of the standard lines, each with its best known cycle time."""
    return [
        ({"source": str(DATA / "alwabp" / name), **case}, int(ROWS[name]["best_known"]))
        for name in chosen
    ]


def rotations(method, families, seeds=1):
    def case(row, seed):
        source, base = str(DATA / "alwabp" / row["instance"]), int(row["base_cycle"])
        week = {"periods": int(row["periods"]), "tolerance": row["tolerance"], "base": base}
        return {
            "source": source,
            "method": method,
            "seconds": 10,
            "threads": 2,
            "seed": seed,
            **week,
        }

    rows = [r for r in reference("rotation-reference.csv") if r["instance"].startswith(families)]
    return [(case(row, seed), int(row["variety"])) for seed in range(seeds) for row in rows]


def generated_week(source):
    """Both get one base, or whichever finds the faster line would have the tighter budget."""
    base = solver.solve(solver.generate(*source), limits=solver.Limits(seconds=0.3)).cycle_time
    week = {"periods": 5, "tolerance": "1.10", "base": base}
    return {"source": source, "method": "auto", "seconds": 10, "threads": 2, **week}, None


def auto():
    yield "auto, small", standard(names(*SMALL), seconds=1, threads=2)
    yield "auto, large, 1 s", standard(names(*LARGE), seconds=1, threads=2)
    yield "auto, large, 10 s", standard(names(*LARGE, endings="1"), seconds=10, threads=2)
    long_lines = [{"source": (1000, 100, seed), "seconds": 10, "threads": 2} for seed in range(8)]
    yield "auto, 1,000 x 100", [(case, None) for case in long_lines]


def heuristics():
    """For their speed; `methods` compares their gaps on many more lines."""
    chosen = [f"{family}/{number}" for family in (*SMALL, *LARGE) for number in (1, 41)]
    for row in [*RULES, *HEURISTICS]:
        options = {"start": row.start} if row.start else {}
        yield row.name, standard(chosen, method=row.method, options=options, seed=1, threads=1)


def rotation():
    yield "rotation auto, small", rotations("auto", SMALL)
    yield "rotation auto, large", rotations("auto", LARGE, seeds=3)
    for size in ((300, 8), (1000, 100)):
        cases = [generated_week((*size, seed)) for seed in range(4)]
        yield "rotation auto, {} x {}".format(*size), cases


def rotation_methods():
    for method in ("hybrid", "by-period"):
        yield method, rotations(method, (*SMALL, *LARGE))


def start_side(tree):
    return subprocess.Popen(
        [sys.executable, "-P", Path(__file__).with_name("beside_cases.py")],
        env=os.environ | {"PYTHONPATH": str(tree)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def ask(side, case):
    print(json.dumps(case), file=side.stdin, flush=True)
    return json.loads(side.stdout.readline())


def compare(sides, title, cases):
    """Without a reference, a value is measured against the other commit's."""
    for side in sides:  # loads the kernels
        ask(side, cases[0][0] | {"seconds": 0.5})
    pairs = []
    for index, (case, known) in enumerate(cases):
        answers = {side: ask(side, case) for side in (sides[::-1] if index % 2 else sides)}
        pair = [answers[side] for side in sides]
        print(title, case["source"], *pair, file=sys.stderr, flush=True)
        if all(run["value"] for run in pair):
            for run in pair:
                run["over"] = run["value"] / (known or pair[0]["value"]) - 1
        pairs.append(pair)

    def cell(sum_up, key, shape):
        columns = ([run[key] for run in runs if key in run] for runs in zip(*pairs, strict=True))
        return " / ".join(format(sum_up(column), shape) for column in columns)

    plans = cell(lambda values: sum(map(bool, values)), "value", "d")
    times = cell(mean, "s", ".3g"), cell(mean, "cpu", ".3g")
    return title, len(cases), plans, cell(mean, "over", "+.2%"), cell(sum, "proved", "d"), *times


def main():
    parts = {part.__name__: part for part in (auto, heuristics, rotation, rotation_methods)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("parts", nargs="*", help=", ".join(parts))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as other:
        archive = Path(other, "tree.tar")
        subprocess.run(["git", "archive", "-o", archive, arguments.commit], cwd=ROOT, check=True)
        shutil.unpack_archive(archive, other)
        with start_side(other) as theirs, start_side(ROOT) as ours:
            groups = [group for name in arguments.parts or parts for group in parts[name]()]
            rows = [compare((theirs, ours), *group) for group in groups]
    table(("", "Cases", "Plans", "Over the reference", "Proved", "Mean s", "Mean CPU s"), *rows)


if __name__ == "__main__":
    main()
