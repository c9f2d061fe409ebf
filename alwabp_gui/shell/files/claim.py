"""Our hold on the open file: who else has it open, and whether it changed behind our back."""

from pathlib import Path

from alwabp_gui.shell.files.lease import Lease


def lease_of(path: Path) -> Lease:
    return Lease(path.with_name(f".{path.name}.lock"))


class Claim:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._lease = lease_of(path)
        self._lease.hold()
        self._seen = self._reported = self._stamp()

    def changed_on_disk(self) -> bool:
        return self._stamp() not in (self._seen, None)

    def has_news(self) -> bool:
        """True once for each change on disk."""
        reported, self._reported = self._reported, self._stamp()
        return self._reported != reported and self.changed_on_disk()

    def modified_after(self, moment: float) -> bool:
        return self._seen is not None and self._seen[0] > moment * 1e9

    def doubt(self) -> None:
        """What is open did not come from the file as it is now: warn before replacing it."""
        self._seen = None

    def release(self) -> None:
        self._lease.release()

    def _stamp(self) -> tuple[int, int] | None:
        try:
            status = self.path.stat()
        except OSError:
            return None
        return status.st_mtime_ns, status.st_size
