"""What the application keeps for its user: choices, layout, recent files, recovery, the log."""

import os
from pathlib import Path

import platformdirs
from PySide6.QtCore import QSettings

APPLICATION = "ALWABP Planner"


def user_folder() -> Path:
    chosen = os.environ.get("ALWABP_HOME")
    return Path(chosen) if chosen else platformdirs.user_state_path("alwabp", appauthor=False)


def settings() -> QSettings:
    return QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)


def choice(name: str) -> str:
    """The theme, language or text size: ALWABP_NAME, else as last chosen, else "system"."""
    return os.environ.get(f"ALWABP_{name.upper()}") or str(settings().value(name, "system"))


def choose(name: str, value: str) -> None:
    os.environ.pop(f"ALWABP_{name.upper()}", None)  # the menu overrules it for this run
    settings().setValue(name, value)
