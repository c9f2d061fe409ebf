"""The made-up sheets of ../shared, and their right readings."""

import json
from decimal import Decimal

import pytest

from solver import solve
from solver.formats.reading import staffed
from tests.support.data import DATA

FOLDERS = ("sheets", "factory-sheets")
ANSWERS = {  # of those that ask: the button, and the option
    "allowance_column_left_out.csv": ("Standard: Tempo com fator", "--column E=standard"),
    "bare_times.txt": ("There Are None", "--header-row 0"),
    "clock_typed_into_mmss.xlsx": ("1 min 30 s", "--clock mm:ss"),
    "excerpt_sheet_wins.xlsx": ("All operations", "--sheet 1"),
    "nameless_template_rows.csv": ("Leave Out", "--row 10:11=ignore"),
    "operation_split_by_share.csv": ("Count Once", "--repeats once"),
    "row_for_each_operator.csv": ("Count Once", "--repeats once"),
    "time_in_parts.csv": ("Sum: Fixed time + Variable time", "--column B,C=part"),
    "spaces-a.txt": ("Standard: D", "--column D=standard"),
    "uncalculated-a.xlsx": ("Go to the Cell", "--cell D2=40"),
}


def shared_sheets(folder):
    expected = json.loads((DATA / folder / "expected.json").read_bytes())
    return [(DATA / folder / name, known) for name, known in expected.items()]


def check(table, known, path):
    if "times" in known:
        times = zip(table.workers, zip(*(t.times for t in table.tasks), strict=True), strict=True)
        assert {name: list(column) for name, column in times} == known["times"], path
        return
    arcs = sum(len(task.predecessors) for task in table.tasks)
    assert (len(table.tasks), arcs) == (known["tasks"], known["arcs"]), path
    if "total_time" in known:
        total = float(sum(task.standard for task in table.tasks))
        assert (table.workers, total) == ((), pytest.approx(known["total_time"])), path
    else:
        line = staffed(table.to_instance(), known.get("stations"))
        assert line.time(solve(line).cycle_time) == Decimal(str(known["cycle_time"])), path
