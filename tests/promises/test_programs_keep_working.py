"""The examples and calls that the released manual shows, made as a program of its time would.

`released/` holds that manual's Python examples, unchanged.
"""

import json
import shlex
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

import solver
from alwabp_gui.cli.main import main
from alwabp_gui.project.file import load_project, save_project
from solver.formats import read_source
from solver.formats.spreadsheet import Hints, detect_layout, parse_delimited, read_table, review
from solver.formats.spreadsheet import table_bytes as written
from solver.rotating import Memory
from tests.support.saved_projects import SAVED

RELEASED = Path(__file__).with_name("released")
TIMES = """Task,Predecessors,Worker A,Worker B,Worker C
Fold,,4,6,5
Fill,Fold,5,3,7
Label,,2,2,3
Seal,Fill,6,8,3
"""
STANDARDS = "Task,Standard time\nFold,4\nFill,5\nSeal,6\n"
FILES = {
    "times.csv": TIMES,
    "line.IN2": "5\n4\n3\n5\n2\n1\n1,2\n2,3\n3,4\n-1,-1\n",
    "links.csv": "Task,Predecessors\nFill,Fold\nSeal,Fill\n",
    "paces.csv": "Worker,Pace\nWorker A,80\nWorker B,50\n",
    "log.csv": "Date,Worker,Task,Time\n2027-01-04,Worker A,Fold,5\n",
}
SOLVED = {"status", "cycle_time", "lower_bound", "seconds", "stations", "file", "method"}
SOLVED |= {"message", "workers", "efficiency", "iterations", "seconds_to_best"}
ROTATED = {"status", "variety", "upper_bound", "mean_cycle_time", "seconds", "periods", "file"}
ROTATED |= {"method", "message", "budget", "stages", "moves"}
PERIOD = {"cycle_time", "stations", "name", "base_cycle", "moves"}
STATION = {"worker", "tasks", "load"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)
    for name, text in (("times", TIMES), ("standards", STANDARDS), ("bulletin", STANDARDS)):
        book = parse_delimited(text)
        Path(f"{name}.xlsx").write_bytes(written(read_table(book, detect_layout(book)), ".xlsx"))


@pytest.fixture
def alwabp(capsys):
    def run(words):
        assert main(shlex.split(words)) == 0, capsys.readouterr().err
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("page", ["python-api", "formats"])
def test_the_python_examples_run(page):
    names = {}
    exec((RELEASED / f"{page}.txt").read_text(encoding="utf-8"), names)
    assert names["line"].task_count == 3


def test_the_calls_of_the_api_tables():
    line, seen = solver.generate(8, 3, 1), []
    limits = solver.Limits(seconds=20, seed=1, threads=1, control=solver.Control())
    result = solver.solve(line, "auto", limits, seen.append, start=None, on_plan=seen.append)
    assert result.status == solver.Status.OPTIMAL and result.lower_bound == result.cycle_time
    assert not solver.violations(line, result.balance)
    assert solver.reaches(line, result.cycle_time, share=2).balance
    assert solver.most_efficient(solver.Instance.from_rows([[2, 2], [2, 2]]), 2).balance
    periods = tuple(solver.Period(name, (0, 1, 2), length=Decimal(8)) for name in "AB")
    request = solver.RotationRequest(line, periods, Decimal(2))
    request = replace(request, last_period=solver.LastPeriod.of(result.balance), max_new=8)
    week = solver.rotate(request, "auto", limits, seen.append, start=None, memory=Memory(), share=1)
    assert len(week.plans) == len(week.changeovers) == 2 and week.variety <= week.upper_bound
    assert week.budget and week.measures and week.stages
    assert not (week.obstacles or week.message or week.binding)
    book = read_source("times.csv")
    assert review(book, detect_layout(book, hints=Hints()))


def test_a_project_is_loaded_and_saved_from_python():
    save_project(load_project(SAVED[1]), "again.alwabp")
    assert load_project("again.alwabp") == load_project(SAVED[1])


@pytest.mark.parametrize(
    "words",
    [
        "times.xlsx",
        "times.xlsx --share 3 --task-people Seal=1 --benches 2 --alone 'Worker A'",
        "times.xlsx --pin 'Fold=Worker A' --absent 'Worker C' --seed 1 --threads 1",
        "times.xlsx --method tabu --start random --option iterations=50",
        "times.xlsx --target-cycle 9",
        "times.xlsx --question reach --demand 100 --shift-hours 7 --unit s",
        "line.IN2 --question efficient --stations 3 --min-stations 2",
        "bulletin.xlsx --stations 6",
        "bulletin.xlsx --with links.csv --with paces.csv --with log.csv",
        "times.xlsx --sheet 1 --tasks-in rows --header-row 1 --range A1:E5 --column E=ignore",
        "times.csv --row 4=ignore --cell C2=3 --decimal point --clock mm:ss --encoding cp1250",
        "times.csv --matrix times --empty cannot",
    ],
)
def test_solve(alwabp, words):
    record = json.loads(alwabp(f"solve {words} --time-limit 20 --json"))
    assert record.keys() >= SOLVED and record["stations"][0].keys() >= STATION


@pytest.mark.parametrize(
    "words",
    [
        "--periods 5 --tolerance 1.10 --absent 'Worker B@2,3' --option iterations=5",
        "--periods 2 --tolerance 2 --base-cycle 7 --lengths 8,4 --max-moves 1",
        "--periods 2 --tolerance 2 --max-new 4 --learn-after 2 --known 'Fold=Worker A'",
        "--periods 2 --tolerance 2 --layout before.json --after before.json",
    ],
)
def test_rotate(alwabp, words):
    before = alwabp("rotate times.xlsx --periods 1 --tolerance 1 --json")
    Path("before.json").write_text(before)
    record = json.loads(alwabp(f"rotate times.xlsx {words} --json"))
    assert record.keys() >= ROTATED and record["periods"][0].keys() >= PERIOD
    assert record["periods"][0]["stations"][0].keys() >= STATION | {"bench"}


def test_methods_convert_and_generate(alwabp):
    assert "extended-tabu" in alwabp("methods")
    alwabp("convert times.xlsx line.alwabp")
    alwabp("generate --tasks 5 --workers 2 other.alwabp")
    alwabp("convert times.csv other.alwabp")
    alwabp("convert line.alwabp again.csv --decimal-comma")
    alwabp("convert --template blank.ods")
    alwabp("generate --tasks 100 --workers 12 --seed 1 --longest 50 --cannot 5 random.csv")
    assert Path("other.alwabp.bak").exists() and Path("blank.ods").exists()
    assert json.loads(alwabp("solve again.csv --json"))["cycle_time"] == 5
    assert solver.formats.read_instance("random.csv").task_count == 100
