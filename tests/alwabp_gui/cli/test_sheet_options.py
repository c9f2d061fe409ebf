import re
from decimal import Decimal
from pathlib import Path

import pytest

from alwabp_gui.project.file import load_project
from tests.support.centre_book import DUE, centre_book
from tests.support.data import DATA, needs_data
from tests.support.shared_sheets import ANSWERS, FOLDERS, check, shared_sheets
from tests.support.workbooks import table_of, workbook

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
    assert done.record["cycle_time"] == pytest.approx(25, abs=1)  # A folds in 20 / 0.8
    assert '2 workers: "Worker A", "Worker B"' in done.err


def test_a_sheet_on_its_own_adds_to_a_project_and_a_bad_one_changes_nothing(run):
    for name in ("tasks.csv", "paces.csv", "links.csv", "log.csv", "log.csv"):
        assert run(f"convert {name} line.alwabp").code == 0
    line = load_project("line.alwabp").line()
    assert [(len(task.times), [*task.measured.values()]) for task in line.tasks] == [
        (2, []),
        (1, []),
        (2, [12]),
    ]
    assert (len(line.links), sum(len(r) for r in line.tasks[2].readings.values())) == (2, 1)
    Path("bad.csv").write_text("Worker,Task,Time\nZed,Seal,9\n", encoding="utf-8")
    assert "A2" in run("convert bad.csv line.alwabp").err
    assert "A2" in run("solve line.alwabp --with bad.csv").err
    assert load_project("line.alwabp").line() == line


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Task,Time,Zzz\nA,10,12\nB,20,27\nC,30,33\nD,9,10", ["C=worker", "C=ignore"]),
        (
            "Task,Model A,Model B\nA,10,12\nB,20,27",
            ["B=standard", "C=standard", "B,C=part", "B,C=reading", "B,C=worker"],
        ),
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
    assert len(results) == len(options)


VERSIONS = {
    "Old line": [["No.", "Task", "Time"], [1, "Fold", 20], [2, "Fill", 10], [3, "Seal", 5]],
    "2026": [["No.", "Task", "Time"], [1, "Fold", 20], [2, "Fill", 11], [3, "Seal", 5]],
    "2027": [["No.", "Task", "Time"], [1, "Fold", 20], [2, "Fill", 12], [3, "Seal", 5]],
}


@pytest.mark.parametrize(
    ("option", "times"),
    [("--sheet 2027", [12]), ("--skip-sheet 2027", [11]), ("--all-sheets", [11, 12])],
)
def test_two_sheets_that_could_be_the_line_are_a_question(run, option, times):
    Path("book.xlsx").write_bytes(workbook(VERSIONS))
    assert "--sheet 2026 or --sheet 2027 or --all-sheets" in run("convert book.xlsx a.alwabp").err
    assert run(f"convert book.xlsx a.alwabp {option}").code == 0
    assert [job.tasks[1].standard for job in load_project("a.alwabp").jobs] == times


@pytest.mark.parametrize(("option", "links"), [("--read-sheet More", 2), ("--skip-sheet More", 0)])
def test_a_sheet_that_may_hold_links_is_a_question(run, option, links):
    Path("book.xlsx").write_bytes(workbook({"Job": VERSIONS["2026"], "More": [[1, 2], [2, 3]]}))
    assert option in run("convert book.xlsx out.csv").err
    assert f"{links} links" in run(f"convert book.xlsx out.csv {option}").err


def test_a_bad_order_is_mended_by_the_option_that_is_named(run):
    orders = [["Job", "Quantity", "Due"], ["Kit", 0, DUE]]
    Path("book.xlsx").write_bytes(centre_book(Orders=orders))
    assert '--cell "Orders!B2"=' in run("convert book.xlsx a.alwabp").err
    assert not Path("a.alwabp").exists()
    run("convert book.xlsx a.alwabp --cell Orders!B2=50")
    assert load_project("a.alwabp").orders[0].quantity == 50


def test_a_task_that_is_done_once_per_carton_counts_for_its_share(run):
    Path("kit.csv").write_text("Task,Time,Once per\nFill,10,\nPack carton,80,20\n")
    assert run("solve kit.csv --stations 1 --json").record["cycle_time"] == 14


def test_a_range_and_a_cell_can_be_given(run):
    words = "solve tasks.csv --stations 1 --range A1:B3 --cell B2=7.5 --json"
    assert run(words).record["cycle_time"] == Decimal("17.5")


@needs_data
@pytest.mark.parametrize("folder", FOLDERS)
def test_every_shared_sheet_is_right_at_once_or_with_the_option_that_is_named(run, folder):
    for path, known in shared_sheets(folder):
        more = "".join(f" --with {path.with_name(name)}" for name in known.get("options", [])[1:])
        words, option = f"convert {path} out.csv{more}", ANSWERS.get(path.name, ("", ""))[1]
        if option:
            assert known["may_ask"] and option.split("=")[0].rstrip("1") in run(words).err, path
        assert run(f"{words} {option}").code == 0, path
        check(table_of(Path("out.csv").read_bytes()), known, path)


@needs_data
@pytest.mark.parametrize(
    ("name", "words"), [("many-sheets.ods", "new workbook"), ("uncalculated.xls", "--cell D2=")]
)
def test_a_harmful_file_is_refused_with_the_way_on(run, name, words):
    done = run(f"convert {DATA / 'faults' / name} out.csv")
    assert (done.code, words in done.err) == (2, True)
