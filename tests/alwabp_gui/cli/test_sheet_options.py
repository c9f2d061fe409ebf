import json
import re
from decimal import Decimal
from pathlib import Path

import pytest

from alwabp_gui.project.file import load_project
from tests.support.data import DATA, needs_data

FILES = {
    "tasks.csv": "Task,Time\nFold,20\nFill,10\nSeal,30\n",
    "links.csv": "From,To\nFold,Seal\nSeal,Fill\n",
    "paces.csv": "Worker,Pace\nWorker A,80%\nWorker B,125%\n",
    "log.csv": "Worker,Task,Time\nWorker B,Seal,12\nWorker A,Fill,x\n",
}


@pytest.fixture
def run(alwabp):
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")
    return alwabp


def test_standard_times_need_a_number_of_workers_or_a_target(run):
    done = run("solve tasks.csv")
    assert (done.code, "--stations N" in done.err) == (2, True)
    assert run("solve tasks.csv --stations 2 --json").record["cycle_time"] == 30
    assert run("solve tasks.csv --target-cycle 30 --json").record["workers"] == 2


def test_other_files_add_links_paces_and_readings(run):
    assert run("solve tasks.csv --with links.csv --stations 2 --json").record["cycle_time"] == 40
    done = run("solve tasks.csv --with links.csv --with paces.csv --with log.csv --json")
    assert done.record["cycle_time"] == 25  # A folds in 20 / 0.8; B takes 12 + 10 / 1.25
    assert '2 workers: "Worker A", "Worker B"' in done.err


def test_a_sheet_on_its_own_adds_to_a_project_and_a_bad_one_changes_nothing(run):
    for name in ("tasks.csv", "paces.csv", "links.csv", "log.csv", "log.csv"):
        assert run(f"convert {name} line.alwabp").code == 0
    line = load_project("line.alwabp").line()
    assert [sorted(task.times.values()) for task in line.tasks] == [[16, 25], [8], [12, 37.5]]
    assert (len(line.links), sum(len(r) for r in line.tasks[2].readings.values())) == (2, 1)
    Path("bad.csv").write_text("Worker,Task,Time\nZed,Seal,9\n", encoding="utf-8")
    assert "A2" in run("convert bad.csv line.alwabp").err
    assert "A2" in run("solve line.alwabp --with bad.csv").err
    assert load_project("line.alwabp").line() == line


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Task,Time,Zzz\nA,10,12\nB,20,27\nC,30,33\nD,9,10", ["C=worker", "C=ignore"]),
        ("Task,Model A,Model B\nA,10,12\nB,20,27", ["B=standard", "C=standard"]),
        ("Task,Time\nA1 a,5\nB b,12\nC c,3\nD d,9\n\nZzz,4", ["7=task", "7=ignore"]),
    ],
)
def test_a_question_names_options_that_settle_it(run, text, options):
    Path("sheet.csv").write_text(text, encoding="utf-8")
    done = run("convert sheet.csv out.csv")
    offered = re.findall(r"--\w+ [\w,:]+=\w+", done.err)
    assert (done.code, [option.split()[1] for option in offered]) == (2, options)
    results = set()
    for option in offered:
        assert run(f"convert sheet.csv out.csv {option}").code == 0
        results.add(Path("out.csv").read_bytes())
    assert len(results) == 2


def test_a_range_and_a_cell_can_be_given(run):
    words = "solve tasks.csv --stations 1 --range A1:B3 --cell B2=7.5 --json"
    assert run(words).record["cycle_time"] == Decimal("17.5")


@needs_data
def test_every_shared_sheet_gives_its_expected_result(run):
    folder = DATA / "sheets"
    answers = {"spaces-a.txt": "--column D=standard", "uncalculated-a.xlsx": "--cell D2=40"}
    for name, known in json.loads((folder / "expected.json").read_bytes()).items():
        Path(name).write_bytes((folder / name).read_bytes())
        words = f"solve {name} --json" + f" --stations {known.get('stations')}" * (
            "stations" in known
        )
        if name in answers:
            assert known["may_ask"] and answers[name].split("=")[0] in run(words).err
        done = run(f"{words} {answers.get(name, '')}")
        assert f"{known['tasks']} tasks, {known['arcs']} links" in done.err, name
        assert done.record["cycle_time"] == Decimal(str(known["cycle_time"])), name
