"""What a window keeps on disk beside its project: its hold on the file, and its recovery copy."""

import os
import shutil
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.lock import Lease, lease_of
from alwabp_gui.project.file.writing import (
    is_present,
    remove_drafts,
    restrict_backup,
    write_atomically,
)
from alwabp_gui.system.settings import user_folder


class Origin(NamedTuple):
    """The file that a project comes from, as it was when we last read or wrote it."""

    path: Path
    stamp: str  # its time and size; empty if they are not known

    @classmethod
    def now(cls, path: Path) -> "Origin":
        try:
            status = path.stat()
        except OSError:
            return cls(path, "")
        return cls(path, f"{status.st_mtime_ns} {status.st_size}")

    def has_changed(self) -> bool:
        return Origin.now(self.path).stamp not in (self.stamp, "")


class Claim:
    def __init__(self, origin: Origin) -> None:
        self.origin = self._reported = origin
        self.lease = lease_of(origin.path)
        if self.lease.hold():
            remove_drafts(origin.path)
            restrict_backup(origin.path)

    def follow(self, origin: Origin) -> None:
        """We have read or written the file again, and keep its lock meanwhile."""
        self.origin = self._reported = origin

    def has_news(self) -> bool:
        """True once for each change on disk."""
        reported, self._reported = self._reported, Origin.now(self.origin.path)
        return self._reported != reported and self.origin.has_changed()


class Autosave:
    """One window's folder of recovery files. Its lock tells a live window from a dead one."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.lease = Lease(folder.with_suffix(".lock"))
        self._project, self._origin = folder / "project.alwabp", folder / "origin"

    def write(self, project: Centre, origin: Origin | None) -> None:
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(self._origin, os.fsencode("\0".join(map(str, origin or ()))))
        save_project(project, self._project)

    def read(self) -> tuple[Centre, Origin | None]:
        """Raises InputError or OSError."""
        name, _, stamp = os.fsdecode(self._origin.read_bytes()).partition("\0")
        return load_project(self._project), Origin(Path(name), stamp) if name else None

    def written_at(self) -> float:
        return self._project.stat().st_mtime

    def holds_work(self) -> bool:
        return is_present(self._project)

    def remove_drafts(self) -> None:
        remove_drafts(self._project)

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def recovery_folder() -> Path:
    return user_folder() / "recovery"


def all_autosaves() -> list[Autosave]:
    """The latest first."""
    with suppress(OSError):
        return [Autosave(folder) for folder in sorted(recovery_folder().glob("*/"), reverse=True)]
    return []


def abandoned_autosave() -> Autosave | None:
    """The latest unsaved work of a window that is gone, locked so that only we offer it."""
    for autosave in all_autosaves():
        if autosave.lease.take():
            if autosave.holds_work():
                return autosave
            autosave.clear()
            autosave.lease.release()
    return None
