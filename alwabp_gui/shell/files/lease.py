"""A lock file that never outlives its holder for long, on whichever computer that ran."""

import os
import threading
import time
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile

RENEWAL_SECONDS = 60.0
LAPSE_SECONDS = 600  # room for missed renewals, and for clocks that disagree

_OPEN_ELSEWHERE = 32  # Windows' ERROR_SHARING_VIOLATION


class Lease:
    """On this computer it lapses when its process ends; elsewhere, once it is not renewed."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = QLockFile(str(path))
        self._lock.setStaleLockTime(1000 * LAPSE_SECONDS)
        self._using_lock = threading.Lock()
        self._released: threading.Event | None = None

    def take(self) -> bool:
        with self._using_lock:
            is_ours = self._try()
        if is_ours:
            self._start_renewing()
        return is_ours

    def hold(self) -> None:
        """Take it now if it is free, or else as soon as it is."""
        self.take()
        self._start_renewing()

    def other_holder(self) -> str | None:
        """The holder's computer. A read-only folder takes no lock, and needs none."""
        if self.take() or self._lock.error() != QLockFile.LockError.LockFailedError:
            return None
        return None if self._has_lapsed() and self.clear() else self._lock.getLockInfo()[1] or "?"

    def clear(self) -> bool:
        """Remove anyone's lock. False if Windows knows its holder to be alive."""
        try:
            self._path.unlink()
        except OSError as error:
            return getattr(error, "winerror", None) != _OPEN_ELSEWHERE
        return True

    def release(self) -> None:
        with self._using_lock:
            if self._released:
                self._released.set()
            self._released = None
            self._lock.unlock()

    def _try(self) -> bool:
        if self._lock.isLocked() or self._lock.tryLock(0):
            return True
        # Qt removes a lapsed lock only if it may write to it, and a colleague's is read-only.
        is_colleagues = not os.access(self._path, os.W_OK)
        return is_colleagues and self._has_lapsed() and self.clear() and self._lock.tryLock(0)

    def _has_lapsed(self) -> bool:
        with suppress(OSError):
            return abs(time.time() - self._path.stat().st_mtime) > LAPSE_SECONDS
        return False

    def _start_renewing(self) -> None:
        """In a thread, since a drive that has gone can take half a minute to say so."""
        if not self._released:
            self._released = threading.Event()
            threading.Thread(
                target=self._renew_until, args=(self._released,), name="lease", daemon=True
            ).start()

    def _renew_until(self, released: threading.Event) -> None:
        while not released.wait(RENEWAL_SECONDS):
            try:
                if self._lock.isLocked():
                    os.utime(self._path)
                else:
                    self._path.stat()
            except FileNotFoundError:  # its holder has left, or somebody has cleared ours
                with self._using_lock:
                    if not released.is_set():
                        self._lock.unlock()
                        self._lock.tryLock(0)
            except OSError:
                continue
