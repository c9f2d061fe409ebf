"""The lock that every writer of a project takes. It never outlives its holder for long."""

import os
import platform
import secrets
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from alwabp_gui.project.file.writing import real_path, remove_drafts
from solver import InputError
from solver.text import tr

RENEWAL_SECONDS = 60.0
LAPSE_SECONDS = 600  # room for missed renewals, and for clocks that disagree
WAIT_SECONDS = 120.0  # for another command, which may be planning a week

WINDOW, COMMAND = "window", "command"
_POLL_SECONDS = 0.05
_CLEARING_SECONDS = 10  # whoever takes longer to remove a lock was killed at it
_OPEN_ELSEWHERE = 32  # Windows' ERROR_SHARING_VIOLATION


class Holder(NamedTuple):
    """The lines of a lock file, which has none for a moment after it is made."""

    process: str = ""
    kind: str = COMMAND
    computer: str = "?"
    token: str = ""  # tells the locks of one process apart


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Hold a project's lock from reading to writing, waiting for any other command.

    Raises InputError if a window has the project open, or the wait is in vain.
    """
    target = real_path(path)
    lease, deadline = lease_of(target, COMMAND), time.monotonic() + WAIT_SECONDS
    while holder := lease.other_holder():
        if holder.kind != COMMAND:
            fault = tr('It is open in a window on the computer "{computer}". Close it there first.')
        elif time.monotonic() > deadline:
            fault = tr('Another command is changing it, on the computer "{computer}".')
        else:
            time.sleep(_POLL_SECONDS)
            continue
        raise InputError(f"{path}: {fault.format(computer=holder.computer)}")
    try:
        remove_drafts(target)
        yield
    finally:
        lease.release()


def lease_of(project: Path, kind: str = WINDOW) -> "Lease":
    return Lease(project.with_name(f".{project.name}.lock"), kind)


class Lease:
    """On this computer it lapses when its process ends; elsewhere, once it is not renewed."""

    def __init__(self, path: Path, kind: str = WINDOW) -> None:
        self._path = path
        self._we = Holder(str(os.getpid()), kind, platform.node(), secrets.token_hex(8))
        self._file: BinaryIO | None = None
        self._is_contested = False  # the last try failed for a holder, not for the folder
        self._using_file = threading.Lock()
        self._released: threading.Event | None = None

    def take(self) -> bool:
        with self._using_file:
            is_ours = self._try()
        if is_ours:
            self._start_renewing()
        return is_ours

    def hold(self) -> bool:
        """Take it now if it is free, or else as soon as it is. True if it was free."""
        self._start_renewing()
        return self.take()

    def other_holder(self) -> Holder | None:
        """Take it, or tell who has it. A read-only folder takes no lock, and needs none."""
        if self.take() or not self._is_contested:
            return None
        return self._holder() or Holder()

    def clear(self) -> bool:
        """Remove anyone's lock. False if Windows knows its holder to be alive."""
        try:
            self._path.unlink()
        except OSError as error:
            return getattr(error, "winerror", None) != _OPEN_ELSEWHERE
        return True

    def release(self) -> None:
        """A lock that somebody else has taken over stays."""
        with self._using_file:
            if self._released:
                self._released.set()
            self._released = None
            self._close()
            if self._holder() == self._we:
                self._remove_ours()

    def _remove_ours(self) -> None:
        for _ in range(20):  # Windows refuses while someone who waits for it is reading it
            if self.clear():
                return
            time.sleep(_POLL_SECONDS)

    def _try(self) -> bool:
        if self._holder() == self._we:
            return True
        self._close()
        return self._create() or (self._clear_if_abandoned() and self._create())

    def _create(self) -> bool:
        try:
            self._file = self._path.open("xb", buffering=0)
            self._file.write("".join(f"{line}\n" for line in self._we).encode())
        except OSError as error:
            self._is_contested = isinstance(error, FileExistsError)
            if self._file:  # the disk is full
                self._close()
                self.clear()
            return False
        if sys.platform != "win32":  # which lets nobody remove a file while it is open
            self._close()
        return True

    def _close(self) -> None:
        if self._file:
            with suppress(OSError):
                self._file.close()
        self._file = None

    def _holder(self) -> Holder | None:
        try:
            with self._path.open(errors="replace", encoding="utf-8") as file:
                return Holder(*file.read(1000).splitlines()[: len(Holder._fields)])
        except OSError:
            return Holder() if os.path.lexists(self._path) else None

    def _clear_if_abandoned(self) -> bool:
        """One at a time, or the slower of two would remove the lock that the faster just took."""
        if not self._seems_abandoned():
            return False
        turn = self._path.with_suffix(".clearing")
        try:
            if _age(turn) > _CLEARING_SECONDS:
                turn.unlink(missing_ok=True)
            turn.touch(exist_ok=False)
        except OSError as error:
            self._is_contested = isinstance(error, FileExistsError)
            return False
        try:
            return self._seems_abandoned() and self.clear()
        finally:
            with suppress(OSError):
                turn.unlink()

    def _seems_abandoned(self) -> bool:
        holder = self._holder()
        if holder and holder.computer == self._we.computer and not _seems_alive(holder.process):
            return True
        return _age(self._path) > LAPSE_SECONDS

    def _start_renewing(self) -> None:
        """In a thread, since a drive that has gone can take half a minute to say so."""
        if not self._released:
            self._released = threading.Event()
            threading.Thread(
                target=self._renew_until, args=(self._released,), name="lease", daemon=True
            ).start()

    def _renew_until(self, released: threading.Event) -> None:
        while not released.wait(RENEWAL_SECONDS):
            with suppress(OSError):
                self._path.parent.stat()  # wait for a lost drive here, where it holds up nobody
                with self._using_file:
                    if not released.is_set() and self._try():
                        os.utime(self._path)


def _age(path: Path) -> float:
    """In seconds, either way; 0 for a file that is not there."""
    with suppress(OSError):
        return abs(time.time() - path.stat().st_mtime)
    return 0


def _seems_alive(process: str) -> bool:
    """Windows is not asked: it refuses to remove the lock of a holder that lives."""
    if sys.platform == "win32":
        return False
    try:
        os.kill(int(process), 0)
    except (OSError, ValueError, OverflowError) as error:
        return isinstance(error, PermissionError)
    return True
