from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.lock import lease_of
from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.system.languages import LANGUAGES
from solver import generate
from solver.formats import read_instance, read_source
from solver.formats.spreadsheet import Table
from tests.support.centre_book import centre_book
from tests.support.workbooks import table_of


def test_a_line_survives_every_format(alwabp):
    names = ["line.csv", "a.xlsx", "b.alwabp", "c.ods", "d.tsv", "e.csv"]
    for source, target in pairwise(names):
        assert alwabp(f"convert {source} {target} --decimal-comma").code == 0
    assert table_of(Path("e.csv").read_bytes()) == table_of(Path("line.csv").read_bytes())
    assert "Fold;;0,1;0,4;0,3" in Path("e.csv").read_text(encoding="utf-8")


def test_converting_onto_a_project_updates_its_times_and_keeps_the_rest(alwabp):
    alwabp("convert line.csv line.alwabp")
    save_project(replace(load_project("line.alwabp"), title="Kept"), "line.alwabp")
    Path("new.csv").write_text("Task,Ana\nSeal,0.7\n")
    assert alwabp("convert new.csv line.alwabp").out.startswith("line.alwabp: ")
    assert alwabp("generate --tasks 2 --workers 2 line.alwabp").code == 2
    project = load_project("line.alwabp")
    assert (project.title, len(project.line().tasks)) == ("Kept", 4)
    assert project.line().tasks[2].times[project.line().workers[0].id] == Decimal("0.7")


def test_a_workbook_of_a_centre_gives_the_project_that_the_window_makes(alwabp):
    Path("centre.xlsx").write_bytes(centre_book())
    assert "wheelchair" in alwabp("convert centre.xlsx centre.alwabp").err
    session = ImportSession(read_source("centre.xlsx"), Centre(title="centre"))
    assert load_project("centre.alwabp") == session.outcome.centre


@pytest.mark.parametrize("name", ["centre.xlsx", "centre.alwabp"])
@pytest.mark.parametrize(
    "command", ["solve {}", "rotate {} --periods 2 --tolerance 2", "convert {} out.csv"]
)
def test_one_of_several_jobs_is_chosen_by_name(alwabp, command, name):
    Path("centre.xlsx").write_bytes(centre_book())
    alwabp("convert centre.xlsx centre.alwabp")
    words = command.format(name) + " --time-limit 0.2" * ("convert" not in command)
    refused, done = alwabp(words), alwabp(f"{words} --job lamp")
    assert (refused.code, "Lamp" in refused.err, done.code) == (2, True, 0)
    assert "Fit dimmer" in (done.out or Path("out.csv").read_text(encoding="utf-8"))


def test_a_job_is_added_to_a_project_under_a_name(alwabp):
    alwabp("convert line.csv line.alwabp")
    Path("new.csv").write_text("Task,Time\nWrap,7\n")
    assert "1 new job" in alwabp("convert new.csv line.alwabp --job Gifts").out
    assert [job.name for job in load_project("line.alwabp").jobs] == ["line", "Gifts"]


def test_a_project_that_a_window_holds_is_not_changed(alwabp):
    alwabp("convert line.csv line.alwabp")
    before, lease = Path("line.alwabp").read_bytes(), lease_of(Path("line.alwabp").resolve())
    assert lease.take()
    done = alwabp("convert line.csv line.alwabp")
    lease.release()
    assert (done.code, "open in a window" in done.err) == (2, True)
    assert Path("line.alwabp").read_bytes() == before


def test_the_template_has_headings_only(alwabp):
    assert alwabp("convert --template new.csv").code == 0
    expected = "Task,Predecessors,Worker A,Worker B,Worker C,Notes\n"
    assert Path("new.csv").read_text(encoding="utf-8-sig") == expected


def test_generate_writes_the_seeded_line(alwabp):
    assert alwabp("generate --tasks 20 --workers 4 --seed 5 --cannot 20 random.txt").code == 0
    expected = Table.from_instance(generate(20, 4, 5, cannot=0.2))
    assert Table.from_instance(read_instance("random.txt")) == expected


@pytest.mark.parametrize("language", LANGUAGES)
def test_headings_written_in_any_language_are_read_in_english(alwabp, monkeypatch, language):
    monkeypatch.setenv("ALWABP_LANGUAGE", language)
    alwabp("convert --template new.csv")
    monkeypatch.setenv("ALWABP_LANGUAGE", "en")
    assert alwabp("convert new.csv again.csv").err == ""
    table = table_of(Path("again.csv").read_bytes())
    assert len(table.workers) == 3
