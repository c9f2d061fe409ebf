"""The project file: readable UTF-8 JSON with a format version (docs/project-file.md)."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import msgspec

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file.checks import check_project
from alwabp_gui.project.file.migrations import MIGRATIONS
from alwabp_gui.project.file.writing import write_atomically
from alwabp_gui.project.jobs.estimates import refreshed as refreshed
from alwabp_gui.project.jobs.rules import FIRST_KINDS, KINDS
from solver import InputError
from solver.model.instance import MAX_FILE_BYTES
from solver.text import tr

SUFFIX = ".alwabp"
FORMAT = "alwabp-project"

# Keys that most projects do not use are written only where they hold something.
_OPTIONAL_LISTS = ("partners", "estimated", "laps", *list(KINDS.values())[FIRST_KINDS:])
_UNUSED_KEY = re.compile(
    rb',"(?:bench":0|(?<=",")pace":null'  # a worker's, which follows their name
    rb'|standard":null|shows_standards":false|(?:paces|readings)":\{\}|(?:%b)":\[\])(?=[,}])'
    % "|".join(_OPTIONAL_LISTS).encode()
)
_SHORT_LINE = 100
_BYTE_ORDER_MARK = b"\xef\xbb\xbf"  # Notepad adds one


class _Envelope(msgspec.Struct):
    format: str
    version: int
    project: msgspec.Raw = msgspec.Raw()


def current_version() -> int:
    return len(MIGRATIONS) + 1


def is_project_file(path: Path) -> bool:
    """Whether this is meant as a project, by its name or its opening, damaged or not."""
    if path.suffix.lower() == SUFFIX:
        return True
    try:
        with path.open("rb") as file:
            return f'"{FORMAT}"'.encode() in file.read(200)
    except OSError:
        return False


def load_project(path: Path | str) -> Centre:
    """Raises InputError, naming the file and the cause, if it cannot be opened whole."""
    try:
        with Path(path).open("rb") as file:
            return decode_project(file.read(MAX_FILE_BYTES + 1))
    except OSError as error:
        fault = tr("The file cannot be read: {cause}.").format(cause=error.strerror)
        raise InputError(f"{path}: {fault}") from error
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def save_project(project: Centre, path: Path | str, *, backup: bool = False) -> None:
    """A failure (OSError, or InputError past the size limit) or a kill leaves the old file."""
    content = encode_project(project)
    _check_length(content)
    write_atomically(Path(path), content, backup=backup)


def encode_project(project: Centre) -> bytes:
    project = _without_stray_pictures(project)
    whole = {"format": FORMAT, "version": current_version(), "project": project}
    return _laid_out(_UNUSED_KEY.sub(b"", msgspec.json.encode(whole)), b"\n") + b"\n"


def decode_project(content: bytes) -> Centre:
    _check_length(content)
    with _refusing_damage():
        envelope = msgspec.json.decode(content.removeprefix(_BYTE_ORDER_MARK), type=_Envelope)
        if envelope.format != FORMAT or envelope.version < 1:
            raise ValueError(tr("It does not name a known format and version."))
    if envelope.version > current_version():
        fault = tr(
            "The project was saved by a newer ALWABP Planner (file format {version}; this one "
            "reads up to {limit}). Update the application to open it."
        )
        raise InputError(fault.format(version=envelope.version, limit=current_version()))
    with _refusing_damage():
        stored: bytes | msgspec.Raw = envelope.project
        for migrate in MIGRATIONS[envelope.version - 1 :]:
            stored = msgspec.json.encode(migrate(msgspec.json.decode(stored, type=dict[str, Any])))
        project = msgspec.json.decode(stored, type=Centre)
        _check_nothing_dropped(stored, project)
        check_project(project)
        return _without_stray_pictures(project)


def _without_stray_pictures(centre: Centre) -> Centre:
    """A deleted task's picture stays only as long as the deletion can be undone."""
    tasks = {task.id for job in centre.jobs for task in job.tasks}
    return replace(centre, pictures=centre.pictures.only(tasks, centre.person_by_id))


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    # A migration meets an old file before its types are checked.
    except (
        ValueError,
        ArithmeticError,
        RecursionError,
        msgspec.DecodeError,
        LookupError,
        TypeError,
        AttributeError,
    ) as error:
        fault = tr("The project is damaged and was not opened: {cause}")
        raise InputError(fault.format(cause=error)) from error


def _check_nothing_dropped(stored: bytes | msgspec.Raw, project: Centre) -> None:
    """msgspec skips unknown keys: one wrong letter in "weeks" would open a project without any."""
    understood = msgspec.json.encode(project)
    if _UNUSED_KEY.sub(b"", understood) != msgspec.json.format(stored, indent=-1):  # seldom
        _compare_keys(msgspec.json.decode(stored), msgspec.json.decode(understood))


def _compare_keys(stored: Any, understood: Any) -> None:
    if isinstance(stored, dict):
        for key, value in stored.items():
            if key not in understood:
                raise ValueError(tr("It has an unknown key, {key}.").format(key=repr(key[:40])))
            _compare_keys(value, understood[key])
    elif isinstance(stored, list):
        for pair in zip(stored, understood, strict=True):
            _compare_keys(*pair)


def _check_length(content: bytes) -> None:
    if len(content) > MAX_FILE_BYTES:
        fault = tr("The project is larger than the limit of {limit} MB.")
        raise InputError(fault.format(limit=MAX_FILE_BYTES // 1_000_000))


def _laid_out(value: bytes, newline: bytes) -> bytes:
    """Indent JSON, but keep a value on one line if it is short or has no objects inside.

    A line for each number of a curve would make files unreadable and several times larger.
    """
    if len(value) <= _SHORT_LINE or value[:1] == b'"' or value.find(b"{", 1) < 0:
        return msgspec.json.format(value, indent=0)
    inner = newline + b" "
    if value[:1] == b"[":
        items = msgspec.json.decode(value, type=list[msgspec.Raw])
        parts = [_laid_out(bytes(item), inner) for item in items]
    else:
        members = msgspec.json.decode(value, type=dict[str, msgspec.Raw])
        parts = [
            msgspec.json.encode(key) + b": " + _laid_out(bytes(member), inner)
            for key, member in members.items()
        ]
    return value[:1] + inner + (b"," + inner).join(parts) + newline + value[-1:]
