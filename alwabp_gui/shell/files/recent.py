"""The recent projects: which are gone for good, and which are only out of reach."""

from contextlib import suppress
from pathlib import Path

from alwabp_gui.system.settings import settings

_MOST = 8


def files() -> list[Path]:
    return [Path(name) for name in _stored("recent")]


def set_files(paths: list[Path]) -> None:
    settings().setValue("recent", [str(path) for path in dict.fromkeys(paths)][:_MOST])


def remember(path: Path) -> None:
    set_files([path, *files()])
    drives = _drives()
    with suppress(OSError):
        drives[str(path)] = str(path.parent.stat().st_dev)
    kept = [f"{drives[name]} {name}" for name in map(str, files()) if name in drives]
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
            set_files([other for other in files() if other != path])


def _drives() -> dict[str, str]:
    """By file, the drive that it was last seen on."""
    entries = (line.partition(" ") for line in _stored("recent_drives"))
    return {name: drive for drive, _, name in entries}


def _stored(key: str) -> list[str]:
    """Qt reads a list of one back as a string."""
    stored = settings().value(key) or []
    return stored if isinstance(stored, list) else [str(stored)]
