import json
from dataclasses import asdict, is_dataclass, replace

import msgspec
import pytest

from alwabp_gui.project.file import current_version, decode_project, encode_project, load_project
from alwabp_gui.project.plans.check import State, check_plan, is_proof_current
from tests.support.saved_projects import SAVED


def lost(saved, now, place):
    if isinstance(saved, dict) and isinstance(now, dict):
        for key, value in saved.items():
            yield from lost(value, now.get(key, "missing"), f"{place}.{key}")
    elif isinstance(saved, list) and isinstance(now, list) and len(saved) == len(now):
        for index, pair in enumerate(zip(saved, now, strict=True)):
            yield from lost(*pair, f"{place}[{index}]")
    elif saved != now:
        yield place


def as_one_line(centre):
    """The centre in the shape of formats 1 and 2, read through the views that the window uses."""
    patterns = [
        {"worker": p.id, "mornings": p.pattern.mornings, "afternoons": p.pattern.afternoons}
        for p in centre.people
        if p.pattern.mornings or p.pattern.afternoons
    ]
    schedule = plain(centre.schedule()) | {"patterns": patterns, "first_style": centre.first_style}
    tasks = [plain(task) for task in centre.job().tasks]  # a line works its estimates out anew
    line = plain(centre.line()) | {"tasks": tasks}
    parts = {"line": line, "balancing": plain(centre.job().balancing), "schedule": schedule}
    return plain(plain(centre) | parts)


def plain(value):
    """By `asdict`, since msgspec leaves out the fields that a file left to their defaults."""
    return json.loads(msgspec.json.encode(asdict(value) if is_dataclass(value) else value))


def test_a_saved_project_is_kept_for_every_format_version():
    versions = [json.loads(path.read_bytes())["version"] for path in SAVED]
    assert versions == list(range(1, current_version() + 1))


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_every_value_survives_opening_and_saving(path):
    saved, again = json.loads(path.read_bytes()), decode_project(encode_project(load_project(path)))
    now = as_one_line(again) if saved["version"] < 3 else plain(again)
    assert list(lost(saved["project"], now, "project")) == []


def test_a_version_1_project_means_what_it_meant():
    project = load_project(SAVED[0])
    plan, line = project.job().balancing.plan, project.line()
    assert check_plan(plan, line).state is State.VALID and is_proof_current(plan.stamp, line)
    assert line.to_instance().is_serial and not line.has_estimates
    styles = {project.first_style, *(week.settings.style for week in project.weeks)}
    assert len(project.jobs) == 1
    assert styles == {"most_variety"}


def test_a_centre_of_format_3_keeps_its_orders_and_its_packed_weeks():
    path = SAVED[0].with_name("centre-3.alwabp")
    saved, again = json.loads(path.read_bytes()), decode_project(encode_project(load_project(path)))
    oldest, *latest = again.weeks
    assert list(lost(saved["project"], plain(replace(again, weeks=tuple(latest))), "")) == []
    assert oldest.published and all(period.shifts for period in oldest.periods)
    assert len(again.jobs) == 3 and any(order.settled for order in again.orders)
