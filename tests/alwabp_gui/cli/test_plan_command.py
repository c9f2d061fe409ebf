import json
from dataclasses import replace
from datetime import date, timedelta

import pytest

from alwabp_gui.cli.main import main
from alwabp_gui.project.editing.weeks import monday_of, new_week
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.lock import lease_of

WEEK = monday_of(date.today()) + timedelta(7)


@pytest.fixture
def project(tmp_path):
    centre = EXAMPLES[0].load(WEEK)
    week = new_week(centre, WEEK)
    week = replace(week, settings=replace(week.settings, seconds=1.5))
    save_project(centre.with_week(week), tmp_path / "centre.alwabp")
    return tmp_path / "centre.alwabp"


def plan(capsys, project, *words):
    assert main(["plan", str(project), "--week", str(WEEK), "--json", *words]) == 0
    return json.loads(capsys.readouterr().out)


def people(period):
    stations = (station for line in period["lines"] for station in line["stations"])
    return [person["worker"] for station in stations for person in station["people"]]


def test_only_publish_saves_and_a_published_week_is_mended(project, capsys):
    untouched = project.read_bytes()
    draft = plan(capsys, project, "--absent", "Worker B@2,3")
    assert ["Worker B" in people(period) for period in draft["periods"]] == [1, 0, 0, 1, 1]
    assert {"job", "quantity", "made", "on_time"} <= draft["orders"][0].keys()
    rate = draft["periods"][0]["lines"][0]["units_per_hour"]
    assert rate["low"] < rate["likely"] < rate["high"]
    assert project.read_bytes() == untouched

    printed = plan(capsys, project, "--publish")
    assert load_project(project).week(WEEK).published
    mended = plan(capsys, project, "--absent", "Worker A@Thursday", "--publish")
    stations = [
        [[line["stations"] for line in period["lines"]] for period in each["periods"]]
        for each in (printed, mended)
    ]
    assert [old == new for old, new in zip(*stations, strict=True)] == [1, 1, 1, 0, 1]
    assert "Worker A" not in people(mended["periods"][3]) + mended["disturbed"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [(["--absent", "Nobody@1"], "Nobody"), (["--week", "1.3.2027"], "2027-03-01")],
)
def test_bad_input_is_named(project, capsys, words, cause):
    assert main(["plan", str(project), "--week", str(WEEK), *words]) == 2
    assert cause in capsys.readouterr().err


def test_publishing_respects_a_window(project, capsys):
    window = lease_of(project)
    assert window.take()
    try:
        assert main(["plan", str(project), "--week", str(WEEK), "--publish"]) == 2
    finally:
        window.release()
    assert "open in a window" in capsys.readouterr().err
