"""Whether Qt can open a window here. Where it cannot, Qt itself aborts with a cryptic message.

The launcher uses this before anything is installed, so it needs the standard library only.
"""

import ctypes
import os
import shutil
import sys
import tomllib
from pathlib import Path

from alwabp_gui.system.resource_files import RESOURCES

MANAGERS = {
    "apt-get": ("apt-get", "install", "-y"),
    "dnf": ("dnf", "install", "-y"),
    "pacman": ("pacman", "-S", "--needed", "--noconfirm"),
}
_LIBRARIES = tomllib.loads((RESOURCES / "system-libraries.toml").read_text(encoding="utf-8"))
_FOR_QT, _FOR_X11 = _LIBRARIES["qt"], _LIBRARIES["x11"]
_FONT = ("fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu")
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts")

NO_SCREEN = (
    "There is no screen to open the window on (see DISPLAY or WAYLAND_DISPLAY).\n"
    "The command line needs none: try `alwabp solve FILE`, or `alwabp --help`."
)


def obstacle() -> str | None:
    """Why the window cannot open, and what to do about it; None if it can."""
    if not has_screen():
        return NO_SCREEN
    if missing := missing_libraries(x11=uses_x11()):
        return advice(missing)
    return NO_SCREEN if uses_x11() and not _x11_answers() else None


def has_screen() -> bool:
    hints = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform != "linux" or any(os.environ.get(hint) for hint in hints)


def uses_x11() -> bool:
    chosen = os.environ.get("QT_QPA_PLATFORM")
    wanted = chosen.startswith("xcb") if chosen else not os.environ.get("WAYLAND_DISPLAY")
    return wanted and sys.platform == "linux"


def missing_libraries(*, x11: bool) -> list[str]:
    if sys.platform != "linux":
        return []
    return [name for name in (_FOR_QT | _FOR_X11 if x11 else _FOR_QT) if not _loads(name)]


def lacks_fonts() -> bool:
    files = (file for folder in _FONT_FOLDERS for file in Path(folder).rglob("*.[ot]t[fc]"))
    return sys.platform == "linux" and not any(files)


def install_commands(missing: list[str]) -> list[list[str]]:
    """What to run to get these libraries and a font; nothing with an unknown package manager."""
    for column, (manager, install) in enumerate(MANAGERS.items()):
        if shutil.which(manager):
            rows = [(_FOR_QT | _FOR_X11)[name] for name in missing] + [_FONT] * lacks_fonts()
            commands = [[manager, "update"]] if manager == "apt-get" else []
            commands.append([*install, *dict.fromkeys(row[column] for row in rows)])
            as_root = [] if getattr(os, "geteuid", int)() == 0 else ["sudo"]
            return [as_root + command for command in commands]
    return []


def advice(missing: list[str]) -> str:
    words = f"Qt needs these from the system: {', '.join(missing or ['a font'])}.\n"
    if commands := install_commands(missing):
        return words + "To install them, run:\n\n    " + " && ".join(map(" ".join, commands)) + "\n"
    return words + "Install them with your system's package manager."


def _x11_answers() -> bool:
    """The connection stays open: a server without other clients would restart under Qt."""
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    return not xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None)))


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
