"""Replace a file so that a failure or a kill at any moment leaves a whole file behind."""

import errno
import glob
import logging
import math
import os
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from alwabp_gui.project.file.rights import copy_rights
from solver.engine.held_files import retry_while_held
from solver.text import tr

_NAME_LETTERS = 50  # of a file's name in its draft's, which must not grow too long
_ABANDONED_SECONDS = 600


def backup_of(path: Path) -> Path:
    return path.with_name(path.name + ".bak")


def why_not_written(error: Exception) -> str:
    """A sentence for the user; the system's own words are seldom translated."""
    code = getattr(error, "errno", None)
    if code in (errno.ENOSPC, errno.EDQUOT):
        return tr("The disk is full.")
    if code in (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY):
        return tr("The file or its folder is read-only, or another program is using it.")
    if code == errno.ENOENT:
        return tr("The folder does not exist, or its drive is not connected.")
    return getattr(error, "strerror", None) or str(error)


def real_path(path: Path) -> Path:
    """With links followed as far as they can be: `resolve` raises for a loop or a lost drive."""
    with suppress(OSError):
        return Path(os.path.realpath(path))
    return path.absolute()


def is_present(path: Path) -> bool:
    """`Path.exists` raises inside a folder that is denied."""
    return os.path.exists(path)  # noqa: PTH110


def write_atomically(path: Path, content: bytes, *, backup: bool = False) -> bool:
    """The file keeps its access rights. With `backup`, what it held before is kept beside it.

    Returns False if the file was written, but its backup could not be renewed.
    """
    path = real_path(path)  # write through a link instead of replacing it
    previous, written_at = content, 0.0
    if is_present(path):
        _check_writable(path)
        if backup:
            previous, written_at = retry_while_held(path.read_bytes), path.stat().st_mtime
    remove_drafts(path, older_than=_ABANDONED_SECONDS)
    with _draft(path, content) as draft:
        retry_while_held(partial(draft.replace, path))
    # Only now, in the room that the old file has freed: a nearly full disk has no other.
    is_renewed = previous == content or _back_up(path, previous, written_at)
    restrict_backup(path)
    return is_renewed


def restrict_backup(path: Path) -> None:
    """Leave no backup that is open to more people than the file itself."""
    if is_present(backup := backup_of(path)):
        with suppress(OSError):
            copy_rights(path, backup)
        with suppress(OSError):
            if backup.stat().st_mode & ~path.stat().st_mode & 0o066:  # a colleague's: no chmod
                backup.unlink()


def remove_drafts(path: Path, older_than: float = -math.inf) -> None:
    """Those that a kill left behind. Whoever holds the file's lock need not ask their age."""
    pattern = _draft_name(glob.escape(path.name[:_NAME_LETTERS]), "[0-9a-f]" * 8)
    with suppress(OSError):
        for draft in path.parent.glob(pattern):
            with suppress(OSError):
                if time.time() - draft.stat().st_mtime > older_than:
                    draft.unlink()


def _check_writable(path: Path) -> None:
    """A rename would get past the file's protection, and `os.access` ignores Windows' lists."""
    try:
        retry_while_held(partial(path.open, "r+b")).close()
    except OSError as error:
        if error.errno not in (errno.ENOTSUP, errno.EOPNOTSUPP):  # as on GNOME Files' shares
            raise
        if not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES)) from error


def _back_up(path: Path, previous: bytes, written_at: float) -> bool:
    """The work matters more than its backup, which another program may be holding."""
    try:
        with _draft(path, previous) as draft:
            with suppress(OSError):
                os.utime(draft, (written_at, written_at))  # it is offered by this time
            retry_while_held(partial(draft.replace, backup_of(path)))
    except OSError as error:
        logging.getLogger(__name__).warning("The backup was not renewed: %s", error)
        return False
    return True


@contextmanager
def _draft(path: Path, content: bytes) -> Iterator[Path]:
    """A whole file on the disk beside `path`, with its rights; removed unless it is renamed."""
    draft = path.with_name(_draft_name(path.name[:_NAME_LETTERS], secrets.token_hex(4)))
    replaces = is_present(path)
    create = partial(os.open, mode=0o600 if replaces else 0o666)
    try:
        with open(draft, "xb", opener=create) as file:
            if replaces:
                copy_rights(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        yield draft
    except BaseException:
        with suppress(OSError):
            draft.unlink()
        raise


def _draft_name(name: str, token: str) -> str:
    return f".{name}.{token}.tmp"
