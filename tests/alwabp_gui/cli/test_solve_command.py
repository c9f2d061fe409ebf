import re
import signal
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from alwabp_gui.cli.running import Watch
from alwabp_gui.project.file import save_project
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Together
from solver import METHODS
from solver.rotating import ROTATION_METHODS
from tests.support.centres import centre_of
from tests.support.paced import FILL, FOLD, paced_line, standards_only


def test_json_has_exact_decimals_and_names(alwabp):
    done = alwabp("solve line.csv --json")
    assert (done.code, done.record["status"]) == (0, "optimal")
    assert done.err.endswith('note: 4 tasks, 3 links, 3 workers: "Ana", "Inés", "Cy".\n')
    assert done.record["cycle_time"] == done.record["lower_bound"] == Decimal("0.3")  # 0.1 + 0.2
    assert done.record["stations"] == [
        {"worker": "Ana", "tasks": ["Fold", "Fill"], "load": Decimal("0.3")},
        {"worker": "Inés", "tasks": ["Seal"], "load": Decimal("0.3")},
        {"worker": "Cy", "tasks": ["Label"], "load": Decimal("0.3")},
    ]
    assert done.out.isascii()


def test_the_table_shows_each_station(alwabp):
    headline, _, first, *_ = alwabp("solve line.csv").out.splitlines()
    assert "cycle time 0.3" in headline and "proved best" in headline
    assert first.split() == ["1", "Ana", "0.3", "Fold;", "Fill"]


def test_a_line_without_a_plan_says_why_on_both_streams(alwabp):
    done = alwabp("solve orphan.csv --json")
    assert (done.code, done.record["status"], done.record["stations"]) == (1, "infeasible", [])
    assert "Weld" in done.record["message"] and "Weld" in done.err


def test_files_after_a_bad_one_are_still_solved(alwabp):
    done = alwabp("solve absent orphan.csv line.csv --json")
    assert [record["status"] for record in done.records] == ["error", "infeasible", "optimal"]
    assert done.code == 2


@pytest.mark.parametrize(
    ("words", "question", "workers", "cycle"),
    [
        ("line.IN2 --stations 2", "fastest", 2, 7),
        ("line.IN2 --target-cycle 6", "fewest", 4, 5),  # no two neighbours fit in 6
        ("line.IN2 --target-cycle 7.5", "fewest", 2, 7),
        ("line.IN2 --demand 60 --shift-hours 7 --unit min", "fewest", 2, 7),  # 420 / 60
        ("line.IN2 --stations 2 --question reach --target-cycle 7", "reach", 2, 7),
        ("line.IN2 --stations 4 --question efficient", "efficient", 2, 7),
        ("line.alb", "fewest", 2, 7),
        ("line.alb --stations 3", "fastest", 3, 5),
        ("line.csv --target-cycle 1.4", "fewest", 1, Decimal("1.4")),
        ("line.csv --absent cy", "fastest", 2, Decimal("0.8")),
        ("line.csv --pin Fill=Cy", "fastest", 3, Decimal("0.9")),
    ],
)
def test_each_question_gets_its_answer(alwabp, words, question, workers, cycle):
    record = alwabp(f"solve {words} --json").record
    assert (record["question"], record["workers"], record["cycle_time"]) == (
        question,
        workers,
        cycle,
    )
    assert f"cycle time {cycle}" in alwabp(f"solve {words}").out


def test_a_target_out_of_reach_has_no_plan(alwabp):
    done = alwabp("solve line.IN2 --stations 2 --question reach --target-cycle 6 --json")
    assert (done.code, done.record["status"]) == (1, "infeasible")


def test_a_team_that_meets_a_demand_exactly_reaches_it(alwabp):
    Path("team.csv").write_text("Task,Ana,Ben\nFold,10,20\n")  # 2,880 + 1,440 in 8 hours
    asked = "solve team.csv --share 2 --question reach --json --demand"
    assert alwabp(f"{asked} 4320").record["workers"] == 2
    assert alwabp(f"{asked} 4321").record["status"] == "infeasible"


@pytest.mark.parametrize("seed", range(6))
def test_the_gap_is_never_understated(alwabp, seed):
    alwabp(f"generate --tasks 30 --workers 5 --cannot 0 --seed {seed} big.csv")
    asked = "solve big.csv --method tabu --option iterations=3"
    record = alwabp(f"{asked} --json").record
    [shown] = re.findall(r"at most ([\d.]+)%", alwabp(asked).out)
    assert 0 <= float(shown) - 100 * (record["cycle_time"] / record["lower_bound"] - 1) < 0.11


def test_a_project_without_workers_brings_its_rules(alwabp):
    save_project(centre_of(line=add_rules(standards_only(), Together((FOLD, FILL)))), "own.alwabp")
    assert alwabp("solve own.alwabp --stations 3 --json").record["cycle_time"] == 20 + 40


def test_options_reach_the_method(alwabp):
    words = "solve line.csv --pin Fold=Inés --pin Label=Inés --method tabu --start random --json"
    assert alwabp(f"{words} --option iterations=7 --time-limit 60").record["iterations"] <= 7


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("", "COMMAND"),
        ("solve absent", "absent: "),
        ("solve .", ".: "),
        ("solve line.IN2", "--stations N"),
        ("solve line.IN2 --stations 99999", "1 to "),
        ("solve line.csv --method magic", "magic"),
        ("solve line.csv --method tabu --option iterations=-1", "iterations must be"),
        ("solve line.csv --option colour=red", 'no option "colour"'),
        ("solve line.csv --time-limit nan", "--time-limit"),
        ("solve line.csv --threads 0", "threads"),
        ("solve line.csv --pin Fold=Zed", '"Zed" is not one of "Ana"'),
        ("solve orphan.csv --absent Ana", "no workers"),
        ("solve line.csv --question reach", "--target-cycle"),
        ("solve line.csv --target-cycle 2 --method tabu", 'Only "auto"'),
        ("solve line.csv --encoding rot13", "no encoding"),
        ("solve line.csv --header-row 9", "past the end"),
        ("rotate line.csv --periods 61 --tolerance 1.1", "1 to 60"),
        ("rotate line.csv --periods 2", "--tolerance"),
        ("rotate line.csv --periods 2 --tolerance 0.1", "1.10 allows"),
        ("rotate line.csv --periods 2 --tolerance 1 --absent Ana@3", '"3" is not one of'),
        ("rotate line.csv --week 2027-03-01", "project file"),
        ("convert line.csv line.doc", ".xlsx"),
        ("convert line.csv line.csv", "itself"),
        ("convert line.csv nowhere/line.xlsx", "line.xlsx: "),
    ],
)
def test_bad_input_is_one_line_and_exit_code_2(alwabp, words, message):
    done = alwabp(words)
    assert (done.code, done.out, done.err.count("\n")) == (2, "", 1)
    assert message in done.err


def test_an_ambiguous_cell_names_the_option_that_settles_it(alwabp):
    Path("unclear").write_text("Task\tAna\tLoad\nFold\t1,234\t1\n")
    assert "--decimal" in alwabp("solve unclear").err
    done = alwabp("solve unclear --decimal comma --column load=ignore --json")
    assert done.record["cycle_time"] == Decimal("1.234")
    assert 'Left out: "Load"' in done.err


def test_ctrl_c_prints_the_best_so_far_after_a_progress_bar(alwabp, monkeypatch):
    draw = Watch._draw

    def interrupt_once_there_is_a_plan(watch, line):
        draw(watch, line)
        if "cycle time" in line and "cycle time -" not in line:
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(Watch, "_draw", interrupt_once_there_is_a_plan)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    alwabp("generate --tasks 80 --workers 9 large")
    done = alwabp("solve large line.csv --method tabu --option iterations=0 --json")
    assert (done.record["status"], len(done.record["stations"])) == ("feasible", 9)
    assert "###" in done.err and "1 file is left" in done.err


def test_methods_lists_both_registries_with_their_options(alwabp):
    text, listing = alwabp("methods").out, alwabp("methods --json").record
    for command, methods in (("solve", METHODS), ("rotate", ROTATION_METHODS)):
        assert list(listing[command]) == list(methods)
        for name, method in methods.items():
            assert f"  {name}: " in text
            assert all(f"{option.name}=" in text for option in method.parameters.options())


@pytest.mark.parametrize("command", ["solve", "rotate", "methods", "convert", "generate"])
def test_each_command_has_help(alwabp, capsys, command):
    with pytest.raises(SystemExit, match="0"):
        alwabp(f"{command} --help")
    assert f"usage: alwabp {command}" in capsys.readouterr().out


@pytest.fixture
def long_task(alwabp):
    Path("wrap.csv").write_text("Task,Predecessors,Ana,Ben,Cy\nWrap,,60,30,70\nSeal,Wrap,9,9,9\n")
    return lambda options="": alwabp(f"solve wrap.csv {options}")


def test_a_shared_station_lists_its_people_with_their_own_loads(long_task):
    record = long_task("--share 2 --json").record
    people = [{"worker": "Ana", "load": 60}, {"worker": "Ben", "load": 30}]
    assert record["stations"][0] == {
        "worker": "Ana",
        "people": people,
        "tasks": ["Wrap"],
        "load": 20,
    }
    assert (record["workers"], record["efficiency"]) == (3, Decimal("0.816667"))  # 49 of 60
    rows = [row.split() for row in long_task("--share 2").out.splitlines()[2:5]]
    assert rows == [["1", "2", "people", "20", "Wrap"], ["Ana", "(60)"], ["Ben", "(30)"]]


@pytest.mark.parametrize(
    ("options", "cycle_time"),
    [
        ("--share 1", "30"),
        ("--share 3", "18.9423"),  # 1 / (1/69 + 1/39 + 1/79)
        ("--share 3 --task-people wrap=2", "20"),
        ("--share 3 --alone Ana", "21"),
        ("--share 2 --benches 1", "24.9167"),  # Cy stands by
        ("--benches 1", "39"),
    ],
)
def test_the_rules_about_sharing_are_options(long_task, options, cycle_time):
    record = long_task(f"{options} --json").record
    assert (record["status"], record["cycle_time"]) == ("optimal", Decimal(cycle_time))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--share 7", "from 1 to 6"),
        ("--benches 0", "--benches 0"),
        ("--task-people Wrap", "TASK=N"),
        ("--alone Dee", '"Dee" is not one of'),
        ("--share 2 --method tabu", "one person at each station"),
    ],
)
def test_bad_options_about_sharing_are_refused(long_task, options, words):
    done = long_task(options)
    assert (done.code, done.out) == (2, "")
    assert words in done.err


def test_identical_workers_share_to_beat_the_longest_task(alwabp):
    record = alwabp("solve line.IN2 --target-cycle 2.5 --share 2 --json").record
    assert (record["status"], record["workers"]) == ("optimal", 7)  # 2 + 2 + 2 + 1 for 4, 3, 5, 2


def test_estimates_give_a_range_and_a_demand_is_met_at_its_low_end(alwabp):
    save_project(centre_of(line=paced_line()), "paced.alwabp")
    record = alwabp("solve paced.alwabp --demand 60 --shift-hours 1 --json").record
    low, likely, high = record["units_per_hour"].values()
    assert 60 <= low < likely < high
    assert re.search(r"about \d+ an hour \(\d+ to \d+\)", alwabp("solve paced.alwabp").out)
    assert "units_per_hour" not in alwabp("solve line.csv --json").record
