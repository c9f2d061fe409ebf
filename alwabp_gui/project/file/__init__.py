"""The project file: readable UTF-8 JSON with a format version (docs/project-file.md)."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import msgspec

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import archive, records
from alwabp_gui.project.file.archive import ArchivedWeek
from alwabp_gui.project.file.checks import check_project
from alwabp_gui.project.file.migrations import MIGRATIONS
from alwabp_gui.project.file.writing import write_atomically
from solver import InputError
from solver.formats.files import naming, read_bytes
from solver.model.instance import MAX_FILE_BYTES, check_size
from solver.text import tr

SUFFIX = ".alwabp"
FORMAT = "alwabp-project"

_BYTE_ORDER_MARK = b"\xef\xbb\xbf"  # Notepad adds one


@dataclass(frozen=True)
class _File:
    format: str
    version: int
    project: Centre
    archive: tuple[ArchivedWeek, ...] = ()


class _Table(msgspec.Struct):
    tasks: tuple[msgspec.Raw, ...] = ()  # only counted
    workers: tuple[msgspec.Raw, ...] = ()


class _Sizes(msgspec.Struct):
    line: _Table | None = None  # up to version 2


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
    with naming(path):
        return decode_project(read_bytes(path))


def save_project(project: Centre, path: Path | str, *, backup: bool = False) -> bool:
    """A failure or a kill leaves the old file. Returns False if only the backup failed.

    Raises OSError, or InputError for a project that could not be opened again.
    """
    try:
        check_project(project, [week for week in project.weeks if not archive.was_packed(week)])
    except ValueError as error:
        fault = tr("The project could not be opened again. Undo the last changes. {cause}")
        raise InputError(fault.format(cause=error)) from error
    content = encode_project(project)
    if len(content) > MAX_FILE_BYTES:
        fault = tr("The project is larger than the limit of {limit} MB.")
        raise InputError(fault.format(limit=MAX_FILE_BYTES // 1_000_000))
    records.check_amount(content)
    return write_atomically(Path(path), content, backup=backup)


def encode_project(project: Centre) -> bytes:
    weeks, archived = archive.split(project.weeks)
    project = replace(_without_stray_pictures(project), weeks=weeks)
    return records.laid_out(_File(FORMAT, current_version(), project, archived))


def decode_project(content: bytes) -> Centre:
    content = content.removeprefix(_BYTE_ORDER_MARK)
    with records.refusing_damage():
        records.check_amount(content)
        envelope = msgspec.json.decode(content, type=_Envelope)
        if envelope.format != FORMAT or envelope.version < 1:
            raise ValueError(tr("It does not name a known format and version."))
    if envelope.version > current_version():
        fault = tr(
            "The project was saved by a newer ALWABP Planner (file format {version}; this one "
            "reads up to {limit}). Update the application to open it."
        )
        raise InputError(fault.format(version=envelope.version, limit=current_version()))
    with records.refusing_damage():
        if envelope.version < current_version():
            content = _migrated(content, envelope)
        _check_outline(content)
        stored = msgspec.json.decode(content, type=_File)
        project = replace(
            stored.project, weeks=archive.joined(stored.project.weeks, stored.archive)
        )
        check_project(project, stored.project.weeks)
        return _without_stray_pictures(project)


def _migrated(content: bytes, envelope: _Envelope) -> bytes:
    if line := msgspec.json.decode(envelope.project, type=_Sizes).line:
        check_size(len(line.tasks), len(line.workers))
    whole = msgspec.json.decode(content, type=dict[str, Any])
    for migrate in MIGRATIONS[envelope.version - 1 :]:
        whole["project"] = migrate(whole["project"])
    return msgspec.json.encode(whole)


def _check_outline(content: bytes) -> None:
    """Unknown keys and too many tasks are found before any memory is spent on the tables."""
    project = records.outline(content, _File).project
    for job in project.jobs if project else ():
        check_size(len(job.tasks), 0)


def _without_stray_pictures(centre: Centre) -> Centre:
    """A deleted task's picture stays only as long as the deletion can be undone."""
    tasks = {task.id for job in centre.jobs for task in job.tasks}
    return replace(centre, pictures=centre.pictures.only(tasks, centre.person_by_id))
