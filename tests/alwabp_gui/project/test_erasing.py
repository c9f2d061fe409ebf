"""Erasing a person from a project."""

import json
import zlib
from base64 import b64decode
from dataclasses import asdict, fields, is_dataclass, replace
from typing import get_type_hints

import msgspec
import pytest
from msgspec import inspect

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.erasing import erase
from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.jobs.line import Line, Task, Worker
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Station, Teammate
from tests.support.erasable import FORMER_NAME, ID, NAME, erasable_centre

PEOPLE = (Person, Worker, Station, Teammate)
# The fields that `erase` knows to hold people's ids, and those that only look as if they might.
OF_PEOPLE = {
    *("worker", "workers", "not_with", "companion", "absent", "staff", "tied", "estimated"),
    *("times", "paces", "readings", "ruled_out", "photos", "symbols", "spare"),
}
NOT_OF_PEOPLE = {
    *("goals", "known", "mornings", "afternoons", "predecessors", "tasks", "stations"),
    *("shifts", "jobs", "benches", "roles"),
}


@pytest.fixture(scope="module")
def before():
    return decode_project(encode_project(erasable_centre()))


@pytest.fixture(scope="module")
def after(before):
    return decode_project(encode_project(erase(before, ID)))


def places(value, path=()):
    """The paths of the fields that hold the person's id."""
    if isinstance(value, dict):
        for key, held in value.items():
            ids = held if isinstance(held, dict | tuple) else [held]
            if key in OF_PEOPLE and any(type(each) is int and each == ID for each in ids):
                yield (*path, key)
            yield from places(held, (*path, key) if isinstance(key, str) else path)
    elif isinstance(value, tuple):
        for each in value:
            yield from places(each, path)


def test_no_name_note_or_photo_of_theirs_stays(before, after):
    traces = ("zuleika", "quaresma", FORMER_NAME.casefold(), "epilepsy", "ivborw", "fish")
    was, now = (msgspec.json.encode(asdict(each)).decode().casefold() for each in (before, after))
    assert [trace for trace in traces if trace in was] == list(traces)
    assert [trace for trace in traces if trace in now] == []


def with_name_in_every_text(value):
    """But the program's own, and other people's names."""
    if isinstance(value, dict):
        return {key: with_name_in_every_text(each) for key, each in value.items()}
    if type(value) is tuple:
        return tuple(map(with_name_in_every_text, value))
    if not (is_dataclass(value) or hasattr(value, "_fields")):
        return value
    changes = {}
    hints = get_type_hints(type(value))
    for name in value._fields if isinstance(value, tuple) else [f.name for f in fields(value)]:
        held, kind = getattr(value, name), hints[name]
        if name in ("stamp", "method", "source", "stages", "curve", "pictures"):
            continue
        if kind is str and not (name == "name" and isinstance(value, PEOPLE)):
            changes[name] = f"{held} {NAME}"
        elif kind == tuple[str, ...]:
            changes[name] = (*held, f"for {NAME}")
        elif is_dataclass(held) or isinstance(held, tuple | dict):
            changes[name] = with_name_in_every_text(held)
    return replace(value, **changes) if is_dataclass(value) else value._replace(**changes)


def everything_saved(centre):
    content = encode_project(centre)
    packed = [zlib.decompress(b64decode(w["contents"])) for w in json.loads(content)["archive"]]
    return [each.decode().casefold() for each in (content, *packed)]


def test_the_name_leaves_every_text_that_is_saved_also_in_packed_weeks():
    centre = with_name_in_every_text(erasable_centre())
    assert all(text.count("zuleika") > 100 for text in everything_saved(centre))
    for text in everything_saved(erase(decode_project(encode_project(centre)), ID)):
        assert [line for line in text.splitlines() if "zuleika" in line or "quaresma" in line] == []


def test_their_id_stays_only_at_their_stations_in_published_weeks(before, after):
    assert {path[-1] for path in places(asdict(before))} == OF_PEOPLE
    shift = ("weeks", "periods", "shifts")
    stations = (*shift, "plan", "stations")
    kept = {(*shift, "staff"), (*stations, "worker"), (*stations, "partners", "worker")}
    assert set(places(asdict(after))) == kept
    assert not list(places(asdict(after.weeks[-1])))
    for week in after.weeks:
        assert all(w == Worker(ID, "Erased person 3") for w in week.workers if w.id == ID)


def test_published_weeks_keep_their_figures_and_the_rest_is_untouched(before, after):
    def figures(centre, job):
        weeks = [week for week in centre.schedule(job.id).weeks if week.published]
        return [
            (
                w.figures,
                [plan.cycle_time for plan in w.plans],
                w.pairs,
                [(p.promised, p.briefing) for p in w.periods],
            )
            for w in weeks
        ]

    for job in before.jobs:
        assert figures(after, job) == figures(before, job)
    assert (after.orders, after.counts) == (before.orders, before.counts)
    assert after.weeks[0].notes == ("Two moves.",)
    assert after.person(1).note == "Argues with Erased person 3."
    assert after.person(1).not_with == (2,) and after.pictures.symbols == {1: "sun"}
    assert [run.id for run in after.job().balancing.runs] == [2, 3]
    assert len(after.imports) == 1


@pytest.mark.parametrize(
    ("name", "text", "label", "note"),
    [
        ("Ana Green", "Green label", "Green label", "# label"),
        ("Ana", "Ana and Ana Maria: banana", "# and Ana Maria: banana", "# and Ana Maria: banana"),
        ("Maria (Jr.)", "maria  (jr.), Maria", "#, Maria", "#, Maria"),
        ("1", "Step 1", "Step 1", "Step 1"),
    ],
)
def test_other_people_and_other_words_keep_their_names(name, text, label, note):
    workers = (Worker(2, name), Worker(3, "Ana Maria"))
    erased = erase(Centre.of(Line((Task(1, text, note=text),), workers, next_id=4)), 2)
    [task], [person] = erased.job().tasks, erased.people
    expected = (each.replace("#", "Erased person 2") for each in (label, note))
    assert (task.name, task.note, person.name) == (*expected, "Ana Maria")


def fields_that_could_hold_ids(info, seen):
    if getattr(info, "cls", None) in seen:
        return
    if hasattr(info, "fields"):
        seen.add(info.cls)
    for field in getattr(info, "fields", ()):
        for kind in getattr(field.type, "types", [field.type]):
            held = getattr(kind, "item_type", None) or getattr(kind, "key_type", None)
            is_named_so = field.name in ("worker", "person", "companion", "coach")
            if is_named_so or isinstance(held, inspect.IntType):
                yield field.name
        yield from fields_that_could_hold_ids(field.type, seen)
    inner = [getattr(info, name, None) for name in ("item_type", "value_type")]
    for each in filter(None, (*inner, *getattr(info, "types", ()))):
        yield from fields_that_could_hold_ids(each, seen)


def test_every_field_that_could_hold_a_persons_id_has_been_considered():
    """A new one needs a line in erasing.py and in erasable.py, or a place in NOT_OF_PEOPLE."""
    found = set(fields_that_could_hold_ids(inspect.type_info(Centre), set()))
    assert found - NOT_OF_PEOPLE == OF_PEOPLE
