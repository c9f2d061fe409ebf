"""Our hold on the open file: who else has it open, and whether it changed behind our back."""

from pathlib import Path
from typing import NamedTuple

from alwabp_gui.project.file.lock import lease_of
from alwabp_gui.project.file.writing import remove_drafts, restrict_backup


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
