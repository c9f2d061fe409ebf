import json

import pytest

from alwabp_gui.project.file import current_version, encode_project, load_project
from alwabp_gui.project.plans.check import State, check_plan, is_proof_current
from tests.support.saved_projects import SAVED


def lost(saved, now, place="project"):
    if isinstance(saved, dict) and isinstance(now, dict):
        for key, value in saved.items():
            yield from lost(value, now.get(key, "missing"), f"{place}.{key}")
    elif isinstance(saved, list) and isinstance(now, list) and len(saved) == len(now):
        for index, pair in enumerate(zip(saved, now, strict=True)):
            yield from lost(*pair, f"{place}[{index}]")
    elif saved != now:
        yield place


def test_a_saved_project_is_kept_for_every_format_version():
    versions = [json.loads(path.read_bytes())["version"] for path in SAVED]
    assert versions == list(range(1, current_version() + 1))


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_every_value_survives_opening_and_saving(path):
    again = json.loads(encode_project(load_project(path)))["project"]
    assert list(lost(json.loads(path.read_bytes())["project"], again)) == []


def test_a_version_1_project_means_what_it_meant():
    project = load_project(SAVED[0])
    plan, line = project.job().balancing.plan, project.line()
    assert check_plan(plan, line).state is State.VALID and is_proof_current(plan.stamp, line)
    assert line.to_instance().is_serial and not line.has_estimates
    styles = {project.schedule().first_style, *(w.settings.style for w in project.schedule().weeks)}
    assert styles == {"most_variety"}


def test_a_project_that_shares_no_station_and_has_no_estimate_is_saved_without_their_keys():
    saved = json.loads(SAVED[0].read_bytes())["project"]
    again = json.loads(encode_project(load_project(SAVED[0])))["project"]
    assert again["line"] == saved["line"]
    assert again["balancing"]["plan"] == saved["balancing"]["plan"]
