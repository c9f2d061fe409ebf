"""Which recent projects are gone for good, and which are only out of reach."""

from contextlib import suppress
from pathlib import Path

from alwabp_gui.system.settings import recent_files, set_recent_files, settings


def remember(path: Path) -> None:
    set_recent_files([path, *recent_files()])
    drives = _drives()
    with suppress(OSError):
        drives[str(path)] = str(path.parent.stat().st_dev)
    kept = [f"{drives[name]} {name}" for name in map(str, recent_files()) if name in drives]
    settings().setValue("recent_drives", kept)


def is_drive_away(path: Path) -> bool:
    """Its folder is missing, or is now an empty mount point or on another memory stick."""
    try:
        drive = str(path.parent.stat().st_dev)
    except OSError as error:
        return not isinstance(error, PermissionError)
    return drive != _drives().get(str(path), drive)


def forget_if_deleted(path: Path) -> None:
    try:
        path.stat()
    except OSError as error:
        if isinstance(error, FileNotFoundError) and not is_drive_away(path):
            set_recent_files([other for other in recent_files() if other != path])


def _drives() -> dict[str, str]:
    """By file, the drive that it was last seen on."""
    stored = settings().value("recent_drives") or []
    lines = stored if isinstance(stored, list) else [str(stored)]
    return {name: drive for drive, _, name in (line.partition(" ") for line in lines)}
