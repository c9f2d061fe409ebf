"""Our gaps and seconds beside the dissertation's: `python -m tests.benchmarks.methods`.

The published figures are from Tables 8.2 to 8.7 of M. C. O. Moreira, "Balanceamento de linhas de
produção com trabalhadores deficientes", ICMC-USP, 2011.
"""

import argparse
import json
import time
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from solver import METHODS, Limits, solve
from solver.balancing.solving import prepare
from solver.formats import read_instance
from tests.support.data import DATA, FAMILIES, reference

SEED = 1
GAP_MARGIN, TIME_SHARE = 1.5, 0.2


class Row(NamedTuple):
    method: str
    start: str
    gaps: tuple = ()  # published, by family
    seconds: tuple = ()

    @property
    def name(self):
        return f"{self.method} {self.start}".strip()


RULES = {Row("rule", ""): 17.0, Row("best-rule", ""): 9.6}  # published over all families
ROWS = [
    Row("tabu", "random", (0.0, 2.5, 18.8, 69.2), (3.2, 4.3, 45.4, 56.7)),
    Row("tabu", "maxpw", (0.0, 1.6, 13.9, 21.0), (2.6, 3.9, 45.5, 55.6)),
    Row("tabu", "best", (0.0, 0.7, 9.7, 16.5), (2.3, 3.7, 36.8, 52.4)),
    Row("tabu", "best-restart", (0.0, 0.7, 10.0, 16.6), (3.0, 5.2, 59.7, 78.0)),
    Row("extended-tabu", "random", (0.0, 1.9, 15.8, 44.1), (3.9, 9.1, 364.8, 187.6)),
    Row("extended-tabu", "best-restart", (0.0, 0.7, 9.3, 16.4), (3.2, 6.4, 101.4, 98.4)),
    Row("grasp", "", (1.7, 0.9, 8.0, 26.0), (8.8, 28.4, 1637.2, 823.7)),
    Row("genetic", "", (1.1, 0.3, 3.4, 9.3), (2.1, 5.3, 350.7, 247.5)),
    Row("clustering", "random", (5.3, 3.4, 52.5, 112.5), (2.1, 2.8, 52.4, 60.8)),
    Row("clustering", "maxpw", (3.2, 2.1, 20.5, 17.9), (1.8, 2.3, 43.9, 52.2)),
    Row("clustering", "best", (1.5, 0.8, 11.5, 14.6), (2.1, 2.8, 47.5, 52.2)),
    # Published as the time to the best plan; Roszieg's is printed as 0.0.
    Row("beam", "", (0.0, 0.0, 2.4, 4.2), (0.05, 3.7, 118.7, 96.6)),
]


class Runs:
    """Each row's (cycle time, CPU seconds) by instance, measured when first asked for."""

    def __init__(self, file):
        self.file = file
        self.known = json.loads(file.read_text()) if file and file.exists() else {}

    def of_family(self, row, family, per_group):
        """Lists of gaps in percent and of seconds."""
        gaps, seconds = [], []
        runs = self.known.setdefault(row.name, {})
        for entry in reference():
            name = entry["instance"]
            its_family, number = name.split("/")
            if its_family == family and (int(number) - 1) % 10 < per_group:
                runs[name] = runs.get(name) or measure(row, name)
                gaps.append(100 * (runs[name][0] / int(entry["best_2011"]) - 1))
                seconds.append(runs[name][1])
        if self.file:
            self.file.write_text(json.dumps(self.known))
        return gaps, seconds


def measure(row, name):
    """A run without a plan gets an infinite cycle time, so that it cannot hide in a mean."""
    prepare(row.method)
    instance = read_instance(DATA / "alwabp" / name)
    parameters = METHODS[row.method].parameters(**({"start": row.start} if row.start else {}))
    started = time.process_time()
    result = solve(instance, parameters, Limits(seed=SEED, threads=1))
    seconds = time.process_time() - started
    if row.method == "beam":
        seconds *= result.seconds_to_best / result.seconds
    return result.cycle_time or float("inf"), seconds


def print_rules(runs, rules):
    print(
        "| Method | Instances | Gap | Published | Mean s | Longest s |\n|---|---|---|---|---|---|"
    )
    for row in rules:
        families = [runs.of_family(row, family, 10) for family in FAMILIES]
        gaps, seconds = ([x for family in families for x in family[k]] for k in (0, 1))
        cells = f"{len(gaps)} | {mean(gaps):.1f}% | {RULES[row]}% | {mean(seconds):.3f}"
        print(f"| `{row.method}` | {cells} | {max(seconds):.2f} |", flush=True)


def print_rows(runs, rows, per_group):
    print(
        "| Method | Start | Each family | Roszieg | Heskia | Tonge | Wee-mag | Longest s on Tonge |"
    )
    print("|---|---|---|---|---|---|---|---|")
    for row in rows:
        count = per_group or (10 if row.method == "tabu" else 2)
        families = [runs.of_family(row, family, count) for family in FAMILIES]
        cells = [
            cell(mean(gaps), gap, mean(seconds), published)
            for (gaps, seconds), gap, published in zip(families, row.gaps, row.seconds, strict=True)
        ]
        start = f"`{row.start}`" if row.start else ""
        columns = [f"`{row.method}`", start, len(families[0][0]), *cells]
        print("|", *(f"{text} |" for text in columns), f"{max(families[2][1]):.1f} |", flush=True)


def cell(gap, published_gap, seconds, published_seconds):
    text = f"{gap:.1f} ({published_gap}), {seconds:.2g} s ({published_seconds:g})"
    is_met = gap <= published_gap + GAP_MARGIN and seconds <= TIME_SHARE * published_seconds
    return text if is_met else f"**{text}, missed**"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("methods", nargs="*", help="only these methods")
    parser.add_argument(
        "--per-group", type=int, help="instances of each group (tabu all, others 2)"
    )
    parser.add_argument("--keep", type=Path, help="a JSON file of runs to reuse and add to")
    parser.add_argument("--again", action="store_true", help="forget these methods' kept runs")
    arguments = parser.parse_args()
    runs = Runs(arguments.keep)
    chosen = [row for row in [*RULES, *ROWS] if row.method in (arguments.methods or METHODS)]
    for row in chosen if arguments.again else ():
        runs.known.pop(row.name, None)
    if rules := [row for row in chosen if row in RULES]:
        print_rules(runs, rules)
        print()
    print_rows(runs, [row for row in chosen if row in ROWS], arguments.per_group)


if __name__ == "__main__":
    main()
