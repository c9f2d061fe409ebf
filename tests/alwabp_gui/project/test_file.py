import json
import os
import random
import time
import tracemalloc
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from alwabp_gui.project import file
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import decode_project, encode_project, load_project, save_project
from alwabp_gui.project.file.writing import backup_of
from alwabp_gui.project.import_answers import ImportAnswers
from alwabp_gui.project.jobs.line import Line, Task, Worker
from alwabp_gui.project.orders import Count
from solver import InputError
from solver.model.instance import MAX_FILE_BYTES
from tests.support.centres import centre_of
from tests.support.saved_projects import SAVED, mutated

JOB, SHIFT = "project.jobs.0", "project.weeks.0.periods.0.shifts.0"


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_project_of_each_version_opens_with_all_that_it_held(path):
    project = load_project(path)
    assert project.line().tasks[0].name == "Fold box"
    assert project.line().tasks[0].times[17] == Decimal(13)
    assert project.line().rules.bars
    assert [run.settings.method for run in project.job().balancing.runs] == ["tabu", "auto"]
    assert len(project.job().balancing.runs[0].curve.samples.rows) > 10
    assert [week.published for week in project.schedule().weeks] == [True, False]
    assert all(week.plans for week in project.schedule().weeks)
    assert decode_project(encode_project(project)) == project


def test_an_answer_about_a_row_is_saved_whatever_the_row_says():
    rows = dict.fromkeys(["Total", "standard", "readings", "alone"], False)
    project = Centre(imports=(ImportAnswers(("task",), rows=rows),))
    assert decode_project(encode_project(project)) == project


def test_the_file_is_readable_and_keeps_names_and_times_as_typed(tmp_path):
    name = 'Dobrar {a} "caixa", José\n' * 9
    line = Line((Task(1, name, {2: Decimal("1.50")}),), (Worker(2, "Zoë"),), next_id=3)
    save_project(centre_of(line=line), tmp_path / "a.alwabp")
    text = (tmp_path / "a.alwabp").read_text(encoding="utf-8")
    assert '"times": {"2": "1.50"}' in text
    assert "Zoë" in text
    assert decode_project(b"\xef\xbb\xbf" + text.encode()).line() == line


def test_older_versions_pass_through_each_migration_in_order(monkeypatch):
    old = encode_project(Centre("a"))
    steps = [lambda p: p | {"title": p["title"] + "b"}, lambda p: p | {"title": p["title"] + "c"}]
    monkeypatch.setattr(file, "MIGRATIONS", [*file.MIGRATIONS, *steps])
    assert decode_project(old).title == "abc"
    assert decode_project(encode_project(Centre("new"))).title == "new"


@pytest.mark.parametrize(
    ("place", "value", "cause"),
    [
        ("version", 99, "saved by a newer"),
        ("project.weaks", [], "unknown field `weaks`"),
        ("project.weeks.0.periods.0.shifts.0.plan.stations.0.x", 1, "unknown field `x`"),
        ("format", "other", "known format"),
        (f"{JOB}.tasks.0.name", 5, r"tasks\[0\]\.name"),
        (f"{JOB}.tasks.1.id", 1, "id 1 is repeated"),
        ("project.next_id", 3, "out of range"),
        (f"{JOB}.tasks.0.predecessors", [999], '"Fold box" refers to'),
        (f"{JOB}.tasks.0.times", {"999": "1"}, '"Fold box" refers to'),
        (f"{JOB}.tasks.0.ruled_out", {"999": None}, '"Fold box" refers to'),
        (f"{JOB}.tasks.0.ruled_out", {"17": "NaN"}, "not a number"),
        (f"{JOB}.tasks.0.once_per", 0, "once for 1 to"),
        (f"{JOB}.tasks.0.times.17", "-1", '"Fold box", worker "Worker A".*negative'),
        (f"{JOB}.tasks.0.times.17", "sNaN", "not a number"),
        (f"{JOB}.tasks.0.times.17", "0E-999999", "too many digits"),
        (f"{JOB}.rules.bars.0.worker", 999, "rule names"),
        (f"{JOB}.balancing.plan.stations.0.steps.0.2", "1E-9", "decimal places"),
        (f"{JOB}.workers", [999], "out of range"),
        ("project.day", {"start": "08:00:00", "hours": "0"}, "shift"),
        ("project.usual_absence", 101, "usual absence"),
        ("project.people.0.pace", "1e999999", "pace"),
        ("project.day.start", "08:00:00Z", "time zone"),
        ("project.people.0.not_with", [999], '"Worker A": It names a person'),
        ("project.people.0.companion", 17, '"Worker A": Nobody'),
        ("project.people.0.job", 999, '"Worker A": It names a job'),
        ("project.people.0.max_new", -1, '"Worker A".*cap on tasks'),
        ("project.people.0.pattern", {"mornings": [7]}, '"Worker A": Weekdays'),
        ("project.people.2.leave.0.last", "2000-01-01", r"before it begins.*people\[2\]\.leave"),
        ("project.people.2.appointments.0.end", "11:00:00Z", '"Worker C".*time zone'),
        ("project.jobs.1.workers", [2], 'Job "Labels": It names a person'),
        ("project.jobs.1.allowance", 101, r"allowance.*jobs\[1\]"),
        ("project.orders.0.job", 999, 'Order "A-1": It names a job'),
        ("project.orders.0.priority", 2**31, 'Order "A-1".*out of range'),
        ("project.orders.0.quantity", 0, r"quantity.*orders\[0\]"),
        ("project.counts", [{"job": 0, "day": "2027-01-04", "units": 1}] * 2, "01-04.*two counts"),
        ("project.counts", [{"job": 9, "day": "2027-01-04", "units": 1}], "01-04: It names a job"),
        ("project.counts.0.units", -1, r"count is.*counts\[0\]"),
        ("project.weeks.0.periods.0.shifts.9", {}, "week of [-0-9]+: It names a job"),
        (f"{SHIFT}.staff", [-1], "week of [-0-9]+: Monday: .*out of range"),
        (f"{SHIFT}.plan.stations", [], "plan is empty"),
        (f"{SHIFT}.plan.stations.0.worker", 2**40, "out of range"),
        (f"{SHIFT}.promised", [3, 2, 1], "Monday: .*out of order"),
        (f"{SHIFT}.mix", [["Red", -1]], "mix"),
    ],
)
def test_a_wrong_file_is_refused_with_the_cause_and_left_untouched(tmp_path, place, value, cause):
    whole = holder = json.loads(SAVED[-1].read_bytes())
    *steps, last = place.split(".")
    for step in steps:
        holder = holder[int(step) if isinstance(holder, list) else step]
    holder[int(last) if isinstance(holder, list) else last] = value
    path = tmp_path / "wrong.alwabp"
    path.write_text(content := json.dumps(whole))
    with pytest.raises(InputError, match=f"wrong.alwabp: .*{cause}") as refusal:
        load_project(path)
    assert len(str(refusal.value)) < 600
    assert path.read_text() == content


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "damaged"),
        (lambda: b'{"format": "alwabp-project", "version": 1}', "damaged"),
        (lambda: b'{"other": ' + b"[" * 100_000, "damaged"),
        (lambda: bytes(MAX_FILE_BYTES + 1), "limit of 50 MB"),
        (lambda: b'{"other": [' + b"[]," * 5_000_000, "more entries"),
    ],
)
def test_what_is_no_project_is_refused(tmp_path, content, cause):
    (path := tmp_path / "a.alwabp").write_bytes(content())
    with pytest.raises(InputError, match=cause):
        load_project(path)


@pytest.mark.parametrize(("version", "start", "end"), [(2, '"line":', ""), (3, '"jobs":[', "]")])
def test_too_many_tasks_are_refused_before_their_times_are_read(version, start, end):
    task = json.dumps({"id": 1, "name": "", "times": dict.fromkeys(range(100), "1.5")})
    job = f'{start}{{"tasks":[{",".join([task] * 2001)}]}}{end}'
    content = f'{{"format":"alwabp-project","version":{version},"project":{{{job}}}}}'.encode()
    tracemalloc.start()
    with pytest.raises(InputError, match=r"2,?000"):
        decode_project(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < len(content)


def test_only_empty_defaults_are_left_out():
    [job] = json.loads(encode_project(Centre()))["project"]["jobs"]
    assert (job["id"], job["state"], job["unit"]) == (0, "active", "s")
    assert not job.keys() & {"name", "tasks", "is_standing", "allowance"}


def test_a_mutated_file_is_refused_clearly_or_is_a_project_that_saves_again():
    opened = 0
    for seed in range(400):
        try:
            project = decode_project(mutated(random.Random(seed)))
        except InputError as error:
            assert len(str(error).splitlines()) == 1, seed
        else:
            opened += 1
            assert decode_project(encode_project(project)) == project, seed
    assert 40 < opened < 360


@pytest.mark.parametrize(("owner", "step"), [(os, "fsync"), (Path, "replace")])
def test_a_failed_save_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, owner, step):
    def fail(*_):
        raise OSError("no")

    path = tmp_path / "a.alwabp"
    save_project(Centre("old"), path)
    monkeypatch.setattr(owner, step, fail)
    with pytest.raises(OSError, match="no"):
        save_project(Centre("new"), path)
    assert load_project(path).title == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_a_project_that_could_not_be_opened_again_does_not_replace_the_file(tmp_path, monkeypatch):
    path = tmp_path / "a.alwabp"
    save_project(small := Centre("old"), path)
    monkeypatch.setattr(file, "MAX_FILE_BYTES", 5000)
    with pytest.raises(InputError, match="larger than"):
        save_project(replace(small, description="x" * 5000), path)
    with pytest.raises(InputError, match="names a job"):
        save_project(replace(small, counts=(Count(9, date(2027, 1, 4), 1),)), path)
    assert load_project(path) == small


@pytest.mark.skipif(os.name == "nt", reason="links and modes")
def test_saving_keeps_links_and_privacy_and_clears_abandoned_drafts(tmp_path):
    path, link = tmp_path / "a[1].alwabp", tmp_path / "link.alwabp"
    save_project(Centre("old"), path)
    path.chmod(0o600)
    link.symlink_to(path)
    abandoned, in_use = (tmp_path / f".{path.name}.{digit * 8}.tmp" for digit in "01")
    for draft in (abandoned, in_use):
        draft.touch()
    os.utime(abandoned, (0, time.time() - 3600))
    save_project(Centre("new"), link, backup=True)
    assert [load_project(each).title for each in (path, backup_of(path))] == ["new", "old"]
    assert [each.stat().st_mode & 0o777 for each in (path, backup_of(path))] == [0o600, 0o600]
    assert (abandoned.exists(), in_use.exists()) == (False, True)


def test_the_manuals_example_opens():
    page = (Path(__file__).parents[3] / "docs" / "project-file.md").read_text("utf-8")
    example = page.partition("```json")[2].partition("```")[0]
    assert json.loads(example)["version"] == file.current_version()
    assert decode_project(example.encode()).line().links == ((1, 2),)
