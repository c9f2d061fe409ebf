from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.system.languages import LANGUAGES
from solver import generate
from solver.formats import read_instance
from solver.formats.spreadsheet import Table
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
